/* A lesson's page, beside the live diagram. */
#include "scene/panels/panels.h"

#include "app/commands/commands.h"
#include "app/study.h"
#include "base/numbers.h"
#include "draw/maths.h"
#include "lesson/goals.h"

#include <math.h>
#include <string.h>

#define LESSON_SIZE 28.0
#define LARGE_SIZE 42.0
#define BAR_HEIGHT 52.0

/* A line of code keeps its length, so the text shrinks to the longest. */
static double code_size(const Flow *flow, const char *code) {
    double widest = 1;
    for (const char *at = code; *at; at += strcspn(at, "\n") + (strchr(at, '\n') ? 1 : 0))
        widest = fmax(widest,
                      scene_text_width(flow->scene, (TextStyle){FONT_MONO, 1, INK_TEXT, ALIGN_LEFT},
                                       label("%.*s", (int)strcspn(at, "\n"), at).text));
    return clamp(floor(flow->width / (widest + 1)), 0.5 * flow->size, 0.85 * flow->size);
}

static void flow_code(Flow *flow, const char *code) {
    double top = flow->y;
    flow->x += 14;
    flow->width -= 14;
    TextStyle style = {FONT_MONO, code_size(flow, code), INK_TEXT, ALIGN_LEFT};
    flow_text(flow, style, code);
    flow->x -= 14;
    flow->width += 14;
    draw_rect(flow->scene, (Rect){flow->x, top + 3, 3, flow->y - top - 6}, 0, INK_PENDING, 0);
    flow->y += 0.55 * flow->size;
}

static void flow_maths(Flow *flow, const char *source) {
    Maths maths;
    Error error;
    Text words = {0};
    maths_parse(source, &maths, &error);
    maths_add_inline(&maths, &words);
    scene_speak(flow->scene, text_string(&words));
    text_free(&words);
    flow->y += 0.1 * flow->size;
    flow->y +=
        draw_maths(flow->scene, &maths, (Point){flow->x, flow->y}, flow->width, 1.1 * flow->size);
    flow->y += 0.2 * flow->size;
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

/* The control that a goal's own solution uses. Its text is NULL if there is none. */
static Button tool_for(const Question *question) {
    static const struct {
        const char *keys;
        Button button;
    } tools[] = {
        {"signal values", {BUTTON_STRONG, "Edit the signal…", "type-signal", 0}},
        {"n", {BUTTON_STRONG, "Choose N…", "type-size", 0}},
        {"rate", {BUTTON_STRONG, "Choose the rate…", "rate", 0}},
        {"radices", {BUTTON_STRONG, "Choose the radices…", "radices", 0}},
        {"convolve", {BUTTON_STRONG, "Edit signal b…", "convolve", 0}},
        {"window", {BUTTON_STRONG, "Choose a window", "menu", MENU_ALGORITHM}},
        {"algorithm order", {BUTTON_STRONG, "Choose the algorithm", "menu", MENU_ALGORITHM}},
        {"direction sign", {BUTTON_STRONG, "Choose the direction", "menu", MENU_DIRECTION}},
        {"precision q rounding", {BUTTON_STRONG, "Choose the arithmetic", "menu", MENU_PRECISION}}};
    Label key = solution_key(question);
    key.text[strcspn(key.text, "0123456789")] = '\0';
    for (size_t i = 0; i < COUNT_OF(tools); i++)
        if (has_word(tools[i].keys, key.text))
            return tools[i].button;
    return (Button){.text = NULL};
}

static void flow_open_question(Flow *flow, const Study *study, QuestionKind kind) {
    bool typed = kind != QUESTION_CHANGE;
    if (flow->drawing->figure)
        return;
    if (kind == QUESTION_ROW)
        flow_paragraph(flow, INK_MUTED, "Or type its number:");
    if (kind == QUESTION_SLIP)
        flow_paragraph(flow, INK_MUTED, "Or name it, as in " CODE("stage 2 row 0") ":");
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
    else if (tool_for(&study_page(study)->question).text)
        buttons[count++] = tool_for(&study_page(study)->question);
    if (!study->hinted && study->hint.length > 0)
        buttons[count++] = (Button){BUTTON_PLAIN, "Hint", "lesson-button", LESSON_HINT};
    buttons[count++] = (Button){BUTTON_PLAIN, "Show me", "lesson-button", LESSON_SHOW};
    flow_buttons(flow, buttons, count);
}

/* How a transform that was worked by hand came out. */
static void flow_outcome(Flow *flow, const Study *study) {
    const Recording *recording = flow->drawing->recording;
    size_t output = fftstep_trace_phase_count(recording->trace);
    size_t right = 0;
    for (size_t i = 0; i < study->working.count; i++)
        right += study->working.typed[i].wrong ? 0 : 1;
    flow_paragraph(flow, INK_TEXT,
                   label(BOLD("%zu of %zu") " values followed rightly from those before them.",
                         right, study->lesson->page_count)
                       .text);
    if (right == study->working.count)
        return;
    Label bins = label("A slip spoils all that comes from it. The true bins are");
    for (size_t k = 0; k < recording->n; k++)
        label_append(
            &bins, " X[%zu]\u00A0=\u00A0%s%s", k,
            format_complex(fftstep_trace_value(recording->trace, output, k), &recording->style)
                .text,
            k + 1 < recording->n ? "," : ".");
    flow_paragraph(flow, INK_TEXT, bins.text);
}

static void flow_question(Flow *flow, const Study *study, QuestionKind kind) {
    if (study_is_outdated(study) &&
        (study->state == ANSWER_OPEN ? kind != QUESTION_CHANGE
                                     : study->answered_at != study->revision))
        return;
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
    if (study_page(study)->question.carries && study->page + 1 == study->lesson->page_count)
        flow_outcome(flow, study);
}

static void flow_filled(Flow *flow, const Paragraph *paragraph, const char *text) {
    if (paragraph->kind == PARAGRAPH_CODE)
        flow_code(flow, text);
    else if (paragraph->kind == PARAGRAPH_MATHS)
        flow_maths(flow, text);
    else if (paragraph->kind == PARAGRAPH_ITEM)
        flow_item(flow, paragraph->number, text);
    else
        flow_paragraph(flow, INK_TEXT, text);
}

static void fill_lesson(Flow *flow) {
    const Study *study = flow->drawing->course->study;
    const Page *page = study_page(study);
    flow_text(flow, (TextStyle){FONT_TEXT, 0.8 * flow->size, INK_MUTED, ALIGN_LEFT},
              study->lesson->title.text);
    flow_heading(flow, page->title.text);
    flow->y += 0.2 * flow->size;
    if (study->returned && study->page == 0)
        flow_paragraph(flow, INK_MUTED, "You missed this one before. Here it is again.");
    bool put_away = false;
    for (size_t i = 0; i < study->paragraph_count; i++) {
        if (page->paragraphs[i].about_signal && study_is_outdated(study))
            put_away = true;
        else
            flow_filled(flow, &page->paragraphs[i], text_string(&study->paragraphs[i]));
    }
    if (page->view.panes[PANE_LISTEN]) {
        bool sounding = flow->drawing->dialogs->sounding.kind == SOUND_SIGNAL;
        flow_buttons(
            flow, &(Button){BUTTON_STRONG, sounding ? "Stop the sound" : "Listen", "listen", 0}, 1);
    }
    if (page->question.kind != QUESTION_NONE)
        flow_question(flow, study, page->question.kind);
    if (put_away && !flow->drawing->figure)
        flow_text(flow, (TextStyle){FONT_TEXT, 0.75 * flow->size, INK_MUTED, ALIGN_LEFT},
                  "Some text was about the signal as it was before, and has been put away.");
    if (study->edited)
        flow_buttons(flow,
                     &(Button){BUTTON_PLAIN, "Reset this page", "lesson-button", LESSON_RESET}, 1);
}

static void draw_bar(const Drawing *drawing, Rect bar) {
    const Study *study = drawing->course->study;
    size_t pages = study->lesson->page_count;
    bool open = is_asking(drawing);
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
    double size =
        study_page(drawing->course->study)->view.panes[PANE_LARGE] ? LARGE_SIZE : LESSON_SIZE;
    if (drawing->figure)
        return draw_panel(drawing, box, size, 0, fill_lesson);
    box.h = fmax(1, box.h - BAR_HEIGHT);
    draw_bar(drawing, (Rect){box.x, box.y + box.h, box.w, BAR_HEIGHT});
    return draw_panel(drawing, box, size, drawing->view->lesson_scroll, fill_lesson);
}
