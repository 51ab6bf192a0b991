/* Whether a block is a list or a table, and which of a table's columns hold the signal. */
#include "reader/internal.h"

#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define EVEN_ENOUGH 0.15L  /* of the mean step, for a column with no name */
#define STEADY_ENOUGH 0.6L /* for one that is named as time */

void rise_add(Rise *rise, const Value *value) {
    long double step = value->number.re - rise->last;
    if (rise->count == 0)
        rise->first = value->number.re;
    if (rise->count == 1 || (rise->count > 1 && step < rise->least_step))
        rise->least_step = step;
    if (rise->count == 1 || (rise->count > 1 && step > rise->most_step))
        rise->most_step = step;
    rise->last = value->number.re;
    if (value->quantum.re > 0 && (rise->quantum == 0 || value->quantum.re < rise->quantum))
        rise->quantum = value->quantum.re;
    rise->flags |= value->flags;
    rise->count++;
}

static long double mean_step(const Rise *rise) {
    return (rise->last - rise->first) / (long double)(rise->count - 1);
}

static bool rises_within(const Rise *rise, long double share) {
    if (rise->count < 2 || (rise->flags & VALUE_COMPLEX) || !(mean_step(rise) > 0))
        return false;
    /* Times printed with few digits step unevenly by one in their last place. */
    long double mean = mean_step(rise);
    long double slack =
        fmaxl(share * mean, rise->count >= 8 ? fminl(rise->quantum * 1.01L, 0.9L * mean) : 0);
    return mean - rise->least_step <= slack && rise->most_step - mean <= slack;
}

/* Any two rising numbers are even, so two must be 0 and 1 to count. */
static bool rises_evenly(const Rise *rise) {
    if (rise->flags & (VALUE_SECONDS | VALUE_HERTZ))
        return true;
    return rises_within(rise, EVEN_ENOUGH) &&
           (rise->count > 2 || (rise->first == 0 && rise->last == 1));
}

bool rises_by_one(const Rise *rise) {
    return !(rise->flags & VALUE_COMPLEX) &&
           (rise->count < 2 || (rise->least_step == 1 && rise->most_step == 1));
}

typedef struct {
    const Reader *reader;
    const Preview *preview;
    Header header;
    size_t data[MAX_COLUMNS_SEEN]; /* the columns that could be the signal */
    size_t data_count;
} Chooser;

static Label column_title(const Chooser *c, size_t column) {
    return column < c->header.count && c->header.names[column].text[0]
               ? label("\"%s\"", c->header.names[column].text)
               : label("%zu", column + 1);
}

static Label list_columns(const Chooser *c, const size_t *columns, size_t count) {
    Label list = {""};
    for (size_t i = 0; i < count; i++)
        label_append(&list, "%s%s", i > 0 ? ", " : "", column_title(c, columns[i]).text);
    return list;
}

static Side column_side(const Chooser *c, size_t column) {
    return column < c->header.count ? side_named(c->header.names[column].text) : SIDE_UNKNOWN;
}

/* Beside "y", an "x" that counts is an axis. Beside "X" or "out", it is a ramp that was put in. */
static bool is_input_beside_result(const Chooser *c, size_t column) {
    return column_side(c, column) == SIDE_INPUT && column_side(c, column + 1) == SIDE_RESULT &&
           !string_starts_nocase(c->header.names[column + 1].text, "y");
}

static NameKind column_kind(const Chooser *c, size_t column) {
    if (column >= c->header.count)
        return NAME_UNKNOWN;
    const char *name = c->header.names[column].text;
    if (column + 1 < c->header.count && string_equal_nocase(name, "i") &&
        string_equal_nocase(c->header.names[column + 1].text, "q"))
        return NAME_RE;
    if (column > 0 && string_equal_nocase(name, "q") &&
        string_equal_nocase(c->header.names[column - 1].text, "i"))
        return NAME_IM;
    if (strcmp(name, "x") == 0 && is_input_beside_result(c, column))
        return NAME_CHANNEL;
    return seconds_per_unit(c->header.units[column].text) > 0 &&
                   !strchr(c->header.units[column].text, '/')
               ? NAME_TIME
               : name_kind(name);
}

/* A bare count of time since 1970 shows its unit by its size. */
static double unit_of_time(const Chooser *c, size_t column) {
    double unit = seconds_per_unit(c->header.units[column].text);
    unit = unit > 0 ? unit : seconds_per_unit(c->header.names[column].text);
    long double size = c->preview->rises[column].first;
    if (c->preview->rises[column].flags & VALUE_SECONDS)
        return 1;
    return unit > 0 ? unit : size > 1e17L ? 1e-9 : size > 1e14L ? 1e-6 : size > 1e11L ? 1e-3 : 1;
}

/* Sets the axes aside, and lists the rest. */
static void sort_columns(Chooser *c, Columns *columns) {
    size_t numeric = 0;
    for (size_t column = 0; column < MAX_COLUMNS_SEEN; column++)
        numeric += 2 * c->preview->numbers[column] >= c->preview->rows ? 1 : 0;
    for (size_t column = 0; column < MAX_COLUMNS_SEEN; column++) {
        const Rise *rise = &c->preview->rises[column];
        NameKind kind = column_kind(c, column);
        if (2 * c->preview->numbers[column] < c->preview->rows && kind != NAME_RE &&
            kind != NAME_IM)
            continue;
        bool first_bare = c->header.count == 0 && numeric > 2 && c->data_count == 0 &&
                          columns->axis == NO_COLUMN && rises_evenly(rise);
        if (numeric > 1 && (kind == NAME_INDEX || (kind == NAME_MAYBE_INDEX && rises_by_one(rise) &&
                                                   c->data_count == 0 && rise->first <= 1))) {
            columns->index = column;
        } else if (numeric > 1 && (kind == NAME_TIME || (rise->flags & VALUE_SECONDS))) {
            columns->axis = column;
            columns->seconds = unit_of_time(c, column);
        } else if (first_bare) {
            columns->axis = column;
        } else if (numeric == 1 || (kind != NAME_FREQUENCY && !(rise->flags & VALUE_HERTZ))) {
            c->data[c->data_count++] = column;
        }
    }
    for (size_t column = 0; column < c->header.count; column++)
        if (has_word(c->header.names[column].text, "increment") &&
            strtod(c->header.units[column].text, NULL) > 0)
            columns->rate = 1 / strtod(c->header.units[column].text, NULL);
}

/* An exact match wins over one with a unit or an index after it, and then the case decides, since
 * "x" and "X" may both be there. */
static size_t column_named(const Chooser *c, const char *asked) {
    size_t length = strlen(asked);
    size_t best = NO_COLUMN;
    int best_score = -1;
    for (size_t column = 0; column < c->header.count; column++) {
        const char *name = c->header.names[column].text;
        if (!string_starts_nocase(name, asked) || !strchr(" ([", name[length]))
            continue;
        int score = 2 * (name[length] == '\0') + (strncmp(name, asked, length) == 0);
        if (score > best_score) {
            best = column;
            best_score = score;
        }
    }
    return best;
}

static bool find_asked(const Chooser *c, Span asked, size_t *column) {
    Label name = span_text(asked);
    size_t width = max_size(c->preview->width, c->header.count);
    bool numbered = !name.text[strspn(name.text, "0123456789")];
    *column = numbered ? (size_t)strtoul(name.text, NULL, 10) - 1 : column_named(c, name.text);
    if (*column < width)
        return true;
    size_t all[MAX_COLUMNS_SEEN];
    for (size_t i = 0; i < MAX_COLUMNS_SEEN; i++)
        all[i] = i;
    return FAIL(c->reader->error, "there is no column \"%s\"; give %scolumns one or two of %s",
                name.text, option_prefix(c->reader),
                list_columns(c, all, min_size(width, MAX_COLUMNS_SEEN)).text);
}

static bool take_asked(const Chooser *c, Columns *columns) {
    const char *asked = c->reader->options.columns;
    size_t first = strcspn(asked, ",");
    if (!find_asked(c, (Span){asked, first}, &columns->re) ||
        (asked[first] &&
         !find_asked(c, (Span){asked + first + 1, strlen(asked + first + 1)}, &columns->im)))
        return false;
    if (c->header.count == 0 && columns->re > 0 && rises_evenly(&c->preview->rises[0]))
        columns->axis = 0;
    if (columns->axis == columns->re || columns->axis == columns->im)
        columns->axis = NO_COLUMN;
    columns->index = NO_COLUMN;
    return true;
}

static size_t first_on_side(const Chooser *c, Side side) {
    for (size_t i = 0; i < c->data_count; i++)
        if (column_side(c, c->data[i]) == side)
            return c->data[i];
    return NO_COLUMN;
}

/* A program that prints its input beside its result is asked about the result. */
static bool wants_result(const Chooser *c) {
    return c->reader->options.report && first_on_side(c, SIDE_INPUT) != NO_COLUMN &&
           first_on_side(c, SIDE_RESULT) != NO_COLUMN;
}

static size_t first_of_kind(const Chooser *c, NameKind kind) {
    bool skip_input = wants_result(c);
    for (size_t i = 0; i < c->data_count; i++)
        if (column_kind(c, c->data[i]) == kind &&
            !(skip_input && column_side(c, c->data[i]) == SIDE_INPUT))
            return c->data[i];
    return NO_COLUMN;
}

static void say_taken(const Chooser *c, const Columns *columns) {
    size_t others[MAX_COLUMNS_SEEN];
    size_t count = 0;
    for (size_t i = 0; i < c->data_count; i++)
        if (c->data[i] != columns->re && c->data[i] != columns->im)
            others[count++] = c->data[i];
    if (count == 0 && c->header.count > 0)
        return;
    if (columns->im != NO_COLUMN)
        text_printf(c->reader->notes, "read columns %s and %s as real and imaginary parts",
                    column_title(c, columns->re).text, column_title(c, columns->im).text);
    else
        text_printf(c->reader->notes, "read column %s", column_title(c, columns->re).text);
    if (count > 0)
        text_printf(c->reader->notes, "; the other%s %s", count > 1 ? "s are" : " is",
                    list_columns(c, others, count).text);
    text_printf(c->reader->notes, " (%scolumns chooses)\n", option_prefix(c->reader));
}

static bool take_named(const Chooser *c, Columns *columns) {
    size_t re = first_of_kind(c, NAME_RE);
    size_t im = first_of_kind(c, NAME_IM);
    size_t phase = first_of_kind(c, NAME_PHASE);
    size_t magnitude = first_of_kind(c, NAME_MAGNITUDE);
    size_t first = wants_result(c) ? first_on_side(c, SIDE_RESULT) : c->data[0];
    columns->re = re != NO_COLUMN ? re : first;
    columns->im = im != columns->re ? im : NO_COLUMN;
    if (re == NO_COLUMN && phase != NO_COLUMN && phase != first) {
        Label name = label("%s %s", c->header.names[phase].text, c->header.units[phase].text);
        columns->re = magnitude != NO_COLUMN ? magnitude : first;
        columns->im = phase;
        columns->polar = true;
        columns->degrees = has_any_word(name.text, "deg degrees") || strstr(name.text, "°");
        if (!columns->degrees && !has_any_word(name.text, "rad radians"))
            return FAIL(c->reader->error,
                        "column %s does not say whether it is in degrees or radians; name it "
                        "phase_deg or phase_rad",
                        column_title(c, phase).text);
        if (has_word(c->header.names[columns->re].text, "db") ||
            strstr(c->header.names[columns->re].text, "dB"))
            return FAIL(
                c->reader->error,
                "column %s is in decibels; give plain magnitudes, or real and imaginary parts",
                column_title(c, columns->re).text);
    }
    say_taken(c, columns);
    return true;
}

static bool take_bare(const Chooser *c, Columns *columns) {
    const Preview *preview = c->preview;
    bool indexed = preview->first->cells[0].index != NO_INDEX;
    bool counted = columns->axis != NO_COLUMN && rises_by_one(&preview->rises[columns->axis]);
    columns->strict = true;
    columns->re = c->data[0];
    if (c->data_count == 2 && columns->axis == NO_COLUMN && !indexed &&
        c->reader->dialect.hex_bits == 0) {
        columns->guessed = true;
        columns->axis = columns->re;
        columns->im = c->data[1];
        return true;
    }
    if (c->data_count > 4 && c->data_count > preview->rows && columns->axis == NO_COLUMN)
        return refuse_at(c->reader, preview->first->text,
                         label("could be a table's row, or part of a list that wraps. Put [ and ] "
                               "around a list, or give %scolumns",
                               option_prefix(c->reader))
                             .text);
    if (c->data_count == 2 && (columns->axis == NO_COLUMN || counted) && !preview->complex_valued)
        columns->im = c->data[1];
    if (c->data_count > 1)
        say_taken(c, columns);
    return true;
}

static bool is_list(const Chooser *c) {
    const Preview *preview = c->preview;
    const ReadOptions *options = &c->reader->options;
    if (options->columns || (c->header.count > 1 && (preview->rows > 1 || !options->list)))
        return false;
    if (preview->rows == 1)
        return preview->first->cells[0].index == NO_INDEX || preview->first->count > 2;
    if (preview->first->numbers == 1)
        return preview->wraps;
    bool axis = rises_evenly(&preview->rises[0]) && preview->rows > 2;
    return preview->wraps || (!axis && (preview->complex_valued || options->interleaved ||
                                        (options->list && preview->width > 2)));
}

static bool choose(Chooser *c, Columns *columns) {
    const Reader *reader = c->reader;
    const Preview *preview = c->preview;
    find_header(reader, preview, &c->header);
    bool settled = reader->options.columns || reader->options.interleaved ||
                   (c->header.count > 1 && preview->title_count > 0 &&
                    memchr(preview->titles[preview->title_count - 1].start, ',',
                           preview->titles[preview->title_count - 1].length));
    if (reader->dialect.doubt.start && !settled &&
        !(reader->options.list && preview->rows == 1 && preview->width == 2))
        return refuse_doubt(reader);
    if (is_list(c))
        return true;
    columns->table = true;
    sort_columns(c, columns);
    if (reader->options.columns)
        return take_asked(c, columns);
    if (c->data_count == 0)
        return refuse_at(
            reader, preview->first->text,
            label("has only times or indices, and no values; choose a column with %scolumns",
                  option_prefix(reader))
                .text);
    return c->header.count > 0 ? take_named(c, columns) : take_bare(c, columns);
}

bool choose_columns(const Reader *reader, const Preview *preview, Columns *columns) {
    *columns = (Columns){.width = preview->first->count,
                         .re = NO_COLUMN,
                         .im = NO_COLUMN,
                         .axis = NO_COLUMN,
                         .index = NO_COLUMN};
    Chooser *chooser = calloc(1, sizeof *chooser);
    if (!chooser)
        return FAIL_MEMORY(reader->error);
    chooser->reader = reader;
    chooser->preview = preview;
    bool ok = choose(chooser, columns);
    free(chooser);
    return ok;
}

static void settle_guess(const Reader *reader, const Rise *axis, Samples *samples, bool *has_axis) {
    bool second_used = false;
    for (size_t i = 0; i < samples->count; i++)
        second_used |= samples->values[i].im != 0;
    /* In a program's printout, an index column may well stand beside all zeros. */
    bool counts = reader->options.report && axis->first == 0 && rises_by_one(axis);
    *has_axis = rises_evenly(axis) && (second_used || counts);
    for (size_t i = 0; *has_axis && i < samples->count; i++) {
        samples->values[i] = (fftstep_complex){samples->values[i].im, 0};
        samples->quanta[i] = (Quantum){samples->quanta[i].im, 0};
    }
    text_printf(reader->notes,
                *has_axis
                    ? "read column 1, which rises evenly, as the axis and column 2 as the values "
                      "(%scolumns 1,2 reads real and imaginary parts)\n"
                    : "read the two columns as real and imaginary parts (%scolumns chooses)\n",
                option_prefix(reader));
}

void settle_columns(const Reader *reader, const Columns *columns, const Rise *axis,
                    Samples *samples) {
    bool has_axis = columns->axis != NO_COLUMN;
    if (columns->guessed)
        settle_guess(reader, axis, samples, &has_axis);
    samples->rate = isfinite(columns->rate) ? columns->rate : 0;
    if (!has_axis || axis->count < 2)
        return;
    /* A bare axis with steps under 1 is taken for seconds; whole steps could be anything. */
    double seconds = columns->seconds > 0                                  ? columns->seconds
                     : mean_step(axis) < 1 && !(axis->flags & VALUE_HERTZ) ? 1
                                                                           : 0;
    double rate = seconds > 0 ? (double)(1 / (mean_step(axis) * seconds)) : 0;
    if (seconds > 0 && rises_within(axis, STEADY_ENOUGH) && isfinite(rate))
        samples->rate = strtod(label("%.12g", rate).text, NULL);
    else if (seconds > 0)
        text_add(reader->notes, "the times are too uneven to give a sample rate; the transform "
                                "takes the samples as evenly spaced\n");
}
