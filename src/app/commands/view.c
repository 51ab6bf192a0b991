/* How things are shown: switches, digits, menus and the help. */
#include "app/actions.h"

#include "app/dialog.h"
#include "app/rounding.h"
#include "base/numbers.h"
#include "draw/theme.h"

#define ZOOM_STEP 1.6

void toggle_switch(App *app, Argument which) {
    if (which.index < 0 || which.index >= SWITCH_COUNT)
        return;
    bool on = app->view.on[which.index] = !app->view.on[which.index];
    if (which.index == SWITCH_POLAR)
        app_restyle(app);
    if (which.index == SWITCH_PREDICT) {
        app->held = false;
        app_say(app, on ? "Each step now holds its result back until the next click."
                        : "Results show at once.");
    }
    if (which.index == SWITCH_SPLITTING && on && !is_power_of_two(app->recording->n))
        app_say(app, "Splitting into even and odd halves needs N to be a power of two.");
    if (which.index == SWITCH_FOLLOW) {
        double pitch = app->view.camera.pitch;
        app->view.camera = app->view.seen;
        app->view.camera.pitch = pitch;
        app->view.camera.placed = !on;
    }
}

bool switch_chosen(const App *app, long long which) {
    return app->view.on[which];
}

void toggle_panel(App *app, Argument panel) {
    if (panel.index < 0 || panel.index >= PANEL_COUNT)
        return;
    Panel usual = app->comparison && panel.index != PANEL_CHECK ? PANEL_CHECK : PANEL_STEP;
    app->view.panel =
        panel_chosen(app, panel.index) || (panel.index == PANEL_CHECK && !app->comparison)
            ? usual
            : (Panel)panel.index;
    app->view.on[SWITCH_INSPECTOR] = true;
    app_select(app, NO_NODE);
    app_measure_rounding(app);
}

bool panel_chosen(const App *app, long long panel) {
    return app->view.on[SWITCH_INSPECTOR] && app->view.panel == panel;
}

void change_digits(App *app, Argument change) {
    app->view.digits =
        (int)clamp(app->recording->style.decimals + (double)change.index, 0, DIGITS_MAX);
    app_restyle(app);
}

void open_menu(App *app, Argument menu) {
    if (menu.index > MENU_NONE && menu.index < MENU_COUNT)
        app->overlay =
            (Overlay){.kind = OVERLAY_MENU, .menu = (Menu)menu.index, .selected = SIZE_MAX};
    for (size_t i = menu.index == MENU_LESSONS ? app_catalog(app)->count : 0; i-- > 0;)
        if (!lesson_finished(app, (long long)i))
            app->overlay.selected = i;
}

bool menu_choice(const App *app, long long index, Label *name) {
    (void)app;
    long long menu = MENU_ALL + 1 + index;
    if (menu < MENU_COUNT)
        *name = label("%s", menu_title((Menu)menu));
    return menu < MENU_COUNT;
}

void open_listed_menu(App *app, Argument index) {
    if (index.index < MENU_COUNT)
        open_menu(app, (Argument){.index = MENU_ALL + 1 + index.index});
}

void choose_item(App *app, Argument item) {
    MenuItem items[MAX_MENU_ITEMS];
    size_t count =
        app->overlay.kind == OVERLAY_MENU ? menu_items(app, app->overlay.menu, items) : 0;
    if ((size_t)item.index >= count)
        return;
    app->overlay.kind = OVERLAY_NONE;
    app_run(app, items[item.index].command->name, (Argument){.index = items[item.index].index});
}

void toggle_help(App *app, Argument argument) {
    (void)argument;
    app->overlay.kind = app->overlay.kind == OVERLAY_HELP ? OVERLAY_NONE : OVERLAY_HELP;
}

void close_overlay(App *app, Argument argument) {
    (void)argument;
    if (app->overlay.kind == OVERLAY_NONE && !app->cone)
        app->view.on[SWITCH_FULL_SCREEN] = false;
    if (app->overlay.kind == OVERLAY_NONE)
        app_select(app, NO_NODE);
    app->overlay.kind = OVERLAY_NONE;
    app->remark.text[0] = '\0';
}

void submit_dialog(App *app, Argument argument) {
    (void)argument;
    dialog_submit(app);
}

void accept_offer(App *app, Argument offer) {
    dialog_accept_offer(app, (unsigned)offer.index);
}

void zoom(App *app, Argument direction) {
    Camera *camera = &app->view.camera;
    double pitch = app->view.seen.pitch * (direction.index > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
    if (camera->placed)
        *camera = app->view.seen;
    camera->pitch = app->view.seen.pitch = pitch;
}

void fit_view(App *app, Argument whole) {
    app->view.camera = (Camera){.pitch = whole.index ? 1e-12 : 0};
}

void change_text_size(App *app, Argument change) {
    app->view.text_scale = clamp(app->view.text_scale + (change.index > 0 ? 0.25 : -0.25), 0.75, 2);
    app->view.camera = (Camera){0};
    app_say(app, label("Text at %.0f%%", 100 * app->view.text_scale).text);
}

bool theme_choice(const App *app, long long index, Label *name) {
    (void)app;
    const char *theme = theme_name((size_t)index);
    if (theme)
        *name = label("%s theme", label_capitalised(theme).text);
    return theme != NULL;
}

bool theme_chosen(const App *app, long long index) {
    return app->view.theme == (size_t)index;
}

void pick_theme(App *app, Argument theme) {
    size_t index = theme.index < 0 ? app->view.theme + 1 : (size_t)theme.index;
    app->view.theme = theme_name(index) ? index : 0;
}

void quit_app(App *app, Argument argument) {
    (void)argument;
    app->quit = true;
}
