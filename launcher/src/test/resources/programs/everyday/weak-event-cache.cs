using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;

class Image
{
    public static int Finalized;
    public string Name;
    ~Image() { Finalized++; }
}

class Program
{
    static readonly Dictionary<string, WeakReference<Image>> cache = new Dictionary<string, WeakReference<Image>>();
    static Image pinned;
    static event Action Redraw = delegate { };

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Load(string name)
    {
        var image = new Image { Name = name };
        cache[name] = new WeakReference<Image>(image);
        if (name == "logo") pinned = image;
        if (name == "icon") Redraw += () => Console.WriteLine("draw " + image.Name);
    }

    static void Main()
    {
        Load("logo");
        Load("photo");
        Load("icon");
        GC.Collect();
        GC.WaitForPendingFinalizers();
        foreach (var entry in cache) Console.WriteLine(entry.Key + " " + entry.Value.TryGetTarget(out _));
        Redraw();
        Console.WriteLine(Image.Finalized);
        GC.KeepAlive(pinned);
    }
}
