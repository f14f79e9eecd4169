var library = new Library();
library.Add(new Book("Dune", 1965));
library.Add(new Book("Emma", 1815));
library.Add(new Book("Ulysses", 1922));

int loans = 0;
Action<Book> lend = book =>
{
    book.Loans++;
    loans++;
};
for (int day = 0; day < 10; day++)
{
    if (library.TryFind(day % 2 == 0 ? "Dune" : "Emma", out Book wanted))
        lend(wanted);
}

foreach (Book book in library.Since(1900))
    Console.WriteLine($"{book.Title}: {book.Loans}");
Console.WriteLine($"{loans} loans");

class Book
{
    public string Title;
    public int Year, Loans;

    public Book(string title, int year)
    {
        Title = title;
        Year = year;
    }
}

class Library
{
    readonly List<Book> shelf = new();
    readonly Dictionary<string, Book> byTitle = new();

    public void Add(Book book)
    {
        shelf.Add(book);
        byTitle[book.Title] = book;
    }

    public bool TryFind(string title, out Book book) =>
        byTitle.TryGetValue(title, out book);

    public IEnumerable<Book> Since(int year) =>
        shelf.Where(book => book.Year >= year).OrderBy(book => book.Year);
}
