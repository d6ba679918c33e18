using System;
using System.Linq;
using static Textel.Tests.TestData;

namespace Textel.Tests;

/// <summary>Text with colours and tabs, and pieces that stand on their own.</summary>
internal static class TerminalTests
{
    private const string Red = "\u001B[31m";
    private const string Reset = "\u001B[0m";

    private static readonly string[] Coloured = [Red, Reset, "\t", " ", "a", "word", "\u4E00", "\u00A7", Astronaut];

    public static void PaddingSkipsSequences()
    {
        const string Cell = Red + "\u4E00" + Reset;
        Check.Equal("   " + Cell, TerminalText.PadLeft(Cell, 5));
        Check.Equal(Cell + "   ", TerminalText.PadRight(Cell, 5));
        Check.Equal(" " + Cell + "  ", TerminalText.PadCenter(Cell, 5));
        Check.Equal("\u00A7 ", TerminalText.PadRight("\u00A7", 3, cjk: true));
        Check.Equal(" a       b", TerminalText.PadLeft("a\tb", 10));
        Check.Same(Cell, TerminalText.PadRight(Cell, 2));
    }

    public static void APaddedCellHasItsWidthWhereverItIsPut()
    {
        foreach (string text in RandomTexts(200, Coloured))
        {
            int width = TerminalText.Count(text, cjk: true) + 3;
            Func<string, int, bool, string>[] ways =
                [TerminalText.PadLeft, TerminalText.PadRight, TerminalText.PadCenter];
            Check.True(
                ways.All(pad => TerminalText.Count("|" + pad(text, width, true), cjk: true) == width + 1),
                Check.Show(text));
        }
    }

    public static void TextWithNothingToChangeIsNotCopied()
    {
        const string Text = Red + "ok" + Reset;
        Check.Same(Text, Text.TruncateToFit(TextLimits.Terminal(2)));
        Check.Same(Astronaut, TerminalText.StripEscapes(Astronaut));
    }

    public static void ATruncationMayOutgrowItsText()
    {
        Check.Equal(Red + "ab\u2026" + Reset, (Red + "abcd").TruncateToFit(TextLimits.Terminal(3)));
        MeasuredLimits converted = TextLimits.Terminal(3, cjk: true).And(TextLimits.Utf8Bytes(99));
        Check.Equal(Red + "a\u2026" + Reset, (Red + "abcd").TruncateToFit(converted));
        Check.Equal("Utf8 <= 99, TerminalCjk <= 3", converted.ToString());
        Check.True(TextLimits.Terminal(3) != TextLimits.Terminal(4) && TextLimits.Terminal(3, true) != TextLimits.None);
    }

    public static void WrappingWithAnIndentIsOneCall()
    {
        TextLimits width = TextLimits.Columns(10);
        Check.Equal(new[] { "  one two", "  three" }, "one two three".WrapFormatted(width, "  "));
        Check.Equal(new[] { "* one two", "three" }, "one two three".WrapFormatted(width, "* ", ""));
        Check.Equal(new[] { "- one two", "  three" }, "- one two three".WrapFormatted(width));
        Check.Equal(Array.Empty<string>(), "".WrapFormatted(width, "  "));
    }

    public static void ASplitterKeepsItsFormatThroughOtherOptions()
    {
        TextSplitter plain = new(TextLimits.Columns(9), CutKind.Wrap);
        string[] lines = ["> aa bb", "  cc dd~"];
        const string Text = "aa bb cc dd ee ff";
        Check.Equal(lines, plain.WithIndent("> ", "  ").WithMaxPieces(2, "~").ByLines().Format(Text));
        Check.Equal(lines, plain.WithMaxPieces(2, "~").Trimmed().WithIndent("> ", "  ").Format(Text));
        Check.Equal(plain.Split(Text), plain.Format(Text));
    }

    public static void FormattingMayOutgrowEveryGuess()
    {
        string indent = new('>', 20);
        foreach (int count in new[] { 1, 300, 1_200_000 })
        {
            string[] lines = Repeat("a\n", count).WrapFormatted(TextLimits.Columns(80), count > 300 ? "" : indent);
            Check.True(lines.Length == count && lines.All(line => line == (count > 300 ? "a" : indent + "a")));
        }
    }

    public static void WhatCannotBeDoneIsRefused()
    {
        TextSplitter plain = new(TextLimits.Columns(9), CutKind.Wrap);
        Check.Throws<InvalidOperationException>(() => plain.WithIndent("", " ").Split("a"));
        Check.Throws<InvalidOperationException>(() => plain.WithMaxPieces(1).Enumerate("a"));
        Check.Throws<ArgumentOutOfRangeException>(() => plain.WithMaxPieces(0), "maxPieces");
        Check.Throws<ArgumentException>(() => plain.ByLines().WithOverlap(1, TextUnit.Utf16), "overlap");
        Check.Throws<InvalidOperationException>(() => plain.WithOverlap(1, TextUnit.Utf16).ByLines());

        MeasuredLimits nine = TextLimits.Measured(9, text => text.Length);
        Check.Throws<ArgumentException>(() => "a".TruncateToFit(nine.And(TextLimits.Terminal(9))), "limits");
        TextSplitter measured = new(nine);
        Check.Throws<InvalidOperationException>(() => measured.Format("a"));
        Check.Throws<ArgumentException>(() => measured.ByLines().WithMeasuredOverlap(1), "overlap");
        Check.Throws<InvalidOperationException>(() => measured.WithMeasuredOverlap(1).ByLines());
        Check.Throws<ArgumentException>(
            () => new TextSplitter(TextLimits.Columns(1), oversize: OversizePolicy.Fail).Format(Flag), "limits");
    }
}
