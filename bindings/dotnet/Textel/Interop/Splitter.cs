using System;
using static Textel.Interop.Native;

namespace Textel.Interop;

/// <summary>The checked arguments of a split. As an operation it lists split points, or windows.</summary>
internal readonly unsafe struct Splitter : IOperation<int>, IOperation<textel_range>
{
    private const string NoAdvance = "The overlap could hold a whole window, so the windows would not advance.";
    private const string LinesApart = "Lines cannot overlap.";

    private readonly TextLimits _limits;
    private readonly UserMeasure? _measure;
    private readonly CutKind _cut;
    private readonly OversizePolicy _oversize;
    private readonly Layout _layout;
    private readonly TextUnit _overlapUnit;
    private readonly int _overlap;
    private readonly int _measuredOverlap;

    public Splitter(TextLimits limits, CutKind cut, OversizePolicy oversize)
    {
        _limits = limits;
        _cut = Argument.Defined(cut);
        _oversize = Argument.Defined(oversize);
    }

    public Splitter(in MeasuredLimits limits, CutKind cut, OversizePolicy oversize)
        : this(limits.BuiltIn, cut, oversize) => _measure = limits.Measure;

    private Splitter(in Splitter other, Layout layout, TextUnit overlapUnit, int overlap, int measuredOverlap)
    {
        this = other;
        _layout = layout;
        _overlapUnit = overlapUnit;
        _overlap = overlap;
        _measuredOverlap = measuredOverlap;
    }

    public bool IsMeasured => _measure is not null;

    public static Splitter OfLines(in MeasuredLimits limits, OversizePolicy oversize) =>
        new Splitter(limits, CutKind.Wrap, oversize).WithLayout(Layout.Lines);

    public Splitter WithLayout(Layout layout) => layout == Layout.Lines && (_overlap > 0 || _measuredOverlap > 0)
        ? throw new InvalidOperationException(LinesApart)
        : new(this, layout, _overlapUnit, _overlap, _measuredOverlap);

    public Splitter WithOverlap(int overlap, TextUnit overlapUnit)
    {
        var result = new Splitter(this, _layout, Argument.Defined(overlapUnit), Allowed(overlap, nameof(overlap)), 0);

        // Empty text has the overlap judged now, and not at some later step of an enumeration.
        nuint none;
        result.Run(null, 0, (textel_range*)null, 0, &none).ThrowIfFailed(nameof(overlap), NoAdvance);
        return result;
    }

    public Splitter WithMeasuredOverlap(int overlap) =>
        new Splitter(this, _layout, default, 0, 0).AndMeasuredOverlap(overlap, nameof(overlap));

    /// <summary>Keeps the overlap in a unit.</summary>
    public Splitter AndMeasuredOverlap(int overlap, string parameter)
    {
        Allowed(overlap, parameter);
        UserMeasure measure = _measure ?? throw new ArgumentException(
            "The limits have no measure of your own. Add TextLimits.Measured, or call WithOverlap.", parameter);
        return overlap > 0 && overlap >= measure.Max
            ? throw new ArgumentException(NoAdvance, parameter)
            : new Splitter(this, _layout, _overlapUnit, _overlap, overlap);
    }

    public Status Run(char* text, nuint length, int* output, nuint capacity, nuint* needed)
    {
        LimitList all;
        nuint count = LimitList.Fill(&all, _limits);
        return textel_split(text, length, &all.First, count, _cut, _oversize, output, capacity, needed);
    }

    public Status Run(char* text, nuint length, textel_range* output, nuint capacity, nuint* needed)
    {
        LimitList all;
        nuint count = LimitList.Fill(&all, _limits);
        return textel_windows(
            text, length, &all.First, count, _cut, _oversize, _overlapUnit, (nuint)_overlap, output, capacity, needed);
    }

    /// <summary>Writes the next pieces and returns how many: 0 at the end.</summary>
    public int NextBatch(Chars text, textel_cursor* cursor, textel_range* output, int capacity)
    {
        Loader.Require();
        LimitList all;
        textel_splitter options = Options(&all);
        nuint written;
        fixed (char* units = text)
        {
            textel_pieces(units, (nuint)text.Length, &options, cursor, output, (nuint)capacity, &written)
                .ThrowIfFailed();
        }

        return (int)written;
    }

    /// <summary>Writes the next piece by the user's measure and returns 1, or 0 at the end.</summary>
    /// <remarks>If the measure throws, the cursor and the state stay as they were.</remarks>
    public int NextMeasured(Chars text, textel_cursor* cursor, ref textel_measure state, textel_range* piece)
    {
        Loader.Require();
        LimitList all;
        textel_splitter options = Options(&all);
        UserMeasure measure = _measure!;
        textel_cursor moved = *cursor;
        textel_measure search = state;
        search.max = measure.Max;
        search.overlap_max = _measuredOverlap;
        bool found;
        fixed (char* units = text)
        {
            Status status;
            do
            {
                status = textel_measured_piece(units, (nuint)text.Length, &options, &moved, &search, piece, &found);
            }
            while (measure.Answer(status, &search, text));
        }

        *cursor = moved;
        state = search;
        return found ? 1 : 0;
    }

    /// <summary>By the built-in limits only, as <see cref="Windows"/> is.</summary>
    public int[] SplitPoints(Chars text) => Output<int>.ToArray(text, this, Guess(text.Length));

    public textel_range[] Windows(Chars text) => Output<textel_range>.ToArray(text, this, Guess(text.Length));

    public textel_splitter Options(LimitList* all) => new()
    {
        size = (nuint)sizeof(textel_splitter),
        limits = &all->First,
        limit_count = LimitList.Fill(all, _limits),
        cut = _cut,
        oversize = _oversize,
        overlap = new textel_limit { unit = _overlapUnit, max = (nuint)_overlap },
        layout = _layout,
    };

    /// <summary>Room enough if pieces advance by a quarter of the limit, so that most text is read once.</summary>
    public int Guess(int length)
    {
        long step = Math.Max(_limits.LeastMax - _overlap, 4) / 4;
        return (int)Math.Min((length / step) + 2, 1 << 24);
    }

    private int Allowed(int overlap, string parameter)
    {
        Loader.Require();
        return Argument.NotNegative(overlap, parameter) > 0 && _layout == Layout.Lines
            ? throw new ArgumentException(LinesApart, parameter)
            : overlap;
    }
}
