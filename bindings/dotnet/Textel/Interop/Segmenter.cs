using static Textel.Interop.Native;

namespace Textel.Interop;

/// <summary>The checked arguments of a walk over the segments of some classes.</summary>
internal readonly unsafe struct Segmenter(BoundaryKind kind, SegmentClasses classes, Direction direction)
{
    /// <summary>The most segments that one batch holds.</summary>
    public const int BatchCapacity = 64;

    private readonly SegmentClasses _classes = Argument.Defined(classes);

    public bool Any(Chars text)
    {
        textel_range first;
        return Forward(text, 0, text.Length, &first, 1) > 0;
    }

    /// <summary>Writes the next segments, in the order of the walk, and returns how many: 0 at the end.</summary>
    /// <param name="text">The same text each time.</param>
    /// <param name="passed">The number of code units that the walk has left behind.</param>
    /// <param name="batch">Room for <see cref="BatchCapacity"/> segments.</param>
    public int NextBatch(Chars text, ref int passed, textel_range* batch)
    {
        int count = 0;
        while (count == 0 && passed < text.Length)
        {
            if (direction == Direction.Forward)
            {
                count = Forward(text, passed, text.Length, batch, BatchCapacity);
                passed = count < BatchCapacity ? text.Length : batch[count - 1].end;
            }
            else
            {
                // The library classifies only forwards, so go back a batch of boundaries and read up to here.
                int end = text.Length - passed;
                int start = StepBack(text, end);
                count = Forward(text, start, Reach(text, start, end), batch, BatchCapacity);
                while (count > 0 && batch[count - 1].start >= end)
                {
                    count--;
                }

                Reverse(batch, count);
                passed = text.Length - start;
            }
        }

        return count;
    }

    private static void Reverse(textel_range* batch, int count)
    {
        for (int low = 0, high = count - 1; low < high; low++, high--)
        {
            textel_range first = batch[low];
            batch[low] = batch[high];
            batch[high] = first;
        }
    }

    private int Forward(Chars text, int start, int end, textel_range* batch, int capacity)
    {
        Loader.Require();
        nuint written;
        fixed (char* units = text)
        {
            textel_segment_batch(units, (nuint)end, kind, _classes, (nuint)start, batch, (nuint)capacity, &written)
                .ThrowIfFailed();
        }

        return (int)written;
    }

    /// <summary>A length at which the text has the boundaries between two of its own that the whole has.</summary>
    private int Reach(Chars text, int start, int end)
    {
        // The default rules never look past a boundary to find an earlier one.
        if (kind <= BoundaryKind.LineBreak)
        {
            return end;
        }

        fixed (char* units = text)
        {
            for (long more = BatchCapacity; more < text.Length - end; more *= 2)
            {
                int reach = end + (int)more;
                if (start + Segmenting.Settled(units + start, reach - start, kind) >= end)
                {
                    return reach;
                }
            }
        }

        return text.Length;
    }

    private int StepBack(Chars text, int from)
    {
        Loader.Require();
        int* boundaries = stackalloc int[BatchCapacity];
        nuint written;
        fixed (char* units = text)
        {
            textel_boundary_batch(
                units, (nuint)text.Length, kind, Direction.Backward, (nuint)from, boundaries, BatchCapacity, &written)
                .ThrowIfFailed();
        }

        return written == 0 ? 0 : boundaries[written - 1];
    }
}
