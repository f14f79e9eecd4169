namespace System.Text;

public sealed class EncoderFallbackException : ArgumentException
{
    public EncoderFallbackException() : base("Value does not fall within the expected range.") { }
    public EncoderFallbackException(string message) : base(message) { }
    public EncoderFallbackException(string message, Exception innerException) : base(message, innerException) { }

    internal EncoderFallbackException(char unknown, int index)
        : base($"Unable to translate Unicode character \\\\u{(int)unknown:X4} at index {index} to specified code page.")
    {
        CharUnknown = unknown;
        Index = index;
    }

    public char CharUnknown { get; }
    public int Index { get; }
}

public sealed class DecoderFallbackException : ArgumentException
{
    public DecoderFallbackException() : base("Value does not fall within the expected range.") { }
    public DecoderFallbackException(string message) : base(message) { }
    public DecoderFallbackException(string message, Exception innerException) : base(message, innerException) { }

    internal DecoderFallbackException(byte[] unknown, int index)
        : base("Unable to translate bytes [" + BitConverter.ToString(unknown).Replace("-", "][") + "] at index " + index
            + " from specified code page to Unicode.")
    {
        BytesUnknown = unknown;
        Index = index;
    }

    public byte[] BytesUnknown { get; }
    public int Index { get; }
}
