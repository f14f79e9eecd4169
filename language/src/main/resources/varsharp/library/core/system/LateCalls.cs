using System.Linq.Expressions;
using System.Reflection;

namespace System;

public static class Activator
{
    public static T CreateInstance<T>() => (T)Runtime.CompilerServices.Specialized.CreateInstance<T>();

    public static object CreateInstance(Type type)
    {
        Require.NotNull(type, "type");
        string obstacle = type.IsInterface ? "Cannot create an instance of an interface."
            : type.IsAbstract ? "Cannot create an abstract class."
            : type == typeof(string) ? "Uninitialized Strings cannot be created."
            : type.IsValueType || LateCalls.HasPlainConstructor(type.Handle) ? null
            : "No parameterless constructor defined.";
        if (obstacle != null)
        {
            throw new MissingMethodException(
                $"Cannot dynamically create an instance of type '{type}'. Reason: {obstacle}");
        }
        return LateCalls.Wrapping(() => LateCalls.CallGeneric("Make", new[] { type }, null));
    }
}

// Calls whose types are known only while the program runs. Arguments and results are boxed.
internal static class LateCalls
{
    private const int MostParameters = 4;

    public static object Invoke(Delegate target, object[] arguments)
    {
        Type[] parameters = ParametersOf(target.GetType().Handle);
        if (parameters.Length != arguments.Length) throw new TargetParameterCountException("Parameter count mismatch.");
        var given = new object[parameters.Length];
        for (int i = 0; i < given.Length; i++) given[i] = Argument(arguments[i], parameters[i]);
        return Wrapping(() => Call(target, given));
    }

    // A Func or Action that hands its arguments to the body.
    public static Delegate Adapt(Type type, Func<object[], object> body)
    {
        string family = type.Namespace == "System" ? type.Name.Split('`')[0] : null;
        if (family is not ("Func" or "Action") || ParametersOf(type.Handle).Length > MostParameters)
        {
            throw new NotSupportedException(
                $"varsharp does not support compiling a built expression tree to '{type}'.");
        }
        return (Delegate)CallGeneric("As" + family, type.GetGenericArguments(), body);
    }

    public static Type FuncOrAction(Type[] parameters, Type result)
    {
        if (parameters.Length > MostParameters)
        {
            throw new NotSupportedException("varsharp does not support building a lambda with so many parameters.");
        }
        if (result == typeof(void)) return CallGeneric("AsAction", parameters, null).GetType();
        return CallGeneric("AsFunc", parameters.Append(result).ToArray(), null).GetType();
    }

    public static object Wrapping(Func<object> call)
    {
        try
        {
            return call();
        }
        catch (Exception e)
        {
            throw new TargetInvocationException(e);
        }
    }

    private static object Argument(object value, Type parameter)
    {
        if (value == null) return parameter.DefaultValue();
        if (parameter.IsInstanceOfType(value)) return value;
        if (Arrays.Widens(value.GetType(), parameter)) return Convert.ChangeType(value, parameter);
        throw new ArgumentException($"Object of type '{value.GetType()}' cannot be converted to type '{parameter}'.");
    }

    // CallGeneric finds these by their names and numbers of type parameters.
    private static object Make<T>(object unused) => Activator.CreateInstance<T>();
    private static object AsTree<T>(object parts) => Trees.Lambda<T>((LambdaParts)parts);
    private static object AsAction(Func<object[], object> body) => new Action(() => body(new object[] { }));
    private static object AsAction<T1>(Func<object[], object> body) => new Action<T1>((a) => body(new object[] { a }));
    private static object AsAction<T1, T2>(Func<object[], object> body) =>
        new Action<T1, T2>((a, b) => body(new object[] { a, b }));
    private static object AsAction<T1, T2, T3>(Func<object[], object> body) =>
        new Action<T1, T2, T3>((a, b, c) => body(new object[] { a, b, c }));
    private static object AsAction<T1, T2, T3, T4>(Func<object[], object> body) =>
        new Action<T1, T2, T3, T4>((a, b, c, d) => body(new object[] { a, b, c, d }));
    private static object AsFunc<TResult>(Func<object[], object> body) =>
        new Func<TResult>(() => (TResult)body(new object[] { }));
    private static object AsFunc<T1, TResult>(Func<object[], object> body) =>
        new Func<T1, TResult>((a) => (TResult)body(new object[] { a }));
    private static object AsFunc<T1, T2, TResult>(Func<object[], object> body) =>
        new Func<T1, T2, TResult>((a, b) => (TResult)body(new object[] { a, b }));
    private static object AsFunc<T1, T2, T3, TResult>(Func<object[], object> body) =>
        new Func<T1, T2, T3, TResult>((a, b, c) => (TResult)body(new object[] { a, b, c }));
    private static object AsFunc<T1, T2, T3, T4, TResult>(Func<object[], object> body) =>
        new Func<T1, T2, T3, T4, TResult>((a, b, c, d) => (TResult)body(new object[] { a, b, c, d }));

    public static object CallGeneric(string method, Type[] typeArguments, object argument) =>
        CallWith(method, Array.ConvertAll(typeArguments, type => type.Handle), argument);

    private static extern object CallWith(string method, object[] typeArguments, object argument);
    public static extern bool HasPlainConstructor(object type);
    public static Type ResultOf(Type delegateType) => ReturnedBy(delegateType.Handle);
    public static extern Type[] ParametersOf(object delegateType);
    private static extern Type ReturnedBy(object delegateType);
    public static extern object Call(Delegate target, object[] arguments);
}
