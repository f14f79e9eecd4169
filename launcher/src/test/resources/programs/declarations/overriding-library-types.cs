// Classes that derive from the library's and implement its larger interfaces.
using System.Collections;
using System.Collections.ObjectModel;
using System.Text;

var log = new Logged { "a", "b" };
log.RemoveAt(0);
Console.WriteLine(new[] { "bb", "a" }.OrderBy(s => s, new ByLength()).First());
var upper = new Upper();
upper.WriteLine("abc{0}", 1);
Console.Write(upper.Text);
Console.WriteLine(new Loaded().Next(5) + " " + new HashSet<string>(new Caseless()) { "a", "A" }.Count);
IList<int> squares = new Squares();
Console.WriteLine(string.Join(",", squares) + " " + squares.ToList().Count + " " + squares.Last());
Console.WriteLine(new Counts { ["x"] = 1 }.Bump("x") + " " + new Detailed().Message);

class Logged : Collection<string>
{
    protected override void InsertItem(int index, string item) { Console.WriteLine("+" + item); base.InsertItem(index, item); }
    protected override void RemoveItem(int index) { Console.WriteLine("-" + Items[index]); base.RemoveItem(index); }
}
class ByLength : Comparer<string> { public override int Compare(string x, string y) => x.Length - y.Length; }
class Caseless : EqualityComparer<string>
{
    public override bool Equals(string x, string y) => x.ToLower() == y.ToLower();
    public override int GetHashCode(string obj) => obj.Length;
}
class Upper : TextWriter
{
    public StringBuilder Text = new();
    public override Encoding Encoding => Encoding.UTF8;
    public override void Write(char value) => Text.Append(char.ToUpper(value));
}
class Loaded : Random { public override int Next(int maxValue) => maxValue - 1; }
class Counts : Dictionary<string, int> { public int Bump(string key) => ++this[key]; }
class Detailed : ArgumentException { public override string Message => "detailed"; }
class Squares : IList<int>
{
    public int this[int index] { get => index * index; set => throw new NotSupportedException(); }
    public int Count => 3;
    public bool IsReadOnly => true;
    void ICollection<int>.Add(int item) { }
    void ICollection<int>.Clear() { }
    public bool Contains(int item) => false;
    public void CopyTo(int[] array, int arrayIndex) { for (int i = 0; i < Count; i++) array[arrayIndex + i] = this[i]; }
    public IEnumerator<int> GetEnumerator() { for (int i = 0; i < Count; i++) yield return this[i]; }
    public int IndexOf(int item) => -1;
    void IList<int>.Insert(int index, int item) { }
    bool ICollection<int>.Remove(int item) => false;
    void IList<int>.RemoveAt(int index) { }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
