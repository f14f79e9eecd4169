using System.Globalization;

while (Console.ReadLine() is string line)
{
    string[] f = Array.ConvertAll(line.Split('\t'), Read);
    var culture = CultureInfo.GetCultureInfo(f[0]);
    var styles = (DateTimeStyles)int.Parse(f[2]);
    string format = f.Length > 4 ? f[4] : null;
    Console.WriteLine(Try(() => f[1] switch
    {
        "date" when format == null => $"{DateTime.Parse(f[3], culture, styles):o}",
        "date" => $"{DateTime.ParseExact(f[3], format, culture, styles):o}",
        "offset" when format == null => $"{DateTimeOffset.Parse(f[3], culture, styles):o}",
        "offset" => $"{DateTimeOffset.ParseExact(f[3], format, culture, styles):o}",
        "day" => $"{(format == null ? DateOnly.Parse(f[3], culture) : DateOnly.ParseExact(f[3], format, culture)):o}",
        "time" => $"{(format == null ? TimeOnly.Parse(f[3], culture) : TimeOnly.ParseExact(f[3], format, culture)):o}",
        "span" => format == null ? TimeSpan.Parse(f[3], culture) : TimeSpan.ParseExact(f[3], format, culture),
        "write date" => new DateTime(long.Parse(f[3]), (DateTimeKind)styles).ToString(format, culture),
        "write offset" => new DateTimeOffset(long.Parse(f[3]), new TimeSpan(-3, -30, 0)).ToString(format, culture),
        "write day" => DateOnly.FromDateTime(new DateTime(long.Parse(f[3]))).ToString(format, culture),
        "write time" => TimeOnly.FromDateTime(new DateTime(long.Parse(f[3]))).ToString(format, culture),
        _ => new TimeSpan(long.Parse(f[3])).ToString(format, culture)
    }));
}

// A line's fields are parted by tabs, and ~ with four hexadecimal digits is any character.
static string Read(string field)
{
    string[] parts = field.Split('~');
    return parts[0] + string.Concat(parts.Skip(1).Select(part => (char)Convert.ToInt32(part[..4], 16) + part[4..]));
}

static string Show(string text) => string.Concat(text.Select(c => c is < ' ' or > '}' ? $"~{(int)c:x4}" : $"{c}"));

static string Try(Func<object> work)
{
    try { return Show("" + work()); }
    catch (Exception e) { return e.GetType().Name + ": " + Show(e.Message); }
}
