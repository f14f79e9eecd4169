using System;

namespace TicTacToe
{
    class Program
    {
        static char[] board = { '1', '2', '3', '4', '5', '6', '7', '8', '9' };
        static readonly int[,] Lines = { { 0, 1, 2 }, { 3, 4, 5 }, { 6, 7, 8 }, { 0, 3, 6 }, { 1, 4, 7 }, { 2, 5, 8 }, { 0, 4, 8 }, { 2, 4, 6 } };

        static bool Won(char who)
        {
            for (int i = 0; i < Lines.Length / 3; i++)
                if (board[Lines[i, 0]] == who && board[Lines[i, 1]] == who && board[Lines[i, 2]] == who) return true;
            return false;
        }

        static int Negamax(char me, char other, int depth, out int move)
        {
            move = -1;
            if (Won(other)) return -10 + depth;
            int best = Int32.MinValue, ignored;
            for (int i = 0; i < 9 && depth < 4; i++)
            {
                if (!Char.IsDigit(board[i])) continue;
                char saved = board[i];
                board[i] = me;
                int score = -Negamax(other, me, depth + 1, out ignored);
                board[i] = saved;
                if (score > best) { best = score; move = i; }
            }
            return move < 0 ? 0 : best;
        }

        static void Main(string[] args)
        {
            Console.Title = "Tic-tac-toe";
            Console.OutputEncoding = System.Text.Encoding.UTF8;
            string line;
            while (!Won('O') && (line = Console.ReadLine()) != null)
            {
                int choice;
                if (!Int32.TryParse(line, out choice) || choice < 1 || choice > 9 || Char.IsLetter(board[choice - 1]))
                {
                    Console.WriteLine("Try again.");
                    continue;
                }
                board[choice - 1] = 'X';
                Negamax('O', 'X', 0, out choice);
                if (choice >= 0) board[choice] = 'O';
                System.Threading.Thread.Sleep(1);
                Console.WriteLine("{0}/{1}/{2}", new String(board, 0, 3), new String(board, 3, 3), new String(board, 6, 3));
            }
            Console.WriteLine(Won('O') ? "I win!" : "No winner");
        }
    }
}
