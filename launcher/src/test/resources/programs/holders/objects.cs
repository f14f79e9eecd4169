// Whether each holder of holders/collections.txt keeps its object alive.
using System.Collections;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;

var probes = new List<(string Name, WeakReference Weak, object Root)>();
Add("Queryable", x => { return new[] { x }.AsQueryable().Select(item => 1); });
Add("ExpressionTree", x => { System.Linq.Expressions.Expression<Func<object>> tree = () => x; return tree; });
Add("ExpressionBody", x => { System.Linq.Expressions.Expression<Func<object>> tree = () => x; return tree.Body; });
Add("ExpressionParameter", x => { System.Linq.Expressions.Expression<Func<int, object>> tree = n => x; return tree.Parameters[0]; });
Add("CompiledTree", x => { System.Linq.Expressions.Expression<Func<object>> tree = () => x; return tree.Compile(); });
Add("ExceptionData", x => { var failure = new Exception(); failure.Data["x"] = x; return new AggregateException(failure).Flatten(); });
Add("ActualValue", x => { return new ArgumentOutOfRangeException("x", x, "too big"); });
Add("CaughtException", x => { try { throw new InvalidOperationException(x == null ? "" : "a"); } catch (Exception e) { return e; } });
Add("ReferenceTuple", x => { return Tuple.Create(1, x); });
Add("StrongBoxed", x => { return new StrongBox<object>(x); });
Add("WeakTableValueRefersToKey", x => { var table = new ConditionalWeakTable<object, object>(); var key = new object[] { x }; table.Add(key, key); return table; });
Add("WeakTableKeyOnly", x => { var table = new ConditionalWeakTable<object[], string>(); table.Add(new[] { x }, "a"); return table; });
Add("WeakTableRemoved", x => { var key = new object(); var table = new ConditionalWeakTable<object, object>(); table.Add(key, x); table.Remove(key); return (table, key); });
Add("WeakTableUpdated", x => { var key = new object(); var table = new ConditionalWeakTable<object, object>(); table.Add(key, x); table.AddOrUpdate(key, "a"); return (table, key); });
Add("WeakTableChain", x => { object first = new(), second = new(); var table = new ConditionalWeakTable<object, object>(); table.Add(second, x); table.Add(first, second); return (table, first); });
Add("WeakTableDropped", x => { var key = new object(); new ConditionalWeakTable<object, object>().Add(key, x); return key; });
Add("WeakTableCleared", x => { var key = new object(); var table = new ConditionalWeakTable<object, object>(); table.Add(key, x); table.Clear(); return (table, key); });
GC.Collect();
GC.WaitForPendingFinalizers();
GC.Collect();
foreach (var probe in probes) Console.WriteLine(probe.Name + ": " + (probe.Weak.IsAlive ? "alive" : "dead"));

[MethodImpl(MethodImplOptions.NoInlining)]
void Add(string name, Func<object, object> holder)
{
    var thing = new object();
    probes.Add((name, new WeakReference(thing), holder(thing)));
}
