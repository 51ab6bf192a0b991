/* Formulas in a small part of TeX's notation: docs/writing-lessons.md lists it. */
#ifndef FFTSTEP_DRAW_MATHS_H
#define FFTSTEP_DRAW_MATHS_H

#include "draw/scene.h"

enum { MAX_MATHS_NODES = 320 };

typedef enum {
    MATHS_TEXT,
    MATHS_OPERATOR, /* text with a space on either side */
    MATHS_GROUP,
    MATHS_FRACTION,
    MATHS_ROOT,
    MATHS_BAR,
    MATHS_SUM,
    MATHS_ALIGN,
    MATHS_BREAK
} MathsKind;

/* Nodes name each other by their index, and 0 is none. */
typedef struct {
    MathsKind kind;
    const char *text;
    int length;
    bool inked;
    Ink ink;
    size_t inside, under; /* the start of its list; a fraction's lower one */
    size_t sub, sup, next;
} MathsNode;

/* It points into the source, which has to outlive it. */
typedef struct {
    MathsNode nodes[MAX_MATHS_NODES];
    size_t count, first;
} Maths;

bool maths_parse(const char *source, Maths *maths, Error *error);

/* Appends it as markup for running text, where a fraction becomes a/b. */
void maths_add_inline(const Maths *maths, Text *marked);

/* Sets it in the middle of `width`, smaller than `size` if need be. Returns its height. */
double draw_maths(Scene *scene, const Maths *maths, Point corner, double width, double size);

#endif
