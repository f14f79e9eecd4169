using System;
using System.Collections.Generic;
using System.Linq;

enum Size { Small = 1, Medium, Large }

class Ticket
{
    public string Plate { get; init; } = default!;
    public DateTimeOffset Entered { get; init; }
    public Size Size { get; init; }
}

class Garage
{
    readonly Ticket[,,] bays = new Ticket[2, 2, 2];

    public bool Park(Ticket ticket, out (int Floor, int Row, int Bay) place)
    {
        for (place.Floor = 0; place.Floor < bays.GetLength(0); place.Floor++)
            for (place.Row = 0; place.Row < bays.GetLength(1); place.Row++)
                for (place.Bay = 0; place.Bay < bays.GetLength(2); place.Bay++)
                    if ((bays[place.Floor, place.Row, place.Bay] ??= ticket) == ticket) return true;
        place = default;
        return false;
    }

    static void Main()
    {
        var garage = new Garage();
        var opening = new DateTimeOffset(2022, 10, 3, 8, 0, 0, TimeSpan.FromHours(2));
        foreach (var (plate, i) in "AB-1 CD-22 EF-333".Split().Select((p, i) => (p, i)))
            if (garage.Park(new Ticket { Plate = plate, Entered = opening.AddMinutes(50 * i), Size = (Size)(i + 1) }, out var at))
                Console.WriteLine($"{plate,-7} {at} rank {garage.bays.Rank}");
        var closing = opening + new TimeSpan(hours: 3, minutes: 10, seconds: 0);
        foreach (var t in garage.bays.Cast<Ticket>().Where(t => t != null))
        {
            TimeSpan stay = closing - t.Entered;
            Console.WriteLine($"{t.Entered:t} {t.Entered.UtcDateTime:s} {t.Entered.ToUnixTimeSeconds()} {stay:g} {(decimal)Math.Ceiling(stay.TotalHours) * (int)t.Size * 1.20m}");
        }
        Console.WriteLine(opening);
    }
}
