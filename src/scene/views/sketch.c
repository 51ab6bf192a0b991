#include "scene/views/sketch.h"

#include "base/numbers.h"

#include <math.h>

#define LEAST_STEM_ROOM 7.0
#define LEAST_BAR 2.0

static Ink mark_ink(const Drawing *drawing, const Sketch *sketch, size_t index) {
    size_t row = series_row(sketch->series, index);
    if (!sketch->live)
        return sketch->ink;
    if (!node_shown(drawing, sketch->series.column, row))
        return conceals(drawing) ? INK_PAPER : INK_PENDING;
    return node_state(drawing, sketch->series.column, row) == STATE_CURRENT ? INK_RESULT
                                                                            : sketch->ink;
}

static void draw_stem(Scene *scene, Point foot, double height, double room, Ink ink, bool hollow) {
    double radius = clamp(0.2 * room, 2, 5.5);
    Point tip = {foot.x, foot.y - height};
    draw_line(scene, foot, tip, ink, radius / 2);
    draw_circle(scene, tip, radius, ink, 0);
    if (hollow)
        draw_circle(scene, tip, 0.55 * radius, INK_PANEL, 0);
}

/* Several buckets as one, where each would be narrower than a bar. */
static Bucket merged(const Outline *outline, size_t first, size_t count) {
    Bucket all = outline->buckets[first];
    for (size_t i = first + 1; i < min_size(first + count, outline->count); i++) {
        const Bucket *bucket = &outline->buckets[i];
        all.low.re = bucket->low.re < all.low.re ? bucket->low.re : all.low.re;
        all.high.re = bucket->high.re > all.high.re ? bucket->high.re : all.high.re;
        if (bucket->size > all.size) {
            all.size = bucket->size;
            all.largest = bucket->largest;
        }
    }
    return all;
}

void draw_sketch(const Drawing *drawing, Rect field, Sketch sketch) {
    Scene *scene = drawing->scene;
    const Outline *outline = recording_outline(drawing->recording, sketch.series);
    double zero = field.y + (sketch.magnitudes ? field.h : field.h / 2);
    draw_line(scene, (Point){field.x, zero}, (Point){field.x + field.w, zero}, INK_PENDING, 1.2);
    if (!outline || !(field.w > 0))
        return;
    long double peak = sketch.peak > 0 ? sketch.peak : outline->peak;
    double reach = peak > 0 ? zero - field.y : 0;
    long double unit = peak > 0 ? peak : 1;
    double room = field.w / (double)outline->count;
    size_t every = (size_t)ceil(LEAST_BAR / room);
    for (size_t i = 0; i < outline->count; i += every) {
        Bucket bucket = merged(outline, i, every);
        Ink ink = mark_ink(drawing, &sketch, bucket.largest);
        double high = reach * (double)((sketch.magnitudes ? bucket.size : bucket.high.re) / unit);
        double low = sketch.magnitudes ? 0 : reach * (double)(bucket.low.re / unit);
        Point foot = {field.x + room * ((double)i + 0.5), zero};
        if (ink == INK_PAPER) {
            draw_circle(scene, foot, fmin(room / 3, 3), INK_PENDING, 0);
        } else if (room < LEAST_STEM_ROOM) {
            double width = room * (double)min_size(every, outline->count - i);
            draw_rect(scene,
                      (Rect){foot.x - room / 2, zero - high,
                             width > 3.5 && bucket.count == 1 ? width - 1 : width,
                             fmax(1, high - low)},
                      0, ink, 0);
        } else if (sketch.magnitudes || !outline->complex_valued) {
            draw_stem(scene, foot, high + low, room, ink, false);
        } else {
            double aside = fmin(5, 0.18 * room);
            double imaginary = reach * (double)((bucket.high.im + bucket.low.im) / unit);
            draw_stem(scene, (Point){foot.x + aside, zero}, imaginary, room, ink, true);
            draw_stem(scene, (Point){foot.x - aside, zero}, high + low, room, ink, false);
        }
    }
}

double round_step(double least) {
    double power = pow(10, floor(log10(least)));
    const double factors[] = {1, 2, 5};
    for (size_t i = 0; i < COUNT_OF(factors); i++)
        if (factors[i] * power >= least * (1 - 1e-9))
            return factors[i] * power;
    return 10 * power;
}

Label tick_text(double value, double step) {
    NumberStyle style = {.decimals = (int)clamp(-floor(log10(step) + 1e-9), 0, 9),
                         .residue = step / 1000};
    if (step < 1e-6 || step >= 1e7)
        style = (NumberStyle){.decimals = 2, .scientific = true, .residue = step / 1000};
    return format_real(value, &style);
}
