using System;

public class LoanSchedule
{
    public static void Main()
    {
        decimal principal = decimal.Parse(Console.ReadLine());
        double yearly = Convert.ToDouble(Console.ReadLine());
        short months = Int16.Parse(Console.ReadLine());
        char answer = Convert.ToChar(Console.ReadLine());
        bool detailed = Char.ToUpper(answer) == 'Y';
        double rate = yearly / 100 / 12;
        decimal payment = Decimal.Round(principal * (decimal)(rate / (1 - Math.Pow(1 + rate, -months))), 2);
        Console.WriteLine("Payment: $" + payment.ToString("#,0.00") + " at " + rate.ToString("0.000%") + " (" + rate + ")");
        decimal interestPaid = Decimal.Zero;
        for (int month = 1; month <= months; ++month)
        {
            decimal interest = principal * Convert.ToDecimal(rate);
            interestPaid += interest;
            principal -= payment - interest;
            if (detailed) Console.WriteLine($"{month,3} {interest,10:F2} {principal,12:N2}");
        }
        Console.WriteLine(interestPaid);
        Console.WriteLine(Math.Abs(principal) < 0.05M ? "Paid off" : "Balance remains");
        Console.WriteLine(Decimal.ToInt32(interestPaid) + " " + Math.Ceiling(interestPaid) + " " + (float)interestPaid);
        float celsius = 36.6F;
        Console.WriteLine("{0}°C = {1}°F = {2}K", celsius, celsius * 9 / 5 + 32, celsius + 273.15);
    }
}
