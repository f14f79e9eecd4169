var root = new Folder("root", null);
var source = root.Add("source");
source.Add("main");
source.Add("test");
root.Add("docs");
Console.WriteLine(root.Count());

class Folder(string name, Folder parent)
{
    public string Name = name;
    public Folder Parent = parent;
    public List<Folder> Children = new();

    public Folder Add(string childName)
    {
        Children.Add(new Folder(childName, this));
        return Children[^1];
    }

    public int Count() => 1 + Children.Sum(child => child.Count());
}
