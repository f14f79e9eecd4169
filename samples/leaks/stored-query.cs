// A query is a recipe, not a result: it holds its whole source, although only the names are wanted.
record Customer(string Name, byte[] Photo);

class Program
{
    static IEnumerable<string> names;

    static void Refresh()
    {
        var customers = new List<Customer> { new("Ada", new byte[80_000]), new("Grace", new byte[80_000]) };
        names = customers.Select(customer => customer.Name);
    }

    static void Main()
    {
        Refresh();
        Console.WriteLine(string.Join(", ", names));
    }
}
