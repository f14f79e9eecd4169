using System;
using System.Globalization;

class CalendarPrinter
{
    static int Age(DateTime born, DateTime on)
    {
        int age = on.Year - born.Year;
        return born.Date > on.AddYears(-age) ? age - 1 : age;
    }

    static void Main()
    {
        DateTime first = new DateTime(2024, 2, 1);
        Console.WriteLine(first.ToString("MMMM yyyy", CultureInfo.InvariantCulture));
        for (DayOfWeek d = DayOfWeek.Sunday; d <= DayOfWeek.Saturday; d++) Console.Write(d.ToString().Substring(0, 2).PadLeft(3));
        Console.Write("\n" + "".PadLeft(3 * (int)first.DayOfWeek));
        for (DateTime day = first; day.Month == first.Month; day = day.AddDays(1))
            Console.Write("{0,3}{1}", day.Day, day.DayOfWeek == DayOfWeek.Saturday ? "\n" : "");
        Console.WriteLine();
        Console.WriteLine(DateTime.IsLeapYear(1900) + " " + DateTime.DaysInMonth(2023, 2) + " " + first.AddMonths(10).DayOfYear);
        DateTime born = DateTime.ParseExact("29/02/2000", "dd/MM/yyyy", CultureInfo.InvariantCulture);
        Console.WriteLine(Age(born, first) + " years, " + first.Subtract(born).Days + " days");
        TimeSpan shift = new TimeSpan(7, 45, 0);
        Console.WriteLine($"{first + shift} | {first.Add(shift * 2):h:mm tt} | {shift:hh\\:mm} | {shift.TotalHours} | {first:D} | {first:o}");
        Console.WriteLine(DateTime.TryParse("2023-13-01", out DateTime bad) + " " + (bad == DateTime.MinValue) + " " + (DateTime.Now > first));
    }
}
