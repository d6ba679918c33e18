using System.Linq;
using Textel.Interop;
using static Textel.Argument;
#if NET
using System;
#endif

namespace Textel;

public static partial class TextCutter
{
    /// <inheritdoc cref="Fit(string, TextLimits, CutKind)"/>
    public static int Fit(string text, MeasuredLimits limits, CutKind cut = CutKind.Grapheme) =>
        Cutting.Fit(NotNull(text), limits, cut, Direction.Forward);

    /// <inheritdoc cref="FitSuffix(string, TextLimits, CutKind)"/>
    public static int FitSuffix(string text, MeasuredLimits limits, CutKind cut = CutKind.Grapheme) =>
        Cutting.Fit(NotNull(text), limits, cut, Direction.Backward);

    /// <inheritdoc cref="Truncate(string, TextLimits, string, TruncationSide, CutKind)"/>
    /// <exception cref="System.ArgumentException">The limits have both a measure and a terminal unit.</exception>
    public static string Truncate(
        string text, MeasuredLimits limits, string marker = Ellipsis, TruncationSide side = TruncationSide.End,
        CutKind cut = CutKind.Grapheme) => Cutting.Truncate(NotNull(text), limits, marker, side, cut);

    /// <inheritdoc cref="PlanTruncation(string, TextLimits, string, TruncationSide, CutKind)"/>
    public static Truncation PlanTruncation(
        string text, MeasuredLimits limits, string marker = Ellipsis, TruncationSide side = TruncationSide.End,
        CutKind cut = CutKind.Grapheme) => Cutting.Plan(NotNull(text), limits, marker, side, cut);

    /// <inheritdoc cref="Split(string, TextLimits, CutKind, OversizePolicy)"/>
    public static string[] Split(
        string text, MeasuredLimits limits, CutKind cut = CutKind.Grapheme,
        OversizePolicy oversize = OversizePolicy.Split) =>
        new PieceEnumerable(text, new Splitter(limits, cut, oversize)).AsStrings().ToArray();
#if NET

    /// <inheritdoc cref="Fit(string, TextLimits, CutKind)"/>
    public static int Fit(ReadOnlySpan<char> text, MeasuredLimits limits, CutKind cut = CutKind.Grapheme) =>
        Cutting.Fit(text, limits, cut, Direction.Forward);

    /// <inheritdoc cref="FitSuffix(string, TextLimits, CutKind)"/>
    public static int FitSuffix(ReadOnlySpan<char> text, MeasuredLimits limits, CutKind cut = CutKind.Grapheme) =>
        Cutting.Fit(text, limits, cut, Direction.Backward);

    /// <inheritdoc
    ///     cref="TryTruncate(ReadOnlySpan{char}, TextLimits, Span{char}, out int, string, TruncationSide, CutKind)"/>
    public static bool TryTruncate(
        ReadOnlySpan<char> text, MeasuredLimits limits, Span<char> destination, out int charsWritten,
        string marker = Ellipsis, TruncationSide side = TruncationSide.End, CutKind cut = CutKind.Grapheme)
    {
        if (limits.Measure is null)
        {
            return TryTruncate(text, limits.BuiltIn, destination, out charsWritten, marker, side, cut);
        }

        if (destination.Overlaps(text))
        {
            throw new ArgumentException(Output.Overlapping, nameof(destination));
        }

        Truncation plan = Cutting.PlanToJoin(text, limits, marker, side, cut);
        return destination.TryWrite(
            $"{text[..plan.HeadEnd]}{(plan.HasMarker ? marker : "")}{text[plan.TailStart..]}", out charsWritten);
    }

    /// <inheritdoc cref="PlanTruncation(string, TextLimits, string, TruncationSide, CutKind)"/>
    public static Truncation PlanTruncation(
        ReadOnlySpan<char> text, MeasuredLimits limits, string marker = Ellipsis,
        TruncationSide side = TruncationSide.End, CutKind cut = CutKind.Grapheme) =>
        Cutting.Plan(text, limits, marker, side, cut);
#endif
}
