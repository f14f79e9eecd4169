using System;
using System.Collections.Generic;

namespace FileTree.Model
{
    public interface IVisitor<out TResult>
    {
        TResult Visit(Document document);
        TResult Visit(Folder folder);
    }

    public abstract class Entry<TSelf> where TSelf : Entry<TSelf>
    {
        public static int Instances;
        protected Entry() { Instances++; }
        public string Name { get; private set; }
        public TSelf Named(string name) { Name = name; return (TSelf)this; }
    }

    public interface INode { T Accept<T>(IVisitor<T> visitor); }

    public class Document : Entry<Document>, INode
    {
        public long Size;
        public T Accept<T>(IVisitor<T> visitor) { return visitor.Visit(this); }
    }

    public class Folder : Entry<Folder>, INode
    {
        public readonly IList<INode> Children = new List<INode>();
        T INode.Accept<T>(IVisitor<T> visitor) { return visitor.Visit(this); }
    }
}

namespace FileTree
{
    using Model;

    class Sizer : IVisitor<long>
    {
        public long Visit(Document document) => document.Size;
        public long Visit(Folder folder) => folder.Children.Sum(child => child.Accept(this));
    }

    class Printer : IVisitor<string>
    {
        public string Visit(Document document) => $"{document.Name} ({document.Size / 1024.0:0.#} KB)";
        public string Visit(Folder folder) => folder.Name + string.Concat(folder.Children.Select(c => ("\n" + c.Accept<object>(this)).Replace("\n", "\n  ")));
    }

    static class Program
    {
        static void Main()
        {
            INode root = new Folder { Children = { new Document { Size = 1500 }.Named("a.txt"), new Folder { Children = { new Document { Size = 1L << 33 }.Named("b.iso") } }.Named("big") } }.Named("root");
            Console.WriteLine(root.Accept(new Printer()));
            Console.WriteLine("{0:#,#} bytes, {1} documents, {2} folders", root.Accept(new Sizer()), Document.Instances, Entry<Folder>.Instances);
        }
    }
}
