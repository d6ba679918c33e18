using System.Collections.Generic;
using System.IO;
using System.Runtime.CompilerServices;
using static Textel.Argument;

namespace Textel;

/// <summary>The common jobs as extension methods, named so that they do not collide with LINQ or Humanizer.</summary>
public static partial class TextExtensions
{
    /// <inheritdoc cref="Graphemes.Count(string)"/>
    public static int CountGraphemes(this string text) => Graphemes.Count(text);

    /// <inheritdoc cref="Graphemes.Enumerate(string)"/>
    public static CharacterEnumerable EnumerateGraphemes(this string text) => Graphemes.Enumerate(text);

    /// <inheritdoc cref="Graphemes.EnumerateBackward(string)"/>
    public static CharacterEnumerable EnumerateGraphemesBackward(this string text) => Graphemes.EnumerateBackward(text);

    /// <inheritdoc cref="Graphemes.Reverse(string)"/>
    public static string ReverseGraphemes(this string text) => Graphemes.Reverse(text);

    /// <inheritdoc cref="Graphemes.Read(TextReader)"/>
    public static IEnumerable<string> ReadGraphemes(this TextReader reader) => Graphemes.Read(reader);

    /// <summary>Tells whether the text is within the limits. It reads no further than they reach.</summary>
    public static bool IsWithin(this string text, TextLimits limits) => TextCutter.Fit(text, limits) == text.Length;

    /// <summary>Returns the longest prefix that is within the limits and ends at a cut. It may be empty.</summary>
    public static string PrefixWithin(this string text, TextLimits limits, CutKind cut = CutKind.Grapheme) =>
        NotNull(text).Substring(0, TextCutter.Fit(text, limits, cut));

    /// <summary>Returns the longest suffix that is within the limits and starts at a cut. It may be empty.</summary>
    public static string SuffixWithin(this string text, TextLimits limits, CutKind cut = CutKind.Grapheme) =>
        NotNull(text).Substring(TextCutter.FitSuffix(text, limits, cut));

    /// <inheritdoc cref="TextCutter.Truncate(string, TextLimits, string, TruncationSide, CutKind)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string TruncateToFit(
        this string text, TextLimits limits, string marker = TextCutter.Ellipsis,
        TruncationSide side = TruncationSide.End, CutKind cut = CutKind.Grapheme) =>
        TextCutter.Truncate(text, limits, marker, side, cut);

    /// <inheritdoc cref="TextCutter.Split(string, TextLimits, CutKind, OversizePolicy)"/>
    public static string[] SplitToFit(
        this string text, TextLimits limits, CutKind cut = CutKind.Grapheme,
        OversizePolicy oversize = OversizePolicy.Split) => TextCutter.Split(text, limits, cut, oversize);

    /// <inheritdoc cref="TextCutter.Wrap"/>
    public static string[] WrapToFit(
        this string text, MeasuredLimits limits, OversizePolicy oversize = OversizePolicy.Split) =>
        TextCutter.Wrap(text, limits, oversize);

    /// <inheritdoc cref="TextCutter.WrapFormatted"/>
    public static string[] WrapFormatted(
        this string text, TextLimits limits, string indent = "", string? laterIndent = null,
        OversizePolicy oversize = OversizePolicy.Split) =>
        TextCutter.WrapFormatted(text, limits, indent, laterIndent, oversize);

    /// <inheritdoc cref="EquivalenceComparer.Equals(string, string)"/>
    public static bool IsEquivalentTo(this string? text, string? other, Equivalence equivalence) =>
        EquivalenceComparer.FromEquivalence(equivalence).Equals(text, other);

    /// <inheritdoc cref="CodePoints.Repair"/>
    public static string ToWellFormed(this string text) => CodePoints.Repair(text);
}
