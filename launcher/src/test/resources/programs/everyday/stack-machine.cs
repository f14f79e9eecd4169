using System;
using System.Collections.Generic;
using Table = System.Collections.Generic.Dictionary<string, System.Func<int, int, int>>;

partial class Machine
{
    readonly Stack<int> stack = new Stack<int>();
    static readonly Table operators = new Table(StringComparer.OrdinalIgnoreCase)
    {
        ["add"] = (a, b) => a + b,
        ["mul"] = delegate (int a, int b) { return checked(a * b); },
        ["max"] = Math.Max,
    };

    partial void Traced(string word);

    public int Run(string program)
    {
        string[] words = program.Split(' ');
        int pc = 0;
    next:
        if (pc == words.Length) goto end;
        string word = words[pc++];
        Traced(word);
        try
        {
            if (int.TryParse(word, out var number)) stack.Push(number);
            else if (word == "dup") stack.Push(stack.Peek());
            else stack.Push(operators[word](stack.Pop(), stack.Pop()));
        }
        catch (Exception e) when (e is InvalidOperationException || e is OverflowException)
        {
            throw new ApplicationException($"word {pc} ('{word}') failed", e);
        }
        goto next;
    end:
        return stack.Pop();
    }
}

partial class Machine
{
    partial void Traced(string word) { Console.Write("{0}{{{1}}} ", word, string.Join(",", stack)); }

    static void Main()
    {
        foreach (string program in new[] { "2 3 ADD dup mul -1 max", "1 add", "65536 dup mul" })
        {
            try { Console.WriteLine("= " + new Machine().Run(program)); }
            catch (ApplicationException e) { Console.WriteLine(e.Message + ": " + e.InnerException.Message + " " + e.GetBaseException().GetType().FullName); }
        }
        new Machine().Run("nop");
    }
}
