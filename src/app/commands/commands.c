#include "app/commands/commands.h"

#include "app/actions.h"

#include <string.h>

/* clang-format off */
#define SWITCH(which) toggle_switch, which, switch_chosen, NULL
#define PLAIN(run, index) run, index, NULL, NULL
#define OPTION(which) toggle_export_switch, which, switch_chosen, NULL
#define PANEL(which) toggle_panel, which, panel_chosen, NULL
#define LIST(run, chosen, choice) run, 0, chosen, choice

static const Command commands[] = {
    {"next", "Next step", "Right PageDown", MENU_GO, PLAIN(step_forward, 0)},
    {"back", "Previous step", "Left PageUp", MENU_GO, PLAIN(step_back, 0)},
    {"next-stage", "To the end of the stage", "Down Shift+Right", MENU_GO, PLAIN(phase_forward, 0)},
    {"back-stage", "Back a stage", "Up Shift+Left", MENU_GO, PLAIN(phase_back, 0)},
    {"seek", "To the start", "Home", MENU_GO, PLAIN(seek_step, 0)},
    {"end", "To the end", "End", MENU_GO, PLAIN(seek_step, -1)},
    {"go-to", "Go to step…", "G", MENU_GO, PLAIN(ask_step, 0)},
    {"play", "Play or pause", "Space", MENU_GO, PLAIN(toggle_play, 0)},
    {"faster", "Play faster", "]", MENU_GO, PLAIN(change_speed, 1)},
    {"slower", "Play slower", "[", MENU_GO, PLAIN(change_speed, -1)},
    {"lessons", "Lessons", "L", MENU_GO, PLAIN(open_menu, MENU_LESSONS)},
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
    {"phasors", "Nodes as phasors", "O", MENU_VIEW, SWITCH(SWITCH_PHASORS)},
    {"splitting", "Even and odd splitting", "S", MENU_VIEW, SWITCH(SWITCH_SPLITTING)},
    {"zoom-in", "Zoom in", "+ =", MENU_VIEW, PLAIN(zoom, 1)},
    {"zoom-out", "Zoom out", "-", MENU_VIEW, PLAIN(zoom, -1)},
    {"fit", "Fit the whole diagram", "Z", MENU_VIEW, PLAIN(fit_view, 1)},
    {"zoom-step", "Back to the step", "0", MENU_VIEW, PLAIN(fit_view, 0)},
    {"follow", "Follow the step", NULL, MENU_VIEW, SWITCH(SWITCH_FOLLOW)},

    {"full-screen", "Full screen", "F F11 F5 Shift+F5", MENU_PRESENT, SWITCH(SWITCH_FULL_SCREEN)},
    {"blank", "Blank the screen", "B .", MENU_PRESENT, SWITCH(SWITCH_BLANK)},
    {"predict", "Hold results back", "H", MENU_PRESENT, SWITCH(SWITCH_PREDICT)},
    {"still", "Reduced motion", NULL, MENU_PRESENT, SWITCH(SWITCH_STILL)},
    {"larger", "Larger text", "Ctrl++ Ctrl+=", MENU_PRESENT, PLAIN(change_text_size, 1)},
    {"smaller", "Smaller text", "Ctrl+-", MENU_PRESENT, PLAIN(change_text_size, -1)},
    {"inspector", "Side panel", "1", MENU_PRESENT, SWITCH(SWITCH_INSPECTOR)},
    {"plots", "Plots", "2", MENU_PRESENT, SWITCH(SWITCH_PLOTS)},
    {"tall-plots", "Tall plots", NULL, MENU_PRESENT, SWITCH(SWITCH_TALL_PLOTS)},
    {"next-theme", "Next theme", "T", MENU_PRESENT, PLAIN(pick_theme, -1)},
    {"theme", "Theme", NULL, MENU_PRESENT, LIST(pick_theme, theme_chosen, theme_choice)},

    {"undo", "Undo", "Ctrl+Z", MENU_EDIT, PLAIN(undo_or_redo, 0)},
    {"redo", "Redo", "Ctrl+Y Ctrl+Shift+Z", MENU_EDIT, PLAIN(undo_or_redo, 1)},
    {"paste", "Paste", "Ctrl+V", MENU_EDIT, PLAIN(paste_text, 0)},
    {"copy-value", "Copy the value", "Ctrl+C", MENU_EDIT, PLAIN(copy_value, 0)},
    {"copy-column", "Copy its column", "Ctrl+Shift+C", MENU_EDIT, PLAIN(copy_column, 0)},
    {"copy-command", "Copy the command line", "Ctrl+L", MENU_EDIT, PLAIN(copy_command, 0)},
    {"edit-value", "Change the selected input…", "Enter", MENU_EDIT, PLAIN(ask_value, -1)},
    {"paired-bins", "Edit bins in mirror pairs", NULL, MENU_EDIT, SWITCH(SWITCH_PAIRED_BINS)},
    {"later", "Later in the recording", "Ctrl+Right", MENU_EDIT, PLAIN(scrub_by, 1)},
    {"earlier", "Earlier in the recording", "Ctrl+Left", MENU_EDIT, PLAIN(scrub_by, -1)},

    {"type-signal", "Type values or a formula…", "E", MENU_SIGNAL, PLAIN(ask_signal, 0)},
    {"open", "Open a file…", "Ctrl+O", MENU_SIGNAL, PLAIN(ask_path, 0)},
    {"preset", "Preset", NULL, MENU_SIGNAL, LIST(pick_preset, preset_chosen, preset_choice)},
    {"rate", "Sample rate…", NULL, MENU_SIGNAL, PLAIN(ask_rate, 0)},
    {"size", "Size", NULL, MENU_SIZE, LIST(pick_size, size_chosen, size_choice)},
    {"type-size", "Another N…", "N", MENU_SIZE, PLAIN(ask_size, 0)},
    {"algorithm", "Algorithm", NULL, MENU_ALGORITHM,
     LIST(pick_algorithm, algorithm_chosen, algorithm_choice)},
    {"window", "Window", NULL, MENU_ALGORITHM, LIST(pick_window, window_chosen, window_choice)},
    {"forward", "Forward", NULL, MENU_DIRECTION, pick_direction, 0, direction_chosen, NULL},
    {"inverse", "Inverse", NULL, MENU_DIRECTION, pick_direction, 1, direction_chosen, NULL},
    {"send-back", "Send the result back", "I", MENU_DIRECTION, PLAIN(send_back, 0)},
    {"precision", "Precision", NULL, MENU_PRECISION,
     LIST(pick_precision, precision_chosen, precision_choice)},

    {"continue", "Continue to a breakpoint", "C F8", MENU_DEBUG, PLAIN(continue_to_break, 1)},
    {"continue-back", "Back to a breakpoint", "X Shift+F8", MENU_DEBUG, PLAIN(continue_to_break, -1)},
    {"break", "Break on this butterfly", "K F9", MENU_DEBUG, PLAIN(toggle_breakpoint, BREAK_STEP)},
    {"break-stage", "Break on this stage", NULL, MENU_DEBUG, PLAIN(toggle_breakpoint, BREAK_STAGE)},
    {"break-row", "Break on this row", NULL, MENU_DEBUG, PLAIN(toggle_breakpoint, BREAK_ROW)},
    {"break-above", "Break above a magnitude…", NULL, MENU_DEBUG, PLAIN(ask_threshold, 0)},
    {"break-overflow", "Break on overflow", NULL, MENU_DEBUG, PLAIN(toggle_breakpoint, BREAK_OVERFLOW)},
    {"clear-breakpoints", "Clear all breakpoints", NULL, MENU_DEBUG, PLAIN(clear_breakpoint, -1)},
    {"watch", "Watch this row", "W", MENU_DEBUG, PLAIN(watch_row, 0)},
    {"code", "Code", "3", MENU_DEBUG, PANEL(PANEL_CODE)},
    {"check", "Check your own result…", "Ctrl+Shift+V", MENU_DEBUG, PLAIN(ask_result, 0)},
    {"verdict", "The verdict, or the step", "4", MENU_DEBUG, PANEL(PANEL_CHECK)},
    {"mistake", "Mistake", NULL, MENU_MISTAKE, LIST(pick_mistake, mistake_chosen, mistake_choice)},
    {"use-result", NULL, NULL, MENU_NONE, PLAIN(use_result_as_input, 0)},

    {"export", "Export this step…", "Ctrl+E", MENU_EXPORT, PLAIN(ask_export, PAGES_ONE)},
    {"export-steps", "A page for each step…", NULL, MENU_EXPORT, PLAIN(ask_export, PAGES_STEPS)},
    {"export-stages", "A page for each stage…", NULL, MENU_EXPORT, PLAIN(ask_export, PAGES_STAGES)},
    {"export-motion", "An animation…", NULL, MENU_EXPORT, PLAIN(ask_export, PAGES_COUNT)},
    {"part", "Part", NULL, MENU_EXPORT, LIST(pick_part, part_chosen, part_choice)},
    {"with-panel", "With the side panel", NULL, MENU_EXPORT, OPTION(SWITCH_EXPORT_INSPECTOR)},
    {"with-plots", "With the plots", NULL, MENU_EXPORT, OPTION(SWITCH_EXPORT_PLOTS)},
    {"with-boxes", "With boxes to fill in", NULL, MENU_EXPORT, OPTION(SWITCH_EXPORT_BLANK)},

    {"lesson", "Lesson", NULL, MENU_LESSONS, LIST(pick_lesson, lesson_finished, lesson_choice)},
    {"practice", "Practice", NULL, MENU_PRACTICE, LIST(pick_practice, NULL, practice_choice)},
    {"lesson-button", NULL, NULL, MENU_NONE, PLAIN(use_lesson_button, LESSON_LEAVE)},
    {"select", NULL, NULL, MENU_NONE, PLAIN(select_node, 0)},
    {"drag", NULL, NULL, MENU_NONE, PLAIN(drag_input, 0)},
    {"scrub", NULL, NULL, MENU_NONE, PLAIN(scrub_to, 0)},
    {"submit", NULL, NULL, MENU_NONE, PLAIN(submit_dialog, 0)},
    {"offer", NULL, NULL, MENU_NONE, PLAIN(accept_offer, 0)},
    {"menus", "Menus", NULL, MENU_ALL, LIST(open_listed_menu, NULL, menu_choice)},
    {"menu", NULL, "M F10", MENU_NONE, PLAIN(open_menu, MENU_ALL)},
    {"item", NULL, NULL, MENU_NONE, PLAIN(choose_item, 0)},
    {"close", NULL, "Esc", MENU_NONE, PLAIN(close_overlay, 0)},
};
/* clang-format on */

const char *menu_title(Menu menu) {
    static const char *const titles[MENU_COUNT] = {[MENU_ALL] = "Menu",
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
                                                   [MENU_PRECISION] = "Precision"};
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
