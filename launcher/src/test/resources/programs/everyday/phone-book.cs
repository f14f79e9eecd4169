using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;

class PhoneBook
{
    static readonly Regex Email = new Regex(@"^[\w.+-]+@[a-z\d-]+(\.[a-z]{2,})+$", RegexOptions.IgnoreCase);

    static void Main()
    {
        var book = new SortedDictionary<string, List<string>>(StringComparer.OrdinalIgnoreCase);
        string line;
        while (!string.IsNullOrEmpty(line = Console.ReadLine()))
        {
            string[] parts = line.Split(new[] { "->" }, StringSplitOptions.RemoveEmptyEntries).Select(p => p.Trim()).ToArray();
            if (parts.Length == 1)
            {
                var hits = book.Where(e => e.Key.StartsWith(parts[0], StringComparison.InvariantCultureIgnoreCase)).ToList();
                Console.WriteLine(hits.Count == 0 ? "No contact " + parts[0] : string.Join("\n", hits.Select(h => h.Key + ": " + string.Join(", ", h.Value))));
                continue;
            }
            string digits = Regex.Replace(parts[1], "[^0-9]", string.Empty);
            string entry = Email.IsMatch(parts[1]) ? parts[1].ToLower() : digits.Length == 10 ? long.Parse(digits).ToString("(000) ###-####") : null;
            if (entry is null) { Console.WriteLine($"Cannot read \"{parts[1]}\""); continue; }
            if (!book.ContainsKey(parts[0])) book[parts[0]] = new List<string>();
            book[parts[0]].Add(entry);
        }
        Console.WriteLine($"{book.Count} contacts, {book.Values.Sum(v => v.Count)} entries, last {book.Keys.Last()}");
    }
}
