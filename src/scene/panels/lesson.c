/* A lesson's page, beside the live diagram. */
#include "scene/panels/panels.h"

#include "app/commands/commands.h"
#include "app/study.h"

#include <math.h>
#include <string.h>

#define LESSON_SIZE 26.0
#define BAR_HEIGHT 52.0

static void flow_code(Flow *flow, const char *code) {
    TextStyle style = {FONT_MONO, 0.85 * flow->size, INK_TEXT, ALIGN_LEFT};
    double top = flow->y;
    flow->x += 14;
    flow->width -= 14;
    flow_text(flow, style, code);
    flow->x -= 14;
    flow->width += 14;
    draw_rect(flow->scene, (Rect){flow->x, top + 3, 3, flow->y - top - 6}, 0, INK_PENDING, 0);
    flow->y += 0.55 * flow->size;
}

static void flow_item(Flow *flow, unsigned number, const char *text) {
    double indent = 1.3 * flow->size;
    draw_text(
        flow->scene, (Point){flow->x, flow->y + LINE_SPACING * flow->size / 2},
        (TextStyle){FONT_TEXT, number > 9 ? 0.7 * flow->size : flow->size, INK_MUTED, ALIGN_LEFT},
        number > 0 ? label("%u.", number).text : "•");
    flow->x += indent;
    flow->width -= indent;
    flow_paragraph(flow, INK_TEXT, text);
    flow->x -= indent;
    flow->width += indent;
    flow->y -= 0.2 * flow->size;
}

static void flow_open_question(Flow *flow, const Study *study, QuestionKind kind) {
    bool typed = kind == QUESTION_VALUE || kind == QUESTION_ROW;
    if (kind == QUESTION_ROW)
        flow_paragraph(flow, INK_MUTED, "Or type the row's number:");
    if (typed)
        flow_field(flow, &study->field);
    flow_paragraph(flow, INK_ERROR, study->feedback.text);
    if (study->hinted && study->hint.length > 0) {
        Text hint = {0};
        text_printf(&hint, BOLD("Hint:") " %s", study->hint.bytes);
        flow_paragraph(flow, INK_TEXT, text_string(&hint));
        text_free(&hint);
    }
    Button buttons[3];
    size_t count = 0;
    if (typed)
        buttons[count++] = (Button){BUTTON_STRONG, "Check", "lesson-button", LESSON_CHECK};
    if (!study->hinted && study->hint.length > 0)
        buttons[count++] = (Button){BUTTON_PLAIN, "Hint", "lesson-button", LESSON_HINT};
    buttons[count++] = (Button){BUTTON_PLAIN, "Show me", "lesson-button", LESSON_SHOW};
    flow_buttons(flow, buttons, count);
}

static void flow_question(Flow *flow, const Study *study, QuestionKind kind) {
    flow->y += 0.2 * flow->size;
    flow_paragraph(flow, INK_A, text_string(&study->ask));
    if (study->state == ANSWER_OPEN) {
        flow_open_question(flow, study, kind);
        return;
    }
    if (study->state == ANSWER_RIGHT)
        flow_paragraph(
            flow, INK_RESULT,
            kind == QUESTION_CHANGE
                ? BOLD("That does it.")
                : label(BOLD("Right%s%s."),
                        study->field.text.length > 0 && kind == QUESTION_VALUE ? ": " : "",
                        label_excerpt(kind == QUESTION_VALUE ? text_string(&study->field.text) : "",
                                      SIZE_MAX, 40)
                            .text)
                      .text);
    flow_paragraph(flow, INK_ERROR, study->feedback.text);
    flow_paragraph(flow, INK_TEXT, text_string(&study->worked));
    flow_paragraph(flow, INK_TEXT, text_string(&study->then));
}

static void fill_lesson(Flow *flow) {
    const Study *study = flow->drawing->course->study;
    const Page *page = study_page(study);
    flow_text(flow, (TextStyle){FONT_TEXT, 0.8 * flow->size, INK_MUTED, ALIGN_LEFT},
              study->lesson->title.text);
    flow_heading(flow, page->title.text);
    flow->y += 0.2 * flow->size;
    for (size_t i = 0; i < study->paragraph_count; i++) {
        const char *text = text_string(&study->paragraphs[i]);
        if (page->paragraphs[i].kind == PARAGRAPH_CODE)
            flow_code(flow, text);
        else if (page->paragraphs[i].kind == PARAGRAPH_ITEM)
            flow_item(flow, page->paragraphs[i].number, text);
        else
            flow_paragraph(flow, INK_TEXT, text);
    }
    if (page->question.kind != QUESTION_NONE)
        flow_question(flow, study, page->question.kind);
    if (study->edited)
        flow_buttons(flow,
                     &(Button){BUTTON_PLAIN, "Reset this page", "lesson-button", LESSON_RESET}, 1);
}

static void draw_bar(const Drawing *drawing, Rect bar) {
    const Study *study = drawing->course->study;
    size_t pages = study->lesson->page_count;
    bool open = study->state == ANSWER_OPEN && study_page(study)->question.kind != QUESTION_NONE;
    Point at = {bar.x, rect_center(bar).y + 4};
    Button next = {open ? BUTTON_PLAIN : BUTTON_STRONG,
                   open                      ? "Skip"
                   : study->page + 1 < pages ? "Next"
                   : study->exercise         ? "Another"
                                             : "Finish",
                   "lesson-button", LESSON_NEXT};
    at.x +=
        draw_button(drawing, at, (Button){BUTTON_PLAIN, "Leave", "lesson-button", LESSON_LEAVE}) +
        8;
    if (study->page > 0)
        at.x +=
            draw_button(drawing, at, (Button){BUTTON_PLAIN, "Back", "lesson-button", LESSON_BACK});
    double right = bar.x + bar.w - button_width(drawing->scene, next);
    if (right > at.x)
        draw_button(drawing, (Point){right, at.y}, next);
    PracticeScore score =
        logbook_score(&drawing->course->logbook, study->exercise ? study->exercise->name : "");
    Label status = pages > 1 ? label("%zu of %zu", study->page + 1, pages)
                   : score.answered > 0
                       ? label("%lu of %lu at first try", score.at_first_try, score.answered)
                       : (Label){""};
    TextStyle style = {FONT_TEXT, UI_SIZE, INK_MUTED, ALIGN_RIGHT};
    if (scene_text_width(drawing->scene, style, status.text) + 24 < right - at.x)
        draw_text(drawing->scene, (Point){right - 16, at.y}, style, status.text);
}

double draw_lesson(const Drawing *drawing, Rect box) {
    box.h = fmax(1, box.h - BAR_HEIGHT);
    draw_bar(drawing, (Rect){box.x, box.y + box.h, box.w, BAR_HEIGHT});
    return draw_panel(drawing, box, LESSON_SIZE, drawing->view->lesson_scroll, fill_lesson);
}
