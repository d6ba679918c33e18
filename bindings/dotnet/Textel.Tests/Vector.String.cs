using System;
using System.Linq;

namespace Textel.Tests;

internal sealed partial class Vector
{
    private Func<object?>[] StringWays() => Operation switch
    {
        "boundaries" =>
        [
            () => Kind.Boundaries(_text),
            () => Ends(Kind.Walk(_text, forward: true)),
            () => Kind.Steps(_text, forward: false).Reverse().Concat([_text.Length]),
        ],
        "boundary_batch" => [() => Kind.Steps(_text, Forward)],
        "stream" => [],
        "count" => [() => TextMeasure.Count(_text, Option<TextUnit>("unit"))],
        "is_boundary" => [() => Kind.Query<bool>("IsBoundary", _text, Offset)],
        "floor" or "ceil" or "next" or "previous" => [() => Kind.Query<int>(Query, _text, Offset)],
        "is_mandatory_break" => [() => LineBreaks.IsMandatory(_text, Offset)],
        "backspace" => [() => Graphemes.Backspace(_text, Offset)],
        "segments" when IsOfEmoji => [() => Emoji.Enumerate(_text, Pictographs), () => Kind.Segments(_text, Classes)],
        "segments" when Kind.IsCharacter => [() => Kind.Segments(_text, Classes)],
        "segments" => [() => Kind.Segments(_text, Classes), () => Kind.Segments(_text, Classes, false).Reverse()],
        "replace_segments" when IsOfEmoji => [() => Emoji.Replace(_text, Units("replacement"), Pictographs)],
        "replace_segments" => [],
        "plan_truncation" => [() => Numbers(TextCutter.PlanTruncation(_text, Limits, Units("marker"), Side, Cut))],
        "pieces" or "settled" => [],
        "search_all" => [() => TextSearch.FindAll(_text, Units("needle"), Level, Match), () => Needle.FindAll(_text)],
        "search" or "search_prepared" => SearchWays(Argument("seek"), Number("from"), Units("needle")),
        "strip_escapes" => [() => TerminalText.StripEscapes(_text)],
        "format" when IsWrapping =>
        [
            () => Splitter(Limits).Format(_text),
            () => _text.WrapFormatted(Limits, Units("first_indent"), Units("indent"), Oversize),
        ],
        "format" => [() => Splitter(Limits).Format(_text)],
        "hash" => [() => Comparer.GetHashCode(_text) == Comparer.GetHashCode(Units("other"))],
        "remove_accents" => [() => TextSearch.RemoveAccents(_text)],
        "fit" => [() => TextCutter.Fit(_text, Limits, Cut), () => _text.PrefixWithin(Limits, Cut).Length],
        "fit_suffix" =>
        [
            () => TextCutter.FitSuffix(_text, Limits, Cut),
            () => _text.Length - _text.SuffixWithin(Limits, Cut).Length,
        ],
        "truncate" => [() => _text.TruncateToFit(Limits, Units("marker"), Side, Cut)],
        "split" =>
        [
            () => TextCutter.GetSplitPoints(_text, Limits, Cut, Oversize),
            () => Ends(TextCutter.EnumeratePieces(_text, Limits, Cut, Oversize)),
        ],
        "windows" =>
        [
            () => TextCutter.GetWindows(_text, Limits, Overlap, OverlapUnit, Cut, Oversize),
            () => TextCutter.EnumerateWindows(_text, Limits, Overlap, OverlapUnit, Cut, Oversize),
        ],
        "convert" =>
        [
            () => TextMeasure.ConvertOffset(_text, Offset, From, To, Rounding),
            () => TextMeasure.ConvertOffsets(_text, [Offset], From, To, Rounding),
        ],
        "reverse" => [() => _text.ReverseGraphemes()],
        "fold" => [() => Comparer.Fold(_text)],
        "equivalent" => [() => _text.IsEquivalentTo(Units("other"), Level)],
        "count_distinct" => [() => Graphemes.CountDistinct(_text, Level)],
        "distinct" => [() => Graphemes.GetDistinct(_text, Level)],
        "find" when Forward => [() => Graphemes.IndexOf(_text, Units("needle"), Number("from"))],
        "find" => [() => Graphemes.LastIndexOf(_text, Units("needle"), Number("from"))],
        "find_all" => [() => Graphemes.IndexesOf(_text, Units("needle"))],
        "to_utf32" => [() => CodePoints.ToUtf32(_text)],
        "from_utf32" => [() => CodePoints.FromUtf32(_values)],
        "compare" => [() => CodePoints.Comparer.Compare(_text, Units("other"))],
        "find_lone_surrogate" => [() => CodePoints.IndexOfLoneSurrogate(_text)],
        "repair" => [() => _text.ToWellFormed()],
        "count_letters" => [() => Alphabet.Count(_text)],
        "letter_boundaries" => [() => Alphabet.GetBoundaries(_text)],
        "count_distinct_letters" => [() => Alphabet.CountDistinct(_text, Level)],
        "reverse_letters" => [() => Alphabet.Reverse(_text)],
        _ => throw new NotSupportedException($"unknown operation {Operation}"),
    };

    // The wrapper asks for a prefix or a suffix only of a whole text, and tells only whether there is one.
    private Func<object?>[] SearchWays(string seek, int from, string value) => seek switch
    {
        "first" => [() => TextSearch.Find(_text, value, Level, Match, from), () => Needle.Find(_text, from)],
        "last" => [() => TextSearch.FindLast(_text, value, Level, Match, from), () => Needle.FindLast(_text, from)],
        "prefix" =>
        [
            () => TextSearch.StartsWith(_text.Substring(from), value, Level, Match) ? Needle.Find(_text, from) : null,
            () => Needle.IsPrefixOf(_text.Substring(from)) ? Needle.Find(_text, from) : null,
        ],
        "suffix" =>
        [
            () => TextSearch.EndsWith(_text.Substring(0, from), value, Level, Match)
                ? Needle.FindLast(_text, from)
                : null,
            () => Needle.IsSuffixOf(_text.Substring(0, from)) ? Needle.FindLast(_text, from) : null,
        ],
        _ => throw new NotSupportedException($"unknown seek {seek}"),
    };
}
