#include "segmentation.h"

#include <stdlib.h>
#include <string.h>

/* Clusters and code points are units too, and only they can be streamed. */
static bool is_unit(Segmentation s) { return s.kind <= TEXTEL_BOUNDARY_CODE_POINT; }

static bool counts(Segmentation s) {
    if (!is_unit(s)) return true;
    textel_unit unit = s.kind == TEXTEL_BOUNDARY_GRAPHEME ? TEXTEL_UNIT_GRAPHEME : TEXTEL_UNIT_CODE_POINT;
    size_t count = 0;
    return textel_count(s.text.units, s.text.len, unit, &count) == TEXTEL_OK && count == s.count - 1;
}

static bool lists(Segmentation s) {
    uint32_t *out = allocate(s.count * sizeof *out);
    size_t needed = 0;
    bool same = textel_boundaries(s.text.units, s.text.len, s.kind, out, s.count, &needed) == TEXTEL_OK &&
                needed == s.count && memcmp(out, s.boundaries, s.count * sizeof *out) == 0;
    free(out);
    return same;
}

static bool segments(Segmentation s) {
    size_t count = s.count - 1, needed = 0;
    textel_range *out = allocate(count * sizeof *out);
    bool same = textel_segments(s.text.units, s.text.len, s.kind, TEXTEL_CLASS_ALL, out, count, &needed) ==
                    TEXTEL_OK &&
                needed == count;
    for (size_t i = 0; same && i < count; i++)
        same = out[i].start == s.boundaries[i] && out[i].end == s.boundaries[i + 1];
    free(out);
    return same;
}

static bool walks(Segmentation s, textel_direction direction) {
    bool forward = direction == TEXTEL_DIRECTION_FORWARD;
    uint32_t batch[2];
    size_t from = forward ? 0 : s.text.len, seen = 0, written = 0;
    do {
        if (textel_boundary_batch(s.text.units, s.text.len, s.kind, direction, from, batch, COUNT_OF(batch),
                                  &written) != TEXTEL_OK) {
            return false;
        }
        for (size_t i = 0; i < written; i++) {
            from = batch[i];
            seen++;
            if (seen == s.count || from != s.boundaries[forward ? seen : s.count - 1 - seen]) return false;
        }
    } while (written == COUNT_OF(batch));
    return seen == s.count - 1;
}

/* Whether `found` are the next boundaries after the `*seen` first. */
static bool come_next(Segmentation s, size_t *seen, const uint64_t *found, size_t count) {
    for (size_t i = 0; i < count; i++, ++*seen) {
        if (*seen == s.count || found[i] != s.boundaries[*seen]) return false;
    }
    return true;
}

static bool streams(Segmentation s, size_t buffer_len) {
    textel_stream stream;
    textel_progress progress;
    uint64_t out[2];
    size_t seen = 0, last = 0;
    if (!is_unit(s)) return textel_stream_init(s.kind, &stream) == TEXTEL_INVALID_ARGUMENT;
    if (textel_stream_init(s.kind, &stream) != TEXTEL_OK) return false;
    for (size_t at = 0; at < s.text.len; at += progress.consumed) {
        size_t len = s.text.len - at < buffer_len ? s.text.len - at : buffer_len;
        if (textel_stream_feed(&stream, s.text.units + at, len, out, COUNT_OF(out), &progress) != TEXTEL_OK ||
            progress.consumed + progress.boundaries == 0 || !come_next(s, &seen, out, progress.boundaries) ||
            seen == 0 || progress.settled != s.boundaries[seen - 1]) {
            return false;
        }
    }
    return textel_stream_finish(&stream, out, COUNT_OF(out), &last) == TEXTEL_OK &&
           come_next(s, &seen, out, last) && seen == s.count;
}

typedef textel_status Query(const uint16_t *, size_t, textel_boundary, size_t, size_t *);

static bool answers(Segmentation s, Query *query, size_t offset, size_t index) {
    size_t boundary = 0;
    return query(s.text.units, s.text.len, s.kind, offset, &boundary) == TEXTEL_OK &&
           boundary == s.boundaries[index];
}

static bool answers_at_each_offset(Segmentation s) {
    for (size_t offset = 0, below = 0; offset <= s.text.len; offset++) {
        size_t next = below + 1 < s.count ? below + 1 : below;
        if (s.boundaries[next] == offset) below = next;
        next = below + 1 < s.count ? below + 1 : below;
        bool on_boundary = s.boundaries[below] == offset, answer = false;
        if (textel_is_boundary(s.text.units, s.text.len, s.kind, offset, &answer) != TEXTEL_OK ||
            answer != on_boundary || !answers(s, textel_floor_boundary, offset, below) ||
            !answers(s, textel_ceil_boundary, offset, on_boundary ? below : next) ||
            !answers(s, textel_next_boundary, offset, next) ||
            !answers(s, textel_previous_boundary, offset, on_boundary && below > 0 ? below - 1 : below)) {
            return false;
        }
    }
    return true;
}

/* Wherever the text stops, what is settled there is a boundary of the whole. */
static bool settles(Segmentation s) {
    for (size_t len = 0; len <= s.text.len; len++) {
        size_t settled = SIZE_MAX, index = 0;
        if (textel_settled_boundary(s.text.units, len, s.kind, &settled) != TEXTEL_OK || settled > len)
            return false;
        while (s.boundaries[index] < settled) index++;
        if (s.boundaries[index] != settled) return false;
    }
    return true;
}

static const char *first_fault(Segmentation s) {
    if (!counts(s)) return "the count";
    if (!lists(s)) return "the list";
    if (!segments(s)) return "the list of segments";
    if (!walks(s, TEXTEL_DIRECTION_FORWARD)) return "the walk forwards";
    if (!walks(s, TEXTEL_DIRECTION_BACKWARD)) return "the walk backwards";
    if (!streams(s, 1) || !streams(s, s.text.len)) return "the stream";
    if (!answers_at_each_offset(s)) return "a query";
    if (!settles(s)) return "a settled boundary";
    return "";
}

void check_segmentation(Segmentation expected, const char *name) {
    const char *fault = first_fault(expected);
    check(!*fault, "%s: %s differs", name, fault);
}

/* U+0000 is a cluster of its own, and changes nothing beside it. To the other kinds a line feed is that, but
 * only before a text. */
static bool holds_between_controls(Segmentation s, size_t before, size_t after) {
    size_t len = before + s.text.len + after, count = 0;
    uint16_t *units = memset(allocate(len * sizeof *units), 0, len * sizeof *units);
    uint32_t *boundaries = allocate((len + 1) * sizeof *boundaries);
    for (size_t i = 0; i < before && !is_unit(s); i++) units[i] = '\n';
    for (size_t i = 0; i < s.text.len; i++) units[before + i] = s.text.units[i];
    for (size_t i = 0; i < before; i++) boundaries[count++] = (uint32_t)i;
    for (size_t i = 0; i < s.count; i++) boundaries[count++] = (uint32_t)before + s.boundaries[i];
    for (size_t i = len - after; i < len; i++) boundaries[count++] = (uint32_t)i + 1;
    Segmentation padded = {{units, len}, s.kind, boundaries, count};
    bool holds = counts(padded) && lists(padded);
    free(units);
    free(boundaries);
    return holds;
}

void check_across_blocks(Segmentation expected, const char *name) {
    enum { BLOCK_LEN = 64 };
    /* Blank lines are no sentences of their own there. */
    if (expected.kind == TEXTEL_BOUNDARY_NATURAL_SENTENCE) return;
    size_t before = expected.text.len < BLOCK_LEN ? BLOCK_LEN - expected.text.len : 1;
    while (before <= BLOCK_LEN && holds_between_controls(expected, before, 0) &&
           (!is_unit(expected) || holds_between_controls(expected, before, (size_t)2 * BLOCK_LEN))) {
        before++;
    }
    check(before > BLOCK_LEN, "%s: differs after %zu controls", name, before);
}
