namespace System.Threading
{
    public static class Volatile
    {
        public static extern bool Read(ref bool location);
        public static extern byte Read(ref byte location);
        public static extern sbyte Read(ref sbyte location);
        public static extern short Read(ref short location);
        public static extern ushort Read(ref ushort location);
        public static extern int Read(ref int location);
        public static extern uint Read(ref uint location);
        public static extern long Read(ref long location);
        public static extern ulong Read(ref ulong location);
        public static extern float Read(ref float location);
        public static extern double Read(ref double location);
        public static extern T Read<T>(ref T location) where T : class;

        public static extern void Write(ref bool location, bool value);
        public static extern void Write(ref byte location, byte value);
        public static extern void Write(ref sbyte location, sbyte value);
        public static extern void Write(ref short location, short value);
        public static extern void Write(ref ushort location, ushort value);
        public static extern void Write(ref int location, int value);
        public static extern void Write(ref uint location, uint value);
        public static extern void Write(ref long location, long value);
        public static extern void Write(ref ulong location, ulong value);
        public static extern void Write(ref float location, float value);
        public static extern void Write(ref double location, double value);
        public static extern void Write<T>(ref T location, T value) where T : class;
    }
}
