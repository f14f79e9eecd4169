using System.Globalization;
using System.Numerics;

while (Console.ReadLine() is string line)
{
    string[] f = Array.ConvertAll(line.Split('\t'), Read);
    var culture = CultureInfo.GetCultureInfo(f[0]);
    bool writes = f[1] == "write";
    var styles = writes ? NumberStyles.Float : (NumberStyles)int.Parse(f[4]);
    var source = writes ? CultureInfo.InvariantCulture : culture;
    IFormattable Value() => f[2] switch
    {
        "sbyte" => sbyte.Parse(f[3], styles, source),
        "int" => int.Parse(f[3], styles, source),
        "long" => long.Parse(f[3], styles, source),
        "ulong" => ulong.Parse(f[3], styles, source),
        "float" => float.Parse(f[3], styles, source),
        "double" => double.Parse(f[3], styles, source),
        "decimal" => decimal.Parse(f[3], styles, source),
        _ => (IFormattable)BigInteger.Parse(f[3], styles, source)
    };
    Console.WriteLine(Try(() => Value().ToString(writes ? f[4] : null, culture)));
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
