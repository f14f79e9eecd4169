using System.Text.RegularExpressions;

while (Console.ReadLine() is string line)
{
    string[] f = Array.ConvertAll(line.Split('\t'), Read);
    Console.WriteLine(Try(() =>
    {
        var regex = new Regex(f[0], (RegexOptions)int.Parse(f[1]));
        string Captures(Group group) => group.Name + string.Concat(group.Captures.Select(c => $"({c.Index},{c.Length})"));
        string Matches(string input) =>
            string.Join(" ", regex.Matches(input).Select(match => string.Join("", match.Groups.Values.Select(Captures))));
        return string.Join(" | ", f.Skip(3).Select(Matches)) + " | " + regex.Replace(f[3], f[2]) + " | "
            + string.Join("/", regex.Split(f[3]));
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
