/* The shell command that opens the window as it is now. */
#ifndef FFTSTEP_APP_COMMAND_LINE_H
#define FFTSTEP_APP_COMMAND_LINE_H

#include "app/app.h"

bool command_line_for(const App *app, Text *command, Error *error);

#endif
