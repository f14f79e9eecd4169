namespace System;

public sealed class Version : IComparable, IComparable<Version>, IEquatable<Version>
{
    private readonly int[] parts;

    public Version() : this(0, 0) { }
    public Version(int major, int minor) : this(new[] { major, minor }) { }
    public Version(int major, int minor, int build) : this(new[] { major, minor, build }) { }
    public Version(int major, int minor, int build, int revision) : this(new[] { major, minor, build, revision }) { }
    public Version(string version) : this(Parts(version)) { }

    private Version(int[] parts)
    {
        string[] names = { "major", "minor", "build", "revision" };
        for (int i = 0; i < parts.Length; i++) Require.NotNegative(parts[i], names[i]);
        this.parts = parts;
    }

    private static int[] Parts(string input)
    {
        Require.NotNull(input, "input");
        string[] texts = input.Split('.');
        if (texts.Length is < 2 or > 4)
        {
            throw new ArgumentException("Version string portion was too short or too long.", "input");
        }
        int[] parts = Array.ConvertAll(texts, int.Parse);
        Require.NotNegative(Math.Min(parts[0], parts[1]), "input");
        return parts;
    }

    public static Version Parse(string input) => new Version(input);

    public static bool TryParse(string input, out Version result)
    {
        string[] parts = (input ?? "").Split('.');
        bool valid = parts.Length is >= 2 and <= 4 && parts.All(part => int.TryParse(part, out int n) && n >= 0);
        result = valid ? new Version(input) : null;
        return valid;
    }

    public int Major => parts[0];
    public int Minor => parts[1];
    public int Build => parts.Length > 2 ? parts[2] : -1;
    public int Revision => parts.Length > 3 ? parts[3] : -1;
    private (int, int, int, int) Key => (Major, Minor, Build, Revision);

    public int CompareTo(Version value) => value is null ? 1 : Key.CompareTo(value.Key);
    public int CompareTo(object version) => version == null ? 1 : CompareTo(Require.OfType<Version>(version));
    public bool Equals(Version obj) => CompareTo(obj) == 0;
    public override bool Equals(object obj) => Equals(obj as Version);
    public override int GetHashCode() =>
        (Major & 0xF) << 28 | (Minor & 0xFF) << 20 | (Build & 0xFF) << 12 | Revision & 0xFFF;
    public override string ToString() => string.Join(".", parts);

    public string ToString(int fieldCount) => (uint)fieldCount <= (uint)parts.Length
        ? string.Join(".", parts[..fieldCount])
        : throw new ArgumentException("Argument must be between 0 and " + parts.Length + ".", "fieldCount");

    public static bool operator ==(Version v1, Version v2) => Equals(v1, v2);
    public static bool operator !=(Version v1, Version v2) => !Equals(v1, v2);
    public static bool operator <(Version v1, Version v2) => Comparer<Version>.Default.Compare(v1, v2) < 0;
    public static bool operator >(Version v1, Version v2) => v2 < v1;
    public static bool operator <=(Version v1, Version v2) => !(v2 < v1);
    public static bool operator >=(Version v1, Version v2) => !(v1 < v2);
}
