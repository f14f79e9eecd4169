using System;
using System.Collections.Generic;

namespace Patterns.Demo;

public sealed class Logger
{
    private static readonly Lazy<Logger> instance = new Lazy<Logger>(() => new Logger());
    private int line;
    private Logger() { Console.WriteLine("logger created"); }
    public static Logger Instance => instance.Value;
    public void Log(string message, [System.Runtime.CompilerServices.CallerMemberName] string caller = "") => Console.WriteLine($"{++line:00} {caller}: {message}");
}

class Thermometer : IObservable<float>
{
    readonly List<IObserver<float>> observers = new();

    private class Subscription : IDisposable
    {
        public Action OnDispose;
        void IDisposable.Dispose() => OnDispose();
    }

    public IDisposable Subscribe(IObserver<float> observer)
    {
        observers.Add(observer);
        return new Subscription { OnDispose = () => { observers.Remove(observer); observer.OnCompleted(); } };
    }

    public float Reading { set => observers.ForEach(o => o.OnNext(value)); }
}

class Display : IObserver<float>
{
    public Func<float, string> Format { get; set; } = t => t.ToString("F1");
    public void OnNext(float value) => Logger.Instance.Log(Format(value));
    public void OnError(Exception error) => throw new NotImplementedException();
    public void OnCompleted() => Logger.Instance.Log("done");
}

static class Program
{
    static Func<A, C> Then<A, B, C>(this Func<A, B> f, Func<B, C> g) => x => g(f(x));
    static T Create<T>() where T : class, new() => new T();

    static void Main()
    {
        var thermometer = Create<Thermometer>();
        var display = Create<Display>();
        using (thermometer.Subscribe(display))
        {
            thermometer.Reading = 21.55f;
            display.Format = display.Format.Then(s => s + "°C").Then(s => $"[{s}]");
            thermometer.Reading = -3;
        }
        thermometer.Reading = 100;
        try { display.OnError(null); } catch (Exception e) { Logger.Instance.Log(e.Message); }
    }
}
