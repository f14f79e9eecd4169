using System;
using System.Collections.Generic;
using System.IO;
using System.Text;

class Tape
{
    static string Run(string code)
    {
        var jumps = new int[code.Length];
        var open = new Stack<int>();
        for (int i = 0; i < code.Length; i++)
        {
            if (code[i] == '[') open.Push(i);
            if (code[i] == ']') jumps[jumps[i] = open.Pop()] = i;
        }
        var cells = new byte[256];
        var output = new List<byte>();
        byte at = 0;
        for (int pc = 0; pc < code.Length; pc++)
        {
            switch (code[pc])
            {
                case '>': at++; break;
                case '<': at--; break;
                case '+': cells[at]++; break;
                case '-': --cells[at]; break;
                case '.': output.Add(cells[at]); break;
                case '[' when cells[at] == 0:
                case ']' when cells[at] != 0: pc = jumps[pc]; break;
            }
        }
        return Encoding.UTF8.GetString(output.ToArray());
    }

    static void Main()
    {
        string word = Run("<-[>+<---]>-.+++++++++++++.+++++.<++++++++[>++<-]>-.");
        Console.WriteLine(word);
        byte[] secret = Encoding.Unicode.GetBytes(word);
        for (int i = 0; i < secret.Length; i++) secret[i] ^= (byte)(0x5A + i);
        Console.WriteLine(string.Join(":", Array.ConvertAll(secret, b => b.ToString("x2"))));
        Console.WriteLine(BitConverter.ToInt32(secret, 2) + " " + BitConverter.IsLittleEndian + " " + BitConverter.DoubleToInt64Bits(-2.5).ToString("X"));
        Console.WriteLine(int.Parse("7F", System.Globalization.NumberStyles.HexNumber) + " " + Convert.ToString(-5, 2).Length + " " + Convert.ToString(493, 8));
        var copy = new byte[4];
        Buffer.BlockCopy(secret, 1, copy, 0, 4);
        Console.WriteLine(Convert.FromBase64String(Convert.ToBase64String(copy))[3]);
    }
}
