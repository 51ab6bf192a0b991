#include "app/shows.h"

const char *show_name_at(size_t index) {
    static const char *const names[SHOW_COUNT] = {"diagram", "convolution"};
    return index < SHOW_COUNT ? names[index] : NULL;
}

size_t show_last_beat(Show show, const Recording *recording) {
    return show == SHOW_CONVOLUTION && recording->convolution.legs ? ROUTE_RESULT : 0;
}
