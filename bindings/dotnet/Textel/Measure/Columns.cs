using System;
using Textel.Interop;
using static Textel.Argument;

namespace Textel;

/// <summary>Measures and pads text in the columns of a terminal, where an ideograph or an emoji takes two.</summary>
/// <remarks>
/// With <c>cjk</c>, characters of ambiguous width take two as well. For text with tabs or escape sequences, use
/// <see cref="TerminalText"/>. To cut or wrap at a width, use <see cref="TextLimits.Columns"/>.
/// </remarks>
public static class Columns
{
    /// <summary>Counts the columns that the text takes.</summary>
    public static int Count(string text, bool cjk = false) => Measuring.Count(NotNull(text), Unit(cjk));

#if NET
    /// <inheritdoc cref="Count(string, bool)"/>
    public static int Count(ReadOnlySpan<char> text, bool cjk = false) => Measuring.Count(text, Unit(cjk));
#endif

    /// <summary>Puts spaces before the text, so that it takes <paramref name="width"/> columns.</summary>
    /// <remarks>Text that is as wide or wider comes back as the same object.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The width is negative.</exception>
    public static string PadLeft(string text, int width, bool cjk = false) =>
        Pad(text, width, Unit(cjk), halvesBefore: 2);

    /// <summary>Puts spaces after the text, so that it takes <paramref name="width"/> columns.</summary>
    /// <inheritdoc cref="PadLeft" path="/remarks|/exception"/>
    public static string PadRight(string text, int width, bool cjk = false) =>
        Pad(text, width, Unit(cjk), halvesBefore: 0);

    /// <summary>Centres the text in <paramref name="width"/> columns. An odd space goes after it.</summary>
    /// <inheritdoc cref="PadLeft" path="/remarks|/exception"/>
    public static string PadCenter(string text, int width, bool cjk = false) =>
        Pad(text, width, Unit(cjk), halvesBefore: 1);

    internal static TextUnit Unit(bool cjk) => cjk ? TextUnit.ColumnCjk : TextUnit.Column;

    internal static string Pad(string text, int width, TextUnit unit, int halvesBefore)
    {
        NotNegative(width);

        // A space may join a cluster at the text's edge and add no width, so the result is counted again.
        for (int spare; (spare = width - TextMeasure.Count(text, unit)) > 0;)
        {
            int before = (int)((long)spare * halvesBefore / 2);
            text = text.PadLeft(checked(text.Length + before)).PadRight(checked(text.Length + spare));
        }

        return text;
    }
}
