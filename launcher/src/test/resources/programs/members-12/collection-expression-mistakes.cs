// A collection expression needs a type that it can make and fill.
Queue<int> queue = [1];
Queue<int> emptyQueue = [];
object anything = [1];
var unknown = [1];
int[,] grid = [1];
int[] numbers = ["a", 5];
int[] wrongSpread = [.. new[] { "a" }];
NoConstructor made = [1];
ISet<int> set = [1];
int length = [1, 2].Length;

class NoConstructor(int size) : List<int>(size);
