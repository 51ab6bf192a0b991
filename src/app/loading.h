/* Opening a file or a text, and the ways out that a refusal offers. */
#ifndef FFTSTEP_APP_LOADING_H
#define FFTSTEP_APP_LOADING_H

#include "app/app.h"

/* Makes text, or the file that it names, the signal. A lesson opens as one, and progress is taken
 * in. */
bool app_load(App *app, const char *text, bool is_path, ReadOptions options, Error *error);
void app_try_load(App *app, const char *text, bool is_path);

/* Tries the last failed change again, with one of the offers of the dialog's error. */
void app_accept_offer(App *app, unsigned offer);

#endif
