/* The file formats that a scene can be written in. A new one is a file and a row of formats.c. */
#ifndef FFTSTEP_RENDER_FORMATS_H
#define FFTSTEP_RENDER_FORMATS_H

#include "draw/scene.h"
#include "render/fonts.h"

#include <stdio.h>

#define FRAME_SECONDS_IN_FILES 0.05

/* One file being written. A write error is left for the stream's owner to find. */
typedef struct {
    FILE *to;
    Fonts *fonts;
    const Theme *theme;
    const char *title; /* plain UTF-8 */
    Progress progress; /* within one page */
    void *state;       /* the format's own; NULL before the first page */
} Sheet;

typedef enum { ONE_PAGE, MANY_PAGES, ANIMATED } Paging;

typedef struct {
    const char *extension;
    Paging paging;
    const char *unit; /* of a scene's scale: "pixels" or "points" */
    double usual_scale, least_scale;
    double most_side, most_area;
    size_t most_shapes;
    bool (*add_page)(Sheet *sheet, const Scene *scene, Error *error);
    bool (*finish)(Sheet *sheet); /* NULL if there is nothing to do; called even after a failure */
} FigureFormat;

const FigureFormat *figure_format_at(size_t index); /* NULL past the last */
const FigureFormat *figure_format_for(const char *path);

bool svg_add_page(Sheet *sheet, const Scene *scene, Error *error);
bool tikz_add_page(Sheet *sheet, const Scene *scene, Error *error);
bool png_add_page(Sheet *sheet, const Scene *scene, Error *error);
bool pdf_add_page(Sheet *sheet, const Scene *scene, Error *error);
bool pdf_finish(Sheet *sheet);
bool gif_add_page(Sheet *sheet, const Scene *scene, Error *error);
bool gif_finish(Sheet *sheet);

#endif
