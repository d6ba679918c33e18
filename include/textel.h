/* textel: whole characters in UTF-16 text. SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * These hold for every function:
 *
 * - Text is `len` UTF-16 code units in the machine's byte order. Any sequence is valid: U+0000 is text, and a
 *   lone surrogate is a code point of its own. Offsets are code units from `text`. Nothing outside is read.
 * - Text is at most TEXTEL_MAX_LEN units long, so that offsets fit an int32_t. More is TEXTEL_TOO_LONG.
 * - Results come through the last parameters. Use them only after TEXTEL_OK, unless said otherwise.
 * - The caller owns all memory. `needed` receives the size of the whole result, in elements, with TEXTEL_OK
 *   and with TEXTEL_BUFFER_TOO_SMALL; so a null `out` with a capacity of 0 asks for the size. Nothing is
 *   written past `capacity`. What lies between the result and `capacity` is scratch.
 * - With a length or capacity of 0 the pointer is not looked at. Otherwise null is TEXTEL_NULL_POINTER.
 * - An unknown enumeration value, a misaligned pointer, a capacity that no array can have, or an output that
 *   overlaps another argument is TEXTEL_INVALID_ARGUMENT. An offset past the length is TEXTEL_OUT_OF_RANGE.
 * - Any thread may call any function at any time, with no set-up. Only those that say so allocate; they
 *   free it all before they return, and may return TEXTEL_OUT_OF_MEMORY.
 * - Offsets and fold keys hold for one Unicode version: see textel_unicode_version().
 */

#ifndef TEXTEL_H
#define TEXTEL_H

/* Generated from src/ffi by `make header`: do not edit. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The version of this header. textel_version() gives that of the library. */
#define TEXTEL_VERSION_MAJOR 1
#define TEXTEL_VERSION_MINOR 2
#define TEXTEL_VERSION_PATCH 0

/* The offset that a search gives when it finds nothing. */
#define TEXTEL_NOT_FOUND SIZE_MAX

/**
 * The longest text, in code units: 2^31 - 1.
 */
#define TEXTEL_MAX_LEN 2147483647

/**
 * What a function returns: TEXTEL_OK, or why it failed.
 */
typedef int32_t textel_status;

/**
 * What a length or an offset is counted in: a TEXTEL_UNIT_ value.
 */
typedef uint32_t textel_unit;

/**
 * Where an offset inside a character goes: a TEXTEL_ROUNDING_ value.
 */
typedef uint32_t textel_rounding;

/**
 * A kind of boundary: a TEXTEL_BOUNDARY_ value.
 */
typedef uint32_t textel_boundary;

/**
 * Which way to go: a TEXTEL_DIRECTION_ value.
 */
typedef uint32_t textel_direction;

/**
 * A set of the classes of segments: TEXTEL_CLASS_ bits. A segment has one class: the first of EMOJI, LETTER,
 * NUMBER, PICTOGRAPH, OTHER and SPACE that one of its clusters has.
 */
typedef uint32_t textel_classes;

/**
 * A part of a text.
 */
typedef struct textel_range {
  /**
   * Its first code unit.
   */
  uint32_t start;
  /**
   * One past its last.
   */
  uint32_t end;
} textel_range;

/**
 * The state of a stream. It holds no pointers, so it can be copied, and needs no freeing.
 */
typedef struct textel_stream {
  /**
   * Private, and not a format to store.
   */
  uint64_t opaque[4];
} textel_stream;

/**
 * What one call of textel_stream_feed() did.
 */
typedef struct textel_progress {
  /**
   * The code units taken from the buffer. Feed the rest again.
   */
  size_t consumed;
  /**
   * The number of boundaries that became final.
   */
  size_t boundaries;
  /**
   * The last final boundary, from the start of the stream. The text before it can be passed on.
   */
  uint64_t settled;
} textel_progress;

/**
 * A maximum length. All the limits passed to a function hold at once; none means unlimited.
 */
typedef struct textel_limit {
  /**
   * What `max` is counted in.
   */
  textel_unit unit;
  /**
   * The greatest length allowed. 0 means 0.
   */
  size_t max;
} textel_limit;

/**
 * Where text may be cut: a TEXTEL_CUT_ value. For text that people read, take WRAP or a later one.
 */
typedef uint32_t textel_cut;

/**
 * The part of a text that truncation leaves out: a TEXTEL_SIDE_ value.
 */
typedef uint32_t textel_side;

/**
 * A truncated text: the text up to `head_end`, `marker_len` units of the marker, and the text from
 * `tail_start` on. The text is untouched exactly when `head_end == tail_start`.
 */
typedef struct textel_truncation {
  /**
   * Where the part left out starts.
   */
  size_t head_end;
  /**
   * Where it ends.
   */
  size_t tail_start;
  /**
   * The marker's length if it is used, otherwise 0.
   */
  size_t marker_len;
} textel_truncation;

/**
 * What to do with a cluster that is over a limit by itself: a TEXTEL_OVERSIZE_ value.
 * With TEXTEL_CUT_CODE_POINT, read "code point" for "cluster".
 */
typedef uint32_t textel_oversize;

/**
 * How far a lazy split has got. Set it to all zeros to begin, and use it for one text.
 */
typedef struct textel_cursor {
  /**
   * Private, and not a format to store.
   */
  uint64_t opaque[4];
} textel_cursor;

/**
 * What becomes of the white space between pieces: a TEXTEL_LAYOUT_ value.
 */
typedef uint32_t textel_layout;

/**
 * How to split text. Start from all zeros, which ask for nothing, and set `size`.
 */
typedef struct textel_splitter {
  /**
   * `sizeof(textel_splitter)`. It lets later versions add options.
   */
  size_t size;
  /**
   * What each piece is within.
   */
  const struct textel_limit *limits;
  /**
   * The number of limits.
   */
  size_t limit_count;
  /**
   * Where to cut.
   */
  textel_cut cut;
  /**
   * What to do with a cluster that is over a limit by itself.
   */
  textel_oversize oversize;
  /**
   * How much of the piece before each begins with, as in textel_windows(). A `max` of 0 is none.
   */
  struct textel_limit overlap;
  /**
   * What becomes of white space.
   */
  textel_layout layout;
  /**
   * 0.
   */
  uint32_t reserved;
  /**
   * What goes before the first piece. This and the rest are for textel_format_pieces(): the calls that give
   * ranges refuse them.
   */
  const uint16_t *first_indent;
  /**
   * Its length.
   */
  size_t first_indent_len;
  /**
   * What goes before each of the other pieces.
   */
  const uint16_t *indent;
  /**
   * Its length.
   */
  size_t indent_len;
  /**
   * What ends the last of `max_pieces`, if text is left out.
   */
  const uint16_t *marker;
  /**
   * Its length.
   */
  size_t marker_len;
  /**
   * The most pieces to give. 0 is any number.
   */
  size_t max_pieces;
} textel_splitter;

/**
 * A limit in a measure of the caller's own: tokens, SMS septets, pixels. Set it to all zeros, then set `max`.
 *
 * Nothing calls back. While a call returns TEXTEL_NEEDS_MEASURE, measure the text of `head`, `marker_len` units
 * of the marker and the text of `tail` as one string, store the size in `answer`, and make the same call again.
 * After any other status it is ready for the next result. To give up half way, set it to zeros again.
 *
 * Every result has been measured to fit, so the measure need be neither additive nor monotonic. It is asked a
 * logarithmic number of times, and never about text more than a few times as long as one that fits.
 */
typedef struct textel_measure {
  /**
   * The greatest size allowed.
   */
  uint32_t max;
  /**
   * For textel_measured_piece(): the greatest size of the overlap, which is less than `max`. 0 is none.
   */
  uint32_t overlap_max;
  /**
   * The size of the last candidate.
   */
  uint32_t answer;
  /**
   * The candidate's first part. Outside a truncation it is the only one.
   */
  struct textel_range head;
  /**
   * The marker's length if the candidate has it, otherwise 0.
   */
  uint32_t marker_len;
  /**
   * The candidate's last part.
   */
  struct textel_range tail;
  /**
   * Private, and not a format to store.
   */
  uint32_t opaque[504];
} textel_measure;

/**
 * Which differences do not count: a TEXTEL_EQUIVALENCE_ value. Each level includes those before it.
 */
typedef uint32_t textel_equivalence;

/**
 * One of the different characters of a text.
 */
typedef struct textel_tally {
  /**
   * Where it first appears.
   */
  uint32_t start;
  /**
   * Where that appearance ends.
   */
  uint32_t end;
  /**
   * How often it and its equivalents appear.
   */
  uint32_t count;
} textel_tally;

/**
 * Where a match may start and end: a TEXTEL_MATCH_ value. The range that is given is always of whole clusters.
 */
typedef uint32_t textel_match;

/**
 * Which match to give, by the offset `from`: a TEXTEL_SEEK_ value.
 */
typedef uint32_t textel_seek;

/**
 * The code units must be equal.
 */
#define TEXTEL_EQUIVALENCE_EXACT 0

/**
 * Composed and decomposed text is the same. The key is NFD.
 */
#define TEXTEL_EQUIVALENCE_CANONICAL 1

/**
 * Letter case does not count either: Unicode's canonical caseless match, with full folding.
 */
#define TEXTEL_EQUIVALENCE_CASELESS 2

/**
 * Nor do compatibility forms, or accents on Latin, Greek and Cyrillic letters. Other Latin letters
 * are spelled in ASCII. Marks of other scripts stay.
 */
#define TEXTEL_EQUIVALENCE_LOOSE 3

/**
 * Nor does what people leave out of a search box: invisible characters, and Arabic and Hebrew vowel marks.
 * Quotation marks, dashes, spaces and digits are their ASCII forms, katakana is hiragana, and the forms of
 * Arabic alef, yeh and kaf are one each.
 */
#define TEXTEL_EQUIVALENCE_SEARCH 4

/**
 * Nor does what a reader does not notice. Any run of white space is one space, the nukta goes, candrabindu is
 * anusvara, chillus and khanda ta are spelled out, teh marbuta is heh, the double prime is a quotation mark, and
 * the fraction slash is a slash.
 */
#define TEXTEL_EQUIVALENCE_LENIENT 5

/**
 * At cluster boundaries: for find and replace.
 */
#define TEXTEL_MATCH_CLUSTERS 0

/**
 * Anywhere, and the range is widened: for filtering as someone types.
 */
#define TEXTEL_MATCH_PARTIAL 1

/**
 * At boundaries of both clusters and words: for "whole word".
 */
#define TEXTEL_MATCH_WORDS 2

/**
 * The first that starts at or after it.
 */
#define TEXTEL_SEEK_FIRST 0

/**
 * The last that ends at or before it.
 */
#define TEXTEL_SEEK_LAST 1

/**
 * The first, if only clusters with empty keys lie between the offset and its start: "starts with".
 */
#define TEXTEL_SEEK_PREFIX 2

/**
 * The last, if only such clusters lie between its end and the offset: "ends with".
 */
#define TEXTEL_SEEK_SUFFIX 3

/**
 * Success.
 */
#define TEXTEL_OK 0

/**
 * The result does not fit `capacity`. `needed` has its size.
 */
#define TEXTEL_BUFFER_TOO_SMALL 1

/**
 * A pointer that is needed is null.
 */
#define TEXTEL_NULL_POINTER 2

/**
 * An offset is past the end of the text.
 */
#define TEXTEL_OUT_OF_RANGE 3

/**
 * An argument makes no sense.
 */
#define TEXTEL_INVALID_ARGUMENT 4

/**
 * The text is longer than TEXTEL_MAX_LEN.
 */
#define TEXTEL_TOO_LONG 5

/**
 * Not even one cluster or code point is within the limits.
 */
#define TEXTEL_DOES_NOT_FIT 6

/**
 * Working memory could not be allocated.
 */
#define TEXTEL_OUT_OF_MEMORY 7

/**
 * A fault in textel, or the text changed during the call.
 */
#define TEXTEL_INTERNAL 8

/**
 * Not a failure: measure the candidate in the `textel_measure`, and make the same call again.
 */
#define TEXTEL_NEEDS_MEASURE 9

/**
 * Extended grapheme clusters: what a reader calls characters.
 */
#define TEXTEL_UNIT_GRAPHEME 0

/**
 * Code points. A lone surrogate is one.
 */
#define TEXTEL_UNIT_CODE_POINT 1

/**
 * UTF-16 code units.
 */
#define TEXTEL_UNIT_UTF16 2

/**
 * UTF-8 bytes. A lone surrogate counts as the three of U+FFFD.
 */
#define TEXTEL_UNIT_UTF8 3

/**
 * The columns of a terminal that knows clusters: each takes 0, 1 or 2. Tabs and escape sequences mean nothing.
 */
#define TEXTEL_UNIT_COLUMN 4

/**
 * The same where characters of ambiguous width are shown wide, as in East Asian terminals.
 */
#define TEXTEL_UNIT_COLUMN_CJK 5

/**
 * Columns of text for a terminal: escape sequences take none and are never cut, and a tab reaches to the next
 * multiple of 8 from the start of its line or piece. A limit in another unit beside it counts the sequences.
 */
#define TEXTEL_UNIT_TERMINAL 6

/**
 * The same where characters of ambiguous width are shown wide.
 */
#define TEXTEL_UNIT_TERMINAL_CJK 7

/**
 * Between extended grapheme clusters.
 */
#define TEXTEL_BOUNDARY_GRAPHEME 0

/**
 * Between code points: anywhere but inside a surrogate pair.
 */
#define TEXTEL_BOUNDARY_CODE_POINT 1

/**
 * The word boundaries of UAX #29. Spaces and punctuation are segments too. There is no dictionary.
 */
#define TEXTEL_BOUNDARY_WORD 2

/**
 * The sentence boundaries of UAX #29.
 */
#define TEXTEL_BOUNDARY_SENTENCE 3

/**
 * Where UAX #14 lets a line break, or makes it.
 */
#define TEXTEL_BOUNDARY_LINE_BREAK 4

/**
 * Words as a reader counts them: compounds, amounts and links are whole, and a dictionary divides Thai, Lao,
 * Khmer, Burmese, Chinese and Japanese. The rules of the natural kinds may get better in a later release.
 */
#define TEXTEL_BOUNDARY_NATURAL_WORD 5

/**
 * Sentences as a reader finds them: none ends at "Dr." or at the end of a wrapped line.
 */
#define TEXTEL_BOUNDARY_NATURAL_SENTENCE 6

/**
 * Where a line may break, also between the words of Thai, Lao, Khmer and Burmese.
 */
#define TEXTEL_BOUNDARY_NATURAL_LINE_BREAK 7

/**
 * A cluster that begins with a letter of any script.
 */
#define TEXTEL_CLASS_LETTER 1

/**
 * One that begins with a digit or another numeral.
 */
#define TEXTEL_CLASS_NUMBER 2

/**
 * One that is shown as an emoji.
 */
#define TEXTEL_CLASS_EMOJI 4

/**
 * A pictograph that is shown as text, such as the copyright sign or a bare U+2764.
 */
#define TEXTEL_CLASS_PICTOGRAPH 8

/**
 * White space, no-break spaces and line ends among it.
 */
#define TEXTEL_CLASS_SPACE 16

/**
 * Punctuation, symbols and all the rest.
 */
#define TEXTEL_CLASS_OTHER 32

/**
 * Every class.
 */
#define TEXTEL_CLASS_ALL 63

/**
 * Toward the end.
 */
#define TEXTEL_DIRECTION_FORWARD 0

/**
 * Toward the start.
 */
#define TEXTEL_DIRECTION_BACKWARD 1

/**
 * To the character's start.
 */
#define TEXTEL_ROUNDING_DOWN 0

/**
 * To the character's end.
 */
#define TEXTEL_ROUNDING_UP 1

/**
 * Between clusters.
 */
#define TEXTEL_CUT_GRAPHEME 0

/**
 * Between code points. It keeps pairs whole, but may part a letter from its accent.
 */
#define TEXTEL_CUT_CODE_POINT 1

/**
 * At a word boundary between clusters, or as TEXTEL_CUT_GRAPHEME if none is within the limits.
 * That may be inside a link or before a full stop: TEXTEL_CUT_WRAP cuts where a reader would.
 */
#define TEXTEL_CUT_WORD 2

/**
 * At a sentence boundary between clusters, or as TEXTEL_CUT_WORD if none is within the limits.
 * Every line end is one, and so is the end of "Dr.": TEXTEL_CUT_PARAGRAPH cuts where a reader would.
 */
#define TEXTEL_CUT_SENTENCE 3

/**
 * For previews and lines: after a space or between ideographs, or else where a line may break, or else between
 * clusters. Links, tags and numbers stay whole if they can.
 */
#define TEXTEL_CUT_WRAP 4

/**
 * For logs, code and lists: after a line end, or else as TEXTEL_CUT_WRAP.
 */
#define TEXTEL_CUT_NEWLINE 5

/**
 * For messages, documents and chunks for search: after a blank line if the piece is a third full, or else after
 * a sentence, or else as TEXTEL_CUT_NEWLINE.
 */
#define TEXTEL_CUT_PARAGRAPH 6

/**
 * For Markdown, and for chat messages: before a heading, between blocks, between the rows of a table or the lines
 * of code, after a sentence, a line or a clause, or else as TEXTEL_CUT_WRAP. Code, tables and links that fit a
 * piece stay whole, and a heading stays with its text.
 */
#define TEXTEL_CUT_MARKDOWN 7

/**
 * It stays, so the pieces join up to the text.
 */
#define TEXTEL_LAYOUT_WHOLE 0

/**
 * Pieces have none at either end, are measured without it, and are never empty.
 */
#define TEXTEL_LAYOUT_TRIMMED 1

/**
 * Each line of the text is split and trimmed by itself, but keeps its indentation. A blank line is an empty
 * piece, and a last line end adds none. With TEXTEL_CUT_WRAP, this wraps text. Lines cannot overlap.
 */
#define TEXTEL_LAYOUT_LINES 2

/**
 * Cut the cluster between code points. If not even one fits, return TEXTEL_DOES_NOT_FIT.
 */
#define TEXTEL_OVERSIZE_SPLIT 0

/**
 * Give the cluster a piece of its own, which is over the limit.
 */
#define TEXTEL_OVERSIZE_KEEP 1

/**
 * Return TEXTEL_DOES_NOT_FIT.
 */
#define TEXTEL_OVERSIZE_FAIL 2

/**
 * As TEXTEL_OVERSIZE_KEEP, and so for a whole word: a run with no gap in it, such as a link.
 */
#define TEXTEL_OVERSIZE_KEEP_WORD 3

/**
 * Leave out the end.
 */
#define TEXTEL_SIDE_END 0

/**
 * Leave out the start.
 */
#define TEXTEL_SIDE_START 1

/**
 * Leave out the middle. The start gets half of the room, and each end gets what the other leaves.
 */
#define TEXTEL_SIDE_MIDDLE 2

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The library's version, such as "1.0.0". The strings of this and the next three functions are static.
 */
const char *textel_version(void);

/**
 * The version of Unicode that every result follows, such as "18.0.0".
 */
const char *textel_unicode_version(void);

/**
 * The kernel in use: "scalar", "avx2", "avx512" or "neon". All give the same results.
 *
 * It is the fastest that the processor can run, unless the environment variable TEXTEL_KERNEL names another
 * that it can. The variable is read once.
 */
const char *textel_kernel(void);

/**
 * A status in English. It is never null, whatever the value.
 */
const char *textel_status_message(textel_status status);

/**
 * The length of the text in `unit`.
 */
textel_status textel_count(const uint16_t *text, size_t len, textel_unit unit, size_t *count);

/**
 * Converts `count` ascending offsets from one unit to another in one pass, into `count` elements of `out`.
 *
 * An offset inside a code point is rounded to its start or end. So is one inside a cluster, when `to` is
 * TEXTEL_UNIT_GRAPHEME or either is columns. Clusters of no width share a column: down goes to the last place
 * at or before it, and up to the first at or after it. An offset less than the one before is TEXTEL_INVALID_ARGUMENT.
 */
textel_status textel_convert_offsets(const uint16_t *text,
                                     size_t len,
                                     textel_unit from,
                                     textel_unit to,
                                     textel_rounding rounding,
                                     const size_t *offsets,
                                     size_t count,
                                     size_t *out);

/**
 * Every boundary, from 0 to `len`: segment i is `out[i]` up to `out[i + 1]`. Empty text gives one, 0.
 * A capacity of `len + 1` is always enough.
 */
textel_status textel_boundaries(const uint16_t *text,
                                size_t len,
                                textel_boundary kind,
                                uint32_t *out,
                                size_t capacity,
                                size_t *needed);

/**
 * The boundaries beyond `from`, nearest first, until `out` is full. Fewer than `capacity` means that the
 * text has ended.
 *
 * `from` must be a boundary: 0, `len`, or any earlier result. To resume, pass the last one written. It is
 * taken on trust, which is what keeps a walk linear in either direction.
 */
textel_status textel_boundary_batch(const uint16_t *text,
                                    size_t len,
                                    textel_boundary kind,
                                    textel_direction direction,
                                    size_t from,
                                    uint32_t *out,
                                    size_t capacity,
                                    size_t *written);

/**
 * Whether `offset` is a boundary. 0 and `len` always are.
 *
 * This and the next four read only as far as the rules need. Inside a run of flags that is back to the run's
 * start, so walk with textel_boundary_batch().
 */
textel_status textel_is_boundary(const uint16_t *text,
                                 size_t len,
                                 textel_boundary kind,
                                 size_t offset,
                                 bool *answer);

/**
 * The last boundary at or before `offset`: where to cut so that the first part is at most that long.
 */
textel_status textel_floor_boundary(const uint16_t *text,
                                    size_t len,
                                    textel_boundary kind,
                                    size_t offset,
                                    size_t *boundary);

/**
 * The first boundary at or after `offset`.
 */
textel_status textel_ceil_boundary(const uint16_t *text,
                                   size_t len,
                                   textel_boundary kind,
                                   size_t offset,
                                   size_t *boundary);

/**
 * The first boundary after `offset`, or `len` if `offset` is `len`.
 */
textel_status textel_next_boundary(const uint16_t *text,
                                   size_t len,
                                   textel_boundary kind,
                                   size_t offset,
                                   size_t *boundary);

/**
 * The last boundary before `offset`, or 0 if `offset` is 0.
 */
textel_status textel_previous_boundary(const uint16_t *text,
                                       size_t len,
                                       textel_boundary kind,
                                       size_t offset,
                                       size_t *boundary);

/**
 * The last boundary that no further text can move or remove, or add one before: for text that is still arriving.
 * It reads only the end of the text, which may stop inside a surrogate pair.
 *
 * Pass on the segments up to it, as the whole text so far has them, and keep the rest for the next call.
 */
textel_status textel_settled_boundary(const uint16_t *text,
                                      size_t len,
                                      textel_boundary kind,
                                      size_t *boundary);

/**
 * Whether a line must break at `offset`: it is just after CR LF, LF, CR, VT, FF, U+0085, U+2028 or U+2029.
 * Any other TEXTEL_BOUNDARY_LINE_BREAK is only an opportunity, the end of the text among them.
 */
textel_status textel_is_mandatory_break(const uint16_t *text, size_t len, size_t offset, bool *answer);

/**
 * Where the deletion starts when backspace is pressed at `offset`. It reads only the text before that.
 *
 * The last cluster goes whole. In scripts that are typed sign by sign, such as Thai, Devanagari and Arabic, only
 * its last code point goes, with any variation selector.
 */
textel_status textel_backspace(const uint16_t *text,
                               size_t len,
                               size_t offset,
                               size_t *start);

/**
 * The number of letters in a language's alphabet: Czech "ch" is one. Any other cluster is a letter too.
 *
 * `language` is a tag of `language_len` bytes, such as "cs", "sr-Latn" or "cs_CZ.UTF-8". A language without
 * such letters has plain clusters. A malformed or empty tag is TEXTEL_INVALID_ARGUMENT.
 *
 * The longest match wins, in any letter case, composed or not. It goes by spelling and knows no compound
 * words.
 */
textel_status textel_count_letters(const uint16_t *text,
                                   size_t len,
                                   const char *language,
                                   size_t language_len,
                                   size_t *count);

/**
 * textel_boundaries() by letter.
 */
textel_status textel_letter_boundaries(const uint16_t *text,
                                       size_t len,
                                       const char *language,
                                       size_t language_len,
                                       uint32_t *out,
                                       size_t capacity,
                                       size_t *needed);

/**
 * The segments between boundaries of `kind` that are of one of `classes`. With a capacity of 0 it counts them.
 *
 * The words of a text are its TEXTEL_BOUNDARY_WORD segments of TEXTEL_CLASS_LETTER | TEXTEL_CLASS_NUMBER, and
 * its emoji the TEXTEL_BOUNDARY_GRAPHEME segments of TEXTEL_CLASS_EMOJI.
 */
textel_status textel_segments(const uint16_t *text,
                              size_t len,
                              textel_boundary kind,
                              textel_classes classes,
                              struct textel_range *out,
                              size_t capacity,
                              size_t *needed);

/**
 * Those of textel_segments() that start at or after `from`, until `out` is full. Fewer than `capacity` means
 * that the text has ended.
 *
 * `from` must be a boundary, and is taken on trust. To resume, pass the end of the last segment written.
 */
textel_status textel_segment_batch(const uint16_t *text,
                                   size_t len,
                                   textel_boundary kind,
                                   textel_classes classes,
                                   size_t from,
                                   struct textel_range *out,
                                   size_t capacity,
                                   size_t *written);

/**
 * Starts a stream, which finds the boundaries of text that arrives in buffers cut anywhere.
 *
 * The boundaries of all calls together, textel_stream_finish() included, are those of the whole text, from 0
 * to its length. The stream has no limit on that length.
 *
 * It finds clusters or code points. The other kinds look ahead without bound, and are TEXTEL_INVALID_ARGUMENT:
 * use textel_settled_boundary() for them.
 */
textel_status textel_stream_init(textel_boundary kind,
                                 struct textel_stream *stream);

/**
 * Reads the next buffer, and writes the boundaries that no further text can change. It stops early when
 * `out` is full. With a capacity of 0 it reads the whole buffer and only counts them.
 */
textel_status textel_stream_feed(struct textel_stream *stream,
                                 const uint16_t *text,
                                 size_t len,
                                 uint64_t *out,
                                 size_t capacity,
                                 struct textel_progress *progress);

/**
 * Ends the text, and writes its last boundaries: at most two. The stream starts anew, or with
 * TEXTEL_BUFFER_TOO_SMALL stays as it was.
 */
textel_status textel_stream_finish(struct textel_stream *stream,
                                   uint64_t *out,
                                   size_t capacity,
                                   size_t *needed);

/**
 * The end of the longest prefix that is within the limits and ends at a `cut`. It may be 0.
 * The cost follows the answer, not the length of the text, but a terminal limit reads the whole text once.
 */
textel_status textel_fit(const uint16_t *text,
                         size_t len,
                         const struct textel_limit *limits,
                         size_t limit_count,
                         textel_cut cut,
                         size_t *end);

/**
 * The start of the longest suffix that is within the limits and starts at a `cut`. It may be `len`.
 * With a limit of n clusters it never starts before the text's last n, and with a limit in columns never
 * inside a cluster, whatever the cut.
 */
textel_status textel_fit_suffix(const uint16_t *text,
                                size_t len,
                                const struct textel_limit *limits,
                                size_t limit_count,
                                textel_cut cut,
                                size_t *start);

/**
 * The text shortened to the limits, with the marker in the place of what is left out.
 *
 * Text that fits comes back untouched. The marker counts toward the limits; if it is over one by itself, it
 * is left out and the text has all the room. A capacity of `len + marker_len` is enough, but for a terminal limit.
 *
 * With WRAP and the later cuts, a place other than a gap between words counts only if it keeps half of the
 * room. White space at the cut is neither measured nor kept. Commas, colons, full stops, dashes and opening
 * brackets go from before the marker, unless it is empty or begins with white space.
 *
 * With WORD and SENTENCE, white space next to the marker goes too, and where only white space and punctuation
 * would be left, the next finer cut is taken.
 *
 * With a terminal limit it allocates. The escape sequences of the part left out go, and styles are opened and closed
 * so that what stays looks as it did. The marker has the style of the character before it, or else of the one after.
 */
textel_status textel_truncate(const uint16_t *text,
                              size_t len,
                              const struct textel_limit *limits,
                              size_t limit_count,
                              textel_cut cut,
                              textel_side side,
                              const uint16_t *marker,
                              size_t marker_len,
                              uint16_t *out,
                              size_t capacity,
                              size_t *needed);

/**
 * What textel_truncate() would keep, without copying it. Joined, the parts may leave a terminal's style open.
 */
textel_status textel_plan_truncation(const uint16_t *text,
                                     size_t len,
                                     const struct textel_limit *limits,
                                     size_t limit_count,
                                     textel_cut cut,
                                     textel_side side,
                                     const uint16_t *marker,
                                     size_t marker_len,
                                     struct textel_truncation *plan);

/**
 * Where to split the text into pieces, from 0 to `len`: piece i is `out[i]` up to `out[i + 1]`.
 *
 * Each piece is as long as textel_fit() would make it. Cuts are judged in the whole text, and each piece is
 * measured on its own. Empty text has no pieces.
 */
textel_status textel_split(const uint16_t *text,
                           size_t len,
                           const struct textel_limit *limits,
                           size_t limit_count,
                           textel_cut cut,
                           textel_oversize oversize,
                           uint32_t *out,
                           size_t capacity,
                           size_t *needed);

/**
 * Pieces that overlap: each begins with the longest end of the one before that is at most `overlap_max`
 * long and starts at a `cut`.
 *
 * Starts and ends both strictly increase, and the windows cover the text. A window has no overlap where the
 * overlap would leave no room for anything new. An overlap that would hold any window whole cannot advance,
 * and is TEXTEL_INVALID_ARGUMENT.
 */
textel_status textel_windows(const uint16_t *text,
                             size_t len,
                             const struct textel_limit *limits,
                             size_t limit_count,
                             textel_cut cut,
                             textel_oversize oversize,
                             textel_unit overlap_unit,
                             size_t overlap_max,
                             struct textel_range *out,
                             size_t capacity,
                             size_t *needed);

/**
 * The next pieces of textel_windows(), or with an `overlap_max` of 0 those of textel_split(), until `out`
 * is full. Call it again with the same arguments until it writes none.
 *
 * The pieces before one that does not fit are delivered first; the call after that returns the error.
 */
textel_status textel_piece_batch(const uint16_t *text,
                                 size_t len,
                                 const struct textel_limit *limits,
                                 size_t limit_count,
                                 textel_cut cut,
                                 textel_oversize oversize,
                                 textel_unit overlap_unit,
                                 size_t overlap_max,
                                 struct textel_cursor *cursor,
                                 struct textel_range *out,
                                 size_t capacity,
                                 size_t *written);

/**
 * textel_piece_batch() with all the options: it also trims pieces and wraps lines.
 */
textel_status textel_pieces(const uint16_t *text,
                            size_t len,
                            const textel_splitter *splitter,
                            struct textel_cursor *cursor,
                            struct textel_range *out,
                            size_t capacity,
                            size_t *written);

/**
 * The pieces of textel_pieces() as text that stands on its own, one after another in `out`: piece i ends at
 * `ends[i]`. Both `needed` and `ends_needed` receive their sizes if either buffer is too small. It allocates.
 *
 * - With a terminal limit, each has the style that is open at its start and closes it, and tabs become spaces.
 * - With TEXTEL_CUT_MARKDOWN, a fence is closed and opened again, and a table's header repeated.
 * - With TEXTEL_LAYOUT_LINES, a line's later pieces hang under its text.
 *
 * These and the splitter's indents count toward the limits, and are left out where they would take more than half
 * of one. A result longer than TEXTEL_MAX_LEN is TEXTEL_TOO_LONG.
 */
textel_status textel_format_pieces(const uint16_t *text,
                                   size_t len,
                                   const struct textel_splitter *splitter,
                                   uint16_t *out,
                                   size_t capacity,
                                   uint32_t *ends,
                                   size_t ends_capacity,
                                   size_t *needed,
                                   size_t *ends_needed);

/**
 * textel_fit(), or going backward textel_fit_suffix(), within the caller's `measure` as well as the limits.
 */
textel_status textel_measured_fit(const uint16_t *text,
                                  size_t len,
                                  const struct textel_limit *limits,
                                  size_t limit_count,
                                  textel_cut cut,
                                  textel_direction direction,
                                  struct textel_measure *measure,
                                  size_t *offset);

/**
 * textel_plan_truncation() within the caller's `measure` as well as the limits.
 */
textel_status textel_measured_truncation(const uint16_t *text,
                                         size_t len,
                                         const struct textel_limit *limits,
                                         size_t limit_count,
                                         textel_cut cut,
                                         textel_side side,
                                         const uint16_t *marker,
                                         size_t marker_len,
                                         struct textel_measure *measure,
                                         struct textel_truncation *plan);

/**
 * The next of textel_pieces(), within the caller's `measure` as well as the splitter's limits. `found` is false
 * when the text has ended. The cursor moves only with TEXTEL_OK.
 */
textel_status textel_measured_piece(const uint16_t *text,
                                    size_t len,
                                    const textel_splitter *splitter,
                                    struct textel_cursor *cursor,
                                    struct textel_measure *measure,
                                    struct textel_range *piece,
                                    bool *found);

/**
 * The key of the text. Texts are equivalent when their keys are equal. It may be longer than the text, and
 * the call is fastest with 128 units to spare. Allocates for a long run of marks.
 */
textel_status textel_fold(const uint16_t *text,
                          size_t len,
                          textel_equivalence equivalence,
                          uint16_t *out,
                          size_t capacity,
                          size_t *needed);

/**
 * Whether the two texts have the same key under textel_fold(). It stops at their first difference.
 * Allocates for a long run of marks.
 */
textel_status textel_equivalent(const uint16_t *left,
                                size_t left_len,
                                const uint16_t *right,
                                size_t right_len,
                                textel_equivalence equivalence,
                                bool *answer);

/**
 * A hash that is equal for equivalent texts. A secret `seed` makes collisions hard to craft.
 * It may change with any version, so it is not a value to store. Allocates for a long run of marks.
 */
textel_status textel_hash(const uint16_t *text,
                          size_t len,
                          textel_equivalence equivalence,
                          uint64_t seed,
                          uint64_t *hash);

/**
 * The text with its Latin, Greek and Cyrillic letters as the loose key has them, but in their own case.
 * All else comes through unit for unit. It may be longer than the text.
 */
textel_status textel_remove_accents(const uint16_t *text,
                                    size_t len,
                                    uint16_t *out,
                                    size_t capacity,
                                    size_t *needed);

/**
 * The number of different clusters. Allocates.
 */
textel_status textel_count_distinct(const uint16_t *text,
                                    size_t len,
                                    textel_equivalence equivalence,
                                    size_t *count);

/**
 * The different clusters, in order of first appearance, with how often each occurs. Allocates.
 */
textel_status textel_distinct(const uint16_t *text,
                              size_t len,
                              textel_equivalence equivalence,
                              struct textel_tally *out,
                              size_t capacity,
                              size_t *needed);

/**
 * The start of the nearest match of the needle that starts and ends at cluster boundaries, or
 * TEXTEL_NOT_FOUND. Forwards it is the first that starts at or after `from`; backwards, the last that ends
 * at or before `from`.
 *
 * Code units must be equal. An empty needle matches at every boundary. The time is linear.
 * Allocates for a long needle.
 */
textel_status textel_find(const uint16_t *text,
                          size_t len,
                          const uint16_t *needle,
                          size_t needle_len,
                          textel_direction direction,
                          size_t from,
                          size_t *offset);

/**
 * The starts of the matches of textel_find() that do not overlap, from first to last.
 * Allocates for a long needle.
 */
textel_status textel_find_all(const uint16_t *text,
                              size_t len,
                              const uint16_t *needle,
                              size_t needle_len,
                              uint32_t *out,
                              size_t capacity,
                              size_t *needed);

/**
 * A range of the text in whose key the key of the needle is found, or {0, 0}: a match is never empty.
 *
 * A range neither starts nor ends with a cluster whose key is empty, and an empty key has no match.
 * The time is linear. Allocates for a long needle or a long run of marks.
 */
textel_status textel_search(const uint16_t *text,
                            size_t len,
                            const uint16_t *needle,
                            size_t needle_len,
                            textel_equivalence equivalence,
                            textel_match match,
                            textel_seek seek,
                            size_t from,
                            struct textel_range *found);

/**
 * The matches of textel_search() that do not overlap, from first to last. Allocates as that does.
 */
textel_status textel_search_all(const uint16_t *text,
                                size_t len,
                                const uint16_t *needle,
                                size_t needle_len,
                                textel_equivalence equivalence,
                                textel_match match,
                                struct textel_range *out,
                                size_t capacity,
                                size_t *needed);

/**
 * Prepares a needle for textel_search_prepared(), to filter a list. The result holds no pointers and may be
 * copied, but it is not a format to store. Allocates for a long run of marks.
 */
textel_status textel_prepare_needle(const uint16_t *needle,
                                    size_t needle_len,
                                    textel_equivalence equivalence,
                                    textel_match match,
                                    uint16_t *out,
                                    size_t capacity,
                                    size_t *needed);

/**
 * textel_search() with the result of textel_prepare_needle(). Anything else is TEXTEL_INVALID_ARGUMENT.
 * Allocates as textel_search() does.
 */
textel_status textel_search_prepared(const uint16_t *text,
                                     size_t len,
                                     const uint16_t *prepared,
                                     size_t prepared_len,
                                     textel_seek seek,
                                     size_t from,
                                     struct textel_range *found);

/**
 * Compares in code point order, which is that of UTF-8 bytes: `order` is -1, 0 or 1 as `left` is less,
 * equal or greater.
 */
textel_status textel_compare(const uint16_t *left,
                             size_t left_len,
                             const uint16_t *right,
                             size_t right_len,
                             int32_t *order);

/**
 * textel_count_distinct() by letter. Allocates.
 */
textel_status textel_count_distinct_letters(const uint16_t *text,
                                            size_t len,
                                            const char *language,
                                            size_t language_len,
                                            textel_equivalence equivalence,
                                            size_t *count);

/**
 * The code points of the text: at most `len`. A lone surrogate keeps its value.
 */
textel_status textel_to_utf32(const uint16_t *text,
                              size_t len,
                              uint32_t *out,
                              size_t capacity,
                              size_t *needed);

/**
 * Code points as UTF-16: at most `2 * count` units. A surrogate value becomes that one unit.
 *
 * A value past U+10FFFF is TEXTEL_INVALID_ARGUMENT, and `invalid_index` receives the index of the first.
 * Once the pointers have passed their checks, it is otherwise TEXTEL_NOT_FOUND.
 */
textel_status textel_from_utf32(const uint32_t *code_points,
                                size_t count,
                                uint16_t *out,
                                size_t capacity,
                                size_t *needed,
                                size_t *invalid_index);

/**
 * The offset of the first lone surrogate, or TEXTEL_NOT_FOUND if the text is well-formed.
 */
textel_status textel_find_lone_surrogate(const uint16_t *text, size_t len, size_t *offset);

/**
 * The text with U+FFFD in the place of each lone surrogate: `len` units.
 */
textel_status textel_repair(const uint16_t *text, size_t len, uint16_t *out, size_t capacity, size_t *needed);

/**
 * The clusters in reverse order: `len` units.
 *
 * Reversing twice restores the text unless clusters that were apart join in their new order, as LF then CR do.
 */
textel_status textel_reverse(const uint16_t *text,
                             size_t len,
                             uint16_t *out,
                             size_t capacity,
                             size_t *needed);

/**
 * textel_reverse() by letter.
 */
textel_status textel_reverse_letters(const uint16_t *text,
                                     size_t len,
                                     const char *language,
                                     size_t language_len,
                                     uint16_t *out,
                                     size_t capacity,
                                     size_t *needed);

/**
 * The text with `replacement` in the place of each of textel_segments(). An empty one removes them.
 */
textel_status textel_replace_segments(const uint16_t *text,
                                      size_t len,
                                      textel_boundary kind,
                                      textel_classes classes,
                                      const uint16_t *replacement,
                                      size_t replacement_len,
                                      uint16_t *out,
                                      size_t capacity,
                                      size_t *needed);

/**
 * The text without its escape sequences, which is at most `len` units: what TEXTEL_UNIT_TERMINAL measures.
 *
 * An ESC or U+009B that begins no finished sequence goes too, so the result has no sequence and can begin none.
 * Tabs, line ends and other controls stay.
 */
textel_status textel_strip_escapes(const uint16_t *text,
                                   size_t len,
                                   uint16_t *out,
                                   size_t capacity,
                                   size_t *needed);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* TEXTEL_H */
