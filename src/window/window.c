/* The event loop. It sleeps until there is an event or the app has something to animate. */
#include "window/window.h"

#include "base/platform.h"
#include "window/events.h"

#include <math.h>
#include <stdio.h>

#define FRAME_SECONDS (1.0 / 60)

typedef struct {
    App *app;
    Fonts *fonts;
    Display *display;
    Screen screen;
    Theme theme;
    size_t theme_index;
    double shown_at;
} Window;

static void load_theme(Window *window) {
    Error error;
    window->theme_index = window->app->view.theme;
    if (!theme_load(window->app->host.assets, window->theme_index, &window->theme, &error))
        fprintf(stderr, "fftstep: using the built-in colours: %s\n", error.message);
}

static bool show(Window *window, Error *error) {
    App *app = window->app;
    if (window->theme_index != app->view.theme)
        load_theme(window);
    screen_draw(&window->screen, display_size(window->display));
    display_set_title(window->display, app_window_title(app).text);
    window->shown_at = platform_seconds();
    return display_show(window->display, &window->screen.scene, &window->theme, error);
}

static void wait_for_event(const Window *window) {
    double wake = fmax(app_next_change(window->app), window->shown_at + FRAME_SECONDS);
    if (isinf(wake))
        SDL_WaitEvent(NULL);
    else
        SDL_WaitEventTimeout(NULL, (int)ceil(1000 * fmax(0, wake - platform_seconds())));
}

static bool loop(Window *window, Error *error) {
    App *app = window->app;
    app_tick(app, platform_seconds());
    load_theme(window);
    app->changed = true;
    while (!app->quit) {
        if (app->changed && !show(window, error))
            return false;
        wait_for_event(window);
        app_tick(app, platform_seconds());
        for (SDL_Event event; !app->quit && SDL_PollEvent(&event);)
            handle_event(&event, window->display, &window->screen);
    }
    return true;
}

bool window_run(App *app, int width, int height, Error *error) {
    Window window = {.app = app, .fonts = fonts_create(error)};
    if (window.fonts)
        window.display = display_create(window.fonts, width, height, error);
    window.screen = screen_start(app, fonts_metrics(window.fonts));
    bool ok = window.display && loop(&window, error);
    screen_free(&window.screen);
    display_destroy(window.display);
    fonts_destroy(window.fonts);
    return ok;
}
