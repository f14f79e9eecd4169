using System.Collections;
using System.Runtime.CompilerServices;

namespace System;

// What tuples of every length share, over their boxed items.
internal static class TupleItems
{
    public static string Text(object[] items)
    {
        string text = "(" + items[0];
        for (int i = 1; i < items.Length; i++) text += ", " + items[i];
        return text + ")";
    }

    public static object[] Append(object[] items, ITuple rest)
    {
        var all = new object[items.Length + rest.Length];
        items.CopyTo(all, 0);
        for (int i = 0; i < rest.Length; i++) all[items.Length + i] = rest[i];
        return all;
    }

    public static bool Equal(object[] left, object[] right)
    {
        for (int i = 0; i < left.Length; i++)
        {
            if (!Equals(left[i], right[i])) return false;
        }
        return true;
    }

    public static int Compare(ITuple left, object other)
    {
        if (other == null) return 1;
        if (other.GetType() != left.GetType())
        {
            throw new ArgumentException("Argument must be of type " + left.GetType() + ".", "other");
        }
        int order = 0;
        for (int i = 0; i < left.Length && order == 0; i++) order = Comparer.Objects(left[i], ((ITuple)other)[i]);
        return order;
    }
}
