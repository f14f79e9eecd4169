#nullable enable
using System;
using System.Collections.Generic;
using System.Linq;

public enum Topping { Basil, Olives, Chilli }
public record Address(string Street, string? Flat = null);
public record Pizza(int Inches, IReadOnlyList<Topping> Toppings) { public decimal Price => Inches * 0.8m + Toppings.Count * 1.25m; }

public abstract record Delivery
{
    public sealed record Collect(TimeSpan At) : Delivery;
    public sealed record Courier(Address To, double Km) : Delivery;
}

public class OrderBuilder
{
    private readonly List<Pizza> pizzas = new();
    private readonly List<Func<decimal, decimal>> offers = new();
    private Delivery? delivery;

    public OrderBuilder Add(int inches, params Topping[] toppings) { pizzas.Add(new(inches, toppings)); return this; }
    public OrderBuilder With(Func<decimal, decimal> offer) { offers.Add(offer); return this; }
    public OrderBuilder By(Delivery how) { delivery = how; return this; }

    public (decimal Food, decimal Fee, string Note) Build()
    {
        var (fee, note) = delivery switch
        {
            Delivery.Collect { At.Hours: >= 22 } => (0m, "late collection"),
            Delivery.Collect c => (0m, $"collect at {c.At:hh\\:mm}"),
            Delivery.Courier({ Flat: null }, < 3) => (2m, "to the door"),
            Delivery.Courier(var to, var km) => (2 + (decimal)km / 2, to.ToString()),
            _ => throw new InvalidOperationException("Choose a delivery."),
        };
        return (offers.Aggregate(pizzas.Sum(p => p.Price), (price, offer) => offer(price)), fee, note);
    }

    public static void Main()
    {
        var order = new OrderBuilder().Add(12, Topping.Basil, Topping.Chilli).Add(9).With(p => p - 2).With(p => Math.Round(p * 0.85m, 2));
        foreach (var how in new Delivery?[] { new Delivery.Collect(new(19, 5, 0)), new Delivery.Courier(new("Mill Lane"), 2.9), new Delivery.Courier(new("High St", "4b"), 5.5), null })
        {
            try { Console.WriteLine(order.By(how!).Build()); }
            catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
        }
        Console.WriteLine(order.pizzas[0]);
    }
}
