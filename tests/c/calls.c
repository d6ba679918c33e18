#include "calls.h"

#include <string.h>

static void *pointer(Arguments *a, PointerRole role, size_t element_size, size_t alignment) {
#ifdef __i386__
    /* .NET and Microsoft's compiler promise no more there, even for a uint64_t. */
    if (alignment > 4) alignment = 4;
#endif
    a->pointers[role].element_size = element_size;
    a->pointers[role].alignment = alignment;
    return a->pointers[role].address;
}

static size_t count(Arguments *a, PointerRole role) {
    a->pointers[role].takes_count = true;
    return a->pointers[role].count;
}

static uint32_t choice(Arguments *a, ChoiceRole role, uint32_t last) {
    a->choices[role].known = last + 1;
    return a->choices[role].value;
}

static size_t offset(Arguments *a) {
    a->takes_offset = true;
    return a->offset;
}

/* Passing an argument also records it, so a row cannot take one that the tests do not know of. */
#define ONE(role, type) (type *)pointer(a, role, sizeof(type), _Alignof(type))
#define MANY(role, type) ONE(role, type), count(a, role)
#define A_TEXT MANY(TEXT, uint16_t)
#define A_OTHER MANY(OTHER, uint16_t)
#define A_LANGUAGE MANY(LANGUAGE, char)
#define A_CUT choice(a, CUT, LAST_CUT)
#define A_LIMITS MANY(LIMITS, textel_limit), A_CUT
#define A_UNIT choice(a, UNIT, LAST_UNIT)
#define A_KIND choice(a, KIND, TEXTEL_BOUNDARY_NATURAL_LINE_BREAK)
#define A_SEGMENTS A_KIND, choice(a, CLASSES, TEXTEL_CLASS_ALL)
#define A_DIRECTION choice(a, DIRECTION, TEXTEL_DIRECTION_BACKWARD)
#define A_SIDE choice(a, SIDE, TEXTEL_SIDE_MIDDLE)
#define A_OVERSIZE choice(a, OVERSIZE, TEXTEL_OVERSIZE_KEEP_WORD)
#define A_EQUIVALENCE choice(a, EQUIVALENCE, TEXTEL_EQUIVALENCE_LENIENT)
#define A_NEEDLE A_OTHER, A_EQUIVALENCE, choice(a, MATCH, TEXTEL_MATCH_WORDS)
#define A_SEEK choice(a, SEEK, TEXTEL_SEEK_SUFFIX), offset(a), ONE(RESULT, textel_range)
#define A_MEASURE ONE(MEASURE, textel_measure)
#define A_SIZE ONE(RESULT, size_t)
#define A_ARRAY(type) MANY(OUT, type), A_SIZE

/* Writes an argument that the call fills in, unless a test has put it out of reach. */
static void fill_in(Arguments *a, PointerRole role, const void *value, size_t size) {
    if ((uintptr_t)a->pointers[role].address - (uintptr_t)a->storage[role] <= sizeof(uint64_t)) {
        memcpy(a->pointers[role].address, value, size);
    }
}

static const textel_splitter *splitter(Arguments *a, bool formats) {
    textel_layout layout = choice(a, LAYOUT, TEXTEL_LAYOUT_LINES);
    textel_splitter value = {.size = sizeof value + a->splitter_size_error,
                             .limits = ONE(LIMITS, textel_limit),
                             .limit_count = count(a, LIMITS),
                             .cut = A_CUT,
                             .oversize = A_OVERSIZE,
                             .overlap = {A_UNIT, layout == TEXTEL_LAYOUT_LINES ? 0 : 1},
                             .layout = layout,
                             .reserved = a->splitter_reserved,
                             .max_pieces = a->extra_max_pieces};
    if (formats) {
        value.first_indent = ONE(FIRST_INDENT, uint16_t);
        value.first_indent_len = count(a, FIRST_INDENT);
        value.indent = ONE(INDENT, uint16_t);
        value.indent_len = count(a, INDENT);
        value.marker = ONE(OTHER, uint16_t);
        value.marker_len = count(a, OTHER);
        value.max_pieces += 2;
    }
    fill_in(a, SPLITTER, &value, sizeof value);
    return ONE(SPLITTER, textel_splitter);
}

/* Only the library knows the length of a prepared needle, so `make_valid` leaves it at 1. */
static textel_status search_with_prepared(Arguments *a) {
    static const uint16_t needle[] = {'c', 0x301};
    uint16_t prepared[512];
    size_t len = 0;
    textel_status status = textel_prepare_needle(needle, COUNT_OF(needle), a->choices[EQUIVALENCE].value,
                                                 TEXTEL_MATCH_PARTIAL, prepared, COUNT_OF(prepared), &len);
    if (status != TEXTEL_OK) return status;
    fill_in(a, PREPARED, prepared, len * sizeof *prepared);
    if (a->pointers[PREPARED].count == 1) a->pointers[PREPARED].count = len;
    return textel_search_prepared(A_TEXT, MANY(PREPARED, uint16_t), A_SEEK);
}

/* Measures in code units, if that is what the status asks for. */
static bool answered(Arguments *a, textel_status status) {
    if (status != TEXTEL_NEEDS_MEASURE) return false;
    textel_measure *measure = a->pointers[MEASURE].address;
    measure->answer = measure->head.end - measure->head.start + measure->marker_len + measure->tail.end -
                      measure->tail.start;
    return true;
}

enum { IN_PLACE, ALLOCATES };

/* clang-format off */
#define EVERY_FUNCTION(X) \
    X(count, IN_PLACE, A_TEXT, A_UNIT, A_SIZE) \
    X(boundaries, IN_PLACE, A_TEXT, A_KIND, A_ARRAY(uint32_t)) \
    X(boundary_batch, IN_PLACE, A_TEXT, A_KIND, A_DIRECTION, offset(a), A_ARRAY(uint32_t)) \
    X(is_boundary, IN_PLACE, A_TEXT, A_KIND, offset(a), ONE(RESULT, bool)) \
    X(floor_boundary, IN_PLACE, A_TEXT, A_KIND, offset(a), A_SIZE) \
    X(ceil_boundary, IN_PLACE, A_TEXT, A_KIND, offset(a), A_SIZE) \
    X(next_boundary, IN_PLACE, A_TEXT, A_KIND, offset(a), A_SIZE) \
    X(previous_boundary, IN_PLACE, A_TEXT, A_KIND, offset(a), A_SIZE) \
    X(settled_boundary, IN_PLACE, A_TEXT, A_KIND, A_SIZE) \
    X(is_mandatory_break, IN_PLACE, A_TEXT, offset(a), ONE(RESULT, bool)) \
    X(backspace, IN_PLACE, A_TEXT, offset(a), A_SIZE) \
    X(segments, IN_PLACE, A_TEXT, A_SEGMENTS, A_ARRAY(textel_range)) \
    X(segment_batch, IN_PLACE, A_TEXT, A_SEGMENTS, offset(a), A_ARRAY(textel_range)) \
    X(replace_segments, IN_PLACE, A_TEXT, A_SEGMENTS, A_OTHER, A_ARRAY(uint16_t)) \
    X(convert_offsets, IN_PLACE, A_TEXT, A_UNIT, choice(a, TO_UNIT, LAST_UNIT), \
      choice(a, ROUNDING, TEXTEL_ROUNDING_UP), MANY(OFFSETS, size_t), ONE(OUT, size_t)) \
    X(fit, IN_PLACE, A_TEXT, A_LIMITS, A_SIZE) \
    X(fit_suffix, IN_PLACE, A_TEXT, A_LIMITS, A_SIZE) \
    X(truncate, IN_PLACE, A_TEXT, A_LIMITS, A_SIDE, A_OTHER, A_ARRAY(uint16_t)) \
    X(plan_truncation, IN_PLACE, A_TEXT, A_LIMITS, A_SIDE, A_OTHER, ONE(RESULT, textel_truncation)) \
    X(split, IN_PLACE, A_TEXT, A_LIMITS, A_OVERSIZE, A_ARRAY(uint32_t)) \
    X(windows, IN_PLACE, A_TEXT, A_LIMITS, A_OVERSIZE, A_UNIT, 1, A_ARRAY(textel_range)) \
    X(piece_batch, IN_PLACE, A_TEXT, A_LIMITS, A_OVERSIZE, A_UNIT, 1, ONE(STATE, textel_cursor), \
      A_ARRAY(textel_range)) \
    X(pieces, IN_PLACE, A_TEXT, splitter(a, false), ONE(STATE, textel_cursor), A_ARRAY(textel_range)) \
    X(format_pieces, ALLOCATES, A_TEXT, splitter(a, true), MANY(OUT, uint16_t), MANY(ENDS, uint32_t), A_SIZE, \
      ONE(INDEX, size_t)) \
    X(measured_fit, IN_PLACE, A_TEXT, A_LIMITS, A_DIRECTION, A_MEASURE, A_SIZE) \
    X(measured_truncation, IN_PLACE, A_TEXT, A_LIMITS, A_SIDE, A_OTHER, A_MEASURE, \
      ONE(RESULT, textel_truncation)) \
    X(measured_piece, IN_PLACE, A_TEXT, splitter(a, false), ONE(STATE, textel_cursor), A_MEASURE, \
      ONE(RESULT, textel_range), ONE(INDEX, bool)) \
    X(stream_init, IN_PLACE, choice(a, KIND, TEXTEL_BOUNDARY_CODE_POINT), ONE(RESULT, textel_stream)) \
    X(stream_feed, IN_PLACE, ONE(STATE, textel_stream), A_TEXT, MANY(OUT, uint64_t), \
      ONE(RESULT, textel_progress)) \
    X(stream_finish, IN_PLACE, ONE(STATE, textel_stream), A_ARRAY(uint64_t)) \
    X(reverse, IN_PLACE, A_TEXT, A_ARRAY(uint16_t)) \
    X(fold, ALLOCATES, A_TEXT, A_EQUIVALENCE, A_ARRAY(uint16_t)) \
    X(equivalent, ALLOCATES, A_TEXT, A_OTHER, A_EQUIVALENCE, ONE(RESULT, bool)) \
    X(count_distinct, ALLOCATES, A_TEXT, A_EQUIVALENCE, A_SIZE) \
    X(distinct, ALLOCATES, A_TEXT, A_EQUIVALENCE, A_ARRAY(textel_tally)) \
    X(find, ALLOCATES, A_TEXT, A_OTHER, A_DIRECTION, offset(a), A_SIZE) \
    X(find_all, ALLOCATES, A_TEXT, A_OTHER, A_ARRAY(uint32_t)) \
    X(search, ALLOCATES, A_TEXT, A_NEEDLE, A_SEEK) \
    X(search_all, ALLOCATES, A_TEXT, A_NEEDLE, A_ARRAY(textel_range)) \
    X(prepare_needle, ALLOCATES, A_NEEDLE, A_ARRAY(uint16_t)) \
    X(hash, ALLOCATES, A_TEXT, A_EQUIVALENCE, 7, ONE(RESULT, uint64_t)) \
    X(remove_accents, IN_PLACE, A_TEXT, A_ARRAY(uint16_t)) \
    X(strip_escapes, IN_PLACE, A_TEXT, A_ARRAY(uint16_t)) \
    X(to_utf32, IN_PLACE, A_TEXT, A_ARRAY(uint32_t)) \
    X(from_utf32, IN_PLACE, MANY(CODE_POINTS, uint32_t), A_ARRAY(uint16_t), ONE(INDEX, size_t)) \
    X(compare, IN_PLACE, A_TEXT, A_OTHER, ONE(RESULT, int32_t)) \
    X(find_lone_surrogate, IN_PLACE, A_TEXT, A_SIZE) \
    X(repair, IN_PLACE, A_TEXT, A_ARRAY(uint16_t)) \
    X(count_letters, IN_PLACE, A_TEXT, A_LANGUAGE, A_SIZE) \
    X(letter_boundaries, IN_PLACE, A_TEXT, A_LANGUAGE, A_ARRAY(uint32_t)) \
    X(count_distinct_letters, ALLOCATES, A_TEXT, A_LANGUAGE, A_EQUIVALENCE, A_SIZE) \
    X(reverse_letters, IN_PLACE, A_TEXT, A_LANGUAGE, A_ARRAY(uint16_t))
/* clang-format on */

#define DEFINE_CALL(name, memory, ...) \
    static textel_status call_##name(Arguments *a) { \
        textel_status status = TEXTEL_OK; \
        do { \
            status = textel_##name(__VA_ARGS__); \
        } while (answered(a, status)); \
        return status; \
    }
EVERY_FUNCTION(DEFINE_CALL)

#define TABLE_ROW(name, memory, ...) {"textel_" #name, call_##name, (memory) == ALLOCATES},
const Function functions[] = {{"textel_search_prepared", search_with_prepared, true},
                              EVERY_FUNCTION(TABLE_ROW)};
const size_t function_count = COUNT_OF(functions);

static void set_input(Arguments *a, PointerRole role, const void *elements, size_t size, size_t count) {
    memcpy(a->storage[role], elements, size);
    a->pointers[role].count = count;
}

void make_valid(Arguments *a) {
    static const uint16_t text[] = {'C', 'h', 'e', 0x301, 0x323, ' ', 0xD83D, 0xDE80, '.', ' ', 0xDF, 0xDC00};
    static const uint16_t other[] = {0xD83D, 0xDE80, '.'};
    static const uint16_t indent[] = {'>'};
    static const uint32_t code_points[] = {'a', 0x10437};
    static const char language[] = {'c', 's'};
    static const textel_limit limits[] = {{TEXTEL_UNIT_GRAPHEME, 4}, {TEXTEL_UNIT_UTF8, 12}};
    static const size_t offsets[] = {1, 3};
    static const uint32_t measure_max = 6;

    /* All zeros are a new cursor, and a new stream of clusters. */
    memset(a, 0, sizeof *a);
    for (size_t role = 0; role < POINTERS; role++)
        a->pointers[role] = (Pointer){.address = a->storage[role], .count = 1};
    set_input(a, TEXT, text, sizeof text, COUNT_OF(text));
    set_input(a, OTHER, other, sizeof other, COUNT_OF(other));
    set_input(a, FIRST_INDENT, indent, sizeof indent, COUNT_OF(indent));
    set_input(a, INDENT, indent, sizeof indent, COUNT_OF(indent));
    set_input(a, CODE_POINTS, code_points, sizeof code_points, COUNT_OF(code_points));
    set_input(a, LANGUAGE, language, sizeof language, COUNT_OF(language));
    set_input(a, LIMITS, limits, sizeof limits, COUNT_OF(limits));
    set_input(a, OFFSETS, offsets, sizeof offsets, COUNT_OF(offsets));
    set_input(a, MEASURE, &measure_max, sizeof measure_max, 1);
    a->pointers[OUT].count = 64;
    a->pointers[ENDS].count = 16;
    a->choices[CLASSES].value = TEXTEL_CLASS_LETTER | TEXTEL_CLASS_EMOJI;
    a->choices[EQUIVALENCE].value = TEXTEL_EQUIVALENCE_LOOSE;
}
