namespace System.Threading
{
    public static class Volatile
    {
        public static extern bool Read(ref readonly bool location);
        public static extern byte Read(ref readonly byte location);
        public static extern sbyte Read(ref readonly sbyte location);
        public static extern short Read(ref readonly short location);
        public static extern ushort Read(ref readonly ushort location);
        public static extern int Read(ref readonly int location);
        public static extern uint Read(ref readonly uint location);
        public static extern long Read(ref readonly long location);
        public static extern ulong Read(ref readonly ulong location);
        public static extern float Read(ref readonly float location);
        public static extern double Read(ref readonly double location);
        public static extern T Read<T>(ref readonly T location) where T : class;

        public static extern void Write(ref bool location, bool value);
        public static extern void Write(ref byte location, byte value);
        public static extern void Write(ref sbyte location, sbyte value);
        public static extern void Write(ref short location, short value);
        public static extern void Write(ref ushort location, ushort value);
        public static extern void Write(ref int location, int value);
        public static extern void Write(ref uint location, uint value);
        public static extern void Write(ref long location, long value);
        public static extern void Write(ref ulong location, ulong value);
        public static nint Read(ref readonly nint location) =>
            new(Read(in nint.Bits(ref Runtime.CompilerServices.Unsafe.AsRef(in location))));
        public static void Write(ref nint location, nint value) => Write(ref nint.Bits(ref location), value.value);
        public static nuint Read(ref readonly nuint location) =>
            new(Read(in nuint.Bits(ref Runtime.CompilerServices.Unsafe.AsRef(in location))));
        public static void Write(ref nuint location, nuint value) => Write(ref nuint.Bits(ref location), value.value);
        public static extern void Write(ref float location, float value);
        public static extern void Write(ref double location, double value);
        public static extern void Write<T>(ref T location, T value) where T : class;

        public static extern void ReadBarrier();
        public static extern void WriteBarrier();
    }
}
