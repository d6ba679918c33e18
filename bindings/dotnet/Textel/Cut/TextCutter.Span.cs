#if NET
using System;
using Textel.Interop;

namespace Textel;

public static partial class TextCutter
{
    /// <inheritdoc cref="Fit(string, TextLimits, CutKind)"/>
    public static int Fit(ReadOnlySpan<char> text, TextLimits limits, CutKind cut = CutKind.Grapheme) =>
        Cutting.Fit(text, limits, cut, Direction.Forward);

    /// <inheritdoc cref="FitSuffix(string, TextLimits, CutKind)"/>
    public static int FitSuffix(ReadOnlySpan<char> text, TextLimits limits, CutKind cut = CutKind.Grapheme) =>
        Cutting.Fit(text, limits, cut, Direction.Backward);

    /// <summary>
    /// Writes the text shortened to the limits, or returns false if the destination is too short. The lengths of
    /// the text and the marker together are enough, but for the sequences that a terminal limit adds.
    /// </summary>
    /// <inheritdoc cref="Truncate(string, TextLimits, string, TruncationSide, CutKind)" path="/remarks"/>
    /// <exception cref="ArgumentException">The destination overlaps the text.</exception>
    public static bool TryTruncate(
        ReadOnlySpan<char> text, TextLimits limits, Span<char> destination, out int charsWritten,
        string marker = Ellipsis, TruncationSide side = TruncationSide.End, CutKind cut = CutKind.Grapheme) =>
        Output<char>.TryWrite(text, new Truncator(limits, marker, side, cut), destination, out charsWritten);

    /// <inheritdoc cref="PlanTruncation(string, TextLimits, string, TruncationSide, CutKind)"/>
    public static Truncation PlanTruncation(
        ReadOnlySpan<char> text, TextLimits limits, string marker = Ellipsis, TruncationSide side = TruncationSide.End,
        CutKind cut = CutKind.Grapheme) => Cutting.Plan(text, limits, marker, side, cut);

    /// <inheritdoc cref="GetSplitPoints(string, TextLimits, CutKind, OversizePolicy)"/>
    public static int[] GetSplitPoints(
        ReadOnlySpan<char> text, TextLimits limits, CutKind cut = CutKind.Grapheme,
        OversizePolicy oversize = OversizePolicy.Split) => new Splitter(limits, cut, oversize).SplitPoints(text);

    /// <summary>
    /// Writes where to split, from 0 to the length, or returns false if the destination is too short.
    /// </summary>
    /// <inheritdoc cref="Split(string, TextLimits, CutKind, OversizePolicy)" path="/remarks|/exception"/>
    public static bool TryGetSplitPoints(
        ReadOnlySpan<char> text, TextLimits limits, Span<int> destination, out int written,
        CutKind cut = CutKind.Grapheme, OversizePolicy oversize = OversizePolicy.Split) =>
        Output<int>.TryWrite(text, new Splitter(limits, cut, oversize), destination, out written);

    /// <inheritdoc cref="EnumeratePieces(string, TextLimits, CutKind, OversizePolicy)"/>
    public static SpanPieceEnumerator EnumeratePieces(
        ReadOnlySpan<char> text, TextLimits limits, CutKind cut = CutKind.Grapheme,
        OversizePolicy oversize = OversizePolicy.Split) => new(text, new Splitter(limits, cut, oversize));

    /// <inheritdoc cref="GetWindows(string, TextLimits, int, TextUnit, CutKind, OversizePolicy)"/>
    public static Range[] GetWindows(
        ReadOnlySpan<char> text, TextLimits limits, int overlap, TextUnit overlapUnit, CutKind cut = CutKind.Grapheme,
        OversizePolicy oversize = OversizePolicy.Split)
    {
        textel_range[] windows = Overlapping(limits, overlap, overlapUnit, cut, oversize).Windows(text);
        return Array.ConvertAll(windows, window => window.ToRange());
    }

    /// <inheritdoc cref="EnumerateWindows(string, TextLimits, int, TextUnit, CutKind, OversizePolicy)"/>
    public static SpanPieceEnumerator EnumerateWindows(
        ReadOnlySpan<char> text, TextLimits limits, int overlap, TextUnit overlapUnit, CutKind cut = CutKind.Grapheme,
        OversizePolicy oversize = OversizePolicy.Split) =>
        new(text, Overlapping(limits, overlap, overlapUnit, cut, oversize));

    /// <inheritdoc cref="EnumerateLines(string, MeasuredLimits, OversizePolicy)"/>
    public static SpanPieceEnumerator EnumerateLines(
        ReadOnlySpan<char> text, MeasuredLimits limits, OversizePolicy oversize = OversizePolicy.Split) =>
        new(text, Splitter.OfLines(limits, oversize));
}
#endif
