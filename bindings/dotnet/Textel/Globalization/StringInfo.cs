using System;
using System.Diagnostics.CodeAnalysis;
using Textel.Interop;
using static Textel.Argument;

namespace Textel.Globalization;

/// <summary>
/// A drop-in for <see cref="System.Globalization.StringInfo"/> whose text elements are the extended grapheme
/// clusters of <see cref="TextelLibrary.UnicodeVersion"/>, on every runtime.
/// </summary>
public class StringInfo
{
    private string _text;
    private int _length = -1;
    private int[]? _boundaries;

    /// <summary>Creates an instance for the empty string.</summary>
    public StringInfo() => _text = "";

    /// <summary>Creates an instance for <paramref name="value"/>.</summary>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public StringInfo(string value) => _text = NotNull(value);

    /// <summary>Gets or sets the string.</summary>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    [SuppressMessage("Naming", "CA1720", Justification = "The built-in class has this name.")]
    public string String
    {
        get => _text;
        set
        {
            _text = NotNull(value);
            _length = -1;
            _boundaries = null;
        }
    }

    /// <summary>Gets the number of text elements.</summary>
    public int LengthInTextElements => _length >= 0 ? _length : _length = Graphemes.Count(_text);

    private int[] Boundaries => _boundaries ??= Graphemes.GetBoundaries(_text);

    /// <summary>Returns the first text element, or the empty string if there is none.</summary>
    /// <exception cref="ArgumentNullException">The string is null.</exception>
    public static string GetNextTextElement(string str) => GetNextTextElement(str, 0);

    /// <summary>
    /// Returns the text element that starts at <paramref name="index"/>, or the empty string at the end.
    /// </summary>
    /// <remarks>The text is taken to begin at the index: what comes before is not looked at.</remarks>
    /// <exception cref="ArgumentNullException">The string is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative or past the length.</exception>
    public static string GetNextTextElement(string str, int index) =>
        NotNull(str).Substring(index, GetNextTextElementLength(str, index));

    /// <summary>Returns the length in code units of the first text element, or 0 if there is none.</summary>
    /// <exception cref="ArgumentNullException">The string is null.</exception>
    public static int GetNextTextElementLength(string str) => GetNextTextElementLength(str, 0);

    /// <summary>Returns the length in code units of the text element that starts at <paramref name="index"/>.</summary>
    /// <inheritdoc cref="GetNextTextElement(string, int)" path="/remarks|/exception"/>
    public static int GetNextTextElementLength(string str, int index) =>
        Segmenting.FirstClusterLength(NotNull(str), AtMost(index, str.Length));

#if NET
    /// <inheritdoc cref="GetNextTextElementLength(string)" path="/summary"/>
    public static int GetNextTextElementLength(ReadOnlySpan<char> str) => Segmenting.FirstClusterLength(str, 0);
#endif

    /// <summary>Returns an enumerator of the text elements.</summary>
    /// <exception cref="ArgumentNullException">The string is null.</exception>
    public static TextElementEnumerator GetTextElementEnumerator(string str) => GetTextElementEnumerator(str, 0);

    /// <summary>Returns an enumerator of the text elements from <paramref name="index"/> on.</summary>
    /// <inheritdoc cref="GetNextTextElement(string, int)" path="/remarks|/exception"/>
    public static TextElementEnumerator GetTextElementEnumerator(string str, int index) =>
        new(NotNull(str), AtMost(index, str.Length));

    /// <summary>Returns the index at which each text element starts.</summary>
    /// <exception cref="ArgumentNullException">The string is null.</exception>
    public static int[] ParseCombiningCharacters(string str) => Output.ToBoundaries(NotNull(str), default(ListStarts));

    /// <summary>Returns the text elements from the one numbered <paramref name="startingTextElement"/> on.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The string has no such element.</exception>
    public string SubstringByTextElements(int startingTextElement) =>
        SubstringByTextElements(startingTextElement, Boundaries.Length - 1 - startingTextElement);

    /// <summary>Returns <paramref name="lengthInTextElements"/> text elements, from the one numbered.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The string has no such elements.</exception>
    public string SubstringByTextElements(int startingTextElement, int lengthInTextElements)
    {
        int[] boundaries = Boundaries;
        int count = boundaries.Length - 1;
        int start = boundaries[AtMost(startingTextElement, count - 1)];
        int end = boundaries[startingTextElement + AtMost(lengthInTextElements, count - startingTextElement)];
        return _text.Substring(start, end - start);
    }

    /// <summary>Tells whether <paramref name="value"/> is a <see cref="StringInfo"/> with an equal string.</summary>
    [SuppressMessage("Naming", "CA1725", Justification = "The built-in class has this parameter name.")]
    public override bool Equals(object? value) => value is StringInfo other && _text == other._text;

    /// <summary>Returns the hash code of the string.</summary>
    public override int GetHashCode() => _text.GetHashCode();
}
