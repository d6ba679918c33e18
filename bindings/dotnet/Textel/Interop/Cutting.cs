using System.Runtime.CompilerServices;
using static Textel.Interop.Native;
#if NET
using System;
#endif

namespace Textel.Interop;

/// <summary>The calls that fit and truncate.</summary>
/// <remarks>
/// A method that holds a native call prepares for it on entry. So the shortcut is inlined, and the call is not.
/// </remarks>
internal static unsafe class Cutting
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Fit(Chars text, in TextLimits limits, CutKind cut, Direction direction)
    {
        Argument.Defined(cut);
        Loader.Require();
        if (limits.Admit(text.Length))
        {
            return direction == Direction.Forward ? text.Length : 0;
        }

        return AskFit(text, limits, cut, direction);
    }

    public static int Fit(Chars text, in MeasuredLimits limits, CutKind cut, Direction direction) =>
        limits.Measure is null
            ? Fit(text, limits.BuiltIn, cut, direction)
            : MeasuredFit(text, limits.BuiltIn, limits.Measure, cut, direction);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truncation Plan(Chars text, in TextLimits limits, string marker, TruncationSide side, CutKind cut)
    {
        Prepare(marker, side, cut);
        return limits.Admit(text.Length)
            ? new Truncation(text.Length, text.Length, hasMarker: false)
            : AskPlan(text, limits, marker, side, cut);
    }

    public static Truncation Plan(
        Chars text, in MeasuredLimits limits, string marker, TruncationSide side, CutKind cut) =>
        limits.Measure is null
            ? Plan(text, limits.BuiltIn, marker, side, cut)
            : MeasuredPlan(text, limits.BuiltIn, limits.Measure, marker, side, cut);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string Truncate(string text, in TextLimits limits, string marker, TruncationSide side, CutKind cut)
    {
        Prepare(marker, side, cut);
        return limits.Admit(text.Length) ? text
            : limits.HasTerminalUnit ? AskTruncate(text, limits, marker, side, cut)
            : Apply(text, AskPlan(text, limits, marker, side, cut), marker);
    }

    public static string Truncate(
        string text, in MeasuredLimits limits, string marker, TruncationSide side, CutKind cut) =>
        limits.Measure is null
            ? Truncate(text, limits.BuiltIn, marker, side, cut)
            : Apply(text, PlanToJoin(text, limits, marker, side, cut), marker);

    /// <summary>A plan whose parts can be joined as they are, with no style left open.</summary>
    public static Truncation PlanToJoin(
        Chars text, in MeasuredLimits limits, string marker, TruncationSide side, CutKind cut) =>
        limits.BuiltIn.HasTerminalUnit
            ? throw Argument.BadLimits("A truncation cannot close styles within a measure. Call PlanTruncation.")
            : Plan(text, limits, marker, side, cut);

    /// <summary>What the plan keeps of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static string Apply(string text, Truncation plan, string marker) =>
        plan.IsTruncated ? Join(text, plan.HeadEnd, plan.HasMarker ? marker : "", plan.TailStart) : text;

    /// <summary>The text with the marker in the place of a part.</summary>
    private static string Join(string text, int headEnd, string marker, int tailStart) =>
#if NET
        string.Concat(text.AsSpan(0, headEnd), marker, text.AsSpan(tailStart));
#else
        text.Substring(0, headEnd) + marker + text.Substring(tailStart);
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prepare(string marker, TruncationSide side, CutKind cut)
    {
        Argument.NotNull(marker);
        Argument.Defined(side);
        Argument.Defined(cut);
        Loader.Require();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int AskFit(Chars text, in TextLimits limits, CutKind cut, Direction direction)
    {
        LimitList all;
        nuint count = LimitList.Fill(&all, limits);
        nuint index;
        fixed (char* units = text)
        {
            Status status = direction == Direction.Forward
                ? textel_fit(units, (nuint)text.Length, &all.First, count, cut, &index)
                : textel_fit_suffix(units, (nuint)text.Length, &all.First, count, cut, &index);
            status.ThrowIfFailed();
        }

        return (int)index;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Truncation AskPlan(Chars text, in TextLimits limits, string marker, TruncationSide side, CutKind cut)
    {
        LimitList all;
        nuint count = LimitList.Fill(&all, limits);
        textel_truncation plan;
        fixed (char* units = text, mark = marker)
        {
            textel_plan_truncation(
                units, (nuint)text.Length, &all.First, count, cut, side, mark, (nuint)marker.Length, &plan)
                .ThrowIfFailed();
        }

        return plan.ToTruncation();
    }

    /// <summary>Has the library write the result, which then closes its styles.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string AskTruncate(
        string text, in TextLimits limits, string marker, TruncationSide side, CutKind cut) =>
        Output.Rewrite(text, new Truncator(limits, marker, side, cut), text);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int MeasuredFit(
        Chars text, in TextLimits limits, UserMeasure measure, CutKind cut, Direction direction)
    {
        Argument.Defined(cut);
        Loader.Require();
        LimitList all;
        nuint count = LimitList.Fill(&all, limits);
        var search = new textel_measure { max = measure.Max };
        nuint index;
        fixed (char* units = text)
        {
            Status status;
            do
            {
                status = textel_measured_fit(
                    units, (nuint)text.Length, &all.First, count, cut, direction, &search, &index);
            }
            while (measure.Answer(status, &search, text));
        }

        return (int)index;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Truncation MeasuredPlan(
        Chars text, in TextLimits limits, UserMeasure measure, string marker, TruncationSide side, CutKind cut)
    {
        Prepare(marker, side, cut);
        LimitList all;
        nuint count = LimitList.Fill(&all, limits);
        var search = new textel_measure { max = measure.Max };
        textel_truncation plan;
        fixed (char* units = text, mark = marker)
        {
            Status status;
            do
            {
                status = textel_measured_truncation(
                    units, (nuint)text.Length, &all.First, count, cut, side, mark, (nuint)marker.Length, &search,
                    &plan);
            }
            while (measure.Answer(status, &search, text, marker));
        }

        return plan.ToTruncation();
    }
}
