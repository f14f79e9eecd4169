using System;
using System.Collections.Generic;
using System.Linq;

public enum Suit : byte { Clubs, Diamonds, Hearts, Spades }
public enum Rank { Two = 2, Three, Four, Five, Six, Seven, Eight, Nine, Ten, Jack, Queen, King, Ace }

public record Card(Rank Rank, Suit Suit)
{
    public string Short => (Rank <= Rank.Ten ? ((int)Rank).ToString() : Rank.ToString()[..1]) + "♣♦♥♠"[(int)Suit];
}

public class Deck : List<Card>
{
    public Deck() : base(from Suit s in Enum.GetValues(typeof(Suit)) from r in Enum.GetValues(typeof(Rank)).Cast<Rank>() select new Card(r, s)) { }

    public void Shuffle(Random random)
    {
        for (int n = Count - 1; n > 0; --n)
        {
            int k = random.Next(n + 1);
            (this[n], this[k]) = (this[k], this[n]);
        }
    }

    public List<Card> Deal(int count)
    {
        var hand = GetRange(0, count);
        RemoveRange(0, count);
        return hand;
    }
}

class Poker
{
    static string Judge(IEnumerable<Card> hand)
    {
        var groups = hand.GroupBy(c => c.Rank).Select(g => g.Count()).OrderByDescending(n => n).ToArray();
        bool flush = hand.All(c => c.Suit == hand.First().Suit);
        return (groups[0], groups[1], flush) switch
        {
            (4, _, _) => "four of a kind",
            (3, 2, _) => "full house",
            (_, _, true) => "flush",
            (3, _, _) => "three of a kind",
            (2, 2, _) => "two pair",
            (2, _, _) => "pair",
            _ => $"{hand.Max(c => c.Rank)} high",
        };
    }

    static void Main()
    {
        var deck = new Deck();
        deck.Shuffle(new Random(2024));
        Console.WriteLine(deck[0] + " " + deck.Contains(new Card(Rank.Ace, Suit.Spades)));
        while (deck.Count >= 25)
        {
            var hand = deck.Deal(5);
            Console.WriteLine($"{string.Join(" ", hand.Select(c => c.Short)),-20} {Judge(hand)}");
        }
        Console.WriteLine(Enum.TryParse("queen", true, out Rank rank) ? rank + 1 : 0);
        Console.WriteLine($"{(Suit)9} {Enum.IsDefined(typeof(Rank), 1)} {Rank.Ace - Rank.Ten} {Suit.Hearts:D} {Enum.GetNames(typeof(Suit)).Length}");
    }
}
