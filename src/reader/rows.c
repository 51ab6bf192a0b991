/* One row of a table, checked and taken as a sample. */
#include "reader/walker.h"

#include "base/numbers.h"

#include <math.h>

static bool has_text_columns_only(const Walker *w, const Record *record) {
    if (w->text_columns == 0 || record->count < w->text_width)
        return false;
    for (size_t i = 0; i < record->count; i++) {
        bool text = i >= w->text_width || (w->text_columns >> i & 1);
        if (!text && record->cells[i].kind != CELL_NUMBER)
            return false;
    }
    return true;
}

bool is_data(const Walker *w, const Record *record) {
    return record->numbers > 0 && (record->words == 0 || has_text_columns_only(w, record));
}

/* The row's index, from its key or its index column; NaN if it has none. */
long double index_of(const Walker *w) {
    const Record *record = &w->record;
    size_t column = w->columns.table ? w->columns.index : NO_COLUMN;
    if (column < record->count && record->cells[column].kind == CELL_NUMBER)
        return record->cells[column].value.number.re;
    return record->cells[0].index == NO_INDEX || record->closed
               ? NAN
               : (long double)record->cells[0].index;
}

static bool take_cell(const Walker *w, size_t column, Value *value) {
    const Record *record = &w->record;
    if (column >= record->count)
        return refuse_at(
            w->reader, record->text,
            label("has nothing in column %zu; write 0 if that is what the empty cell means",
                  column + 1)
                .text);
    const Cell *cell = &record->cells[column];
    /* fftstep's own tables write a dash for the phase of nothing. */
    bool no_phase = w->columns.polar && column == w->columns.im && cell->text.length == 1 &&
                    *cell->text.start == '-';
    *value = cell->value;
    return cell->kind == CELL_NUMBER || no_phase || refuse_cell(w->reader, record, column);
}

static bool check_row(const Walker *w) {
    const Record *record = &w->record;
    size_t filled = record->count;
    while (filled > w->columns.width && record->cells[filled - 1].kind == CELL_EMPTY)
        filled--;
    if (record->fault && record->words == 0)
        return refuse_at(w->reader, record->fault_at, record->fault);
    if (w->columns.strict && !is_data(w, record))
        return refuse_first_word(w->reader, record);
    bool spaced = w->reader->dialect.delimiter == ' ';
    if ((filled > w->columns.width && (w->columns.strict || spaced || record->words == 0)) ||
        (spaced && filled < w->columns.width))
        return refuse_at(w->reader, record->text,
                         label("has %zu value%s where the rows above have %zu; make them alike, or "
                               "put [ and ] around a list that wraps",
                               filled, plural(filled), w->columns.width)
                             .text);
    return true;
}

bool add_row(Walker *w) {
    const Columns *columns = &w->columns;
    Value value = {0};
    Value other = {0};
    if (!check_row(w) || !take_cell(w, columns->re, &value))
        return false;
    if (columns->axis != NO_COLUMN) {
        if (!take_cell(w, columns->axis, &other))
            return false;
        rise_add(&w->axis, &other);
    }
    if (columns->im != NO_COLUMN) {
        if (!take_cell(w, columns->im, &other))
            return false;
        if (columns->guessed && (other.flags & VALUE_COMPLEX)) {
            /* Beside a complex column, the first can only be an axis. */
            w->columns.guessed = false;
            w->columns.re = columns->im;
            w->columns.im = NO_COLUMN;
            for (size_t i = 0; i < w->block->samples.count; i++)
                w->block->samples.values[i] = (fftstep_complex){w->block->samples.values[i].im, 0};
            return samples_add(&w->block->samples, &other, w->reader->error);
        }
        if ((value.flags | other.flags) & VALUE_COMPLEX)
            return refuse_at(w->reader, w->record.text,
                             "has a complex number where a real or an imaginary part belongs; "
                             "choose one column");
        float turn = other.quantum.re * (float)fminl(fabsl(value.number.re), 1e30L) *
                     (columns->degrees ? (float)(PI / 180) : 1);
        value.quantum = columns->polar ? (Quantum){value.quantum.re + turn, value.quantum.re + turn}
                                       : (Quantum){value.quantum.re, other.quantum.re};
        value.number = columns->polar
                           ? from_polar(value.number.re, other.number.re, columns->degrees)
                           : (fftstep_complex){value.number.re, other.number.re};
        value.figures = other.figures > value.figures ? other.figures : value.figures;
    }
    return samples_add(&w->block->samples, &value, w->reader->error);
}
