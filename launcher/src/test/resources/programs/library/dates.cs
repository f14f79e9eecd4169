// Dates and time spans: arithmetic, formats and parsing.
using System.Globalization;

void Show(params object[] items) => Console.WriteLine(string.Join(" | ", items));

var moment = new DateTime(2024, 2, 29, 15, 4, 5, 60);
Show(moment, moment.DayOfWeek, moment.DayOfYear, moment.Ticks, moment.Date, moment.TimeOfDay, default(DateTime), DateTime.MaxValue);
Show(moment.AddYears(1), moment.AddMonths(-14), moment.AddDays(1.5), moment - new DateTime(2000, 1, 1), DateTime.IsLeapYear(1900), DateTime.DaysInMonth(2023, 12));
Show("dDtTfFgGMYosuR".Select(letter => (object)moment.ToString(letter.ToString())).ToArray());
Show($"{moment:ddd d MMM yy, h:mm tt}", $"{moment:dddd 'the' dd\\t\\h, MMMM}", $"{moment:yyyyMMdd-HHmmss.fff}", $"{moment:%d}", $"{moment:ss.FFFF}", $"{moment.Date:ss.FF}");
foreach (string text in new[] { "2023-07-04", "7/4/2023 9:05 PM", "2023-07-04T21:05:06.5", "July 4, 2023", "4 Jul 2023 08:00", "Tuesday, 04 July 2023", "2023-02-30", "13/13/2023" })
{
    Show(DateTime.TryParse(text, out DateTime parsed), parsed.ToString("o"));
}
Show(DateTime.ParseExact("31.12.1999 23:59", "dd.MM.yyyy HH:mm", CultureInfo.InvariantCulture), DateTime.TryParseExact("1999-1-1", "yyyy-MM-dd", null, DateTimeStyles.None, out _));

var span = new TimeSpan(1, 2, 3, 4, 500);
Show(span, -span, span.TotalHours, span * 2, span / TimeSpan.FromMinutes(1), TimeSpan.FromSeconds(90.25), TimeSpan.Zero, span > TimeSpan.FromDays(1));
Show($"{span:g}", $"{span:G}", $"{span:hh\\:mm}", span.ToString(@"d'd 'h'h'"), TimeSpan.Parse("1:30"), TimeSpan.Parse("-2.03:04:05.6"), TimeSpan.Parse("3"));

var abroad = new DateTimeOffset(2020, 1, 1, 1, 0, 0, TimeSpan.FromHours(5.5));
Show(abroad, abroad.UtcDateTime.ToString("o"), abroad.ToUnixTimeSeconds(), DateTimeOffset.Parse("2020-01-01T00:00:00-03:00") - abroad);
