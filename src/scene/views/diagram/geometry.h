/* Where the rows and columns of the flow diagram fall. */
#ifndef FFTSTEP_SCENE_VIEWS_DIAGRAM_GEOMETRY_H
#define FFTSTEP_SCENE_VIEWS_DIAGRAM_GEOMETRY_H

#include "scene/drawing.h"

#define PITCH_PER_SIZE 2.25 /* a row holds a value over its wire and a twiddle under it */
#define BLANK_WIDTH 6.0     /* of a box to fill in, in sizes */
#define TITLE_HEIGHT 44
#define STRIP_MARGIN 30.0 /* half the widest strip */
#define EDGE_HEIGHT 34    /* under a diagram that scrolls, for the partner that is off screen */

typedef enum { DETAIL_STRIPS, DETAIL_WIRES, DETAIL_VALUES } Detail;

/* A column of nodes at `x`, and the phase after it, whose wires cross between `from` and `to`. */
typedef struct {
    double x, from, to;
} Lane;

typedef struct {
    Rect area; /* all of it */
    Rect body; /* the part that moves: without the titles above and the row names on the left */
    Rect map;  /* the overview; no width for a small diagram */
    Detail detail;
    double size;  /* of the values' text; other lengths follow it */
    bool stacked; /* values take two lines */
    double pitch;
    double top; /* the row coordinate of the body's top edge; row r spans r to r + 1 */
    size_t first_row, end_row;
    size_t stride; /* from one row that is drawn to the next: 1, but for a lone butterfly */
    size_t first_column, last_column;
    Lane lanes[MAX_COLUMNS];
    double names_x;       /* where the outputs' names start */
    double width, scroll; /* of the content, and how much of it is off to the left */
} Geometry;

/* Fits the diagram to `area`, as the app's camera asks. */
Geometry geometry_in(const Drawing *drawing, Rect area);

/* Gives the drawing's figure all the room that it needs, from `corner`. */
Geometry geometry_for_figure(const Drawing *drawing, Point corner);

double row_y(const Geometry *geometry, size_t row);
bool row_visible(const Geometry *geometry, size_t row);
bool lane_visible(const Geometry *geometry, size_t column);

/* The camera that keeps the diagram as it is, held at the given point. */
Camera camera_at(const Geometry *geometry, Point point);

TextStyle value_style(const Geometry *geometry);
TextStyle mark_style(const Geometry *geometry);
bool shows_digits(const Drawing *drawing, const Geometry *geometry);

/* The box that stands for the DFT in a butterfly of more than two rows. */
Label small_dft_name(size_t radix);
double small_dft_width(const Scene *scene, const Geometry *geometry, size_t radix);

#endif
