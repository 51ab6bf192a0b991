/* How things are shown: switches, digits, menus and the help. */
#include "app/actions.h"

#include "app/rounding.h"
#include "base/numbers.h"

void toggle_switch(App *app, Argument which) {
    if (which.index < 0 || which.index >= SWITCH_COUNT)
        return;
    bool on = app->view.on[which.index] = !app->view.on[which.index];
    if (which.index == SWITCH_POLAR)
        app_restyle(app);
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
    app->view.panel = panel_chosen(app, panel.index) ? PANEL_STEP : (Panel)panel.index;
    app->view.on[SWITCH_INSPECTOR] = true;
    app->view.panel_scroll = 0;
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
}

bool menu_choice(const App *app, long long index, Label *name) {
    (void)app;
    long long menu = MENU_ALL + 1 + index;
    if (menu < MENU_COUNT)
        *name = label("%s", menu_title((Menu)menu));
    return menu < MENU_COUNT;
}

void open_listed_menu(App *app, Argument index) {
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
    app->overlay.kind = OVERLAY_NONE;
}

void quit_app(App *app, Argument argument) {
    (void)argument;
    app->quit = true;
}
