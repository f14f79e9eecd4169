namespace System.Runtime.Serialization;

// Nothing is serialized. These exist for the constructor that the usual template gives a custom exception.
public sealed class SerializationInfo
{
    private SerializationInfo() { }
}

public readonly struct StreamingContext { }
