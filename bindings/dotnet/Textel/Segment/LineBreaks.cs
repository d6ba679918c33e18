using System;
using Textel.Interop;

namespace Textel;

/// <summary>Finds where a line may break, by the default rules of UAX #14.</summary>
/// <remarks>
/// A segment runs from one opportunity to the next. Thai, Lao, Khmer and Burmese break only at spaces and punctuation,
/// unlike with <see cref="BoundaryKind.NaturalLineBreak"/>. To make lines, use <see cref="TextCutter.Wrap"/>.
/// </remarks>
public static partial class LineBreaks
{
    private const BoundaryKind Kind = BoundaryKind.LineBreak;
    private const SegmentClasses Usual = SegmentClasses.All;

    /// <summary>Tells whether a line must break at <paramref name="index"/>: just after a line end.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative or past the length.</exception>
    public static bool IsMandatory(string text, int index) => Segmenting.IsMandatory(Argument.NotNull(text), index);
#if NET

    /// <inheritdoc cref="IsMandatory(string, int)"/>
    public static bool IsMandatory(ReadOnlySpan<char> text, int index) => Segmenting.IsMandatory(text, index);
#endif
}
