/* A box that asks for a line of text, or shows an error with its ways out, or both. */
#ifndef FFTSTEP_APP_DIALOG_H
#define FFTSTEP_APP_DIALOG_H

#include "app/app.h"

/* `text` starts out selected, so typing replaces it. `index` is for `submit` to read back. */
void dialog_ask(App *app, const char *title, const char *hint, const char *text, Submit *submit,
                long long index);
void dialog_show_error(App *app, const Error *error);

void dialog_submit(App *app);
/* A failure opens the dialog again, with what was typed and the reason. */
void dialog_finish(App *app, bool ok, const Error *error);
const char *offer_label(unsigned offer); /* NULL for one that is no button */

/* Editing a line. Both are false for a key that they do not use. */
bool dialog_key(App *app, const char *key);
bool field_key(App *app, Field *field, const char *key);
void field_insert(Field *field, const char *text);
void field_set(Field *field, const char *text);

/* Reads a whole number from `least` to `most`. */
bool read_count_in(const char *text, size_t least, size_t most, size_t *count, Error *error);
bool read_positive(const char *text, double *number, Error *error);

#endif
