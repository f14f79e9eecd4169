using System;
using System.Collections.Generic;
using System.Linq;

interface IHealer { int Heal(Character target); }

abstract class Character
{
    protected static readonly Random Dice = new Random(99);
    public static int Created { get; private set; }
    private int health = 30;
    public string Name { get; }
    public bool Alive => Health > 0;
    public int Health { get => health; set => health = Math.Min(30, Math.Max(0, value)); }
    protected Character(string name) { Name = name ?? GetType().Name + Created; Created++; }
    public virtual int Attack() => Dice.Next(1, 7);
}

class Warrior : Character
{
    public Warrior(string name = null) : base(name) { }
    public override int Attack() => base.Attack() * (Dice.NextDouble() < 0.3 ? 3 : 2);
}

class Cleric : Warrior, IHealer
{
    public Cleric() : base("Mira") { }
    public sealed override int Attack() => base.Attack() / 2;
    int IHealer.Heal(Character target) => target.Health += 4;
}

class Goblin : Character { public Goblin() : base(null) { Health = 12; } }

class Game
{
    static void Main()
    {
        List<Character> all = new List<Character>() { new Warrior(), new Cleric(), new Goblin(), new Goblin(), (Character)Activator.CreateInstance<Goblin>() };
        for (int round = 1; all.OfType<Goblin>().Any() && all.Exists(c => c is Warrior); round++)
        {
            foreach (Character actor in all.Where(c => c.Alive))
            {
                Character target = all.FindLast(c => c.Alive && (c is Goblin) != (actor is Goblin));
                if (target == null) break;
                target.Health -= actor.Attack();
                (actor as IHealer)?.Heal(actor);
            }
            for (int i = all.Count - 1; i >= 0; i--) if (!all[i].Alive) all.RemoveAt(i);
            Console.WriteLine("Round {0:00}: {1}", round, string.Join(", ", all.Select(c => c.Name + " " + ((float)c.Health / 30).ToString("0%"))));
        }
        Console.WriteLine(Character.Created);
    }
}
