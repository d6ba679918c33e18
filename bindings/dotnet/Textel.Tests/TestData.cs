using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;

namespace Textel.Tests;

internal static class TestData
{
    public const string Astronaut = "\U0001F469\u200D\U0001F680";
    public const string Flag = "\U0001F1EF\U0001F1F5";

    /// <summary>Fragments on which Unicode 18 and the built-in classes of .NET 8 agree, in any order.</summary>
    public static readonly string[] Agreed =
    [
        "a",
        "Z",
        " ",
        "\r",
        "\n",
        "\0",
        "\u0301",
        "\u200D",
        "\u00C6",
        "\u0600",
        "\u0E33",
        "\u1112",
        "\u1161",
        "\u11AB",
        "\uD55C",
        "\U0001F680",
        "\U0001F3FD",
        "\U0001F1EF",
        Flag,
        Astronaut,
        "\uD800\uDC00",
    ];

    /// <summary>Fragments that the natural kinds have rules for.</summary>
    public static readonly string[] Prose =
    [
        .. "Dr. |J. |The |it |3|. |.|! |\"|\n|\n\n|- |# | |a-b|https://|x.org|$|%|\u3002|\u0964".Split('|'),
        "\u0E41\u0E21\u0E27",
        "\u0E01\u0E34\u0E19\u0E1B\u0E25\u0E32",
        "\u660E\u5929\u53BB",
        "\u5317\u4EAC",
        Astronaut,
    ];

    private static readonly string[] Mixed =
        [.. Agreed, "\u0915", "\u094D", "\uD83D", "\uDE80", "word", ". Next", "3.14", new string('\u0301', 70)];

    public static string Root { get; } = FindRoot();

    public static string UnicodeFolder => Folder("TEXTEL_UNICODE_DATA");

    public static string CorpusFolder => Folder("TEXTEL_CORPUS");

    /// <summary>Seeded texts: short ones, and ones that fill several batches.</summary>
    public static IEnumerable<string> RandomTexts(int count, string[]? fragments = null)
    {
        fragments ??= Mixed;
        var random = new Random(29);
        for (int i = 0; i < count; i++)
        {
            int length = i % 10 == 9 ? random.Next(1500) : i % 10 + (i / 10 % 5);
            yield return string.Concat(
                Enumerable.Range(0, length).Select(_ => fragments[random.Next(fragments.Length)]));
        }
    }

    public static T[] Values<T>() => (T[])Enum.GetValues(typeof(T));

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static int Integer(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    public static int[] Hex(string values) => [.. Fields(values).Select(value => Convert.ToInt32(value, 16))];

    public static string[] Fields(string line) => [.. line.Split(' ', ',', '\t').Where(word => word.Length > 0)];

    /// <summary>The parts of the text between these boundaries.</summary>
    public static string[] Parts(string text, int[] boundaries) =>
        [.. boundaries.Zip(boundaries.Skip(1), (start, end) => text.Substring(start, end - start))];

    private static string Folder(string variable)
    {
        string? folder = Environment.GetEnvironmentVariable(variable);
        return Directory.Exists(folder) ? folder! : throw new SkipException($"{variable} does not name a folder");
    }

    private static string FindRoot()
    {
        foreach (string start in new[] { AppDomain.CurrentDomain.BaseDirectory, Environment.CurrentDirectory })
        {
            for (DirectoryInfo? folder = new(start); folder is not null; folder = folder.Parent)
            {
                if (File.Exists(Path.Combine(folder.FullName, "tests", "vectors.tsv")))
                {
                    return folder.FullName;
                }
            }
        }

        throw new FileNotFoundException("Run the tests inside the checkout.");
    }
}
