string[] more = ["x", "y"];
IEnumerable<string> all = ["a", .. more];
List<string> l = [.. more];
string[] arr = [.. more, .. l];
Console.WriteLine(string.Join(",", all) + string.Join(",", l) + string.Join(",", arr));
