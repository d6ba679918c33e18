using System;
using System.Collections.Generic;
using System.Linq;
using static Textel.Tests.TestData;

namespace Textel.Tests;

/// <summary>Search by key, prepared needles, and hashes.</summary>
internal static class SearchTests
{
    private const string Text = "Gro\u00DFe Stra\u00DFe in K\u00F6ln, KOLN";

    private static readonly string[] Fragments =
        ["a", "A", "\u00E1", "\u0301", "s", "\u00DF", " ", "\u00AD", "\uD55C", "\uD558", "\u2019", "'", Flag, "\uD800"];

    public static void MatchesArePartsOfTheOriginal()
    {
        Check.True(TextSearch.Find(Text, "koln") is { Start: 16, End: 20 });
        Check.Equal(22, TextSearch.FindLast(Text, "koln")?.Start);
        Check.Equal(16, TextSearch.FindLast(Text, "koln", endIndex: 25)?.Start);
        Check.Equal(22, TextSearch.Find(Text, "koln", Equivalence.Caseless)?.Start);
        Check.Equal(null, TextSearch.Find(Text, "kol", match: MatchKind.Words));
        Check.Equal("Gro\u00DFe Stra\u00DFe in Bonn, Bonn", TextSearch.Replace(Text, "koln", "Bonn"));
        Check.Equal("Gro Stra in K\u00F6ln, KOLN", new Needle("SSE").Replace(Text, null));
        Check.True(TextSearch.StartsWith(Text, "grosse") && !TextSearch.StartsWith(Text, "strasse"));
        Check.True(TextSearch.EndsWith(Text, "k\u00F6ln") && !TextSearch.EndsWith(Text, "in"));
    }

    public static void AnEmptyKeyMatchesNothing()
    {
        foreach (string value in new[] { "", "\u00AD" })
        {
            Check.True(!TextSearch.Contains(Text, value) && !TextSearch.StartsWith(Text, value));
            Check.True(!new Needle(value).IsIn(Text) && TextSearch.FindAll(Text, value).Length == 0);
            Check.Same(Text, TextSearch.Replace(Text, value, "x"));
        }
    }

    public static void ANeedleGivesTheAnswersOfASearch()
    {
        var random = new Random(17);
        int found = 0;
        foreach (string text in RandomTexts(600, Fragments))
        {
            // Some are too long to be prepared on the stack.
            int start = random.Next(text.Length + 1);
            int length = random.Next(6) == 0 ? 500 : random.Next(1, 3);
            string value = text.Substring(start, Math.Min(length, text.Length - start));
            var needle = new Needle(value, (Equivalence)random.Next(5), (MatchKind)random.Next(3));
            Equivalence level = needle.Equivalence;
            MatchKind match = needle.Match;
            TextSlice[] all = TextSearch.FindAll(text, value, level, match);
            Check.Equal(all, OneByOne(needle, text), $"for {Check.Show(value)} in {Check.Show(text)}, {level} {match}");
            Check.Equal(TextSearch.FindLast(text, value, level, match), needle.FindLast(text));
            Check.Equal(TextSearch.StartsWith(text, value, level, match), needle.IsPrefixOf(text));
            Check.Equal(TextSearch.EndsWith(text, value, level, match), needle.IsSuffixOf(text));
            bool present = all.Length > 0;
            Check.True(needle.IsIn(text) == present && TextSearch.Contains(text, value, level, match) == present);
#if NET
            Check.True(needle.IsIn(text.AsSpan()) == present);
            Check.True(TextSearch.Contains(text.AsSpan(), value, level, match) == present);
#endif
            found += all.Length;
        }

        Check.True(found > 1000, "too few searches found anything");
        Check.Equal(999, TextSearch.FindAll(Repeat("\u00C1", 999), "a").Length);
    }

    public static void HashesGoByTheKey()
    {
        foreach (EquivalenceComparer comparer in Values<Equivalence>().Select(EquivalenceComparer.FromEquivalence))
        {
            string[] texts = [.. RandomTexts(400, Fragments)];
            foreach (string text in texts)
            {
                Check.Equal(comparer.GetHashCode(comparer.Fold(text)), comparer.GetHashCode(text), Check.Show(text));
#if NET
                Check.Equal(comparer.GetHashCode(text), comparer.GetHashCode(text.AsSpan()));
#endif
            }

            int keys = texts.Select(text => comparer.Fold(text)).Distinct().Count();
            Check.True(texts.Select(text => comparer.GetHashCode(text)).Distinct().Count() > keys - 3, "collisions");
        }
    }

    public static void UnchangedTextIsNotCopied()
    {
        foreach (string text in new[] { "", "plain", Repeat("plain " + Flag, 1000) })
        {
            Check.Same(text, EquivalenceComparer.Search.Fold(text));
            Check.Same(text, TextSearch.RemoveAccents(text));
            Check.Equal(text + "e", TextSearch.RemoveAccents(text + "\u00E9"));
        }
    }

    private static IEnumerable<TextSlice> OneByOne(Needle needle, string text)
    {
        for (int from = 0; needle.Find(text, from) is TextSlice match; from = match.End)
        {
            yield return match;
        }
    }
}
