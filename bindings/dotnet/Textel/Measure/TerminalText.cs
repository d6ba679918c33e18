using System;
using Textel.Interop;
using static Textel.Argument;

namespace Textel;

/// <summary>As <see cref="Columns"/>, for text with colours, links and tabs.</summary>
/// <remarks>
/// An escape sequence takes no columns, and a tab reaches to the next multiple of 8. To cut or wrap at a width, use
/// <see cref="TextLimits.Terminal"/>.
/// </remarks>
public static class TerminalText
{
    /// <inheritdoc cref="Columns.Count(string, bool)"/>
    public static int Count(string text, bool cjk = false) => Measuring.Count(NotNull(text), Unit(cjk));

    /// <inheritdoc cref="Columns.PadLeft" path="/summary|/exception"/>
    /// <remarks>
    /// Tabs become spaces, so that the result has its width wherever it is put. Text with no tab that is as wide or
    /// wider comes back as the same object.
    /// </remarks>
    public static string PadLeft(string text, int width, bool cjk = false) => Pad(text, width, cjk, halvesBefore: 2);

    /// <inheritdoc cref="Columns.PadRight" path="/summary"/>
    /// <inheritdoc cref="PadLeft" path="/remarks|/exception"/>
    public static string PadRight(string text, int width, bool cjk = false) => Pad(text, width, cjk, halvesBefore: 0);

    /// <inheritdoc cref="Columns.PadCenter" path="/summary"/>
    /// <inheritdoc cref="PadLeft" path="/remarks|/exception"/>
    public static string PadCenter(string text, int width, bool cjk = false) => Pad(text, width, cjk, halvesBefore: 1);

    /// <summary>Returns the text without its escape sequences. Text with none comes back as the same object.</summary>
    /// <remarks>
    /// The result holds no sequence, not even one that forms when another is taken out, and no ESC. Tabs and other
    /// control characters stay.
    /// </remarks>
    public static string StripEscapes(string text) => Output.Rewrite(NotNull(text), new StripEscapes(), text);

#if NET
    /// <inheritdoc cref="Count(string, bool)"/>
    public static int Count(ReadOnlySpan<char> text, bool cjk = false) => Measuring.Count(text, Unit(cjk));

    /// <summary>
    /// Writes the text without its escape sequences, or returns false if the destination is too short. The text's
    /// length is always enough.
    /// </summary>
    /// <inheritdoc cref="StripEscapes" path="/remarks"/>
    public static bool TryStripEscapes(ReadOnlySpan<char> text, Span<char> destination, out int charsWritten) =>
        Output<char>.TryWrite(text, new StripEscapes(), destination, out charsWritten);
#endif

    internal static TextUnit Unit(bool cjk) => cjk ? TextUnit.TerminalCjk : TextUnit.Terminal;

    private static string Pad(string text, int width, bool cjk, int halvesBefore)
    {
        if (Shortcuts.HasTab(NotNull(text)))
        {
            text = string.Concat(new TextSplitter(TextLimits.Terminal(int.MaxValue, cjk)).Format(text));
        }

        return Columns.Pad(text, width, Unit(cjk), halvesBefore);
    }
}
