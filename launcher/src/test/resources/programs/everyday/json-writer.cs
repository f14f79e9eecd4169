using System.Collections;
using System.Globalization;
using System.Text;

static class Json
{
    public static void Write(StringBuilder to, object value, int indent = 0)
    {
        switch (value)
        {
            case null: to.Append("null"); break;
            case bool b: to.Append(b ? "true" : "false"); break;
            case string or char or Enum:
                to.Append('"');
                foreach (char c in value.ToString())
                    to.Append(c switch { '"' or '\\' => "\\" + c, '\n' => @"\n", < ' ' or > '~' => $"\\u{(int)c:x4}", _ => c.ToString() });
                to.Append('"');
                break;
            case IFormattable number: to.Append(number.ToString(null, CultureInfo.InvariantCulture)); break;
            case IDictionary map:
                to.AppendLine("{");
                foreach (DictionaryEntry entry in map)
                {
                    to.Append(' ', indent + 2).Append($"\"{entry.Key}\": ");
                    Write(to, entry.Value, indent + 2);
                    to.AppendLine(",");
                }
                to.Remove(to.Length - 2, 1).Append(' ', indent).Append('}');
                break;
            case ICollection { Count: 0 }: to.Append("[]"); break;
            case IEnumerable items:
                string separator = "[";
                foreach (var item in items) { Write(to.Append(separator), item, indent); separator = ", "; }
                to.Append(']');
                break;
            default: throw new NotSupportedException(value.GetType().Name);
        }
    }

    static void Main()
    {
        var text = new StringBuilder();
        Write(text, new Dictionary<string, object>
        {
            ["name"] = "Zoë \"Z\"\n",
            ["day"] = DayOfWeek.Friday,
            ["mixed"] = new object[] { 1, 2.5f, 3L, 4.10m, 'x', null, true, (int?)7 },
            ["grid"] = new[,] { { 1, 2 }, { 3, 4 } },
            ["inner"] = new SortedDictionary<int, List<int>> { [2] = new(), [1] = new() { 9 } },
        });
        Console.WriteLine(text);
        try { Write(text, (1, "a")); } catch (NotSupportedException e) { Console.WriteLine(e.Message); }
    }
}
