using System;
using System.Globalization;
using System.Numerics;

Probe("currency us", () => 1234.5.ToString("C", new CultureInfo("en-US")) + " " + (-3m).ToString("C", new CultureInfo("en-US")));
Probe("currency gb", () => 1234.5m.ToString("C", CultureInfo.GetCultureInfo("en-GB")));
Probe("currency invariant", () => (-1234.5).ToString("C"));
Probe("number french", () => 1234567.891.ToString("N2", new CultureInfo("fr-FR")));
Probe("number indian", () => 123456789.ToString("N0", new CultureInfo("en-IN")));
Probe("percent", () => 0.1234.ToString("P1") + " " + 0.1234.ToString("P1", new CultureInfo("en-US")));
Probe("parse german", () => double.Parse("1.234,5", new CultureInfo("de-DE")));
Probe("parse currency", () => decimal.Parse("$1,234.50", NumberStyles.Currency, new CultureInfo("en-US")));
Probe("parse parentheses", () => int.Parse("(42)", NumberStyles.AllowParentheses));
Probe("parse hex", () => int.Parse("FFFFFFFF", NumberStyles.HexNumber));
Probe("parse bad", () => int.Parse("12a"));
Probe("parse overflow", () => byte.Parse("256"));
Probe("parse thousands", () => int.TryParse("1,000", out _) + " " + double.Parse("1,000"));
Probe("parse infinity", () => double.Parse("-Infinity") + " " + double.Parse("1e999"));
Probe("own separators", () => 1234.5.ToString("N", new NumberFormatInfo { NumberGroupSeparator = " ", NumberDecimalSeparator = "," }));
Probe("current culture", () => { var old = CultureInfo.CurrentCulture; CultureInfo.CurrentCulture = new CultureInfo("de-DE"); try { return $"{1.5} {2.5m:C}"; } finally { CultureInfo.CurrentCulture = old; } });
Probe("culture names", () => new CultureInfo("de-AT").EnglishName + " " + new CultureInfo("de-AT").Parent.Name);
Probe("turkish upper", () => "istanbul".ToUpper(new CultureInfo("tr-TR")));
Probe("custom sections", () => (-5.5).ToString("0.0;(0.0);zero") + " " + 0.ToString("0.0;(0.0);zero"));
Probe("custom phone", () => 5551234567L.ToString("(###) ###-####"));
Probe("custom scaling", () => 1234567.ToString("#,##0,K") + " " + 0.00123.ToString("0.0e+00"));
Probe("binary format", () => 10.ToString("B8") + " " + Convert.ToString(-1, 2).Length);
Probe("exponent format", () => 12345.678.ToString("E2") + " " + 1e15 + " " + 1e-5 + " " + 123456789f);
Probe("bad format", () => 1.5.ToString("D"));
Probe("midpoint format", () => 2.5.ToString("F0") + " " + 2.5m.ToString("F0") + " " + 1.005.ToString("F2") + " " + (-0.001).ToString("F1"));
Probe("round", () => Math.Round(2.5) + " " + Math.Round(2.675, 2) + " " + Math.Round(2.5, MidpointRounding.AwayFromZero) + " " + Math.Round(2.59m, 1, MidpointRounding.ToZero));
Probe("round too many digits", () => Math.Round(1.5, 16));
Probe("abs of the least", () => Math.Abs(int.MinValue));
Probe("clamp backwards", () => Math.Clamp(1, 5, 2));
Probe("sign of nan", () => Math.Sign(double.NaN));
Probe("powers", () => Math.Pow(-8, 1.0 / 3) + " " + Math.Log(8, 2) + " " + Math.Pow(1, double.NaN));
Probe("div rem", () => Math.DivRem(-7, 2));
Probe("decimal scale", () => 1.10m * 2.0m + " " + 1m / 3 + " " + decimal.Round(1.005m, 2));
Probe("convert rounds", () => Convert.ToInt32(2.5) + " " + Convert.ToInt32("ff", 16) + " " + Convert.ToInt32('7'));
Probe("convert bool", () => Convert.ToBoolean("yes"));
Probe("big power", () => BigInteger.Pow(2, 100).ToString("N0"));
Probe("big hex", () => new BigInteger(255).ToString("X") + " " + BigInteger.Parse("FF", NumberStyles.HexNumber));
Probe("big mod pow", () => BigInteger.ModPow(-4, 13, 497) + " " + BigInteger.GreatestCommonDivisor(-12, 18));
Probe("big log", () => Math.Round(BigInteger.Log10(BigInteger.Pow(10, 400)), 6));
Probe("big to int", () => (int)BigInteger.Pow(2, 31));
Probe("wide integer", () => Int128.MaxValue);

static void Probe(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + probe()); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.Replace("\n", " ")); }
}
