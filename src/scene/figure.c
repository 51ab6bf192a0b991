#include "scene/figure.h"

#include "narrate/explain.h"
#include "scene/panels/panels.h"
#include "scene/views/diagram/diagram.h"
#include "scene/views/plots.h"

#include <math.h>

#define MARGIN 14.0
#define HEADING_HEIGHT 54.0
#define CAPTION_HEIGHT 40.0
#define PANEL_WIDTH 428.0
#define PANEL_HEIGHT 660.0
#define PLOTS_HEIGHT 190.0
#define PLOTS_WIDTH 1200.0

static const TextStyle heading_style = {FONT_BOLD, 28, INK_TEXT, ALIGN_LEFT};

typedef struct {
    Geometry geometry;
    Rect panel, plots;
    double caption_y;
    Point size;
} Plan;

static Plan lay_out(const Canvas *canvas, const Figure *figure, Point corner) {
    const char *title = canvas->app->view.title.text;
    Point at = {corner.x + MARGIN, corner.y + MARGIN + (*title ? HEADING_HEIGHT : 0)};
    Plan plan = {.geometry = geometry_for_figure(canvas, at)};
    Rect all = plan.geometry.area;
    if (figure->inspector) {
        plan.panel = (Rect){all.x + all.w + GAP, all.y, PANEL_WIDTH, PANEL_HEIGHT};
        all = rect_around(all, plan.panel);
    } else if (figure->pages != PAGES_ONE) {
        plan.caption_y = all.y + all.h + CAPTION_HEIGHT / 2;
        all.h += CAPTION_HEIGHT;
        all.w = fmax(all.w, 620);
    }
    if (figure->plots) {
        plan.plots = (Rect){all.x, all.y + all.h + GAP, fmax(all.w, PLOTS_WIDTH), PLOTS_HEIGHT};
        all = rect_around(all, plan.plots);
    }
    double width = fmax(all.w, scene_text_width(canvas->scene, heading_style, title));
    plan.size = (Point){ceil(width + 2 * MARGIN), ceil(all.y + all.h + MARGIN - corner.y)};
    return plan;
}

static Canvas canvas_for_figure(Scene *scene, const App *app, const Figure *figure) {
    Canvas canvas = canvas_for(scene, app);
    canvas.figure = figure;
    return canvas;
}

Point figure_size(Scene *scene, const App *app, const Figure *figure) {
    Canvas canvas = canvas_for_figure(scene, app, figure);
    return lay_out(&canvas, figure, (Point){0, 0}).size;
}

void draw_figure(Scene *scene, const App *app, const Figure *figure, Point corner) {
    Canvas canvas = canvas_for_figure(scene, app, figure);
    Plan plan = lay_out(&canvas, figure, corner);
    draw_text(scene, (Point){corner.x + MARGIN, corner.y + MARGIN + 18}, heading_style,
              app->view.title.text);
    draw_diagram(&canvas, &plan.geometry);
    if (figure->inspector)
        draw_panel(&canvas, plan.panel, UI_SIZE, 0, panel_filler(app));
    if (figure->plots)
        draw_plots(&canvas, plan.plots);
    if (plan.caption_y > 0) {
        Explanation explanation;
        explain_step(app->recording, app->step, &explanation);
        Label caption =
            label("Step %zu of %zu: %s", app->step, app->recording->steps,
                  figure->pages == PAGES_STAGES && canvas.phase ? phase_title(canvas.phase).text
                                                                : explanation.title.text);
        draw_text(scene, (Point){corner.x + MARGIN, plan.caption_y},
                  (TextStyle){FONT_TEXT, 20, INK_MUTED, ALIGN_LEFT}, caption.text);
    }
}
