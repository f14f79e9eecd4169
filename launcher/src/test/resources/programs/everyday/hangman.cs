using System;
using System.Collections.Generic;
using System.Linq;

namespace Hangman
{
    class Program
    {
        static void Main(string[] args)
        {
            string[] words = new string[3] { "lifetime", "variable", "closure" };
            Random rnd = new Random(5);
            string secret = words[rnd.Next(0, words.Length)];
            char[] shown = Enumerable.Repeat('_', secret.Length).ToArray();
            List<char> wrong = new List<char>();
            int code;
        Ask:
            code = Console.Read();
            if (code == -1) goto Done;
            char guess = Char.ToLowerInvariant((char)code);
            if (!char.IsLetterOrDigit(guess)) goto Ask;
            if (secret.Contains(guess.ToString()))
            {
                for (int at = secret.IndexOf(guess); at >= 0; at = secret.IndexOf(guess, at + 1)) shown[at] = guess;
            }
            else if (!wrong.Contains(guess)) wrong.Add(guess);
            Console.BackgroundColor = wrong.Count > 2 ? ConsoleColor.DarkRed : ConsoleColor.Black;
            Console.WriteLine(String.Join(" ", shown) + "\t" + new string(wrong.ToArray()));
            if (shown.Contains('_')) goto Ask;
            Done:
            Console.WriteLine(new string(shown).Equals(secret, StringComparison.CurrentCultureIgnoreCase) ? "You won!" : $"It was \"{secret}\"");
            byte[] luck = new byte[4];
            rnd.NextBytes(luck);
            Console.WriteLine(string.Join(",", luck) + " " + string.Concat(secret.OrderBy(c => rnd.Next())));
        }
    }
}
