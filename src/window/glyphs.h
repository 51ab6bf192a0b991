/* The window's text: glyphs from SDL2_ttf, kept in a cache of bounded size. */
#ifndef FFTSTEP_WINDOW_GLYPHS_H
#define FFTSTEP_WINDOW_GLYPHS_H

#include "render/fonts.h"
#include "render/raster.h"

enum { GLYPH_CACHE_BYTES = 8 << 20 };

typedef struct Glyphs Glyphs;

Glyphs *glyphs_create(Fonts *fonts, Error *error);
void glyphs_destroy(Glyphs *glyphs);
Lettering glyphs_lettering(Glyphs *glyphs);
size_t glyphs_bytes(const Glyphs *glyphs);

#endif
