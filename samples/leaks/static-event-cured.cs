// The cure: the tab unsubscribes when it closes.
static class Settings
{
    public static event Action Changed;
    public static void Save() => Changed?.Invoke();
}

class Tab
{
    readonly string title;
    readonly byte[] preview = new byte[50_000];

    public Tab(string title)
    {
        this.title = title;
        Settings.Changed += Repaint;
    }

    public void Close()
    {
        Settings.Changed -= Repaint;
        Console.WriteLine($"{title} closes");
    }

    void Repaint() => Console.WriteLine($"{title} repaints {preview.Length} bytes");
}

class Program
{
    static void Main()
    {
        foreach (string title in new[] { "notes", "mail" })
        {
            var tab = new Tab(title);
            tab.Close();
        }
        Settings.Save();
    }
}
