using System;
using System.Collections;
using System.Text;

namespace Compilers
{
    public enum TokenType { Number, Operator, LeftParen, RightParen }

    public struct Token
    {
        public TokenType Type;
        public object Value;
        public Token(TokenType type, object value) { Type = type; Value = value; }
    }

    public sealed class Converter
    {
        private Converter() { }
        private static int Rank(object op) { return "+-*/".IndexOf((char)op) / 2; }

        public static ArrayList Scan(string text)
        {
            ArrayList tokens = new ArrayList();
            CharEnumerator chars = text.GetEnumerator();
            while (chars.MoveNext())
            {
                char c = chars.Current;
                if (Char.IsWhiteSpace(c)) continue;
                if (Char.IsNumber(c)) tokens.Add(new Token(TokenType.Number, Double.Parse(c.ToString())));
                else tokens.Add(new Token(c == '(' ? TokenType.LeftParen : c == ')' ? TokenType.RightParen : TokenType.Operator, c));
            }
            return tokens;
        }

        public static void Main()
        {
            Stack operators = new Stack();
            Queue output = new Queue();
            foreach (Token t in Scan("(3 + 4 * 2 / (1 - 6) - 7)"))
            {
                switch (t.Type)
                {
                    case TokenType.Number: output.Enqueue(t.Value); break;
                    case TokenType.LeftParen: operators.Push(t.Value); break;
                    default:
                        while (!operators.Peek().Equals('(') && (t.Type == TokenType.RightParen || Rank(operators.Peek()) >= Rank(t.Value))) output.Enqueue(operators.Pop());
                        if (t.Type == TokenType.Operator) operators.Push(t.Value); else operators.Pop();
                        break;
                }
            }
            StringBuilder postfix = new StringBuilder();
            foreach (object item in output)
            {
                postfix.Append(item).Append(" ");
                if (item is double) { operators.Push(item); continue; }
                double b = (double)operators.Pop(), a = Convert.ToDouble(operators.Pop());
                operators.Push((char)item == '+' ? a + b : (char)item == '-' ? a - b : (char)item == '*' ? a * b : a / b);
            }
            Console.WriteLine("{0}= {1}", postfix, operators.Pop());
        }
    }
}
