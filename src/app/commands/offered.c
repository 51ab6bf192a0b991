#include "app/commands/commands.h"

#include <string.h>

static bool is_among(const char *name, const char *names) {
    return strstr(names, label(" %s ", name).text) != NULL;
}

bool is_offered(const App *app, const Command *command) {
    if (strcmp(command->name, "full-screen") == 0)
        return !app->host.never_full_screen;
    if (app->host.in_browser)
        return !is_among(command->name,
                         " quit copy-command export-steps export-stages export-motion ");
    return !is_among(command->name, " copy-link save-progress load-progress ");
}

bool is_browsers_key(const char *key) {
    if (strncmp(key, "Ctrl+", 5) == 0)
        return !is_among(key + 5, " Z Y Shift+Z C V Shift+V Left Right ");
    if (strncmp(key, "Shift+", 6) == 0)
        key += 6;
    return strcmp(key, "Tab") == 0 || (key[0] == 'F' && key[1]);
}

Label offered_keys(const App *app, const Command *command) {
    Label keys = {""};
    const char *at = command->keys && is_offered(app, command) ? command->keys : "";
    for (; *(at += strspn(at, " ")); at += strcspn(at, " ")) {
        Label key = label("%.*s", (int)strcspn(at, " "), at);
        if (!app->host.in_browser || !is_browsers_key(key.text))
            label_append(&keys, "%s%s", keys.text[0] ? " " : "", key.text);
    }
    return keys;
}
