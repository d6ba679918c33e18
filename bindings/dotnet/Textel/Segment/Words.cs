namespace Textel;

/// <summary>Works with text by word, by the default rules of UAX #29.</summary>
/// <remarks>
/// The boundaries part words from spaces and punctuation, which are segments too. Counting and enumerating take those
/// with a letter or a number, unless given other classes. These rules have no dictionary, and a boundary may lie
/// inside a cluster. For a reader's words, pass <see cref="BoundaryKind.NaturalWord"/> to <see cref="Boundaries"/>.
/// </remarks>
public static partial class Words
{
    private const BoundaryKind Kind = BoundaryKind.Word;
    internal const SegmentClasses Usual = SegmentClasses.Letter | SegmentClasses.Number;
}
