/* What the user is looking at. Commands change it, and a scene is drawn from it. */
#ifndef FFTSTEP_APP_APP_H
#define FFTSTEP_APP_APP_H

#include "app/recording.h"

typedef enum {
    SWITCH_POLAR,
    SWITCH_VALUES,
    SWITCH_TWIDDLES,
    SWITCH_INDICES,
    SWITCH_HIGHLIGHT,
    SWITCH_INSPECTOR,
    SWITCH_PLOTS,
    SWITCH_FOLLOW,
    SWITCH_DECIBELS,
    SWITCH_CENTERED,
    SWITCH_HERTZ,
    SWITCH_COUNT
} Switch;

typedef enum { PANEL_STEP, PANEL_ROUNDING, PANEL_COUNT } Panel;

/* The place (`column`, `row`) of the diagram stands `x`, `y` from the corner of its moving part. */
typedef struct {
    bool placed;  /* false: wherever the current step is */
    double pitch; /* from one row to the next; 0 chooses it */
    double column, row, x, y;
} Camera;

typedef struct {
    bool on[SWITCH_COUNT];
    Panel panel;
    size_t round_trips; /* 0 chooses */
    int digits;
    size_t theme;
    double text_scale;
    Label title; /* empty: the algorithm's */
    Camera camera;
    Camera seen;         /* the camera of the last frame, from the middle of the diagram */
    double panel_scroll; /* for a side panel that is too long */
} View;

typedef enum { MENU_NONE, MENU_ALL, MENU_GO, MENU_SPEED, MENU_VIEW, MENU_COUNT } Menu;

typedef enum { OVERLAY_NONE, OVERLAY_MENU, OVERLAY_HELP } OverlayKind;

typedef struct {
    OverlayKind kind;
    Menu menu;
    size_t selected; /* the item that Enter would choose; SIZE_MAX for none */
} Overlay;

/* What the app needs from the program around it. Any of it may be left zero. */
typedef struct {
    const char *assets;
    Progress progress;
} Host;

typedef struct App {
    Host host;
    Recording *recording;
    size_t step;
    View view;
    Overlay overlay;

    double now;
    double motion_start, motion_length; /* the current step's animation */
    bool playing;
    size_t speed;
    double play_at; /* when playing takes its next step */
    Label remark;   /* a line that shows for a while */
    double remark_until;

    bool changed; /* since the last frame */
    bool quit;
} App;

/* Takes over the recording, even when it fails. */
App *app_create(Recording *recording, Host host, Error *error);
void app_destroy(App *app);

void app_tick(App *app, double now);
double app_next_change(const App *app); /* when a frame is due with no input; may be infinite */

void app_seek(App *app, size_t step);
double app_motion(const App *app);         /* how far the step's animation has come: 1 at rest */
double app_steps_per_second(size_t speed); /* 0 past the fastest */

void app_restyle(App *app); /* after a change to the digits or to polar form */
void app_say(App *app, const char *remark);
Label app_heading(const App *app);
Label app_window_title(const App *app);

#endif
