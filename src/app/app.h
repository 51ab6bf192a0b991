/* What the user is looking at. Commands change it, and a scene is drawn from it. */
#ifndef FFTSTEP_APP_APP_H
#define FFTSTEP_APP_APP_H

#include "app/breakpoints.h"
#include "app/figure.h"
#include "lesson/catalog.h"
#include "lesson/logbook.h"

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
    SWITCH_TALL_PLOTS,
    SWITCH_HERTZ,
    SWITCH_PHASORS,
    SWITCH_SPLITTING,
    SWITCH_PAIRED_BINS,
    SWITCH_PREDICT,
    SWITCH_STILL,
    SWITCH_BLANK,
    SWITCH_FULL_SCREEN,
    SWITCH_WIRES_AHEAD, /* off while a question asks where they go */
    SWITCH_EXPORT_INSPECTOR,
    SWITCH_EXPORT_PLOTS,
    SWITCH_EXPORT_BLANK,
    SWITCH_COUNT
} Switch;

typedef enum {
    PANEL_STEP,
    PANEL_ROUNDING,
    PANEL_CODE,
    PANEL_WATCH,
    PANEL_CHECK,
    PANEL_COUNT
} Panel;

/* The place (`column`, `row`) of the diagram stands `x`, `y` from the corner of its moving part. */
typedef struct {
    bool placed;  /* false: wherever the current step is */
    double pitch; /* from one row to the next; 0 chooses it */
    double column, row, x, y;
} Camera;

typedef struct {
    bool on[SWITCH_COUNT];
    Panel panel;
    size_t watched_row;
    int exported_part;
    size_t round_trips; /* 0 chooses */
    int digits;
    size_t theme;
    double text_scale;
    Label title; /* empty: the algorithm's */
    Camera camera;
    Camera seen;         /* the camera of the last frame, from the middle of the diagram */
    double panel_scroll; /* for a side panel that is too long */
    double lesson_scroll;
    long double held_low, held_high; /* during a drag, the plot's range stays at least this wide */
} View;

typedef enum {
    MENU_NONE,
    MENU_ALL,
    MENU_GO,
    MENU_EDIT,
    MENU_VIEW,
    MENU_PRESENT,
    MENU_DEBUG,
    MENU_MISTAKE,
    MENU_EXPORT,
    MENU_LESSONS,
    MENU_PRACTICE,
    MENU_SIGNAL,
    MENU_SIZE,
    MENU_ALGORITHM,
    MENU_DIRECTION,
    MENU_PRECISION,
    MENU_SPEED,
    MENU_COUNT
} Menu;

typedef enum { OVERLAY_NONE, OVERLAY_MENU, OVERLAY_HELP, OVERLAY_DIALOG } OverlayKind;

typedef struct {
    OverlayKind kind;
    Menu menu;
    size_t selected; /* the item that Enter would choose; SIZE_MAX for none */
} Overlay;

typedef struct App App;
typedef struct Comparison Comparison;
typedef struct Study Study;

/* A line being typed. */
typedef struct {
    Text text;
    size_t cursor;
    bool selected; /* all of it */
    bool refused;  /* this very text was submitted, and failed */
} Field;

typedef bool Submit(App *app, const char *text, Error *error);

typedef struct {
    Label title, hint;
    Field field;
    Submit *submit; /* NULL: there is nothing to type */
    long long index;
    Error error;
} Dialog;

enum { MAX_UNDO = 256 };

/* Each setup holds a share of its source. */
typedef struct {
    Setup setups[MAX_UNDO];
    size_t count;
} History;

typedef enum { GESTURE_NONE, GESTURE_BEGUN, GESTURE_EDITING } Gesture;

/* What the app needs from the program around it. Any of it may be left zero. */
typedef struct {
    const char *assets, *lessons, *user_data; /* folders */
    Progress progress;
    bool (*copy)(const char *text);
    bool (*paste)(Text *text, Error *error); /* an empty clipboard is no failure */
    /* Its context is that of `progress`. */
    bool (*export_figure)(void *context, const App *app, const Figure *figure, const char *path,
                          Error *error);
} Host;

struct App {
    Host host;
    Recording *recording;
    size_t step;
    View view;
    bool held; /* the step's result is kept back, for the class to predict */
    Overlay overlay;
    Dialog dialog;
    Cone *cone; /* of the selected node, or NULL */
    Breakpoints breakpoints;
    Comparison *comparison; /* or NULL */
    Study *study;           /* or NULL */
    Catalog *catalog;
    Logbook logbook;
    uint64_t practice_seed;

    History undo, redo;
    Gesture gesture; /* a drag is under way */
    struct {
        Setup setup;
        Text text;
        bool is_path;
    } attempt; /* the last change that failed */

    double now;
    double motion_start, motion_length; /* the current step's animation */
    bool playing;
    size_t speed;
    double play_at; /* when playing takes its next step */
    Label remark;   /* a line that shows for a while */
    double remark_until;

    bool changed; /* since the last frame */
    bool quit;
};

/* Takes over the recording, even when it fails. */
App *app_create(Recording *recording, Host host, Error *error);
void app_destroy(App *app);

void app_start_clock(App *app, double now);
void app_tick(App *app, double now);
double app_next_change(const App *app); /* when a frame is due with no input; may be infinite */

void app_seek(App *app, size_t step);
bool app_run_to(App *app, size_t step);    /* stops early at a breakpoint, and is then true */
double app_motion(const App *app);         /* how far the step's animation has come: 1 at rest */
double app_steps_per_second(size_t speed); /* 0 past the fastest */

#define NO_NODE ((Node){SIZE_MAX, 0})
void app_select(App *app, Node node);
Node app_focus(const App *app); /* the selected node, or else the current step's upper result */

const Catalog *app_catalog(const App *app);
bool app_is_new_to_user(const App *app); /* there are lessons, and none has been opened */

void app_restyle(App *app); /* after a change to the digits or to polar form */
void app_say(App *app, const char *remark);
/* Fills an empty `text` from the clipboard. If that gives nothing, it says why and is false. */
bool app_paste(App *app, Text *text);
Label app_heading(const App *app);
Label app_window_title(const App *app);

#endif
