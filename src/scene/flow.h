/* Text that wraps, laid down a column from the top. */
#ifndef FFTSTEP_SCENE_FLOW_H
#define FFTSTEP_SCENE_FLOW_H

#include "scene/widgets.h"

#define LINE_SPACING 1.38
#define CAPTION_HEIGHT 84.0

typedef struct {
    const Drawing *drawing;
    Scene *scene;
    double x, width;
    double y;      /* where the next thing goes */
    double bottom; /* where room ends */
    double size;   /* of ordinary text */
} Flow;

void flow_text(Flow *flow, TextStyle style, const char *marked);
void flow_heading(Flow *flow, const char *marked);
void flow_paragraph(Flow *flow, Ink ink, const char *marked);

void flow_buttons(Flow *flow, const Button *buttons, size_t count);
void flow_field(Flow *flow, const Field *field); /* in dialogs.c */

/* Takes up to `most` of the height that is left, for a picture; h is 0 if under `least` is. */
Rect flow_take(Flow *flow, double least, double most);

/* The height that `fill` needs at this width. Nothing is left in the scene. */
double flow_measure(const Drawing *drawing, double width, double size, void (*fill)(Flow *flow));

/* Leaves only its words in the scene, for a screen reader. */
void flow_speak_only(const Drawing *drawing, void (*fill)(Flow *flow));

/* A few lines across the top of `area`, unless a lesson has words of its own. Returns what is left.
 */
Rect draw_caption(const Drawing *drawing, Rect area, const char *marked);

/* A panel whose text shrinks until it fits, and scrolls if that is not enough. Returns how far
 * it can scroll. */
double draw_panel(const Drawing *drawing, Rect box, double size, double scroll,
                  void (*fill)(Flow *flow));

#endif
