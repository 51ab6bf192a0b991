/* The plots during a stage: the small transform that the current group is building. */
#include "scene/views/plots.h"

#include "base/numbers.h"
#include "narrate/splits.h"
#include "scene/views/sketch.h"
#include "scene/widgets.h"

#include <math.h>

enum { MOST_PARTS = 7, MOST_LIT_ONE_BY_ONE = 128 };

static Rect open_plot(const Drawing *drawing, Rect box, const char *title) {
    TextStyle style = {FONT_TEXT, UI_SIZE, INK_MUTED, ALIGN_LEFT};
    draw_rect(drawing->scene, box, PANEL_RADIUS, INK_PANEL, 0);
    draw_text(drawing->scene, (Point){box.x + 18, box.y + 22}, style,
              text_shortened(drawing->scene, style, title, box.w - 30).text);
    return (Rect){box.x + 18, box.y + 48, fmax(1, box.w - 36), fmax(1, box.h - 64)};
}

static Ink part_ink(size_t part) {
    return part % 2 == 0 ? INK_A : INK_B;
}

/* Every so many rows of a column, in their own places among the others. */
static void draw_subset(const Drawing *drawing, Rect field, Series series, bool magnitudes,
                        Ink ink) {
    double each = field.w / (double)fftstep_trace_rows(drawing->trace, series.column);
    const Outline *outline = recording_outline(drawing->recording, series);
    if (!outline || outline->peak == 0)
        return;
    double zero = field.y + (magnitudes ? field.h : field.h / 2);
    for (const Bucket *bucket = outline->buckets; bucket < outline->buckets + outline->count;
         bucket++) {
        double x = field.x + each * ((double)series_row(series, bucket->largest) + 0.5);
        double high = (zero - field.y) *
                      (double)((magnitudes ? bucket->size : bucket->high.re) / outline->peak);
        double low = magnitudes ? 0 : (zero - field.y) * (double)(bucket->low.re / outline->peak);
        draw_line(drawing->scene, (Point){x, zero - high}, (Point){x, zero - low}, ink,
                  clamp(each / 4, 1.2, 3));
        if (series.count <= MOST_LIT_ONE_BY_ONE / 4)
            draw_circle(drawing->scene, (Point){x, zero - high - low}, clamp(0.25 * each, 3, 6),
                        ink, 0);
    }
}

/* In time the samples that the group's DFT is of, and in frequency the bins that it leads to. */
static void draw_among_all(const Drawing *drawing, Rect box, const Piece *piece, size_t radix) {
    const fftstep_trace *trace = drawing->trace;
    bool in_time = splits_in_time(trace);
    Series own = in_time ? piece->samples : piece->bins;
    const Outline *all = recording_outline(drawing->recording, whole_column(trace, own.column));
    bool sizes = !in_time || (all && all->complex_valued);
    Label title = label("%s: %s%s", in_time ? "Its samples" : "It leads to the bins",
                        piece_subset(trace, piece).text, in_time && sizes ? ", by size" : "");
    Rect field = open_plot(drawing, box, title.text);
    if (!in_time && conceals(drawing))
        return;
    draw_sketch(drawing, field,
                (Sketch){whole_column(trace, own.column), sizes, INK_PENDING, false, 0});
    if (radix > MOST_PARTS || piece->points > MOST_LIT_ONE_BY_ONE) {
        draw_subset(drawing, field, own, sizes, INK_A);
        return;
    }
    for (size_t q = 0; q < radix; q++) {
        Piece part = piece_at(trace, piece->depth + 1, piece->index * radix + q);
        draw_subset(drawing, field, in_time ? part.samples : part.bins, sizes, part_ink(q));
    }
}

static void draw_parts(const Drawing *drawing, Rect box, const Piece *piece, size_t radix,
                       long double peak) {
    const fftstep_trace *trace = drawing->trace;
    bool in_time = splits_in_time(trace);
    size_t shown = min_size(radix, MOST_PARTS);
    Label title = label("Its two halves: sums, and turned differences");
    if (in_time)
        title = label("Its %s: %zu-point spectra",
                      radix == 2 ? "two halves" : label("%zu parts", radix).text,
                      piece->points / radix);
    Rect field = open_plot(drawing, box, title.text);
    double each = (field.w + 16) / (double)shown;
    for (size_t q = 0; q < shown; q++) {
        Piece part = piece_at(trace, piece->depth + 1, piece->index * radix + q);
        draw_sketch(
            drawing, (Rect){field.x + each * (double)q, field.y, each - 16, field.h},
            (Sketch){in_time ? part.bins : part.samples, in_time, part_ink(q), !in_time, peak});
    }
}

/* One scale serves the group before its stage and after it. */
static long double group_peak(const Drawing *drawing, const Piece *piece) {
    size_t p = drawing->gate.phase;
    return fmax(recording_peak(drawing->recording, p, piece->first_row, piece->points),
                recording_peak(drawing->recording, p + 1, piece->first_row, piece->points));
}

bool draw_group_plots(const Drawing *drawing, Rect area) {
    const fftstep_trace *trace = drawing->trace;
    if (!drawing->phase || drawing->phase->stage == 0 || !drawing->on[SWITCH_HIGHLIGHT] ||
        (drawing->playhead->step == drawing->recording->steps && !drawing->playhead->held))
        return false;
    Piece piece =
        piece_on_row(trace, depth_of_phase(trace, drawing->gate.phase), drawing->step.top);
    size_t radix = fftstep_phase_radix(trace, drawing->gate.phase);
    long double peak = group_peak(drawing, &piece);
    Rect left = {area.x, area.y, (area.w - 2 * GAP) / 3, area.h};
    Rect middle = {left.x + left.w + GAP, area.y, left.w, area.h};
    Rect right = {middle.x + left.w + GAP, area.y, left.w, area.h};
    draw_parts(drawing, middle, &piece, radix, peak);
    if (splits_in_time(trace)) {
        draw_among_all(drawing, left, &piece, radix);
        Rect field = open_plot(drawing, right,
                               label("The %zu-point spectrum that it builds", piece.points).text);
        draw_sketch(drawing, field, (Sketch){piece.bins, true, INK_TEXT, true, peak});
    } else {
        Rect field =
            open_plot(drawing, left, label("The group's signal, of %zu points", piece.points).text);
        draw_sketch(drawing, field, (Sketch){piece.samples, false, INK_TEXT, false, peak});
        draw_among_all(drawing, right, &piece, radix);
    }
    return true;
}
