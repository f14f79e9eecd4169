using System.Runtime.CompilerServices;

namespace System.Collections
{
    public sealed class Comparer : IComparer
    {
        public static readonly Comparer Default = new Comparer();
        public static readonly Comparer DefaultInvariant = Default;

        private Comparer() { }

        public int Compare(object a, object b) => Objects(a, b);

        internal static int Objects(object a, object b)
        {
            if (a == b) return 0;
            if (a == null) return -1;
            if (b == null) return 1;
            if (a is IComparable) return ((IComparable)a).CompareTo(b);
            if (b is IComparable) return -((IComparable)b).CompareTo(a);
            throw new ArgumentException("At least one object must implement IComparable.");
        }
    }

    public class CaseInsensitiveComparer : IComparer
    {
        public static CaseInsensitiveComparer Default => new CaseInsensitiveComparer();

        public int Compare(object a, object b) => StringComparer.OrdinalIgnoreCase.Compare(a, b);
    }

    public static class StructuralComparisons
    {
        public static IEqualityComparer StructuralEqualityComparer { get; } = Generic.EqualityComparer<object>.Create(
            (x, y) =>
                x is IStructuralEquatable
                    ? ((IStructuralEquatable)x).Equals(y, StructuralEqualityComparer)
                    : Equals(x, y),
            x =>
                x is IStructuralEquatable
                    ? ((IStructuralEquatable)x).GetHashCode(StructuralEqualityComparer)
                    : HashCode.Of(x));
    }
}

namespace System.Collections.Generic
{
    // Here the bare name would mean the namespace System.Collections.Specialized.
    using Specialized = System.Runtime.CompilerServices.Specialized;

    public abstract class Comparer<T> : IComparer<T>, IComparer
    {
        public static Comparer<T> Default { get; } = new DefaultComparer();

        public static Comparer<T> Create(Comparison<T> comparison) =>
            new ComparisonComparer(comparison ?? throw new ArgumentNullException("comparison"));

        public abstract int Compare(T x, T y);

        int IComparer.Compare(object x, object y) =>
            x == null || y == null ? Comparer.Objects(x, y) : Compare((T)x, (T)y);

        private sealed class DefaultComparer : Comparer<T>
        {
            public override int Compare(T x, T y) => Specialized.Compare(x, y);
        }

        private sealed class ComparisonComparer : Comparer<T>
        {
            private readonly Comparison<T> comparison;

            public ComparisonComparer(Comparison<T> comparison) => this.comparison = comparison;

            public override int Compare(T x, T y) => comparison(x, y);
        }
    }

    public abstract class EqualityComparer<T> : IEqualityComparer<T>, IEqualityComparer
    {
        public static EqualityComparer<T> Default { get; } = new DefaultComparer();

        public static EqualityComparer<T> Create(Func<T, T, bool> equals, Func<T, int> getHashCode = null) =>
            new DelegateComparer { Equal = equals, Hash = getHashCode };

        public abstract bool Equals(T x, T y);
        public abstract int GetHashCode(T obj);

        bool IEqualityComparer.Equals(object x, object y) => x == y || (x != null && y != null && Equals((T)x, (T)y));
        int IEqualityComparer.GetHashCode(object obj) => obj == null ? 0 : GetHashCode((T)obj);

        private sealed class DefaultComparer : EqualityComparer<T>
        {
            public override bool Equals(T x, T y) => Specialized.Equal(x, y);
            public override int GetHashCode(T obj) => obj == null ? 0 : obj.GetHashCode();
        }

        private sealed class DelegateComparer : EqualityComparer<T>
        {
            public Func<T, T, bool> Equal;
            public Func<T, int> Hash;

            public override bool Equals(T x, T y) => Equal(x, y);
            public override int GetHashCode(T obj) => Hash == null ? throw new NotSupportedException() : Hash(obj);
        }
    }

    public sealed class ReferenceEqualityComparer : IEqualityComparer<object>
    {
        private ReferenceEqualityComparer() { }

        public static ReferenceEqualityComparer Instance { get; } = new ReferenceEqualityComparer();

        public new bool Equals(object x, object y) => x == y;
        public int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
    }

    // Compares through a comparer, where null stands for the default one and costs no call.
    internal static class Comparing
    {
        public static int Compare<T>(IComparer<T> comparer, T x, T y) =>
            comparer == null ? Specialized.Compare(x, y) : comparer.Compare(x, y);

        public static bool Equal<T>(T x, T y) => Specialized.Equal(x, y);

        public static bool Equal<T>(IEqualityComparer<T> comparer, T x, T y) =>
            comparer == null ? Specialized.Equal(x, y) : comparer.Equals(x, y);

        public static IComparer<object> Typed(IComparer comparer) =>
            comparer == null ? null : Comparer<object>.Create(comparer.Compare);
    }
}
