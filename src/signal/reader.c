/* A list of values between commas, or one or two plain columns. */
#include "signal/reader.h"

#include "signal/formula.h"

#include <stdlib.h>
#include <string.h>

static bool read_item(const char *text, size_t length, fftstep_complex *value, Error *error) {
    Formula *formula = formula_create(label_excerpt(text, length, 300).text, error);
    if (!formula)
        return false;
    *value = formula_value(formula, 0, 1, 0);
    formula_destroy(formula);
    return true;
}

bool read_text(const char *bytes, size_t length, const ReadOptions *options, Samples *samples,
               Text *notes, Error *error) {
    (void)notes;
    for (size_t line = 1, at = 0; at < length; line++) {
        const char *item = bytes + at;
        size_t size = strcspn(item, options->list ? "," : "\n");
        size_t first = options->list ? size : strcspn(item, " \t,\n");
        at += size + 1;
        fftstep_complex value = {0, 0};
        fftstep_complex second = {0, 0};
        if (!read_item(item, first, &value, error) ||
            (first < size && !read_item(item + first + 1, size - first - 1, &second, error))) {
            error_locate(error, label("%s %zu", options->list ? "value" : "line", line).text);
            return false;
        }
        fftstep_complex *grown =
            grow_array(samples->values, &samples->capacity, samples->count + 1, sizeof *grown);
        if (!grown)
            return FAIL_MEMORY(error);
        samples->values = grown;
        grown[samples->count++] = (fftstep_complex){value.re, value.im + second.re};
    }
    return samples->count > 0 || FAIL(error, "there are no numbers in it");
}

void samples_free(Samples *samples) {
    free(samples->values);
    *samples = (Samples){0};
}
