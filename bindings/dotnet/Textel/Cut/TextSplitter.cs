using System;
using System.Linq;
using Textel.Interop;
using static Textel.Argument;

namespace Textel;

/// <summary>A way of splitting text, with every option: limits, a cut, trimming, an overlap and indents.</summary>
/// <remarks>It is immutable, so one can serve many texts and threads.</remarks>
/// <example><c>new TextSplitter(TextLimits.Utf16Units(2000), CutKind.Paragraph).Trimmed().Split(message)</c></example>
public sealed class TextSplitter
{
    private readonly Splitter _splitter;
    private readonly Formatter _formatter;

    /// <summary>Creates a splitter that neither trims nor overlaps.</summary>
    /// <remarks>The limits may be plain <see cref="TextLimits"/>.</remarks>
    public TextSplitter(
        MeasuredLimits limits, CutKind cut = CutKind.Grapheme, OversizePolicy oversize = OversizePolicy.Split)
        : this(new Splitter(limits, cut, oversize), default(Formatter))
    {
    }

    private TextSplitter(Splitter splitter, Formatter formatter)
    {
        _splitter = splitter;
        _formatter = formatter;
    }

    private Splitter ForRanges => _formatter.AddsNothing
        ? _splitter
        : throw new InvalidOperationException("Only Format gives pieces with an indent or a most of pieces.");

    /// <summary>
    /// Returns a splitter whose pieces have no white space at either end, are measured without it, and are never empty.
    /// </summary>
    public TextSplitter Trimmed() => With(_splitter.WithLayout(Layout.Trimmed));

    /// <summary>
    /// Returns a splitter that splits each line by itself, as <see cref="TextCutter.Wrap"/> does. Its pieces are
    /// trimmed but for a line's indentation. This and <see cref="Trimmed"/> replace each other.
    /// </summary>
    /// <exception cref="InvalidOperationException">The splitter has an overlap.</exception>
    public TextSplitter ByLines() => With(_splitter.WithLayout(Layout.Lines));

    /// <summary>
    /// Returns a splitter whose pieces each begin with the longest end of the one before that is at most
    /// <paramref name="overlap"/> long and starts at a cut. This replaces any earlier overlap.
    /// </summary>
    /// <exception cref="ArgumentException">The overlap could hold a whole piece, or the pieces are lines.</exception>
    public TextSplitter WithOverlap(int overlap, TextUnit overlapUnit) =>
        With(_splitter.WithOverlap(overlap, overlapUnit));

    /// <summary>Likewise, with the overlap in the measure of <see cref="TextLimits.Measured"/>.</summary>
    /// <exception cref="ArgumentException">
    /// The limits have no such measure, or the overlap is not less than its maximum.
    /// </exception>
    public TextSplitter WithMeasuredOverlap(int overlap) => With(_splitter.WithMeasuredOverlap(overlap));

    /// <summary>
    /// Likewise, with an overlap that is at most both <paramref name="overlap"/> in its unit and
    /// <paramref name="measuredOverlap"/> in the measure. One that is 0 is left out, and the other holds alone.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// <see cref="WithOverlap"/> or <see cref="WithMeasuredOverlap"/> would refuse its part.
    /// </exception>
    public TextSplitter WithOverlaps(int overlap, TextUnit overlapUnit, int measuredOverlap) =>
        With(_splitter.WithOverlap(overlap, overlapUnit).AndMeasuredOverlap(measuredOverlap, nameof(measuredOverlap)));

    /// <summary>Returns a splitter for <see cref="Format(string)"/> that puts an indent before each piece.</summary>
    public TextSplitter WithIndent(string first, string others) =>
        new(_splitter, _formatter.WithIndent(NotNull(first), NotNull(others)));

    /// <summary>
    /// Returns a splitter for <see cref="Format(string)"/> that gives at most <paramref name="maxPieces"/>. If text is
    /// left out, the last ends with the marker.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The maximum is less than 1.</exception>
    public TextSplitter WithMaxPieces(int maxPieces, string marker = TextCutter.Ellipsis) =>
        new(_splitter, _formatter.WithMaxPieces(AtLeast(maxPieces, 1), NotNull(marker)));

    /// <summary>Splits the text into pieces that can each be shown or sent alone.</summary>
    /// <remarks>
    /// With a terminal limit, tabs become spaces, and styles and links are closed and opened again. With
    /// <see cref="CutKind.Markdown"/>, so are code fences, and a table repeats its header. With <see cref="ByLines"/>,
    /// a line's indentation and list marker hang. What is added counts toward the limits, and is left out
    /// where it would take more than half of the room.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The limits have a measure of your own.</exception>
    /// <exception cref="ArgumentException">A cluster is too large, and the policy cannot make it fit.</exception>
    public string[] Format(string text) => FormatPieces(NotNull(text));

    /// <summary>Splits the text. Empty text has no pieces.</summary>
    /// <inheritdoc cref="TextCutter.Split(string, TextLimits, CutKind, OversizePolicy)" path="/exception"/>
    /// <inheritdoc cref="Enumerate(string)" path="/exception"/>
    public string[] Split(string text) => Enumerate(text).AsStrings().ToArray();

    /// <summary>Enumerates the pieces as they are needed, each with its place in the text.</summary>
    /// <exception cref="InvalidOperationException">The splitter has an indent or a most of pieces.</exception>
    public PieceEnumerable Enumerate(string text) => new(text, ForRanges);
#if NET

    /// <inheritdoc cref="Enumerate(string)"/>
    public SpanPieceEnumerator Enumerate(ReadOnlySpan<char> text) => new(text, ForRanges);

    /// <inheritdoc cref="Format(string)"/>
    public string[] Format(ReadOnlySpan<char> text) => FormatPieces(text);
#endif

    private TextSplitter With(Splitter splitter) => new(splitter, _formatter);

    private string[] FormatPieces(Chars text) => _splitter.IsMeasured
        ? throw new InvalidOperationException("Format takes no measure of your own. Call Split or Enumerate.")
        : _formatter.Format(text, _splitter);
}
