/* A sheet is two pages: short questions with a slip to find, and a whole diagram to fill in. */
#include "export/worksheet.h"

#include "app/checking.h"
#include "app/lifetime.h"
#include "base/numbers.h"
#include "base/safe_file.h"
#include "lesson/practice.h"
#include "render/formats.h"
#include "scene/figure.h"
#include "scene/flow.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MARGIN_POINTS 36.0
#define TEXT_POINTS 10.5
#define LINE "  ______________"

/* All that differs from one student to the next. */
typedef struct {
    size_t number;
    Label values, slip_values;
    size_t row, exponent, butterfly;
    Node slip;
} Numbers;

typedef struct {
    const Worksheets *sheets;
    Host host;
    Fonts *fonts;
    Scene scene;
    Sheet sheet;
    bool key;
    Error *error;
} Job;

static App *open_values(const Job *job, const char *values) {
    Text notes = {0};
    Setup setup = {.source = source_open(&(SourceRequest){.values = values}, &notes, job->error),
                   .engine = {.algorithm = job->sheets->dif ? FFTSTEP_DIF : FFTSTEP_DIT}};
    Recording *recording =
        setup.source ? recording_create(&setup, (Progress){0}, &notes, job->error) : NULL;
    App *app = recording ? app_create(recording, job->host, job->error) : NULL;
    source_release(setup.source);
    text_free(&notes);
    if (app) {
        app->view.on[SWITCH_HIGHLIGHT] = false;
        app_seek(app, SIZE_MAX);
    }
    return app;
}

/* Starts a page whose scale lets the figure fill the width, or `share` of the height. */
static Flow begin_page(Job *job, Moment moment, const Drawing *drawing, const Figure *figure,
                       bool wide, double share) {
    Point paper = job->sheets->letter ? (Point){612, 792} : (Point){595.276, 841.89};
    paper = wide ? (Point){paper.y, paper.x} : paper;
    scene_begin(&job->scene, fonts_metrics(job->fonts), 1, 1, 1);
    Point size = figure_size(&job->scene, moment, figure);
    double scale = fmin(0.65, fmin((paper.x - 2 * MARGIN_POINTS) / size.x,
                                   share * (paper.y - 2 * MARGIN_POINTS) / size.y));
    scene_begin(&job->scene, fonts_metrics(job->fonts), paper.x / scale, paper.y / scale, scale);
    double margin = MARGIN_POINTS / scale;
    return (Flow){drawing,
                  &job->scene,
                  margin,
                  job->scene.width - 2 * margin,
                  margin,
                  job->scene.height - margin,
                  TEXT_POINTS / scale};
}

static void write_heading(const Job *job, Flow *flow, const Numbers *numbers) {
    Label sheet =
        label("%sSheet %zu, seed %llu", job->key ? "KEY  ·  " : "Name" LINE "______________   ",
              numbers->number, (unsigned long long)job->sheets->seed);
    TextStyle style = {FONT_TEXT, flow->size, INK_TEXT, ALIGN_RIGHT};
    Rect taken = draw_text(flow->scene, (Point){flow->x + flow->width, flow->y + flow->size}, style,
                           sheet.text);
    Flow left = *flow;
    left.width -= taken.w + flow->size;
    flow_heading(&left, job->sheets->title ? label_excerpt(job->sheets->title, SIZE_MAX, 90).text
                                           : "The FFT by hand");
    flow->y = left.y + 0.5 * flow->size;
}

static void write_question(const Job *job, Flow *flow, const char *question, const char *blanks,
                           const char *answer) {
    flow_paragraph(flow, INK_TEXT, question);
    flow->y += 0.6 * flow->size;
    flow_paragraph(flow, INK_TEXT,
                   job->key ? label("      " BOLD("%s"), answer).text
                            : label("      %s", blanks).text);
    flow->y += 1.1 * flow->size;
}

static void write_short_questions(const Job *job, Flow *flow, const Numbers *numbers,
                                  const Recording *recording) {
    size_t n = recording->n;
    size_t reversed = fftstep_bit_reverse(numbers->row, 4);
    fftstep_step step;
    fftstep_trace_step(recording->trace,
                       fftstep_trace_writer(recording->trace, stage_column(recording->trace, 2),
                                            numbers->butterfly),
                       &step);
    NumberStyle style = {.decimals = 3};
    write_question(
        job, flow,
        label(
            BOLD("1.") " In a 16-point FFT, which row does the bit reversal exchange with row %zu?",
            numbers->row)
            .text,
        "In bits:" LINE "   Backwards:" LINE "   Row:" LINE,
        label("%s backwards is %s: row %zu", format_bits(numbers->row, 4).text,
              format_bits(reversed, 4).text, reversed)
            .text);
    write_question(
        job, flow,
        label(BOLD("2.") " W" SUB("8") " turns an eighth of a circle clockwise. Write " TWIDDLE
                                       " as a complex number.",
              (size_t)8, numbers->exponent)
            .text,
        label(TWIDDLE " =" LINE, (size_t)8, numbers->exponent).text,
        format_complex(fftstep_twiddle(numbers->exponent, 8), &style).text);
    write_question(
        job, flow,
        label(BOLD("3.") " In stage 2 of the diagram below, which row shares a butterfly with row "
                         "%zu, and which power of W" SUB("%zu") " does it use?",
              numbers->butterfly, n)
            .text,
        "Row:" LINE "   R =" LINE,
        label("Row %zu, and R = %zu", step.top + step.bottom - numbers->butterfly, step.exponent)
            .text);
    write_question(job, flow,
                   BOLD("4.") " Someone made one slip below, and worked on from it. Circle the "
                              "first wrong value, and correct it.",
                   "It should be" LINE,
                   label("Stage %u, row %zu should be %s. The wrong values stand under the wires.",
                         fftstep_trace_phase(recording->trace, numbers->slip.column - 1)->stage,
                         numbers->slip.row,
                         recording_text(recording, numbers->slip.column, numbers->slip.row).text)
                       .text);
}

static bool end_page(Job *job, Moment moment, const Flow *flow, const Figure *figure) {
    draw_figure(
        &job->scene, moment, figure,
        (Point){(job->scene.width - figure_size(&job->scene, moment, figure).x) / 2, flow->y});
    return (!job->scene.failed || FAIL_MEMORY(job->error)) &&
           pdf_add_page(&job->sheet, &job->scene, job->error);
}

static bool write_first_page(Job *job, Numbers numbers) {
    App *app = open_values(job, numbers.slip_values.text);
    if (app)
        numbers.slip.column = stage_column(app->document.recording->trace, numbers.slip.column);
    bool ok = app && app_plant_slip(app, numbers.slip, job->error);
    if (ok) {
        app->document.comparison->concealed = !job->key;
        Drawing drawing = drawing_for(&job->scene, app_moment(app));
        Flow flow = begin_page(job, app_moment(app), &drawing, &(Figure){0}, false, 0.5);
        write_heading(job, &flow, &numbers);
        write_short_questions(job, &flow, &numbers, app->document.recording);
        ok = end_page(job, app_moment(app), &flow, &(Figure){0});
    }
    app_destroy(app);
    return ok;
}

static bool write_second_page(Job *job, const Numbers *numbers) {
    App *app = open_values(job, numbers->values.text);
    if (!app)
        return false;
    Figure figure = {.blank = !job->key};
    Drawing drawing = drawing_for(&job->scene, app_moment(app));
    Flow flow = begin_page(job, app_moment(app), &drawing, &figure, true, 0.84);
    write_heading(job, &flow, numbers);
    flow_paragraph(&flow, INK_TEXT,
                   label(BOLD("5.") " Fill in every box, to two decimals. A butterfly gives %s.",
                         job->sheets->dif ? "a + b above and (a − b)·W below"
                                          : "a + W·b above and a − W·b below")
                       .text);
    flow_paragraph(&flow, INK_TEXT, label("x = %s", numbers->values.text).text);
    bool ok = end_page(job, app_moment(app), &flow, &figure);
    app_destroy(app);
    return ok;
}

/* Each draw is a statement of its own, as C does not say in what order it works out a list. */
static void draw_numbers(const Worksheets *sheets, Numbers *all) {
    for (size_t i = 0; i < sheets->count; i++) {
        Random random = random_stream(sheets->seed, i);
        Numbers *numbers = &all[i];
        numbers->number = i + 1;
        for (size_t other = 0; other < i || !numbers->values.text[0]; other++) {
            if (!numbers->values.text[0] ||
                strcmp(all[other].values.text, numbers->values.text) == 0) {
                numbers->values = friendly_values(&random, sheets->n);
                other = SIZE_MAX; /* and compare with them all again */
            }
        }
        numbers->slip_values = friendly_values(&random, 8);
        do
            numbers->row = random_below(&random, 16);
        while (numbers->row == fftstep_bit_reverse(numbers->row, 4));
        numbers->exponent = 1 + random_below(&random, 15);
        numbers->butterfly = random_below(&random, 8);
        numbers->slip.column = 1 + random_below(&random, 2); /* the stage, for now */
        numbers->slip.row = random_below(&random, 8);
    }
}

static bool write_file(Job *job, SafeFile *file, const char *path, const Numbers *all) {
    if (!safe_file_open(file, path, job->error))
        return false;
    job->sheet.to = file->stream;
    bool ok = true;
    for (size_t i = 0; ok && i < job->sheets->count; i++)
        ok = progress_report(job->host.progress, (double)i / (double)job->sheets->count,
                             job->error) &&
             write_first_page(job, all[i]) && write_second_page(job, &all[i]);
    bool finished = pdf_finish(&job->sheet);
    return ok && (finished || FAIL_MEMORY(job->error)) && safe_file_finish(file, job->error);
}

bool write_worksheets(const Worksheets *sheets, Host host, Fonts *fonts, Error *error) {
    Theme theme;
    Error ignored; /* the built-in colours serve as well */
    theme_load(host.assets, theme_index("print"), &theme, &ignored);
    Job job = {.sheets = sheets,
               .host = host,
               .fonts = fonts,
               .sheet = {.fonts = fonts, .theme = &theme},
               .error = error};
    SafeFile files[2] = {{0}};
    Numbers *all = calloc(sheets->count, sizeof *all);
    if (!all)
        return FAIL_MEMORY(error);
    draw_numbers(sheets, all);
    bool ok = write_file(&job, &files[0], sheets->path, all);
    job.key = true;
    ok = ok &&
         (!sheets->key_path || (write_file(&job, &files[1], sheets->key_path, all) &&
                                safe_file_commit(&files[1], error))) &&
         safe_file_commit(&files[0], error);
    safe_file_close(&files[0]);
    safe_file_close(&files[1]);
    scene_free(&job.scene);
    free(all);
    return ok;
}
