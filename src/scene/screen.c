#include "scene/screen.h"

#include "app/commands.h"
#include "base/numbers.h"

#include <math.h>
#include <string.h>

#define WHEEL_UNITS 90.0

Screen screen_start(App *app, Metrics metrics) {
    return (Screen){.app = app, .metrics = metrics, .size = {1, 1}, .pointer = {-1, -1}};
}

void screen_free(Screen *screen) {
    scene_free(&screen->scene);
}

void screen_draw(Screen *screen, Point size) {
    App *app = screen->app;
    screen->size = size;
    screen->layout = draw_frame(&screen->scene, screen->metrics, app, size, screen->pointer);
    const Geometry *geometry = &screen->layout.geometry;
    app->view.seen = camera_at(geometry, rect_center(geometry->body));
    app->changed = false;
}

/* Events can come faster than frames; a click must meet the picture that the last one left. */
static Point catch_up(Screen *screen) {
    if (screen->app->changed) {
        screen_draw(screen, screen->size);
        screen->app->changed = true;
    }
    return (Point){screen->pointer.x / screen->scene.scale,
                   screen->pointer.y / screen->scene.scale};
}

/* A slider may be in pieces, like the timeline: the nearest one answers. */
static void slide(Screen *screen, Point at) {
    Hit nearest = screen->held;
    double least = INFINITY;
    for (size_t i = 0; i < screen->scene.hit_count; i++) {
        const Hit *hit = &screen->scene.hits[i];
        double distance = fabs(at.x - clamp(at.x, hit->box.x, hit->box.x + hit->box.w));
        if (hit->kind == HIT_SLIDER && strcmp(hit->command, screen->held.command) == 0 &&
            distance < least) {
            nearest = *hit;
            least = distance;
        }
    }
    double span = (double)(nearest.last_index - nearest.index);
    double along = clamp(floor((at.x - nearest.box.x) / nearest.box.w * (span + 1)), 0, span);
    app_run(screen->app, nearest.command, (Argument){.index = nearest.index + (long long)along});
}

static void move_camera(Screen *screen, Camera from, Point by) {
    from.x += by.x;
    from.y += by.y;
    from.pitch = screen->app->view.camera.pitch;
    screen->app->view.camera = from;
    screen->app->changed = true;
}

void screen_move(Screen *screen, Point pixel) {
    screen->pointer = pixel;
    screen->app->changed = true;
    if (screen->drag == DRAG_NONE)
        return;
    Point at = {pixel.x / screen->scene.scale, pixel.y / screen->scene.scale};
    if (screen->drag == DRAG_SLIDER)
        slide(screen, at);
    else
        move_camera(screen, screen->pressed_camera,
                    (Point){at.x - screen->pressed_at.x, at.y - screen->pressed_at.y});
}

void screen_leave(Screen *screen) {
    if (screen->drag == DRAG_NONE)
        screen_move(screen, (Point){-1, -1});
}

void screen_press(Screen *screen) {
    Point at = catch_up(screen);
    const Hit *hit = scene_hit_at(&screen->scene, at);
    screen->pressed_at = at;
    screen->drag = DRAG_NONE;
    if (hit && hit->kind == HIT_SLIDER) {
        screen->held = *hit;
        screen->drag = DRAG_SLIDER;
        slide(screen, at);
    } else if (hit && hit->command) {
        app_run(screen->app, hit->command, (Argument){.index = hit->index});
    } else if (!hit && rect_has(screen->layout.diagram, at)) {
        screen->drag = DRAG_PAN;
        screen->pressed_camera = camera_at(&screen->layout.geometry, at);
    }
}

void screen_release(Screen *screen) {
    screen->drag = DRAG_NONE;
}

void screen_wheel(Screen *screen, Point turn, bool zoom) {
    (void)zoom;
    Point at = catch_up(screen);
    View *view = &screen->app->view;
    if (rect_has(screen->layout.panel, at))
        view->panel_scroll =
            clamp(view->panel_scroll + WHEEL_UNITS / 2 * turn.y, 0, screen->layout.panel_range);
    else
        move_camera(screen, view->seen, (Point){-WHEEL_UNITS * turn.x, -WHEEL_UNITS * turn.y});
    screen->app->changed = true;
}
