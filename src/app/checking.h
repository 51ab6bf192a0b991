/* Laying someone's result or a known mistake over the diagram. The comparison is made first, so
 * a failure changes nothing. */
#ifndef FFTSTEP_APP_CHECKING_H
#define FFTSTEP_APP_CHECKING_H

#include "app/app.h"

/* Takes over a diagnosis of the present input, and makes the diagram match it. */
bool app_compare(App *app, const Evidence *evidence, Diagnosis *diagnosis, Error *error);

/* Checks text against the input that it gives, or else the present one. With `only_if_explained`,
 * an unexplained result is an error. */
bool app_check_text(App *app, const char *text, bool only_if_explained, Error *error);

bool app_show_mistake(App *app, const Mistake *mistake, Error *error);
bool app_plant_slip(App *app, Node node, Error *error); /* concealed */

#endif
