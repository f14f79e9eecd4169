using System.Globalization;

while (Console.ReadLine() is string line)
{
    string[] f = Array.ConvertAll(line.Split('\t'), Read);
    CompareInfo rules = CultureInfo.GetCultureInfo(f[0]).CompareInfo;
    var options = (CompareOptions)int.Parse(f[1]);
    int order = rules.Compare(f[2], f[3], options);
    bool hashesAgree = order != 0 || rules.GetHashCode(f[2], options) == rules.GetHashCode(f[3], options);
    Console.WriteLine(Try(() => $"{order} {hashesAgree} {rules.IndexOf(f[2], f[3], options)} "
        + $"{rules.LastIndexOf(f[2], f[3], options)} {rules.IsPrefix(f[2], f[3], options)} {rules.IsSuffix(f[2], f[3], options)}"));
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
