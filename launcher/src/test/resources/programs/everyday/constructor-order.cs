using System;

class Base
{
    protected static string log = Note("Base static field");
    protected int size = Note("Base field").Length;
    static Base() { Note("Base static constructor"); }
    public Base() : this(1) { Note("Base()"); }
    public Base(int n) { Note("Base(int) sees " + Describe()); }
    public virtual string Describe() { return "base"; }
    public virtual string Greet(string who = "base default") { return "Base greets " + who; }
    public virtual void Pick(int n) { Note("Base.Pick(int)"); }
    public static string Note(string text) { Console.WriteLine(text); return text; }
}

class Derived : Base
{
    static int count = Note("Derived static field").Length;
    readonly string early = Note("Derived field"), late;
    static Derived() { Note("Derived static constructor"); }
    public Derived() { late = "late"; Note("Derived()"); }
    public override string Describe() { return early + "/" + (late ?? "null"); }
    public override string Greet(string who = "derived default") { return "Derived greets " + who; }
    public override void Pick(int n) { Note("Derived.Pick(int)"); }
    public void Pick(double d) { Note("Derived.Pick(double)"); }
}

class Hider : Derived
{
    public new virtual string Describe() { return "hider"; }
}

class Interview
{
    const int A = B * 2, B = 21;
    static int x = y + 1, y = x + 1;

    static void Main()
    {
        Hider h = new Hider();
        Base b = h;
        Base.Note(b.Describe() + " " + h.Describe());
        Base.Note(b.Greet() + "; " + h.Greet());
        b.Pick(1);
        h.Pick(1);
        Console.WriteLine(A + " " + x + " " + y);
        int? none = null;
        bool? maybe = null;
        Console.WriteLine($"{none < 1} {none >= 1} {none == null} {maybe & false} {maybe | true} [{maybe ^ true}] {(true ? 1 : 'a')} {(false ? 1 : 2.0f).GetType().Name}");
    }
}
