using System;
using System.Collections.Generic;

interface ICommand { void Do(); void Undo(); }

class Command : ICommand
{
    readonly Action apply, revert;
    public Command(Action apply, Action revert) { this.apply = apply; this.revert = revert; }
    public void Do() { apply(); }
    public void Undo() { revert(); }
}

class Editor
{
    readonly Stack<ICommand> done = new Stack<ICommand>(), undone = new Stack<ICommand>();
    public List<string> Lines { get; } = new List<string>();

    Editor Run(ICommand command) { command.Do(); done.Push(command); undone.Clear(); return this; }
    public Editor Insert(int at, params string[] lines) => Run(new Command(() => Lines.InsertRange(at, lines), () => Lines.RemoveRange(at, lines.Length)));

    public Editor Delete(string line)
    {
        int at = Lines.IndexOf(line);
        return Run(new Command(() => Lines.RemoveAt(at), () => Lines.Insert(at, line)));
    }

    public Editor Undo() { if (done.TryPop(out var c)) { c.Undo(); undone.Push(c); } return this; }
    public Editor Redo() { undone.Peek().Do(); done.Push(undone.Pop()); return this; }
    public Editor Print() { Console.WriteLine("[{0}] {1}/{2}", string.Join("|", Lines.ToArray()), Lines.Count, Lines.Capacity); return this; }

    static void Main()
    {
        Editor editor = new Editor().Insert(0, "a", "b", "c").Insert(1, "x", "y").Print().Delete("b").Print().Undo().Undo().Print().Redo().Print();
        foreach (Action slip in new Action[] { () => editor.Delete("q"), () => editor.Redo().Redo(), () => editor.Lines.ForEach(l => editor.Lines.Remove(l)), () => new Queue<int>().Dequeue(), () => new List<int>().Max(), () => Console.Write(((int?)null).Value) })
        {
            try { slip(); }
            catch (SystemException e) { Console.WriteLine(e.GetType() + ": " + e.Message); }
        }
    }
}
