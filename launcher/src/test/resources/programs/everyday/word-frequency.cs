var text = @"It was a bright cold morning, and the kettle was on.
The cat was on the mat; the dog was ""not"" on the mat!";
var words = text.ToLowerInvariant()
    .Split(new[] { ' ', '\r', '\n', ',', '.', ';', '!', '"' }, StringSplitOptions.RemoveEmptyEntries);
var counts = new Dictionary<string, int>();
foreach (var word in words)
    counts[word] = counts.GetValueOrDefault(word) + 1;
foreach (var (word, count) in counts.OrderByDescending(p => p.Value).ThenBy(p => p.Key).Take(5))
    Console.WriteLine($"{word.PadRight(8, '.')}{new string('*', count)} {count}");
var byLength = words.Distinct().ToLookup(w => w.Length);
foreach (var group in byLength.OrderBy(g => g.Key))
    Console.WriteLine($"{group.Key}: {string.Join(", ", group)}");
Console.WriteLine($"Average length {words.Average(w => w.Length):0.###}");
Console.WriteLine(words.Aggregate((a, b) => b.Length > a.Length ? b : a));
Console.WriteLine(text.Count(char.IsUpper) + " capitals, " + text.Count(c => "aeiou".Contains(c)) + " vowels");
Console.WriteLine(counts.First());
