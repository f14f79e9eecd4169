using System;
using System.Collections.Generic;
using System.Text;

public class Kata
{
    private static readonly KeyValuePair<int, string>[] Numerals =
    {
        new KeyValuePair<int, string>(1000, "M"), new KeyValuePair<int, string>(900, "CM"), new KeyValuePair<int, string>(500, "D"),
        new KeyValuePair<int, string>(100, "C"), new KeyValuePair<int, string>(90, "XC"), new KeyValuePair<int, string>(10, "X"),
        new KeyValuePair<int, string>(5, "V"), new KeyValuePair<int, string>(4, "IV"), new KeyValuePair<int, string>(1, "I"),
    };

    public static string ToRoman(int n)
    {
        StringBuilder roman = new StringBuilder();
        foreach (KeyValuePair<int, string> numeral in Numerals)
        {
            roman.Insert(roman.Length, numeral.Value, n / numeral.Key);
            n %= numeral.Key;
        }
        return roman.ToString();
    }

    public static bool Luhn(string number)
    {
        List<char> digits = new List<char>(number).FindAll(delegate(char c) { return Char.IsDigit(c); });
        List<int> values = digits.ConvertAll<int>(delegate(char c) { return Int32.Parse(c.ToString()); });
        values.Reverse();
        int sum = 0;
        for (int i = 0; i < values.Count; i++) sum += i % 2 == 0 ? values[i] : values[i] * 2 % 10 + values[i] / 5;
        return sum % 10 == 0;
    }

    static void Hanoi(int n, char from, char to, char via, ref int moves)
    {
        if (n == 0) return;
        Hanoi(n - 1, from, via, to, ref moves);
        moves++;
        Hanoi(n - 1, via, to, from, ref moves);
    }

    public static void Main()
    {
        Console.WriteLine(ToRoman(1994) + " " + ToRoman(2028).ToLower());
        Console.WriteLine(Luhn("1234 5678 9012 3452") ? Boolean.TrueString : Boolean.FalseString);
        int moves = 0;
        Hanoi(10, 'A', 'C', 'B', ref moves);
        Console.WriteLine(moves);
        for (int i = 9; i <= 15; i++) Console.Write((i % 15 == 0 ? "FizzBuzz" : i % 3 == 0 ? "Fizz" : i % 5 == 0 ? "Buzz" : i.ToString()) + (i < 15 ? ", " : "\n"));
        Console.WriteLine(System.Globalization.CultureInfo.CurrentCulture.TextInfo.ToTitleCase("war and peace"));
        Nullable<int> missing = null;
        try { Console.WriteLine("abc".Substring(2, missing ?? 5)); }
        catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.Message); }
    }
}
