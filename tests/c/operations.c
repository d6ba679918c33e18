#include "operations.h"

#include <stdlib.h>
#include <string.h>

#include "say.h"

#define LANGUAGE row->language, strlen(row->language)
#define OVERLAP row->oversize, row->overlap_unit, row->overlap_max
#define NEEDLE OTHER, row->equivalence, row->match

/* NOLINTBEGIN(bugprone-macro-parentheses): `type` is a type. */

/* An operation with one result. */
#define SINGLE(name, type, say_value, function, ...) \
    static void run_##name(const Row *row) { \
        type value = {0}; \
        if (succeeded(function(__VA_ARGS__, &value))) say_value(value); \
    }

/* An operation that fills an array. Every capacity short of the size must give the size. */
#define ARRAY(name, type, say_element, function, ...) \
    static void run_##name(const Row *row) { \
        textel_status status = TEXTEL_BUFFER_TOO_SMALL; \
        for (size_t capacity = 0, size = 0; status == TEXTEL_BUFFER_TOO_SMALL; capacity++) { \
            type *out = allocate(capacity * sizeof *out); \
            size_t needed = 0; \
            status = function(__VA_ARGS__, out, capacity, &needed); \
            if (capacity == 0) size = needed; \
            if (status <= TEXTEL_BUFFER_TOO_SMALL && \
                (needed != size || (status == TEXTEL_OK) != (capacity == size))) { \
                say("status %d and size %zu at capacity %zu", status, needed, capacity); \
                status = TEXTEL_INTERNAL; \
            } else if (status != TEXTEL_BUFFER_TOO_SMALL && succeeded(status)) { \
                for (size_t i = 0; i < capacity; i++) say_element(out[i]); \
            } \
            free(out); \
        } \
    }

/* NOLINTEND(bugprone-macro-parentheses) */

static size_t invalid_index;

static textel_status encode_column(const Row *row, uint16_t *out, size_t capacity, size_t *needed) {
    size_t count = 0;
    uint32_t *code_points = parse_hex(row->text_column, &count);
    textel_status status = textel_from_utf32(code_points, count, out, capacity, needed, &invalid_index);
    free(code_points);
    return status;
}

/* clang-format off */
SINGLE(count, size_t, say_size, textel_count, TEXT, row->unit)
SINGLE(is_boundary, bool, say_bool, textel_is_boundary, TEXT, row->kind, row->offset)
SINGLE(floor, size_t, say_size, textel_floor_boundary, TEXT, row->kind, row->offset)
SINGLE(ceil, size_t, say_size, textel_ceil_boundary, TEXT, row->kind, row->offset)
SINGLE(next, size_t, say_size, textel_next_boundary, TEXT, row->kind, row->offset)
SINGLE(previous, size_t, say_size, textel_previous_boundary, TEXT, row->kind, row->offset)
SINGLE(settled, size_t, say_size, textel_settled_boundary, TEXT, row->kind)
SINGLE(convert, size_t, say_size, textel_convert_offsets, TEXT, row->unit, row->to, row->rounding, &row->offset, 1)
SINGLE(fit, size_t, say_size, textel_fit, TEXT, LIMITS)
SINGLE(fit_suffix, size_t, say_size, textel_fit_suffix, TEXT, LIMITS)
SINGLE(equivalent, bool, say_bool, textel_equivalent, TEXT, OTHER, row->equivalence)
SINGLE(count_distinct, size_t, say_size, textel_count_distinct, TEXT, row->equivalence)
SINGLE(find, size_t, say_size, textel_find, TEXT, OTHER, row->direction, row->offset)
SINGLE(compare, int32_t, say_order, textel_compare, TEXT, OTHER)
SINGLE(find_lone_surrogate, size_t, say_size, textel_find_lone_surrogate, TEXT)
SINGLE(count_letters, size_t, say_size, textel_count_letters, TEXT, LANGUAGE)
SINGLE(count_distinct_letters, size_t, say_size, textel_count_distinct_letters, TEXT, LANGUAGE, row->equivalence)
SINGLE(is_mandatory_break, bool, say_bool, textel_is_mandatory_break, TEXT, row->offset)
SINGLE(backspace, size_t, say_size, textel_backspace, TEXT, row->offset)
SINGLE(plan_truncation, textel_truncation, say_plan, textel_plan_truncation, TEXT, LIMITS, row->side, OTHER)
SINGLE(search, textel_range, say_match, textel_search, TEXT, NEEDLE, row->seek, row->offset)
ARRAY(search_all, textel_range, say_range, textel_search_all, TEXT, NEEDLE)
ARRAY(segments, textel_range, say_range, textel_segments, TEXT, row->kind, row->classes)
ARRAY(replace_segments, uint16_t, say_unit, textel_replace_segments, TEXT, row->kind, row->classes, OTHER)
ARRAY(remove_accents, uint16_t, say_unit, textel_remove_accents, TEXT)
ARRAY(strip_escapes, uint16_t, say_unit, textel_strip_escapes, TEXT)
ARRAY(boundaries, uint32_t, say_size, textel_boundaries, TEXT, row->kind)
ARRAY(truncate, uint16_t, say_unit, textel_truncate, TEXT, LIMITS, row->side, OTHER)
ARRAY(split, uint32_t, say_size, textel_split, TEXT, LIMITS, row->oversize)
ARRAY(windows, textel_range, say_range, textel_windows, TEXT, LIMITS, OVERLAP)
ARRAY(reverse, uint16_t, say_unit, textel_reverse, TEXT)
ARRAY(fold, uint16_t, say_unit, textel_fold, TEXT, row->equivalence)
ARRAY(distinct, textel_tally, say_tally, textel_distinct, TEXT, row->equivalence)
ARRAY(find_all, uint32_t, say_size, textel_find_all, TEXT, OTHER)
ARRAY(to_utf32, uint32_t, say_code_point, textel_to_utf32, TEXT)
ARRAY(encoding, uint16_t, say_unit, encode_column, row)
ARRAY(repair, uint16_t, say_unit, textel_repair, TEXT)
ARRAY(letter_boundaries, uint32_t, say_size, textel_letter_boundaries, TEXT, LANGUAGE)
ARRAY(reverse_letters, uint16_t, say_unit, textel_reverse_letters, TEXT, LANGUAGE)
/* clang-format on */

static void run_from_utf32(const Row *row) {
    run_encoding(row);
    if (invalid_index != TEXTEL_NOT_FOUND) say_size(invalid_index);
}

void say_truncated(const Row *row, textel_truncation plan) {
    say_units(row->text.units, 0, plan.head_end);
    say_units(row->other.units, 0, plan.marker_len);
    say_units(row->text.units, plan.tail_start, row->text.len);
}

static bool has_terminal_limit(const Row *row) {
    for (size_t i = 0; i < row->limit_count; i++) {
        if (row->limits[i].unit >= TEXTEL_UNIT_TERMINAL) return true;
    }
    return false;
}

static void run_planned_truncation(const Row *row) {
    /* A plan cannot tell of the sequences that close a style. */
    if (has_terminal_limit(row)) {
        run_truncate(row);
        return;
    }
    textel_truncation plan;
    if (succeeded(textel_plan_truncation(TEXT, LIMITS, row->side, OTHER, &plan))) say_truncated(row, plan);
}

static void run_piece_by_piece(const Row *row) {
    bool ends_only = strcmp(row->operation, "split") == 0;
    textel_cursor cursor = {{0}};
    textel_range piece;
    size_t written = 0;
    textel_status status = TEXTEL_OK;
    if (ends_only) say_size(0);
    while ((status = textel_piece_batch(TEXT, LIMITS, OVERLAP, &cursor, &piece, 1, &written)) == TEXTEL_OK &&
           written) {
        if (!ends_only) say_size(piece.start);
        say_size(piece.end);
    }
    succeeded(status);
}

textel_splitter splitter_of(const Row *row) {
    return (textel_splitter){.size = sizeof(textel_splitter),
                             .limits = row->limits,
                             .limit_count = row->limit_count,
                             .cut = row->cut,
                             .oversize = row->oversize,
                             .overlap = {row->overlap_unit, row->overlap_max},
                             .layout = row->layout,
                             .first_indent = row->first_indent.units,
                             .first_indent_len = row->first_indent.len,
                             .indent = row->indent.units,
                             .indent_len = row->indent.len,
                             .marker = row->other.units,
                             .marker_len = row->other.len,
                             .max_pieces = row->max_pieces};
}

static void run_pieces(const Row *row) {
    textel_splitter splitter = splitter_of(row);
    textel_cursor cursor = {{0}};
    textel_range batch[2];
    size_t written = 1;
    while (written > 0 &&
           succeeded(textel_pieces(TEXT, &splitter, &cursor, batch, COUNT_OF(batch), &written))) {
        for (size_t i = 0; i < written; i++) say_range(batch[i]);
    }
}

/* Formats with that much room, and tells whether the status and the sizes are those of `len` and `count`. */
static bool formats(const Row *row, size_t capacity, size_t ends_capacity, size_t len, size_t count) {
    textel_splitter splitter = splitter_of(row);
    uint16_t *out = allocate(capacity * sizeof *out);
    uint32_t *ends = allocate(ends_capacity * sizeof *ends);
    size_t needed = 0, ends_needed = 0;
    textel_status status =
        textel_format_pieces(TEXT, &splitter, out, capacity, ends, ends_capacity, &needed, &ends_needed);
    bool fits = capacity >= len && ends_capacity >= count;
    bool right =
        status == (fits ? TEXTEL_OK : TEXTEL_BUFFER_TOO_SMALL) && needed == len && ends_needed == count;
    for (size_t i = 0; right && fits && i < count; i++) {
        say_units(out, i > 0 ? ends[i - 1] : 0, ends[i]);
        say("|");
    }
    free(out);
    free(ends);
    return right;
}

/* Either array alone, one short, must give both sizes. */
static void run_format(const Row *row) {
    textel_splitter splitter = splitter_of(row);
    size_t len = 0, count = 0;
    textel_status status = textel_format_pieces(TEXT, &splitter, NULL, 0, NULL, 0, &len, &count);
    if (status != TEXTEL_BUFFER_TOO_SMALL && !succeeded(status)) return;
    if ((len > 0 && !formats(row, len - 1, count, len, count)) ||
        (count > 0 && !formats(row, len, count - 1, len, count)) || !formats(row, len, count, len, count)) {
        say("a wrong status or size");
    }
}

static void run_boundary_batch(const Row *row) {
    uint32_t *batch = allocate(row->batch_len * sizeof *batch);
    size_t from = row->direction == TEXTEL_DIRECTION_FORWARD ? 0 : row->text.len, written = 1;
    while (written > 0 && succeeded(textel_boundary_batch(TEXT, row->kind, row->direction, from, batch,
                                                          row->batch_len, &written))) {
        for (size_t i = 0; i < written; i++) {
            from = batch[i];
            say_size(from);
        }
    }
    free(batch);
}

static void run_segment_by_segment(const Row *row) {
    textel_range segment = {0, 0};
    size_t written = 0;
    while (
        succeeded(textel_segment_batch(TEXT, row->kind, row->classes, segment.end, &segment, 1, &written)) &&
        written) {
        say_range(segment);
    }
}

static void run_stream(const Row *row) {
    textel_stream stream;
    textel_progress progress;
    uint64_t out[3];
    size_t last = 0;
    if (!succeeded(textel_stream_init(row->kind, &stream))) return;
    for (size_t at = 0; at < row->text.len; at += progress.consumed) {
        size_t len = row->text.len - at < row->batch_len ? row->text.len - at : row->batch_len;
        if (!succeeded(textel_stream_feed(&stream, row->text.units + at, len, out, COUNT_OF(out), &progress)))
            return;
        for (size_t i = 0; i < progress.boundaries; i++) say_size((size_t)out[i]);
    }
    if (!succeeded(textel_stream_finish(&stream, out, COUNT_OF(out), &last))) return;
    for (size_t i = 0; i < last; i++) say_size((size_t)out[i]);
}

/* The search gets a copy, since a prepared needle holds no pointer. */
static void run_prepared_search(const Row *row) {
    uint16_t prepared[2048];
    size_t len = 0;
    textel_range found;
    if (!succeeded(textel_prepare_needle(NEEDLE, prepared, COUNT_OF(prepared), &len))) return;
    uint16_t *copy = duplicate(prepared, len * sizeof *prepared);
    memset(prepared, 0, sizeof prepared);
    if (succeeded(textel_search_prepared(TEXT, copy, len, row->seek, row->offset, &found))) say_match(found);
    free(copy);
}

static void run_match_by_match(const Row *row) {
    textel_range found = {0, 0};
    while (succeeded(textel_search(TEXT, NEEDLE, TEXTEL_SEEK_FIRST, found.end, &found)) && found.end > 0)
        say_range(found);
}

static void run_equal_hashes(const Row *row) {
    uint64_t hash = 0, other_hash = 1;
    if (succeeded(textel_hash(TEXT, row->equivalence, 7, &hash)) &&
        succeeded(textel_hash(OTHER, row->equivalence, 7, &other_hash))) {
        say_bool(hash == other_hash);
    }
}

#define OPERATION(name) {#name, run_##name}
const Operation operations[] = {
    OPERATION(count),
    OPERATION(is_boundary),
    OPERATION(floor),
    OPERATION(ceil),
    OPERATION(next),
    OPERATION(previous),
    OPERATION(settled),
    OPERATION(convert),
    OPERATION(fit),
    OPERATION(fit_suffix),
    OPERATION(equivalent),
    OPERATION(count_distinct),
    OPERATION(find),
    OPERATION(compare),
    OPERATION(find_lone_surrogate),
    OPERATION(count_letters),
    OPERATION(count_distinct_letters),
    OPERATION(boundaries),
    OPERATION(truncate),
    OPERATION(split),
    OPERATION(windows),
    OPERATION(reverse),
    OPERATION(fold),
    OPERATION(distinct),
    OPERATION(find_all),
    OPERATION(to_utf32),
    OPERATION(from_utf32),
    OPERATION(repair),
    OPERATION(letter_boundaries),
    OPERATION(reverse_letters),
    OPERATION(is_mandatory_break),
    OPERATION(backspace),
    OPERATION(plan_truncation),
    OPERATION(search),
    OPERATION(search_all),
    OPERATION(segments),
    OPERATION(replace_segments),
    OPERATION(remove_accents),
    OPERATION(strip_escapes),
    OPERATION(pieces),
    OPERATION(format),
    OPERATION(boundary_batch),
    OPERATION(stream),
    {"truncate", run_planned_truncation},
    {"split", run_piece_by_piece},
    {"windows", run_piece_by_piece},
    {"windows", run_pieces},
    {"segments", run_segment_by_segment},
    {"search", run_prepared_search},
    {"search_prepared", run_prepared_search},
    {"search_all", run_match_by_match},
    {"equivalent", run_equal_hashes},
    {"hash", run_equal_hashes},
    {NULL, NULL},
};
