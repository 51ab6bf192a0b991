/* Shapes name an ink for what they mean; a theme says what colour that is. */
#ifndef FFTSTEP_DRAW_THEME_H
#define FFTSTEP_DRAW_THEME_H

#include "base/error.h"

enum { HEAT_LEVELS = 32 };

typedef enum {
    INK_PAPER,
    INK_PANEL,
    INK_HOVER,
    INK_TEXT,
    INK_MUTED,
    INK_DONE,
    INK_PENDING,
    INK_A,      /* a butterfly's upper input, and the accent of the controls */
    INK_B,      /* its lower input, and the twiddle */
    INK_RESULT, /* what the current step made */
    INK_ERROR,
    INK_SELECTED,
    INK_GLOW,  /* behind selected things */
    INK_BLANK, /* the blanked screen */
    INK_HEAT,  /* HEAT_LEVELS inks, from least to most */
    INK_COUNT = INK_HEAT + HEAT_LEVELS
} Ink;

typedef struct {
    uint8_t red, green, blue;
} Color;

typedef struct {
    Color colors[INK_COUNT];
} Theme;

const char *theme_name(size_t index); /* NULL past the last */

size_t theme_index(const char *name); /* 0 if there is none */

/* Reads themes/NAME.theme under `assets`. On failure `theme` is a copy that is built in. */
bool theme_load(const char *assets, size_t index, Theme *theme, Error *error);

Ink heat_ink(double level); /* from 0 to 1 */

#endif
