/* One function for each subcommand, and what they share. */
#ifndef FFTSTEP_CLI_SUBCOMMANDS_H
#define FFTSTEP_CLI_SUBCOMMANDS_H

#include "app/app.h"
#include "cli/options.h"

/* False with `error` set. */
bool command_window(const Options *options, Error *error);
bool command_run(const Options *options, Error *error);
bool command_trace(const Options *options, Error *error);

/* common.c */
bool signal_given(const Options *options);

/* Opens the signal. The caller releases setup->source. */
bool open_setup(const Options *options, Setup *setup, Text *notes, Error *error);

/* Prints the notes to standard error, and empties them. */
void print_notes(Text *notes);
int digits_asked(const Options *options);

/* The column that --stage names. */
bool find_stage(const fftstep_trace *trace, size_t stage, size_t *column, Error *error);

/* An app on the signal, showing what the options ask for. */
App *open_app(const Options *options, Host host, Error *error);

/* The folder that holds `name` ("assets" or "lessons"), installed or in the build tree. */
void find_data(const Options *options, const char *name, Text *path);

#endif
