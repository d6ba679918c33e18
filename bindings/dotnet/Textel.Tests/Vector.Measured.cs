using System;
using System.Linq;

namespace Textel.Tests;

internal sealed partial class Vector
{
    private MeasuredLimits Measured => Has("measure")
        ? Limits.And(TextLimits.Measured(Number("measure"), text => text.Sum(unit => unit < 0x80 ? 1 : 2)))
        : Limits;

#if NET
    private MeasuredLimits SpanMeasured => Has("measure")
        ? Limits.And(TextLimits.MeasuredBySpan(
            Number("measure"), text => text.Length + text.ToArray().Count(unit => unit >= 0x80)))
        : Limits;

#endif
    /// <summary>The calls that take <see cref="MeasuredLimits"/>, for rows with a measure and without.</summary>
    private Func<object?>[] MeasuredWays() => Operation switch
    {
        "fit" => [() => TextCutter.Fit(_text, Measured, Cut), () => _text.PrefixWithin(Measured, Cut).Length],
        "fit_suffix" => [() => _text.Length - _text.SuffixWithin(Measured, Cut).Length],
        "truncate" => [() => _text.TruncateToFit(Measured, Units("marker"), Side, Cut)],
        "plan_truncation" => [() => Numbers(TextCutter.PlanTruncation(_text, Measured, Units("marker"), Side, Cut))],
        "split" => [() => Ends(new TextSplitter(Measured, Cut, Oversize).Enumerate(_text))],
        "pieces" when IsWrapping =>
            [() => TextCutter.EnumerateLines(_text, Measured, Oversize), () => Splitter(Measured).Enumerate(_text)],
        "pieces" or "windows" => [() => Splitter(Measured).Enumerate(_text)],
        _ => Has("measure") ? throw new NotSupportedException($"{Operation} takes no measure") : [],
    };
#if NET

    private Func<object?>[] MeasuredSpanWays() => Operation switch
    {
        "fit" => [() => Span.PrefixWithin(SpanMeasured, Cut).Length],
        "fit_suffix" => [() => _text.Length - Span.SuffixWithin(SpanMeasured, Cut).Length],
        "truncate" =>
        [
            () => Written((Span<char> to, out int n) =>
                TextCutter.TryTruncate(Span, SpanMeasured, to, out n, Units("marker"), Side, Cut)),
        ],
        "plan_truncation" => [() => Numbers(TextCutter.PlanTruncation(Span, SpanMeasured, Units("marker"), Side, Cut))],
        "pieces" when IsWrapping => [() => Ranges(TextCutter.EnumerateLines(Span, SpanMeasured, Oversize))],
        "pieces" or "windows" => [() => Ranges(Splitter(SpanMeasured).Enumerate(Span))],
        _ => [],
    };
#endif
}
