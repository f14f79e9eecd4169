// IParsable reaches the Parse of the library's types and of the program's own.
using System.Diagnostics.CodeAnalysis;

Console.WriteLine($"{Read<int>("12") + 1} {Read<double>("1.5")} {Read<bool>("true")} {Read<string>("text")} {Read<char>("c")} {Read<Pair>("3,4")}");
Console.WriteLine($"{Read<TimeSpan>("01:30:00").TotalMinutes} {Read<DateTime>("2020-02-03").DayOfYear} {Read<Guid>(Guid.Empty.ToString()) == Guid.Empty}");
Console.WriteLine($"{Or("x", 5)} {Or("7", 5L)} {Or("x", false)} {Or("1", new Pair(0, 0))} {(object)1 is IParsable<int>}");

static T Read<T>(string text) where T : IParsable<T> => T.Parse(text, null);
static T Or<T>(string text, T otherwise) where T : IParsable<T> => T.TryParse(text, null, out T? value) ? value : otherwise;

record Pair(int X, int Y) : IParsable<Pair>
{
    public static Pair Parse(string s, IFormatProvider? provider) => TryParse(s, provider, out var pair) ? pair : throw new FormatException();

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out Pair result)
    {
        result = s?.Split(',') is [var x, var y] ? new(int.Parse(x), int.Parse(y)) : null;
        return result is not null;
    }
}
