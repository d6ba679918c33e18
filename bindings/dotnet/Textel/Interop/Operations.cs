using static Textel.Interop.Native;

namespace Textel.Interop;

// Structs, so that Output is compiled for each one and calling it allocates nothing.

internal readonly unsafe struct ListBoundaries(BoundaryKind kind) : IOperation<int>
{
    public Status Run(char* text, nuint length, int* output, nuint capacity, nuint* needed) =>
        textel_boundaries(text, length, kind, output, capacity, needed);
}

/// <summary>Every cluster boundary but the last.</summary>
internal readonly unsafe struct ListStarts : IOperation<int>
{
    public Status Run(char* text, nuint length, int* output, nuint capacity, nuint* needed)
    {
        Status status = textel_boundaries(text, length, BoundaryKind.Grapheme, output, capacity, needed);
        if (status == Status.Ok)
        {
            *needed -= 1;
        }

        return status;
    }
}

internal readonly unsafe struct Reverse : IOperation<char>
{
    public Status Run(char* text, nuint length, char* output, nuint capacity, nuint* needed) =>
        textel_reverse(text, length, output, capacity, needed);
}

internal readonly unsafe struct Repair : IOperation<char>
{
    public Status Run(char* text, nuint length, char* output, nuint capacity, nuint* needed) =>
        textel_repair(text, length, output, capacity, needed);
}

internal readonly unsafe struct Decode : IOperation<int>
{
    public Status Run(char* text, nuint length, int* output, nuint capacity, nuint* needed) =>
        textel_to_utf32(text, length, output, capacity, needed);
}

internal readonly unsafe struct Fold(Equivalence equivalence) : IOperation<char>
{
    public Status Run(char* text, nuint length, char* output, nuint capacity, nuint* needed) =>
        textel_fold(text, length, equivalence, output, capacity, needed);
}

internal readonly unsafe struct ListDistinct(Equivalence equivalence) : IOperation<textel_tally>
{
    public Status Run(char* text, nuint length, textel_tally* output, nuint capacity, nuint* needed) =>
        textel_distinct(text, length, equivalence, output, capacity, needed);
}

/// <summary>The caller keeps the needle pinned.</summary>
internal readonly unsafe struct FindAll(char* needle, int needleLength) : IOperation<int>
{
    public Status Run(char* text, nuint length, int* output, nuint capacity, nuint* needed) =>
        textel_find_all(text, length, needle, (nuint)needleLength, output, capacity, needed);
}

internal readonly unsafe struct ListLetters(byte[] tag) : IOperation<int>
{
    public Status Run(char* text, nuint length, int* output, nuint capacity, nuint* needed)
    {
        fixed (byte* language = tag)
        {
            return textel_letter_boundaries(
                text, length, (sbyte*)language, (nuint)tag.Length, output, capacity, needed);
        }
    }
}

internal readonly unsafe struct ReverseLetters(byte[] tag) : IOperation<char>
{
    public Status Run(char* text, nuint length, char* output, nuint capacity, nuint* needed)
    {
        fixed (byte* language = tag)
        {
            return textel_reverse_letters(text, length, (sbyte*)language, (nuint)tag.Length, output, capacity, needed);
        }
    }
}

internal readonly unsafe struct ReplaceClusters(SegmentClasses classes, string replacement) : IOperation<char>
{
    public Status Run(char* text, nuint length, char* output, nuint capacity, nuint* needed)
    {
        fixed (char* units = replacement)
        {
            return textel_replace_segments(
                text, length, BoundaryKind.Grapheme, classes, units, (nuint)replacement.Length, output, capacity,
                needed);
        }
    }
}

internal readonly unsafe struct RemoveAccents : IOperation<char>
{
    public Status Run(char* text, nuint length, char* output, nuint capacity, nuint* needed) =>
        textel_remove_accents(text, length, output, capacity, needed);
}

internal readonly unsafe struct StripEscapes : IOperation<char>
{
    public Status Run(char* text, nuint length, char* output, nuint capacity, nuint* needed) =>
        textel_strip_escapes(text, length, output, capacity, needed);
}

internal readonly unsafe struct PrepareNeedle(Equivalence equivalence, MatchKind match) : IOperation<char>
{
    public Status Run(char* text, nuint length, char* output, nuint capacity, nuint* needed) =>
        textel_prepare_needle(text, length, equivalence, match, output, capacity, needed);
}

/// <summary>The caller keeps the needle pinned.</summary>
internal readonly unsafe struct SearchAll(char* needle, int needleLength, Equivalence equivalence, MatchKind match)
    : IOperation<textel_range>
{
    public Status Run(char* text, nuint length, textel_range* output, nuint capacity, nuint* needed) =>
        textel_search_all(text, length, needle, (nuint)needleLength, equivalence, match, output, capacity, needed);
}
