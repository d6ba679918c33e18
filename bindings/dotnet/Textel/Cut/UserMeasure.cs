using System;
using Textel.Interop;

namespace Textel;

#if NET
/// <summary>Returns the size of a text in a unit of the caller's own, such as tokens.</summary>
public delegate int SpanMeasure(ReadOnlySpan<char> text);

#endif
/// <summary>A limit in the user's own measure.</summary>
/// <param name="max">The greatest size allowed.</param>
/// <param name="function">A function of a string, or of a span.</param>
internal sealed unsafe class UserMeasure(int max, Delegate function)
{
    public int Max => max;

    public Delegate Function => function;

    /// <summary>The limit that holds when both do.</summary>
    public static UserMeasure? Tighter(UserMeasure? first, UserMeasure? other)
    {
        if (first is null || other is null)
        {
            return first ?? other;
        }

        return !first.Function.Equals(other.Function)
            ? throw new ArgumentException(
                "Limits can hold only one measure of your own. Write one function that covers both.", nameof(other))
            : first.Max <= other.Max ? first : other;
    }

    public override bool Equals(object? obj) =>
        obj is UserMeasure other && max == other.Max && function.Equals(other.Function);

    public override int GetHashCode() => max;

    /// <summary>
    /// If the library asks for the size of a candidate, stores it and returns true: the call is to be made again.
    /// The user's function runs between native calls, so what it throws passes through managed frames only.
    /// </summary>
    public bool Answer(Status status, textel_measure* state, Chars text, string marker = "")
    {
        if (status != Status.NeedsMeasure)
        {
            status.ThrowIfFailed();
            return false;
        }

        int size = Measure(text, state->head, state->marker_len > 0 ? marker : "", state->tail);
        state->answer = size >= 0
            ? size
            : throw Argument.BadLimits($"The measure returned {size}, and a size must not be negative.");
        return true;
    }

#if NET
    private int Measure(ReadOnlySpan<char> text, textel_range head, string marker, textel_range tail)
    {
        ReadOnlySpan<char> first = text[head.ToRange()];
        ReadOnlySpan<char> last = text[tail.ToRange()];
        if (function is not SpanMeasure ofSpan)
        {
            return ((Func<string, int>)function)(string.Concat(first, marker, last));
        }

        if (marker.Length == 0 && last.IsEmpty)
        {
            return ofSpan(first);
        }

        int length = checked(first.Length + marker.Length + last.Length);
        char[] joined = Output<char>.Rent(length);
        first.CopyTo(joined);
        marker.CopyTo(joined.AsSpan(first.Length));
        last.CopyTo(joined.AsSpan(first.Length + marker.Length));
        int size = ofSpan(joined.AsSpan(0, length));
        Output<char>.Return(joined);
        return size;
    }
#else
    private int Measure(string text, textel_range head, string marker, textel_range tail) =>
        ((Func<string, int>)function)(head.Of(text).ToString() + marker + tail.Of(text).ToString());
#endif
}
