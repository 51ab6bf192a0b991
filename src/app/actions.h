/* What the rows of the command table call. */
#ifndef FFTSTEP_APP_ACTIONS_H
#define FFTSTEP_APP_ACTIONS_H

#include "app/commands.h"

/* actions_step.c */
void step_forward(App *app, Argument argument);
void step_back(App *app, Argument argument);
void phase_forward(App *app, Argument argument);
void phase_back(App *app, Argument argument);
void seek_step(App *app, Argument step); /* negative: the end */
void toggle_play(App *app, Argument argument);
void change_speed(App *app, Argument change);
void set_speed(App *app, Argument speed);
bool speed_chosen(const App *app, long long speed);
bool speed_choice(const App *app, long long speed, Label *name);

/* actions_view.c */
void toggle_switch(App *app, Argument which);
bool switch_chosen(const App *app, long long which);
void change_digits(App *app, Argument change);
void toggle_panel(App *app, Argument panel);
bool panel_chosen(const App *app, long long panel);
void open_menu(App *app, Argument menu);
bool menu_choice(const App *app, long long index, Label *name);
void open_listed_menu(App *app, Argument index);
void choose_item(App *app, Argument item);
void toggle_help(App *app, Argument argument);
void close_overlay(App *app, Argument argument);
void quit_app(App *app, Argument argument);

#endif
