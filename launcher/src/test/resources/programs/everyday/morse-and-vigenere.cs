using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

class Ciphers
{
    static readonly string[] Codes = ".- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. -- -. --- .--. --.- .-. ... - ..- ...- .-- -..- -.-- --..".Split(' ');
    static readonly Dictionary<char, string> Morse = Codes.Select((code, i) => new { Letter = (char)('A' + i), code }).ToDictionary(x => x.Letter, x => x.code);

    static string Vigenere(string text, string key, bool decode = false)
    {
        StringBuilder result = new StringBuilder(text);
        for (int i = 0, k = 0; i < result.Length; i++)
        {
            if (!Char.IsLetter(text, i)) continue;
            char first = Char.IsLower(text[i]) ? 'a' : 'A';
            int shift = (key[k++ % key.Length] - 'a') * (decode ? -1 : 1);
            result[i] = Convert.ToChar(((text[i] - first + shift) % 26 + 26) % 26 + first);
        }
        return result.ToString();
    }

    static void Main()
    {
        string signal = string.Join(" / ", "send more tea".ToUpper().Split().Select(word => string.Join(" ", word.Select(c => Morse[c]))));
        Console.WriteLine(signal);
        Console.WriteLine(new string(signal.Split(' ').Select(code => code == "/" ? ' ' : Morse.FirstOrDefault(p => p.Value == code).Key).ToArray()));
        string hidden = Vigenere("Meet me at Noon, gate 5!", "lemon");
        Console.WriteLine(hidden + " -> " + Vigenere(hidden, "lemon", decode: true));
        int[] counts = new int[128];
        foreach (char c in hidden) counts[c]++;
        Console.WriteLine("'{0}' occurs {1} times", (char)Array.LastIndexOf(counts, counts.Max()), counts.Max());
    }
}
