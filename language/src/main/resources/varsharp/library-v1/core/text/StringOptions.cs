using System.Collections;
using System.Collections.Generic;

namespace System;

public enum StringComparison
{
    CurrentCulture, CurrentCultureIgnoreCase, InvariantCulture, InvariantCultureIgnoreCase, Ordinal, OrdinalIgnoreCase
}

[Flags]
public enum StringSplitOptions { None = 0, RemoveEmptyEntries = 1, TrimEntries = 2 }

public sealed class CharEnumerator : IEnumerator<char>
{
    private readonly string text;
    private int index = -1;

    internal CharEnumerator(string text) => this.text = text;

    public char Current => text[index];
    object IEnumerator.Current => Current;
    public bool MoveNext() => index < text.Length && ++index < text.Length;
    public void Reset() => index = -1;
    public void Dispose() { }
}
