#include "app/commands.h"

#include "app/actions.h"

#include <string.h>

/* clang-format off */
#define SWITCH(which) toggle_switch, which, switch_chosen, NULL
#define PLAIN(run, index) run, index, NULL, NULL
#define PANEL(which) toggle_panel, which, panel_chosen, NULL
#define LIST(run, chosen, choice) run, 0, chosen, choice

static const Command commands[] = {
    {"next", "Next step", "Right PageDown", MENU_GO, PLAIN(step_forward, 0)},
    {"back", "Previous step", "Left PageUp", MENU_GO, PLAIN(step_back, 0)},
    {"next-stage", "To the end of the stage", "Down Shift+Right", MENU_GO, PLAIN(phase_forward, 0)},
    {"back-stage", "Back a stage", "Up Shift+Left", MENU_GO, PLAIN(phase_back, 0)},
    {"seek", "To the start", "Home", MENU_GO, PLAIN(seek_step, 0)},
    {"end", "To the end", "End", MENU_GO, PLAIN(seek_step, -1)},
    {"play", "Play or pause", "Space", MENU_GO, PLAIN(toggle_play, 0)},
    {"faster", "Play faster", "]", MENU_GO, PLAIN(change_speed, 1)},
    {"slower", "Play slower", "[", MENU_GO, PLAIN(change_speed, -1)},
    {"help", "List the keys", "? F1", MENU_GO, PLAIN(toggle_help, 0)},
    {"quit", "Quit", "Ctrl+Q", MENU_GO, PLAIN(quit_app, 0)},
    {"speed", "Speed", NULL, MENU_SPEED, LIST(set_speed, speed_chosen, speed_choice)},

    {"polar", "Polar values", "P", MENU_VIEW, SWITCH(SWITCH_POLAR)},
    {"more-digits", "More digits", ">", MENU_VIEW, PLAIN(change_digits, 1)},
    {"fewer-digits", "Fewer digits", "<", MENU_VIEW, PLAIN(change_digits, -1)},
    {"values", "Values", "V", MENU_VIEW, SWITCH(SWITCH_VALUES)},
    {"twiddles", "Twiddles", NULL, MENU_VIEW, SWITCH(SWITCH_TWIDDLES)},
    {"indices", "Binary indices", NULL, MENU_VIEW, SWITCH(SWITCH_INDICES)},
    {"decibels", "Magnitude in dB", "D", MENU_VIEW, SWITCH(SWITCH_DECIBELS)},
    {"centered", "Bin 0 in the middle", NULL, MENU_VIEW, SWITCH(SWITCH_CENTERED)},
    {"hertz", "Bins in Hz, if the rate is known", NULL, MENU_VIEW, SWITCH(SWITCH_HERTZ)},
    {"rounding", "Rounding error", "R", MENU_VIEW, PANEL(PANEL_ROUNDING)},
    {"inspector", "Side panel", "1", MENU_VIEW, SWITCH(SWITCH_INSPECTOR)},
    {"plots", "Plots", "2", MENU_VIEW, SWITCH(SWITCH_PLOTS)},
    {"follow", "Follow the step", NULL, MENU_VIEW, SWITCH(SWITCH_FOLLOW)},

    {"menus", "Menus", NULL, MENU_ALL, LIST(open_listed_menu, NULL, menu_choice)},
    {"menu", NULL, "M F10", MENU_NONE, PLAIN(open_menu, MENU_ALL)},
    {"item", NULL, NULL, MENU_NONE, PLAIN(choose_item, 0)},
    {"close", NULL, "Esc", MENU_NONE, PLAIN(close_overlay, 0)},
};
/* clang-format on */

const char *menu_title(Menu menu) {
    static const char *const titles[MENU_COUNT] = {
        [MENU_ALL] = "Menu", [MENU_GO] = "Go", [MENU_SPEED] = "Speed", [MENU_VIEW] = "View"};
    return titles[menu];
}

const Command *command_at(size_t index) {
    return index < COUNT_OF(commands) ? &commands[index] : NULL;
}

const Command *command_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (strcmp(commands[i].name, name) == 0)
            return &commands[i];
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
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (lists_key(commands[i].keys, key))
            return &commands[i];
    return NULL;
}

bool app_run(App *app, const char *name, Argument argument) {
    const Command *command = command_named(name);
    if (!command)
        return false;
    command->run(app, argument);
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
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (commands[i].menu == menu && commands[i].label)
            count = add_items(app, &commands[i], items, count);
    return count;
}
