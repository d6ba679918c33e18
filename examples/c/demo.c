/* Shows the clusters and words of the UTF-8 text on standard input, its lengths, a naive cut beside a safe
 * one, and a preview. Then it shows other jobs, on samples of its own. */
#include <stdio.h>
#include <stdlib.h>

#include <textel.h>

static void fail(const char *reason) {
    fprintf(stderr, "demo: %s\n", reason);
    exit(EXIT_FAILURE);
}

static void require(textel_status status) {
    if (status != TEXTEL_OK) fail(textel_status_message(status));
}

static void *resize(void *array, size_t count, size_t element_size) {
    void *resized = realloc(array, count * element_size);
    if (!resized) fail("out of memory");
    return resized;
}

/* Reads the rest of the UTF-8 sequence that begins with `lead`. */
static uint32_t read_code_point(uint32_t lead) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    if (lead < 0x80) return lead;
    int more = 1 + (lead >= 0xE0) + (lead >= 0xF0);
    bool valid = lead >= 0xC0 && lead < 0xF8;
    uint32_t value = lead & (0x3FU >> more);
    for (int i = 0; valid && i < more; i++) {
        int byte = getchar();
        valid = (byte & 0xC0) == 0x80;
        value = value << 6 | (byte & 0x3F);
    }
    if (!valid || value < least[more] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF)) {
        fail("the text is not valid UTF-8");
    }
    return value;
}

static uint16_t *read_text(size_t *len) {
    size_t capacity = 64;
    uint16_t *text = resize(NULL, capacity, sizeof *text);
    *len = 0;
    for (int lead = getchar(); lead != EOF; lead = getchar()) {
        uint32_t code_point = read_code_point((uint32_t)lead);
        size_t units = 0, invalid_index = 0;
        if (capacity - *len < 2) text = resize(text, capacity *= 2, sizeof *text);
        require(textel_from_utf32(&code_point, 1, text + *len, 2, &units, &invalid_index));
        *len += units;
    }
    return text;
}

/* Prints UTF-8, with U+FFFD for a lone surrogate. */
static void print_text(const uint16_t *text, size_t len) {
    static const unsigned char lead_bits[] = {0, 0xC0, 0xE0, 0xF0};
    uint32_t *code_points = resize(NULL, len + 1, sizeof *code_points);
    size_t count = 0;
    require(textel_to_utf32(text, len, code_points, len, &count));
    for (size_t i = 0; i < count; i++) {
        int value = code_points[i] >= 0xD800 && code_points[i] <= 0xDFFF ? 0xFFFD : (int)code_points[i];
        int more = (value >= 0x80) + (value >= 0x800) + (value >= 0x10000);
        putchar(lead_bits[more] | value >> (6 * more));
        while (more-- > 0) putchar(0x80 | (value >> (6 * more) & 0x3F));
    }
    free(code_points);
}

static size_t length_in(textel_unit unit, const uint16_t *text, size_t len) {
    size_t count = 0;
    require(textel_count(text, len, unit, &count));
    return count;
}

static void print_segments(const char *label, textel_boundary kind, textel_classes classes,
                           const uint16_t *text, size_t len) {
    size_t count = 0;
    textel_range *segments = resize(NULL, len + 1, sizeof *segments);
    require(textel_segments(text, len, kind, classes, segments, len, &count));
    printf("%s:", label);
    for (size_t i = 0; i < count; i++) {
        printf(" %zu[", (size_t)segments[i].start);
        print_text(text + segments[i].start, segments[i].end - segments[i].start);
        putchar(']');
    }
    putchar('\n');
    free(segments);
}

static void print_preview(const uint16_t *text, size_t len) {
    static const uint16_t ellipsis[] = {0x2026};
    const textel_limit limit = {TEXTEL_UNIT_COLUMN, 10};
    textel_truncation plan;
    require(
        textel_plan_truncation(text, len, &limit, 1, TEXTEL_CUT_WRAP, TEXTEL_SIDE_END, ellipsis, 1, &plan));
    printf("preview in %zu columns: ", limit.max);
    print_text(text, plan.head_end);
    print_text(ellipsis, plan.marker_len);
    putchar('\n');
}

static void print_cut(const char *kind, const uint16_t *text, size_t end) {
    printf("%s cut at %zu: ", kind, end);
    print_text(text, end);
    putchar('\n');
}

/* A literal, as the pointer and the length that textel takes. */
#define SAMPLE(literal) (literal), (sizeof(literal) / sizeof(uint16_t) - 1)

enum { ROOM = 64 };

/* Prints the pieces that end at `ends` in brackets, with a line feed as \n. */
static void print_pieces(const char *label, const uint16_t *text, const uint32_t *ends, size_t count) {
    printf("%s: ", label);
    for (size_t i = 0, start = 0; i < count; start = ends[i++]) {
        putchar('[');
        for (size_t at = start; at < ends[i]; at++) {
            if (text[at] != '\n') continue;
            print_text(text + start, at - start);
            printf("\\n");
            start = at + 1;
        }
        print_text(text + start, ends[i] - start);
        putchar(']');
    }
    putchar('\n');
}

static void print_natural(const char *label, textel_boundary kind, const uint16_t *text, size_t len) {
    uint32_t boundaries[ROOM];
    size_t count = 0;
    require(textel_boundaries(text, len, kind, boundaries, ROOM, &count));
    print_pieces(label, text, boundaries + 1, count - 1);
}

static void print_coloured(const uint16_t *text, size_t len) {
    uint16_t plain[ROOM];
    size_t plain_len = 0;
    require(textel_strip_escapes(text, len, plain, ROOM, &plain_len));
    printf("coloured text: %zu columns, stripped: ", length_in(TEXTEL_UNIT_TERMINAL, text, len));
    print_text(plain, plain_len);
    putchar('\n');
}

static void print_formatted(const char *label, textel_limit limit, textel_splitter splitter,
                            const uint16_t *text, size_t len) {
    uint16_t out[ROOM];
    uint32_t ends[ROOM];
    size_t out_len = 0, count = 0;
    splitter.size = sizeof splitter;
    splitter.limits = &limit;
    splitter.limit_count = 1;
    require(textel_format_pieces(text, len, &splitter, out, ROOM, ends, ROOM, &out_len, &count));
    print_pieces(label, out, ends, count);
}

static void print_lenient_match(const uint16_t *text, size_t len) {
    textel_range found;
    require(textel_search(text, len, SAMPLE(u"1/2"), TEXTEL_EQUIVALENCE_LENIENT, TEXTEL_MATCH_CLUSTERS,
                          TEXTEL_SEEK_FIRST, 0, &found));
    printf("lenient search for 1/2: ");
    print_text(text + found.start, found.end - found.start);
    putchar('\n');
}

static void print_samples(void) {
    const textel_splitter help = {.cut = TEXTEL_CUT_WRAP,
                                  .layout = TEXTEL_LAYOUT_LINES,
                                  .first_indent = u"-v  ",
                                  .first_indent_len = 4,
                                  .indent = u"    ",
                                  .indent_len = 4};
    const textel_splitter markdown = {.cut = TEXTEL_CUT_MARKDOWN, .layout = TEXTEL_LAYOUT_TRIMMED};
    print_natural("sentences", TEXTEL_BOUNDARY_NATURAL_SENTENCE, SAMPLE(u"Ask Dr. Lee today. She knows."));
    print_natural("Thai words", TEXTEL_BOUNDARY_NATURAL_WORD, SAMPLE(u"แมวกินปลา"));
    print_coloured(SAMPLE(u"\033[31mdisk is full\033[0m"));
    print_formatted("help in 16 columns", (textel_limit){TEXTEL_UNIT_COLUMN, 16}, help,
                    SAMPLE(u"Print each file name"));
    print_formatted("Markdown in 30 units", (textel_limit){TEXTEL_UNIT_UTF16, 30}, markdown,
                    SAMPLE(u"```py\nalpha = 1\nbeta = 22\ngamma = 3\n```"));
    print_lenient_match(SAMPLE(u"add ½ cup"));
}

int main(void) {
    size_t len = 0, count = 0;
    uint16_t *text = read_text(&len);
    uint32_t *boundaries = resize(NULL, len + 1, sizeof *boundaries);
    require(textel_boundaries(text, len, TEXTEL_BOUNDARY_GRAPHEME, boundaries, len + 1, &count));

    printf("text: ");
    print_text(text, len);
    putchar('\n');
    print_segments("clusters", TEXTEL_BOUNDARY_GRAPHEME, TEXTEL_CLASS_ALL, text, len);
    print_segments("words", TEXTEL_BOUNDARY_NATURAL_WORD, TEXTEL_CLASS_LETTER | TEXTEL_CLASS_NUMBER, text,
                   len);
    printf("length: %zu clusters, %zu code points, %zu UTF-16 units, %zu UTF-8 bytes, %zu columns\n",
           length_in(TEXTEL_UNIT_GRAPHEME, text, len), length_in(TEXTEL_UNIT_CODE_POINT, text, len),
           length_in(TEXTEL_UNIT_UTF16, text, len), length_in(TEXTEL_UNIT_UTF8, text, len),
           length_in(TEXTEL_UNIT_COLUMN, text, len));

    /* Cut inside the first cluster that has an inside. */
    size_t cluster = 0, safe = 0;
    while (cluster + 1 < count && boundaries[cluster + 1] - boundaries[cluster] == 1) cluster++;
    size_t naive = cluster + 1 < count ? boundaries[cluster] + 1 : len / 2;
    require(textel_floor_boundary(text, len, TEXTEL_BOUNDARY_GRAPHEME, naive, &safe));
    print_cut("naive", text, naive);
    print_cut("safe", text, safe);
    print_preview(text, len);
    print_samples();

    free(boundaries);
    free(text);
    return EXIT_SUCCESS;
}
