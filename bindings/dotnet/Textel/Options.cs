using System;

namespace Textel;

// The values are those of textel.h: they cross unchanged.

/// <summary>What a length or an offset is counted in.</summary>
public enum TextUnit
{
    /// <summary>Extended grapheme clusters: what a reader calls characters.</summary>
    Grapheme = 0,

    /// <summary>Code points. A lone surrogate is one.</summary>
    CodePoint = 1,

    /// <summary>UTF-16 code units, as <see cref="string.Length"/> counts.</summary>
    Utf16 = 2,

    /// <summary>UTF-8 bytes. A lone surrogate counts as the three of U+FFFD.</summary>
    Utf8 = 3,

    /// <summary>Terminal columns. An ideograph or an emoji takes two, and a cluster may take none.</summary>
    Column = 4,

    /// <summary>Columns of a terminal that shows characters of ambiguous width wide.</summary>
    ColumnCjk = 5,

    /// <summary>As <see cref="Column"/>, but escape sequences take none, and a tab reaches a multiple of 8.</summary>
    Terminal = 6,

    /// <summary>Likewise for <see cref="ColumnCjk"/>.</summary>
    TerminalCjk = 7,
}

/// <summary>A kind of boundary.</summary>
/// <remarks>
/// The natural kinds are what a reader would mark, and may get better in a later release. The others are Unicode's
/// default rules, whose offsets are the ones to store.
/// </remarks>
public enum BoundaryKind
{
    /// <summary>Between extended grapheme clusters.</summary>
    Grapheme = 0,

    /// <summary>Between code points: anywhere but inside a surrogate pair.</summary>
    CodePoint = 1,

    /// <summary>Between words, and the spaces and punctuation around them (UAX #29).</summary>
    Word = 2,

    /// <summary>Between sentences (UAX #29).</summary>
    Sentence = 3,

    /// <summary>Where a line may or must break (UAX #14).</summary>
    LineBreak = 4,

    /// <summary>
    /// Between words as a word processor counts them: compounds, amounts and links are whole, and a dictionary divides
    /// Thai, Lao, Khmer, Burmese, Chinese and Japanese.
    /// </summary>
    NaturalWord = 5,

    /// <summary>
    /// Between sentences as a reader finds them: not after a title, an initial or an ordinal, nor at each line end.
    /// </summary>
    NaturalSentence = 6,

    /// <summary>As <see cref="LineBreak"/>, and between the words of Thai, Lao, Khmer and Burmese.</summary>
    NaturalLineBreak = 7,
}

/// <summary>
/// What a segment holds. Its class is the first that one of its clusters has, of: emoji; letter or number; pictograph;
/// other; space.
/// </summary>
[Flags]
public enum SegmentClasses
{
    /// <summary>No segment.</summary>
    None = 0,

    /// <summary>A letter.</summary>
    Letter = 1,

    /// <summary>A digit or another number.</summary>
    Number = 2,

    /// <summary>A cluster that is shown as an emoji.</summary>
    Emoji = 4,

    /// <summary>A pictograph that is shown as text, such as a bare heart.</summary>
    Pictograph = 8,

    /// <summary>Only white space.</summary>
    Space = 16,

    /// <summary>Punctuation, symbols and all else.</summary>
    Other = 32,

    /// <summary>Every segment.</summary>
    All = Letter | Number | Emoji | Pictograph | Space | Other,
}

/// <summary>Where text may be cut.</summary>
public enum CutKind
{
    /// <summary>Between clusters.</summary>
    Grapheme = 0,

    /// <summary>Between code points. It keeps pairs whole, but may part a letter from its accent.</summary>
    CodePoint = 1,

    /// <summary>At a word boundary, or as <see cref="Grapheme"/> if none is within the limits.</summary>
    /// <remarks>It may part a word from its full stop, or break a link. For readers, use <see cref="Wrap"/>.</remarks>
    Word = 2,

    /// <summary>At a sentence boundary, or as <see cref="Word"/> if none is within the limits.</summary>
    /// <remarks>Each line end ends a sentence. For messages and documents, use <see cref="Paragraph"/>.</remarks>
    Sentence = 3,

    /// <summary>
    /// For previews and lines: at a gap between words, or else where a line may break, or else between clusters.
    /// </summary>
    Wrap = 4,

    /// <summary>For logs, code and lists: after a line end, or else as <see cref="Wrap"/>.</summary>
    Newline = 5,

    /// <summary>
    /// For messages, documents and chunks: after a blank line, or else a sentence, or else as <see cref="Newline"/>.
    /// </summary>
    Paragraph = 6,

    /// <summary>
    /// For Markdown: before a heading, or else between blocks, rows, lines of code, sentences or clauses. A block that
    /// fits a piece stays whole.
    /// </summary>
    Markdown = 7,
}

/// <summary>
/// What a split does with a cluster that is over a limit by itself. With <see cref="CutKind.CodePoint"/>, read
/// "code point" for "cluster".
/// </summary>
public enum OversizePolicy
{
    /// <summary>Cut it between code points. If not even one fits, throw as <see cref="Fail"/> does.</summary>
    Split = 0,

    /// <summary>Give it a piece of its own, which is over the limit.</summary>
    Keep = 1,

    /// <summary>Throw an <see cref="ArgumentException"/>.</summary>
    Fail = 2,

    /// <summary>Give any run with no gap in it, such as a link, a piece of its own, which is over the limit.</summary>
    KeepWord = 3,
}

/// <summary>The part of a text that truncation leaves out.</summary>
public enum TruncationSide
{
    /// <summary>The end: <c>The quick…</c></summary>
    End = 0,

    /// <summary>The start: <c>…lazy dog</c></summary>
    Start = 1,

    /// <summary>The middle: <c>The…dog</c>. Each end gets half of the room, and what the other leaves.</summary>
    Middle = 2,
}

/// <summary>Where an offset inside a character goes.</summary>
public enum OffsetRounding
{
    /// <summary>To the character's start.</summary>
    Down = 0,

    /// <summary>To the character's end.</summary>
    Up = 1,
}

/// <summary>Which differences between texts do not count. Each level includes those before it.</summary>
public enum Equivalence
{
    /// <summary>The code units must be equal.</summary>
    Exact = 0,

    /// <summary>Composed and decomposed text is the same.</summary>
    Canonical = 1,

    /// <summary>Letter case does not count either: Unicode's canonical caseless match, so ß equals SS.</summary>
    Caseless = 2,

    /// <summary>
    /// Nor do compatibility forms, or accents on Latin, Greek and Cyrillic letters. Other Latin letters are spelled
    /// in ASCII. Marks of other scripts stay.
    /// </summary>
    Loose = 3,

    /// <summary>
    /// For a search box. Nor do invisible characters, kinds of quote, dash, space and digit, Arabic and Hebrew vowel
    /// marks, or katakana against hiragana.
    /// </summary>
    Search = 4,

    /// <summary>
    /// For phrases. Nor does the length of a run of white space or line ends, or spellings that keyboards differ on,
    /// such as a nukta.
    /// </summary>
    Lenient = 5,
}

/// <summary>Where a match may start and end.</summary>
public enum MatchKind
{
    /// <summary>At cluster boundaries: for find and replace.</summary>
    Clusters = 0,

    /// <summary>Inside a cluster too, and it is widened to whole ones: for filtering as someone types.</summary>
    Partial = 1,

    /// <summary>At word boundaries: "whole word".</summary>
    Words = 2,
}
