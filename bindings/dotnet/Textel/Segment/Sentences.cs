namespace Textel;

/// <summary>Works with text by sentence, by the default rules of UAX #29.</summary>
/// <remarks>
/// A sentence has the white space after it. The rules end one at each line end, and after a title such as
/// <c>Dr.</c> For a reader's sentences, pass <see cref="BoundaryKind.NaturalSentence"/> to <see cref="Boundaries"/>.
/// </remarks>
public static partial class Sentences
{
    private const BoundaryKind Kind = BoundaryKind.Sentence;
    private const SegmentClasses Usual = SegmentClasses.All;
}
