using System;
using Textel.Interop;
using static Textel.Argument;

namespace Textel;

/// <summary>Finds boundaries of any kind, and the segments between them.</summary>
/// <remarks>
/// Unless classes are given, the two kinds of word count and enumerate the segments with a letter or a number. Any
/// other kind takes all its segments, which join up to the text.
/// </remarks>
/// <example><c>Boundaries.Count(text, BoundaryKind.NaturalWord)</c></example>
public static partial class Boundaries
{
    /// <summary>Counts the segments that are of one of the classes.</summary>
    public static int Count(string text, BoundaryKind kind, SegmentClasses? classes = null) =>
        Segmenting.Count(NotNull(text), Defined(kind), classes ?? Usual(kind));

    /// <summary>Enumerates the segments that are of one of the classes, from first to last.</summary>
    public static SegmentEnumerable Enumerate(string text, BoundaryKind kind, SegmentClasses? classes = null) =>
        new(text, Walk(kind, classes, Direction.Forward));

    /// <summary>Enumerates the segments that are of one of the classes, from last to first.</summary>
    public static SegmentEnumerable EnumerateBackward(string text, BoundaryKind kind, SegmentClasses? classes = null) =>
        new(text, Walk(kind, classes, Direction.Backward));

    /// <summary>Returns every boundary, from 0 to the length: segment i lies between elements i and i + 1.</summary>
    public static int[] GetBoundaries(string text, BoundaryKind kind) =>
        Output.ToBoundaries(NotNull(text), new ListBoundaries(Defined(kind)));

    /// <summary>Tells whether <paramref name="index"/> is a boundary. 0 and the length always are.</summary>
    /// <remarks>A query reads only as far as the rules need. To walk a text, enumerate it.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative or past the length.</exception>
    public static bool IsBoundary(string text, BoundaryKind kind, int index) =>
        Segmenting.IsBoundary(NotNull(text), kind, index);

    /// <summary>Returns the last boundary at or before <paramref name="index"/>.</summary>
    /// <inheritdoc cref="IsBoundary(string, BoundaryKind, int)" path="/remarks|/exception"/>
    public static int FloorBoundary(string text, BoundaryKind kind, int index) =>
        Segmenting.Navigate(NotNull(text), kind, Move.Floor, index);

    /// <summary>Returns the first boundary at or after <paramref name="index"/>.</summary>
    /// <inheritdoc cref="IsBoundary(string, BoundaryKind, int)" path="/remarks|/exception"/>
    public static int CeilingBoundary(string text, BoundaryKind kind, int index) =>
        Segmenting.Navigate(NotNull(text), kind, Move.Ceiling, index);

    /// <summary>
    /// Returns the first boundary after <paramref name="index"/>, or the length if that is the index.
    /// </summary>
    /// <inheritdoc cref="IsBoundary(string, BoundaryKind, int)" path="/remarks|/exception"/>
    public static int NextBoundary(string text, BoundaryKind kind, int index) =>
        Segmenting.Navigate(NotNull(text), kind, Move.Next, index);

    /// <summary>Returns the last boundary before <paramref name="index"/>, or 0 if that is the index.</summary>
    /// <inheritdoc cref="IsBoundary(string, BoundaryKind, int)" path="/remarks|/exception"/>
    public static int PreviousBoundary(string text, BoundaryKind kind, int index) =>
        Segmenting.Navigate(NotNull(text), kind, Move.Previous, index);

    /// <summary>Returns the last boundary that no further text can move or remove, or add one before.</summary>
    /// <remarks>A <see cref="SegmentBuffer"/> uses it on text that is still arriving.</remarks>
    public static int SettledBoundary(string text, BoundaryKind kind) =>
        Segmenting.Settled(NotNull(text), Defined(kind));

    private static SegmentClasses Usual(BoundaryKind kind) =>
        kind is BoundaryKind.Word or BoundaryKind.NaturalWord ? Words.Usual : SegmentClasses.All;

    private static Segmenter Walk(BoundaryKind kind, SegmentClasses? classes, Direction direction) =>
        new(Defined(kind), classes ?? Usual(kind), direction);
}
