// The expectation is model-labelled, from the documentation of .NET 9 and 10.
using System.Text.RegularExpressions;
using System.Globalization;
foreach (Range r in Regex.EnumerateSplits("a, b,c", @",\s*")) Console.Write(r + " ");
Console.WriteLine(System.Buffers.Text.Base64Url.EncodeToString(new byte[] { 251, 255 }) + " " + System.Buffers.Text.Base64Url.DecodeFromChars("-_8")[0]);
Console.WriteLine(string.Join(" ", new[] { "a10", "a9", "a1" }.Order(StringComparer.Create(CultureInfo.InvariantCulture, CompareOptions.NumericOrdering))));
Console.WriteLine(Convert.ToHexStringLower(new byte[] { 171 }) + " " + Math.BigMul(long.MaxValue, 4L) + " " + ISOWeek.ToDateOnly(2025, 1, DayOfWeek.Monday).DayNumber + " " + (DateTime.UnixEpoch.AddDays(double.NaN) == DateTime.UnixEpoch));
