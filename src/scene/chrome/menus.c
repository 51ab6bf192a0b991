/* The open menu and the list of keys, both made from the command table. */
#include "scene/chrome/chrome.h"

#include "app/commands/commands.h"
#include "base/numbers.h"
#include "scene/widgets.h"

#include <math.h>
#include <string.h>

#define EDGE 10.0

enum { MAX_ENTRIES = 128 };

/* A command's keys as a keyboard labels them; with `all` false, only the first. */
static Label key_labels(const char *keys, bool all) {
    static const char *const arrows[][2] = {
        {"Right", "→"}, {"Left", "←"}, {"Up", "↑"}, {"Down", "↓"}};
    Label text = {""};
    for (const char *at = keys ? keys : ""; *at && (all || *at != ' ');) {
        size_t arrow = 0;
        bool word_start = at == keys || at[-1] == ' ' || at[-1] == '+';
        while (arrow < 4 &&
               !(word_start && strncmp(at, arrows[arrow][0], strlen(arrows[arrow][0])) == 0))
            arrow++;
        label_append(&text, "%s",
                     arrow < 4    ? arrows[arrow][1]
                     : *at == ' ' ? "  "
                                  : (char[]){*at, '\0'});
        at += arrow < 4 ? strlen(arrows[arrow][0]) : 1;
    }
    return text;
}

/* A line of a menu or of the help. */
typedef struct {
    const char *text, *keys;
    bool heading, ticked, selected;
} Entry;

/* Entries run down columns; the text shrinks until they fit the scene. */
typedef struct {
    double size, line, column_width;
    size_t per_column;
    bool all_keys;
    Rect box;
} Grid;

static Grid fit_grid(const Scene *scene, const Entry *entries, size_t count, bool all_keys) {
    TextStyle unit = {FONT_TEXT, 1, INK_TEXT, ALIGN_LEFT};
    double widest = 0;
    for (size_t i = 0; i < count; i++)
        widest = fmax(
            widest, scene_text_width(scene, unit, entries[i].text) +
                        scene_text_width(scene, unit, key_labels(entries[i].keys, all_keys).text));
    Grid grid = {.size = UI_SIZE + 1, .all_keys = all_keys};
    do {
        grid.size--;
        grid.line = grid.size * (all_keys ? 1.6 : 1.85);
        grid.column_width = grid.size * (widest + 4.2);
        double most = fmax(1, floor((scene->height - (all_keys ? 0 : 60) - 4 * EDGE) / grid.line));
        double columns = fmax(1, ceil((double)count / most));
        grid.per_column = (size_t)fmax(1, ceil((double)count / columns));
        grid.box = (Rect){0, 0, columns * grid.column_width + 2 * EDGE,
                          (double)grid.per_column * grid.line + 2 * EDGE};
    } while (grid.box.w > scene->width - 2 * EDGE && grid.size > 6);
    return grid;
}

static Rect draw_entry(const Drawing *drawing, const Grid *grid, const Entry *entry, size_t index) {
    Scene *scene = drawing->scene;
    size_t column = index / grid->per_column;
    Rect box = {grid->box.x + EDGE + grid->column_width * (double)column,
                grid->box.y + EDGE + grid->line * (double)(index % grid->per_column),
                grid->column_width, grid->line};
    double y = rect_center(box).y;
    double size = grid->size;
    if (entry->selected || (!grid->all_keys && rect_has(box, drawing->pointer)))
        draw_rect(scene, box, 6, INK_HOVER, 0);
    if (entry->ticked)
        draw_lines(scene,
                   (Point[]){{box.x + 0.45 * size, y},
                             {box.x + 0.72 * size, y + 0.3 * size},
                             {box.x + 1.2 * size, y - 0.35 * size}},
                   3, INK_A, 2.4);
    draw_text(scene, (Point){box.x + 1.6 * size, y},
              (TextStyle){entry->heading ? FONT_BOLD : FONT_TEXT, size,
                          entry->heading ? INK_A : INK_TEXT, ALIGN_LEFT},
              entry->text);
    draw_text(scene, (Point){box.x + box.w - 0.8 * size, y},
              (TextStyle){FONT_TEXT, size, INK_MUTED, ALIGN_RIGHT},
              key_labels(entry->keys, grid->all_keys).text);
    return box;
}

/* The button that opens a menu; failing that, the right end of the header. */
static Rect opener(const Scene *scene, Menu menu) {
    for (size_t i = 0; i < scene->hit_count; i++) {
        const Hit *hit = &scene->hits[i];
        if (hit->command && strcmp(hit->command, "menu") == 0 && hit->index == menu)
            return hit->box;
    }
    return (Rect){scene->width, 18, 0, BUTTON_HEIGHT};
}

void draw_menu(const Drawing *drawing, const App *app) {
    Scene *scene = drawing->scene;
    const Overlay *overlay = &drawing->dialogs->overlay;
    MenuItem items[MAX_MENU_ITEMS];
    Entry entries[MAX_MENU_ITEMS];
    size_t count = menu_items(app, overlay->menu, items);
    for (size_t i = 0; i < count; i++)
        entries[i] =
            (Entry){items[i].label.text, items[i].command->choice ? NULL : items[i].command->keys,
                    false, items[i].chosen, i == overlay->selected};
    Grid grid = fit_grid(scene, entries, count, false);
    Rect from = opener(scene, overlay->menu);
    double y = from.y < scene->height / 2 ? from.y + from.h + 4 : from.y - 4 - grid.box.h;
    grid.box.x = clamp(from.x, EDGE, scene->width - EDGE - grid.box.w);
    grid.box.y = clamp(y, EDGE, scene->height - EDGE - grid.box.h);
    scene_add_hit(scene, (Hit){.box = scene_bounds(scene), .command = "close"});
    draw_card(scene, grid.box);
    for (size_t i = 0; i < count; i++)
        scene_add_hit(scene, (Hit){.box = draw_entry(drawing, &grid, &entries[i], i),
                                   .command = "item",
                                   .index = (long long)i});
}

static size_t list_keys(Entry entries[MAX_ENTRIES]) {
    size_t count = 0;
    for (int menu = MENU_ALL; menu < MENU_COUNT; menu++) {
        size_t first = count;
        const Command *command = NULL;
        for (size_t i = 0; (command = command_at(i)) && count + 2 < MAX_ENTRIES; i++) {
            if ((int)command->menu != menu || !command->keys || !command->label)
                continue;
            if (count == first)
                entries[count++] = (Entry){.text = menu_title((Menu)menu), .heading = true};
            entries[count++] = (Entry){.text = command->label, .keys = command->keys};
        }
    }
    entries[count++] = (Entry){.text = "All menus", .keys = command_named("menu")->keys};
    entries[count++] = (Entry){.text = "Close this", .keys = command_named("close")->keys};
    return count;
}

void draw_help(const Drawing *drawing) {
    Scene *scene = drawing->scene;
    Entry entries[MAX_ENTRIES];
    size_t count = list_keys(entries);
    Grid grid = fit_grid(scene, entries, count, true);
    grid.box.x = (scene->width - grid.box.w) / 2;
    grid.box.y = (scene->height - grid.box.h) / 2;
    draw_card(scene, grid.box);
    for (size_t i = 0; i < count; i++)
        draw_entry(drawing, &grid, &entries[i], i);
    scene_add_hit(scene, (Hit){.box = scene_bounds(scene), .command = "close"});
}
