/* The page's files, which live in memory. With files.c, the platform of a browser. */
#ifndef FFTSTEP_WEB_FILES_H
#define FFTSTEP_WEB_FILES_H

#include "base/text.h"

/* What is written here goes into the browser's storage. Any other file is downloaded. */
#define KEPT_FOLDER "/kept"

bool files_put(const char *path, Text bytes); /* takes over the bytes */
bool files_storage_refused(void);

#endif
