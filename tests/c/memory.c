/* Who allocates, who frees, and what happens when there is no more. A program of its own, for Linux: it is
 * linked with the static library and `--wrap`, so that it sees each call of the allocator and can refuse one.
 */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "calls.h"

static size_t requests, refused_request;
static long live_blocks;

static bool granted(void) { return ++requests != refused_request; }

static void *counted(void *block) {
    live_blocks += block != NULL;
    return block;
}

/* NOLINTBEGIN(bugprone-reserved-identifier,misc-use-internal-linkage): the linker chooses these names. */
#define WRAP(type, name, ...) \
    type __real_##name(__VA_ARGS__); \
    type __wrap_##name(__VA_ARGS__); \
    type __wrap_##name(__VA_ARGS__)

WRAP(void *, malloc, size_t size) { return granted() ? counted(__real_malloc(size)) : NULL; }

WRAP(void *, calloc, size_t count, size_t size) {
    return granted() ? counted(__real_calloc(count, size)) : NULL;
}

WRAP(void *, realloc, void *block, size_t size) {
    if (!block) return __wrap_malloc(size);
    return granted() ? __real_realloc(block, size) : NULL;
}

WRAP(int, posix_memalign, void **block, size_t alignment, size_t size) {
    int error = granted() ? __real_posix_memalign(block, alignment, size) : ENOMEM;
    live_blocks += error == 0;
    return error;
}

WRAP(void, free, void *block) {
    live_blocks -= block != NULL;
    __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier,misc-use-internal-linkage) */

static Arguments arguments;

/* One cluster of `len` units, as both texts. Its marks are out of order, so folding has to hold and sort
 * them. */
static void use_one_long_cluster(size_t len) {
    make_valid(&arguments);
    uint16_t *text = allocate(len * sizeof *text);
    for (size_t i = 0; i < len; i++) text[i] = i == 0 ? 'c' : i % 2 ? 0x301 : 0x323;
    arguments.pointers[TEXT] = (Pointer){.address = text, .count = len};
    arguments.pointers[OTHER] = (Pointer){.address = text, .count = len - 1};
}

/* Styles, a tab, Markdown and scripts that need a dictionary. */
static void use_mixed_text(void) {
    static const uint16_t text[] = u"# \033[1mDr.\tLee\033[m\n\n```\nแมวกินปลา 去北京\n```";
    make_valid(&arguments);
    memcpy(arguments.storage[TEXT], text, sizeof text);
    arguments.pointers[TEXT].count = COUNT_OF(text) - 1;
}

static bool answered(textel_status status) {
    return status == TEXTEL_OK || status == TEXTEL_BUFFER_TOO_SMALL;
}

static void test_no_allocation(const Function *function) {
    size_t before = requests;
    make_valid(&arguments);
    bool all_answered = answered(function->call(&arguments));
    uint32_t kinds = arguments.choices[KIND].known;
    for (textel_cut cut = 0; cut <= LAST_CUT; cut++) {
        use_mixed_text();
        arguments.choices[CUT].value = cut;
        arguments.choices[UNIT].value = cut % (TEXTEL_UNIT_COLUMN_CJK + 1);
        arguments.choices[LAYOUT].value = cut % (TEXTEL_LAYOUT_LINES + 1);
        arguments.choices[KIND].value = kinds > 0 ? cut % kinds : 0;
        all_answered &= answered(function->call(&arguments));
    }
    check(all_answered && requests == before, "%s allocated %zu times", function->name, requests - before);
}

/* Refuses the first request, then the second, and so on, until a call makes no more than were granted. */
static size_t test_each_refusal(const Function *function) {
    for (size_t refusals = 0;; refusals++) {
        long live_before = live_blocks;
        requests = 0;
        refused_request = refusals + 1;
        textel_status status = function->call(&arguments);
        bool refused = requests >= refused_request;
        refused_request = 0;
        check((refused ? status == TEXTEL_OUT_OF_MEMORY : answered(status)) && live_blocks == live_before,
              "%s with request %zu refused: status %d, %ld blocks left", function->name, refusals + 1, status,
              live_blocks - live_before);
        if (!refused) return refusals;
    }
}

static void test_refusals(const Function *function) {
    size_t refusals = 0;
    for (textel_equivalence level = 0; level <= LAST_EQUIVALENCE; level++) {
        make_valid(&arguments);
        arguments.choices[EQUIVALENCE].value = level;
        refusals += test_each_refusal(function);
        use_one_long_cluster(5000);
        arguments.choices[EQUIVALENCE].value = level;
        refusals += test_each_refusal(function);
        free(arguments.pointers[TEXT].address);
    }
    check(refusals > 0, "%s never allocated, so nothing was refused", function->name);
}

/* With a terminal unit any function may allocate. */
static void test_terminal_refusals(void) {
    size_t refusals = 0;
    for (const Function *function = functions; function < functions + function_count; function++) {
        for (textel_cut cut = 0; cut <= LAST_CUT; cut++) {
            use_mixed_text();
            textel_limit *limits = arguments.pointers[LIMITS].address;
            limits[0] = (textel_limit){TEXTEL_UNIT_TERMINAL, 12};
            limits[1].max = 40;
            arguments.choices[CUT].value = cut;
            arguments.choices[cut % 2 ? UNIT : TO_UNIT].value = TEXTEL_UNIT_TERMINAL;
            refusals += test_each_refusal(function);
        }
    }
    check(refusals > 0, "no terminal call allocated, so nothing was refused");
}

static void test_million_calls(void) {
    long live_before = live_blocks;
    size_t requests_before = requests, failures = 0;
    for (size_t calls = 0; calls < 1000000;) {
        for (size_t i = 0; i < function_count; i++, calls++) {
            make_valid(&arguments);
            failures += functions[i].call(&arguments) != TEXTEL_OK;
        }
    }
    check(failures == 0 && requests > requests_before && live_blocks == live_before,
          "a million calls: %zu failed, %zu allocations, %ld blocks left", failures,
          requests - requests_before, live_blocks - live_before);
}

static rlim_t address_space_in_use(void) {
    char pages[32] = "";
    FILE *sizes = fopen("/proc/self/statm", "r");
    if (!sizes || !fgets(pages, sizeof pages, sizes)) give_up("to read this process's size");
    fclose(sizes);
    return strtoul(pages, NULL, 10) * (rlim_t)sysconf(_SC_PAGESIZE);
}

/* The system's own cap, with 1 MB to spare and a cluster of 4 MB. */
static void test_memory_cap(void) {
    struct rlimit original;
    use_one_long_cluster((size_t)2 << 20);
    if (getrlimit(RLIMIT_AS, &original) != 0) give_up("to read the memory cap");
    struct rlimit capped = {address_space_in_use() + (1 << 20), original.rlim_max};
    size_t exhausted = 0;
    for (const Function *function = functions; function < functions + function_count; function++) {
        if (!function->allocates) continue;
        if (setrlimit(RLIMIT_AS, &capped) != 0) give_up("to cap memory");
        textel_status status = function->call(&arguments);
        if (setrlimit(RLIMIT_AS, &original) != 0) give_up("to lift the memory cap");
        exhausted += status == TEXTEL_OUT_OF_MEMORY;
        check(status == TEXTEL_OUT_OF_MEMORY || answered(status), "%s under a cap: status %d", function->name,
              status);
    }
    /* Folding, comparing and tallying cannot do without holding the cluster. */
    check(exhausted >= 5, "only %zu functions ran out of memory", exhausted);
    for (const Function *function = functions; function < functions + function_count; function++) {
        if (function->allocates)
            check(answered(function->call(&arguments)), "%s after the cap", function->name);
    }
    free(arguments.pointers[TEXT].address);
}

int main(void) {
    /* These come first, so that the library's very first call is among them. */
    for (size_t i = 0; i < function_count; i++) {
        if (!functions[i].allocates) test_no_allocation(&functions[i]);
    }
    test_memory_cap();
    for (size_t i = 0; i < function_count; i++) {
        if (functions[i].allocates) test_refusals(&functions[i]);
    }
    test_terminal_refusals();
    test_million_calls();
    return summarize("memory");
}
