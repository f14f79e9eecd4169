using System;
using System.Collections;
using System.Text;

namespace Legacy
{
    public delegate void StockChangedHandler(object sender, StockEventArgs e);

    public class StockEventArgs : EventArgs
    {
        private string _item;
        public StockEventArgs(string item) { _item = item; }
        public string Item { get { return _item; } }
    }

    // An item on a shelf.
    [Serializable]
    public class Item : IComparable, ICloneable
    {
        #region Fields
        public string Name;
        public int Quantity;
        #endregion

        public Item(string name, int quantity) { this.Name = name; this.Quantity = quantity; }
        public int CompareTo(object obj) { return Quantity.CompareTo(((Item)obj).Quantity); }
        public object Clone() { return this.MemberwiseClone(); }
    }

    public class Shelf : IEnumerable
    {
        private ArrayList items = new ArrayList();
        private Hashtable index = new Hashtable();
        public event StockChangedHandler Changed;

        public Item this[string name] { get { return index[name] as Item; } }

        public void Add(Item item)
        {
            items.Add(item);
            index.Add(item.Name, item);
            items.Sort();
            if (Changed != null) Changed(this, new StockEventArgs(item.Name));
        }

        public IEnumerator GetEnumerator() { return items.GetEnumerator(); }
    }

    class MainClass
    {
        static void OnChanged(object sender, StockEventArgs e) { Console.WriteLine("{0} added to {1}", e.Item, sender); }

        [STAThread]
        public static void Main(string[] args)
        {
            Shelf shelf = new Shelf();
            shelf.Changed += new StockChangedHandler(OnChanged);
            shelf.Add(new Item("bolt", 40));
            shelf.Changed -= new StockChangedHandler(OnChanged);
            shelf.Changed += delegate { Console.WriteLine("changed"); };
            shelf.Add(new Item("nut", 12));
            Item copy = (Item)shelf["nut"].Clone();
            copy.Quantity++;
            StringBuilder sb = new StringBuilder();
            foreach (Item item in shelf) sb.AppendFormat("{0}={1};", item.Name, item.Quantity);
            sb.Length--;
            Console.WriteLine(sb.ToString());
            Console.WriteLine(shelf["washer"] == null);
            SortedList sorted = new SortedList();
            sorted["b"] = 2;
            sorted["a"] = 1;
            foreach (DictionaryEntry entry in sorted) Console.WriteLine(entry.Key + " " + entry.Value);
            Stack stack = new Stack();
            stack.Push(1);
            stack.Push("two");
            try { int n = (int)stack.Pop(); }
            catch (InvalidCastException ex) { Console.WriteLine(ex.Message); }
        }
    }
}
