using System;
using Textel.Interop;
using static Textel.Argument;

namespace Textel;

/// <summary>Finds the boundaries of text that arrives in buffers cut anywhere, in constant memory.</summary>
/// <remarks>
/// The boundaries of all calls together, <see cref="Finish"/> included, are those of the whole text, from 0 to its
/// length, which has no limit. A scanner is for one thread at a time, and needs no disposing.
/// </remarks>
public sealed unsafe class BoundaryScanner
{
    private textel_stream _state;

    /// <summary>Creates a scanner at offset 0.</summary>
    /// <exception cref="ArgumentException">The kind is neither clusters nor code points.</exception>
    public BoundaryScanner(BoundaryKind kind = BoundaryKind.Grapheme)
    {
        Defined(kind);
        Loader.Require();
        fixed (textel_stream* state = &_state)
        {
            Native.textel_stream_init(kind, state)
                .ThrowIfFailed(nameof(kind), "A scanner finds only clusters and code points. Use a SegmentBuffer.");
        }
    }

    /// <summary>Reads the next part of the text, and writes the boundaries that no further text can change.</summary>
    /// <remarks>
    /// It stops early when <paramref name="boundaries"/> is full. With no room for any, it reads all of the text and
    /// only counts them.
    /// </remarks>
    public ScanProgress Feed(string text, long[]? boundaries = null)
    {
        fixed (char* units = NotNull(text))
        fixed (long* output = boundaries)
        {
            return Feed(units, text.Length, output, boundaries?.Length ?? 0);
        }
    }

    /// <inheritdoc cref="Feed(string, long[])"/>
    /// <exception cref="ArgumentOutOfRangeException">The range is not within the buffer.</exception>
    public ScanProgress Feed(char[] buffer, int index, int count, long[]? boundaries = null)
    {
        AtMost(index, NotNull(buffer).Length);
        AtMost(count, buffer.Length - index);
        fixed (char* units = buffer)
        fixed (long* output = boundaries)
        {
            return Feed(units + index, count, output, boundaries?.Length ?? 0);
        }
    }

#if NET
    /// <inheritdoc cref="Feed(string, long[])"/>
    public ScanProgress Feed(ReadOnlySpan<char> text, Span<long> boundaries = default)
    {
        fixed (char* units = text)
        fixed (long* output = boundaries)
        {
            return Feed(units, text.Length, output, boundaries.Length);
        }
    }
#endif

    /// <summary>Ends the text and returns its last boundaries: at most two. The scanner starts anew.</summary>
    public long[] Finish()
    {
        long* last = stackalloc long[2];
        nuint count;
        fixed (textel_stream* state = &_state)
        {
            Native.textel_stream_finish(state, last, 2, &count).ThrowIfFailed();
        }

        return count == 0 ? [] : count == 1 ? [last[0]] : [last[0], last[1]];
    }

    private ScanProgress Feed(char* text, int length, long* boundaries, int capacity)
    {
        textel_progress progress;
        fixed (textel_stream* state = &_state)
        {
            Native.textel_stream_feed(state, text, (nuint)length, boundaries, (nuint)capacity, &progress)
                .ThrowIfFailed(nameof(boundaries), Output.Overlapping);
        }

        return new ScanProgress((int)progress.consumed, checked((int)progress.boundaries), progress.settled);
    }
}
