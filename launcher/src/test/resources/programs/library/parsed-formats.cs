using System;
using System.Globalization;
using System.Text;

CompositeFormat range = CompositeFormat.Parse("Range [{0}..{2,4:F1}] {{3}}");
Console.WriteLine(range.MinimumArgumentCount + " " + range.Format);
Console.WriteLine(string.Format(CultureInfo.InvariantCulture, range, 1, 0, 2.5));
Console.WriteLine(new StringBuilder().AppendFormat(null, range, "a", "b", "c"));
Console.WriteLine(string.Format(null, "{0}", "plain") + string.Format("{0}{1}", null, 1));
try { CompositeFormat.Parse("{x}"); } catch (FormatException e) { Console.WriteLine(e.Message); }
try { string.Format(null, range, 1); } catch (FormatException e) { Console.WriteLine(e.Message); }
