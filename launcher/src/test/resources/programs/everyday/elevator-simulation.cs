using System;
using System.Collections.Generic;
using System.Linq;

namespace Simulation;

internal enum Direction { Down = -1, Idle, Up }

internal sealed class Lift
{
    private readonly SortedSet<int> stops = new();
    public int Floor { get; private set; }
    public Direction Heading { get; private set; }
    public Action<Lift> Arrived { get; init; }

    public void Call(IEnumerable<int> floors) => stops.UnionWith(floors);

    public bool Tick()
    {
        if (stops.Remove(Floor)) Arrived(this);
        bool ahead = stops.Any(s => Math.Sign(s - Floor) == (int)Heading);
        if (!ahead) Heading = stops.Count == 0 ? Direction.Idle : stops.Max > Floor ? Direction.Up : Direction.Down;
        Floor += (int)Heading;
        return Heading is not Direction.Idle;
    }
}

internal static class Program
{
    private static void Main()
    {
        var random = new Random(314);
        var time = DateTime.MinValue.AddHours(8);
        var log = new List<string>();
        var lift = new Lift { Arrived = l => log.Add($"{time:HH:mm:ss} floor {l.Floor,2} going {l.Heading.ToString().ToLower()}") };
        var calls = new Queue<int[]>(Enumerable.Range(0, 4).Select(_ => new[] { random.Next(-2, 9), random.Next(-2, 9) }));
        for (int tick = 0; lift.Tick() | calls.Count > 0; tick++, time += TimeSpan.FromSeconds(7.5))
            if (tick % 4 == 0 && calls.Count > 0) lift.Call(calls.Dequeue());
        log.ForEach(Console.WriteLine);
        Console.WriteLine(time.TimeOfDay + " " + (Direction)(-(int)Direction.Up) + " " + string.Join("/", Enum.GetNames(typeof(Direction))));
    }
}
