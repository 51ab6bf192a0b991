/* What a student typed, as a number. */
#include "lesson/grading.h"

#include "signal/formula.h"
#include "signal/superscripts.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* "135°", "1500 Hz" and "4 stages". A single letter may be j, and an angle keeps its unit. */
static void drop_unit(char *text) {
    size_t end = strlen(text);
    while (end > 0 && (isalpha((unsigned char)text[end - 1]) || strchr(" .", text[end - 1])))
        end--;
    const char *word = text + end + strspn(text + end, " .");
    char *degrees = strstr(text, "°");
    if (strstr(text, "∠") || strchr(text, '<'))
        return;
    if (degrees)
        *degrees = '\0';
    else if (end > 0 && strcspn(word, " .") > 1 && strcmp(word, "pi") != 0 &&
             strcmp(word, "im") != 0)
        text[end] = '\0';
}

static void drop_thousands_commas(char *text) {
    bool digits_only = !text[strspn(text, "0123456789, ")];
    for (char *comma = NULL; digits_only && (comma = strchr(text, ',')) &&
                             strspn(comma + 1, "0123456789") == 3 && text[0] != '0';)
        memmove(comma, comma + 1, strlen(comma));
}

static bool work_out(const char *text, Answer *answer) {
    Error error;
    Formula *formula =
        text[strspn(text, "0123456789.+-*/^() ij")] ? NULL : formula_create(text, &error);
    if (!formula)
        return false;
    *answer = (Answer){.value = formula_value(formula, 0, 1, 0)};
    formula_destroy(formula);
    return isfinite(answer->value.re + answer->value.im);
}

bool answer_read(const char *typed, unsigned bits, Answer *answer) {
    Text plain = {0};
    superscripts_add_plain(&plain, typed + strspn(typed, " "));
    Label copy = label_excerpt(text_string(&plain), SIZE_MAX, 120);
    text_free(&plain);
    char *text = copy.text;
    Error error;
    if (bits > 0 && (string_starts_nocase(text, "row") || string_starts_nocase(text, "x["))) {
        text += strcspn(text, "0123456789");
        text[strcspn(text, "]")] = '\0';
    }
    drop_unit(text);
    drop_thousands_commas(text);
    if (bits > 1 && strlen(text) == bits && strspn(text, "01") == bits) {
        *answer = (Answer){.value = {(long double)strtoul(text, NULL, 2), 0}};
        return true;
    }
    return read_one_value(text, &answer->value, &answer->quantum, &error) || work_out(text, answer);
}
