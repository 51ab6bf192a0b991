/* The verdict on someone's result, or what a mistake that was switched on does. */
#include "scene/panels.h"

#include "app/comparison.h"

#include <math.h>
#include <string.h>

static void flow_paragraphs(Flow *flow, Ink ink, const Text *text) {
    for (const char *line = text_string(text); *line; line += strcspn(line, "\n") + 1)
        flow_paragraph(flow, ink, label("%.*s", (int)strcspn(line, "\n"), line).text);
}

static void flow_butterfly(Flow *flow, const Report *report) {
    TextStyle style = {FONT_MONO, 1, INK_TEXT, ALIGN_LEFT};
    double widths[3] = {0, scene_text_width(flow->scene, style, "yours"), 0};
    for (size_t i = 0; i < report->row_count; i++) {
        const Label *cells[] = {&report->rows[i].name, &report->rows[i].theirs,
                                &report->rows[i].right};
        for (size_t cell = 0; cell < 3; cell++)
            widths[cell] =
                fmax(widths[cell], scene_text_width(flow->scene, style, cells[cell]->text));
    }
    style.size = fmin(
        flow->size, floor(2 * flow->width / (widths[0] + widths[1] + fmax(widths[2], 3) + 2)) / 2);
    flow_paragraph(flow, INK_TEXT, label(BOLD("%s"), report->place.text).text);
    for (size_t i = 0; i <= report->row_count; i++) {
        const char *cells[] = {i ? report->rows[i - 1].name.text : "",
                               i ? report->rows[i - 1].theirs.text
                               : flow->canvas->app->comparison->shown ? "wrong"
                                                                      : "yours",
                               i ? report->rows[i - 1].right.text : "right"};
        bool differs = i > 0 && report->rows[i - 1].differs;
        Point at = {flow->x, flow->y + 0.6 * style.size};
        for (size_t cell = 0; cell < 3; cell++) {
            style.font = differs ? FONT_MONO_BOLD : FONT_MONO;
            style.ink = i == 0                  ? INK_MUTED
                        : !differs || cell == 0 ? INK_TEXT
                        : cell == 1             ? INK_ERROR
                                                : INK_RESULT;
            draw_text(flow->scene, at, style, cells[cell]);
            at.x += style.size * (widths[cell] + 1);
        }
        flow->y += 1.45 * style.size;
    }
    flow->y += 0.5 * flow->size;
}

static bool changes_anything(const Replay *replay) {
    const uint8_t *differs = replay->differs[replay->stages + 1];
    return differs && memchr(differs, 1, replay->n);
}

void fill_check(Flow *flow) {
    const Comparison *comparison = flow->canvas->app->comparison;
    if (!comparison)
        return;
    const Report *report = &comparison->report;
    bool wrong = comparison->diagnosis.verdict >= VERDICT_MISTAKE;
    flow_text(flow,
              (TextStyle){FONT_BOLD, 1.1 * flow->size, wrong ? INK_ERROR : INK_RESULT, ALIGN_LEFT},
              comparison->shown ? comparison->shown->title : report->verdict.text);
    flow->y += 0.4 * flow->size;
    flow_paragraphs(flow, INK_MUTED, &report->opening);
    if (comparison->shown && !changes_anything(&comparison->diagnosis.replay))
        flow_paragraph(
            flow, INK_TEXT,
            BOLD("This input hides it.") " Try complex noise: press E and type noise + j*noise.");
    if (report->row_count > 0)
        flow_butterfly(flow, report);
    flow_paragraphs(flow, INK_TEXT, &report->closing);
    if (comparison->mirrored)
        flow_paragraph(
            flow, INK_MUTED,
            "As your sign is the other one, the diagram shows the conjugate of every value.");
    flow_paragraphs(flow, INK_MUTED, &report->advice);
    Button buttons[] = {{BUTTON_PLAIN, "See it spread", "end", -1},
                        {BUTTON_PLAIN, "Close", "mistake", 0},
                        {BUTTON_PLAIN, "Use as the input", "use-result", 0}};
    flow_buttons(flow, buttons + (wrong ? 0 : 1),
                 (comparison->pasted.length > 0 ? 3U : 2U) - (wrong ? 0 : 1));
}
