using System;
using System.Collections.Generic;

namespace Banking
{
    public class InsufficientFundsException : Exception
    {
        public decimal Shortfall { get; }
        public InsufficientFundsException(decimal shortfall)
            : base(string.Format("Short by {0:N2}", shortfall)) { Shortfall = shortfall; }
    }

    public abstract class Account
    {
        private static int nextNumber = 1000;
        protected readonly List<string> history = new List<string>();
        public int Number { get; private set; }
        public string Owner { get; set; }
        public decimal Balance { get; protected set; }

        protected Account(string owner, decimal opening)
        {
            Number = ++nextNumber;
            Owner = owner;
            Deposit(opening);
        }

        public void Deposit(decimal amount)
        {
            if (amount <= 0) throw new ArgumentOutOfRangeException(nameof(amount), "Must be positive");
            Balance += amount;
            history.Add($"{"deposit",-10}{amount,12:N2}");
        }

        public virtual void Withdraw(decimal amount)
        {
            if (amount > Balance) throw new InsufficientFundsException(amount - Balance);
            Balance -= amount;
            history.Add($"{"withdraw",-10}{-amount,12:#,##0.00;(#,##0.00)}");
        }

        public abstract void EndMonth();
        public IReadOnlyList<string> History => history.AsReadOnly();
        public override string ToString() => $"{GetType().Name} #{Number:D6} {Owner}: {Balance}";
    }

    public class Savings : Account
    {
        public Savings(string owner, decimal opening) : base(owner, opening) { }
        public override void EndMonth() { Deposit(Math.Round(Balance * 0.035m / 12, 2, MidpointRounding.AwayFromZero)); }
    }

    public sealed class Checking : Account
    {
        const decimal Fee = 1.50M;
        public Checking(string owner, decimal opening) : base(owner, opening) { }
        public override void Withdraw(decimal amount) { base.Withdraw(amount + Fee); }
        public override void EndMonth() { }
    }

    class Program
    {
        static void Main(string[] args)
        {
            Account[] accounts = { new Savings("Ana", 12500m), new Checking("Ben", 80m) };
            foreach (Account account in accounts)
            {
                try
                {
                    account.Withdraw(100);
                    account.EndMonth();
                    account.Deposit(-1);
                }
                catch (InsufficientFundsException e) { Console.WriteLine(e.Message + " / " + e.Shortfall); }
                catch (ArgumentException e) { Console.WriteLine(e.Message); }
                finally { Console.WriteLine(account); }
                Console.WriteLine(string.Join(Environment.NewLine, account.History));
            }
        }
    }
}
