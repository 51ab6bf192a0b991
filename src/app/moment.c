#include "app/moment.h"

double moment_motion(Moment moment) {
    return moment.view->on[SWITCH_STILL] ? 1 : playhead_motion(moment.playhead, moment.now);
}
