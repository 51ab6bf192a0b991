/* The plots during a stage: the small transform that the current group is building. */
#include "scene/views/plots.h"

#include "base/numbers.h"
#include "narrate/splits.h"
#include "scene/views/sketch.h"
#include "scene/widgets.h"

#include <math.h>

enum { MOST_PARTS = 7, MOST_DOTS = 32 };

static Rect open_plot(const Drawing *drawing, Rect box, const char *title) {
    TextStyle style = {FONT_TEXT, UI_SIZE, INK_MUTED, ALIGN_LEFT};
    draw_rect(drawing->scene, box, PANEL_RADIUS, INK_PANEL, 0);
    draw_text(drawing->scene, (Point){box.x + 18, box.y + 22}, style,
              text_shortened(drawing->scene, style, title, box.w - 30).text);
    return (Rect){box.x + 18, box.y + 48, fmax(1, box.w - 36), fmax(1, box.h - 64)};
}

Ink part_ink(size_t part) {
    return part % 2 == 0 ? INK_A : INK_B;
}

/* The bins that a group in frequency leads to, in their own places among the others. */
static void draw_bins_ahead(const Drawing *drawing, Rect box, const Piece *piece) {
    Rect field =
        open_plot(drawing, box,
                  label("It leads to the bins %s", piece_subset(drawing->trace, piece).text).text);
    Series all = whole_column(drawing->trace, piece->bins.column);
    draw_sketch(drawing, field, (Sketch){all, true, INK_PENDING, true, 0});
    const Outline *outline = recording_outline(drawing->recording, piece->bins);
    if (!outline || outline->peak == 0 || conceals(drawing))
        return;
    double each = field.w / (double)all.count;
    for (const Bucket *bucket = outline->buckets; bucket < outline->buckets + outline->count;
         bucket++) {
        Point foot = {field.x + each * ((double)series_row(piece->bins, bucket->largest) + 0.5),
                      field.y + field.h};
        Point tip = {foot.x, foot.y - field.h * (double)(bucket->size / outline->peak)};
        draw_line(drawing->scene, foot, tip, INK_TEXT, clamp(each / 4, 1.2, 3));
        if (piece->points <= MOST_DOTS)
            draw_circle(drawing->scene, tip, clamp(0.2 * each, 3, 5.5), INK_TEXT, 0);
    }
}

static void draw_parts(const Drawing *drawing, Rect box, const Piece *piece, size_t radix,
                       long double peak) {
    const fftstep_trace *trace = drawing->trace;
    bool in_time = splits_in_time(trace);
    size_t shown = min_size(radix, MOST_PARTS);
    Label title = label("The group's sums, and turned differences");
    if (in_time)
        title = label("The group's %s: %zu-point spectra",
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

bool current_group(const Drawing *drawing, Piece *piece) {
    if (!drawing->phase || drawing->phase->stage == 0 || !drawing->on[SWITCH_HIGHLIGHT] ||
        (drawing->playhead->step == drawing->recording->steps && !drawing->playhead->held))
        return false;
    *piece = piece_on_row(drawing->trace, depth_of_phase(drawing->trace, drawing->gate.phase),
                          drawing->step.top);
    return true;
}

void draw_group_plots(const Drawing *drawing, const Piece *piece, Rect middle, Rect right) {
    long double peak = group_peak(drawing, piece);
    if (middle.w > 0)
        draw_parts(drawing, middle, piece, fftstep_phase_radix(drawing->trace, drawing->gate.phase),
                   peak);
    if (splits_in_time(drawing->trace)) {
        Rect field = open_plot(drawing, right,
                               label("The %zu-point spectrum that it builds", piece->points).text);
        draw_sketch(drawing, field, (Sketch){piece->bins, true, INK_TEXT, true, peak});
    } else {
        draw_bins_ahead(drawing, right, piece);
    }
}
