using System.Collections;

namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TResult> Cast<TResult>(this IEnumerable source)
    {
        if (source is IEnumerable<TResult> typed) return typed;
        Require.NotNull(source, "source");
        return source is ICollection ? new CastICollectionIterator<TResult>(source) : CastIterator<TResult>(source);
    }

    public static IEnumerable<TResult> OfType<TResult>(this IEnumerable source)
    {
        Require.NotNull(source, "source");
        return default(TResult) != null && source is IEnumerable<TResult> typed
            ? typed
            : new OfTypeIterator<TResult>(source);
    }

    private static IEnumerable<T> CastIterator<T>(IEnumerable source)
    {
        foreach (object item in source) yield return (T)item;
    }

    // A query over a source that does not say what its items are.
    internal abstract class UntypedQuery<T> : Query<T>
    {
        protected readonly IEnumerable source;
        protected IEnumerator items;

        protected UntypedQuery(IEnumerable source) => this.source = source;

        protected bool Advance() => state == Ready && (items ??= source.GetEnumerator()).MoveNext();

        public override void Dispose()
        {
            (items as IDisposable)?.Dispose();
            items = null;
            base.Dispose();
        }
    }

    [Called("OfType")]
    internal sealed class OfTypeIterator<T> : UntypedQuery<T>
    {
        public OfTypeIterator(IEnumerable source) : base(source) { }

        protected override Query<T> Copy() => new OfTypeIterator<T>(source);

        public override bool MoveNext()
        {
            while (Advance())
            {
                if (items.Current is T item) return Yield(item);
            }
            return Finish();
        }
    }

    // Casts only the items that are asked for.
    [Called("Cast")]
    internal sealed class CastICollectionIterator<T> : UntypedQuery<T>
    {
        public CastICollectionIterator(IEnumerable source) : base(source) { }

        protected override Query<T> Copy() => new CastICollectionIterator<T>(source);
        public override bool MoveNext() => Advance() ? Yield((T)items.Current) : Finish();
        public override int KnownCount() => ((ICollection)source).Count;
        public override int CountAll() => KnownCount();

        public override bool TryAt(int index, out T item) =>
            WalkTo(CastIterator<object>(source), index, out object there)
                ? Found((T)there, out item)
                : Missing(out item);
    }
}
