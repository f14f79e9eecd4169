// The standard streams through readers and writers, and redirecting the console.
Console.WriteLine($"{Console.ReadLine()} {(char)Console.Read()} {Console.ReadLine()}");
using (var input = new StreamReader(Console.OpenStandardInput()))
using (var output = new StreamWriter(Console.OpenStandardOutput()))
{
    TextReader lines = new StringReader("one\r\ntwo");
    output.WriteLine("{0} {1} {2}", lines.ReadLine(), lines.ReadToEnd(), lines.ReadLine() == null);
    Console.WriteLine("the writer holds its text until it is flushed");
}

TextWriter original = Console.Out;
var captured = new StringWriter();
Console.SetOut(captured);
Console.Write(1.5);
Console.WriteLine('c');
Console.SetOut(original);
Console.Write(captured.ToString().ToUpper());

var memory = new MemoryStream();
using (var writer = new StreamWriter(memory, leaveOpen: true)) writer.Write("héllo");
memory.Position = 0;
Console.WriteLine($"{memory.Length} {new StreamReader(memory).ReadToEnd()}");
Environment.ExitCode = 7;
