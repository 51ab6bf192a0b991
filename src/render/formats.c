#include "render/formats.h"

#include <string.h>

/* The limits: Cairo's images end at 32767 pixels, PDF readers at 200 inches, and TeX at 16383
 * points and at the memory that pdflatex has by default. */
static const FigureFormat formats[] = {
    {"svg", ONE_PAGE, "pixels", 0.75, 0.75, 1e6, 1e12, SIZE_MAX, svg_add_page, NULL},
#ifndef FFTSTEP_WITHOUT_CAIRO
    {"pdf", MANY_PAGES, "points", 0.5, 0.2, 14400, 1e12, SIZE_MAX, pdf_add_page, pdf_finish},
#endif
    {"png", ONE_PAGE, "pixels", 1.5, 0.5, 32767, 0x1p28, SIZE_MAX, png_add_page, NULL},
    {"tex", ONE_PAGE, "points", 0.4, 0.4, 16000, 1e12, 9500, tikz_add_page, NULL},
#ifndef FFTSTEP_WITHOUT_CAIRO
    {"gif", ANIMATED, "pixels", 0.75, 0.5, 4096, 0x1p23, SIZE_MAX, gif_add_page, gif_finish},
#endif
};

const FigureFormat *figure_format_at(size_t index) {
    return index < COUNT_OF(formats) ? &formats[index] : NULL;
}

const FigureFormat *figure_format_for(const char *path) {
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT_OF(formats); i++)
        if (string_equal_nocase(dot + 1, formats[i].extension))
            return &formats[i];
    return NULL;
}
