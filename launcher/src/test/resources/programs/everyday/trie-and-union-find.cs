using System.Collections;

var trie = new Trie { "car", "card", "care", "cat", "dog" };
Console.WriteLine(string.Join(" ", trie.StartingWith("car")) + " / " + trie.Cast<string>().Count());
var sets = new UnionFind(6);
var edges = new List<Edge> { new(0, 1, 4.5), new(1, 2, 1), new(0, 2, 2.25), new(3, 4, 7), new(2, 3, 7), new(4, 5, .5) };
edges.Sort();
Console.WriteLine(edges.Where(e => sets.Union(e.A, e.B)).Sum(e => e.Weight));
Console.WriteLine(edges[0].Equals(new Edge(4, 5, 0.5)) + " " + edges[0]);

readonly struct Edge : IComparable<Edge>
{
    public Edge(int a, int b, double weight) => (A, B, Weight) = (a, b, weight);
    public int A { get; }
    public int B { get; }
    public double Weight { get; }
    int IComparable<Edge>.CompareTo(Edge other) => (Weight, A).CompareTo((other.Weight, other.A));
}

class UnionFind
{
    readonly int[] parent;
    public UnionFind(int n) => parent = Enumerable.Range(0, n).ToArray();
    int Find(int x) => parent[x] == x ? x : parent[x] = Find(parent[x]);
    public bool Union(int a, int b) => (a = Find(a)) != (b = Find(b)) && (parent[a] = b) >= 0;
}

class Trie : IEnumerable
{
    readonly Trie[] children = new Trie['z' - 'a' + 1];
    bool isWord;

    public void Add(string word)
    {
        var node = this;
        foreach (var c in word) node = node.children[c - 'a'] ??= new Trie();
        node.isWord = true;
    }

    public IEnumerable<string> StartingWith(string prefix)
    {
        return Walk(prefix.Aggregate(this, (node, c) => node?.children[c - 'a']), prefix);

        static IEnumerable<string> Walk(Trie node, string text)
        {
            if (node is not { children: var children }) yield break;
            if (node.isWord) yield return text;
            for (char c = 'a'; c <= 'z'; c++)
                foreach (var word in Walk(children[c - 'a'], text + c)) yield return word;
        }
    }

    public IEnumerator GetEnumerator() => StartingWith("").GetEnumerator();
}
