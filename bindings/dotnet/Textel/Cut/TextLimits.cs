using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using Textel.Interop;

namespace Textel;

/// <summary>Maximum lengths that all hold at once. A maximum of 0 means 0, and the default has no limit.</summary>
/// <example><c>TextLimits.Graphemes(300).And(TextLimits.Utf8Bytes(3000))</c></example>
public readonly struct TextLimits : IEquatable<TextLimits>
{
    internal const int UnitCount = 8;

    // Programs rely on this being an unmanaged type, so no field may hold a reference.
    // Each holds the complement of its maximum: 0 is no limit, and the greater of two is the tighter.
    private readonly uint _graphemes;
    private readonly uint _codePoints;
    private readonly uint _utf16;
    private readonly uint _utf8;
    private readonly uint _columns;
    private readonly uint _columnsCjk;
    private readonly uint _terminal;
    private readonly uint _terminalCjk;

    // Likewise, the least number of code units that could be over a limit.
    private readonly uint _doubtful;

    /// <summary>Creates a limit of <paramref name="max"/> in <paramref name="unit"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The maximum is negative, or the unit is unknown.</exception>
    public TextLimits(TextUnit unit, int max)
    {
        Argument.Defined(unit);
        uint stored = ~(uint)Argument.NotNegative(max);
        _graphemes = unit == TextUnit.Grapheme ? stored : 0;
        _codePoints = unit == TextUnit.CodePoint ? stored : 0;
        _utf16 = unit == TextUnit.Utf16 ? stored : 0;
        _utf8 = unit == TextUnit.Utf8 ? stored : 0;
        _columns = unit == TextUnit.Column ? stored : 0;
        _columnsCjk = unit == TextUnit.ColumnCjk ? stored : 0;
        _terminal = unit == TextUnit.Terminal ? stored : 0;
        _terminalCjk = unit == TextUnit.TerminalCjk ? stored : 0;
        _doubtful = ~(Shortcuts.LongestThatFits(unit, max) + 1);
    }

    private TextLimits(TextLimits first, TextLimits second)
    {
        _graphemes = Math.Max(first._graphemes, second._graphemes);
        _codePoints = Math.Max(first._codePoints, second._codePoints);
        _utf16 = Math.Max(first._utf16, second._utf16);
        _utf8 = Math.Max(first._utf8, second._utf8);
        _columns = Math.Max(first._columns, second._columns);
        _columnsCjk = Math.Max(first._columnsCjk, second._columnsCjk);
        _terminal = Math.Max(first._terminal, second._terminal);
        _terminalCjk = Math.Max(first._terminalCjk, second._terminalCjk);
        _doubtful = Math.Max(first._doubtful, second._doubtful);
    }

    /// <summary>Gets the limits that every text is within.</summary>
    public static TextLimits None => default;

    /// <summary>The smallest maximum, whatever its unit.</summary>
    internal uint LeastMax => ~Math.Max(
        Math.Max(Math.Max(_graphemes, _codePoints), Math.Max(_utf16, _utf8)),
        Math.Max(Math.Max(_columns, _columnsCjk), Math.Max(_terminal, _terminalCjk)));

    internal bool HasTerminalUnit => (_terminal | _terminalCjk) != 0;

    /// <summary>Tells whether two sets of limits have the same maximums.</summary>
    public static bool operator ==(TextLimits left, TextLimits right) => left.Equals(right);

    /// <summary>Tells whether two sets of limits differ in a maximum.</summary>
    public static bool operator !=(TextLimits left, TextLimits right) => !left.Equals(right);

    /// <summary>Creates a limit in grapheme clusters.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The maximum is negative.</exception>
    public static TextLimits Graphemes(int max) => new(TextUnit.Grapheme, max);

    /// <summary>Creates a limit in code points.</summary>
    /// <inheritdoc cref="Graphemes" path="/exception"/>
    public static TextLimits CodePoints(int max) => new(TextUnit.CodePoint, max);

    /// <summary>Creates a limit in UTF-16 code units, which is one on <see cref="string.Length"/>.</summary>
    /// <inheritdoc cref="Graphemes" path="/exception"/>
    public static TextLimits Utf16Units(int max) => new(TextUnit.Utf16, max);

    /// <summary>Creates a limit in UTF-8 bytes.</summary>
    /// <inheritdoc cref="Graphemes" path="/exception"/>
    public static TextLimits Utf8Bytes(int max) => new(TextUnit.Utf8, max);

    /// <summary>Creates a limit in terminal columns, as <see cref="Textel.Columns"/> counts them.</summary>
    /// <inheritdoc cref="Graphemes" path="/exception"/>
    public static TextLimits Columns(int max, bool cjk = false) => new(Textel.Columns.Unit(cjk), max);

    /// <summary>Creates a limit in columns, as <see cref="TerminalText"/> counts those of coloured text.</summary>
    /// <remarks>No cut is inside an escape sequence. A truncation and a formatted piece leave no style open.</remarks>
    /// <inheritdoc cref="Graphemes" path="/exception"/>
    public static TextLimits Terminal(int max, bool cjk = false) => new(TerminalText.Unit(cjk), max);

    /// <summary>Creates a limit in a measure of your own, such as tokens, SMS septets or pixels.</summary>
    /// <remarks>
    /// The function is given whole candidates, a few for each piece, and their sizes are never summed. No result is
    /// over the limit, even if a longer text can be smaller. What the function throws reaches you unchanged.
    /// </remarks>
    /// <inheritdoc cref="Graphemes" path="/exception"/>
    public static MeasuredLimits Measured(int max, Func<string, int> measure) => new(max, measure);

#if NET
    // Under the same name, a lambda such as s => s.Length would be ambiguous.

    /// <summary>Creates a limit in a measure of your own that takes a span, so that no string is made.</summary>
    /// <inheritdoc cref="Measured" path="/remarks|/exception"/>
    public static MeasuredLimits MeasuredBySpan(int max, SpanMeasure measure) => new(max, measure);
#endif

    /// <summary>Returns the limits that hold when both these and <paramref name="other"/> do.</summary>
    public TextLimits And(TextLimits other) => new(this, other);

    /// <inheritdoc cref="And(TextLimits)"/>
    public MeasuredLimits And(MeasuredLimits other) => other.And(this);

    /// <summary>Returns the maximum in <paramref name="unit"/>, or null if there is none.</summary>
    public int? GetMax(TextUnit unit)
    {
        uint stored = Argument.Defined(unit) switch
        {
            TextUnit.Grapheme => _graphemes,
            TextUnit.CodePoint => _codePoints,
            TextUnit.Utf16 => _utf16,
            TextUnit.Utf8 => _utf8,
            TextUnit.Column => _columns,
            TextUnit.ColumnCjk => _columnsCjk,
            TextUnit.Terminal => _terminal,
            _ => _terminalCjk,
        };
        return stored == 0 ? null : (int)~stored;
    }

    /// <inheritdoc/>
    public bool Equals(TextLimits other) =>
        _graphemes == other._graphemes && _codePoints == other._codePoints
        && _utf16 == other._utf16 && _utf8 == other._utf8
        && _columns == other._columns && _columnsCjk == other._columnsCjk
        && _terminal == other._terminal && _terminalCjk == other._terminalCjk;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is TextLimits other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        int hash = 0;
        for (TextUnit unit = 0; (int)unit < UnitCount; unit++)
        {
            hash = unchecked((hash * 31) + (GetMax(unit) ?? -1));
        }

        return hash;
    }

    /// <summary>Describes the limits, as in <c>Grapheme &lt;= 300, Utf8 &lt;= 3000</c>.</summary>
    public override string ToString()
    {
        var parts = new List<string>();
        for (TextUnit unit = 0; (int)unit < UnitCount; unit++)
        {
            if (GetMax(unit) is int max)
            {
                parts.Add($"{unit} <= {max}");
            }
        }

        return parts.Count == 0 ? nameof(None) : string.Join(", ", parts);
    }

    /// <summary>Tells whether every text of this many code units is within the limits.</summary>
    internal bool Admit(int length) => (uint)length < ~_doubtful;

    /// <summary>Writes at most <see cref="UnitCount"/> limits, and returns how many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal unsafe nuint CopyTo(textel_limit* limits)
    {
        textel_limit* end = Append(limits, TextUnit.Grapheme, _graphemes);
        end = Append(end, TextUnit.CodePoint, _codePoints);
        end = Append(end, TextUnit.Utf16, _utf16);
        end = Append(end, TextUnit.Utf8, _utf8);
        end = Append(end, TextUnit.Column, _columns);
        end = Append(end, TextUnit.ColumnCjk, _columnsCjk);
        end = Append(end, TextUnit.Terminal, _terminal);
        end = Append(end, TextUnit.TerminalCjk, _terminalCjk);
        return (nuint)(end - limits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe textel_limit* Append(textel_limit* slot, TextUnit unit, uint stored)
    {
        if (stored == 0)
        {
            return slot;
        }

        slot->unit = unit;
        slot->max = ~stored;
        return slot + 1;
    }
}
