// The cure: keep the results, and let the query and its source go.
record Customer(string Name, byte[] Photo);

class Program
{
    static List<string> Names()
    {
        var customers = new List<Customer> { new("Ada", new byte[80_000]), new("Grace", new byte[80_000]) };
        return customers.Select(customer => customer.Name).ToList();
    }

    static void Main()
    {
        List<string> names = Names();
        Console.WriteLine(string.Join(", ", names));
    }
}
