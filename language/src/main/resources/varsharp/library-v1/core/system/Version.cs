namespace System;

public sealed class Version : IComparable, IComparable<Version>, IEquatable<Version>
{
    private readonly int[] parts;

    public Version(int major, int minor) : this(new[] { major, minor }) { }
    public Version(int major, int minor, int build) : this(new[] { major, minor, build }) { }
    public Version(int major, int minor, int build, int revision) : this(new[] { major, minor, build, revision }) { }
    public Version(string version) : this(Array.ConvertAll(version.Split('.'), int.Parse)) { }

    private Version(int[] parts)
    {
        if (parts.Length < 2 || parts.Length > 4)
        {
            throw new ArgumentException("Version string portion was too short or too long.", "input");
        }
        this.parts = parts;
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
    public override int GetHashCode() => Key.GetHashCode();
    public override string ToString() => string.Join(".", parts);

    public static bool operator ==(Version v1, Version v2) => Equals(v1, v2);
    public static bool operator !=(Version v1, Version v2) => !Equals(v1, v2);
    public static bool operator <(Version v1, Version v2) => Comparer<Version>.Default.Compare(v1, v2) < 0;
    public static bool operator >(Version v1, Version v2) => v2 < v1;
    public static bool operator <=(Version v1, Version v2) => !(v2 < v1);
    public static bool operator >=(Version v1, Version v2) => !(v1 < v2);
}
