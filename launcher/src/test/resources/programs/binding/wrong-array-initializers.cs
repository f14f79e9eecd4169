// An array initializer must match its rank, size and element type.
class A
{
    void Mistakes(int i, int[] a)
    {
        a = new int[2] { 1, 2, 3 };
        a = new int[i] { 1 };
        a = new int[-1];
        a = new[] { 1, "a" };
        a = new int[] { 1, "a" };
        int[,] g = { { 1, 2 }, { 3 } };
        int[,] h = { 1, 2 };
        int[][] j = { { 1 } };
        int z = { 1 };
    }
}
