using System.Runtime.CompilerServices;
using static Textel.Interop.Native;

namespace Textel.Interop;

/// <summary>The calls that count, and that convert offsets.</summary>
internal static unsafe class Measuring
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(Chars text, TextUnit unit)
    {
        Loader.Require();
#if NET
        if (unit == TextUnit.Utf8 && Shortcuts.PlatformCountsUtf8Sooner(text.Length))
        {
            return System.Text.Encoding.UTF8.GetByteCount(text);
        }
#endif

        return AskCount(text, unit);
    }

    public static int ConvertOffset(
        Chars text, int offset, TextUnit from, TextUnit to, OffsetRounding rounding,
        [CallerArgumentExpression(nameof(offset))] string parameter = "")
    {
        nuint source = (nuint)offset;
        nuint converted;
        Convert(text, &source, 1, from, to, rounding, &converted, parameter);
        return checked((int)converted);
    }

    public static void ConvertOffsets(
        Chars text, Int32s offsets, TextUnit from, TextUnit to, OffsetRounding rounding, int* destination)
    {
        const int StackCount = 128;
        int count = offsets.Length;
        nuint* scratch = stackalloc nuint[2 * StackCount];
        fixed (nuint* heap = count > StackCount ? new nuint[2L * count] : null)
        {
            nuint* wide = count > StackCount ? heap : scratch;
            for (int i = 0; i < count; i++)
            {
                wide[i] = (nuint)Argument.NotNegative(offsets[i], nameof(offsets));
            }

            nuint* converted = wide + count;
            Convert(text, wide, count, from, to, rounding, converted, nameof(offsets));
            for (int i = 0; i < count; i++)
            {
                destination[i] = checked((int)converted[i]);
            }
        }
    }

    /// <summary>Where a run of clusters or code points lies. With no count, it runs to the end.</summary>
    public static textel_range Locate(Chars text, TextUnit unit, int start, int? count)
    {
        var range = new textel_range
        {
            start = ConvertOffset(text, start, unit, TextUnit.Utf16, OffsetRounding.Down),
            end = text.Length,
        };
        if (count is int more)
        {
            int end = unchecked(start + Argument.NotNegative(more, nameof(count)));
            range.end = ConvertOffset(text, end, unit, TextUnit.Utf16, OffsetRounding.Down, nameof(count));
        }

        return range;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int AskCount(Chars text, TextUnit unit)
    {
        nuint count;
        fixed (char* units = text)
        {
            textel_count(units, (nuint)text.Length, unit, &count).ThrowIfFailed();
        }

        return checked((int)count);
    }

    private static void Convert(
        Chars text, nuint* offsets, int count, TextUnit from, TextUnit to, OffsetRounding rounding, nuint* converted,
        string parameter)
    {
        Argument.Defined(from);
        Argument.Defined(to);
        Argument.Defined(rounding);
        Loader.Require();
        fixed (char* units = text)
        {
            textel_convert_offsets(units, (nuint)text.Length, from, to, rounding, offsets, (nuint)count, converted)
                .ThrowIfFailed(parameter, "The offsets must be in ascending order.");
        }
    }
}
