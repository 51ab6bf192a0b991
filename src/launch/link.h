/* From a link, such as "signal=chirp&n=16&step=20", to an app. */
#ifndef FFTSTEP_LAUNCH_LINK_H
#define FFTSTEP_LAUNCH_LINK_H

#include "app/app.h"

/* It takes the window's options without their dashes, `file` for a path, and `lesson`, `page` and
 * `exercise`. */
App *launch_link(const char *link, Host host, Error *error);

#endif
