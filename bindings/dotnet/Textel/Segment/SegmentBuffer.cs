using System;
using System.Collections.Generic;
using System.IO;
using System.Runtime.InteropServices;
using Textel.Interop;
using static Textel.Argument;
#if NET
using System.Runtime.CompilerServices;
using System.Threading;
using System.Threading.Tasks;
#endif

namespace Textel;

/// <summary>
/// Takes text in tokens that may end anywhere, even inside a surrogate pair, and hands back whole segments, such as
/// the sentences of a reply that is still arriving.
/// </summary>
/// <remarks>
/// The segments join up to the text, so those of words include the spaces and signs. They are the whole text's,
/// however it was cut into tokens, unless the buffer fills before one is settled: then it gives what it has of that
/// segment, cut between clusters. So its memory is bounded, and the time is linear. It is for one thread at a time.
/// </remarks>
public sealed class SegmentBuffer
{
    private const int ReadLength = 4096;

    // A surrogate pair: the least that a segment must be able to hold, and what tells whether a cluster ends at a cut.
    private const int LongestCodePoint = 2;

    // A look may read all the text, so past this length it waits until the text has grown by a part.
    private const int AlwaysLookedAt = 1024;
    private const int GrowthDivisor = 64;

    private readonly BoundaryKind _kind;
    private readonly int _maxLength;
    private char[] _pending = [];
    private int _lengthAtLastLook;

    /// <summary>Creates a buffer whose segments have at most <paramref name="maxLength"/> code units.</summary>
    /// <remarks>A cluster that is longer still is cut between code points.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The maximum is less than 2, a surrogate pair.</exception>
    public SegmentBuffer(BoundaryKind kind, int maxLength = 65_536)
    {
        _kind = Defined(kind);
        _maxLength = Math.Min(AtLeast(maxLength, LongestCodePoint), int.MaxValue - LongestCodePoint);
        Loader.Require();
    }

    /// <summary>Gets the number of code units held back.</summary>
    public int PendingLength { get; private set; }

    private int Capacity => _maxLength + LongestCodePoint;

    /// <summary>Takes the next token, and returns the segments that it settles. Most often there are none.</summary>
    public unsafe IReadOnlyList<string> Append(string token)
    {
        fixed (char* units = NotNull(token))
        {
            return Append(units, token.Length);
        }
    }

    /// <inheritdoc cref="Append(string)"/>
    /// <exception cref="ArgumentOutOfRangeException">The range is not within the buffer.</exception>
    public unsafe IReadOnlyList<string> Append(char[] buffer, int index, int count)
    {
        AtMost(index, NotNull(buffer).Length);
        AtMost(count, buffer.Length - index);
        fixed (char* units = buffer)
        {
            return Append(units + index, count);
        }
    }

#if NET
    /// <inheritdoc cref="Append(string)"/>
    public unsafe IReadOnlyList<string> Append(ReadOnlySpan<char> token)
    {
        fixed (char* units = token)
        {
            return Append(units, token.Length);
        }
    }
#endif

    /// <summary>Ends the text and returns its last segments. The buffer starts anew.</summary>
    public IReadOnlyList<string> Flush()
    {
        List<string> segments = [];
        while (PendingLength > 0)
        {
            TakeUpTo(PendingLength, segments);
        }

        return segments;
    }

    /// <summary>Appends all that the reader has, and flushes. Each segment comes as soon as it is settled.</summary>
    /// <remarks>The reader is read as the result is enumerated, and is left open.</remarks>
    public IEnumerable<string> Read(TextReader reader) => ReadLazily(NotNull(reader));

#if NET
    /// <summary>Appends each token as it comes, and flushes. Each segment comes as soon as it is settled.</summary>
    /// <remarks>If the tokens fail or are cancelled, <see cref="Flush"/> gives what was held back.</remarks>
    public IAsyncEnumerable<string> ReadAsync(
        IAsyncEnumerable<string> tokens, CancellationToken cancellationToken = default) =>
        ReadLazily(NotNull(tokens), cancellationToken);

    private async IAsyncEnumerable<string> ReadLazily(
        IAsyncEnumerable<string> tokens, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        await foreach (string token in tokens.WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            foreach (string segment in Append(token))
            {
                yield return segment;
            }

            // The tokens need not heed it themselves.
            cancellationToken.ThrowIfCancellationRequested();
        }

        foreach (string segment in Flush())
        {
            yield return segment;
        }
    }
#endif

    private IEnumerable<string> ReadLazily(TextReader reader)
    {
        char[] buffer = new char[ReadLength];
        int read;
        do
        {
            read = reader.Read(buffer, 0, buffer.Length);
            foreach (string segment in read > 0 ? Append(buffer, 0, read) : Flush())
            {
                yield return segment;
            }
        }
        while (read > 0);
    }

    private unsafe IReadOnlyList<string> Append(char* token, int length)
    {
        List<string>? segments = null;
        for (int taken = 0; taken < length;)
        {
            taken += Keep(token + taken, length - taken);
            int settled = IsWorthALook() ? Look() : 0;
            if (settled > 0 || PendingLength == Capacity)
            {
                TakeUpTo(settled, segments ??= []);
            }
        }

        return segments ?? (IReadOnlyList<string>)Array.Empty<string>();
    }

    /// <summary>Adds as much as there is room for, and returns how much.</summary>
    private unsafe int Keep(char* token, int length)
    {
        int count = Math.Min(length, Capacity - PendingLength);
        if (count > _pending.Length - PendingLength)
        {
            Array.Resize(ref _pending, (int)Math.Min(2L * (PendingLength + count), Capacity));
        }

        Marshal.Copy((IntPtr)token, _pending, PendingLength, count);
        PendingLength += count;
        return count;
    }

    private bool IsWorthALook() =>
        PendingLength == Capacity
        || PendingLength - _lengthAtLastLook > (PendingLength - AlwaysLookedAt) / GrowthDivisor;

    private unsafe int Look()
    {
        // Read once, so that threads that wrongly share a buffer still cannot read past it.
        char[] pending = _pending;
        int length = _lengthAtLastLook = Math.Min(PendingLength, pending.Length);
        fixed (char* units = pending)
        {
            return Segmenting.Settled(units, length, _kind);
        }
    }

    /// <summary>Takes at least one segment, and stops after one that had to be cut.</summary>
    private void TakeUpTo(int settled, List<string> segments)
    {
        string text = new(_pending, 0, PendingLength);
        int taken = 0;
        foreach (TextSlice segment in Boundaries.Enumerate(text, _kind, SegmentClasses.All))
        {
            int length = segment.Length <= _maxLength ? segment.Length : LongestPart(text.Substring(taken));
            segments.Add(text.Substring(taken, length));
            taken += length;
            if (taken >= settled || taken < segment.End)
            {
                break;
            }
        }

        _lengthAtLastLook = PendingLength = text.Length - taken;
        text.CopyTo(taken, _pending, 0, PendingLength);
    }

    private int LongestPart(string text) => Graphemes.FloorBoundary(text, _maxLength) is > 0 and int clusters
        ? clusters
        : CodePoints.FloorBoundary(text, _maxLength);
}
