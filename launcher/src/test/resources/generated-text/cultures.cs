using System.Globalization;
string J<T>(T[] a) => string.Join(",", a);
string line;
while ((line = Console.ReadLine()) != null)
{
    var c = new CultureInfo(line); var n = c.NumberFormat; var d = c.DateTimeFormat;
    void P(string k, object v) => Console.WriteLine(line + " " + k + ": " + v);
    P("names", $"{c.Name}|{c.EnglishName}|{c.NativeName}|{c.DisplayName}|{c.Parent.Name}|{c.TwoLetterISOLanguageName}|{c.ThreeLetterISOLanguageName}|{c.IsNeutralCulture}");
    P("specific", CultureInfo.CreateSpecificCulture(line).Name);
    P("list", c.TextInfo.ListSeparator);
    P("number", $"{n.NumberDecimalSeparator}|{n.NumberGroupSeparator}|{J(n.NumberGroupSizes)}|{n.NumberDecimalDigits}|{n.NumberNegativePattern}");
    P("currency", $"{n.CurrencySymbol}|{n.CurrencyDecimalSeparator}|{n.CurrencyGroupSeparator}|{J(n.CurrencyGroupSizes)}|{n.CurrencyDecimalDigits}|{n.CurrencyPositivePattern}|{n.CurrencyNegativePattern}");
    P("percent", $"{n.PercentSymbol}|{n.PercentDecimalSeparator}|{n.PercentGroupSeparator}|{J(n.PercentGroupSizes)}|{n.PercentDecimalDigits}|{n.PercentPositivePattern}|{n.PercentNegativePattern}");
    P("signs", $"{n.PerMilleSymbol}|{n.PositiveSign}|{n.NegativeSign}|{n.NaNSymbol}|{n.PositiveInfinitySymbol}|{n.NegativeInfinitySymbol}");
    P("dates", $"{d.ShortDatePattern}|{d.LongDatePattern}|{d.MonthDayPattern}|{d.YearMonthPattern}|{d.DateSeparator}");
    P("times", $"{d.ShortTimePattern}|{d.LongTimePattern}|{d.TimeSeparator}|{d.AMDesignator}|{d.PMDesignator}");
    P("week", $"{d.FirstDayOfWeek}|{d.CalendarWeekRule}");
    P("days", $"{J(d.DayNames)}|{J(d.AbbreviatedDayNames)}|{J(d.ShortestDayNames)}");
    P("months", $"{J(d.MonthNames)}|{J(d.AbbreviatedMonthNames)}|{J(d.MonthGenitiveNames)}|{J(d.AbbreviatedMonthGenitiveNames)}");
    var t = new DateTime(2024, 3, 5, 14, 7, 9);
    P("text", string.Join("|", new[] { "d", "D", "F", "g", "m", "y", "%g", "d MMM", "dd/MM hh:mm t" }.Select(f => t.ToString(f, c))));
    P("parse", string.Join("|", new[] { "d", "D", "F", "g", "G", "y", "s", "r" }.Select(f => DateTime.TryParse(t.ToString(f, c), c, DateTimeStyles.None, out var r) ? r.ToString("s") : "no")));
    P("exact", string.Join("|", new[] { "d", "D", "F", "g", "G", "y", "s", "r" }.Select(f => DateTime.TryParseExact(t.ToString(f, c), f, c, DateTimeStyles.None, out var r) ? r.ToString("s") : "no")));
}
