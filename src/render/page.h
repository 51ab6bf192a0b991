/* A whole scene through Cairo, with Cairo's own text: for PDF, PNG and GIF. */
#ifndef FFTSTEP_RENDER_PAGE_H
#define FFTSTEP_RENDER_PAGE_H

#include "render/formats.h"

#include <cairo.h>

bool paint_page(cairo_surface_t *surface, const Sheet *sheet, const Scene *scene, bool pixels,
                Error *error);

/* The caller destroys the surface. NULL on failure. */
cairo_surface_t *paint_image(const Sheet *sheet, const Scene *scene, Error *error);

/* Always succeeds, as Cairo would hide the cause; the stream keeps the error for its owner. */
cairo_status_t write_to_stream(void *stream, const unsigned char *bytes, unsigned length);

#endif
