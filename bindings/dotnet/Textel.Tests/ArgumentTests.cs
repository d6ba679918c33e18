using System;
using System.Linq;
using System.Reflection;

namespace Textel.Tests;

internal static class ArgumentTests
{
    private static readonly string[] MayBeNull = ["x", "y", "obj", "other", "newValue", "boundaries", "laterIndent"];
    private static readonly string[] Unbounded =
        ["max", "maxLength", "maxPieces", "overlap", "measuredOverlap", "width"];

    public static void EveryParameterOfEveryMethodIsChecked()
    {
        int checks = 0;
        foreach (PublicCall call in PublicCall.All())
        {
            Program.Run($"arguments of {call}", () =>
            {
                call.Invoke();
                checks += call.Parameters.Sum(parameter => CheckParameter(call, parameter));
            });
        }

        Check.True(checks > 200, $"only {checks} bad arguments were tried");
    }

    public static void EachStatusHasItsException()
    {
        Check.True(TextelLibrary.Version.Length > 0);
        Check.Throws<ArgumentException>(() => Fail(1), "blamed");
        Check.Throws<ArgumentNullException>(() => Fail(2), "blamed");
        Check.Throws<ArgumentOutOfRangeException>(() => Fail(3), "blamed");
        Check.Throws<ArgumentException>(() => Fail(4), "blamed");
        Check.Throws<ArgumentException>(() => Fail(5), "blamed");
        Check.Throws<ArgumentException>(() => Fail(6), "limits");
        Check.Throws<InsufficientMemoryException>(() => Fail(7));
        Check.Throws<InvalidOperationException>(() => Fail(8));
        Check.Throws<InvalidOperationException>(() => Fail(99));
    }

    public static void WhatOnlyTheLibraryCanJudgeIsBlamedByName()
    {
        TextLimits two = TextLimits.Utf16Units(2);
        Check.Throws<ArgumentException>(() => TestData.Flag.SplitToFit(two, oversize: OversizePolicy.Fail), "limits");
        Check.Throws<ArgumentException>(() => TextCutter.EnumerateWindows("abc", two, 2, TextUnit.Utf16), "overlap");
        Check.Throws<ArgumentException>(() => _ = new BoundaryScanner(BoundaryKind.Word), "kind");
        Check.Throws<ArgumentException>(() => _ = new Alphabet(""), "languageTag");
        Check.Throws<ArgumentException>(() => _ = new Alphabet("\u010Ds\uD800"), "languageTag");
        Check.Throws<ArgumentException>(() => _ = new Alphabet("cs\0"), "languageTag");
        Check.Throws<ArgumentException>(() => Graphemes.Replace("abc", "", "x"), "oldValue");
        Check.Throws<ArgumentException>(() => Convert(2, 1), "offsets");
        Check.Throws<ArgumentOutOfRangeException>(() => Convert(1, 4), "offsets");
        Check.Throws<ArgumentOutOfRangeException>(() => Convert(-1, 1), "offsets");
        var negative = Check.Throws<ArgumentOutOfRangeException>(() => CodePoints.FromUtf32(97, 98, -5), "codePoints");
        Check.True(negative.Message.Contains("index 2") && negative.ActualValue is -5, negative.Message);

        static int[] Convert(params int[] offsets) => TextMeasure.ConvertOffsets("abc", offsets, default, default);
    }

#if NET
    public static void SpansAreCheckedToo()
    {
        char[] shared = "abcdefgh".ToCharArray();
        Check.Throws<ArgumentException>(() => Graphemes.TryReverse(shared, shared, out _), "destination");
        Check.Throws<ArgumentException>(
            () => CodePoints.TryRepair(shared.AsSpan(..4), shared.AsSpan(3), out _), "destination");
        Check.Equal("abcdefgh", new string(shared));
        Check.Throws<ArgumentException>(
            () => TextMeasure.ConvertOffsets(shared, [1, 2], new int[1], 0, 0), "destination");
        Check.Throws<ArgumentOutOfRangeException>(() => Graphemes.FloorBoundary(shared.AsSpan(..2), 3), "index");
        Check.Throws<ArgumentOutOfRangeException>(() => Graphemes.Slice(shared, 9), "start");
        Check.Throws<ArgumentOutOfRangeException>(() => CodePoints.Slice(shared, 8, 1), "count");
        Check.Throws<ArgumentOutOfRangeException>(() => TextMeasure.Count(shared, (TextUnit)8), "unit");
        Check.Throws<ArgumentOutOfRangeException>(
            () => new Alphabet("cs").CountDistinct(shared, (Equivalence)6), "equivalence");
    }
#endif

    /// <summary>Passes each bad value that the parameter's type has, and returns how many.</summary>
    private static int CheckParameter(PublicCall call, ParameterInfo parameter)
    {
        Type type = parameter.ParameterType;
        string name = parameter.Name!;
        if (!type.IsValueType)
        {
            if (MayBeNull.Contains(name) || type == typeof(object)
                || call.ToString() == "TextExtensions.IsEquivalentTo")
            {
                call.Invoke(parameter, null);
                return 0;
            }

            Check.Throws<ArgumentNullException>(() => call.Invoke(parameter, null), name);
            return 1;
        }

        type = type == typeof(SegmentClasses?) ? typeof(SegmentClasses) : type;
        object[] outside =
            type.IsEnum ? [Enum.ToObject(type, -1), Enum.ToObject(type, Enum.GetValues(type).Cast<int>().Max() + 1)]
            : type == typeof(int?) ? [-1, 5]
            : type != typeof(int) ? []
            : Unbounded.Contains(name) ? [-1, int.MinValue]
            : [-1, int.MinValue, 5, int.MaxValue];
        foreach (object value in outside)
        {
            Check.Throws<ArgumentOutOfRangeException>(() => call.Invoke(parameter, value), name);
        }

        return outside.Length;
    }

    // No public call can bring about some of the statuses, so this reaches inside.
    private static void Fail(int status)
    {
        MethodInfo convert = typeof(Graphemes).Assembly.GetType("Textel.Interop.StatusExtensions")!
            .GetMethod("ToException", BindingFlags.NonPublic | BindingFlags.Static)!;
        throw (Exception)convert.Invoke(
            null, [Enum.ToObject(convert.GetParameters()[0].ParameterType, status), "blamed", null])!;
    }
}
