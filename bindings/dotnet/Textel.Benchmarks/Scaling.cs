using System;
using System.IO;
using System.Linq;
using Textel.Globalization;

namespace Textel.Benchmarks;

/// <summary>Shows that ten times the hostile text costs about ten times the time, for every operation.</summary>
internal static class Scaling
{
    private const int SmallLength = 10_000;

    // Linear work gives 10 and quadratic work 100. Caches and the large object heap add to the first.
    private const double Tolerated = 50;

    private static readonly TextLimits Limits = TextLimits.Graphemes(20).And(TextLimits.Utf8Bytes(200));
    private static readonly MeasuredLimits Measured = TextLimits.MeasuredBySpan(200, text => text.Length);
    private static readonly Alphabet Hungarian = new("hu");

    private static readonly (string Name, string Start, string Repeated)[] Kinds =
    [
        ("flags", "", "\U0001F1EF\U0001F1F5"),
        ("marks", "e", "\u0301\u0323"),
        ("ZWJ chain", "", "\U0001F469\u200D"),
        ("linker chain", "", "\u0915\u094D"),
        ("Prepend", "", "\u0600"),
        ("jamo", "", "\u1100"),
        ("lone surrogates", "", "\uD800"),
        ("spaces", "", " "),
        ("one word", "", "a"),
        ("digits", "", "1,"),
        ("closing brackets", "A.", ")"),
        ("soft hyphens", "a", "\u00AD"),
        ("colours", "", "\u001B[31ma"),
    ];

    private static readonly (string Name, Func<string, long> Run)[] Operations =
    [
        ("count", text => Enum.GetValues<TextUnit>().Sum(unit => TextMeasure.Count(text, unit))),
        ("boundaries", text => Graphemes.GetBoundaries(text).Length + CodePoints.GetBoundaries(text).Length),
        ("one query", text => Query(text, (text.Length / 2) + 1)),
        ("foreach", text => text.EnumerateGraphemes().Count() + CodePoints.Enumerate(text).Count()),
        ("foreach backward", text =>
            text.EnumerateGraphemesBackward().Count() + CodePoints.EnumerateBackward(text).Count()),
        ("foreach on a span", text =>
            Steps(Graphemes.Enumerate(text.AsSpan())) + Steps(Graphemes.EnumerateBackward(text.AsSpan()))),
        ("words", text => Segments(Words.Enumerate(text), Words.EnumerateBackward(text), Words.GetBoundaries(text))),
        ("sentences", text =>
            Segments(Sentences.Enumerate(text), Sentences.EnumerateBackward(text), Sentences.GetBoundaries(text))),
        ("line breaks", text =>
            Segments(LineBreaks.Enumerate(text), LineBreaks.EnumerateBackward(text), LineBreaks.GetBoundaries(text))),
        ("natural kinds", text => Enum.GetValues<BoundaryKind>().Where(kind => kind >= BoundaryKind.NaturalWord).Sum(
            kind => Segments(
                Boundaries.Enumerate(text, kind), Boundaries.EnumerateBackward(text, kind),
                Boundaries.GetBoundaries(text, kind)))),
        ("emoji", text => Emoji.Enumerate(text).Count() + Emoji.Count(text) + Emoji.Replace(text, "-").Length),
        ("backspace", text => Graphemes.Backspace(text, text.Length)),
        ("substring", text => Graphemes.Substring(text, text.CountGraphemes() / 2).Length),
        ("convert offsets", text => ConvertEvery(text, TextUnit.Grapheme) + ConvertEvery(text, TextUnit.Utf8)),
        ("fit", text =>
            EachCut(cut => TextCutter.Fit(text, Half(text), cut) + TextCutter.FitSuffix(text, Half(text), cut))),
        ("truncate", text => EachCut(cut => text.TruncateToFit(Half(text), "…", TruncationSide.Middle, cut).Length)),
        ("split points", text => EachCut(cut => TextCutter.GetSplitPoints(text, Limits, cut).Length)),
        ("split, keeping", text => EachCut(cut => text.SplitToFit(Limits, cut, OversizePolicy.Keep).Length)),
        ("pieces", text => EachCut(cut => TextCutter.EnumeratePieces(text, Limits, cut).Count())),
        ("windows", text => EachCut(cut => TextCutter.GetWindows(text, Limits, 8, TextUnit.Utf16, cut).Length)),
        ("lazy windows", text =>
            EachCut(cut => TextCutter.EnumerateWindows(text, Limits, 2, TextUnit.Grapheme, cut).Count())),
        ("trimmed pieces", text => EachCut(cut => new TextSplitter(Limits, cut).Trimmed().Enumerate(text).Count())),
        ("wrap", text => TextCutter.EnumerateLines(text, TextLimits.Columns(20)).Count()),
        ("formatted", text => text.WrapFormatted(TextLimits.Terminal(20), "  ").Length),
        ("terminal text", text =>
            TerminalText.StripEscapes(text).Length + TerminalText.PadLeft(text + "\t", text.Length).Length),
        ("own measure", text => EachCut(cut => new TextSplitter(Measured, cut).Enumerate(text).Count())),
        ("reader", text =>
            new StringReader(text).ReadGraphemes().Count() + Graphemes.CountToEnd(new StringReader(text))),
        ("buffer", Trickle),
        ("segment buffer", text => Trickle(text, BoundaryKind.NaturalSentence)),
        ("reverse", text => text.ReverseGraphemes().Length),
        ("fold", text => EachLevel(level => EquivalenceComparer.FromEquivalence(level).Fold(text).Length)),
        ("equivalent", text => EachLevel(level => text.IsEquivalentTo(text + "x", level) ? 1 : 0)),
        ("distinct", text =>
            EachLevel(level => Graphemes.CountDistinct(text, level) + Graphemes.GetDistinct(text, level).Length)),
        ("search", text =>
            Graphemes.IndexOf(text, text[2..^(text.Length / 2)]) + Graphemes.LastIndexOf(text, text[2..6])),
        ("search by key", text => Enum.GetValues<MatchKind>().Sum(match =>
            TextSearch.FindAll(text, text[2..6], match: match).Length
            + (TextSearch.FindLast(text, text[2..^(text.Length / 2)] + "x", match: match)?.Start ?? 0))),
        ("accents and hash", text =>
            TextSearch.RemoveAccents(text).Length + (long)EquivalenceComparer.Search.GetHashCode(text)),
        ("replace", text =>
            Graphemes.Replace(text, text[..4], "-").Length + Graphemes.IndexesOf(text, text[2..6]).Length),
        ("starts and ends", text =>
            Graphemes.StartsWith(text, text[..^2]) == Graphemes.EndsWith(text, text[2..]) ? 1 : 0),
        ("UTF-32", text => CodePoints.Compare(CodePoints.FromUtf32(CodePoints.ToUtf32(text)), text)),
        ("repair", text => text.ToWellFormed().Length),
        ("letters", text =>
            Hungarian.GetBoundaries(text).Length + Hungarian.Count(text) + Hungarian.CountDistinct(text)),
        ("reverse letters", text => Hungarian.Reverse(text).Length),
        ("StringInfo", text => Substrings(new StringInfo(text)) + StringInfo.ParseCombiningCharacters(text).Length),
        ("drop-in walks", WalkDropIn),
    ];

    /// <summary>Returns whether every operation is linear.</summary>
    public static bool Print()
    {
        Console.WriteLine(
            $"Time for {10 * SmallLength} units over time for {SmallLength}, on {Kinds.Length} kinds of hostile text:");
        Console.WriteLine($"{"operation",-20}{"median",8}{"worst",8}");
        bool linear = true;
        foreach ((string name, Func<string, long> run) in Operations)
        {
            var growths =
                Kinds.Select(kind => (Factor: Growth(run, kind.Start, kind.Repeated), kind.Name)).Order().ToArray();
            (double worst, string worstKind) = growths[^1];
            string verdict = worst > Tolerated ? ": NOT LINEAR" : "";
            Console.WriteLine(
                $"{name,-20}{growths[growths.Length / 2].Factor,7:F1}x{worst,7:F1}x  {worstKind}{verdict}");
            linear &= worst <= Tolerated;
        }

        return linear;
    }

    private static double Growth(Func<string, long> run, string start, string repeated)
    {
        string Text(int length) => start + string.Concat(Enumerable.Repeat(repeated, length / repeated.Length));
        double Time(string text) => Timing.Best(() => run(text), 3, TimeSpan.FromMilliseconds(1));

        // Noise only ever adds time, so a high figure is measured again and each side keeps its best.
        (string small, string large) = (Text(SmallLength), Text(10 * SmallLength));
        (double smallTime, double largeTime) = (double.MaxValue, double.MaxValue);
        for (int attempt = 0; attempt < 2 || (attempt < 6 && largeTime / smallTime > 15); attempt++)
        {
            (smallTime, largeTime) = (Math.Min(smallTime, Time(small)), Math.Min(largeTime, Time(large)));
        }

        return largeTime / smallTime;
    }

    private static TextLimits Half(string text) => TextLimits.Utf8Bytes(text.Length / 2);

    private static long EachCut(Func<CutKind, int> run) => Enum.GetValues<CutKind>().Sum(run);

    private static long EachLevel(Func<Equivalence, int> run) => Enum.GetValues<Equivalence>().Sum(run);

    private static long Query(string text, int index) =>
        Graphemes.FloorBoundary(text, index) + Graphemes.CeilingBoundary(text, index)
        + Graphemes.NextBoundary(text, index) + Graphemes.PreviousBoundary(text, index)
        + (Graphemes.IsBoundary(text, index) ? 1 : 0);

    private static long Segments(SegmentEnumerable forward, SegmentEnumerable backward, int[] boundaries) =>
        forward.Count() + backward.Count() + boundaries.Length;

    private static long ConvertEvery(string text, TextUnit to) =>
        TextMeasure.ConvertOffsets(text, [.. Enumerable.Range(0, text.Length)], TextUnit.Utf16, to)[^1];

    private static long Steps(SpanCharacterEnumerator clusters)
    {
        long steps = 0;
        while (clusters.MoveNext())
        {
            steps++;
        }

        return steps;
    }

    private static long Trickle(string text)
    {
        var buffer = new GraphemeBuffer();
        return text.Chunk(3).Sum(part => buffer.Append(part, 0, part.Length).Length) + buffer.Flush().Length;
    }

    private static long Trickle(string text, BoundaryKind kind)
    {
        var buffer = new SegmentBuffer(kind);
        return text.Chunk(15).Sum(part => buffer.Append(part, 0, part.Length).Count) + buffer.Flush().Count;
    }

    private static long Substrings(StringInfo info) =>
        Enumerable.Range(0, info.LengthInTextElements).Sum(index => info.SubstringByTextElements(index, 1).Length);

    private static long WalkDropIn(string text)
    {
        long total = 0;
        for (TextElementEnumerator elements = StringInfo.GetTextElementEnumerator(text); elements.MoveNext();)
        {
            total += elements.GetTextElement().Length
                + StringInfo.GetNextTextElementLength(text, elements.ElementIndex);
        }

        return total;
    }
}
