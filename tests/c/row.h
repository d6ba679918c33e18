/* One row of tests/vectors.tsv, parsed. */
#ifndef ROW_H
#define ROW_H

#include <textel.h>

#include "check.h"

typedef struct {
    const char *operation, *text_column, *expected, *language;
    Text text;
    Text other; /* the marker, the needle, the replacement or the other text */
    Text first_indent, indent;
    textel_limit limits[4];
    size_t limit_count, offset, overlap_max, batch_len, max_pieces;
    bool measured; /* whether the limits of the caller's own measure apply */
    uint32_t measure_max, measure_overlap_max;
    textel_unit unit, to, overlap_unit;
    textel_boundary kind;
    textel_cut cut;
    textel_oversize oversize;
    textel_side side;
    textel_rounding rounding;
    textel_direction direction;
    textel_equivalence equivalence;
    textel_classes classes;
    textel_layout layout;
    textel_match match;
    textel_seek seek;
} Row;

/* The row points into `line`. */
Row parse_row(char *line);
void free_row(Row *row);

#endif
