namespace System;

// The calendar, in days since 1 January of the year 1.
internal static class Gregorian
{
    public static bool IsDate(int year, int month, int day) =>
        year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= DaysIn(year, month);

    public static bool IsTime(int hour, int minute, int second) =>
        (uint)hour < 24 && (uint)minute < 60 && (uint)second < 60;

    public static int DaysIn(int year, int month) => DayNumber(year, month + 1, 1) - DayNumber(year, month, 1);

    // Counts years from March, which puts the leap day last. Month 13 is the next January.
    public static int DayNumber(int year, int month, int day)
    {
        int years = month < 3 ? year - 1 : year;
        int months = month < 3 ? month + 9 : month - 3;
        return years * 365 + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 + day - 307;
    }

    public static int YearOf(int dayNumber)
    {
        int year = (int)(dayNumber / 365.2425) + 2;
        while (DayNumber(year, 1, 1) > dayNumber) year--;
        return year;
    }

    public static int MonthOf(int dayNumber)
    {
        int year = YearOf(dayNumber);
        int month = 12;
        while (DayNumber(year, month, 1) > dayNumber) month--;
        return month;
    }
}
