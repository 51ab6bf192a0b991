/* Measuring marked-up text, and splitting it into plain runs for a renderer. */
#ifndef FFTSTEP_DRAW_TYPESET_H
#define FFTSTEP_DRAW_TYPESET_H

#include "base/markup.h"

typedef enum { FONT_TEXT, FONT_BOLD, FONT_ITALIC, FONT_MONO, FONT_MONO_BOLD, FONT_COUNT } Font;

/* The fixed-width font's zero has a dot in it, and from the back of a room reads as 8. So a zero is
 * always set in the text font. */
Font font_of_character(Font font, uint32_t character);

/* Widths scale with the size and there is no kerning, so every renderer agrees with the layout. */
typedef struct {
    double (*advance)(void *context, Font font, uint32_t character); /* at size 1 */
    void *context;
} Metrics;

/* Plain text in one size. `x` and `drop` are from the start of the baseline; `drop` is down. */
typedef struct {
    const char *text;
    size_t length;
    double x, drop, size, width;
} Run;

typedef struct {
    const Metrics *metrics;
    Font font;
    double size;
    const char *cursor;
    double x, script_x;
    bool after_subscript;
} Typesetter;

Typesetter typeset(const Metrics *metrics, Font font, double size, const char *marked);
bool typeset_next(Typesetter *typesetter, Run *run);
double text_width(const Metrics *metrics, Font font, double size, const char *marked);

#endif
