namespace System.Runtime.CompilerServices;

// Stands in for addresses. A variable is an index in a holder: an array, an object or struct with fields, or, where no
// neighbour can be reached, the variable itself.
internal static class Variables
{
    public static extern object HolderOf<T>(ref readonly T variable);
    public static extern int IndexOf<T>(ref readonly T variable);
    public static extern T[] ArrayOf<T>(object holder);
    public static extern bool SameHolder(object first, object second);

    // The struct itself, as the holder of its fields.
    public static extern object FieldsOf<TStruct>(ref readonly TStruct variable);

    // A null reference for a null holder. The index may lie outside an array, as long as the variable is not used.
    public static extern ref T At<T>(object holder, int index) where T : allows ref struct;

    public static extern bool Has<T>(object holder, int index);
    public static extern bool HoldsExactly<T>(T[] array);
    public static extern bool IsNull<T>(ref readonly T variable) where T : allows ref struct;
    public static extern bool AreSame<T>(ref readonly T first, ref readonly T second) where T : allows ref struct;
    public static extern ref T Writable<T>(scoped ref readonly T variable) where T : allows ref struct;

    public static extern void SkipInit<T>(out T variable) where T : allows ref struct;

    // A null reference unless T is a struct with fields: any other boxed value is never changed.
    public static extern ref T InBox<T>(object box);

    public static extern bool AreCarriedAlike<TFrom, TTo>();
    public static extern ref TTo Retyped<TFrom, TTo>(ref TFrom variable);
    public static extern bool IsPlainData<T>();
    public static extern T FromBytes<T>(byte[] bytes);
    private static extern void ToBytes<T>(T value, byte[] bytes);

    // Negative where the size depends on the private fields of one of .NET's structs.
    public static extern int SizeOf<T>() where T : allows ref struct;

    public static int PlainSizeOf<T>() => IsPlainData<T>()
        ? SizeOf<T>()
        : throw new NotSupportedException("varsharp does not know the bytes of " + typeof(T) + ".");

    public static byte[] BytesOf<T>(T value)
    {
        var bytes = new byte[PlainSizeOf<T>()];
        ToBytes(value, bytes);
        return bytes;
    }

    public static void Require<T>(object holder, int index)
    {
        if (!Has<T>(holder, index)) throw Unreachable();
    }

    public static Exception Unreachable() => new NotSupportedException(
        "varsharp cannot reach this memory: a ref moves only within an array of a simple or reference type, an inline "
        + "array, or fields of one type.");
}
