#include "row.h"

#include <stdlib.h>
#include <string.h>

/* Each list is in the order of its constants. */
static const char *const units[] = {"grapheme",   "code_point", "utf16",        "utf8", "column",
                                    "column_cjk", "terminal",   "terminal_cjk", NULL};
static const char *const kinds[] = {"grapheme",         "code_point",         "word",
                                    "sentence",         "line_break",         "natural_word",
                                    "natural_sentence", "natural_line_break", NULL};
static const char *const cuts[] = {"grapheme", "code_point", "word",     "sentence", "wrap",
                                   "newline",  "paragraph",  "markdown", NULL};
static const char *const oversizes[] = {"split", "keep", "fail", "keep_word", NULL};
static const char *const sides[] = {"end", "start", "middle", NULL};
static const char *const roundings[] = {"down", "up", NULL};
static const char *const directions[] = {"forward", "backward", NULL};
static const char *const equivalences[] = {"exact",  "canonical", "caseless", "loose",
                                           "search", "lenient",   NULL};
static const char *const layouts[] = {"whole", "trimmed", "lines", NULL};
static const char *const matches[] = {"clusters", "partial", "words", NULL};
static const char *const seeks[] = {"first", "last", "prefix", "suffix", NULL};
static const char *const class_bits[] = {"letter", "number", "emoji", "pictograph", "space", "other", NULL};

static bool is(const char *word, const char *other) { return strcmp(word, other) == 0; }

static uint32_t value_of(const char *word, const char *const *words) {
    for (uint32_t value = 0; words[value]; value++) {
        if (is(word, words[value])) return value;
    }
    give_up("to understand \"%s\" in the vectors", word);
}

static size_t number(const char *digits) { return strtoul(digits, NULL, 10); }

static void replace(Text *text, const char *hex) {
    free(text->units);
    *text = parse_text(hex);
}

static void parse_argument(Row *row, const char *name, char *value) {
    const struct {
        const char *name;
        const char *const *words;
        uint32_t *field;
    } enumerations[] = {
        {"unit", units, &row->unit},
        {"to", units, &row->to},
        {"kind", kinds, &row->kind},
        {"cut", cuts, &row->cut},
        {"oversize", oversizes, &row->oversize},
        {"side", sides, &row->side},
        {"rounding", roundings, &row->rounding},
        {"direction", directions, &row->direction},
        {"equivalence", equivalences, &row->equivalence},
        {"layout", layouts, &row->layout},
        {"match", matches, &row->match},
        {"seek", seeks, &row->seek},
    };
    for (size_t i = 0; i < COUNT_OF(enumerations); i++) {
        if (is(name, enumerations[i].name)) {
            *enumerations[i].field = value_of(value, enumerations[i].words);
            return;
        }
    }
    if (is(name, "from") && is(row->operation, "convert")) {
        row->unit = value_of(value, units);
    } else if (is(name, "offset") || is(name, "from")) {
        row->offset = number(value);
    } else if (is(name, "marker") || is(name, "needle") || is(name, "other") || is(name, "replacement")) {
        replace(&row->other, value);
    } else if (is(name, "first_indent")) {
        replace(&row->first_indent, value);
    } else if (is(name, "indent")) {
        replace(&row->indent, value);
    } else if (is(name, "max_pieces")) {
        row->max_pieces = number(value);
    } else if (is(name, "capacity") || is(name, "buffer")) {
        row->batch_len = number(value);
    } else if (is(name, "classes")) {
        while (value && *value) row->classes |= 1U << value_of(next_field(&value, ','), class_bits);
    } else if (is(name, "measure")) {
        row->measured = true;
        row->measure_max = (uint32_t)number(value);
    } else if (is(name, "measure_overlap")) {
        row->measure_overlap_max = (uint32_t)number(value);
    } else if (is(name, "language")) {
        row->language = value;
    } else if (is(name, "overlap")) {
        row->overlap_unit = value_of(next_field(&value, ':'), units);
        row->overlap_max = number(next_field(&value, ':'));
    } else if (row->limit_count < COUNT_OF(row->limits)) {
        row->limits[row->limit_count++] = (textel_limit){value_of(name, units), number(value)};
    } else {
        give_up("to hold so many limits");
    }
}

Row parse_row(char *line) {
    Row row = {.operation = next_field(&line, '\t'), .language = ""};
    char *arguments = next_field(&line, '\t');
    row.text_column = next_field(&line, '\t');
    row.expected = next_field(&line, '\t');
    row.text = parse_text(row.text_column);
    while (arguments && *arguments) {
        char *value = next_field(&arguments, ' ');
        const char *name = next_field(&value, '=');
        parse_argument(&row, name, next_field(&value, ' '));
    }
    return row;
}

void free_row(Row *row) {
    free(row->text.units);
    free(row->other.units);
    free(row->first_indent.units);
    free(row->indent.units);
}
