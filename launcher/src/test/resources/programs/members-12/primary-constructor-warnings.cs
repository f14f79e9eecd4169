// A parameter that is stored twice gets a warning, as does one that is never read.
var account = new Account(5, 1, "a");
account.Add();
Console.WriteLine($"{account.Opening} {account.Balance} {account.Later()} {account.Name} {account.Own}");

class Named(string name) { public string Name => name; }

class Account(int balance, int unused, string name) : Named(name)
{
    public int Opening { get; } = balance;
    public Func<int> Later { get; } = () => balance;
    public int Balance => balance;
    public string Own => name;
    public void Add() => balance++;
}
