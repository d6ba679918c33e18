using System;
using System.Collections;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;

namespace Textel.Tests;

/// <summary>One row of tests/vectors.tsv.</summary>
internal sealed partial class Vector
{
    private readonly Dictionary<string, string> _arguments;
    private readonly int[] _values;
    private readonly string _text;

    private Vector(string row)
    {
        string[] columns = row.Split('\t');
        Name = row.Replace('\t', '|');
        Operation = columns[0];
        _arguments = columns[1].Split(' ')
            .Where(argument => argument.Length > 0)
            .Select(argument => argument.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        _values = TestData.Hex(columns[2]);
        _text = Text(_values);
        Expected = columns[3];
    }

    public string Name { get; }

    public string Operation { get; }

    public string Expected { get; }

    private BoundaryKind BoundaryKind => Option("kind", BoundaryKind.Grapheme);

    private Kind Kind => new(BoundaryKind);

    private SegmentClasses Classes => Argument("classes").Length == 0 ? 0 : Option<SegmentClasses>("classes");

    private TextLimits Limits => _arguments.Keys
        .Where(name => Enum.TryParse(name.Replace("_", ""), ignoreCase: true, out TextUnit _))
        .Aggregate(TextLimits.None, (all, name) => all.And(new TextLimits(Parse<TextUnit>(name), Number(name))));

    private string Layout => Has("layout") ? Argument("layout") : "whole";

    /// <summary>Whether the calls that wrap can do the row.</summary>
    private bool IsWrapping => Layout == "lines" && Cut == CutKind.Wrap && !Has("overlap") && !Has("max_pieces");

    private MatchKind Match => Option<MatchKind>("match");

    private Needle Needle => new(Units("needle"), Level, Match);

    private CutKind Cut => Option<CutKind>("cut");

    private OversizePolicy Oversize => Option("oversize", OversizePolicy.Split);

    private Equivalence Level => Option<Equivalence>("equivalence");

    private EquivalenceComparer Comparer => EquivalenceComparer.FromEquivalence(Level);

    private Alphabet Alphabet => new(_arguments["language"]);

    private int Offset => Number("offset");

    private int Overlap => TestData.Integer(_arguments["overlap"].Split(':')[1]);

    private TextUnit OverlapUnit => Parse<TextUnit>(_arguments["overlap"].Split(':')[0]);

    private TextUnit From => Option<TextUnit>("from");

    private TextUnit To => Option<TextUnit>("to");

    private OffsetRounding Rounding => Option<OffsetRounding>("rounding");

    private TruncationSide Side => Option<TruncationSide>("side");

    private bool Forward => _arguments["direction"] == "forward";

    private string Query => Operation switch
    {
        "floor" => "FloorBoundary",
        "ceil" => "CeilingBoundary",
        "next" => "NextBoundary",
        _ => "PreviousBoundary",
    };

    /// <summary>Whether Emoji can do the row: it has two choices of classes.</summary>
    private bool IsOfEmoji =>
        BoundaryKind == BoundaryKind.Grapheme && (Classes & ~SegmentClasses.Pictograph) == SegmentClasses.Emoji;

    private bool Pictographs => Classes.HasFlag(SegmentClasses.Pictograph);

    public static IEnumerable<Vector> ReadAll() =>
        File.ReadLines(Path.Combine(TestData.Root, "tests", "vectors.tsv"))
            .Where(row => row.Length > 0 && row[0] != '#')
            .Skip(1)
            .Select(row => new Vector(row));

    /// <summary>Every overload and enumerator that should give the row's result.</summary>
    public Func<object?>[] Ways() =>
#if NET
        [.. AnyKindWays(), .. AnyKindSpanWays(), .. Kind.HasClass ? WaysOfItsClass() : []];

    private Func<object?>[] WaysOfItsClass() =>
        [.. MeasuredWays(), .. MeasuredSpanWays(), .. Has("measure") ? [] : StringWays().Concat(SpanWays())];
#else
        [.. AnyKindWays(), .. Kind.HasClass ? WaysOfItsClass() : []];

    private Func<object?>[] WaysOfItsClass() => [.. MeasuredWays(), .. Has("measure") ? [] : StringWays()];
#endif

    /// <summary>What a call gives, written as the file writes it.</summary>
    public string Outcome(Func<object?> call)
    {
        try
        {
            return Write(call());
        }
        catch (ArgumentOutOfRangeException error) when (error.ParamName == "codePoints")
        {
            return "invalid_argument " + Regex.Match(error.Message, @"index (\d+)").Groups[1];
        }
        catch (ArgumentOutOfRangeException)
        {
            return "out_of_range";
        }
        catch (ArgumentException error)
        {
            return error.ParamName == "limits" ? "does_not_fit" : "invalid_argument";
        }
    }

    private static string Text(int[] units) => new(Array.ConvertAll(units, unit => (char)unit));

    private static T Parse<T>(string name) => (T)Enum.Parse(typeof(T), name.Replace("_", ""), ignoreCase: true);

    private static int[] Ends(IEnumerable<TextSlice> slices) => [0, .. slices.Select(slice => slice.End)];

    private string Write(object? result) => result switch
    {
        null => "not_found",
        bool answer => answer ? "true" : "false",
        -1 when Operation != "compare" => "not_found",
        int value when Operation == "to_utf32" => $"{value:X4}",
        char unit => $"{(int)unit:X4}",
        TextSlice slice => $"{slice.Start} {slice.End}",
        GraphemeTally tally => $"{tally.Index} {tally.Index + tally.Grapheme.Length} {tally.Count}",
#if NET
        Range range => $"{range.Start} {range.End}",
#endif
        string[] pieces => string.Join(" ", pieces.Select(piece => $"{Write(piece)} |".TrimStart())),
        IEnumerable items => string.Join(" ", items.Cast<object>().Select(Write)),
        _ => FormattableString.Invariant($"{result}"),
    };

    private bool Has(string name) => _arguments.ContainsKey(name);

    private string Argument(string name) => _arguments[name];

    private T Option<T>(string name, T otherwise) => Has(name) ? Option<T>(name) : otherwise;

    private T Option<T>(string name) => Parse<T>(_arguments[name]);

    private int Number(string name) => TestData.Integer(_arguments[name]);

    private string Units(string name) => Has(name) ? Text(TestData.Hex(_arguments[name])) : "";

    private TextSplitter Splitter(MeasuredLimits limits)
    {
        var splitter = new TextSplitter(limits, Cut, Oversize);
        splitter = Layout == "trimmed" ? splitter.Trimmed() : Layout == "lines" ? splitter.ByLines() : splitter;
        splitter = splitter.WithIndent(Units("first_indent"), Units("indent"));
        splitter = Has("max_pieces") ? splitter.WithMaxPieces(Number("max_pieces"), Units("marker")) : splitter;
        if (!Has("measure_overlap"))
        {
            return Has("overlap") ? splitter.WithOverlap(Overlap, OverlapUnit) : splitter;
        }

        int measured = Number("measure_overlap");
        return Has("overlap")
            ? splitter.WithOverlaps(Overlap, OverlapUnit, measured)
            : splitter.WithMeasuredOverlap(measured);
    }

    private int[] Numbers(Truncation plan) =>
        [plan.HeadEnd, plan.TailStart, plan.HasMarker ? Units("marker").Length : 0];
}
