using System;

class Atm
{
    const int Pin = 4071;
    static double balance = 250.75;

    static int ReadNumber(string prompt)
    {
        while (true)
        {
            Console.Write(prompt);
            try { return Convert.ToInt32(Console.ReadLine()); }
            catch (FormatException) { Console.WriteLine("Digits only, please."); }
            catch (OverflowException ex) { Console.WriteLine(ex.Message); }
        }
    }

    static void Main()
    {
        int tries = 3;
        while (ReadNumber("PIN: ") != Pin)
        {
            if (--tries == 0) { Console.WriteLine("Card kept."); return; }
            Console.WriteLine(tries + " tries left");
        }
        for (;;)
        {
            int option = ReadNumber("1) balance 2) withdraw 0) leave: ");
            if (option == 0) break;
            else if (option == 1) Console.WriteLine("Balance: " + balance.ToString("n2"));
            else if (option == 2)
            {
                int amount = ReadNumber("Amount: ");
                if (amount % 10 != 0 || amount > balance) { Console.WriteLine("Refused"); continue; }
                balance -= amount + 0.1;
                foreach (int note in new int[] { 50, 20, 10 })
                {
                    Console.Write("{0} x {1}; ", amount / note, note);
                    amount %= note;
                }
                Console.WriteLine("left " + balance);
            }
        }
        Console.WriteLine("\nGoodbye\a!");
    }
}
