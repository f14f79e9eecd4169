// The parts of a delegate, without an array. The expected output is model-labelled.
Func<int> both = () => 1;
both += () => 2;
foreach (Func<int> part in Delegate.EnumerateInvocationList(both)) Console.WriteLine($"{part()} {part.HasSingleTarget}");
foreach (Action none in Delegate.EnumerateInvocationList<Action>(null)) Console.WriteLine("never");
