using System;

namespace Textel.Interop;

/// <summary>What formatted pieces get beyond their text. The default adds nothing, and has no most.</summary>
internal readonly unsafe struct Formatter(string? firstIndent, string? indent, int maxPieces, string? marker)
{
    public bool AddsNothing => string.IsNullOrEmpty(firstIndent) && string.IsNullOrEmpty(indent) && maxPieces == 0;

    public Formatter WithIndent(string first, string others) => new(first, others, maxPieces, marker);

    public Formatter WithMaxPieces(int count, string lastEnd) => new(firstIndent, indent, count, lastEnd);

    public string[] Format(Chars text, in Splitter splitter)
    {
        Loader.Require();

        // Guesses that let most text be read once.
        int endsNeeded = splitter.Guess(text.Length) + Math.Min(text.Length / 16, 1 << 19);
        int needed = Output.ArrayLength((nuint)text.Length + (nuint)Math.Min((text.Length / 2) + 256, 1 << 22));
        string[]? pieces = null;
        while (pieces is null)
        {
            char[] output = Output<char>.Rent(needed);
            int[] ends = Output<int>.Rent(endsNeeded);
            if (TryRun(text, splitter, output, ends, out needed, out endsNeeded))
            {
                pieces = Part(output, ends, endsNeeded);
            }

            Output<char>.Return(output);
            Output<int>.Return(ends);
        }

        return pieces;
    }

    private static string[] Part(char[] output, int[] ends, int count)
    {
        string[] pieces = new string[count];
        for (int i = 0, start = 0; i < count; start = ends[i++])
        {
            pieces[i] = new string(output, start, ends[i] - start);
        }

        return pieces;
    }

    private bool TryRun(Chars text, in Splitter splitter, char[] output, int[] ends, out int needed, out int endsNeeded)
    {
        LimitList all;

        // It starts with the options for ranges.
        textel_formatting_splitter options = default;
        *(textel_splitter*)&options = splitter.Options(&all);
        options.size = (nuint)sizeof(textel_formatting_splitter);
        nuint size, count;
        Status status;
        fixed (char* units = text, written = output, first = firstIndent, others = indent, mark = marker)
        fixed (int* offsets = ends)
        {
            options.first_indent = first;
            options.first_indent_len = Length(firstIndent);
            options.indent = others;
            options.indent_len = Length(indent);
            options.marker = mark;
            options.marker_len = Length(marker);
            options.max_pieces = (nuint)maxPieces;
            status = Native.textel_format_pieces(
                units, (nuint)text.Length, &options, written, (nuint)output.Length, offsets, (nuint)ends.Length, &size,
                &count);
        }

        (status == Status.BufferTooSmall ? Status.Ok : status).ThrowIfFailed();
        needed = Output.ArrayLength(size);
        endsNeeded = Output.ArrayLength(count);
        return status == Status.Ok;

        static nuint Length(string? part) => (nuint)(part?.Length ?? 0);
    }
}
