using System;
using System.Collections.Generic;
using System.Linq;
using static Textel.Tests.TestData;

namespace Textel.Tests;

/// <summary>Trimming, wrapping, and the user's own measure.</summary>
internal static class CutTests
{
    private const string Story = "One two three four. Five six seven eight nine ten.\n\nEleven twelve.";

    private static readonly Func<string, int> Length = s => s.Length;

    public static void WrappingKeepsIndentationAndBlankLines()
    {
        string[] lines = ["  one two", "three", "", "four"];
        Check.Equal(lines, "  one two three\r\n\r\nfour\n".WrapToFit(TextLimits.Columns(9)));
        Check.Throws<ArgumentException>(
            () => TextCutter.Wrap(Flag, TextLimits.Columns(1), OversizePolicy.Fail), "limits");
    }

    public static void ASplitterKeepsItsOptionsInAnyOrder()
    {
        var whole = new TextSplitter(TextLimits.Utf16Units(9), CutKind.Wrap);
        string[] windows = ["aa bb cc", "cc dd ee"];
        Check.Equal(windows, whole.Trimmed().WithOverlap(3, TextUnit.Utf16).Split("aa bb cc dd ee"));
        Check.Equal(windows, whole.WithOverlap(3, TextUnit.Utf16).Trimmed().Split("aa bb cc dd ee"));
        Check.Equal(new[] { "aa bb cc ", "dd ee" }, whole.Split("aa bb cc dd ee"));
        Check.Equal(Array.Empty<string>(), whole.Trimmed().Split(" \n "));
    }

    public static void AMeasureOfLengthCutsAsThatUnitDoes()
    {
        var random = new Random(15);
        foreach (string text in RandomTexts(300))
        {
            int max = random.Next(2, 60);

            // By a measure, the Markdown cut looks no further than the wrap cut reaches.
            var cut = (CutKind)random.Next((int)CutKind.Markdown);
            TextLimits builtIn = TextLimits.Utf16Units(max);
            foreach (MeasuredLimits measured in Lengths(max))
            {
                string context = $"for {Check.Show(text)} in {max} by {cut}";
                Check.Equal(TextCutter.Fit(text, builtIn, cut), TextCutter.Fit(text, measured, cut), context);
                Check.Equal(text.SuffixWithin(builtIn, cut), text.SuffixWithin(measured, cut), context);
                Check.Equal(text.TruncateToFit(builtIn), text.TruncateToFit(measured), context);
                Check.Equal(text.SplitToFit(builtIn), text.SplitToFit(measured), context);
                Check.Equal(
                    TextCutter.GetWindows(text, builtIn, 1, TextUnit.Utf16),
                    new TextSplitter(measured).WithOverlap(1, TextUnit.Utf16).Enumerate(text).ToArray(),
                    context);
            }
        }
    }

    public static void NoResultIsOverAMeasureThatIsNotMonotonic()
    {
        static int Uneven(string text) => (text.Length / 2) + (text.Sum(unit => unit) % 5);
        MeasuredLimits limits = TextLimits.Measured(12, Uneven).And(TextLimits.Graphemes(15));
        foreach (string text in RandomTexts(150))
        {
            foreach (CutKind cut in Values<CutKind>())
            {
                string[] pieces = text.SplitToFit(limits, cut);
                Check.Equal(text, string.Concat(pieces));
                IEnumerable<string> results = pieces
                    .Concat(new TextSplitter(limits, cut).Trimmed().WithMeasuredOverlap(6).Split(text))
                    .Concat(Values<TruncationSide>().Select(side => text.TruncateToFit(limits, "...", side, cut)));
                Check.True(results.All(result => Uneven(result) <= 12 && result.CountGraphemes() <= 15), $"{cut}");
            }

            Check.True(text.WrapToFit(limits).All(line => Uneven(line) <= 12), "a line");
        }
    }

    public static void OverlapsAreInTheMeasure()
    {
        MeasuredLimits fourWords = TextLimits.Measured(4, text => Words.Count(text));
        TextSplitter splitter = new TextSplitter(fourWords, CutKind.Wrap).Trimmed();
        Check.Equal(new[] { "a b c d", "d e f g", "g h" }, splitter.WithMeasuredOverlap(1).Split("a b c d e f g h"));
        Check.Throws<ArgumentException>(() => splitter.WithMeasuredOverlap(4), "overlap");
        Check.Throws<ArgumentException>(
            () => new TextSplitter(TextLimits.Graphemes(9)).WithMeasuredOverlap(1), "overlap");
    }

    public static void TwoOverlapsBothHold()
    {
        const string Text = "a b c d e f gggg hhhh i j";
        TextSplitter splitter = new TextSplitter(TextLimits.Measured(4, s => Words.Count(s)), CutKind.Wrap).Trimmed();
        string[] byWords = ["a b c d", "c d e f", "e f gggg hhhh", "gggg hhhh i j"];
        string[] byUnits = ["a b c d", "b c d e", "c d e f", "d e f gggg", "gggg hhhh i j"];
        string[] byBoth = ["a b c d", "c d e f", "e f gggg hhhh", "hhhh i j"];
        Check.Equal(byBoth, splitter.WithOverlaps(5, TextUnit.Utf16, 2).Split(Text));
        Check.Equal(byWords, splitter.WithOverlaps(0, TextUnit.Utf16, 2).Split(Text));
        Check.Equal(byUnits, splitter.WithOverlaps(5, TextUnit.Utf16, 0).Split(Text));

        // Each of the other two replaces any overlap.
        Check.Equal(byWords, splitter.WithOverlap(5, TextUnit.Utf16).WithMeasuredOverlap(2).Split(Text));
        Check.Equal(byUnits, splitter.WithMeasuredOverlap(2).WithOverlap(5, TextUnit.Utf16).Split(Text));

        Check.Throws<ArgumentException>(() => splitter.WithOverlaps(5, TextUnit.Utf16, 4), "measuredOverlap");
        var plain = new TextSplitter(TextLimits.Utf16Units(9));
        Check.Throws<ArgumentException>(() => plain.WithOverlaps(9, TextUnit.Utf16, 0), "overlap");
        Check.Throws<ArgumentException>(() => plain.WithOverlaps(5, TextUnit.Utf16, 1), "measuredOverlap");
    }

    public static void WhatTheMeasureThrowsArrivesUnchangedAndLosesNothing()
    {
        var planted = new FormatException();
        int calls = 0;
        int failing = -1;
        MeasuredLimits limits = TextLimits.Measured(20, text => calls++ == failing ? throw planted : text.Length);
        string[] expected = Story.SplitToFit(limits, CutKind.Paragraph);
        for (int total = calls; ++failing < total;)
        {
            calls = 0;
            List<string> pieces = [];
            var steps = new TextSplitter(limits, CutKind.Paragraph).Enumerate(Story).GetEnumerator();
            Action walk = () =>
            {
                while (steps.MoveNext())
                {
                    pieces.Add(steps.Current.ToString());
                }
            };
            Check.Same(planted, Check.Throws<FormatException>(walk));
            walk();
            Check.Equal(expected, pieces);
        }

        MeasuredLimits broken = TextLimits.Measured(20, _ => throw planted);
        Check.Same(planted, Check.Throws<FormatException>(() => Story.TruncateToFit(broken)));
        Check.Same(planted, Check.Throws<FormatException>(() => Story.IsWithin(broken)));
        Check.Throws<ArgumentException>(() => Story.SplitToFit(TextLimits.Measured(20, _ => -1)), "limits");
    }

    public static void AMeasureMayCallTextelAndCollect()
    {
        MeasuredLimits limits = TextLimits.Measured(20, text =>
        {
            GC.Collect(0);
            return TextCutter.Fit(text, TextLimits.Measured(1000, Length));
        });
        Check.Equal(Story.SplitToFit(TextLimits.Utf16Units(20)), new string(Story.ToCharArray()).SplitToFit(limits));
    }

    public static void LimitsHoldOneMeasure()
    {
        MeasuredLimits nine = TextLimits.Measured(9, Length);
        MeasuredLimits both = TextLimits.Measured(20, Length).And(TextLimits.Columns(30)).And(nine);
        Check.Equal("Column <= 30, Measured <= 9", both.ToString());
        MeasuredLimits swapped = nine.And(TextLimits.Columns(30));
        Check.True(both.Equals(swapped) && both.GetHashCode() == swapped.GetHashCode());
        Check.True(!nine.Equals(default(MeasuredLimits)) && !nine.Equals(TextLimits.Measured(9, _ => 0)));
        Check.Equal(TextLimits.Measured(9, Length), nine);
        Check.Equal("Measured <= 9; None", $"{nine}; {default(MeasuredLimits)}");
        Check.Throws<ArgumentException>(() => nine.And(TextLimits.Measured(9, _ => 0)), "other");

        // Its length alone does not show that a text is within a measure.
        Check.True(!"a".IsWithin(TextLimits.Graphemes(100).And(TextLimits.Measured(100, text => 101 * text.Length))));
    }

#if NET
    public static void AMeasuredTruncationRefusesToOverwriteItsText()
    {
        char[] shared = Story.ToCharArray();
        Check.Throws<ArgumentException>(
            () => TextCutter.TryTruncate(shared, TextLimits.Measured(9, Length), shared, out _), "destination");
        Check.Throws<ArgumentNullException>(() => TextLimits.MeasuredBySpan(1, null!), "measure");
    }

    public static void ASpanIsWithinAMeasureUpToItsMaximum()
    {
        MeasuredLimits three = TextLimits.MeasuredBySpan(3, s => s.Length);
        Check.True("abc".AsSpan().IsWithin(three) && !"abcd".AsSpan().IsWithin(three));
    }
#endif

    private static IEnumerable<MeasuredLimits> Lengths(int max)
    {
        yield return TextLimits.Measured(max, s => s.Length);
#if NET
        yield return TextLimits.MeasuredBySpan(max, s => s.Length);
#endif
    }
}
