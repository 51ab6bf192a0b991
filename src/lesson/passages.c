/* A lesson's text, with each reference written out as a number. */
#include "lesson/references.h"

#include "base/numbers.h"
#include "signal/format.h"

#include <string.h>

Label reading_text(const Reading *reading, const Subject *subject) {
    fftstep_complex value = reading->value;
    long double size = fftstep_magnitude(value);
    if (value.im == 0 && value.re == floorl(value.re) && value.re >= 0 && value.re < 1e18L)
        return format_count((unsigned long long)value.re);
    NumberStyle style = style_for_trace(subject->trace, subject->digits, 2);
    style.residue = 1e-12L * size;
    style.scientific = size < 1e-3L;
    style.decimals = reading->about == ABOUT_NODE && !style.scientific ? style.decimals
                     : style.scientific || size > 1.001L               ? 2
                                                                       : 3;
    return format_complex(value, &style);
}

/* In running text a minus sign is longer than a hyphen. */
static void add_number(Text *shown, const char *number) {
    for (; *number; number++)
        text_add_bytes(shown, *number == '-' ? "−" : number, *number == '-' ? strlen("−") : 1);
}

/* A line does not break at an equals sign. */
static void add_prose(Text *shown, const char *prose, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (prose[i] == ' ' && (prose[i + 1] == '=' || (i > 0 && prose[i - 1] == '=')))
            text_add(shown, "\u00A0");
        else
            text_add_bytes(shown, prose + i, 1);
    }
}

bool passage_show(const Passage *passage, const Subject *subject, Text *shown, Error *error) {
    const char starts[] = {REFERENCE_START, '\0'};
    const char ends[] = {REFERENCE_END, '\0'};
    bool ok = true;
    for (const char *at = text_string(&passage->text); *at;) {
        size_t length = strcspn(at, starts);
        add_prose(shown, at, length);
        if (!*(at += length))
            break;
        length = strcspn(++at, ends);
        Label expression = label_excerpt(at, length, 300);
        const char *start = expression.text + strspn(expression.text, " ");
        bool bits = strncmp(start, "bits ", 5) == 0;
        Reading reading;
        Error later;
        if (!evaluate(start + (bits ? 5 : 0), subject, &reading, ok ? error : &later)) {
            text_add(shown, "?");
            ok = false;
        } else {
            add_number(shown, bits ? format_bits((size_t)clamp((double)reading.value.re, 0, 1e9),
                                                 fftstep_log2(fftstep_trace_n(subject->trace)))
                                         .text
                                   : reading_text(&reading, subject).text);
        }
        at += length + (at[length] ? 1 : 0);
    }
    return ok;
}
