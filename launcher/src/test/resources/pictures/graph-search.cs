var a = new City("Ayr");
var b = new City("Bath");
var c = new City("Cork");
var d = new City("Derry");
Join(a, b);
Join(a, c);
Join(b, d);
Join(c, d);
var distance = new Dictionary<City, int> { [a] = 0 };
var waiting = new Queue<City>();
waiting.Enqueue(a);
while (waiting.TryDequeue(out var city))
{
    foreach (var next in city.Roads)
    {
        if (distance.TryAdd(next, distance[city] + 1)) waiting.Enqueue(next);
    }
}
Console.WriteLine(distance[d]);

static void Join(City x, City y)
{
    x.Roads.Add(y);
    y.Roads.Add(x);
}

class City(string name)
{
    public string Name = name;
    public List<City> Roads = new();
}
