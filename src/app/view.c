#include "app/view.h"

View view_at_start(void) {
    return (View){.digits = DIGITS_AUTOMATIC,
                  .text_scale = 1,
                  .on = {[SWITCH_VALUES] = true,
                         [SWITCH_TWIDDLES] = true,
                         [SWITCH_INDICES] = true,
                         [SWITCH_HIGHLIGHT] = true,
                         [SWITCH_INSPECTOR] = true,
                         [SWITCH_PLOTS] = true,
                         [SWITCH_WIRES_AHEAD] = true,
                         [SWITCH_PAIRED_BINS] = true,
                         [SWITCH_EXPORT_INSPECTOR] = true,
                         [SWITCH_HERTZ] = true,
                         [SWITCH_FOLLOW] = true}};
}

Label view_heading(const View *view, const Recording *recording) {
    if (view->title.text[0])
        return view->title;
    return label("%s", fftstep_algorithm_describe(recording->setup.engine.algorithm)->title);
}
