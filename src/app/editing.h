/* Changing what is transformed. A change takes effect whole, or leaves everything as it was. */
#ifndef FFTSTEP_APP_EDITING_H
#define FFTSTEP_APP_EDITING_H

#include "app/app.h"

/* Records `setup`, keeps the step, and makes the old setup an undo. The caller keeps its own
 * share of the source. On failure the setup is remembered for the error's offers. */
bool app_change(App *app, const Setup *setup, Error *error);

/* The same, with a failure shown in a dialog. */
void app_try_change(App *app, const Setup *setup);

/* Makes text, or the file that it names, the signal. */
bool app_load(App *app, const char *text, bool is_path, ReadOptions options, Error *error);
void app_try_load(App *app, const char *text, bool is_path);
bool app_use_formula(App *app, const char *formula, Error *error);

/* Makes these values the whole input of `setup`, and frees them. */
bool app_use_values(App *app, Setup setup, fftstep_complex *values, size_t count, const char *title,
                    Error *error);
bool app_set_input(App *app, size_t row, fftstep_complex value, Error *error);

/* Tries the last failed change again, with one of its error's offers. */
bool app_accept_offer(App *app, unsigned offer, Error *error);

bool app_undo(App *app, bool redo, Error *error);
void app_forget_edits(App *app);

#endif
