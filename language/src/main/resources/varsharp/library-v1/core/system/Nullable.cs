using System.Collections.Generic;

namespace System;

// Has no fields: a nullable is null or its value, and the lowering implements the two extern members.
public struct Nullable<T> where T : struct
{
    public Nullable(T value) => this = value;

    public readonly extern bool HasValue { get; }
    public readonly extern T GetValueOrDefault();

    public readonly T Value
    {
        get
        {
            if (!HasValue) throw new InvalidOperationException("Nullable object must have a value.");
            return GetValueOrDefault();
        }
    }

    public readonly T GetValueOrDefault(T defaultValue) => HasValue ? GetValueOrDefault() : defaultValue;
    public override bool Equals(object other) => HasValue ? GetValueOrDefault().Equals(other) : other == null;
    public override int GetHashCode() => HasValue ? GetValueOrDefault().GetHashCode() : 0;
    public override string ToString() => HasValue ? GetValueOrDefault().ToString() : "";
}

public static class Nullable
{
    public static int Compare<T>(T? n1, T? n2) where T : struct
    {
        if (n1.HasValue && n2.HasValue) return Comparer<T>.Default.Compare(n1.Value, n2.Value);
        return n1.HasValue.CompareTo(n2.HasValue);
    }

    public static bool Equals<T>(T? n1, T? n2) where T : struct =>
        n1.HasValue == n2.HasValue && (!n1.HasValue || EqualityComparer<T>.Default.Equals(n1.Value, n2.Value));

    public static Type GetUnderlyingType(Type nullableType) =>
        nullableType.IsGenericType && nullableType.GetGenericTypeDefinition() == typeof(Nullable<>)
            ? nullableType.GetGenericArguments()[0]
            : null;
}
