using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.ComponentModel;
using System.Linq;

public interface IEntity<TKey> { TKey Id { get; } }
public record Product(int Id, string Name, decimal Price) : IEntity<int>;
public record Perishable(int Id, string Name, decimal Price, int Days) : Product(Id, Name, Price);

public class Repository<T, TKey> where T : IEntity<TKey>
{
    private readonly List<T> rows = new();
    public ReadOnlyCollection<T> All => new ReadOnlyCollection<T>(rows);
    public void Add(params T[] items) => rows.AddRange(items);
    public T Get(TKey id) => rows.FirstOrDefault(r => EqualityComparer<TKey>.Default.Equals(r.Id, id));
    public int Remove(Predicate<T> which) => rows.RemoveAll(which);
}

public class Cart : INotifyPropertyChanged
{
    private decimal total;
    public event PropertyChangedEventHandler PropertyChanged;

    public decimal Total
    {
        get => total;
        private set
        {
            if (total == value) return;
            total = value;
            PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Total)));
        }
    }

    public void Add(Product product, int quantity = 1) =>
        Total += decimal.Round(product.Price * quantity * product switch { Perishable { Days: < 2 } => 0.5m, { Price: > 10 } => 0.9m, _ => 1 }, 2);
}

class Shop
{
    static void Main()
    {
        var products = new Repository<Product, int>();
        products.Add(new Product(1, "Kettle", 24.99m), new Perishable(2, "Milk", 1.15m, 1), new(3, "Bag", 0));
        var cart = new Cart();
        cart.PropertyChanged += (sender, e) => Console.WriteLine($"{e.PropertyName} is now {((Cart)sender).Total}");
        foreach (var p in products.All) cart.Add(p, quantity: 3);
        Product dearer = products.Get(2) with { Price = 1.30m };
        Console.WriteLine(dearer);
        Console.WriteLine((dearer == products.Get(2)) + " " + (dearer with { Price = 1.150m } == products.Get(2)));
        Console.WriteLine(products.Remove(p => p.Price == 0) + " " + (products.Get(3) is null));
    }
}
