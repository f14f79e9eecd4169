IEnumerable<int> e = [1]; _ = e is [1];
int[] a = []; _ = a is [.., ..]; _ = a is ..; int[,] m = new int[1,1]; _ = m is [1];
_ = a switch { [..] => 1, [1] => 2 };
_ = a is [1] and [2];
_ = a is { Length: -1 };
_ = a is not [var x] or [];
