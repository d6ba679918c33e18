/* Gives each function of calls.c one bad argument at a time, and checks the status. */
#include <stdlib.h>
#include <string.h>

#include "calls.h"
#include "suites.h"

static const char *const pointer_names[POINTERS] = {
    "splitter", "prepared needle", "text",     "second text", "first indent",
    "indent",   "code points",     "language", "limits",      "offsets",
    "state",    "measure",         "out",      "ends",        "result",
    "index"};

static const Function *function;
static Arguments taken; /* what a valid call recorded */
static Arguments next;  /* the arguments of the next call: valid, until a test changes one */

/* Calls the function, and makes `next` valid again. */
static void expect(textel_status expected, const char *fault, const char *argument) {
    static uint64_t before[POINTERS][STORAGE_WORDS];
    memcpy(before, next.storage, sizeof before);
    textel_status status = function->call(&next);
    bool may_write = expected == TEXTEL_OK || expected == TEXTEL_BUFFER_TOO_SMALL;
    bool intact = memcmp(before + TEXT, next.storage + TEXT,
                         (size_t)((may_write ? STATE : MEASURE) - TEXT) * sizeof *before) == 0;
    check(status == expected && intact, "%s with %s %s: status %d, not %d%s", function->name, fault, argument,
          status, expected, intact ? "" : ", and it changed its input");
    make_valid(&next);
}

static bool takes(size_t role) { return taken.pointers[role].element_size > 0; }

static bool is(const char *name) { return strcmp(function->name, name) == 0; }

static size_t size_in_bytes(size_t role) {
    /* The one output without a capacity is as long as the offsets. */
    size_t counted = role == OUT && takes(OFFSETS) ? OFFSETS : role;
    return taken.pointers[counted].count * taken.pointers[role].element_size;
}

static void move_to(size_t role, void *address) {
    next.pointers[role].address = memmove(address, next.storage[role], size_in_bytes(role));
}

static void test_pointer(size_t role) {
    Pointer *pointer = &next.pointers[role];
    pointer->address = NULL;
    expect(TEXTEL_NULL_POINTER, "null", pointer_names[role]);
    for (size_t shift = 1; shift < taken.pointers[role].alignment; shift++) {
        pointer->address = (char *)pointer->address + shift;
        expect(TEXTEL_INVALID_ARGUMENT, "misaligned", pointer_names[role]);
    }
    move_to(role, (char *)pointer->address + taken.pointers[role].alignment);
    expect(TEXTEL_OK, "barely aligned", pointer_names[role]);
}

static textel_status status_when_empty(size_t role) {
    if (role == LANGUAGE || role == PREPARED) return TEXTEL_INVALID_ARGUMENT;
    if (role == TEXT && takes(OFFSETS)) return TEXTEL_OUT_OF_RANGE;
    bool partial = is("textel_boundary_batch") || is("textel_piece_batch") || is("textel_segment_batch") ||
                   is("textel_pieces") || is("textel_stream_feed");
    return (role == OUT || role == ENDS) && !partial ? TEXTEL_BUFFER_TOO_SMALL : TEXTEL_OK;
}

static void test_count(size_t role) {
    Pointer *pointer = &next.pointers[role];
    *pointer = (Pointer){.address = NULL, .count = 0};
    expect(status_when_empty(role), "null and empty", pointer_names[role]);
    *pointer = (Pointer){.address = (char *)pointer->address + 1, .count = 0};
    expect(status_when_empty(role), "misaligned and empty", pointer_names[role]);

    bool is_text = role <= LANGUAGE;
    size_t size = taken.pointers[role].element_size;
    /* The first is the least that is too much. The last, times the size, wraps around to a small number. */
    const size_t oversized[] = {is_text ? (size_t)TEXTEL_MAX_LEN + 1 : PTRDIFF_MAX / size + 1, SIZE_MAX,
                                size > 1 ? SIZE_MAX / size + 2 : SIZE_MAX};
    for (size_t i = 0; i < COUNT_OF(oversized); i++) {
        pointer->count = oversized[i];
        expect(is_text && oversized[i] > TEXTEL_MAX_LEN ? TEXTEL_TOO_LONG : TEXTEL_INVALID_ARGUMENT,
               "oversized", pointer_names[role]);
    }
    pointer->address =
        (void *)(UINTPTR_MAX - taken.pointers[role].alignment + 1); /* NOLINT(performance-no-int-to-ptr) */
    expect(TEXTEL_INVALID_ARGUMENT, "the end of memory inside", pointer_names[role]);
}

static void test_overlap(size_t output, size_t other) {
    char *start = next.pointers[other].address;
    size_t step = taken.pointers[output].alignment, end = (size_in_bytes(other) + step - 1) / step * step;
    next.pointers[output].address = start;
    expect(TEXTEL_INVALID_ARGUMENT, "an output at the start of", pointer_names[other]);
    next.pointers[output].address = start + end - step;
    expect(TEXTEL_INVALID_ARGUMENT, "an output over the end of", pointer_names[other]);
    move_to(output, start + end);
    textel_status status = function->call(&next);
    check(status == TEXTEL_OK, "%s with an output just after %s: status %d", function->name,
          pointer_names[other], status);
    make_valid(&next);
}

static void test_choice(uint32_t *value, uint32_t known) {
    for (uint32_t valid = 0; valid < known; valid++) {
        *value = valid;
        expect(TEXTEL_OK, "a known", "enumeration value");
    }
    /* The second would be valid if it were cut to a byte. */
    const uint32_t unknown[] = {known, 0x100, 0x80000000, UINT32_MAX};
    for (size_t i = 0; i < COUNT_OF(unknown); i++) {
        *value = unknown[i];
        expect(TEXTEL_INVALID_ARGUMENT, "an unknown", "enumeration value");
        *value = unknown[i];
        next.pointers[TEXT].count = 0;
        expect(TEXTEL_INVALID_ARGUMENT, "empty text and an unknown", "enumeration value");
    }
}

static void test_offset(size_t *offset) {
    size_t len = next.pointers[TEXT].count;
    const size_t offsets[] = {len, len + 1, (size_t)TEXTEL_MAX_LEN + 1, SIZE_MAX / 2 + 1, SIZE_MAX};
    for (size_t i = 0; i < COUNT_OF(offsets); i++) {
        *offset = offsets[i];
        next.choices[UNIT].value = TEXTEL_UNIT_UTF16;
        expect(offsets[i] > len ? TEXTEL_OUT_OF_RANGE : TEXTEL_OK, "a large", "offset");
    }
}

static void test_splitter(void) {
    const size_t since_1_1 = sizeof(textel_splitter) - offsetof(textel_splitter, first_indent);
    /* Too short for any version, or longer than any later one will be. */
    const size_t errors[] = {0 - sizeof(textel_splitter), 0 - since_1_1 - 4, 1024};
    for (size_t i = 0; i < COUNT_OF(errors); i++) {
        next.splitter_size_error = errors[i];
        expect(TEXTEL_INVALID_ARGUMENT, "the wrong size of", "splitter");
    }
    next.splitter_reserved = 1;
    expect(TEXTEL_INVALID_ARGUMENT, "a reserved field set in the", "splitter");
    next.extra_max_pieces = SIZE_MAX - 2;
    expect(takes(ENDS) ? TEXTEL_OK : TEXTEL_INVALID_ARGUMENT, "a most of pieces in the", "splitter");
    /* What lies past the size is not looked at. */
    next.splitter_size_error = 0 - since_1_1;
    next.extra_max_pieces = 1;
    next.pointers[INDENT].address = NULL;
    expect(TEXTEL_OK, "the size that 1.1 gave the", "splitter");
}

/* What lies behind the pointers can be wrong too. */
static void test_contents(void) {
    if (takes(LIMITS)) {
        textel_limit *limits = next.pointers[LIMITS].address;
        test_choice(&limits[1].unit, LAST_UNIT + 1);
        limits[0].max = limits[1].max = SIZE_MAX;
        expect(TEXTEL_OK, "the largest", "limits");
    }
    if (takes(SPLITTER)) test_splitter();
    if (takes(MEASURE)) {
        textel_measure *measure = next.pointers[MEASURE].address;
        memset(measure->opaque, 0xFF, sizeof measure->opaque);
        expect(TEXTEL_INVALID_ARGUMENT, "a corrupt", "measure");
        measure->max = UINT32_MAX;
        expect(TEXTEL_OK, "the largest", "measure");
        measure->overlap_max = measure->max;
        if (takes(SPLITTER)) expect(TEXTEL_INVALID_ARGUMENT, "an overlap as large as the", "measure");
        make_valid(&next);
    }
    if (takes(OFFSETS)) {
        size_t *offsets = next.pointers[OFFSETS].address;
        test_offset(&offsets[1]);
        offsets[1] = 0;
        expect(TEXTEL_INVALID_ARGUMENT, "descending", "offsets");
    }
    if (takes(LANGUAGE)) {
        for (const char *const *tag = (const char *const[]){"c\xFF", "c\0", "c-", "12", NULL}; *tag; tag++) {
            memcpy(next.pointers[LANGUAGE].address, *tag, 2);
            expect(TEXTEL_INVALID_ARGUMENT, "a malformed", "language");
        }
    }
    if (takes(CODE_POINTS)) {
        memset(next.pointers[CODE_POINTS].address, 0xFF, sizeof(uint32_t));
        expect(TEXTEL_INVALID_ARGUMENT, "too large", "code points");
    }
    for (size_t word = 0; word < taken.pointers[STATE].element_size / sizeof(uint64_t); word++) {
        next.storage[STATE][word] = UINT64_MAX;
        expect(TEXTEL_INVALID_ARGUMENT, "a corrupt", "state");
    }
}

static void test_function(void) {
    make_valid(&taken);
    make_valid(&next);
    check(function->call(&taken) == TEXTEL_OK, "%s with valid arguments", function->name);
    for (size_t role = 0; role < POINTERS; role++) {
        if (!takes(role)) continue;
        test_pointer(role);
        if (taken.pointers[role].takes_count) test_count(role);
        for (size_t other = 0; role >= STATE && other < POINTERS; other++) {
            if (other != role && takes(other)) test_overlap(role, other);
        }
    }
    if (takes(TEXT) && takes(OTHER)) {
        next.pointers[OTHER].address = next.pointers[TEXT].address;
        expect(TEXTEL_OK, "overlapping", "inputs");
    }
    for (size_t role = 0; role < CHOICES; role++) {
        if (taken.choices[role].known) test_choice(&next.choices[role].value, taken.choices[role].known);
    }
    if (taken.takes_offset) test_offset(&next.offset);
    test_contents();
}

/* The functions that return no status take no pointer, and main.c tests them. */
static void test_table_is_complete(void) {
    static const char returns_status[] = "textel_status ";
    char *header = read_file("include", "textel.h"), *rest = header;
    if (!header) give_up("to open include/textel.h");
    size_t declared = 0;
    while (rest) {
        char *line = next_field(&rest, '\n');
        if (strncmp(line, returns_status, strlen(returns_status)) != 0) continue;
        line += strlen(returns_status);
        const char *name = next_field(&line, '(');
        size_t row = 0;
        while (row < function_count && strcmp(functions[row].name, name) != 0) row++;
        check(row < function_count, "%s is missing from the table in calls.c", name);
        declared++;
    }
    check(declared == function_count, "%zu functions in the header, %zu in the table", declared,
          function_count);
    free(header);
}

/* A prepared needle is the caller's memory, so any unit of it may be wrong. */
static void test_damaged_needles(void) {
    static const uint16_t text[] = {'a', 'b', 'a', 'b', 0xC1, 'b', 'c', 0xD83D, 0xDE80};
    uint16_t prepared[512];
    size_t len = 0, refused = 0;
    check(textel_prepare_needle(text + 2, 5, TEXTEL_EQUIVALENCE_SEARCH, TEXTEL_MATCH_CLUSTERS, prepared,
                                COUNT_OF(prepared), &len) == TEXTEL_OK,
          "preparing a needle");
    for (size_t trial = 0; trial < len * 16; trial++) {
        uint16_t *damaged = duplicate(prepared, len * sizeof *prepared);
        damaged[trial / 16] ^= (uint16_t)(1U << trial % 16);
        for (textel_seek seek = 0; seek <= TEXTEL_SEEK_SUFFIX; seek++) {
            textel_range found = {0, 0};
            textel_status status =
                textel_search_prepared(text, COUNT_OF(text), damaged, len, seek, seek % 2 ? 7 : 2, &found);
            refused += status == TEXTEL_INVALID_ARGUMENT;
            check(status == TEXTEL_INVALID_ARGUMENT ||
                      (status == TEXTEL_OK && found.start <= found.end && found.end <= COUNT_OF(text)),
                  "a needle with bit %zu changed: status %d", trial, status);
        }
        free(damaged);
    }
    check(refused > 0, "no damaged needle was refused");
}

void test_arguments(void) {
    test_damaged_needles();
    test_table_is_complete();
    for (function = functions; function < functions + function_count; function++) test_function();
}
