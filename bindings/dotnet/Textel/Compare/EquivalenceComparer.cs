using System;
using System.Collections.Generic;
using Textel.Interop;
using static Textel.Argument;

namespace Textel;

/// <summary>
/// Compares text under an <see cref="Textel.Equivalence"/>, and gives its key. It suits dictionaries.
/// </summary>
public sealed class EquivalenceComparer : IEqualityComparer<string?>
{
    private static readonly EquivalenceComparer[] Levels =
    [
        new(Equivalence.Exact),
        new(Equivalence.Canonical),
        new(Equivalence.Caseless),
        new(Equivalence.Loose),
        new(Equivalence.Search),
        new(Equivalence.Lenient),
    ];

    private EquivalenceComparer(Equivalence equivalence) => Equivalence = equivalence;

    /// <summary>Gets the comparer for <see cref="Equivalence.Exact"/>.</summary>
    public static EquivalenceComparer Exact => FromEquivalence(Equivalence.Exact);

    /// <summary>Gets the comparer for <see cref="Equivalence.Canonical"/>.</summary>
    public static EquivalenceComparer Canonical => FromEquivalence(Equivalence.Canonical);

    /// <summary>Gets the comparer for <see cref="Equivalence.Caseless"/>.</summary>
    public static EquivalenceComparer Caseless => FromEquivalence(Equivalence.Caseless);

    /// <summary>Gets the comparer for <see cref="Equivalence.Loose"/>.</summary>
    public static EquivalenceComparer Loose => FromEquivalence(Equivalence.Loose);

    /// <summary>Gets the comparer for <see cref="Equivalence.Search"/>.</summary>
    public static EquivalenceComparer Search => FromEquivalence(Equivalence.Search);

    /// <summary>Gets the comparer for <see cref="Equivalence.Lenient"/>.</summary>
    public static EquivalenceComparer Lenient => FromEquivalence(Equivalence.Lenient);

    /// <summary>Gets which differences do not count.</summary>
    public Equivalence Equivalence { get; }

    /// <summary>Returns the comparer for <paramref name="equivalence"/>.</summary>
    public static EquivalenceComparer FromEquivalence(Equivalence equivalence) => Levels[(int)Defined(equivalence)];

    /// <summary>Returns the key of the text. Texts are equivalent when their keys are equal.</summary>
    /// <remarks>
    /// A key may be longer than its text, and holds for one <see cref="TextelLibrary.UnicodeVersion"/>. A string that
    /// is its own key comes back as the same object.
    /// To search a text, use <see cref="TextSearch"/>: an index in a key is not one in its text.
    /// </remarks>
    public string Fold(string text) => Output.Rewrite(NotNull(text), new Fold(Equivalence), text);

    /// <summary>Tells whether two texts are equivalent. Null is equivalent only to null.</summary>
    public bool Equals(string? x, string? y) =>
        x is null || y is null ? x == y : Comparing.AreEquivalent(x, y, Equivalence);

    /// <summary>Returns a hash code that equivalent texts share. It holds for this process only.</summary>
    public int GetHashCode(string? obj) => obj is null ? 0 : Comparing.Hash(obj, Equivalence);

#if NET
    /// <inheritdoc cref="Fold(string)"/>
    public string Fold(ReadOnlySpan<char> text) => Output.Rewrite(text, new Fold(Equivalence), null);

    /// <summary>Writes the key of the text, or returns false if the destination is too short.</summary>
    /// <inheritdoc cref="Fold(string)" path="/remarks"/>
    public bool TryFold(ReadOnlySpan<char> text, Span<char> destination, out int charsWritten) =>
        Output<char>.TryWrite(text, new Fold(Equivalence), destination, out charsWritten);

    /// <summary>Tells whether two texts are equivalent.</summary>
    public bool Equals(ReadOnlySpan<char> x, ReadOnlySpan<char> y) => Comparing.AreEquivalent(x, y, Equivalence);

    /// <inheritdoc cref="GetHashCode(string)"/>
    public int GetHashCode(ReadOnlySpan<char> text) => Comparing.Hash(text, Equivalence);
#endif
}
