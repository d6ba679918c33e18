using System;
using System.Collections.Generic;
using System.Linq;

namespace Textel.Tests;

internal sealed partial class Vector
{
    /// <summary>The calls that take a kind of boundary.</summary>
    private Func<object?>[] AnyKindWays() => Operation switch
    {
        "boundaries" =>
        [
            () => Boundaries.GetBoundaries(_text, BoundaryKind),
            () => Ends(Boundaries.Enumerate(_text, BoundaryKind, SegmentClasses.All)),
            () => Steps(forward: false).Reverse().Concat([_text.Length]),
            Trickle,
        ],
        "boundary_batch" => [() => Steps(Forward)],
        "stream" => [Stream],
        "is_boundary" => [() => Boundaries.IsBoundary(_text, BoundaryKind, Offset)],
        "floor" => [() => Boundaries.FloorBoundary(_text, BoundaryKind, Offset)],
        "ceil" => [() => Boundaries.CeilingBoundary(_text, BoundaryKind, Offset)],
        "next" => [() => Boundaries.NextBoundary(_text, BoundaryKind, Offset)],
        "previous" => [() => Boundaries.PreviousBoundary(_text, BoundaryKind, Offset)],
        "settled" => [() => Boundaries.SettledBoundary(_text, BoundaryKind)],
        "segments" =>
        [
            () => Boundaries.Enumerate(_text, BoundaryKind, Classes),
            () => Boundaries.EnumerateBackward(_text, BoundaryKind, Classes).Reverse(),
        ],
        "replace_segments" => [() => Replace(Boundaries.Enumerate(_text, BoundaryKind, Classes))],
        _ => [],
    };

#if NET
    private Func<object?>[] AnyKindSpanWays() => Operation switch
    {
        "boundaries" =>
        [
            () => Boundaries.GetBoundaries(Span, BoundaryKind),
            () => Written((Span<int> to, out int n) => Boundaries.TryGetBoundaries(Span, BoundaryKind, to, out n)),
        ],
        "is_boundary" => [() => Boundaries.IsBoundary(Span, BoundaryKind, Offset)],
        "floor" => [() => Boundaries.FloorBoundary(Span, BoundaryKind, Offset)],
        "ceil" => [() => Boundaries.CeilingBoundary(Span, BoundaryKind, Offset)],
        "next" => [() => Boundaries.NextBoundary(Span, BoundaryKind, Offset)],
        "previous" => [() => Boundaries.PreviousBoundary(Span, BoundaryKind, Offset)],
        "settled" => [() => Boundaries.SettledBoundary(Span, BoundaryKind)],
        "segments" =>
        [
            () => Ranges(Boundaries.Enumerate(Span, BoundaryKind, Classes)),
            () => Enumerable.Reverse(Ranges(Boundaries.EnumerateBackward(Span, BoundaryKind, Classes))),
        ],
        _ => [],
    };

#endif
    private IEnumerable<int> Steps(bool forward) => forward
        ? Boundaries.Enumerate(_text, BoundaryKind, SegmentClasses.All).Select(segment => segment.End)
        : Boundaries.EnumerateBackward(_text, BoundaryKind, SegmentClasses.All).Select(segment => segment.Start);

    private int[] Trickle()
    {
        var buffer = new SegmentBuffer(BoundaryKind);
        string[] segments = [.. _text.SelectMany(unit => buffer.Append($"{unit}")), .. buffer.Flush()];
        int end = 0;
        return [0, .. segments.Select(segment => end += segment.Length)];
    }

    private List<long> Stream()
    {
        var scanner = new BoundaryScanner(BoundaryKind);
        List<long> boundaries = [];
        long[] found = new long[Number("buffer") + 2];
        char[] units = _text.ToCharArray();
        for (int fed = 0; fed < units.Length;)
        {
            ScanProgress progress = scanner.Feed(units, fed, Math.Min(Number("buffer"), units.Length - fed), found);
            boundaries.AddRange(found.Take(progress.BoundaryCount));
            fed += progress.CharsConsumed;
        }

        return [.. boundaries, .. scanner.Finish()];
    }

    private string Replace(IEnumerable<TextSlice> segments) => segments.Reverse().Aggregate(
        _text, (text, part) => text.Remove(part.Start, part.Length).Insert(part.Start, Units("replacement")));
}
