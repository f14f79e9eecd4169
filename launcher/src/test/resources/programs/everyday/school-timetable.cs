using System;
using System.Collections;
using System.Collections.ObjectModel;

public class Lesson
{
    public string Code;
    public TimeSpan Start;
    public override string ToString() { return String.Concat(Code, "@", Start.Hours, ":", Start.Minutes.ToString("00")); }
}

public class Lessons : KeyedCollection<string, Lesson>
{
    protected override string GetKeyForItem(Lesson item) { return item.Code; }
}

public class Names : CollectionBase
{
    public void Add(string name) { List.Add(name); }
    public string this[int index] { get { return (string)List[index]; } }
}

public class School
{
    public static void Main()
    {
        Lessons lessons = new Lessons();
        Lesson maths = new Lesson();
        maths.Code = "MA";
        maths.Start = TimeSpan.FromMinutes(545);
        lessons.Add(maths);
        Console.WriteLine(lessons["MA"] + " " + lessons.Contains("PE") + " " + lessons[0].Start);
        Names names = new Names();
        names.Add("Ruth");
        foreach (string name in names) Console.WriteLine(name + names.Count);
        ArrayList marks = new ArrayList(new int[] { 7, 3, 9 });
        marks.Insert(1, 5);
        marks.Sort();
        int[] plain = (int[])marks.ToArray(typeof(int));
        Array rooms = Array.CreateInstance(typeof(string), 2);
        rooms.SetValue("Lab", 1);
        Queue waiting = new Queue(plain);
        Console.WriteLine("{0} {1} {2} {3}", marks.BinarySearch(7), waiting.Dequeue(), rooms.GetValue(1), rooms.GetLowerBound(0));
        Hashtable seats = new Hashtable();
        for (int i = 1; i <= 5; i++) seats[i * 3] = (char)('A' + i);
        IDictionaryEnumerator e = seats.GetEnumerator();
        while (e.MoveNext()) Console.Write("{0}{1} ", e.Value, e.Key);
        ObservableCollection<string> board = new ObservableCollection<string>();
        board.CollectionChanged += delegate(object sender, System.Collections.Specialized.NotifyCollectionChangedEventArgs a) { Console.WriteLine(a.Action + " " + a.NewStartingIndex); };
        board.Add("exam");
        board.Clear();
    }
}
