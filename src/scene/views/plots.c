#include "scene/views/plots.h"

#include "app/commands/commands.h"
#include "base/numbers.h"
#include "narrate/splits.h"
#include "scene/widgets.h"
#include "signal/waves.h"

#include <math.h>

#define TICK_SIZE 16.0

#define DECIBEL_RANGE 100

enum { MOST_STEMS = 64 };

typedef enum { PLOT_SIGNAL, PLOT_MAGNITUDE, PLOT_PHASE } PlotKind;

typedef struct {
    const Drawing *drawing;
    PlotKind kind;
    const Outline *outline;
    size_t rows;
    Rect field;
    long double low, high;
    bool decibels, hertz;
    size_t shift;     /* how many rows move from the right end to the left, to centre bin 0 */
    const Piece *lit; /* the group whose samples stand out, or NULL */
    bool building;    /* a synthesis is under way, and `sums` has the signal so far */
    fftstep_complex sums[PLOT_BUCKETS];
} Plot;

static double value_y(const Plot *plot, long double value) {
    double part = (double)((value - plot->low) / (plot->high - plot->low));
    return plot->field.y + plot->field.h * (1 - clamp(part, 0, 1));
}

static double row_x(const Plot *plot, double row) {
    return plot->field.x + plot->field.w *
                               fmod(row + (double)plot->shift + 0.5, (double)plot->rows) /
                               (double)plot->rows;
}

/* The output that the bins added so far would give by themselves. */
static void find_running_sums(Plot *plot) {
    const Drawing *drawing = plot->drawing;
    size_t column = column_after_shape(drawing->trace, FFTSTEP_SHAPE_SCATTER);
    fftstep_complex sum;
    plot->building = column > 0 && node_value(drawing, column, 0, &sum) &&
                     !node_shown(drawing, plot->outline->series.column, 0);
    for (size_t i = 0; plot->building && i < plot->outline->count; i++) {
        long double scale = (long double)fftstep_trace_phase(drawing->trace, column - 1)->divisor /
                            (long double)plot->rows;
        node_value(drawing, column, plot->outline->buckets[i].first, &sum);
        sum = plot->sums[i] = (fftstep_complex){sum.re * scale, -sum.im * scale};
        plot->low = fminl(plot->low, fminl(sum.re, sum.im));
        plot->high = fmaxl(plot->high, fmaxl(sum.re, sum.im));
    }
}

/* The wave that the current step of a direct sum measures or adds, when its signal is real. */
static bool current_wave(const Plot *plot, Wave *wave) {
    const Drawing *drawing = plot->drawing;
    if (plot->kind != PLOT_SIGNAL || !drawing->recording->real_form ||
        !is_direct_sum(drawing->shape) || !drawing->on[SWITCH_HIGHLIGHT])
        return false;
    *wave = wave_of_bin(drawing->trace, drawing->step.top);
    return wave->k <= MOST_STEMS / 2;
}

static void draw_wave(const Plot *plot, Wave wave) {
    enum { POINTS = 256 };
    Point curve[POINTS];
    for (size_t i = 0; i < POINTS; i++) {
        double n = (double)(plot->rows - 1) * (double)i / (POINTS - 1);
        double angle = 2 * PI * (double)wave.k * n / (double)plot->rows;
        curve[i] = (Point){row_x(plot, n),
                           value_y(plot, wave.cosine * cos(angle) + wave.sine * sin(angle))};
    }
    draw_lines(plot->drawing->scene, curve, POINTS, INK_A, 2.2);
}

static void choose_range(Plot *plot) {
    if (plot->kind == PLOT_PHASE) {
        plot->low = -180;
        plot->high = 180;
    } else if (plot->kind == PLOT_MAGNITUDE) {
        plot->high = plot->drawing->recording->peaks[plot->outline->series.column];
    } else {
        find_running_sums(plot);
    }
    if (plot->decibels) {
        plot->high = plot->high > 0 ? 10 * ceill(2 * log10l(plot->high)) : 0;
        plot->low = plot->high - DECIBEL_RANGE;
    }
    Wave wave;
    if (current_wave(plot, &wave)) {
        plot->low = fminl(plot->low, wave.k == 0 ? wave.cosine : -hypotl(wave.cosine, wave.sine));
        plot->high = fmaxl(plot->high, wave.k == 0 ? wave.cosine : hypotl(wave.cosine, wave.sine));
    }
    for (size_t i = 0; plot->kind == PLOT_SIGNAL && i < plot->outline->count; i++) {
        const Bucket *bucket = &plot->outline->buckets[i];
        plot->low = fminl(plot->low, fminl(bucket->low.re, bucket->low.im));
        plot->high = fmaxl(plot->high, fmaxl(bucket->high.re, bucket->high.im));
    }
    const View *view = plot->drawing->view;
    if (plot->outline->series.column == 0 && plot->kind != PLOT_PHASE && !plot->decibels &&
        view->held_high > view->held_low) {
        plot->low = fminl(plot->low, view->held_low);
        plot->high = fmaxl(plot->high, view->held_high);
    }
    if (!(plot->high > plot->low))
        plot->high = plot->low + 1;
}

static Label row_tick(const Plot *plot, size_t row) {
    const Recording *recording = plot->drawing->recording;
    double bin = row + plot->shift >= plot->rows ? (double)row - (double)plot->rows : (double)row;
    double tick = plot->hertz ? bin * recording->setup.rate / (double)recording->n : bin;
    return format_real(tick, &(NumberStyle){.decimals = fabs(tick) >= 1000 ? 0
                                                        : fabs(tick) >= 10 ? 1
                                                                           : 3});
}

static void draw_row_ticks(const Plot *plot) {
    Scene *scene = plot->drawing->scene;
    TextStyle style = {FONT_TEXT, TICK_SIZE, INK_MUTED, ALIGN_CENTER};
    double widest = 0;
    for (size_t i = 1; i <= 8; i++)
        widest = fmax(
            widest, scene_text_width(scene, style, row_tick(plot, (plot->rows - 1) * i / 8).text));
    size_t every = (size_t)1 << fftstep_log2(
                       (size_t)ceil((1.2 * widest + 8) * (double)plot->rows / plot->field.w));
    for (size_t row = 0;
         row < plot->rows && (row == 0 || row + every <= plot->rows || plot->shift == 0);
         row += every) {
        Point at = {row_x(plot, (double)row), plot->field.y + plot->field.h + 19};
        Label tick = row_tick(plot, row);
        if (rect_holds(scene->clip, text_box(scene, at, style, tick.text)))
            draw_text(scene, at, style, tick.text);
    }
}

static Label range_tick(const Plot *plot, long double value) {
    NumberStyle style = plot->drawing->recording->style;
    style.exact = NULL;
    style.decimals = fabsl(value) >= 100 ? 0 : (int)fmin(style.decimals, 6);
    style.scientific |= fabsl(value) >= 1e7L;
    style.decimals = style.scientific ? 1 : style.decimals;
    return label("%s%s", format_real(value, &style).text,
                 plot->kind == PLOT_PHASE ? "°"
                 : plot->decibels         ? " dB"
                                          : "");
}

static void draw_axes(Plot *plot, Rect box) {
    Scene *scene = plot->drawing->scene;
    TextStyle style = {FONT_TEXT, TICK_SIZE, INK_MUTED, ALIGN_RIGHT};
    Label high = range_tick(plot, plot->high);
    Label low = range_tick(plot, plot->low);
    double left = 22 + fmax(scene_text_width(scene, style, high.text),
                            scene_text_width(scene, style, low.text));
    plot->field = (Rect){box.x + left, box.y + 50, fmax(1, box.w - left - 16), fmax(1, box.h - 84)};
    /* The top of the axis is the largest value, which may be the very one that is kept back. */
    bool gives_away =
        conceals(plot->drawing) && plot->kind != PLOT_PHASE &&
        fftstep_schedule_column_end(plot->drawing->trace, plot->outline->series.column) >
            plot->drawing->shown;
    if (gives_away || hides_values(plot->drawing))
        high = low = (Label){""};
    draw_text(scene, (Point){plot->field.x - 8, plot->field.y}, style, high.text);
    draw_text(scene, (Point){plot->field.x - 8, plot->field.y + plot->field.h}, style, low.text);
    double zero = value_y(plot, plot->decibels ? plot->low : 0);
    draw_line(scene, (Point){plot->field.x, zero}, (Point){plot->field.x + plot->field.w, zero},
              INK_PENDING, 1.4);
    draw_row_ticks(plot);
}

/* One stem, or for a bucket of many rows a bar from its least value to its greatest. */
static void draw_mark(const Plot *plot, double x, long double low, long double high, Ink ink,
                      bool hollow) {
    Scene *scene = plot->drawing->scene;
    double apart = plot->field.w / (double)plot->outline->count;
    double tip = value_y(plot, high > 0 || plot->decibels ? high : low);
    if (plot->rows > MOST_STEMS) {
        double top = plot->kind == PLOT_PHASE ? tip - 1 : value_y(plot, high);
        double height = plot->kind == PLOT_PHASE ? 2 : fmax(1, value_y(plot, low) - top);
        draw_rect(scene, (Rect){x - apart / 2, top, apart, height}, 0, ink, 0);
        return;
    }
    double radius = clamp(0.28 * apart, 2, 5);
    draw_line(scene, (Point){x, value_y(plot, plot->decibels ? low : 0)}, (Point){x, tip}, ink,
              radius / 2);
    draw_circle(scene, (Point){x, tip}, ink == INK_RESULT ? 1.3 * radius : radius, ink, 0);
    if (hollow)
        draw_circle(scene, (Point){x, tip}, 0.55 * radius, INK_PANEL, 0);
}

static void draw_parts(const Plot *plot, double x, fftstep_complex low, fftstep_complex high,
                       Ink ink, bool both) {
    double aside =
        both && plot->rows <= MOST_STEMS ? fmin(6, 0.2 * plot->field.w / (double)plot->rows) : 0;
    if (both)
        draw_mark(plot, x + aside, low.im, high.im, ink == INK_PENDING || plot->lit ? ink : INK_B,
                  true);
    draw_mark(plot, x - aside, low.re, high.re, ink, false);
}

/* The samples of each of the group's parts have that part's colour. A packed row is two samples. */
static Ink lit_ink(const Plot *plot, const Bucket *bucket) {
    const Piece *piece = plot->lit;
    size_t packing = plot->rows / (piece->count * piece->points);
    size_t first = bucket->first / packing;
    size_t last = (bucket->first + bucket->count - 1) / packing;
    size_t member = first + (piece->residue + piece->count - first % piece->count) % piece->count;
    if (member > last)
        return INK_PENDING;
    size_t radix = fftstep_phase_radix(plot->drawing->trace, plot->drawing->gate.phase);
    return member + piece->count <= last ? INK_TEXT : part_ink(member / piece->count % radix);
}

static void draw_bucket(const Plot *plot, size_t index) {
    const Drawing *drawing = plot->drawing;
    const Bucket *bucket = &plot->outline->buckets[index];
    size_t column = plot->outline->series.column;
    long double residue = drawing->recording->residues[column];
    double x = row_x(plot, (double)bucket->first + (double)(bucket->count - 1) / 2);
    if (plot->building) {
        fftstep_complex sum = plot->sums[index];
        draw_parts(plot, x, (fftstep_complex){fminl(sum.re, 0), fminl(sum.im, 0)},
                   (fftstep_complex){fmaxl(sum.re, 0), fmaxl(sum.im, 0)}, INK_RESULT,
                   plot->outline->complex_valued);
    }
    Ink ink = node_state(drawing, column, bucket->largest) == STATE_CURRENT ? INK_RESULT : INK_TEXT;
    if (!node_shown(drawing, column, bucket->largest))
        ink = INK_PENDING;
    if (plot->lit)
        ink = lit_ink(plot, bucket);
    else if (ink == INK_PENDING && (plot->building || conceals(drawing))) {
        if (!plot->building && plot->rows <= MOST_STEMS)
            draw_circle(drawing->scene, (Point){x, value_y(plot, plot->decibels ? plot->low : 0)},
                        3, INK_PENDING, 0);
        return;
    }
    fftstep_complex value =
        without_residue(fftstep_trace_value(drawing->trace, column, bucket->largest), residue);
    long double size = fftstep_magnitude(value);
    long double degrees = 0;
    if (plot->kind == PLOT_SIGNAL)
        draw_parts(plot, x, bucket->low, bucket->high, ink, plot->outline->complex_valued);
    else if (plot->kind == PLOT_MAGNITUDE)
        draw_mark(plot, x, plot->low,
                  !plot->decibels ? size
                  : size > 0      ? 20 * log10l(size)
                                  : plot->low,
                  ink, false);
    else if (phase_in_degrees(value, residue, &degrees))
        draw_mark(plot, x, fminl(degrees, 0), fmaxl(degrees, 0), ink, false);
}

static Label plot_title(const Plot *plot) {
    const Recording *recording = plot->drawing->recording;
    const char *hertz = plot->hertz ? ", by Hz" : "";
    if (plot->lit)
        return label("%s, with %s lit", plot->kind == PLOT_SIGNAL ? "Input" : "|X[k]|",
                     piece_subset(recording->trace, plot->lit).text);
    if (plot->kind != PLOT_SIGNAL)
        return label("%s%s", plot->kind == PLOT_PHASE ? "Phase of X[k]" : "Magnitude |X[k]|",
                     hertz);
    return label("%s x[n]%s",
                 plot->building                    ? "Built so far:"
                 : recording->setup.engine.inverse ? "Output"
                                                   : "Input",
                 plot->outline->complex_valued ? "   ● re  ○ im" : "");
}

/* Each of the input's stems can be dragged. */
static void add_handles(const Plot *plot) {
    if (plot->outline->series.column != 0 || plot->rows > PLOT_BUCKETS || plot->decibels)
        return;
    size_t parts = plot->kind == PLOT_SIGNAL && plot->outline->complex_valued ? 2 : 1;
    double width = plot->field.w / (double)plot->rows;
    double spare = HANDLE_REACH / plot->field.h * (double)(plot->high - plot->low);
    for (size_t i = 0; i < parts * plot->rows; i++) {
        size_t row = i / parts;
        size_t handle = plot->kind == PLOT_SIGNAL  ? HANDLE_RE + i % parts
                        : plot->kind == PLOT_PHASE ? HANDLE_PHASE
                                                   : HANDLE_MAGNITUDE;
        Rect box = {row_x(plot, (double)row) + width * ((double)(i % parts) - 1) / 2,
                    plot->field.y - HANDLE_REACH, width / (double)parts,
                    plot->field.h + 2 * HANDLE_REACH};
        scene_add_hit(plot->drawing->scene, (Hit){.box = box,
                                                  .kind = HIT_HANDLE,
                                                  .command = "drag",
                                                  .index = node_index((Node){handle, row}),
                                                  .low = (double)plot->low - spare,
                                                  .high = (double)plot->high + spare});
    }
}

/* Where the frame lies in a longer recording. */
static void draw_scrubber(const Drawing *drawing, Rect bar) {
    const Setup *setup = &drawing->recording->setup;
    size_t range = scrub_range(drawing->recording);
    if (range == 0 || bar.w < 160 || drawing->figure)
        return;
    TextStyle style = {FONT_TEXT, TICK_SIZE, INK_MUTED, ALIGN_RIGHT};
    double y = rect_center(bar).y;
    draw_text(drawing->scene, (Point){bar.x + bar.w, y}, style,
              label("from %zu", setup->offset).text);
    bar.w -= scene_text_width(drawing->scene, style, "from ") +
             11 * (double)utf8_length(label("%zu", range).text) + 14;
    draw_rect(drawing->scene, (Rect){bar.x, y - 3, bar.w, 6}, 3, INK_PENDING, 0);
    draw_circle(drawing->scene,
                (Point){bar.x + bar.w * fmin(1, (double)setup->offset / (double)range), y}, 8,
                INK_A, 0);
    scene_add_hit(
        drawing->scene,
        (Hit){.box = bar, .kind = HIT_SLIDER, .command = "scrub", .last_index = (long long)range});
}

static void draw_plot(const Drawing *drawing, Rect box, PlotKind kind, const Piece *lit) {
    Scene *scene = drawing->scene;
    const Outline *outline =
        kind == PLOT_SIGNAL ? &drawing->recording->signal : &drawing->recording->spectrum;
    Plot plot = {.drawing = drawing,
                 .kind = kind,
                 .lit = lit,
                 .outline = outline,
                 .rows = fftstep_trace_rows(drawing->trace, outline->series.column)};
    plot.decibels = kind == PLOT_MAGNITUDE && drawing->on[SWITCH_DECIBELS];
    plot.hertz =
        kind != PLOT_SIGNAL && drawing->on[SWITCH_HERTZ] && drawing->recording->setup.rate > 0;
    if (kind != PLOT_SIGNAL && drawing->on[SWITCH_CENTERED] && plot.rows == drawing->recording->n)
        plot.shift = plot.rows / 2;
    choose_range(&plot);
    Rect outer = scene->clip;
    draw_rect(scene, box, PANEL_RADIUS, INK_PANEL, 0);
    scene->clip = rect_shared(outer, box);
    TextStyle style = {FONT_TEXT, UI_SIZE, INK_MUTED, ALIGN_LEFT};
    Rect title = draw_text(scene, (Point){box.x + 18, box.y + 22}, style,
                           text_shortened(scene, style, plot_title(&plot).text, box.w - 30).text);
    draw_axes(&plot, box);
    add_handles(&plot);
    if (outline->series.column == 0 && kind != PLOT_PHASE)
        draw_scrubber(drawing, (Rect){title.x + title.w + 24, box.y + 8, box.w - title.w - 58, 26});
    Wave wave;
    if (current_wave(&plot, &wave))
        draw_wave(&plot, wave);
    for (size_t i = 0; i < outline->count; i++)
        draw_bucket(&plot, i);
    scene->clip = outer;
}

void draw_plots(const Drawing *drawing, Rect area) {
    const fftstep_options *engine = &drawing->recording->setup.engine;
    unsigned count = area.w < 640 ? 2 : 3;
    double gap = count == 2 ? GAP / 2 : GAP;
    double width = (area.w - (count - 1) * gap) / count;
    Rect boxes[3];
    for (int i = 0; i < 3; i++)
        boxes[i] = (Rect){area.x + i * (width + gap), area.y, width, area.h};
    PlotKind first = engine->inverse ? PLOT_MAGNITUDE : PLOT_SIGNAL;
    Piece group;
    if (current_group(drawing, &group)) {
        /* Tangling mixes the bins, so that a group of the real inverse has no inputs of its own. */
        bool has_inputs = splits_in_time(drawing->trace) &&
                          !(engine->inverse && engine->algorithm == FFTSTEP_REAL);
        draw_plot(drawing, boxes[0], first, has_inputs ? &group : NULL);
        draw_group_plots(drawing, &group, count == 3 ? boxes[1] : (Rect){0, 0, 0, 0},
                         boxes[count - 1]);
        return;
    }
    for (unsigned i = 0, drawn = 0; i < 3; i++)
        if (count == 3 || (first + i) % 3 != PLOT_PHASE)
            draw_plot(drawing, boxes[drawn++], (PlotKind)((first + i) % 3), NULL);
}
