namespace System.Runtime.CompilerServices;

// The members that need no pointers.
public static class Unsafe
{
    public static ref T NullRef<T>() where T : allows ref struct => ref Variables.At<T>(null, 0);
    public static bool IsNullRef<T>(ref readonly T source) where T : allows ref struct => Variables.IsNull(in source);
    public static ref T AsRef<T>(scoped ref readonly T source) where T : allows ref struct => ref Variables.Writable(in source);
    public static T As<T>(object o) where T : class => (T)o;
    public static void SkipInit<T>(out T value) where T : allows ref struct => Variables.SkipInit(out value);

    public static ref TTo As<TFrom, TTo>(ref TFrom source)
    {
        if (Variables.AreCarriedAlike<TFrom, TTo>()) return ref Variables.Retyped<TFrom, TTo>(ref source);
        object fields = Variables.FieldsOf(in source);
        Variables.Require<TTo>(fields, 0);
        return ref Variables.At<TTo>(fields, 0);
    }

    public static ref T Unbox<T>(object box) where T : struct
    {
        _ = (T)box;
        ref T inside = ref Variables.InBox<T>(box);
        if (IsNullRef(in inside)) throw new NotSupportedException("varsharp cannot refer to the inside of a boxed " + typeof(T) + ".");
        return ref inside;
    }

    public static bool AreSame<T>(ref readonly T left, ref readonly T right) where T : allows ref struct =>
        Variables.AreSame(in left, in right);

    public static ref T Add<T>(ref T source, int elementOffset)
    {
        if (elementOffset == 0) return ref source;
        object holder = Variables.HolderOf(in source);
        int index = Variables.IndexOf(in source) + elementOffset;
        // A loop may end at a place outside its array.
        if (Variables.ArrayOf<T>(holder) == null) Variables.Require<T>(holder, index);
        return ref Variables.At<T>(holder, index);
    }

    public static ref T Subtract<T>(ref T source, int elementOffset) => ref Add(ref source, -elementOffset);
    public static ref T Add<T>(ref T source, nint elementOffset) => ref Add(ref source, checked((int)elementOffset));
    public static ref T Add<T>(ref T source, nuint elementOffset) => ref Add(ref source, checked((int)elementOffset));
    public static ref T Subtract<T>(ref T source, nint elementOffset) => ref Add(ref source, -elementOffset);
    public static ref T Subtract<T>(ref T source, nuint elementOffset) => ref Add(ref source, -(nint)elementOffset);
    public static nint ByteOffset<T>(ref readonly T origin, ref readonly T target) => Distance(in origin, in target) * SizeOf<T>();
    public static bool IsAddressLessThan<T>(ref readonly T left, ref readonly T right) => Distance(in left, in right) > 0;
    public static bool IsAddressGreaterThan<T>(ref readonly T left, ref readonly T right) => Distance(in left, in right) < 0;

    public static bool IsAddressLessThanOrEqualTo<T>(ref readonly T left, ref readonly T right) =>
        Distance(in left, in right) >= 0;

    public static bool IsAddressGreaterThanOrEqualTo<T>(ref readonly T left, ref readonly T right) =>
        Distance(in left, in right) <= 0;

    private static int Distance<T>(ref readonly T from, ref readonly T to) =>
        Variables.SameHolder(Variables.HolderOf(in from), Variables.HolderOf(in to))
            ? Variables.IndexOf(in to) - Variables.IndexOf(in from)
            : throw Variables.Unreachable();

    public static int SizeOf<T>() where T : allows ref struct
    {
        int size = Variables.SizeOf<T>();
        return size >= 0 ? size : throw new NotSupportedException("varsharp does not know the size of " + typeof(T) + ".");
    }

    public static TTo BitCast<TFrom, TTo>(TFrom source)
    {
        if (SizeOf<TFrom>() != SizeOf<TTo>() || default(TFrom) == null || default(TTo) == null)
        {
            throw new NotSupportedException();
        }
        if (source is TTo same) return same;
        Variables.PlainSizeOf<TTo>();
        return Variables.FromBytes<TTo>(Variables.BytesOf(source));
    }
}
