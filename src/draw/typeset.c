#include "draw/typeset.h"

#include <math.h>

#define SCRIPT_SIZE 0.7
#define SUBSCRIPT_DROP 0.26
#define SUPERSCRIPT_RISE 0.36

Font font_of_character(Font font, uint32_t character) {
    if (character == '0' && font == FONT_MONO)
        return FONT_TEXT;
    return character == '0' && font == FONT_MONO_BOLD ? FONT_BOLD : font;
}

Typesetter typeset(const Metrics *metrics, Font font, double size, const char *marked) {
    return (Typesetter){.metrics = metrics, .font = font, .size = size, .cursor = marked};
}

bool typeset_next(Typesetter *t, Run *run) {
    char mark = MARK_END;
    while (*t->cursor && (unsigned char)*t->cursor < ' ')
        mark = *t->cursor++;
    if (!*t->cursor)
        return false;
    *run = (Run){.text = t->cursor, .x = t->x, .size = t->size};
    if (mark == MARK_SUB || mark == MARK_SUP) {
        run->size *= SCRIPT_SIZE;
        run->drop = t->size * (mark == MARK_SUB ? SUBSCRIPT_DROP : -SUPERSCRIPT_RISE);
        run->x = mark == MARK_SUP && t->after_subscript ? t->script_x : t->x;
    }
    while ((unsigned char)*t->cursor >= ' ')
        run->width +=
            run->size * t->metrics->advance(t->metrics->context, t->font, utf8_next(&t->cursor));
    run->length = (size_t)(t->cursor - run->text);
    t->after_subscript = mark == MARK_SUB;
    t->script_x = run->x;
    t->x = fmax(t->x, run->x + run->width);
    return true;
}

double text_width(const Metrics *metrics, Font font, double size, const char *marked) {
    Typesetter typesetter = typeset(metrics, font, size, marked);
    Run run;
    while (typeset_next(&typesetter, &run))
        continue;
    return typesetter.x;
}
