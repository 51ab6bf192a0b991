/* How the document is shown: the main view, switches, the side panel, the camera and the theme. */
#ifndef FFTSTEP_APP_VIEW_H
#define FFTSTEP_APP_VIEW_H

#include "app/wave_rows.h"
#include "document/shows.h"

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
    SWITCH_EXACT,
    SWITCH_LETTER_I,
    SWITCH_STAGE_TWIDDLES,
    SWITCH_FOUR_PRODUCTS,
    SWITCH_POLYNOMIALS,
    SWITCH_PAIRED_BINS,
    SWITCH_PREDICT,
    SWITCH_STILL,
    SWITCH_BLANK,
    SWITCH_FULL_SCREEN,
    SWITCH_WIRES_AHEAD,    /* off while a question asks where they go */
    SWITCH_TWIDDLES_AHEAD, /* likewise */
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
    Show show;
    size_t beats[SHOW_COUNT]; /* how far each view has been led */
    bool illustrated;         /* the lesson's own picture stands in its place */
    bool touring;             /* the clicker has led from one view to the next, and may lead back */
    WaveRows waves;           /* none until that view is first shown */
    double band_low, band_high; /* the bins that the spectrum view is zoomed to; equal for all */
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

View view_at_start(void);

/* 0 for a view in which the clicker takes the trace's steps. */
size_t view_last_beat(const View *view, const Recording *recording);
size_t view_beat(const View *view, const Recording *recording); /* of the main view */
Label view_heading(const View *view, const Recording *recording);

#endif
