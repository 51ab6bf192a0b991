/* A block of pixels that follows a changing scene, repainting only what differs. */
#ifndef FFTSTEP_RENDER_RASTER_H
#define FFTSTEP_RENDER_RASTER_H

#include "draw/scene.h"

enum { RASTER_MAX_SIDE = 32767, MAX_PATCHES = 8 };

typedef struct {
    int x, y, w, h;
} Patch;

/* 0x00RRGGBB in the machine's byte order; `stride` counts pixels. */
typedef struct {
    uint32_t *data;
    int width, height, stride;
} Pixels;

/* Draws one text shape, touching no pixel outside `within`. */
typedef struct {
    void (*draw)(void *context, const Scene *scene, const Shape *text, Color color, Pixels pixels,
                 Patch within);
    void *context;
} Lettering;

typedef struct Raster Raster;

Raster *raster_create(int width, int height, Error *error);
void raster_destroy(Raster *raster);
Pixels raster_pixels(const Raster *raster);

/* Brings the pixels up to date. Returns how many patches changed. */
size_t raster_update(Raster *raster, const Scene *scene, const Theme *theme, Lettering lettering,
                     Patch patches[MAX_PATCHES]);

#endif
