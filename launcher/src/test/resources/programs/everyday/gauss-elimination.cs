using System;

namespace NumericalMethods
{
    static class Gauss
    {
        static double[] Solve(double[,] a, out double determinant)
        {
            int n = a.GetLength(0);
            determinant = 1;
            for (int col = 0; col < n; col++)
            {
                int pivot = col;
                for (int r = col + 1; r < n; r++) if (Math.Abs(a[r, col]) > Math.Abs(a[pivot, col])) pivot = r;
                if (Math.Abs(a[pivot, col]) < 1e-12) throw new ArithmeticException("The matrix is singular.");
                for (int c = 0; c <= n && pivot != col; c++) (a[col, c], a[pivot, c]) = (a[pivot, c], a[col, c]);
                determinant *= pivot == col ? a[col, col] : -a[col, col];
                for (int r = 0; r < n; r++)
                    for (int c = n; c >= col && r != col; c--) a[r, c] -= a[col, c] * a[r, col] / a[col, col];
            }
            var x = new double[n];
            for (int i = 0; i < n; i++) x[i] = a[i, n] / a[i, i];
            return x;
        }

        static string Roots(double a, double b, double c)
        {
            double d = b * b - 4 * a * c;
            switch (Math.Sign(d))
            {
                case 1: return String.Format("{0:0.###} and {1:0.###}", (-b + Math.Sqrt(d)) / (2 * a), (-b - Math.Sqrt(d)) / (2 * a));
                case 0: return (-b / (2 * a)).ToString();
                default: return $"{-b / (2 * a)} ± {Math.Sqrt(-d) / (2 * a):G4}i";
            }
        }

        static void Main()
        {
            double[,] system = { { 2, 1, -1, 8 }, { -3, -1, 2, -11 }, { -2, 1, 2, -3 } };
            double det;
            Console.WriteLine(string.Join("; ", Solve((double[,])system.Clone(), out det)) + " det " + det + " " + system[0, 0]);
            Console.WriteLine(Roots(1, -3, 1) + " | " + Roots(1, 0, 0) + " | " + Roots(2, 2, 3));
            Solve(new double[2, 3], out det);
        }
    }
}
