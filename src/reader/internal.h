/* What the reader's layers hand to one another. All text here is decoded and ends in a NUL. */
#ifndef FFTSTEP_READER_INTERNAL_H
#define FFTSTEP_READER_INTERNAL_H

#include "reader/reader.h"

typedef struct {
    const char *start;
    size_t length;
} Span;

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline const char *skip_spaces(const char *at) {
    while (*at == ' ')
        at++;
    return at;
}

/* ---- numbering.c ---- */

typedef enum {
    NUMBERING_NONE,
    NUMBERING_CLOSED,    /* 1) */
    NUMBERING_BRACKETED, /* (1) */
    NUMBERING_HASH,      /* #1 */
    NUMBERING_POINT,     /* 1. */
} Numbering;

typedef struct {
    Numbering style;
    Span digits;
    const char *rest; /* of the line */
} ItemNumber;

Numbering find_numbering(const char *text, const ReadOptions *options);

/* False unless the line starts with a number in that style. */
bool scan_item_number(const char *line, Numbering style, ItemNumber *item);

/* ---- dialect.c ---- */

typedef struct {
    char delimiter; /* ',', ';', '\t', '|', or ' ' for white space alone */
    char point;     /* the decimal mark */
    char group;     /* between thousands, or 0 */
    Span doubt;     /* a "1,5" that could be one number or two */
    size_t hex_bits;
    bool hex_packed;
    Numbering numbering;
} Dialect;

typedef struct {
    const char *text, *end;
    ReadOptions options;
    Dialect dialect;
    size_t limit; /* samples kept in a block */
    Blocks *blocks;
    Text *notes;
    Error *error;
} Reader;

bool find_dialect(Reader *reader);

/* ---- value.c ---- */

enum {
    VALUE_COMPLEX = 1,   /* written with an imaginary part */
    VALUE_IMAGINARY = 2, /* and with no real part */
    VALUE_LOOSE = 4,     /* "1 -2j" or "2 j": spaced so that it could be two values */
    VALUE_JOINED = 8,    /* "1 + 2j" or "1 +2j": spaced, but clearly one */
    VALUE_SECONDS = 16,  /* a clock time, or written with a unit of time */
    VALUE_HERTZ = 32,
};

typedef struct {
    fftstep_complex number;
    Quantum quantum;
    int figures;
    unsigned flags;
} Value;

/* Returns the end of the value that starts at `at`, or NULL if none does. */
const char *scan_value(const char *at, const Dialect *dialect, bool quoted, Value *value);

Value value_from_parts(Value re, Value im);

/* ---- names.c ---- */

typedef enum {
    NAME_UNKNOWN,
    NAME_RE,
    NAME_IM,
    NAME_MAGNITUDE,
    NAME_PHASE,
    NAME_TIME,
    NAME_FREQUENCY,
    NAME_INDEX,
    NAME_MAYBE_INDEX, /* "x", "sample", no name: an index only if it counts */
    NAME_CHANNEL,
} NameKind;

/* Which side of a transform a column or a list holds. */
typedef enum { SIDE_UNKNOWN, SIDE_INPUT, SIDE_RESULT } Side;

Label span_text(Span span);
Side side_named(const char *name);
NameKind name_kind(const char *name);
NameKind part_in_name(const char *name);   /* NAME_RE, NAME_IM or NAME_UNKNOWN */
double seconds_per_unit(const char *name); /* 0 if it names no unit of time */
bool names_a_unit(const char *name);
bool names_a_stage(const char *name);
bool names_a_container(const char *name);

/* ---- record.c ---- */

typedef enum { CELL_NUMBER, CELL_EMPTY, CELL_WORD, CELL_NOT_FINITE, CELL_GAP } CellKind;

#define NO_INDEX INT32_MIN

typedef struct {
    Value value;
    Span text, key; /* the key is what stood before = or : */
    int32_t index;  /* from a key such as X[3] */
    CellKind kind;
} Cell;

typedef struct {
    Span text;
    Cell *cells;
    size_t count, capacity;
    size_t numbers, words, keys; /* words are all cells but numbers and empty ones */
    Span title;                  /* the key before a list, or "Stage 2" */
    bool comment;
    bool blank;     /* nothing but separators, or a prompt */
    bool closed;    /* one whole bracketed list */
    bool lone_pair; /* "(1, 2)" and nothing else */
    bool labelled;  /* its key is words with no = after them, as in "Out [3, -1]" */
    bool continues; /* it ends with a comma */
    bool truncated;
    bool joined;       /* a value in it was printed as two parts, each with a key */
    Span lone_part;    /* the key of such a part that has no partner */
    const char *fault; /* why it cannot be data, or NULL */
    Span fault_at;
} Record;

/* Reads the line at *cursor, and more lines while a bracket is open. False: out of memory. */
bool read_line(const Reader *reader, const char **cursor, Record *record);
void count_cells(Record *record);

/* ---- parts.c ---- */

/* As read_line, with the two parts of a value joined, even if the second is on the next line. */
bool read_record(const Reader *reader, const char **cursor, Record *record);

/* NAME_RE for "out[3][0]" or "out[3].r", NAME_IM for their partners, or NAME_UNKNOWN. */
NameKind part_in_suffix(Span key);

/* ---- errors.c: each returns false ---- */

size_t line_number(const Reader *reader, const char *at);
const char *option_prefix(const Reader *reader);
bool refuse_at(const Reader *reader, Span text, const char *problem);
bool refuse_cell(const Reader *reader, const Record *record, size_t cell);
bool refuse_first_word(const Reader *reader, const Record *record);
bool refuse_doubt(const Reader *reader);

/* ---- columns.c ---- */

enum { MAX_COLUMNS_SEEN = 64, MAX_TITLES = 4 };

#define NO_COLUMN SIZE_MAX

/* How a column of numbers rises. */
typedef struct {
    size_t count;
    long double first, last, least_step, most_step;
    float quantum;
    unsigned flags;
} Rise;

void rise_add(Rise *rise, const Value *value);
bool rises_by_one(const Rise *rise);

/* The first rows of a block, and the lines of words above them (the nearest last). */
typedef struct {
    const Record *first;
    size_t rows, width;
    size_t numbers[MAX_COLUMNS_SEEN];
    Rise rises[MAX_COLUMNS_SEEN];
    bool complex_valued, wraps;
    Span titles[MAX_TITLES];
    size_t title_count;
} Preview;

typedef struct {
    bool table;   /* false: every number is a sample, in reading order */
    bool guessed; /* two bare columns, which may yet prove to be an axis and a value */
    bool strict;  /* there is no header, so every row must be like the first */
    size_t width;
    size_t re, im, axis, index;
    bool polar, degrees;
    double seconds; /* the axis's unit; 0 when it is not known to be time */
    double rate;
} Columns;

bool choose_columns(const Reader *reader, const Preview *preview, Columns *columns);

/* Once all rows are in: settles a guess, and takes the sample rate from the axis. */
void settle_columns(const Reader *reader, const Columns *columns, const Rise *axis,
                    Samples *samples);

/* ---- header.c ---- */

typedef struct {
    size_t count; /* 0: there is no header */
    Label names[MAX_COLUMNS_SEEN], units[MAX_COLUMNS_SEEN];
} Header;

void find_header(const Reader *reader, const Preview *preview, Header *header);

/* ---- samples.c, blocks.c, json.c ---- */

bool samples_add(Samples *samples, const Value *value, Error *error);
Block *blocks_add(const Reader *reader, const char *at, const char *title); /* NULL on failure */
bool add_list(const Reader *reader, const Record *record, Samples *samples);
bool find_blocks(const Reader *reader);
bool is_json_object(const char *text);
bool find_json_blocks(const Reader *reader);

#endif
