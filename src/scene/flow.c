#include "scene/flow.h"

#include "base/numbers.h"

#include <math.h>
#include <string.h>

#define PANEL_PADDING 22.0
#define LEAST_TEXT 15.0

/* Words gather into pieces of one font; a piece is drawn when the font or the line changes. */
typedef struct {
    Flow *flow;
    TextStyle plain;
    bool bold, italic, code;
    Label piece;
    double piece_x, x;
} Writer;

static TextStyle current_style(const Writer *w) {
    TextStyle style = w->plain;
    style.align = ALIGN_LEFT;
    if (w->code)
        return (TextStyle){FONT_MONO, 0.93 * style.size, style.ink, ALIGN_LEFT};
    style.font = w->bold ? FONT_BOLD : w->italic ? FONT_ITALIC : style.font;
    return style;
}

static void end_piece(Writer *w) {
    size_t length = strlen(w->piece.text);
    while (length > 0 && w->piece.text[length - 1] == ' ')
        w->piece.text[--length] = '\0';
    draw_text(w->flow->scene,
              (Point){w->flow->x + w->piece_x, w->flow->y + LINE_SPACING * w->plain.size / 2},
              current_style(w), w->piece.text);
    w->piece.text[0] = '\0';
    w->piece_x = w->x;
}

static void end_line(Writer *w) {
    w->x = 0;
    end_piece(w);
    w->flow->y += LINE_SPACING * w->plain.size;
}

static bool *emphasis(Writer *w, char mark) {
    return mark == MARK_BOLD     ? &w->bold
           : mark == MARK_ITALIC ? &w->italic
           : mark == MARK_CODE   ? &w->code
                                 : NULL;
}

/* Adds one character, or a whole run of sub- and superscripts. Returns what follows it. */
static const char *add_unit(Writer *w, const char *text, bool may_break) {
    const char *end = text;
    while (*end == MARK_SUB || *end == MARK_SUP)
        end += 1 + strcspn(end + 1, "\003") + (strchr(end, MARK_END) ? 1 : 0);
    if (end == text)
        utf8_next(&end);
    Label unit = label("%.*s", (int)min_size((size_t)(end - text), 200), text);
    double width = scene_text_width(w->flow->scene, current_style(w), unit.text);
    if (may_break && w->x > 0 && w->x + width > w->flow->width)
        end_line(w);
    if (strlen(w->piece.text) + strlen(unit.text) + 1 >= sizeof w->piece.text)
        end_piece(w);
    label_append(&w->piece, "%s", unit.text);
    w->x += width;
    return end;
}

/* A word's width, whatever fonts it passes through. */
static double word_width(Writer w, const char *text) {
    double width = 0;
    while (*text && *text != ' ' && *text != '\n') {
        size_t length = strcspn(text, " \n\004\005\006");
        Label part = label("%.*s", (int)min_size(length, 300), text);
        width += scene_text_width(w.flow->scene, current_style(&w), part.text);
        text += length;
        for (bool *flag = NULL; (flag = emphasis(&w, *text)); text++)
            *flag = !*flag;
    }
    return width;
}

void flow_text(Flow *flow, TextStyle style, const char *marked) {
    Writer w = {.flow = flow, .plain = style};
    scene_speak(flow->scene, marked);
    for (const char *at = marked; *at;) {
        bool *flag = emphasis(&w, *at);
        if (flag) {
            end_piece(&w);
            *flag = !*flag;
            at++;
        } else if (*at == '\n' || (*at == ' ' && w.x > 0 &&
                                   w.x + word_width(w, at + 1) + 0.6 * style.size > flow->width)) {
            end_line(&w);
            at++;
        } else {
            at = add_unit(&w, at, *at != ' ');
        }
    }
    if (w.x > 0)
        end_line(&w);
}

void flow_heading(Flow *flow, const char *marked) {
    flow_text(flow, (TextStyle){FONT_BOLD, 1.22 * flow->size, INK_TEXT, ALIGN_LEFT}, marked);
    flow->y += 0.15 * flow->size;
}

void flow_paragraph(Flow *flow, Ink ink, const char *marked) {
    if (!*marked)
        return;
    flow_text(flow, (TextStyle){FONT_TEXT, flow->size, ink, ALIGN_LEFT}, marked);
    flow->y += 0.55 * flow->size;
}

void flow_buttons(Flow *flow, const Button *buttons, size_t count) {
    if (flow->drawing->figure)
        return;
    double x = 0;
    for (size_t i = 0; i < count; i++) {
        Button button = buttons[i];
        Label text =
            text_shortened(flow->scene, (TextStyle){FONT_TEXT, UI_SIZE, INK_TEXT, ALIGN_LEFT},
                           button.text, flow->width - 28);
        button.text = text.text;
        button.kind = button.kind == BUTTON_PLAIN ? BUTTON_ON_PANEL : button.kind;
        if (x > 0 && x + button_width(flow->scene, button) > flow->width) {
            x = 0;
            flow->y += BUTTON_HEIGHT + 8;
        }
        x += draw_button(flow->drawing, (Point){flow->x + x, flow->y + BUTTON_HEIGHT / 2}, button) +
             8;
    }
    flow->y += count > 0 ? BUTTON_HEIGHT + 8 : 0;
}

Rect flow_take(Flow *flow, double least, double most) {
    double height = fmin(most, flow->bottom - flow->y);
    Rect box = {flow->x, flow->y, flow->width, height >= least ? height : 0};
    flow->y += box.h;
    return box;
}

double flow_measure(const Drawing *drawing, double width, double size, void (*fill)(Flow *flow)) {
    SceneMark mark = scene_mark(drawing->scene);
    Flow flow = {drawing, drawing->scene, 0, width, 0, 0, size};
    fill(&flow);
    scene_rewind(drawing->scene, mark);
    return flow.y;
}

void flow_speak_only(const Drawing *drawing, void (*fill)(Flow *flow)) {
    SceneMark mark = scene_mark(drawing->scene);
    fill(&(Flow){drawing, drawing->scene, 0, 1000, 0, 0, UI_SIZE});
    mark.spoken = drawing->scene->spoken.length;
    scene_rewind(drawing->scene, mark);
}

Rect draw_caption(const Drawing *drawing, Rect area, const char *marked) {
    if (drawing->course->study)
        return area;
    Scene *scene = drawing->scene;
    SceneMark mark = scene_mark(scene);
    double height = fmin(area.w < 700 ? 1.6 * CAPTION_HEIGHT : CAPTION_HEIGHT, area.h / 3);
    for (int size = 26; size >= 6; size--) {
        Flow flow = {drawing, scene, area.x, area.w, area.y, area.y + height, size};
        flow_text(&flow, (TextStyle){FONT_TEXT, size, INK_TEXT, ALIGN_LEFT}, marked);
        if (flow.y <= flow.bottom)
            break;
        scene_rewind(scene, mark);
    }
    return (Rect){area.x, area.y + height, area.w, area.h - height};
}

double draw_panel(const Drawing *drawing, Rect box, double size, double scroll,
                  void (*fill)(Flow *flow)) {
    Scene *scene = drawing->scene;
    Rect inner = rect_grown(box, -PANEL_PADDING, -0.7 * PANEL_PADDING);
    /* An upright screen is held in the hand, and there scrolling beats small text. */
    double least_pixels = scene->width < scene->height && !drawing->figure ? 14.5 : 11;
    double least = fmin(size, fmax(LEAST_TEXT, least_pixels / scene->scale));
    double height = flow_measure(drawing, inner.w, size, fill);
    while (height > inner.h + size / 2 && size - 1 >= least)
        height = flow_measure(drawing, inner.w, --size, fill);
    double range = height > inner.h + size / 2 ? height - inner.h : 0;
    scroll = clamp(scroll, 0, range);

    draw_rect(scene, box, PANEL_RADIUS, INK_PANEL, 0);
    scene_add_hit(scene, (Hit){.box = box});
    if (range > 0)
        draw_rect(scene,
                  (Rect){box.x + box.w - 9, inner.y + inner.h * scroll / height, 5,
                         inner.h * inner.h / height},
                  2.5, INK_MUTED, 0);
    Rect outer = scene->clip;
    scene->clip = rect_shared(outer, rect_grown(box, -4, -2));
    fill(&(Flow){drawing, scene, inner.x, inner.w, inner.y - scroll, inner.y + inner.h - scroll,
                 size});
    scene->clip = outer;
    return range;
}
