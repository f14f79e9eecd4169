// C# 2 declarations: custom events, indexers, nested enumerators, operators and explicit implementations.
using System;
using System.Collections;
using System.Data;
using System.Text;
using System.Xml.Linq;
using static System.Net.Mime.MediaTypeNames;

namespace Company.Shop
{
    public delegate void ChangedHandler(object sender, ChangedArgs e);

    public class ChangedArgs : EventArgs
    {
        private readonly string what;
        public ChangedArgs(string what) { this.what = what; }
        public string What { get { return what; } }
    }

    public interface IWatched { event ChangedHandler Changed; }

    public class Shelf : CollectionLike, IWatched, ICloneable
    {
        private ChangedHandler changed;
        event ChangedHandler IWatched.Changed { add { changed += value; } remove { changed -= value; } }
        [System.Runtime.CompilerServices.IndexerName("Slot")]
        public Money this[int index] { get { return (Money)Items[index]; } }
        protected internal override void OnAdd(object item) { if (changed != null) changed(this, new ChangedArgs(item.ToString())); }
        object ICloneable.Clone() { return MemberwiseClone(); }
    }

    public abstract class CollectionLike : IEnumerable
    {
        protected readonly ArrayList Items = new ArrayList();
        public void Add(Money item) { Items.Add(item); OnAdd(item); }
        protected internal abstract void OnAdd(object item);
        public IEnumerator GetEnumerator() { return new Walker(this); }

        private sealed class Walker : IEnumerator
        {
            private CollectionLike owner;
            private int at = -1;
            internal Walker(CollectionLike owner) { this.owner = owner; }
            bool IEnumerator.MoveNext() { return ++at < owner.Items.Count; }
            void IEnumerator.Reset() { at = -1; }
            object IEnumerator.Current { get { return owner.Items[at]; } }
        }
    }

    [Serializable]
    public struct Money : IFormattable, IComparable
    {
        public static readonly Money Zero = new Money(0);
        private int cents;
        public Money(int cents) : this() { this.cents = cents; }
        public static implicit operator Money(int cents) { return new Money(cents); }
        public static explicit operator double(Money m) { return m.cents / 100.0; }
        public static Money operator ++(Money m) { return m.cents + 1; }
        public static bool operator true(Money m) { return m.cents != 0; }
        public static bool operator false(Money m) { return m.cents == 0; }
        public static Money operator &(Money a, Money b) { return b; }
        int IComparable.CompareTo(object other) { return cents - ((Money)other).cents; }
        public string ToString(string format, IFormatProvider provider) { return format + cents; }
        public override string ToString() { return cents + "c"; }
    }

    [Serializable]
    public class EmptyShelfException : ApplicationException
    {
        public EmptyShelfException() : base("empty") { }
        protected EmptyShelfException(System.Runtime.Serialization.SerializationInfo info,
            System.Runtime.Serialization.StreamingContext context) : base(info, context) { }
    }
}

namespace Company.App
{
    using Shop;

    class Console2 { }

    class Program
    {
        [STAThread]
        public static int Main(string[] args)
        {
            Shelf shelf = new Shelf();
            ((IWatched)shelf).Changed += new ChangedHandler(delegate(object s, ChangedArgs e) { Console.WriteLine("added " + e.What); });
            shelf.Add(250);
            shelf.Add(Money.Zero);
            foreach (Money m in (Shelf)((ICloneable)shelf).Clone()) Console.WriteLine("{0:$} {1} {2}", m, (double)m, m && shelf[0] ? "yes" : "no");
            Money[] all = { 3, 1, 2 };
            Array.Sort(all);
            all[0]++;
            Console.WriteLine(all[0].ToString() + " " + new EmptyShelfException().Message + " " + shelf.GetEnumerator());
            return 3;
        }
    }
}
