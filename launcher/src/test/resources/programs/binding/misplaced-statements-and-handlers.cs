// These mistakes are found together with the others of a body, and hide those that only its code generation finds.
class Misplaced
{
    void Ring() { }
    int Count() => 0;

    void Use(bool given, Action action)
    {
        if (given) int inner = 1;
        while (given) void Local() { }
        action += Ring();
        action -= Count();
        action += Count;
        action += (int extra) => { };
        action = () => { goto done; };
        done: return;
    }

    IEnumerable<int> Kept(Span<int> cells) { yield return cells[0]; }
    IEnumerable<int> Hidden(Span<int> cells) { yield return cells[0]; missing; }
    void Lambda() { Action action = () => missing; action = () => missing + 1; }
    void Arrow() => missing;
}
