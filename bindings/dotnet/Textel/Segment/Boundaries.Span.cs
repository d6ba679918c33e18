#if NET
using System;
using Textel.Interop;
using static Textel.Argument;

namespace Textel;

public static partial class Boundaries
{
    /// <inheritdoc cref="Count(string, BoundaryKind, SegmentClasses?)"/>
    public static int Count(ReadOnlySpan<char> text, BoundaryKind kind, SegmentClasses? classes = null) =>
        Segmenting.Count(text, Defined(kind), classes ?? Usual(kind));

    /// <inheritdoc cref="Enumerate(string, BoundaryKind, SegmentClasses?)"/>
    public static SpanSegmentEnumerator Enumerate(
        ReadOnlySpan<char> text, BoundaryKind kind, SegmentClasses? classes = null) =>
        new(text, Walk(kind, classes, Direction.Forward));

    /// <inheritdoc cref="EnumerateBackward(string, BoundaryKind, SegmentClasses?)"/>
    public static SpanSegmentEnumerator EnumerateBackward(
        ReadOnlySpan<char> text, BoundaryKind kind, SegmentClasses? classes = null) =>
        new(text, Walk(kind, classes, Direction.Backward));

    /// <inheritdoc cref="GetBoundaries(string, BoundaryKind)"/>
    public static int[] GetBoundaries(ReadOnlySpan<char> text, BoundaryKind kind) =>
        Output.ToBoundaries(text, new ListBoundaries(Defined(kind)));

    /// <summary>
    /// Writes every boundary, from 0 to the length, or returns false if the destination is too short.
    /// </summary>
    /// <remarks>The text's length plus one is always enough. The destination past the result is scratch.</remarks>
    public static bool TryGetBoundaries(
        ReadOnlySpan<char> text, BoundaryKind kind, Span<int> destination, out int written) =>
        Output<int>.TryWrite(text, new ListBoundaries(Defined(kind)), destination, out written);

    /// <inheritdoc cref="IsBoundary(string, BoundaryKind, int)"/>
    public static bool IsBoundary(ReadOnlySpan<char> text, BoundaryKind kind, int index) =>
        Segmenting.IsBoundary(text, kind, index);

    /// <inheritdoc cref="FloorBoundary(string, BoundaryKind, int)"/>
    public static int FloorBoundary(ReadOnlySpan<char> text, BoundaryKind kind, int index) =>
        Segmenting.Navigate(text, kind, Move.Floor, index);

    /// <inheritdoc cref="CeilingBoundary(string, BoundaryKind, int)"/>
    public static int CeilingBoundary(ReadOnlySpan<char> text, BoundaryKind kind, int index) =>
        Segmenting.Navigate(text, kind, Move.Ceiling, index);

    /// <inheritdoc cref="NextBoundary(string, BoundaryKind, int)"/>
    public static int NextBoundary(ReadOnlySpan<char> text, BoundaryKind kind, int index) =>
        Segmenting.Navigate(text, kind, Move.Next, index);

    /// <inheritdoc cref="PreviousBoundary(string, BoundaryKind, int)"/>
    public static int PreviousBoundary(ReadOnlySpan<char> text, BoundaryKind kind, int index) =>
        Segmenting.Navigate(text, kind, Move.Previous, index);

    /// <inheritdoc cref="SettledBoundary(string, BoundaryKind)"/>
    public static int SettledBoundary(ReadOnlySpan<char> text, BoundaryKind kind) =>
        Segmenting.Settled(text, Defined(kind));
}
#endif
