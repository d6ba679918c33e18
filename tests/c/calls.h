/* The one table of every function, with valid arguments that a test can then spoil. */
#ifndef CALLS_H
#define CALLS_H

#include <textel.h>

#include "check.h"

/* The pointers that a function can take. The call itself fills in those before TEXT, from the others.
 * Those from STATE on are written to. */
typedef enum {
    SPLITTER,
    PREPARED,
    TEXT,
    OTHER,
    FIRST_INDENT,
    INDENT,
    CODE_POINTS,
    LANGUAGE,
    LIMITS,
    OFFSETS,
    STATE,
    MEASURE,
    OUT,
    ENDS,
    RESULT,
    INDEX,
    POINTERS
} PointerRole;

typedef enum {
    UNIT,
    TO_UNIT,
    KIND,
    DIRECTION,
    ROUNDING,
    CUT,
    SIDE,
    OVERSIZE,
    EQUIVALENCE,
    CLASSES,
    LAYOUT,
    MATCH,
    SEEK,
    CHOICES
} ChoiceRole;

/* The last value of each enumeration that more than one file goes through. */
enum {
    LAST_UNIT = TEXTEL_UNIT_TERMINAL_CJK,
    LAST_CUT = TEXTEL_CUT_MARKDOWN,
    LAST_EQUIVALENCE = TEXTEL_EQUIVALENCE_LENIENT
};

typedef struct {
    void *address;
    size_t count;
    /* The call fills these in, if the function takes this pointer. */
    size_t element_size, alignment;
    bool takes_count;
} Pointer;

typedef struct {
    uint32_t value;
    /* The number of valid values. The call fills it in, if the function takes this enumeration. */
    uint32_t known;
} Choice;

/* Room for any two arguments, one after the other. */
enum { STORAGE_WORDS = 320 };

typedef struct {
    Pointer pointers[POINTERS];
    Choice choices[CHOICES];
    size_t offset;
    bool takes_offset;
    /* What is not zero in these spoils the splitter. */
    size_t splitter_size_error;
    uint32_t splitter_reserved;
    /* A valid splitter has this only where it is for formatting. */
    size_t extra_max_pieces;
    uint64_t storage[POINTERS][STORAGE_WORDS];
} Arguments;

typedef struct {
    const char *name;
    textel_status (*call)(Arguments *);
    bool allocates;
} Function;

extern const Function functions[];
extern const size_t function_count;

/* Sets arguments with which every function succeeds. It does not call the library. */
void make_valid(Arguments *arguments);

#endif
