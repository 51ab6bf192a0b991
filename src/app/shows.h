/* The main views: their names, and the beats of those that a clicker leads through by themselves.
 */
#ifndef FFTSTEP_APP_SHOWS_H
#define FFTSTEP_APP_SHOWS_H

#include "narrate/route.h"

typedef enum { SHOW_DIAGRAM, SHOW_CONVOLUTION, SHOW_COUNT } Show;

const char *show_name_at(size_t index); /* NULL past the last */

/* 0 for a view in which the clicker takes the trace's steps. */
size_t show_last_beat(Show show, const Recording *recording);

#endif
