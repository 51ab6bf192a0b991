/* The transport buttons, the timeline and the count of operations. */
#include "scene/chrome/chrome.h"

#include "base/numbers.h"
#include "scene/widgets.h"

#include <math.h>

#define KEY 46.0
#define BAR 14.0

static void draw_transport(const Drawing *drawing, Point at) {
    Scene *scene = drawing->scene;
    static const char *const commands[] = {"back", "play", "next"};
    for (int i = 0; i < 3; i++) {
        Rect box = {at.x + i * (KEY + 8), at.y - KEY / 2, KEY, KEY};
        Point c = rect_center(box);
        draw_button_in(drawing, box, (Button){BUTTON_PLAIN, "", commands[i], 0});
        if (i != 1) {
            draw_arrow(scene, (Point){c.x - 10 * (i - 1), c.y}, (Point){c.x + 10 * (i - 1), c.y},
                       INK_TEXT, 2.4);
        } else if (drawing->playhead->playing) {
            draw_rect(scene, (Rect){c.x - 8, c.y - 9, 6, 18}, 0, INK_TEXT, 0);
            draw_rect(scene, (Rect){c.x + 2, c.y - 9, 6, 18}, 0, INK_TEXT, 0);
        } else {
            draw_polygon(scene,
                         (Point[]){{c.x - 7, c.y - 10}, {c.x + 10, c.y}, {c.x - 7, c.y + 10}}, 3,
                         INK_TEXT);
        }
    }
}

static void draw_step_block(const Drawing *drawing, fftstep_gate gate, Rect block) {
    size_t number = fftstep_schedule_number(drawing->trace, gate);
    if (number == drawing->playhead->step)
        draw_rect(drawing->scene, rect_grown(block, 0, 3), 5, INK_A, 0);
    else if (number < drawing->playhead->step)
        draw_rect(drawing->scene, block, 5, INK_DONE, 0);
    else
        draw_rect(drawing->scene, rect_grown(block, 0, -3), 5, INK_PENDING, 0);
}

/* A block for each step while they are wide enough to see; otherwise one bar that fills. */
static void draw_phase_bar(const Drawing *drawing, size_t p, Rect bar) {
    Scene *scene = drawing->scene;
    const fftstep_trace *trace = drawing->trace;
    const fftstep_phase *phase = fftstep_trace_phase(trace, p);
    double each = bar.w / (double)phase->steps;
    if (each >= 9) {
        for (size_t i = 0; i < phase->steps; i++)
            draw_step_block(drawing, (fftstep_gate){p, i},
                            (Rect){bar.x + each * (double)i, bar.y, each - 3, bar.h});
    } else {
        double done = each * (double)fftstep_schedule_gates_done(trace, p, drawing->playhead->step);
        draw_rect(scene, rect_grown(bar, 0, -3), 3, INK_PENDING, 0);
        if (done > 0)
            draw_rect(scene, (Rect){bar.x, bar.y, done, bar.h}, 3, INK_DONE, 0);
        if (phase == drawing->phase)
            draw_rect(scene, (Rect){bar.x + done - 4, bar.y - 5, 8, bar.h + 10}, 3, INK_A, 0);
    }
    size_t first = fftstep_schedule_number(trace, (fftstep_gate){p, 0});
    size_t last = fftstep_schedule_column_end(trace, p + 1);
    scene_add_hit(scene, (Hit){rect_grown(bar, 0, 16), HIT_SLIDER, "seek", (long long)first,
                               (long long)last, 0, 0});
}

/* A phase of one step among millions still needs a width to be clicked on. */
static double phase_weight(const Drawing *drawing, const fftstep_phase *phase) {
    return phase->steps == 0 ? 0
                             : fmax((double)phase->steps, (double)drawing->recording->steps / 60);
}

static void draw_timeline(const Drawing *drawing, Rect line) {
    bool at_start = drawing->playhead->step == 0;
    draw_circle(drawing->scene, (Point){line.x + 8, line.y + BAR / 2}, at_start ? 9 : 6,
                at_start ? INK_A : INK_DONE, 0);
    scene_add_hit(drawing->scene,
                  (Hit){{line.x - 6, line.y - 16, 28, BAR + 32}, HIT_SLIDER, "seek", 0, 0, 0, 0});
    size_t phases = drawing->recording->last_column;
    double gap = fmin(16, line.w / (double)(phases + 1) / 6);
    double weights = 0;
    double room = line.w - 16;
    for (size_t p = 0; p < phases; p++) {
        double weight = phase_weight(drawing, fftstep_trace_phase(drawing->trace, p));
        weights += weight;
        room -= weight > 0 ? gap : 0;
    }
    double x = line.x + 16 + gap;
    for (size_t p = 0; p < phases; p++) {
        const fftstep_phase *phase = fftstep_trace_phase(drawing->trace, p);
        if (phase->steps == 0)
            continue;
        double width = room * phase_weight(drawing, phase) / weights;
        draw_phase_bar(drawing, p, (Rect){x, line.y, width, BAR});
        x += width + gap;
    }
}

static Label status_text(const Drawing *drawing, size_t step, bool counts) {
    size_t n = drawing->recording->n;
    Label text = label("%sstep %s of %s", drawing->on[SWITCH_PREDICT] ? "holding results · " : "",
                       format_count(step).text, format_count(drawing->recording->steps).text);
    fftstep_counts done = fftstep_trace_counts(drawing->trace, step);
    if (counts)
        label_append(&text, " · %s multipl%s, %s of them trivial (DFT: %s)",
                     format_count(done.multiplies).text, done.multiplies == 1 ? "y" : "ies",
                     format_count(done.trivial_multiplies).text,
                     format_count((unsigned long long)n * n).text);
    return text;
}

/* The room for the status at its longest, so that the timeline stays put under the pointer. */
static double status_width(const Drawing *drawing, TextStyle style, bool counts) {
    Label text = status_text(drawing, drawing->recording->steps, counts);
    for (char *c = text.text; *c; c++)
        if (*c >= '0' && *c <= '9')
            *c = '0';
    return scene_text_width(drawing->scene, style, text.text) + GAP;
}

void draw_footer(const Drawing *drawing, Rect area) {
    double y = rect_center(area).y;
    double right = area.x + area.w;
    draw_transport(drawing, (Point){area.x, y});
    double x = area.x + 3 * (KEY + 8);
    Label speed = label("%.10g×", steps_per_second(drawing->playhead->speed));
    x += draw_button(drawing, (Point){x, y},
                     (Button){BUTTON_PICKER, speed.text, "menu", MENU_SPEED}) +
         GAP;
    TextStyle style = {FONT_TEXT, UI_SIZE, INK_MUTED, ALIGN_RIGHT};
    bool counts = right - x - status_width(drawing, style, true) > 200;
    if (right - x > status_width(drawing, style, counts))
        draw_text(drawing->scene, (Point){right, y}, style,
                  status_text(drawing, drawing->playhead->step, counts).text);
    right -= status_width(drawing, style, counts);
    if (right - x > 60)
        draw_timeline(drawing, (Rect){x, y - BAR / 2, right - x, BAR});
}
