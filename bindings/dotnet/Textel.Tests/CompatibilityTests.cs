using System;
using System.Linq;

namespace Textel.Tests;

/// <summary>What programs written for 1.0.0 may do. Most breaks show as this file failing to compile.</summary>
internal static class CompatibilityTests
{
    public static unsafe void ReleasedStructsStayUnmanaged()
    {
        TextLimits* limits = stackalloc TextLimits[2];
        limits[1] = TextLimits.Graphemes(2);
        Check.Equal("ab", "abc".PrefixWithin(ThroughPointer(limits[1])));
        Check.Equal(1, ThroughPointer(TextCutter.PlanTruncation("abc", limits[1])).HeadEnd);
        Check.Equal(2, ThroughPointer(new BoundaryScanner().Feed(['a', 'b'], 0, 2, new long[4])).CharsConsumed);
    }

    public static void ArgumentsWithoutATypeStillMeanTextLimits()
    {
        TextLimits two = TextLimits.Graphemes(2).And(default).And(new()).And(new(TextUnit.Utf8, 9));
        Check.Equal(two, new[] { two }.Aggregate(TextLimits.None, (all, each) => all.And(each)));
        Check.Equal(3, TextCutter.Fit("abc", default) + TextCutter.FitSuffix("abc", default));
        Check.Equal(2, TextCutter.Fit("abc", new(TextUnit.Grapheme, 2)));
        Check.True("abc".IsWithin(default) && !TextCutter.PlanTruncation("abc", default).IsTruncated);
        string[] whole =
        [
            TextCutter.Truncate("abc", default),
            "abc".TruncateToFit(default),
            "abc".PrefixWithin(default),
            "abc".SuffixWithin(default),
            TextCutter.Split("abc", default)[0],
            "abc".SplitToFit(limits: new())[0],
        ];
        Check.Equal(Enumerable.Repeat("abc", 6), whole);
        Check.Throws<ArgumentNullException>(() => TextCutter.Fit(null!, default), "text");
        Func<string, TextLimits, CutKind, int> fit = TextCutter.Fit;
        Check.Equal(2, fit("abc", two, default));
#if NET
        ReadOnlySpan<char> span = "abc";
        Check.Equal(3, TextCutter.Fit(span, default) + TextCutter.FitSuffix(span, default));
        Check.Equal("abcabc", string.Concat(span.PrefixWithin(default), span.SuffixWithin(default)));
        Check.True(span.IsWithin(default) && !TextCutter.PlanTruncation(span, default).IsTruncated);
        Check.True(TextCutter.TryTruncate(span, default, new char[3], out _));
#endif
    }

    public static void MethodsWithOneFormKeepTheirNaturalType()
    {
        var pad = Columns.PadLeft;
        var wrap = TextCutter.Wrap;
        Check.Equal(new[] { " a" }, wrap(pad("a", 2, default), default, default));
        Check.Equal(1, Columns.Count("a", default));
    }

    private static unsafe T ThroughPointer<T>(T value)
        where T : unmanaged => *&value;
}
