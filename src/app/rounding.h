/* A recording's rounding errors, worked out when they are first asked for. */
#ifndef FFTSTEP_APP_ROUNDING_H
#define FFTSTEP_APP_ROUNDING_H

#include "app/app.h"

/* Measures what the view needs and the recording lacks. A failure closes the panel, and says why.
 */
void app_measure_rounding(App *app);

/* A node's error as a share of the trace's largest: from 0 to 1. */
double error_share(const Recording *recording, size_t column, size_t row);

#endif
