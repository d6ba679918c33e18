using System;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Textel;

/// <summary>Checks that return their argument, and name it when they throw.</summary>
internal static class Argument
{
    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw Null(name);

    public static int NotNegative(int value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= 0 ? value : throw new ArgumentOutOfRangeException(name, value, "The value must not be negative.");

    public static int AtLeast(int value, int min, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min ? value : throw new ArgumentOutOfRangeException(name, value, $"The value must be at least {min}.");

    /// <summary>A value from 0 to <paramref name="max"/> inclusive.</summary>
    public static int AtMost(int value, int max, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= 0 && value <= max ? value : throw Outside(name, value);

    public static TextUnit Defined(TextUnit value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        (TextUnit)Member((int)value, (int)TextUnit.TerminalCjk, name);

    public static OffsetRounding Defined(OffsetRounding rounding) =>
        (OffsetRounding)Member((int)rounding, (int)OffsetRounding.Up, nameof(rounding));

    public static BoundaryKind Defined(BoundaryKind kind) =>
        (BoundaryKind)Member((int)kind, (int)BoundaryKind.NaturalLineBreak, nameof(kind));

    public static CutKind Defined(CutKind cut) => (CutKind)Member((int)cut, (int)CutKind.Markdown, nameof(cut));

    public static OversizePolicy Defined(OversizePolicy oversize) =>
        (OversizePolicy)Member((int)oversize, (int)OversizePolicy.KeepWord, nameof(oversize));

    public static TruncationSide Defined(TruncationSide side) =>
        (TruncationSide)Member((int)side, (int)TruncationSide.Middle, nameof(side));

    public static Equivalence Defined(Equivalence equivalence) =>
        (Equivalence)Member((int)equivalence, (int)Equivalence.Lenient, nameof(equivalence));

    public static MatchKind Defined(MatchKind match) =>
        (MatchKind)Member((int)match, (int)MatchKind.Words, nameof(match));

    public static SegmentClasses Defined(SegmentClasses classes) =>
        (SegmentClasses)Member((int)classes, (int)SegmentClasses.All, nameof(classes));

    [SuppressMessage("Usage", "CA2208", Justification = "Every public method calls its limits by this name.")]
    public static ArgumentException BadLimits(string message) => new(message, "limits");

    private static int Member(int value, int last, string name) =>
        (uint)value <= (uint)last ? value : throw Undefined(name, value);

    // Building the exceptions apart keeps the checks small enough to inline.
    private static ArgumentNullException Null(string name) => new(name);

    private static ArgumentOutOfRangeException Outside(string name, int value) =>
        new(name, value, "The value lies outside the text.");

    private static ArgumentOutOfRangeException Undefined(string name, int value) =>
        new(name, value, "The value is not a member of its enumeration.");
}
