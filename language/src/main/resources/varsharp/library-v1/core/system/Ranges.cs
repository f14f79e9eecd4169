namespace System;

[Written("{encoded:index}")]
public readonly struct Index : IEquatable<Index>
{
    // An index from the end is stored as its complement.
    private readonly int encoded;

    public Index(int value, bool fromEnd = false)
    {
        Require.NonNegative(value, "value");
        encoded = fromEnd ? ~value : value;
    }

    public static Index Start => new Index(0);
    public static Index End => new Index(0, true);
    public static Index FromStart(int value) => new Index(value);
    public static Index FromEnd(int value) => new Index(value, true);
    public static implicit operator Index(int value) => new Index(value);

    public bool IsFromEnd => encoded < 0;
    public int Value => IsFromEnd ? ~encoded : encoded;
    public int GetOffset(int length) => IsFromEnd ? length - Value : encoded;

    public bool Equals(Index other) => encoded == other.encoded;
    public override bool Equals(object value) => value is Index && Equals((Index)value);
    public override int GetHashCode() => encoded;
    public override string ToString() => (IsFromEnd ? "^" : "") + Value;
}

[Written("{Start}..{End}")]
public readonly struct Range : IEquatable<Range>
{
    public Range(Index start, Index end)
    {
        Start = start;
        End = end;
    }

    public static Range All => new Range(Index.Start, Index.End);
    public static Range StartAt(Index start) => new Range(start, Index.End);
    public static Range EndAt(Index end) => new Range(Index.Start, end);

    public Index Start { get; }
    public Index End { get; }

    public (int Offset, int Length) GetOffsetAndLength(int length)
    {
        int start = Start.GetOffset(length);
        int end = End.GetOffset(length);
        if ((uint)end > (uint)length || (uint)start > (uint)end) throw new ArgumentOutOfRangeException("length");
        return new ValueTuple<int, int>(start, end - start);
    }

    public bool Equals(Range other) => Start.Equals(other.Start) && End.Equals(other.End);
    public override bool Equals(object value) => value is Range && Equals((Range)value);
    public override int GetHashCode() => HashCode.Combine(Start, End);
    public override string ToString() => Start + ".." + End;
}
