/* The keyboard, in terms that need no window system. */
#ifndef FFTSTEP_INPUT_KEYBOARD_H
#define FFTSTEP_INPUT_KEYBOARD_H

#include "app/app.h"

/* A key that types nothing, named as the command table does: "Right", "Ctrl+Z". */
void app_key(App *app, const char *key);

/* Typed text. Each character is a key of its own, unless something is being written. */
void app_type(App *app, const char *text);

/* For a front whose own text box does the editing: all that the field holds. `cursor` counts bytes.
 */
const char *app_typed(const App *app);
void app_set_typed(App *app, const char *text, size_t cursor);

/* The field that takes typing; NULL for the menu's, or for none. */
const Field *app_field(const App *app);

/* Whether text goes into a field, and is not taken as keys. */
bool app_takes_typing(const App *app);

#endif
