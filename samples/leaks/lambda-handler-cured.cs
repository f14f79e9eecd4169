// The cure: += and -= are given the same method on the same object.
class Feed
{
    public event Action<string> Posted;
    public void Post(string text) => Posted?.Invoke(text);
}

class Reader
{
    int seen;

    public void Attach(Feed feed) => feed.Posted += Show;
    public void Detach(Feed feed) => feed.Posted -= Show;

    void Show(string text) => Console.WriteLine($"{++seen}: {text}");
}

class Program
{
    static void Read(Feed feed)
    {
        var reader = new Reader();
        reader.Attach(feed);
        feed.Post("for the reader");
        reader.Detach(feed);
    }

    static void Main()
    {
        var feed = new Feed();
        Read(feed);
        feed.Post("for nobody");
    }
}
