#include "app/commands/group.h"

#include "app/rounding.h"
#include "base/numbers.h"

void toggle_switch(App *app, Argument which) {
    if (which.index < 0 || which.index >= SWITCH_COUNT)
        return;
    bool on = app->view.on[which.index] = !app->view.on[which.index];
    if (which.index == SWITCH_POLAR)
        app_restyle(app);
    if (which.index == SWITCH_PREDICT) {
        app->playhead.held = false;
        app_say(app, on ? "Each step now holds its result back until the next click."
                        : "Results show at once.");
    }
    if (which.index == SWITCH_SPLITTING && on && !is_power_of_two(app->document.recording->n))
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
    Panel usual = app->document.comparison && panel.index != PANEL_CHECK ? PANEL_CHECK : PANEL_STEP;
    app->view.panel =
        panel_chosen(app, panel.index) || (panel.index == PANEL_CHECK && !app->document.comparison)
            ? usual
            : (Panel)panel.index;
    app->view.on[SWITCH_INSPECTOR] = true;
    app_select(app, NO_NODE);
    app_measure_rounding(app);
}

bool panel_chosen(const App *app, long long panel) {
    return app->view.on[SWITCH_INSPECTOR] && app->view.panel == panel;
}

void open_menu(App *app, Argument menu) {
    if (menu.index > MENU_NONE && menu.index < MENU_COUNT)
        app->dialogs.overlay =
            (Overlay){.kind = OVERLAY_MENU, .menu = (Menu)menu.index, .selected = SIZE_MAX};
    for (size_t i = menu.index == MENU_LESSONS ? course_catalog(&app->course)->count : 0; i-- > 0;)
        if (!lesson_finished(app, (long long)i))
            app->dialogs.overlay.selected = i;
}

bool lesson_finished(const App *app, long long index) {
    const Catalog *catalog = course_catalog(&app->course);
    return (size_t)index < catalog->count &&
           logbook_get(&app->course.logbook, ENTRY_LESSON, catalog->items[index].name.text).second >
               0;
}
