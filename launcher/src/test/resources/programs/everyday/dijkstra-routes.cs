class Graph
{
    private readonly SortedDictionary<string, List<(string To, int Cost)>> edges = new();

    public Graph Connect(string a, string b, int cost)
    {
        foreach (var (from, to) in new[] { (a, b), (b, a) })
        {
            if (!edges.ContainsKey(from)) edges.Add(from, new());
            edges[from].Add((to, cost));
        }
        return this;
    }

    public Dictionary<string, int> Distances(string source)
    {
        var best = edges.Keys.ToDictionary(k => k, _ => int.MaxValue);
        var frontier = new SortedSet<Tuple<int, string>> { Tuple.Create(best[source] = 0, source) };
        var done = new HashSet<string>();
        while (frontier.Count > 0)
        {
            var (distance, town) = frontier.Min;
            frontier.Remove(frontier.Min);
            if (!done.Add(town)) continue;
            foreach (var edge in edges[town].Where(e => distance + e.Cost < best[e.To]))
                frontier.Add(new Tuple<int, string>(best[edge.To] = distance + edge.Cost, edge.To));
        }
        return best;
    }

    static void Main()
    {
        var map = new Graph().Connect("Oak", "Elm", 7).Connect("Oak", "Ash", 2).Connect("Ash", "Elm", 3).Connect("Elm", "Yew", 1).Connect("Fir", "Box", 4);
        var distances = map.Distances("Oak");
        foreach (KeyValuePair<string, int> pair in distances)
            Console.WriteLine("{0}: {1}", pair.Key, pair.Value == int.MaxValue ? "unreachable" : (object)pair.Value);
        try { Console.WriteLine(distances["Pine"]); }
        catch (KeyNotFoundException e) { Console.WriteLine(e.Message); }
        try { foreach (var key in distances.Keys) distances.Add(key + "2", 0); }
        catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
    }
}
