using System;

namespace Textel.Interop;

/// <summary>textel_status.</summary>
internal enum Status
{
    Ok,
    BufferTooSmall,
    NullPointer,
    OutOfRange,
    InvalidArgument,
    TooLong,
    DoesNotFit,
    OutOfMemory,
    Internal,
    NeedsMeasure,
}

internal static class StatusExtensions
{
    /// <summary>Throws the exception of a failed call.</summary>
    /// <param name="status">What the call returned.</param>
    /// <param name="parameter">The argument to blame, of those that only the native library can judge.</param>
    /// <param name="whyInvalid">What an invalid argument means for this call.</param>
    public static void ThrowIfFailed(this Status status, string parameter = "text", string? whyInvalid = null)
    {
        if (status != Status.Ok)
        {
            throw ToException(status, parameter, whyInvalid);
        }
    }

    private static unsafe Exception ToException(Status status, string parameter, string? whyInvalid)
    {
        string native = new(Native.textel_status_message(status));
        string message = char.ToUpperInvariant(native[0]) + native.Substring(1) + ".";
        return status switch
        {
            Status.NullPointer => new ArgumentNullException(parameter, message),
            Status.OutOfRange => new ArgumentOutOfRangeException(parameter, "The value lies outside the text."),
            Status.InvalidArgument => new ArgumentException(whyInvalid ?? message, parameter),
            Status.BufferTooSmall or Status.TooLong => new ArgumentException(message, parameter),
            Status.DoesNotFit => Argument.BadLimits(message),
            Status.OutOfMemory => new InsufficientMemoryException(message),
            _ => new InvalidOperationException(message),
        };
    }
}
