using System;
using System.Collections.Generic;

public class StateMachine<TState, TTrigger> where TState : struct, Enum where TTrigger : Enum
{
    readonly Dictionary<(TState, TTrigger), TState> moves = new Dictionary<(TState, TTrigger), TState>();
    private Action<TState, TState> changed;
    public TState State { get; private set; }

    public event Action<TState, TState> Changed
    {
        add { Console.WriteLine("subscribed"); changed += value; }
        remove { changed -= value; }
    }

    public TState this[TState from, TTrigger on] { set => moves[(from, on)] = value; }

    public bool Fire(string trigger)
    {
        if (!moves.TryGetValue((State, (TTrigger)Enum.Parse(typeof(TTrigger), trigger)), out TState next)) return false;
        if (!next.Equals(State)) changed?.Invoke(State, next);
        State = next;
        return true;
    }

    public override string ToString() => $"{typeof(TState).Name}.{State} = {Convert.ToInt32(State)}";
}

class Vending
{
    enum Mode { Idle, Paid = 10, Vending }
    enum Input { Coin, Choose, Take }

    static void Main()
    {
        var machine = new StateMachine<Mode, Input>
        {
            [Mode.Idle, Input.Coin] = Mode.Paid,
            [Mode.Paid, Input.Coin] = Mode.Paid,
            [Mode.Paid, Input.Choose] = Mode.Vending,
        };
        machine.Changed += (from, to) => Console.WriteLine("{0} -> {1}", from, to);
        foreach (var input in "Take Coin Coin Choose Kick".Split(" "))
        {
            try { if (!machine.Fire(input)) Console.WriteLine($"{input} ignored"); }
            catch (ArgumentException e) { Console.WriteLine(e.Message); }
        }
        Console.WriteLine(machine + " " + typeof(Mode));
        decimal change = 1.87m;
        foreach (decimal coin in new[] { 1m, .25m, .1m, .05m, .01m })
        {
            int count = (int)Math.Floor(change / coin);
            change %= coin;
            if (count > 0) Console.Write($"{count}x{coin:0.00} ");
        }
        Console.WriteLine(change);
    }
}
