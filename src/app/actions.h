/* What the rows of the command table call. */
#ifndef FFTSTEP_APP_ACTIONS_H
#define FFTSTEP_APP_ACTIONS_H

#include "app/commands/commands.h"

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
void submit_dialog(App *app, Argument argument);
void accept_offer(App *app, Argument offer);
void zoom(App *app, Argument direction);
void fit_view(App *app, Argument whole);
void change_text_size(App *app, Argument change);
void pick_theme(App *app, Argument theme);
bool theme_choice(const App *app, long long index, Label *name);
bool theme_chosen(const App *app, long long index);

/* actions_setup.c */
void pick_preset(App *app, Argument preset);
void ask_signal(App *app, Argument argument);
void ask_path(App *app, Argument argument);
void pick_size(App *app, Argument bits);
void ask_size(App *app, Argument argument);
void ask_rate(App *app, Argument argument);
void pick_algorithm(App *app, Argument algorithm);
void pick_direction(App *app, Argument inverse);
void pick_precision(App *app, Argument precision);
void pick_window(App *app, Argument window);
bool preset_choice(const App *app, long long index, Label *name);
bool preset_chosen(const App *app, long long index);
bool size_choice(const App *app, long long bits, Label *name);
bool size_chosen(const App *app, long long bits);
bool algorithm_choice(const App *app, long long index, Label *name);
bool algorithm_chosen(const App *app, long long index);
bool precision_choice(const App *app, long long index, Label *name);
bool precision_chosen(const App *app, long long index);
bool window_choice(const App *app, long long index, Label *name);
bool window_chosen(const App *app, long long index);
bool direction_chosen(const App *app, long long inverse);

/* actions_edit.c */
void ask_value(App *app, Argument row);
void drag_input(App *app, Argument handle);
void scrub_to(App *app, Argument offset);
void scrub_by(App *app, Argument direction);
void send_back(App *app, Argument argument);
void undo_or_redo(App *app, Argument redo);
void copy_value(App *app, Argument argument);
void copy_column(App *app, Argument argument);
void copy_command(App *app, Argument argument);

/* actions_debug.c */
void select_node(App *app, Argument node);
void toggle_breakpoint(App *app, Argument kind);
void ask_threshold(App *app, Argument argument);
void clear_breakpoint(App *app, Argument index);
void continue_to_break(App *app, Argument direction);
void ask_step(App *app, Argument argument);
void watch_row(App *app, Argument argument);

/* actions_check.c */
void ask_result(App *app, Argument argument);
void paste_text(App *app, Argument argument);
void use_result_as_input(App *app, Argument argument);
void pick_mistake(App *app, Argument index);
bool mistake_choice(const App *app, long long index, Label *name);
bool mistake_chosen(const App *app, long long index);

/* actions_export.c */
void ask_export(App *app, Argument kind);
void toggle_export_switch(App *app, Argument which);
void pick_part(App *app, Argument part);
bool part_choice(const App *app, long long index, Label *name);
bool part_chosen(const App *app, long long index);

/* actions_study.c */
void pick_lesson(App *app, Argument index);
void pick_practice(App *app, Argument index);
void use_lesson_button(App *app, Argument button);
bool lesson_choice(const App *app, long long index, Label *name);
bool lesson_finished(const App *app, long long index);
bool practice_choice(const App *app, long long index, Label *name);

#endif
