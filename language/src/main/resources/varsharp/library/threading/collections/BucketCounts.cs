namespace System.Collections.Concurrent
{
    // The length of a dictionary's table decides the order of its keys, so the small ones are .NET's.
    internal static class BucketCounts
    {
        private static readonly int[] Small = { 3, 7, 11, 17, 23, 29, 37, 47, 59, 71, 89, 107, 131, 163, 197, 239 };

        internal static int AtLeast(int least)
        {
            for (int i = 0; i < Small.Length; i++)
            {
                if (Small[i] >= least) return Small[i];
            }
            int length = least | 1;
            while (length % 3 == 0 || length % 5 == 0 || length % 7 == 0) length += 2;
            return length;
        }
    }
}
