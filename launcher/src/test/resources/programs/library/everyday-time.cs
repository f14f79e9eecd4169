using System;
using System.Globalization;

Probe("long date", () => new DateTime(2024, 3, 5, 14, 7, 9).ToString("F"));
Probe("us date", () => new DateTime(2024, 3, 5, 14, 7, 9).ToString(new CultureInfo("en-US")));
Probe("german date", () => new DateTime(2024, 3, 5).ToString("D", new CultureInfo("de-DE")));
Probe("french month", () => new DateTime(2024, 8, 5).ToString("ddd d MMM yyyy", new CultureInfo("fr-FR")));
Probe("round trip", () => new DateTime(2024, 3, 5, 14, 7, 9, 120, DateTimeKind.Utc).ToString("o"));
Probe("custom date", () => new DateTime(2024, 3, 5, 0, 7, 9, 120).ToString("h:mm tt 'on' dddd, yy FFF g"));
Probe("parse words", () => DateTime.Parse("March 5, 2024 2:30 PM").ToString("s"));
Probe("parse day first", () => DateTime.Parse("5 Mar 2024").ToString("s"));
Probe("parse british", () => DateTime.Parse("05/03/2024", new CultureInfo("en-GB")).ToString("s"));
Probe("parse impossible", () => DateTime.Parse("2023-02-29"));
Probe("parse nonsense", () => DateTime.Parse("soon"));
Probe("parse zone", () => DateTime.Parse("2024-03-05T10:00:00+02:00").ToString("o"));
Probe("parse http date", () => DateTime.Parse("Tue, 05 Mar 2024 10:00:00 GMT", null, DateTimeStyles.AdjustToUniversal).ToString("o"));
Probe("parse exact", () => DateTime.ParseExact("20240305", "yyyyMMdd", null).ToString("s"));
Probe("parse exact short", () => DateTime.TryParseExact("2024-3-5", "yyyy-MM-dd", null, DateTimeStyles.None, out _));
Probe("parse exact wrong day", () => DateTime.ParseExact("Monday 2024-03-05", "dddd yyyy-MM-dd", null));
Probe("add months", () => new DateTime(2024, 1, 31).AddMonths(1).AddYears(1).ToString("d"));
Probe("bad date", () => new DateTime(2023, 13, 1));
Probe("past the end", () => DateTime.MaxValue.AddDays(1));
Probe("week of year", () => ISOWeek.GetWeekOfYear(new DateTime(2021, 1, 3)) + " " + CultureInfo.InvariantCulture.Calendar.GetWeekOfYear(new DateTime(2021, 1, 3), CalendarWeekRule.FirstDay, DayOfWeek.Monday));
Probe("month name", () => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(2));
Probe("offset", () => new DateTimeOffset(2024, 3, 5, 10, 0, 0, TimeSpan.FromHours(5.5)).ToOffset(TimeSpan.FromHours(-8)));
Probe("unix time", () => DateTimeOffset.FromUnixTimeSeconds(1700000000).ToString("u"));
Probe("date only", () => DateOnly.Parse("2024-03-05").AddDays(30).ToString("D") + " " + new DateOnly(2024, 3, 5).DayNumber);
Probe("date only with time", () => DateOnly.Parse("2024-03-05 10:00"));
Probe("time only", () => new TimeOnly(23, 30).AddHours(1) + " " + (new TimeOnly(1, 0) - new TimeOnly(23, 0)));
Probe("span text", () => new TimeSpan(1, 2, 3, 4, 50) + " " + new TimeSpan(1, 2, 3, 4, 50).ToString("g") + " " + TimeSpan.FromMinutes(-90.0).ToString(@"hh\:mm"));
Probe("span bad format", () => TimeSpan.FromMinutes(90.0).ToString("hh:mm"));
Probe("span parse", () => TimeSpan.Parse("1.02:03") + " " + TimeSpan.Parse("25:00:00") + " " + TimeSpan.Parse("7"));
Probe("span parse overflow", () => TimeSpan.Parse("10:61"));
Probe("span parse exact", () => TimeSpan.ParseExact("05:30", @"mm\:ss", null));
Probe("span fraction", () => TimeSpan.FromSeconds(1.23456789).Ticks + " " + TimeSpan.FromHours(1.0) / 7);
Probe("utc zone", () => TimeZoneInfo.ConvertTimeFromUtc(new DateTime(2024, 1, 1), TimeZoneInfo.Utc).Kind);

static void Probe(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + probe()); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.Replace("\n", " ")); }
}
