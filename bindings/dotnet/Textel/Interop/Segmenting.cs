using System.Runtime.CompilerServices;
using static Textel.Interop.Native;

namespace Textel.Interop;

/// <summary>The calls that find boundaries.</summary>
internal static unsafe class Segmenting
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBoundary(Chars text, BoundaryKind kind, int index)
    {
        Loader.Require();
        return kind == BoundaryKind.CodePoint && (uint)index <= (uint)text.Length
            ? !Shortcuts.SplitsPair(text, index)
            : AskIsBoundary(text, kind, index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Navigate(Chars text, BoundaryKind kind, Move move, int index)
    {
        Loader.Require();
        if (kind == BoundaryKind.CodePoint && move is Move.Floor or Move.Ceiling && (uint)index <= (uint)text.Length)
        {
            return !Shortcuts.SplitsPair(text, index) ? index : move == Move.Floor ? index - 1 : index + 1;
        }

        return AskBoundary(text, kind, move, index);
    }

    public static int Count(Chars text, BoundaryKind kind, SegmentClasses classes)
    {
        Argument.Defined(classes);
        Loader.Require();
        nuint count;
        fixed (char* units = text)
        {
            Status status = textel_segments(units, (nuint)text.Length, kind, classes, null, 0, &count);
            (status == Status.BufferTooSmall ? Status.Ok : status).ThrowIfFailed();
        }

        return (int)count;
    }

    public static int Settled(Chars text, BoundaryKind kind)
    {
        fixed (char* units = text)
        {
            return Settled(units, text.Length, kind);
        }
    }

    public static int Settled(char* text, int length, BoundaryKind kind)
    {
        Loader.Require();
        nuint boundary;
        textel_settled_boundary(text, (nuint)length, kind, &boundary).ThrowIfFailed();
        return (int)boundary;
    }

    public static bool IsMandatory(Chars text, int index)
    {
        Loader.Require();
        bool answer;
        fixed (char* units = text)
        {
            textel_is_mandatory_break(units, (nuint)text.Length, (nuint)index, &answer).ThrowIfFailed(nameof(index));
        }

        return answer;
    }

    public static int Backspace(Chars text, int index)
    {
        Loader.Require();
        nuint start;
        fixed (char* units = text)
        {
            textel_backspace(units, (nuint)text.Length, (nuint)index, &start).ThrowIfFailed(nameof(index));
        }

        return (int)start;
    }

    /// <summary>The length of the first cluster of the text that begins at <paramref name="start"/>.</summary>
    public static int FirstClusterLength(Chars text, int start)
    {
        Loader.Require();
        nuint length;
        fixed (char* units = text)
        {
            textel_next_boundary(units + start, (nuint)(text.Length - start), BoundaryKind.Grapheme, 0, &length)
                .ThrowIfFailed();
        }

        return (int)length;
    }

    /// <summary>The number of letters, or with an equivalence that of different letters.</summary>
    public static int CountLetters(Chars text, byte[] tag, Equivalence? equivalence, string parameter = "text")
    {
        Loader.Require();
        nuint count;
        nuint length = (nuint)text.Length;
        fixed (char* units = text)
        fixed (byte* bytes = tag)
        {
            sbyte* language = (sbyte*)bytes;
            Status status = equivalence is Equivalence level
                ? textel_count_distinct_letters(units, length, language, (nuint)tag.Length, level, &count)
                : textel_count_letters(units, length, language, (nuint)tag.Length, &count);
            status.ThrowIfFailed(parameter, "The language tag is malformed. Write it as in cs or sr-Latn-RS.");
        }

        return (int)count;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool AskIsBoundary(Chars text, BoundaryKind kind, int index)
    {
        Argument.Defined(kind);
        bool answer;
        fixed (char* units = text)
        {
            textel_is_boundary(units, (nuint)text.Length, kind, (nuint)index, &answer).ThrowIfFailed(nameof(index));
        }

        return answer;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int AskBoundary(Chars text, BoundaryKind kind, Move move, int index)
    {
        Argument.Defined(kind);
        nuint boundary;
        nuint length = (nuint)text.Length;
        fixed (char* units = text)
        {
            Status status = move switch
            {
                Move.Floor => textel_floor_boundary(units, length, kind, (nuint)index, &boundary),
                Move.Ceiling => textel_ceil_boundary(units, length, kind, (nuint)index, &boundary),
                Move.Next => textel_next_boundary(units, length, kind, (nuint)index, &boundary),
                _ => textel_previous_boundary(units, length, kind, (nuint)index, &boundary),
            };
            status.ThrowIfFailed(nameof(index));
        }

        return (int)boundary;
    }
}
