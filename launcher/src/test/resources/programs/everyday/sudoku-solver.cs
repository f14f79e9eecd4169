using System;

public class Sudoku
{
    const string Puzzle = "200080300060070084030500209000105408000000000402706000301007040720040060004010003";
    static readonly int[] rows = new int[9], cols = new int[9], boxes = new int[9];
    static readonly char[][] board = new char[9][];
    static long calls;

    static void Toggle(int r, int c, int bit)
    {
        rows[r] ^= bit; cols[c] ^= bit; boxes[r / 3 * 3 + c / 3] ^= bit;
    }

    static bool Solve(int at)
    {
        calls++;
        if (at == 81) return true;
        int r = Math.DivRem(at, 9, out int c);
        if (board[r][c] != '0') return Solve(at + 1);
        int free = ~(rows[r] | cols[c] | boxes[r / 3 * 3 + c / 3]) & 0x3FE;
        for (char d = '1'; d <= '9'; ++d)
        {
            int bit = 1 << (d - '0');
            if ((free & bit) == 0) continue;
            board[r][c] = d;
            Toggle(r, c, bit);
            if (Solve(at + 1)) return true;
            Toggle(r, c, bit);
        }
        board[r][c] = '0';
        return false;
    }

    public static int Main()
    {
        for (int r = 0; r < 9; r++)
        {
            board[r] = Puzzle.Substring(r * 9, 9).ToCharArray();
            for (int c = 0; c < 9; c++)
                if (board[r][c] != '0') Toggle(r, c, 1 << (int)char.GetNumericValue(board[r][c]));
        }
        Console.WriteLine(Convert.ToString(rows[0], 2).PadLeft(10, '0'));
        if (!Solve(0)) return 1;
        foreach (char[] row in board) Console.WriteLine(row);
        Console.WriteLine("{0:N0} calls", calls);
        return 0;
    }
}
