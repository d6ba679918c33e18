#include <stdbool.h>
#include <stdlib.h>
#include <unicode/ubrk.h>
#include <unicode/uvernum.h>

const char *icu4c_version(void) { return U_ICU_VERSION; }

/* One iterator serves every call, as it would in a program that cares for speed. */
static size_t list(UBreakIteratorType type, const uint16_t *text, int32_t len, uint32_t *out) {
    static _Thread_local UBreakIterator *iterators[UBRK_SENTENCE + 1];
    UErrorCode status = U_ZERO_ERROR;
    if (!iterators[type]) iterators[type] = ubrk_open(type, "", NULL, 0, &status);
    UBreakIterator *iterator = iterators[type];
    ubrk_setText(iterator, text, len, &status);
    if (U_FAILURE(status)) abort();
    size_t count = 0;
    for (int32_t at = ubrk_first(iterator); at != UBRK_DONE; at = ubrk_next(iterator)) out[count++] = (uint32_t)at;
    return count;
}

size_t icu4c_boundaries(const uint16_t *text, int32_t len, uint32_t *out) {
    return list(UBRK_CHARACTER, text, len, out);
}

size_t icu4c_words_or_lines(bool lines, const uint16_t *text, int32_t len, uint32_t *out) {
    return list(lines ? UBRK_LINE : UBRK_WORD, text, len, out);
}
