/* Figures to files: the pages, the limits, and writing safely. */
#ifndef FFTSTEP_EXPORT_EXPORT_H
#define FFTSTEP_EXPORT_EXPORT_H

#include "app/app.h"
#include "render/fonts.h"

enum { MOST_FIGURE_ROWS = 1024, MOST_PAGES = 1000, MOST_ANIMATED_STEPS = 200 };

/* These let a caller refuse before it records anything. */
bool export_path_is_usable(const char *path, Error *error);
bool export_rows_fit(size_t rows, Error *error);

/* The extension picks the format. Several pages in a format that holds one become numbered files,
 * none of which is put in place until all are written. */
bool export_figure(const App *app, const Figure *figure, const char *path, Fonts *fonts,
                   Progress progress, Text *notes, Error *error);

#endif
