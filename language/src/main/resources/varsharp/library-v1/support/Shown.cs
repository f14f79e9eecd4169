namespace System;

// How a library type tells traces, `why` and the viewer what it shows, since they never run C# to look at a value.
// Public fields and automatic properties of public types are shown without being asked.

// A field has this name for the program. `when`, such as "status=Faulted", hides it unless another field reads so.
// On a static field, the name is what a path calls that root.
internal sealed class ShownAttribute : Attribute
{
    public ShownAttribute(string name, string when = null) { }
}

// What a path calls an object of an internal type. Without this, paths pass through it in silence.
internal sealed class CalledAttribute : Attribute
{
    public CalledAttribute(string name) { }
}

// What `why` advises when a path goes through an object of this type, such as "dispose of the Timer".
internal sealed class FreedByAttribute : Attribute
{
    public FreedByAttribute(string advice) { }
}

// The text of a value, with fields in braces: "[{Key}, {Value}]", "{Ticks:moment}". The formats are date, moment,
// duration, guid-start, guid-end, index, characters and bare, and wide and unsigned-wide, which take the next field
// as the upper half. The first text with no null in a formatted hole is used.
internal sealed class WrittenAttribute : Attribute
{
    public WrittenAttribute(params string[] texts) { }
}

// The field with a collection's items: an array of items or of entries, another collection, or the first entry.
internal sealed class ItemsAttribute : Attribute { }

// Beside a null [Items] array: the struct whose fields are the items, or the one variable that is.
internal sealed class HolderAttribute : Attribute { }

// Likewise with its keys. Beside [Items], the two are paired by position; alone, the collection is a set of these keys.
internal sealed class KeysAttribute : Attribute { }

// How many positions of the array are in use. Without it, all are.
internal sealed class UsedAttribute : Attribute { }

// How many items there are, where that is not [Used].
internal sealed class CountAttribute : Attribute { }

// The first position in use. Positions go round at the array's end.
internal sealed class HeadAttribute : Attribute { }

// Beside [Items]: the last position comes first.
internal sealed class ReversedAttribute : Attribute { }

// An int of an entry, or an int[] beside the array, that is negative where there is no item. On a class: a key of this
// class marks a position with no item, as null does.
internal sealed class VacantAttribute : Attribute { }

// The item and the key of an entry.
internal sealed class ItemAttribute : Attribute { }

internal sealed class KeyAttribute : Attribute { }

// The entries that come before and after this one, in a tree or a chain.
internal sealed class BeforeAttribute : Attribute { }

internal sealed class AfterAttribute : Attribute { }
