/* From a browser's key events to the app's keys. */
#ifndef FFTSTEP_WEB_KEYS_H
#define FFTSTEP_WEB_KEYS_H

#include "app/app.h"

enum { HELD_SHIFT = 1, HELD_CONTROL = 2, HELD_ALT = 4 };

/* One or the other; or neither, for a key that is left to the browser. */
typedef struct {
    Label name, typed;
} Stroke;

/* `key` and `code` are a KeyboardEvent's: what the key means, and where it is. */
Stroke stroke_of(const App *app, const char *key, const char *code, unsigned held);

#endif
