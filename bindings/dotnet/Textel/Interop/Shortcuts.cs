using System;
using System.Runtime.CompilerServices;

namespace Textel.Interop;

/// <summary>
/// The answers that need no Unicode data and no rule of cutting, and so no native call. ShortcutTests holds each to
/// the native answer.
/// </summary>
internal static class Shortcuts
{
    // The platform's search may take the product of the two lengths, where Textel promises their sum.
    private const int LongestNeedle = 32;

    private const uint WidestTab = 8;
#if NET
    private const int LongestLine = 256;
#endif

    /// <summary>The greatest number of code units that is within the limit, whatever they are.</summary>
    public static uint LongestThatFits(TextUnit unit, int max) => unit switch
    {
        TextUnit.Utf8 => (uint)max / 3,
        TextUnit.Column or TextUnit.ColumnCjk => (uint)max / 2,
        TextUnit.Terminal or TextUnit.TerminalCjk => (uint)max / WidestTab,
        _ => (uint)max,
    };

    /// <summary>Tells whether an index from 0 to the length is inside a surrogate pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SplitsPair(Chars text, int index) =>
        index < text.Length && char.IsLowSurrogate(text[index]) && index > 0 && char.IsHighSurrogate(text[index - 1]);

#if NET
    /// <summary>On a line, the library gains less than the call costs, unless it has AVX-512.</summary>
    public static bool PlatformCountsUtf8Sooner(int length) =>
        length <= LongestLine && !System.Runtime.Intrinsics.X86.Avx512BW.IsSupported;

    public static bool AreIdentical(Chars x, Chars y) => x.SequenceEqual(y);

    public static bool HasTab(Chars text) => text.Contains('\t');
#else
    public static bool AreIdentical(Chars x, Chars y) => x == y;

    public static bool HasTab(Chars text) => text.IndexOf('\t') >= 0;
#endif

    /// <summary>
    /// Moves the index at which a search begins up to the nearest place that has the value's code units, or returns
    /// -1 if none has.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipToMatch(Chars text, Chars value, Direction direction, int from)
    {
        if (value.Length is 0 or > LongestNeedle)
        {
            return from;
        }

        if (direction == Direction.Forward)
        {
#if NET
            int distance = text[from..].IndexOf(value);
            return distance < 0 ? -1 : from + distance;
#else
            return text.IndexOf(value, from, StringComparison.Ordinal);
#endif
        }

#if NET
        int start = text[..from].LastIndexOf(value);
#else
        int start = from == 0 ? -1 : text.LastIndexOf(value, from - 1, StringComparison.Ordinal);
#endif
        return start < 0 ? -1 : start + value.Length;
    }
}
