using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;
using static Textel.Tests.TestData;

namespace Textel.Tests;

/// <summary>What the wrapper adds to the native functions.</summary>
internal static class ApiTests
{
    public static void TheLibraryDescribesItself()
    {
        Check.Equal(
            typeof(Graphemes).Assembly.GetCustomAttribute<AssemblyFileVersionAttribute>()!.Version,
            TextelLibrary.Version);
        Check.Equal("18.0.0", TextelLibrary.UnicodeVersion);
        Check.True(TextelLibrary.Kernel is "scalar" or "avx2" or "avx512" or "neon", TextelLibrary.Kernel);
    }

    public static void ExtensionsDoNotCollide()
    {
        IEnumerable<string> taken =
            new[] { typeof(Enumerable), typeof(string), Type.GetType("System.MemoryExtensions") }
            .SelectMany(type => type?.GetMethods() ?? [])
            .Select(method => method.Name)
            .Concat(["Truncate", "Transform", "Humanize"]);
        MethodInfo[] ours = typeof(TextExtensions).GetMethods(BindingFlags.Public | BindingFlags.Static);
        Check.Equal(Array.Empty<string>(), ours.Select(method => method.Name).Intersect(taken));
    }

    public static void LimitsKeepTheTighterMaximum()
    {
        TextLimits limits =
            TextLimits.Graphemes(5).And(TextLimits.Utf8Bytes(int.MaxValue)).And(TextLimits.Graphemes(0));
        Check.Equal("Grapheme <= 0, Utf8 <= 2147483647", limits.ToString());
        Check.Equal(new int?[] { 0, null }, new[] { limits.GetMax(TextUnit.Grapheme), limits.GetMax(TextUnit.Utf16) });
        Check.Equal("None", default(TextLimits).ToString());
        TextLimits both = TextLimits.CodePoints(2).And(TextLimits.Utf16Units(3));
        TextLimits swapped = new TextLimits(TextUnit.Utf16, 3).And(new TextLimits(TextUnit.CodePoint, 2));
        Check.True(both == swapped && both.GetHashCode() == swapped.GetHashCode() && both != TextLimits.CodePoints(2));
        Check.True(Flag.IsWithin(TextLimits.Graphemes(1)) && !Flag.IsWithin(TextLimits.Utf8Bytes(7)));
#if NET
        Check.True(
            Flag.AsSpan().IsWithin(TextLimits.Utf8Bytes(8)) && !Flag.AsSpan().IsWithin(TextLimits.CodePoints(1)));
#endif
    }

    public static void UnchangedTextIsNotCopied()
    {
        string text = "a" + Flag;
        Check.Same(text, text.TruncateToFit(TextLimits.Graphemes(2)));
        Check.Same(text, text.ToWellFormed());
        Check.Same(text, Graphemes.Replace(text, "b", "c"));
        Check.Equal("a\u2026", (text + "b").TruncateToFit(TextLimits.Graphemes(2)));
    }

    public static void SearchHelpersMatchWholeClusters()
    {
        const string Text = "e\u0301e" + Astronaut;
        string[] values = ["e", "e\u0301", "\U0001F680", Astronaut, "", Text + "x"];
        bool[] contained = [true, true, false, true, true, false];
        bool[] first = [false, true, false, false, true, false];
        bool[] last = [false, false, false, true, true, false];
        Check.Equal(contained, values.Select(value => Graphemes.Contains(Text, value)));
        Check.Equal(first, values.Select(value => Graphemes.StartsWith(Text, value)));
        Check.Equal(last, values.Select(value => Graphemes.EndsWith(Text, value)));
        Check.Equal(2, Graphemes.LastIndexOf(Text, "e"));
        Check.Equal("e\u0301<>" + Astronaut + "<>", Graphemes.Replace(Text + "e", "e", "<>"));
        Check.Equal("e\u0301e", Graphemes.Replace(Text, Astronaut, null));
#if NET
        Check.Equal(contained, values.Select(value => Graphemes.Contains(Text.AsSpan(), value)));
        Check.Equal(first, values.Select(value => Graphemes.StartsWith(Text.AsSpan(), value)));
        Check.Equal(last, values.Select(value => Graphemes.EndsWith(Text.AsSpan(), value)));
        Check.Equal(2, Graphemes.LastIndexOf(Text.AsSpan(), "e"));
#endif
    }

    public static void SubstringsCountWholeCharacters()
    {
        const string Text = "e\u0301" + Flag + "x";
        Check.Equal(
            new[] { Flag, Flag + "x", "" },
            new[] { Graphemes.Substring(Text, 1, 1), Graphemes.Substring(Text, 1), Graphemes.Substring(Text, 3) });
        Check.Equal(new[] { Flag, "x" }, new[] { CodePoints.Substring(Text, 2, 2), CodePoints.Substring(Text, 4) });
        Check.Equal(5, CodePoints.Count(Text));
#if NET
        Check.Equal(Flag + "x", string.Concat(Graphemes.Slice(Text, 1, 1), Graphemes.Slice(Text, 2)));
        Check.Equal(Flag + "x", string.Concat(CodePoints.Slice(Text, 2, 2), CodePoints.Slice(Text, 4)));
        Check.Equal(5, CodePoints.Count(Text.AsSpan()));
        Check.True(CodePoints.IsWellFormed(Text.AsSpan()) && !CodePoints.IsWellFormed(Text.AsSpan(3)));
#endif
    }

    public static void SlicesAreEqualByContent()
    {
        TextSlice[] slices = [.. (Flag + "a" + Flag).EnumerateGraphemes()];
        Check.True(slices[0] == slices[2] && slices[0] != slices[1] && !slices[0].Equals(null));
        Check.Equal(2, slices.Distinct().Count());
        foreach (string cluster in "a".EnumerateGraphemes())
        {
            Check.Equal("a", cluster);
        }
#if NET
        Check.Equal(Flag, slices[2].AsMemory().ToString());
#endif
    }

    public static void ComparersSuitCollections()
    {
        var names = new HashSet<string?>(["K\u00F8benhavn", "KOBENHAVN", null, ""], EquivalenceComparer.Loose);
        Check.True(names.Count == 3 && names.Contains("kobenhavn") && names.Contains(null));
        EquivalenceComparer[] levels =
        [
            EquivalenceComparer.Exact,
            EquivalenceComparer.Canonical,
            EquivalenceComparer.Caseless,
            EquivalenceComparer.Loose,
            EquivalenceComparer.Search,
            EquivalenceComparer.Lenient,
        ];
        Check.Equal(Enum.GetValues(typeof(Equivalence)), levels.Select(level => level.Equivalence));
        string?[] sorted = [null, "", "\uFF5E", "\U0001F680"];
        Check.Equal(sorted, Enumerable.Reverse(sorted).OrderBy(text => text, CodePoints.Comparer));
    }

    public static void ACultureGivesItsAlphabet()
    {
        Check.Equal(4, new Alphabet(new CultureInfo("cs-CZ")).Count("chata"));
        Check.Equal(5, new Alphabet(new CultureInfo("sr-Latn-RS")).Count("Ljubav"));
        var invariant = new Alphabet(CultureInfo.InvariantCulture);
        Check.Equal("und", invariant.LanguageTag);
        Check.Equal(5, invariant.Count("chata"));
    }
}
