using System;

public class PriceChangedEventArgs : EventArgs
{
    public readonly decimal Before, After;
    public bool Cancel { get; set; }
    public PriceChangedEventArgs(decimal before, decimal after) { Before = before; After = after; }
}

public class Share
{
    decimal price = 100;
    public string Symbol { get; }
    public Share(string symbol) => Symbol = symbol;
    public event EventHandler<PriceChangedEventArgs> Changing;
    public static event EventHandler AnyChanged;

    protected virtual void OnChanging(PriceChangedEventArgs e)
    {
        var handlers = Changing;
        if (handlers == null) return;
        foreach (EventHandler<PriceChangedEventArgs> handler in handlers.GetInvocationList())
        {
            handler(this, e);
            if (e.Cancel) break;
        }
    }

    public decimal Price
    {
        get => price;
        set
        {
            var e = new PriceChangedEventArgs(price, value);
            OnChanging(e);
            if (e.Cancel) return;
            price = value;
            AnyChanged?.Invoke(null, EventArgs.Empty);
        }
    }
}

class Market
{
    int alerts;
    void Guard(object sender, PriceChangedEventArgs e) { if (e.Cancel = Math.Abs(e.After / e.Before - 1) > 0.2m) alerts++; }

    static void Main()
    {
        var share = new Share("VAR");
        var market = new Market();
        EventHandler once = null;
        once = (s, e) => { Console.WriteLine("first change"); Share.AnyChanged -= once; };
        Share.AnyChanged += once;
        share.Changing += market.Guard;
        share.Changing += (s, e) => Console.WriteLine($"{((Share)s).Symbol} {e.After} {(e.After - e.Before) / e.Before:+0.0%;-0.0%;flat}");
        share.Price = 104.50m;
        share.Price *= 2;
        share.Price += 0;
        share.Changing -= market.Guard;
        share.Price /= 3;
        Console.WriteLine(market.alerts);
    }
}
