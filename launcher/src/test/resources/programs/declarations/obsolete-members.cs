// Using something obsolete is a warning or an error, except from code that is obsolete itself.
[Obsolete("gone", true)] class Gone { public static Gone Make() => new Gone(); }
[Obsolete("old")] class Old { }
enum Mode { [Obsolete("use Fast", error: true)] Quick, Fast }
class Api
{
    [Obsolete("no", true)] public Api(int x) { }
    public Api() { }
    [Obsolete] public void Bare() { }
    [Obsolete("soon")] public void Soon() { }
    [Obsolete("use " + nameof(Soon), true)] public virtual void Never() { }
    public void Never(int x) { }
    [Obsolete("no", true)] public int Field;
    [Obsolete("no", true)] public int Property { get; set; }
    [Obsolete("no", true)] public int this[int i] => i;
    [Obsolete("no", true)] public static Api operator +(Api a, Api b) => a;
    [Obsolete] public Gone Inside() { Never(); return new Gone(); }
}
class User
{
    Gone kept;
    void Use(Api api, Old old)
    {
        api.Bare();
        api.Soon();
        api.Never();
        api.Never(1);
        api.Field = api.Property + api[0];
        api = new Api(1) + new Api { Property = 1 };
        Action later = api.Never;
        Action lambda = () => api.Never();
        var made = Gone.Make();
        Console.WriteLine(Mode.Quick + nameof(api.Never) + nameof(api.Field) + typeof(List<Gone>));
    }
}
