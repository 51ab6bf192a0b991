#include "input/keyboard.h"

#include "app/commands/commands.h"
#include "app/dialog.h"
#include "app/study.h"

#include <ctype.h>
#include <string.h>

static bool menu_key(App *app, const char *key) {
    MenuItem items[MAX_MENU_ITEMS];
    size_t count = menu_items(app, app->dialogs.overlay.menu, items);
    size_t *selected = &app->dialogs.overlay.selected;
    if (strcmp(key, "Down") == 0)
        *selected = *selected + 1 < count ? *selected + 1 : 0;
    else if (strcmp(key, "Up") == 0)
        *selected = *selected > 0 && *selected < count ? *selected - 1 : count - 1;
    else if (strcmp(key, "Enter") == 0 || (strcmp(key, "PageDown") == 0 && *selected < count))
        app_run(app, "item", (Argument){.index = (long long)*selected});
    else
        return false;
    return true;
}

static void pass_key_on(App *app, const char *key) {
    if (app->dialogs.overlay.kind == OVERLAY_MENU && menu_key(app, key))
        return;
    if (app->view.on[SWITCH_BLANK]) {
        app->view.on[SWITCH_BLANK] = false; /* any key brings the picture back, and does no more */
        return;
    }
    if (app->dialogs.overlay.kind == OVERLAY_DIALOG &&
        (dialog_key(app, key) ||
         (strcmp(key, "Esc") != 0 && strcmp(key, "Ctrl+Q") != 0 && app->dialogs.dialog.submit)))
        return;
    if (study_key(app, key))
        return;
    const Command *command = command_for_key(key);
    if (!command)
        return;
    /* A key does its job even over a menu or the help, which get out of its way. */
    if (strcmp(command->name, "help") != 0 && strcmp(command->name, "close") != 0)
        app->dialogs.overlay.kind = OVERLAY_NONE;
    app_do(app, command->name);
}

void app_key(App *app, const char *key) {
    if (!*key)
        return;
    pass_key_on(app, key);
    study_notice_changes(app);
    app->changed = true;
}

static bool dialog_takes_typing(const App *app) {
    return app->dialogs.overlay.kind == OVERLAY_DIALOG && app->dialogs.dialog.submit;
}

bool app_takes_typing(const App *app) {
    return dialog_takes_typing(app) || (study_takes_typing(app) && !app->view.on[SWITCH_BLANK]);
}

void app_type(App *app, const char *text) {
    bool asked = dialog_takes_typing(app);
    if (asked || (app_takes_typing(app) && strcmp(text, "?") != 0)) {
        field_insert(asked ? &app->dialogs.dialog.field : &app->course.study->field, text);
        app->changed = true;
        return;
    }
    while (*text) {
        uint32_t character = utf8_next(&text);
        if (character == ' ')
            app_key(app, "Space");
        else if (character < 0x7F)
            app_key(app, label("%c", toupper((int)character)).text);
    }
}
