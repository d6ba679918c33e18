using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using static Textel.Tests.TestData;

namespace Textel.Tests;

/// <summary>Words, sentences, line breaks, emoji and columns.</summary>
internal static class SegmentTests
{
    private const SegmentClasses All = SegmentClasses.All;
    private const string Heart = "\u2764";
    private const string Korean = "\uD55C\uAD6D\uC5B4";

    private static readonly Kind[] Kinds =
        [new(BoundaryKind.Word), new(BoundaryKind.Sentence), new(BoundaryKind.LineBreak)];

    public static void WordsHaveALetterOrANumberUnlessAsked()
    {
        const string Text = "It's 3.5 km, " + Astronaut + " ok?";
        Check.Equal(new[] { "It's", "3.5", "km", "ok" }, Words.Enumerate(Text).AsStrings());
        Check.Equal(new[] { "ok", "km", "3.5", "It's" }, Words.EnumerateBackward(Text).AsStrings());
        Check.Equal(new[] { ",", "?" }, Words.Enumerate(Text, SegmentClasses.Other).AsStrings());
        Check.Equal(
            new[] { 4, 1, 11, 0 },
            new[] { SegmentClasses.Letter | SegmentClasses.Number, SegmentClasses.Emoji, SegmentClasses.All, default }
                .Select(classes => Words.Count(Text, classes)));
        Check.Equal(4, Words.Count(Text));
        Check.Equal(new[] { "One. ", "Two\n", "\n" }, Sentences.Enumerate("One. Two\n\n").AsStrings());
        Check.Equal(2, Sentences.Count("One. Two\n\n", SegmentClasses.Letter));
        Check.Equal(new[] { "well-", "known ", "fact" }, LineBreaks.Enumerate("well-known fact").AsStrings());
        Check.Equal(7, Graphemes.Count(Text, SegmentClasses.Letter));
#if NET
        Check.Equal(4, Words.Count(Text.AsSpan()));
        Check.Equal(2, Graphemes.Count(Text.AsSpan(), SegmentClasses.Number));
#endif
    }

    public static void OnlyTheKindsOfWordLeaveSegmentsOutUnlessAsked()
    {
        const string Text = "Go, 2!\n\n?";
        foreach (BoundaryKind kind in Values<BoundaryKind>())
        {
            bool isOfWords = kind is BoundaryKind.Word or BoundaryKind.NaturalWord;
            string[] expected = isOfWords ? ["Go", "2"] : Parts(Text, Boundaries.GetBoundaries(Text, kind));
            Check.Equal(expected, Boundaries.Enumerate(Text, kind).AsStrings());
            Check.Equal(expected, Boundaries.EnumerateBackward(Text, kind).AsStrings().Reverse());
            Check.Equal(expected.Length, Boundaries.Count(Text, kind));
#if NET
            Check.Equal(expected.Length, Boundaries.Count(Text.AsSpan(), kind));
#endif
        }
    }

    public static void WalksAgreeAcrossBatches()
    {
        var random = new Random(14);
        string[] runs = [.. Enumerable.Range(60, 10).Select(count => Repeat("a,", count) + Repeat(". ", 2 * count))];
        foreach (string text in RandomTexts(100).Concat(RandomTexts(200, Prose)).Concat(runs))
        {
            CheckWalks(text, (SegmentClasses)random.Next((int)SegmentClasses.All + 1));
        }
    }

    public static void CuttingAtABoundaryMovesNoEarlierOne()
    {
        // The rules that look ahead are about these.
        const string Units = "aA1 .,'\"()$-\n\u00AB\u00BB\u4E2D\u05D0\u0301\u200B\u200D\u1B05\u1B44\u1BF2";
        string[] fragments = [.. Units.Select(unit => $"{unit}")];
        foreach (string text in RandomTexts(3000, fragments).Where(text => text.Length < 200))
        {
            Array.ForEach(Kinds, kind => kind.CheckPrefixes(text));
        }
    }

    public static void WalksAgreeOnTheCorpus()
    {
        string[] files = Directory.GetFiles(CorpusFolder, "*.txt");
        Check.True(files.Length > 0, "the corpus is empty");
        Array.ForEach(files, file => CheckWalks(File.ReadAllText(file), SegmentClasses.Letter));
    }

    public static void EmojiGoAsWholeClusters()
    {
        const string Text = "1\uFE0F\u20E3 #1 " + Astronaut + Heart;
        Check.Equal(" #1 " + Heart, Emoji.Remove(Text));
        Check.Equal(" #1 ", Emoji.Remove(Text, pictographs: true));
        Check.Equal("<> #1 <>" + Heart, Emoji.Replace(Text, "<>"));
        Check.Equal(new[] { 2, 3 }, new[] { Emoji.Count(Text), Emoji.Count(Text, pictographs: true) });
        Check.Equal(new[] { 0, 7 }, Emoji.Enumerate(Text).Select(emoji => emoji.Start));

        string[] texts = ["", "a", Flag, Flag + Flag, Flag + " ", "a" + Astronaut, Heart, Heart + "\uFE0F"];
        bool[] one = [false, false, true, false, false, false, false, true];
        bool[] some = [false, false, true, true, true, true, false, true];
        Check.Equal(one, texts.Select(text => Emoji.Is(text)));
        Check.Equal(some, texts.Select(text => Emoji.Contains(text)));
        Check.True(Emoji.Is(Heart, pictographs: true) && Emoji.Contains("a" + Heart, pictographs: true));
#if NET
        Check.Equal(one, texts.Select(text => Emoji.Is(text.AsSpan())));
        Check.Equal(some, texts.Select(text => Emoji.Contains(text.AsSpan())));
        Check.Equal(3, Emoji.Count(Text.AsSpan(), pictographs: true));
        char[] buffer = new char[Text.Length];
        Check.True(Emoji.TryRemove(Text, buffer, out int length) && buffer.AsSpan(0, length) is " #1 " + Heart);
#endif
    }

    public static void ReplacingMayOutgrowEveryBuffer()
    {
        foreach (int count in new[] { 1, 100, 400, 30_000 })
        {
            Check.True(Repeat(new string('x', 50), count) == Emoji.Replace(Repeat(Flag, count), new string('x', 50)));
            string plain = Repeat("no " + Heart, count);
            Check.Same(plain, Emoji.Remove(plain));
        }
    }

    public static void PaddingCountsColumns()
    {
        Check.Equal("   " + Korean, Columns.PadLeft(Korean, 9));
        Check.Equal(Korean + "   ", Columns.PadRight(Korean, 9));
        Check.Equal(" " + Korean + "  ", Columns.PadCenter(Korean, 9));
        Check.Equal(Astronaut + " ", Columns.PadRight(Astronaut, 3));
        Check.Equal("\u00A7 ", Columns.PadRight("\u00A7", 3, cjk: true));
        Check.Equal("  ", Columns.PadCenter("", 2));
        Check.Same(Korean, Columns.PadCenter(Korean, 6));
        Check.Same(Korean, Columns.PadLeft(Korean, 0));
        Check.Equal("\uD55C\u2026", Korean.TruncateToFit(TextLimits.Columns(4)));
        Check.Equal("ColumnCjk <= 4", TextLimits.Columns(4, cjk: true).ToString());
#if NET
        Check.Equal(2, Columns.Count("\u00A7".AsSpan(), cjk: true));
#endif
    }

    public static void PaddingReachesTheWidthWhenASpaceJoinsACluster()
    {
        foreach (string text in RandomTexts(200).Concat(["\U0001F3FDx", "\u093F\u093Fx", "a\u0600\u0600"]))
        {
            int width = Columns.Count(text) + 3;
            string[] padded =
                [Columns.PadLeft(text, width), Columns.PadRight(text, width), Columns.PadCenter(text, width)];
            Check.True(padded.All(each => Columns.Count(each) == width), Check.Show(text));
        }
    }

    private static void CheckWalks(string text, SegmentClasses classes)
    {
        foreach (BoundaryKind kind in Values<BoundaryKind>())
        {
            int[] boundaries = Boundaries.GetBoundaries(text, kind);
            IEnumerable<int> ends = Boundaries.Enumerate(text, kind, All).Select(segment => segment.End);
            IEnumerable<int> starts = Boundaries.EnumerateBackward(text, kind, All).Select(segment => segment.Start);
            Check.True(ends.SequenceEqual(boundaries.Skip(1)), $"{kind}, forwards");
            Check.True(starts.SequenceEqual(Enumerable.Reverse(boundaries).Skip(1)), $"{kind}, backwards");

            long[] chosen = [.. Boundaries.Enumerate(text, kind, classes).Select(Place)];
            Check.Equal(chosen.Length, Boundaries.Count(text, kind, classes));
            Check.Equal(boundaries.Length - 1 - chosen.Length, Boundaries.Count(text, kind, All & ~classes));
            Check.True(
                Boundaries.EnumerateBackward(text, kind, classes).Select(Place).Reverse().SequenceEqual(chosen),
                $"{kind}, {classes}, backwards");
        }

        static long Place(TextSlice slice) => ((long)slice.Start << 32) + slice.End;
    }
}
