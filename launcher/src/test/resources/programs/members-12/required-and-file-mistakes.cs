// Required members cannot be dodged, and a file-local type has no other access.
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

Make<Base>();
static T Make<T>() where T : new() => new T();

class Base
{
    public virtual required int Size { get; set; }
    public required int Count;
    public Base() { }
    [SetsRequiredMembers] public Base(int size) { }
    public Base(long size) : this(1) { }
    file class Inner { }
    [ModuleInitializer] static void Hidden() { }
    [ModuleInitializer] internal static int Returns() => 0;
}

class Derived : Base
{
    public override int Size { get; set; }
    public new int Count;
}

public file class Open { }
