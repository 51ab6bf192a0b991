#include "app/commands/commands.h"

#include "app/commands/group.h"
#include "app/study.h"

#include <string.h>

static bool menu_choice(const App *app, long long index, Label *name) {
    (void)app;
    long long menu = MENU_ALL + 1 + index;
    if (menu < MENU_COUNT)
        *name = label("%s", menu_title((Menu)menu));
    return menu < MENU_COUNT;
}

static void open_listed_menu(App *app, Argument index) {
    if (index.index < MENU_COUNT)
        open_menu(app, (Argument){.index = MENU_ALL + 1 + index.index});
}

static void choose_item(App *app, Argument item) {
    MenuItem items[MAX_MENU_ITEMS];
    size_t count = app->dialogs.overlay.kind == OVERLAY_MENU
                       ? menu_items(app, app->dialogs.overlay.menu, items)
                       : 0;
    if ((size_t)item.index >= count)
        return;
    app->dialogs.overlay.kind = OVERLAY_NONE;
    app_run(app, items[item.index].command->name, (Argument){.index = items[item.index].index});
}

/* clang-format off */
static const Command rows[] = {
    {"menus", "Menus", NULL, MENU_ALL, LIST(open_listed_menu, NULL, menu_choice)},
    {"menu", NULL, "M F10", MENU_NONE, PLAIN(open_menu, MENU_ALL)},
    {"item", NULL, NULL, MENU_NONE, PLAIN(choose_item, 0)},
};
/* clang-format on */

static const CommandGroup menu_commands = {rows, COUNT_OF(rows)};

/* A menu lists its rows in this order. */
static const CommandGroup *const groups[] = {
    &go_commands,        &show_commands,     &waves_commands,   &band_commands,
    &view_commands,      &sound_commands,    &edit_commands,    &setup_commands,
    &transform_commands, &convolve_commands, &debug_commands,   &check_commands,
    &export_commands,    &lessons_commands,  &dialogs_commands, &menu_commands};

const char *menu_title(Menu menu) {
    static const char *const titles[MENU_COUNT] = {[MENU_ALL] = "Menu",
                                                   [MENU_SHOW] = "Picture",
                                                   [MENU_NOTATION] = "Notation",
                                                   [MENU_SOUND] = "Sound",
                                                   [MENU_GO] = "Go",
                                                   [MENU_SPEED] = "Speed",
                                                   [MENU_VIEW] = "View",
                                                   [MENU_EDIT] = "Edit",
                                                   [MENU_PRESENT] = "Present",
                                                   [MENU_DEBUG] = "Debug",
                                                   [MENU_LESSONS] = "Lessons",
                                                   [MENU_PRACTICE] = "Practice",
                                                   [MENU_EXPORT] = "Export",
                                                   [MENU_MISTAKE] = "Make a mistake",
                                                   [MENU_SIGNAL] = "Signal",
                                                   [MENU_SIZE] = "Size",
                                                   [MENU_ALGORITHM] = "Algorithm",
                                                   [MENU_DIRECTION] = "Direction",
                                                   [MENU_PRECISION] = "Precision",
                                                   [MENU_CONVOLVE] = "Convolve"};
    return titles[menu];
}

const Command *command_at(size_t index) {
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        if (index < groups[i]->count)
            return &groups[i]->rows[index];
        index -= groups[i]->count;
    }
    return NULL;
}

const Command *command_named(const char *name) {
    for (size_t i = 0; command_at(i); i++)
        if (strcmp(command_at(i)->name, name) == 0)
            return command_at(i);
    return NULL;
}

static bool lists_key(const char *keys, const char *key) {
    size_t length = strlen(key);
    for (const char *at = keys; at && length > 0; at = strchr(at, ' ')) {
        at += *at == ' ' ? 1 : 0;
        if (strncmp(at, key, length) == 0 && (at[length] == ' ' || at[length] == '\0'))
            return true;
    }
    return false;
}

const Command *command_for_key(const char *key) {
    for (size_t i = 0; command_at(i); i++)
        if (lists_key(command_at(i)->keys, key))
            return command_at(i);
    return NULL;
}

bool app_run(App *app, const char *name, Argument argument) {
    const Command *command = command_named(name);
    if (!command)
        return false;
    command->run(app, argument);
    study_notice_changes(app);
    app->changed = true;
    return true;
}

bool app_do(App *app, const char *name) {
    const Command *command = command_named(name);
    return command && app_run(app, name, (Argument){.index = command->index});
}

static size_t add_items(const App *app, const Command *command, MenuItem *items, size_t count) {
    for (long long index = command->index; count < MAX_MENU_ITEMS; index++) {
        MenuItem item = {command, index, label("%s", command->label), false};
        if (command->choice ? !command->choice(app, index, &item.label) : index > command->index)
            break;
        item.chosen = command->chosen && command->chosen(app, index);
        items[count++] = item;
    }
    return count;
}

size_t menu_items(const App *app, Menu menu, MenuItem items[MAX_MENU_ITEMS]) {
    size_t count = 0;
    for (size_t i = 0; command_at(i); i++)
        if (command_at(i)->menu == menu && command_at(i)->label)
            count = add_items(app, command_at(i), items, count);
    return count;
}
