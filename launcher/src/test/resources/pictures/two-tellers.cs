class Account
{
    public int Balance = 100;
    public readonly object Gate = new object();
}

class Program
{
    static void Withdraw(Account account, int amount)
    {
        lock (account.Gate)
        {
            int balance = account.Balance;
            Thread.Sleep(10);
            account.Balance = balance - amount;
        }
    }

    static void Deposit(Account account, int amount)
    {
        int balance = account.Balance;
        Thread.Sleep(10);
        account.Balance = balance + amount;
    }

    static void Both(Action<Account, int> work, Account account)
    {
        var first = new Thread(() => work(account, 10));
        var second = new Thread(() => work(account, 20));
        first.Start();
        second.Start();
        first.Join();
        second.Join();
    }

    static void Main()
    {
        var account = new Account();
        Both(Withdraw, account);
        Both(Deposit, account);
        Console.WriteLine(account.Balance);
    }
}
