using System;
using System.Linq;
using System.Runtime.CompilerServices;
using Textel.Interop;
using static Textel.Argument;

namespace Textel;

/// <summary>Cuts text to <see cref="TextLimits"/> without breaking a character.</summary>
/// <remarks>
/// Fitting and truncating cost what they keep, not the length of the text, but a terminal limit reads all of it.
/// Splitting is linear.
/// For text that people read, pass <see cref="CutKind.Wrap"/> or <see cref="CutKind.Paragraph"/>. For trimmed pieces,
/// and for pieces or windows found one at a time by a measure of your own, use a <see cref="TextSplitter"/>.
/// </remarks>
public static partial class TextCutter
{
    internal const string Ellipsis = "…";

    /// <summary>Returns the length of the longest prefix that is within the limits and ends at a cut.</summary>
    /// <returns>A number of code units, which may be 0.</returns>
    public static int Fit(string text, TextLimits limits, CutKind cut = CutKind.Grapheme) =>
        Cutting.Fit(NotNull(text), limits, cut, Direction.Forward);

    /// <summary>Returns where the longest suffix starts that is within the limits and starts at a cut.</summary>
    /// <returns>An index, which may be the text's length.</returns>
    public static int FitSuffix(string text, TextLimits limits, CutKind cut = CutKind.Grapheme) =>
        Cutting.Fit(NotNull(text), limits, cut, Direction.Backward);

    /// <summary>Shortens the text to the limits, with a marker in the place of what is left out.</summary>
    /// <remarks>
    /// Text that fits is untouched. The marker counts toward the limits; if it is over one by itself, it is left out
    /// and the text has all the room. With a cut coarser than clusters, white space next to the marker goes too.
    /// With a terminal limit, the truncated text leaves no style open.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string Truncate(
        string text, TextLimits limits, string marker = Ellipsis, TruncationSide side = TruncationSide.End,
        CutKind cut = CutKind.Grapheme) => Cutting.Truncate(NotNull(text), limits, marker, side, cut);

    /// <summary>Returns what a truncation would keep, without copying it.</summary>
    /// <remarks>The plan lacks the sequences with which a terminal limit closes styles and opens them again.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truncation PlanTruncation(
        string text, TextLimits limits, string marker = Ellipsis, TruncationSide side = TruncationSide.End,
        CutKind cut = CutKind.Grapheme) => Cutting.Plan(NotNull(text), limits, marker, side, cut);

    /// <summary>Splits the text into pieces that are within the limits.</summary>
    /// <remarks>
    /// Each piece is as long as it may be, and the pieces joined are the text. Cuts are judged in the whole text,
    /// and each piece is measured on its own. Empty text has no pieces.
    /// </remarks>
    /// <exception cref="ArgumentException">A cluster is too large, and the policy cannot make it fit.</exception>
    public static string[] Split(
        string text, TextLimits limits, CutKind cut = CutKind.Grapheme,
        OversizePolicy oversize = OversizePolicy.Split) =>
        EnumeratePieces(text, limits, cut, oversize).AsStrings().ToArray();

    /// <summary>Returns where to split, from 0 to the length: piece i lies between elements i and i + 1.</summary>
    /// <inheritdoc cref="Split(string, TextLimits, CutKind, OversizePolicy)" path="/remarks|/exception"/>
    public static int[] GetSplitPoints(
        string text, TextLimits limits, CutKind cut = CutKind.Grapheme,
        OversizePolicy oversize = OversizePolicy.Split) =>
        new Splitter(limits, cut, oversize).SplitPoints(NotNull(text));

    /// <summary>Enumerates the pieces. Those before a cluster that cannot fit come first, then the exception.</summary>
    /// <inheritdoc cref="Split(string, TextLimits, CutKind, OversizePolicy)" path="/remarks"/>
    public static PieceEnumerable EnumeratePieces(
        string text, TextLimits limits, CutKind cut = CutKind.Grapheme,
        OversizePolicy oversize = OversizePolicy.Split) =>
        new(text, new Splitter(limits, cut, oversize));

    /// <summary>Returns pieces that overlap, as embedding and search pipelines want them.</summary>
    /// <remarks>
    /// Each window begins with the longest end of the one before that is at most <paramref name="overlap"/> long
    /// and starts at a cut. Starts and ends both strictly increase, and the windows cover the text. A window has no
    /// overlap where the overlap would leave no room for anything new.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// The overlap could hold a whole window; or a cluster is too large, and the policy cannot make it fit.
    /// </exception>
    public static TextSlice[] GetWindows(
        string text, TextLimits limits, int overlap, TextUnit overlapUnit, CutKind cut = CutKind.Grapheme,
        OversizePolicy oversize = OversizePolicy.Split)
    {
        textel_range[] windows = Overlapping(limits, overlap, overlapUnit, cut, oversize).Windows(NotNull(text));
        return Array.ConvertAll(windows, window => window.Of(text));
    }

    /// <summary>Enumerates pieces that overlap, as they are needed.</summary>
    /// <inheritdoc cref="GetWindows(string, TextLimits, int, TextUnit, CutKind, OversizePolicy)" path="/remarks"/>
    /// <exception cref="ArgumentException">The overlap could hold a whole window.</exception>
    public static PieceEnumerable EnumerateWindows(
        string text, TextLimits limits, int overlap, TextUnit overlapUnit, CutKind cut = CutKind.Grapheme,
        OversizePolicy oversize = OversizePolicy.Split) =>
        new(text, Overlapping(limits, overlap, overlapUnit, cut, oversize));

    /// <summary>Wraps the text into lines that are within the limits, such as a number of columns.</summary>
    /// <remarks>
    /// Each line of the text is split by <see cref="CutKind.Wrap"/> and trimmed, but keeps its indentation. Blank lines
    /// stay, and line ends go. The limits may be plain <see cref="TextLimits"/>. For an indent, or for coloured text,
    /// use <see cref="WrapFormatted"/>.
    /// </remarks>
    /// <inheritdoc cref="Split(string, TextLimits, CutKind, OversizePolicy)" path="/exception"/>
    public static string[] Wrap(string text, MeasuredLimits limits, OversizePolicy oversize = OversizePolicy.Split) =>
        EnumerateLines(text, limits, oversize).AsStrings().ToArray();

    /// <summary>Wraps the text into lines that can each be shown alone, with an indent before each.</summary>
    /// <param name="text">The text, which may have lines of its own.</param>
    /// <param name="limits">What a line is within, its indent included.</param>
    /// <param name="indent">What goes before each line.</param>
    /// <param name="laterIndent">What goes before the lines after the first, if that differs.</param>
    /// <param name="oversize">What to do with a cluster or a word that no line can hold.</param>
    /// <inheritdoc cref="TextSplitter.Format(string)" path="/remarks"/>
    /// <inheritdoc cref="Split(string, TextLimits, CutKind, OversizePolicy)" path="/exception"/>
    public static string[] WrapFormatted(
        string text, TextLimits limits, string indent = "", string? laterIndent = null,
        OversizePolicy oversize = OversizePolicy.Split) =>
        new Formatter(NotNull(indent), laterIndent ?? indent, 0, null)
            .Format(NotNull(text), Splitter.OfLines(limits, oversize));

    /// <summary>Enumerates the wrapped lines as they are needed, each with its place in the text.</summary>
    /// <inheritdoc cref="Wrap" path="/remarks"/>
    public static PieceEnumerable EnumerateLines(
        string text, MeasuredLimits limits, OversizePolicy oversize = OversizePolicy.Split) =>
        new(text, Splitter.OfLines(limits, oversize));

    private static Splitter Overlapping(
        TextLimits limits, int overlap, TextUnit overlapUnit, CutKind cut, OversizePolicy oversize) =>
        new Splitter(limits, cut, oversize).WithOverlap(overlap, overlapUnit);
}
