// Standard and custom format strings, composite formats and parsing.
using System.Globalization;

string[] formats =
{
    "G", "G3", "F0", "F3", "N", "E2", "P1", "C", "0.00", "#.##", "#,##0.0", "000,000", "0,,.0M", "0.0%", "00.0e+00",
    "#.0;(#.0)", "+0;-0;zero", "(###) ###-####", "'x'0\\#"
};
foreach (IFormattable number in new IFormattable[] { 0, -1234567, 2.5, -0.004, 1234.565, 0.1f, 2.5m, -0.0040m, ulong.MaxValue })
{
    Console.WriteLine(string.Join(" | ", formats.Select(format => number.ToString(format, null))));
}
Console.WriteLine($"{255:X} {-1:x} {(sbyte)-2:X4} {-42:D5} {0.1:G17} {1e-7:R} {double.NaN:F2}");
Console.WriteLine("{0,6}|{0,-6}|{1,8:F2}|{{{2}}}|{3}|", "ab", 3.14159, 'c', null);
FormattableString late = $"{1,3} and {2.5:F2}";
Console.WriteLine($"{late.Format} {late.ArgumentCount} {FormattableString.Invariant(late)}");

foreach (string text in new[] { " 42 ", "+7", "-0", "1,000", "1.50", "1e3", "2147483648", "-2147483648", "", "NaN" })
{
    Console.WriteLine($"{int.TryParse(text, out int i)} {i} {double.TryParse(text, out double d)} {d} {decimal.TryParse(text, out decimal m)} {m}");
}
Console.WriteLine($"{int.Parse("ff", NumberStyles.HexNumber)} {long.Parse("-9223372036854775808")} {ulong.Parse("18446744073709551615")}");
Console.WriteLine($"{int.Parse("1,200.00", NumberStyles.Number)} {bool.Parse(" TRUE ")} {float.Parse("1.5", CultureInfo.InvariantCulture)}");
