/* What floats over the window: the dialog, a remark, a node's digits, and progress. */
#include "scene/chrome/chrome.h"

#include "app/dialog.h"
#include "base/numbers.h"
#include "scene/flow.h"

#include <math.h>
#include <string.h>

static Label shown_part(const char *text, size_t length) {
    return label_excerpt(text, length, 390);
}

void flow_field(Flow *flow, const Field *field) {
    Scene *scene = flow->scene;
    Rect box = {flow->x, flow->y, flow->width, 2.4 * flow->size};
    TextStyle style = {FONT_MONO, 1.15 * flow->size, INK_TEXT, ALIGN_LEFT};
    draw_rect(scene, box, 7, INK_PAPER, 0);
    draw_rect(scene, box, 7, INK_A, 2);
    scene_add_hit(scene, (Hit){.box = box, .command = "keyboard"});
    /* As much before the cursor as fits, then as much after it. */
    size_t room = (size_t)clamp((box.w - 30) / scene_text_width(scene, style, "0") - 1, 1, 90);
    const char *text = text_string(&field->text);
    size_t start = field->cursor;
    size_t before = 0;
    for (; start > 0 && before < room; before++)
        while (--start > 0 && ((unsigned char)text[start] & 0xC0) == 0x80)
            continue;
    Point at = {box.x + 12, rect_center(box).y};
    Label shown = label_excerpt(text + start, SIZE_MAX, room);
    if (field->selected)
        draw_rect(scene, rect_grown(text_box(scene, at, style, shown.text), 2, 4), 3, INK_HOVER, 0);
    draw_text(scene, at, style, shown.text);
    double x =
        at.x + scene_text_width(scene, style, shown_part(text + start, field->cursor - start).text);
    draw_rect(scene, (Rect){x, at.y - 0.65 * style.size, 2, 1.3 * style.size}, 0, INK_A, 0);
    flow->y += box.h + 0.6 * flow->size;
}

static void fill_dialog(Flow *flow) {
    const Dialog *dialog = &flow->drawing->dialogs->dialog;
    flow_heading(flow, dialog->title.text);
    flow_paragraph(flow, INK_MUTED, dialog->hint.text);
    if (dialog->submit)
        flow_field(flow, &dialog->field);
    flow_paragraph(flow, INK_ERROR, dialog->error.message);
    Button buttons[8];
    size_t count = 0;
    for (unsigned offer = 1; offer != 0; offer *= 2)
        if ((dialog->error.offers & offer) && offer_label(offer))
            buttons[count++] = (Button){BUTTON_STRONG, offer_label(offer), "offer", offer};
    if (dialog->submit) {
        buttons[count] = (Button){count > 0 ? BUTTON_PLAIN : BUTTON_STRONG, "OK", "submit", 0};
        count++;
    }
    buttons[count++] = (Button){
        BUTTON_PLAIN, dialog->submit || dialog->error.offers ? "Cancel" : "Close", "close", 0};
    flow_buttons(flow, buttons, count);
}

/* A card around what `fill` draws, `anchor` of the way down and across `within`. */
static void draw_floating(const Drawing *drawing, Rect within, double width, Point anchor,
                          void (*fill)(Flow *)) {
    double size = UI_SIZE;
    width = fmin(width, within.w - 60);
    double height = flow_measure(drawing, width, size, fill);
    while (height > within.h - 30 && size > 12)
        height = flow_measure(drawing, width, --size, fill);
    Rect text = {within.x + anchor.x * (within.w - width),
                 within.y + 14 + anchor.y * fmax(0, within.h - height - 28), width, height};
    draw_card(drawing->scene, rect_grown(text, 22, 12));
    fill(&(Flow){drawing, drawing->scene, text.x, text.w, text.y, text.y, size});
}

void draw_dialog(const Drawing *drawing) {
    scene_add_hit(drawing->scene, (Hit){.box = scene_bounds(drawing->scene)});
    draw_floating(drawing, scene_bounds(drawing->scene), 780, (Point){0.5, 0.3}, fill_dialog);
}

static void fill_remark(Flow *flow) {
    flow_text(flow, (TextStyle){FONT_TEXT, flow->size, INK_TEXT, ALIGN_LEFT},
              flow->drawing->dialogs->remark.text);
}

void draw_remark(const Drawing *drawing, Rect over) {
    TextStyle style = {FONT_TEXT, UI_SIZE, INK_TEXT, ALIGN_LEFT};
    size_t hits = drawing->scene->hit_count;
    draw_floating(drawing, over,
                  scene_text_width(drawing->scene, style, drawing->dialogs->remark.text) + UI_SIZE,
                  (Point){0.5, 1}, fill_remark);
    drawing->scene->hit_count = hits; /* clicks go through it */
}

void draw_node_tip(const Drawing *drawing, Node node) {
    Scene *scene = drawing->scene;
    fftstep_precision precision = drawing->recording->setup.engine.precision;
    fftstep_complex value;
    if (hides_values(drawing) || !node_value(drawing, node.column, node.row, &value))
        return;
    long double residue = drawing->recording->residues[node.column];
    long double degrees = 0;
    bool has_phase = phase_in_degrees(value, residue, &degrees);
    fftstep_complex clean = without_residue(value, residue);
    Label lines[4] = {node_title(drawing, node),
                      format_exact_complex(clean, precision),
                      has_phase ? label("%s ∠ %s°",
                                        format_exact(fftstep_magnitude(clean), precision).text,
                                        format_exact(degrees, precision).text)
                                : label("0, with no phase"),
                      {""}};
    if (precision == FFTSTEP_Q15) {
        long double counts = ldexpl(1, (int)trace_fraction_bits(drawing->trace)) /
                             fftstep_trace_options(drawing->trace)->full_scale;
        lines[3] = label("%.0Lf, %.0Lf counts", value.re * counts + 0, value.im * counts + 0);
    } else if (clean.re != value.re || clean.im != value.im) {
        lines[3] = label("rounding residue is left out");
    }
    TextStyle style = {FONT_MONO, 18, INK_TEXT, ALIGN_LEFT};
    Rect box = {0, 0, 0, 16 + 27.0 * (lines[3].text[0] ? 4 : 3)};
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        box.w = fmax(box.w, scene_text_width(scene, style, lines[i].text) + 28);
    box.x = clamp(drawing->pointer.x + 16, 4, scene->width - box.w - 4);
    box.y =
        drawing->pointer.y + (drawing->pointer.y + box.h + 30 < scene->height ? 24 : -box.h - 16);
    size_t hits = scene->hit_count;
    draw_card(scene, box);
    scene->hit_count = hits;
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        draw_text(scene, (Point){box.x + 14, box.y + 22 + 27.0 * (double)i},
                  i == 0 || i == 3 ? (TextStyle){FONT_TEXT, 17, INK_MUTED, ALIGN_LEFT} : style,
                  lines[i].text);
}

void draw_progress(Scene *scene, double done, const char *words) {
    Rect box = {scene->width / 2 - 220, 0.4 * scene->height - 50, 440, 100};
    Rect bar = {box.x + 24, box.y + 62, box.w - 48, 12};
    draw_card(scene, box);
    draw_text(scene, (Point){bar.x, box.y + 32},
              (TextStyle){FONT_TEXT, UI_SIZE, INK_TEXT, ALIGN_LEFT}, words);
    draw_rect(scene, bar, 6, INK_PENDING, 0);
    bar.w *= clamp(done, 0.03, 1);
    draw_rect(scene, bar, 6, INK_A, 0);
}
