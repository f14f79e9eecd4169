// Callers use the names and defaults of a partial method's declaration, and its body uses its own.
new Report().Print();
partial class Report
{
    partial void Line(string label, int width = 6);
    public void Print() { Line("a"); Line(width: 3, label: "b"); }
}
partial class Report
{
    partial void Line(string width, int label) => Console.WriteLine(width.PadLeft(label));
}
