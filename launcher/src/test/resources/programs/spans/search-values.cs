using System.Buffers;

var vowels = SearchValues.Create("aeiou");
ReadOnlySpan<char> word = "strength in numbers";
Console.WriteLine($"{word.IndexOfAny(vowels)} {word.LastIndexOfAny(vowels)} {word.ContainsAny(vowels)} {word.IndexOfAnyExcept('s', 't')}");
Console.WriteLine($"{word.Count('n')} {word.CommonPrefixLength("street")} {word.IndexOfAnyInRange('a', 'f')}");
