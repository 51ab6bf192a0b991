/* The reader's refusals: the line, the offending text, and the way out. */
#include "reader/internal.h"

#include <string.h>

size_t line_number(const Reader *reader, const char *at) {
    size_t line = 1;
    for (const char *c = reader->text; (c = memchr(c, '\n', (size_t)(at - c))); c++)
        line++;
    return line;
}

const char *option_prefix(const Reader *reader) {
    return reader->options.prefix ? reader->options.prefix : "--";
}

bool refuse_at(const Reader *reader, Span text, const char *problem) {
    return FAIL(reader->error, "line %zu: \"%s\" %s", line_number(reader, text.start),
                label_excerpt(span_text(text).text, SIZE_MAX, 60).text, problem);
}

static Label advice_for_word(const Reader *reader, const Cell *cell) {
    Label word = span_text(cell->text);
    size_t length = strlen(word.text);
    if (reader->dialect.hex_bits > 0)
        return label(
            "is not a word of %zu bits in hex; correct it, or give the right width to %shex",
            reader->dialect.hex_bits, option_prefix(reader));
    if (string_starts_nocase(word.text, "0x") ||
        (length > 2 && strspn(word.text, "0123456789abcdefABCDEF") == length &&
         strpbrk(word.text, "0123456789")))
        return label("is not a decimal number; for two's-complement hex, give %shex BITS",
                     option_prefix(reader));
    if (strstr(word.text, "∠"))
        return label("is not a value in polar form; write the angle with its unit, as in 3∠45° or "
                     "3∠0.79 rad");
    if (strchr(word.text, ',') && strspn(word.text, "0123456789+-,.") == length)
        return label("is not a number as the others are written; use one decimal mark throughout "
                     "(%sdecimal-comma for commas)",
                     option_prefix(reader));
    return label("is not a number; correct it or remove it");
}

bool refuse_cell(const Reader *reader, const Record *record, size_t cell) {
    const Cell *bad = &record->cells[cell];
    Label place = record->count > 2 ? label("(item %zu) ", cell + 1) : (Label){""};
    switch (bad->kind) {
    case CELL_EMPTY:
        return FAIL(
            reader->error,
            "line %zu: cell %zu of \"%s\" is empty; write 0 if that is what it means, or remove it",
            line_number(reader, bad->text.start), cell + 1,
            label_excerpt(span_text(record->text).text, SIZE_MAX, 60).text);
    case CELL_GAP:
        return refuse_at(reader, bad->text,
                         "shows that values were left out; print all of them (in NumPy, "
                         "np.set_printoptions(threshold=10**7)) or save them to a file");
    case CELL_NOT_FINITE:
        return refuse_at(
            reader, bad->text,
            label("%sis not a finite number; find out why it was printed, then replace it",
                  place.text)
                .text);
    default:
        return refuse_at(reader, bad->text,
                         label("%s%s", place.text, advice_for_word(reader, bad).text).text);
    }
}

bool refuse_first_word(const Reader *reader, const Record *record) {
    size_t worst = 0;
    for (size_t i = 0; i < record->count; i++)
        if (record->cells[i].kind > record->cells[worst].kind)
            worst = i;
    if (record->count == 0 || record->cells[worst].kind == CELL_NUMBER)
        return refuse_at(reader, record->text, "stands within the data; remove it");
    return refuse_cell(reader, record, worst);
}

bool refuse_doubt(const Reader *reader) {
    const char *prefix = option_prefix(reader);
    refuse_at(reader, reader->dialect.doubt,
              label("could be two numbers, or one with a decimal comma. Give %scolumns 1,2 for a "
                    "real and an "
                    "imaginary column, or %sdecimal-comma",
                    prefix, prefix)
                  .text);
    reader->error->offers = OFFER_DECIMAL_COMMA | OFFER_TWO_COLUMNS;
    return false;
}
