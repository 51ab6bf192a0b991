#include "scene/panels/inspector.h"

#include "base/numbers.h"
#include "scene/panels/panels.h"

#include <math.h>

static TextStyle equation_style(Role role, double size) {
    static const Ink inks[] = {INK_TEXT, INK_A, INK_B, INK_B, INK_RESULT};
    return (TextStyle){role == ROLE_RESULT ? FONT_MONO_BOLD : FONT_MONO, size, inks[role],
                       ALIGN_LEFT};
}

void flow_equations(Flow *flow, const Equation *equations, size_t count) {
    TextStyle unit = equation_style(ROLE_RESULT, 1);
    double names = 0;
    double values = 0;
    for (size_t i = 0; i < count; i++) {
        names = fmax(names, scene_text_width(flow->scene, unit, equations[i].name.text));
        values = fmax(values, scene_text_width(flow->scene, unit, equations[i].value.text));
    }
    double equals = scene_text_width(flow->scene, unit, " = ");
    double size =
        clamp(floor(flow->width / (names + equals + values)), 0.85 * flow->size, 1.16 * flow->size);
    double spare = flow->width - size * (names + equals + values);
    for (size_t i = 0; i < count; i++) {
        const Equation *equation = &equations[i];
        TextStyle style = equation_style(equation->role, size);
        if (i > 0 && equation->role == ROLE_RESULT && equations[i - 1].role != ROLE_RESULT)
            flow->y += 0.4 * size;
        Label line = label("%s = %s", equation->name.text, equation->value.text);
        if (spare < 0) {
            flow_text(flow, style, line.text);
            continue;
        }
        double x = flow->x + fmin(spare / 2, size) + size * names -
                   scene_text_width(flow->scene, style, equation->name.text);
        draw_text(flow->scene, (Point){x, flow->y + 0.75 * size}, style, line.text);
        scene_speak(flow->scene, line.text);
        flow->y += 1.5 * size;
    }
    flow->y += count > 0 ? 0.5 * flow->size : 0;
}

void fill_inspector(Flow *flow) {
    const Drawing *drawing = flow->drawing;
    Explanation explanation;
    explain_step(drawing->recording, drawing->playhead->step, &explanation);
    for (size_t i = 0; drawing->playhead->held && i < explanation.equation_count; i++)
        if (explanation.equations[i].role != ROLE_A && explanation.equations[i].role != ROLE_B)
            explanation.equations[i].value = label("?");
    if (drawing->playhead->held)
        explanation.warning = (Label){""};
    flow_heading(flow, explanation.title.text);
    flow_paragraph(flow, INK_MUTED, explanation.sentence.text);
    flow_equations(flow, explanation.equations, explanation.equation_count);
    flow_paragraph(flow, INK_ERROR, explanation.warning.text);
    flow_call_stack(flow);
    flow_paragraph(flow, INK_MUTED, explanation.note.text);
    if (drawing->playhead->step == 0 && course_is_new(drawing->course))
        flow_buttons(flow, &(Button){BUTTON_STRONG, "New to the FFT? Start here", "lesson", 0}, 1);
    Rect box = flow_take(flow, 130, flow->width);
    if (box.h > 0 && (!drawing->playhead->held || explanation.picture == PICTURE_CIRCLE ||
                      explanation.picture == PICTURE_PLANE))
        draw_picture(drawing, explanation.picture, box, flow->size);
}
