// Mistakes that learners make with the library.
class A
{
    void Mistakes(string s, int i, object o, Dictionary<string, int> map, double dbl, char c, int? n,
        DateTime dt, int[,] g, System.Text.StringBuilder sb, IEnumerable<int> seq, Task<int> task, float f, long l, decimal m)
    {
        i = map[1];
        map.Add("a");
        map["a"] = "b";
        map.TryGetValue("a", i);
        map.TryGetValue("a", out s);
        foreach (string k in map) {}
        foreach (var kv in map) kv.Value = 1;
        foreach (var kv in map) kv.Value++;
        i = Console.ReadLine();
        i = Console.ReadLine;
        c = Console.ReadLine();
        c = Console.Read();
        i = int.Parse(i);
        i = int.Parse(c);
        i = Int.Parse(s);
        i = int.parse(s);
        i = s.ToInt();
        i = int.TryParse(s);
        i = int.TryParse(s, out i);
        i = Convert.ToInt32;
        i = Math.Pow(2, 3);
        i = Math.Sqrt(4);
        i = Math.Round(dbl);
        i = Math.Floor(i / 2);
        f = Math.Abs(dbl);
        m = Math.Pow(m, 2);
        dbl = Math.PI();
        Math.PI = 3;
        dbl = 2 ^ 0.5;
        i = l * 2;
        i = i << l;
        s = s.Substring("a");
        s = s.Replace('a', "b");
        s = s.Split(' ');
        s = s.Reverse();
        s = s[0];
        s = s * 2;
        s.Length = 1;
        s = sb;
        sb += "a";
        if (s > "a") {}
        if (s[0] == "a") {}
        if (s.Contains) {}
        if (s = "a") {}
        if (n) {}
        if (o == 1) {}
        if (dt == 1) {}
        if (s?.Contains("a")) {}
        if (!s) {}
        if (!i == 1) {}
        if (i & 1 == 0) {}
        if (c == 'a' || 'b') {}
        if (task.Result()) {}
        i = task;
        dt.Year = 1;
        dt = dt + 1;
        dt = DateTime.Now();
        dt = null;
        i = n + 1;
        n.Value = 1;
        i = g[0][0];
        i = g[0];
        i = g.Length(0);
        o = new Random.Next(1);
        i = Random.Next(1);
        s = String.Empty();
        s = string.ToUpper(s);
        s = s.Join(",", seq);
        s = s.Format(1);
        s.IsNullOrEmpty();
        s = new string("a", 3);
        s = new String(1);
        o = new Exception(1);
        o = new int[2.5];
        o = new int[] { 1.5 };
        o = new List<int>(1, 2);
    }
}
