using System;
using System.Collections;
using System.Collections.Generic;

class WaitFor
{
    public int Frames;
    public WaitFor(int frames) { Frames = frames; }
}

class Engine
{
    static int frame;

    static IEnumerator Blink(string name, int times)
    {
        try
        {
            while (times-- > 0)
            {
                Console.WriteLine("[" + frame + "] " + name);
                yield return new WaitFor(2);
            }
        }
        finally { Console.WriteLine(name + " over"); }
    }

    static IEnumerator Scene()
    {
        yield return null;
        yield return Blink("inner", 2);
        switch (frame % 2)
        {
            case 0: yield return new WaitFor(1); goto default;
            default: Console.WriteLine("scene ends at " + frame); yield break;
        }
    }

    static void Main()
    {
        List<Stack<IEnumerator>> running = new List<Stack<IEnumerator>>();
        running.Add(new Stack<IEnumerator>(new IEnumerator[] { Scene() }));
        running.Add(new Stack<IEnumerator>(new IEnumerator[] { Blink("endless", 99) }));
        for (; running.TrueForAll(delegate(Stack<IEnumerator> s) { return s.Count > 0; }); frame++)
        {
            foreach (Stack<IEnumerator> stack in running)
            {
                IEnumerator top = stack.Peek();
                WaitFor wait = top.Current as WaitFor;
                if (wait != null && --wait.Frames > 0) continue;
                if (!top.MoveNext()) stack.Pop();
                else if (top.Current is IEnumerator) stack.Push((IEnumerator)top.Current);
            }
        }
        ((IDisposable)running[1].Peek()).Dispose();
        try { Scene().Reset(); } catch (NotSupportedException e) { Console.WriteLine(e.Message); }
    }
}
