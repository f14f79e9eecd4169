// A field that a local function assigns only by calling a later one counts only if it was named before.
struct Pair { public int X, Y; }
class FieldsThroughLaterFunctions
{
    int NotNamedBefore()
    {
        Pair p;
        First();
        return p.X;
        void First() => Second();
        void Second() => p.X = 1;
    }

    int CalleeComesFirst()
    {
        Pair p;
        First();
        return p.X;
        void Second() => p.X = 1;
        void First() => Second();
    }

    int WholeStruct()
    {
        Pair p;
        First();
        return p.X;
        void First() => Second();
        void Second() => p.X = p.Y = 1;
    }
}
