/* An app from start to end: making it, letting time pass, and freeing it. */
#ifndef FFTSTEP_APP_LIFETIME_H
#define FFTSTEP_APP_LIFETIME_H

#include "app/app.h"

/* Takes over the recording, even when it fails. */
App *app_create(Recording *recording, Host host, Error *error);
void app_destroy(App *app);

void app_start_clock(App *app, double now);
void app_tick(App *app, double now);
double app_next_change(const App *app); /* when a tick is due with no input; may be infinite */

#endif
