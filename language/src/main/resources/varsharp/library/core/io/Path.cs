namespace System.IO;

// Path's work on strings, by Linux's rules. Nothing here looks at a file.
public static class Path
{
    public static readonly char DirectorySeparatorChar = '/';
    public static readonly char AltDirectorySeparatorChar = '/';
    public static readonly char VolumeSeparatorChar = '/';
    public static readonly char PathSeparator = ':';

    public static char[] GetInvalidFileNameChars() => new[] { '\0', '/' };
    public static char[] GetInvalidPathChars() => new[] { '\0' };
    public static string GetTempPath() => "/tmp/";

    public static bool IsPathRooted(string path) => !string.IsNullOrEmpty(path) && path[0] == '/';
    public static bool IsPathFullyQualified(string path) => IsPathRooted(Given(path, "path"));
    public static bool EndsInDirectorySeparator(string path) => !string.IsNullOrEmpty(path) && path[^1] == '/';
    public static string GetPathRoot(string path) => string.IsNullOrEmpty(path) ? null : IsPathRooted(path) ? "/" : "";
    public static string GetFileName(string path) => path?.Substring(path.LastIndexOf('/') + 1);
    public static bool HasExtension(string path) => !string.IsNullOrEmpty(GetExtension(path));

    public static ReadOnlySpan<char> GetFileName(ReadOnlySpan<char> path) => path.Slice(path.LastIndexOf('/') + 1);
    public static ReadOnlySpan<char> GetExtension(ReadOnlySpan<char> path) => GetExtension(path.ToString());

    public static ReadOnlySpan<char> GetFileNameWithoutExtension(ReadOnlySpan<char> path) =>
        GetFileNameWithoutExtension(path.ToString());

    public static string TrimEndingDirectorySeparator(string path) =>
        EndsInDirectorySeparator(path) && path.Length > 1 ? path[..^1] : path;

    public static string GetExtension(string path) =>
        path == null ? null : Dot(path) >= path.Length - 1 ? "" : path.Substring(Dot(path));

    public static string GetFileNameWithoutExtension(string path) => ChangeExtension(GetFileName(path), null);

    public static string ChangeExtension(string path, string extension)
    {
        if (string.IsNullOrEmpty(path)) return path;
        return path[..Dot(path)] + (extension == null || extension.StartsWith('.') ? "" : ".") + extension;
    }

    public static string GetDirectoryName(string path)
    {
        if (string.IsNullOrEmpty(path) || path == "/") return null;
        string folder = path[..(path.LastIndexOf('/') + 1)];
        return GetPathRoot(path) + string.Join('/', folder.Split('/', StringSplitOptions.RemoveEmptyEntries));
    }

    public static string Combine(string path1, string path2) => Follow(Given(path1, "path1"), Given(path2, "path2"));

    public static string Combine(string path1, string path2, string path3) =>
        Follow(Combine(path1, path2), Given(path3, "path3"));

    public static string Combine(string path1, string path2, string path3, string path4) =>
        Follow(Combine(path1, path2, path3), Given(path4, "path4"));

    public static string Combine(params string[] paths)
    {
        string whole = "";
        foreach (string path in Given(paths, "paths")) whole = Follow(whole, Given(path, "paths"));
        return whole;
    }

    public static string Join(params string[] paths)
    {
        string whole = "";
        foreach (string path in Given(paths, "paths"))
        {
            bool separate = whole != "" && !string.IsNullOrEmpty(path) && whole[^1] != '/' && path[0] != '/';
            whole += separate ? "/" + path : path;
        }
        return whole;
    }

    public static string GetFullPath(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path, "path");
        return GetFullPath(path, Environment.CurrentDirectory);
    }

    public static string GetFullPath(string path, string basePath)
    {
        Require.NotNull(path, "path");
        if (!IsPathRooted(Given(basePath, "basePath")))
        {
            throw new ArgumentException("Basepath argument is not fully qualified.", "basePath");
        }
        string whole = Follow(basePath, path);
        List<string> steps = Steps(whole);
        return "/" + string.Join('/', steps) + (steps.Count > 0 && whole[^1] == '/' ? "/" : "");
    }

    public static string GetRelativePath(string relativeTo, string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(relativeTo, "relativeTo");
        List<string> from = Steps(GetFullPath(relativeTo)), to = Steps(GetFullPath(path));
        int shared = 0;
        while (shared < from.Count && shared < to.Count && from[shared] == to[shared]) shared++;
        bool descends = shared < to.Count;
        to.RemoveRange(0, shared);
        for (int i = shared; i < from.Count; i++) to.Insert(0, "..");
        return to.Count == 0 ? "." : string.Join('/', to) + (descends && path[^1] == '/' ? "/" : "");
    }

    public static string GetRandomFileName()
    {
        const string letters = "abcdefghijklmnopqrstuvwxyz012345";
        var name = new char[12];
        for (int i = 0; i < name.Length; i++) name[i] = i == 8 ? '.' : letters[Random.Shared.Next(letters.Length)];
        return new string(name);
    }

    private static string Follow(string start, string path) => IsPathRooted(path) ? path : Join(start, path);

    // The folders from the root down, with "." and ".." worked out.
    private static List<string> Steps(string path)
    {
        var steps = new List<string>();
        foreach (string step in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (step == ".." && steps.Count > 0) steps.RemoveAt(steps.Count - 1);
            else if (step != "." && step != "..") steps.Add(step);
        }
        return steps;
    }

    // Where the file name's last dot is, or else the end of the path.
    private static int Dot(string path)
    {
        int dot = path.LastIndexOf('.');
        return dot > path.LastIndexOf('/') ? dot : path.Length;
    }

    private static T Given<T>(T argument, string name) where T : class =>
        argument ?? throw new ArgumentNullException(name);
}
