using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using static Textel.Tests.TestData;

namespace Textel.Tests;

/// <summary>The vectors that every language runs, and Unicode's own files.</summary>
internal static class ConformanceTests
{
    public static void Vectors()
    {
        Vector[] vectors = [.. Vector.ReadAll()];
        Check.True(vectors.Length > 100, "the vectors are missing");
        foreach (Vector vector in vectors)
        {
            Program.Run(vector.Name, () =>
            {
                Func<object?>[] ways = vector.Ways();
                Check.True(ways.Length > 0, "no call does this row");
                foreach (Func<object?> way in ways)
                {
                    Check.Equal(vector.Expected, vector.Outcome(way));
                }
            });
        }
    }

    public static void GraphemeBreakTest() => CheckAll("GraphemeBreakTest.txt", 853, Cases("GraphemeBreakTest.txt"));

    public static void WordBreakTest() => CheckKind(BoundaryKind.Word, "WordBreakTest.txt", 1944);

    public static void SentenceBreakTest() => CheckKind(BoundaryKind.Sentence, "SentenceBreakTest.txt", 512);

    public static void LineBreakTest() => CheckKind(BoundaryKind.LineBreak, "LineBreakTest.txt", 19346);

    public static void EachFullyQualifiedSequenceIsOneEmojiOfTwoColumns()
    {
        string[] all =
            [.. Rows("emoji-test.txt").Where(row => row.EndsWith("; fully-qualified", StringComparison.Ordinal))];
        Check.True(all.Length > 3900, "the sequences are missing");
        foreach (string emoji in all.Select(row => Decode(row.Split(';')[0])))
        {
            Check.True(Emoji.Is(emoji) && Columns.Count(emoji) == 2, Check.Show(emoji));
            Check.Equal("ab", Emoji.Remove($"a{emoji}b"));
        }
    }

    public static void EmojiTest() =>
        CheckAll("emoji-test.txt", 5244, Rows("emoji-test.txt").Select(row => new[] { Decode(row.Split(';')[0]) }));

    public static void Indic() =>
        CheckAll("cldr-indic", 221, Directory.GetFiles(Path.Combine(UnicodeFolder, "cldr-indic"))
            .SelectMany(Rows)
            .Select(row => row.Split(';')[2].Trim().TrimEnd('÷').Split('÷')));

    private static IEnumerable<string> Rows(string file) => File.ReadLines(Path.Combine(UnicodeFolder, file))
        .Select(line => line.Split('#')[0].Trim())
        .Where(line => line.Length > 0);

    private static IEnumerable<string[]> Cases(string file) =>
        Rows(file).Select(row => row.Trim('÷').Replace('×', ' ').Split('÷').Select(Decode).ToArray());

    private static void CheckKind(BoundaryKind boundary, string file, int expectedCount)
    {
        var kind = new Kind(boundary);
        var isBoundary = kind.Method<Func<string, int, bool>>("IsBoundary");
        int count = 0;
        foreach (string[] segments in Cases(file))
        {
            string text = string.Concat(segments);
            int[] boundaries = kind.Boundaries(text);
            Check.Equal(segments, Parts(text, boundaries));
            Check.True(
                kind.Steps(text, forward: true).SequenceEqual(boundaries.Skip(1))
                && kind.Steps(text, forward: false).SequenceEqual(Enumerable.Reverse(boundaries).Skip(1))
                && Enumerable.Range(0, text.Length + 1).Where(at => isBoundary(text, at)).SequenceEqual(boundaries),
                $"a walk or a query in {Check.Show(text)}");
            kind.CheckPrefixes(text);
            count++;
        }

        Check.Equal(expectedCount, count);
        Console.WriteLine($"{file}: {count}/{expectedCount}");
    }

    private static string Decode(string codePoints) =>
        string.Concat(
            Hex(codePoints).Select(value => value > 0xFFFF ? char.ConvertFromUtf32(value) : $"{(char)value}"));

    private static void CheckAll(string name, int expectedCount, IEnumerable<string[]> cases)
    {
        int count = 0;
        foreach (string[] clusters in cases)
        {
            string text = string.Concat(clusters);
            Check.Equal(clusters, Parts(text, Graphemes.GetBoundaries(text)));
            Check.Equal(clusters, text.EnumerateGraphemes().AsStrings());
            Check.Equal(clusters, text.EnumerateGraphemesBackward().AsStrings().Reverse());
            Check.Equal(clusters.Length, new Globalization.StringInfo(text).LengthInTextElements);
            Check.Equal(clusters[0], Globalization.StringInfo.GetNextTextElement(text));
            count++;
        }

        Check.Equal(expectedCount, count);
        Console.WriteLine($"{name}: {count}/{expectedCount}");
    }
}
