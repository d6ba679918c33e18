/* Usage: traced [names]
 * Does each job on the first units of the UTF-16 on standard input, and prints the kernel and the number of
 * units. Calls of `mark` set the jobs apart in a trace. With an argument, it prints their names instead. */
#include <stdio.h>
#include <stdlib.h>

#include <textel.h>

enum { MOST_UNITS = 8192 };

static uint16_t text[MOST_UNITS], key[8 * MOST_UNITS];
static uint32_t numbers[MOST_UNITS + 1];
static size_t len, result;

static textel_status list(uint32_t kind) {
    return textel_boundaries(text, len, kind, numbers, MOST_UNITS + 1, &result);
}

static textel_status count(uint32_t unit) { return textel_count(text, len, unit, &result); }

static textel_status fold(uint32_t level) {
    return textel_fold(text, len, level, key, sizeof key / sizeof *key, &result);
}

static textel_status decode(uint32_t unused) {
    (void)unused;
    return textel_to_utf32(text, len, numbers, MOST_UNITS + 1, &result);
}

static textel_status search(uint32_t level) {
    static const uint16_t absent[] = u"Quixotry";
    textel_range found;
    return textel_search(text, len, absent, 8, level, TEXTEL_MATCH_CLUSTERS, TEXTEL_SEEK_FIRST, 0, &found);
}

/* Lists the clusters of strings of 4 to 20 units, one call each. */
static textel_status list_names(uint32_t kind) {
    textel_status status = TEXTEL_OK;
    for (size_t at = 0, units = 4; at + units <= len && status == TEXTEL_OK; units = 4 + (units + 3) % 17) {
        status = textel_boundaries(text + at, units, kind, numbers, units + 1, &result);
        at += units;
    }
    return status;
}

static const struct {
    const char *name;
    textel_status (*run)(uint32_t);
    uint32_t argument;
} jobs[] = {
    {"list clusters", list, TEXTEL_BOUNDARY_GRAPHEME},
    {"list clusters of names", list_names, TEXTEL_BOUNDARY_GRAPHEME},
    {"count clusters", count, TEXTEL_UNIT_GRAPHEME},
    {"list words", list, TEXTEL_BOUNDARY_WORD},
    {"list sentences", list, TEXTEL_BOUNDARY_SENTENCE},
    {"list line breaks", list, TEXTEL_BOUNDARY_LINE_BREAK},
    {"count columns", count, TEXTEL_UNIT_COLUMN},
    {"list code points", list, TEXTEL_BOUNDARY_CODE_POINT},
    {"decode to UTF-32", decode, 0},
    {"canonical key", fold, TEXTEL_EQUIVALENCE_CANONICAL},
    {"caseless key", fold, TEXTEL_EQUIVALENCE_CASELESS},
    {"search key", fold, TEXTEL_EQUIVALENCE_SEARCH},
    {"caseless search, absent", search, TEXTEL_EQUIVALENCE_CASELESS},
};

enum { JOB_COUNT = sizeof jobs / sizeof *jobs };

/* NOLINTNEXTLINE(portability-no-assembler): it keeps the calls, at one instruction each. */
__attribute__((noinline)) static void mark(void) { __asm__ volatile(""); }

int main(int argc, char **argv) {
    (void)argv;
    if (argc > 1) {
        for (size_t i = 0; i < JOB_COUNT; i++) puts(jobs[i].name);
        return EXIT_SUCCESS;
    }
    len = fread(text, sizeof *text, MOST_UNITS, stdin);
    const char *kernel = textel_kernel();
    for (size_t i = 0; i < JOB_COUNT; i++) {
        mark();
        if (jobs[i].run(jobs[i].argument) != TEXTEL_OK) return EXIT_FAILURE;
    }
    mark();
    printf("%s %zu\n", kernel, len);
    return EXIT_SUCCESS;
}
