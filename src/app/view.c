#include "app/view.h"

#include "base/numbers.h"
#include "narrate/naming.h"
#include "narrate/route.h"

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
                         [SWITCH_TWIDDLES_AHEAD] = true,
                         [SWITCH_PAIRED_BINS] = true,
                         [SWITCH_EXPORT_INSPECTOR] = true,
                         [SWITCH_HERTZ] = true,
                         [SWITCH_FOLLOW] = true}};
}

size_t view_last_beat(const View *view, const Recording *recording) {
    if (view->show == SHOW_WAVES)
        return last_wave_beat(&view->waves, recording);
    if (view->show == SHOW_BOXES)
        return stage_count(recording->trace);
    return view->show == SHOW_CONVOLUTION && recording->convolution.legs ? ROUTE_RESULT : 0;
}

size_t view_beat(const View *view, const Recording *recording) {
    return min_size(view->beats[view->show], view_last_beat(view, recording));
}

Label view_heading(const View *view, const Recording *recording) {
    if (view->title.text[0])
        return view->title;
    if (view->show == SHOW_CONVOLUTION && recording->convolution.legs)
        return label("%s convolution", recording->convolution.circular ? "Circular" : "Linear");
    return transform_title(recording->trace);
}
