using System;
using System.Collections.Generic;
using System.Linq;

namespace Payroll
{
    public interface IPayable { decimal GetPay(); }

    public abstract class Worker : IPayable, IComparable<Worker>
    {
        private string lastName;
        public string FirstName { get; set; }

        public string LastName
        {
            get { return lastName; }
            set
            {
                if (string.IsNullOrWhiteSpace(value)) throw new ArgumentException("A name is required.", nameof(LastName));
                lastName = value.Trim();
            }
        }

        public DateTime Hired { get; set; } = new DateTime(2015, 6, 1);
        public abstract decimal GetPay();
        public int CompareTo(Worker other) => other.GetPay().CompareTo(GetPay());
        public override string ToString() => $"{LastName}, {FirstName[0]}.";
    }

    public class Hourly : Worker
    {
        public double Hours { get; set; }
        public decimal Rate { get; set; }
        public override decimal GetPay() => Hours <= 40 ? Rate * (decimal)Hours : Rate * 40 + Rate * 1.5M * (decimal)(Hours - 40);
    }

    public class Salaried : Worker
    {
        public int Yearly { get; set; }
        public override decimal GetPay() => Yearly / 52m;
        public override string ToString() => base.ToString() + " (salaried)";
    }

    class Program
    {
        static void Main(string[] args)
        {
            var staff = new List<Worker>
            {
                new Hourly { FirstName = "Noor", LastName = " Haddad ", Hours = 46.5, Rate = 18.25m },
                new Salaried { FirstName = "Piet", LastName = "Visser", Yearly = 61000, Hired = DateTime.Parse("2019-11-18") },
                new Hourly { FirstName = "Sam", LastName = "Okoro", Hours = 12, Rate = 15 },
            };
            staff.Sort();
            foreach (var w in staff) Console.WriteLine("{0,-24}{1,12:C}  {2:MMM yyyy}", w, w.GetPay(), w.Hired);
            Console.WriteLine("".PadRight(46, '='));
            Console.WriteLine($"{"Total",-24}{staff.Cast<IPayable>().Sum(p => p.GetPay()),12:N3}");
            try { staff[0].LastName = ""; }
            catch (ArgumentException ex) { Console.WriteLine(ex.Message); }
        }
    }
}
