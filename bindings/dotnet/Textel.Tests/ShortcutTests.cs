using System;
using System.Linq;
using System.Runtime.InteropServices;
using static System.Runtime.InteropServices.CallingConvention;
using static Textel.Tests.TestData;

namespace Textel.Tests;

/// <summary>Where the wrapper skips a native call, it gives what that call gives.</summary>
internal static unsafe class ShortcutTests
{
    private const string Library = "libtextel";

    // Those that are longest in each unit for their code units.
    private static readonly string[] Dense =
        ["a", " ", "\n", "\t", "\u001B[m", "\u4E00", "\u231A", "\u00A1", "\uD800", "\uDC00"];

    public static void TextThatFitsByItsLengthAlone()
    {
        int compared = 0;
        foreach (string text in Texts(60).Concat(Dense.Select(unit => Repeat(unit, 5))).Where(text => text.Length < 50))
        {
            foreach (TextUnit unit in Values<TextUnit>())
            {
                foreach (int max in new[] { 1, 2, 3, 8 }.SelectMany(times => Around(times * text.Length)))
                {
                    Array.ForEach(Values<CutKind>(), cut => CheckFit(text, unit, max, cut));
                    compared++;
                }
            }
        }

        Check.True(compared > 1000);
    }

    public static void TheEdgesOfSurrogatePairs()
    {
        foreach (string text in Texts(200))
        {
            fixed (char* units = text)
            {
                for (int index = 0; index <= text.Length; index++)
                {
                    nuint length = (nuint)text.Length, at = (nuint)index, floor, ceiling;
                    Ok(textel_floor_boundary(units, length, BoundaryKind.CodePoint, at, &floor));
                    Ok(textel_ceil_boundary(units, length, BoundaryKind.CodePoint, at, &ceiling));
                    Check.True(CodePoints.FloorBoundary(text, index) == (int)floor);
                    Check.True(CodePoints.CeilingBoundary(text, index) == (int)ceiling);
                    Check.True(CodePoints.IsBoundary(text, index) == (floor == at));
                }
            }
        }
    }

    public static void SearchesThatThePlatformBegins()
    {
        var random = new Random(7);
        int found = 0;
        foreach (string text in Texts(600))
        {
            int start = random.Next(text.Length + 1);
            string part = text.Substring(start, Math.Min(random.Next(2) * 30 + random.Next(5), text.Length - start));
            foreach (string value in new[] { part, part + "a" })
            {
                foreach (int from in new[] { 0, start, random.Next(text.Length + 1), text.Length })
                {
                    Check.Equal(Find(text, value, 0, from), Graphemes.IndexOf(text, value, from));
                    Check.Equal(Find(text, value, 1, from), Graphemes.LastIndexOf(text, value, from));
                    found += Graphemes.IndexOf(text, value, from) > from ? 1 : 0;
                }
            }
        }

        Check.True(found > 100, "too few searches had text to skip");
    }

    public static void Utf8LengthsThatThePlatformCounts()
    {
        foreach (string text in Texts(600))
        {
            nuint count;
            fixed (char* units = text)
            {
                Ok(textel_count(units, (nuint)text.Length, TextUnit.Utf8, &count));
            }

            Check.Equal(count, TextMeasure.Count(text, TextUnit.Utf8), Check.Show(text));
        }
    }

    public static void EqualStrings()
    {
        foreach (string text in Texts(100))
        {
            foreach (Equivalence level in Values<Equivalence>())
            {
                foreach (string other in new[] { text, new(text.ToCharArray()), text + "a", text.ToUpperInvariant() })
                {
                    bool answer;
                    fixed (char* left = text, right = other)
                    {
                        Ok(textel_equivalent(left, (nuint)text.Length, right, (nuint)other.Length, level, &answer));
                    }

                    Check.True(answer == text.IsEquivalentTo(other, level), Check.Show(text));
                }
            }
        }
    }

    private static string[] Texts(int count)
    {
        // The wrapper knows where the library is, and the declarations below then find it loaded.
        Check.True(TextelLibrary.Version.Length > 0);
        return [.. RandomTexts(count), .. RandomTexts(count, Dense)];
    }

    private static int[] Around(int value) => [Math.Max(value - 1, 0), value, value + 1];

    private static void Ok(int status) => Check.True(status == 0, "the native call failed");

    private static void CheckFit(string text, TextUnit unit, int max, CutKind cut)
    {
        var limits = new TextLimits(unit, max);
        var side = (TruncationSide)(max % 3);
        nuint length = (nuint)text.Length;
        var limit = new Limit(unit, (nuint)max);
        nuint* got = stackalloc nuint[5];
        fixed (char* units = text, marker = "~")
        {
            Ok(textel_fit(units, length, &limit, 1, cut, got));
            Ok(textel_fit_suffix(units, length, &limit, 1, cut, got + 1));
            Ok(textel_plan_truncation(units, length, &limit, 1, cut, side, marker, 1, got + 2));
        }

        Truncation plan = TextCutter.PlanTruncation(text, limits, "~", side, cut);
        bool same = TextCutter.Fit(text, limits, cut) == (int)got[0]
            && TextCutter.FitSuffix(text, limits, cut) == (int)got[1]
            && plan.HeadEnd == (int)got[2] && plan.TailStart == (int)got[3] && plan.HasMarker == (got[4] > 0);
        Check.True(same, same ? "" : $"{Check.Show(text)} in {limits} by {cut}");
    }

    private static int Find(string text, string value, int direction, int from)
    {
        nuint offset;
        fixed (char* units = text, needle = value)
        {
            Ok(textel_find(units, (nuint)text.Length, needle, (nuint)value.Length, direction, (nuint)from, &offset));
        }

        return (int)offset;
    }

    [DllImport(Library, CallingConvention = Cdecl)]
    private static extern int textel_count(char* text, nuint len, TextUnit unit, nuint* count);

    [DllImport(Library, CallingConvention = Cdecl)]
    private static extern int textel_fit(char* text, nuint len, Limit* limits, nuint count, CutKind cut, nuint* end);

    [DllImport(Library, CallingConvention = Cdecl)]
    private static extern int textel_fit_suffix(
        char* text, nuint len, Limit* limits, nuint count, CutKind cut, nuint* start);

    [DllImport(Library, CallingConvention = Cdecl)]
    private static extern int textel_plan_truncation(
        char* text, nuint len, Limit* limits, nuint count, CutKind cut, TruncationSide side, char* marker,
        nuint markerLength, nuint* plan);

    [DllImport(Library, CallingConvention = Cdecl)]
    private static extern int textel_floor_boundary(char* text, nuint len, BoundaryKind kind, nuint at, nuint* result);

    [DllImport(Library, CallingConvention = Cdecl)]
    private static extern int textel_ceil_boundary(char* text, nuint len, BoundaryKind kind, nuint at, nuint* result);

    [DllImport(Library, CallingConvention = Cdecl)]
    private static extern int textel_find(
        char* text, nuint len, char* needle, nuint needleLength, int direction, nuint from, nuint* offset);

    [DllImport(Library, CallingConvention = Cdecl)]
    private static extern int textel_equivalent(
        char* left, nuint leftLength, char* right, nuint rightLength, Equivalence equivalence, bool* answer);

    private readonly struct Limit(TextUnit unit, nuint max)
    {
        public TextUnit Unit { get; } = unit;

        public nuint Max { get; } = max;
    }
}
