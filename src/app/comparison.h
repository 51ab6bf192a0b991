/* Someone's result, or a known mistake, laid over the diagram. */
#ifndef FFTSTEP_APP_COMPARISON_H
#define FFTSTEP_APP_COMPARISON_H

#include "app/app.h"
#include "check/model/mistakes.h"
#include "check/report/report.h"

struct Comparison {
    const Mistake *shown; /* a mistake that was switched on, and follows every edit; or NULL */
    Diagnosis diagnosis;
    Report report;
    bool concealed; /* their values stand in place of the right ones, unmarked */
    Text pasted;    /* so that it can be made the input instead */
    bool mirrored;  /* their sign is the other one, so the diagram has the conjugated input */
    size_t value_length[MAX_COLUMNS];
};

/* Takes over a diagnosis that kept all its columns, and makes the diagram match it. */
bool app_compare(App *app, const Evidence *evidence, Diagnosis *diagnosis, Error *error);

/* Checks text against the current input. With `only_if_explained`, an unexplained result is an
 * error and changes nothing. */
bool app_check_text(App *app, const char *text, bool only_if_explained, Error *error);

bool app_show_mistake(App *app, const Mistake *mistake, Error *error);
bool app_plant_slip(App *app, Node node, Error *error); /* concealed */
void app_end_comparison(App *app);
void app_refresh_comparison(App *app); /* after the recording has changed */
void app_measure_comparison(App *app); /* after the style of numbers has changed */

/* Their value on a node of the diagram. False where it is right, or not known. */
bool their_value_at(const App *app, Node node, fftstep_complex *value);

#endif
