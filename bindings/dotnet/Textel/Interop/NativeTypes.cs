using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Textel.Interop;

// What the generated types lack, and the enumerations that have no public counterpart.

internal enum Direction
{
    Forward,
    Backward,
}

internal enum Layout
{
    Whole,
    Trimmed,
    Lines,
}

internal enum Seek
{
    First,
    Last,
    Prefix,
    Suffix,
}

/// <summary>Which boundary near an index is wanted.</summary>
internal enum Move
{
    Floor,
    Ceiling,
    Next,
    Previous,
}

internal partial struct textel_range
{
    public readonly bool IsMatch => end > start;

    public readonly TextSlice Of(string text) => new(text, start, end);

    public readonly TextSlice? MatchIn(string text) => IsMatch ? Of(text) : default(TextSlice?);
#if NET

    public readonly System.Range ToRange() => start..end;

    public readonly System.Range? ToMatch() => IsMatch ? ToRange() : null;
#endif
}

internal partial struct textel_truncation
{
    public readonly Truncation ToTruncation() => new((int)head_end, (int)tail_start, marker_len > 0);
}

/// <summary>An array of one limit a unit, for use as a local. It costs a call less than stackalloc does.</summary>
[StructLayout(LayoutKind.Sequential, Size = TextLimits.UnitCount * LargestLimit)]
internal unsafe struct LimitList
{
    public textel_limit First;

    private const int LargestLimit = 16;

    /// <summary>Writes the limits from <see cref="First"/> on, and returns how many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint Fill(LimitList* list, in TextLimits limits)
    {
        // A caller copies the limits through a 256-bit register, which slows the library's SSE code until it is
        // cleared. .NET 8 clears it on entry to a method that has a vector store, such as this one.
        list->First = default;
        return limits.CopyTo(&list->First);
    }
}
