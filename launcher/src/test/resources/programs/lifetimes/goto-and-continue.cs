// Jumping back within a block keeps its locals; jumping out and in again makes new ones.
class Program
{
    static void Main()
    {
        int turns = 0;
    again:
        int same = turns;
        {
            int fresh = turns++;
            if (turns < 3) goto again;
        }
        for (int i = 0; i < 4; i++)
        {
            int body = i;
            if (i == 0) continue;
            { int deep = 0; if (i == 2) goto done; }
        }
    done:
        Console.WriteLine("done");
    }
}
