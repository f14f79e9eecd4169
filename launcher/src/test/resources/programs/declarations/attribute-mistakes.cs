// An attribute must suit its target, appear once unless it says otherwise, and be given constant arguments.
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
class NoteAttribute : Attribute
{
    public NoteAttribute(string text) { }
    public int Level { get; set; }
    public int Fixed { get; }
    public Type Kind;
    public int[] Codes;
}
[AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
class TagAttribute : Attribute { public TagAttribute(params object[] tags) { } }
class PlainAttribute : Attribute { }
class SubNoteAttribute : NoteAttribute { public SubNoteAttribute() : base("") { } }
abstract class VagueAttribute : Attribute { }
[Flags] class NotAnEnum { }
[Serializable, Serializable] class Twice { }
[Note("a"), Note("b")] class NotedTwice { }
[Tag(1, "x", typeof(int)), Tag, Note(Name, Level = 1 + 2, Kind = typeof(Fine), Codes = new[] { 1, 2 })]
class Fine { const string Name = "n"; [return: Plain] [Plain] int M([Plain] int x) => x; [field: NonSerialized, Plain] [Plain] int P { get; set; } }
class Members
{
    static string text = "t";
    [Note("field")] public int Field;
    [SubNote] public int Property { get; set; }
    [Note] void Missing() { }
    [Plain(1)] void Extra() { }
    [Note(1)] void WrongType() { }
    [Note(text)] void NotConstant() { }
    [Note("a", Level = "high")] void WrongMember() { }
    [Note("a", Height = 1)] void NoMember() { }
    [Note("a", Fixed = 1)] void ReadOnlyMember() { }
    [Note("a", Level = 1, Level = 2)] void Repeated() { }
    [Vague] void Abstract() { }
    [ThreadStatic] static void NotAField() { }
    [ThreadStatic] static int Auto { get; set; }
    [Obsolete(1)] void BadObsolete() { }
    void Parameter([Note("p")] int x) { [Note(nameof(x))] void Local() { } Local(); }
}
