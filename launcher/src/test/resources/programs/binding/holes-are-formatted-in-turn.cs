// An object in an interpolated string is formatted before the later holes run.
var text = new System.Text.StringBuilder("a");
int count = 0;
Console.WriteLine($"{text} {count++} {text.Append('b').Length} {count}");
