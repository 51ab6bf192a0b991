#include "draw/theme.h"

#include "base/file.h"
#include "base/numbers.h"

#include <stdlib.h>
#include <string.h>

enum { HEAT_STOPS = 3, KEY_COUNT = INK_HEAT + HEAT_STOPS };

/* CMake makes a row of each file in assets/themes. */
static const struct {
    const char *name, *text;
} built_in[] = {
#include "themes.inc"
};

static const char *const keys[KEY_COUNT] = {
    "paper",  "panel", "hover",    "text", "muted", "done",     "pending",     "a",        "b",
    "result", "error", "selected", "glow", "blank", "heat-low", "heat-middle", "heat-high"};

const char *theme_name(size_t index) {
    return index < COUNT_OF(built_in) ? built_in[index].name : NULL;
}

size_t theme_index(const char *name) {
    size_t index = COUNT_OF(built_in) - 1;
    while (index > 0 && strcmp(built_in[index].name, name) != 0)
        index--;
    return index;
}

Ink heat_ink(double level) {
    return (Ink)(INK_HEAT + (int)(clamp(level, 0, 1) * (HEAT_LEVELS - 1) + 0.5));
}

static bool parse_line(const char *line, Color colors[KEY_COUNT]) {
    char key[32];
    char digits[8];
    char extra = 0;
    if (sscanf(line, " %c", &extra) != 1 || extra == '#')
        return true;
    if (sscanf(line, " %31[a-z-] = #%7[0-9a-fA-F] %c", key, digits, &extra) != 2 ||
        strlen(digits) != 6)
        return false;
    unsigned long rgb = strtoul(digits, NULL, 16);
    for (size_t i = 0; i < KEY_COUNT; i++) {
        if (strcmp(keys[i], key) == 0) {
            colors[i] = (Color){(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb};
            return true;
        }
    }
    return false;
}

static bool parse(const char *text, Color colors[KEY_COUNT], Error *error) {
    text += strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    for (size_t number = 1; *text; number++) {
        size_t length = strcspn(text, "\r\n");
        Label line = label_excerpt(text, length, 200);
        if (!parse_line(line.text, colors))
            return FAIL(error, "line %zu: \"%s\" is not a colour; write it like text = #1b2433",
                        number, line.text);
        text += length + (strncmp(text + length, "\r\n", 2) == 0 ? 2 : text[length] ? 1 : 0);
    }
    return true;
}

static void spread(const Color colors[KEY_COUNT], Theme *theme) {
    memcpy(theme->colors, colors, INK_HEAT * sizeof *colors);
    for (int level = 0; level < HEAT_LEVELS; level++) {
        double place = 2.0 * level / (HEAT_LEVELS - 1);
        const Color *stop = &colors[INK_HEAT + (place > 1 ? 1 : 0)];
        double part = place > 1 ? place - 1 : place;
        theme->colors[INK_HEAT + level] = (Color){(uint8_t)mix(stop[0].red, stop[1].red, part),
                                                  (uint8_t)mix(stop[0].green, stop[1].green, part),
                                                  (uint8_t)mix(stop[0].blue, stop[1].blue, part)};
    }
}

bool theme_load(const char *assets, size_t index, Theme *theme, Error *error) {
    Color colors[KEY_COUNT] = {{0}};
    parse(built_in[index].text, colors, error);
    spread(colors, theme);
    Text path = {0};
    Text text = {0};
    text_printf(&path, "%s/themes/%s.theme", assets, built_in[index].name);
    bool ok = file_read(text_string(&path), MEBIBYTE, "a theme", &text, error);
    if (ok && !parse(text_string(&text), colors, error)) {
        error_locate(error, text_string(&path));
        ok = false;
    }
    if (ok)
        spread(colors, theme);
    text_free(&path);
    text_free(&text);
    return ok;
}
