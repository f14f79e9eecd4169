using System.Collections.Specialized;

var words = "the cat sat on the mat and the cat ate the rat and the rat ran".Split(' ');
var chain = words.Zip(words.Skip(1)).ToLookup(p => p.First, p => p.Second);
var random = new Random(12345);
var sentence = new List<string> { "the" };
while (sentence.Count < 12 && chain.Contains(sentence[^1]))
    sentence.Add(chain[sentence[^1]].ElementAt(random.Next(chain[sentence[^1]].Count())));
Console.WriteLine(char.ToUpper(sentence[0][0]) + string.Join(' ', sentence)[1..] + ".");
Console.WriteLine(chain["dog"].DefaultIfEmpty("(none)").Single() + " " + chain.Count + " " + words.Intersect(sentence).Count());
var firstSeen = new OrderedDictionary();
for (int i = 0; i < words.Length; i++) if (!firstSeen.Contains(words[i])) firstSeen.Add(words[i], i);
Console.WriteLine(firstSeen["rat"] + " " + firstSeen[3]);
