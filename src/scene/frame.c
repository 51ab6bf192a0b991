#include "scene/frame.h"

#include "app/study.h"
#include "base/numbers.h"
#include "scene/chrome/chrome.h"
#include "scene/panels/panels.h"
#include "scene/views/diagram/diagram.h"
#include "scene/views/plots.h"
#include "scene/views/views.h"
#include "scene/widgets.h"

#include <math.h>

#define MARGIN 30.0

enum { LAYER_REMARK = 100, LAYER_OVERLAY = 110 };

/* The layout is made for 1080 units of height and at least 1600 of width, so it looks the same
 * on any projector and any HiDPI screen. Larger text leaves fewer units. */
static double frame_scale(const App *app, Point size) {
    return fmax(0.5, fmin(size.x / 1600, size.y / 1080)) * app->view.text_scale;
}

static Layout lay_out(const Drawing *drawing, double widest_panel) {
    const Scene *scene = drawing->scene;
    bool roomy = scene->height >= 700;
    double margin = scene->width >= 1200 ? MARGIN : MARGIN / 2;
    double width = fmax(1, scene->width - 2 * margin);
    Layout layout = {.header = {margin, 0, width, roomy ? 76 : 58}};
    if (drawing->slide)
        layout.header.h = MARGIN;
    layout.footer = (Rect){margin, scene->height - layout.header.h, width, layout.header.h};
    double bottom = layout.footer.y;
    if (drawing->course->study) {
        double side = fmin(0.5 * width, clamp(0.345 * width, 400, 660));
        if (study_page(drawing->course->study)->view.panes[PANE_WIDE])
            side = 0.5 * width;
        layout.lesson =
            (Rect){margin, layout.header.h + 4, side, fmax(1, bottom - layout.header.h - 4)};
        margin += side + GAP;
        width = fmax(1, width - side - GAP);
    }
    if (drawing->on[SWITCH_PLOTS] && roomy && !main_view(drawing)) {
        size_t rows = drawing->recording->most_rows;
        double height = rows > 8 ? 164 : 190;
        if (scene->height < 850 || (rows > 16 && rows <= 24))
            height = 136;
        if (drawing->on[SWITCH_TALL_PLOTS])
            height = 0.45 * scene->height;
        layout.plots = (Rect){margin, bottom - height - 4, width, height};
        bottom = layout.plots.y - 18;
    }
    layout.diagram =
        (Rect){margin, layout.header.h + 4, width, fmax(1, bottom - layout.header.h - 4)};
    const MainView *view = main_view(drawing);
    if (drawing->on[SWITCH_INSPECTOR] && width >= 700 && !(view && view->without_panel)) {
        double side = drawing->view->panel == PANEL_CODE && !drawing->document->cone
                          ? fmin(0.45 * width, 560)
                          : clamp(0.25 * width, 310, widest_panel);
        layout.panel = (Rect){margin + width - side, layout.diagram.y, side, layout.diagram.h};
        layout.diagram.w -= side + GAP;
    }
    layout.geometry = geometry_in(drawing, layout.diagram);
    return layout;
}

static bool scrolls_sideways(const Layout *layout) {
    return layout->geometry.width > layout->geometry.body.w + 0.01;
}

/* The side panel gives up some width when that lets the whole diagram show. */
static Layout choose_layout(const Drawing *drawing) {
    Layout usual = lay_out(drawing, 428);
    if (drawing->view->show != SHOW_DIAGRAM || !scrolls_sideways(&usual))
        return usual;
    Layout tight = lay_out(drawing, 340);
    return scrolls_sideways(&tight) ? usual : tight;
}

/* On a slide all but the diagram, which has no controls, is drawn as for a figure. */
static void draw_panes(const Drawing *live, Layout *layout) {
    static const Figure plain = {.pages = PAGES_ONE};
    Drawing drawing = *live;
    drawing.figure = live->slide ? &plain : NULL;
    const MainView *view = main_view(&drawing);
    if (view)
        view->draw(&drawing, layout->diagram);
    else
        draw_diagram(live, &layout->geometry);
    if (drawing.course->study)
        layout->lesson_range = draw_lesson(&drawing, layout->lesson);
    if (layout->panel.w > 0)
        layout->panel_range =
            draw_panel(&drawing, layout->panel, view && view->panel ? UI_SIZE + 4 : UI_SIZE,
                       drawing.view->panel_scroll, panel_filler(&drawing));
    if (layout->plots.w > 0)
        draw_plots(&drawing, layout->plots);
}

void draw_slide(Scene *scene, Moment moment) {
    Drawing drawing = drawing_for(scene, moment);
    drawing.slide = true;
    Layout layout = choose_layout(&drawing);
    draw_panes(&drawing, &layout);
}

Layout draw_frame(Scene *scene, Metrics metrics, const App *app, Point size, Point pointer) {
    double scale = frame_scale(app, size);
    scene_begin(scene, metrics, size.x / scale, size.y / scale, scale);
    Drawing drawing = drawing_for(scene, app_moment(app));
    if (app->view.on[SWITCH_BLANK]) {
        Layout layout = choose_layout(&drawing);
        draw_rect(scene, scene_bounds(scene), 0, INK_BLANK, 0);
        scene_add_hit(scene,
                      (Hit){.box = scene_bounds(scene), .command = "blank", .index = SWITCH_BLANK});
        return layout;
    }
    pointer = (Point){pointer.x / scale, pointer.y / scale};
    if (app->dialogs.overlay.kind == OVERLAY_NONE)
        drawing.pointer = pointer;
    Layout layout = choose_layout(&drawing);
    draw_header(&drawing, layout.header);
    draw_panes(&drawing, &layout);
    draw_footer(&drawing, layout.footer);

    drawing.pointer = pointer;
    scene->layer = LAYER_REMARK;
    if (app->dialogs.remark.text[0])
        draw_remark(&drawing,
                    rect_around(layout.diagram, layout.plots.w > 0 ? layout.plots : layout.footer));
    scene->layer = LAYER_OVERLAY;
    const Hit *hovered =
        app->dialogs.overlay.kind == OVERLAY_NONE ? scene_hit_at(scene, pointer) : NULL;
    if (hovered && hovered->kind == HIT_SPOT && app->document.gesture == GESTURE_NONE)
        draw_node_tip(&drawing, node_at_index(hovered->index));
    if (app->dialogs.overlay.kind == OVERLAY_MENU)
        draw_menu(&drawing, app);
    else if (app->dialogs.overlay.kind == OVERLAY_HELP)
        draw_help(&drawing);
    else if (app->dialogs.overlay.kind == OVERLAY_DIALOG)
        draw_dialog(&drawing);
    return layout;
}
