#if NET
using System;
using System.Collections.Generic;
using System.Linq;

namespace Textel.Tests;

internal sealed partial class Vector
{
    private delegate bool Writer<T>(Span<T> destination, out int written);

    private delegate T OfSpan<T>(ReadOnlySpan<char> text);

    private delegate T OfIndex<T>(ReadOnlySpan<char> text, int index);

    private delegate bool BoundaryWriter(ReadOnlySpan<char> text, Span<int> destination, out int written);

    private delegate SpanCharacterEnumerator OfCharacters(ReadOnlySpan<char> text);

    private delegate SpanSegmentEnumerator OfClasses(ReadOnlySpan<char> text, SegmentClasses classes);

    // The neighbours would join the text's ends, so reading outside the span changes the answer.
    private ReadOnlySpan<char> Span => $"\u0600\uD83D{_text}\uDE80\u0301".AsSpan(2, _text.Length);

    /// <summary>The result of a Try method, which must refuse every destination that is too short for it.</summary>
    private static T[] Written<T>(Writer<T> write)
    {
        for (int capacity = 0; capacity < 1000; capacity++)
        {
            var destination = new T[capacity];
            bool fits = write(destination, out int written);
            Check.Equal(fits ? capacity : 0, written);
            if (fits)
            {
                return destination;
            }
        }

        throw new InvalidOperationException("no destination was long enough");
    }

    private static List<Range> Ranges(SpanCharacterEnumerator characters)
    {
        List<Range> ranges = [];
        while (characters.MoveNext())
        {
            ranges.Add(characters.Index..(characters.Index + characters.Current.Length));
        }

        return ranges;
    }

    private static List<Range> Ranges(SpanSegmentEnumerator segments)
    {
        List<Range> ranges = [];
        while (segments.MoveNext())
        {
            ranges.Add(segments.Index..(segments.Index + segments.Current.Length));
        }

        return ranges;
    }

    private static List<Range> Ranges(SpanPieceEnumerator pieces)
    {
        List<Range> ranges = [];
        while (pieces.MoveNext())
        {
            ranges.Add(pieces.Index..(pieces.Index + pieces.Current.Length));
        }

        return ranges;
    }

    private Func<object?>[] SpanWays() => Operation switch
    {
        "boundaries" =>
        [
            () => Kind.Method<OfSpan<int[]>>("GetBoundaries")(Span),
            () => Written((Span<int> to, out int n) =>
                Kind.Method<BoundaryWriter>("TryGetBoundaries")(Span, to, out n)),
            () => SpanSteps(forward: true).Prepend(0),
            () => SpanSteps(forward: false).Prepend(_text.Length).Reverse(),
        ],
        "boundary_batch" => [() => SpanSteps(Forward)],
        "stream" => [],
        "count" when Argument("unit") == "terminal" => [() => TerminalText.Count(Span)],
        "count" => [() => TextMeasure.Count(Span, Option<TextUnit>("unit"))],
        "is_boundary" => [() => Kind.Method<OfIndex<bool>>("IsBoundary")(Span, Offset)],
        "floor" or "ceil" or "next" or "previous" => [() => Kind.Method<OfIndex<int>>(Query)(Span, Offset)],
        "is_mandatory_break" => [() => LineBreaks.IsMandatory(Span, Offset)],
        "backspace" => [() => Graphemes.Backspace(Span, Offset)],
        "segments" when IsOfEmoji => [() => Ranges(Emoji.Enumerate(Span, Pictographs))],
        "segments" => [() => Ranges(Kind.Method<OfClasses>("Enumerate")(Span, Classes))],
        "replace_segments" when IsOfEmoji =>
        [
            () => Written((Span<char> to, out int n) =>
                Emoji.TryReplace(Span, Units("replacement"), to, out n, Pictographs)),
        ],
        "replace_segments" => [],
        "plan_truncation" => [() => Numbers(TextCutter.PlanTruncation(Span, Limits, Units("marker"), Side, Cut))],
        "pieces" or "settled" => [],
        "search_all" => [() => TextSearch.FindAll(Span, Units("needle"), Level, Match), () => Needle.FindAll(Span)],
        "search" or "search_prepared" => SpanSearchWays(Argument("seek"), Number("from"), Units("needle")),
        "strip_escapes" => [() => Written((Span<char> to, out int n) => TerminalText.TryStripEscapes(Span, to, out n))],
        "format" => [() => Splitter(Limits).Format(Span)],
        "hash" => [() => Comparer.GetHashCode(Span) == Comparer.GetHashCode(Units("other").AsSpan())],
        "remove_accents" => [() => Written((Span<char> to, out int n) => TextSearch.TryRemoveAccents(Span, to, out n))],
        "fit" => [() => Span.PrefixWithin(Limits, Cut).Length],
        "fit_suffix" => [() => _text.Length - Span.SuffixWithin(Limits, Cut).Length],
        "truncate" when Has("terminal") || Has("terminal_cjk") => [TruncateSpan],
        "truncate" => [TruncateSpan, () => Apply(TextCutter.PlanTruncation(Span, Limits, Units("marker"), Side, Cut))],
        "split" =>
        [
            () => TextCutter.GetSplitPoints(Span, Limits, Cut, Oversize),
            () => Written((Span<int> to, out int n) =>
                TextCutter.TryGetSplitPoints(Span, Limits, to, out n, Cut, Oversize)),
            () => Ranges(TextCutter.EnumeratePieces(Span, Limits, Cut, Oversize))
                .Select(piece => piece.End).Prepend(0),
        ],
        "windows" =>
        [
            () => TextCutter.GetWindows(Span, Limits, Overlap, OverlapUnit, Cut, Oversize),
            () => Ranges(TextCutter.EnumerateWindows(Span, Limits, Overlap, OverlapUnit, Cut, Oversize)),
        ],
        "convert" =>
            [() => TextMeasure.ConvertOffset(Span, Offset, From, To, Rounding), () => ConvertInPlace([Offset])],
        "reverse" => [() => Written((Span<char> to, out int n) => Graphemes.TryReverse(Span, to, out n))],
        "fold" =>
            [() => Comparer.Fold(Span), () => Written((Span<char> to, out int n) => Comparer.TryFold(Span, to, out n))],
        "equivalent" => [() => Comparer.Equals(Span, Units("other"))],
        "count_distinct" => [() => Graphemes.CountDistinct(Span, Level)],
        "distinct" => [() => Graphemes.GetDistinct(Span, Level)],
        "find" when Forward => [() => Graphemes.IndexOf(Span, Units("needle"), Number("from"))],
        "find" => [() => Graphemes.LastIndexOf(Span, Units("needle"), Number("from"))],
        "find_all" => [() => Graphemes.IndexesOf(Span, Units("needle"))],
        "to_utf32" =>
        [
            () => CodePoints.ToUtf32(Span),
            () => Written((Span<int> to, out int n) => CodePoints.TryToUtf32(Span, to, out n)),
        ],
        "from_utf32" =>
        [
            () => CodePoints.FromUtf32(_values.AsSpan()),
            () => Written((Span<char> to, out int n) => CodePoints.TryFromUtf32(_values, to, out n)),
        ],
        "compare" => [() => CodePoints.Compare(Span, Units("other"))],
        "find_lone_surrogate" => [() => CodePoints.IndexOfLoneSurrogate(Span)],
        "repair" => [() => Written((Span<char> to, out int n) => CodePoints.TryRepair(Span, to, out n))],
        "count_letters" => [() => Alphabet.Count(Span)],
        "letter_boundaries" =>
        [
            () => Alphabet.GetBoundaries(Span),
            () => Written((Span<int> to, out int n) => Alphabet.TryGetBoundaries(Span, to, out n)),
        ],
        "count_distinct_letters" => [() => Alphabet.CountDistinct(Span, Level)],
        "reverse_letters" => [() => Written((Span<char> to, out int n) => Alphabet.TryReverse(Span, to, out n))],
        _ => throw new NotSupportedException($"unknown operation {Operation}"),
    };

    private Func<object?>[] SpanSearchWays(string seek, int from, string value) => seek switch
    {
        "first" => [() => TextSearch.Find(Span, value, Level, Match, from), () => Needle.Find(Span, from)],
        "last" => [() => TextSearch.FindLast(Span, value, Level, Match, from), () => Needle.FindLast(Span, from)],
        "prefix" =>
        [
            () => TextSearch.StartsWith(Span[from..], value, Level, Match) ? Needle.Find(Span, from) : null,
            () => Needle.IsPrefixOf(Span[from..]) ? Needle.Find(Span, from) : null,
        ],
        _ =>
        [
            () => TextSearch.EndsWith(Span[..from], value, Level, Match) ? Needle.FindLast(Span, from) : null,
            () => Needle.IsSuffixOf(Span[..from]) ? Needle.FindLast(Span, from) : null,
        ],
    };

    private IEnumerable<int> SpanSteps(bool forward)
    {
        List<Range> ranges = Kind.IsCharacter
            ? Ranges(Kind.Method<OfCharacters>(Kind.Walker(forward))(Span))
            : Ranges(Kind.Method<OfClasses>(Kind.Walker(forward))(Span, SegmentClasses.All));
        return ranges.Select(range => (forward ? range.End : range.Start).Value);
    }

    private char[] TruncateSpan() => Written((Span<char> to, out int n) =>
        TextCutter.TryTruncate(Span, Limits, to, out n, Units("marker"), Side, Cut));

    private string Apply(Truncation plan) =>
        _text[..plan.HeadEnd] + (plan.HasMarker ? Units("marker") : "") + _text[plan.TailStart..];

    private int[] ConvertInPlace(int[] offsets)
    {
        TextMeasure.ConvertOffsets(Span, offsets, offsets, From, To, Rounding);
        return offsets;
    }
}
#endif
