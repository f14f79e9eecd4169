// default, null and method groups have no type of their own, and some places give them none.
class Typeless
{
    void Take(ref int cell) { }

    void Use(Action action, int cell, in int fixedCell)
    {
        _ = default + 1;
        _ = default == default;
        _ = !default;
        _ = default ?? 1;
        Take(null);
        lock (Use) { }
        action.Invoke(1);
        (cell > 0 ? ref cell : ref fixedCell) = 1;
    }

    int ByValue(int[] cells) => ref cells[0];
}
