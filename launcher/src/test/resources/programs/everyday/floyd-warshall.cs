using System;
using System.Collections.Generic;
using System.Linq;

class Routes
{
    const double Inf = double.PositiveInfinity;

    static void Main()
    {
        var header = Console.ReadLine().Trim().Split(' ').Select(x => Convert.ToInt32(x)).ToList();
        int n = header[0];
        var distance = new double[n][];
        var next = new int?[n, n];
        for (int i = 0; i < n; i++) { distance[i] = new double[n]; Array.Fill(distance[i], Inf); distance[i][i] = 0; }
        foreach (var line in Console.In.ReadToEnd().Split(new[] { '\r', '\n' }, StringSplitOptions.RemoveEmptyEntries).Take(header[1]))
        {
            var e = Array.ConvertAll(line.Split(' '), s => Int32.Parse(s));
            distance[e[0]][e[1]] = e[2];
            next[e[0], e[1]] = e[1];
        }
        for (int k = 0; k < n; k++)
            for (int i = 0; i < n; i++)
                for (int j = 0; j < n; j++)
                    if (distance[i][k] + distance[k][j] < distance[i][j])
                    {
                        distance[i][j] = distance[i][k] + distance[k][j];
                        next[i, j] = next[i, k];
                    }
        foreach (var row in distance) Console.WriteLine(string.Join("\t", row));
        var path = new List<int>();
        for (int? at = 0; at != null; at = next[(int)at, 3]) path.Add(at.Value);
        Console.WriteLine(string.Join(" => ", path) + " " + distance.SelectMany(r => r).Count(double.IsInfinity));
    }
}
