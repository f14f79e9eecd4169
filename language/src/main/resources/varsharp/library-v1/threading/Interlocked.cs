namespace System.Threading
{
    public static class Interlocked
    {
        public static int Increment(ref int location) => Add(ref location, 1);
        public static uint Increment(ref uint location) => Add(ref location, 1u);
        public static long Increment(ref long location) => Add(ref location, 1L);
        public static ulong Increment(ref ulong location) => Add(ref location, 1UL);

        public static int Decrement(ref int location) => Add(ref location, -1);
        public static uint Decrement(ref uint location) => Add(ref location, uint.MaxValue);
        public static long Decrement(ref long location) => Add(ref location, -1L);
        public static ulong Decrement(ref ulong location) => Add(ref location, ulong.MaxValue);

        public static long Read(ref long location) => Volatile.Read(ref location);
        public static ulong Read(ref ulong location) => Volatile.Read(ref location);

        public static extern int Add(ref int location1, int value);
        public static extern uint Add(ref uint location1, uint value);
        public static extern long Add(ref long location1, long value);
        public static extern ulong Add(ref ulong location1, ulong value);

        public static extern int And(ref int location1, int value);
        public static extern long And(ref long location1, long value);
        public static extern int Or(ref int location1, int value);
        public static extern long Or(ref long location1, long value);

        public static extern int Exchange(ref int location1, int value);
        public static extern uint Exchange(ref uint location1, uint value);
        public static extern long Exchange(ref long location1, long value);
        public static extern ulong Exchange(ref ulong location1, ulong value);
        public static extern float Exchange(ref float location1, float value);
        public static extern double Exchange(ref double location1, double value);
        public static extern object Exchange(ref object location1, object value);
        public static extern T Exchange<T>(ref T location1, T value) where T : class;

        public static extern int CompareExchange(ref int location1, int value, int comparand);
        public static extern uint CompareExchange(ref uint location1, uint value, uint comparand);
        public static extern long CompareExchange(ref long location1, long value, long comparand);
        public static extern ulong CompareExchange(ref ulong location1, ulong value, ulong comparand);
        public static extern float CompareExchange(ref float location1, float value, float comparand);
        public static extern double CompareExchange(ref double location1, double value, double comparand);
        public static extern object CompareExchange(ref object location1, object value, object comparand);
        public static extern T CompareExchange<T>(ref T location1, T value, T comparand) where T : class;

        public static extern void MemoryBarrier();
    }
}
