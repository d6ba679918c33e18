using System;
using System.Linq;
using Textel.Interop;

namespace Textel;

/// <summary>A way of splitting text, with every option: limits, a cut, trimming and an overlap.</summary>
/// <remarks>It is immutable, so one can serve many texts and threads.</remarks>
/// <example><c>new TextSplitter(TextLimits.Utf16Units(2000), CutKind.Paragraph).Trimmed().Split(message)</c></example>
public sealed class TextSplitter
{
    private readonly Splitter _splitter;

    /// <summary>Creates a splitter that neither trims nor overlaps.</summary>
    /// <remarks>The limits may be plain <see cref="TextLimits"/>.</remarks>
    public TextSplitter(
        MeasuredLimits limits, CutKind cut = CutKind.Grapheme, OversizePolicy oversize = OversizePolicy.Split)
        : this(new Splitter(limits, cut, oversize))
    {
    }

    private TextSplitter(Splitter splitter) => _splitter = splitter;

    /// <summary>
    /// Returns a splitter whose pieces have no white space at either end, are measured without it, and are never empty.
    /// </summary>
    public TextSplitter Trimmed() => new(_splitter.WithLayout(Layout.Trimmed));

    /// <summary>
    /// Returns a splitter whose pieces each begin with the longest end of the one before that is at most
    /// <paramref name="overlap"/> long and starts at a cut. This replaces any earlier overlap.
    /// </summary>
    /// <exception cref="ArgumentException">The overlap could hold a whole piece.</exception>
    public TextSplitter WithOverlap(int overlap, TextUnit overlapUnit) =>
        new(_splitter.WithOverlap(overlap, overlapUnit));

    /// <summary>Likewise, with the overlap in the measure of <see cref="TextLimits.Measured"/>.</summary>
    /// <exception cref="ArgumentException">
    /// The limits have no such measure, or the overlap is not less than its maximum.
    /// </exception>
    public TextSplitter WithMeasuredOverlap(int overlap) => new(_splitter.WithMeasuredOverlap(overlap));

    /// <summary>
    /// Likewise, with an overlap that is at most both <paramref name="overlap"/> in its unit and
    /// <paramref name="measuredOverlap"/> in the measure. One that is 0 is left out, and the other holds alone.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// <see cref="WithOverlap"/> or <see cref="WithMeasuredOverlap"/> would refuse its part.
    /// </exception>
    public TextSplitter WithOverlaps(int overlap, TextUnit overlapUnit, int measuredOverlap) =>
        new(_splitter.WithOverlap(overlap, overlapUnit).AndMeasuredOverlap(measuredOverlap, nameof(measuredOverlap)));

    /// <summary>Splits the text. Empty text has no pieces.</summary>
    /// <inheritdoc cref="TextCutter.Split(string, TextLimits, CutKind, OversizePolicy)" path="/exception"/>
    public string[] Split(string text) => Enumerate(text).AsStrings().ToArray();

    /// <summary>Enumerates the pieces as they are needed, each with its place in the text.</summary>
    public PieceEnumerable Enumerate(string text) => new(text, _splitter);
#if NET

    /// <inheritdoc cref="Enumerate(string)"/>
    public SpanPieceEnumerator Enumerate(ReadOnlySpan<char> text) => new(text, _splitter);
#endif
}
