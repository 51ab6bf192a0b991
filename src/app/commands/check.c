/* Checking a result in the window, and switching mistakes on. */
#include "app/actions.h"

#include "app/comparison.h"
#include "app/dialog.h"
#include "app/editing.h"

#include <stdlib.h>

static bool submit_result(App *app, const char *text, Error *error) {
    return app_check_text(app, text, false, error);
}

void ask_result(App *app, Argument argument) {
    (void)argument;
    Text pasted = {0};
    app_paste(app, &pasted);
    dialog_ask(app, "Check your result",
               "Paste or type what your FFT gave for this input: its output, or its array after "
               "each stage.",
               text_string(&pasted), submit_result, 0);
    text_free(&pasted);
}

/* What reproduces as a result for this input is checked; anything else becomes the input. */
void paste_text(App *app, Argument argument) {
    (void)argument;
    Text text = {0};
    Error error;
    size_t n = app->recording->n;
    if (app_paste(app, &text) &&
        (n < 4 || n > 4096 || !app_check_text(app, text_string(&text), true, &error))) {
        app_try_load(app, text_string(&text), false);
        if (app->overlay.kind == OVERLAY_NONE && app->recording->n == n)
            app_say(app, "That is now the input. If it was your own FFT's result, undo (Ctrl+Z) "
                         "and check it with Ctrl+Shift+V.");
    }
    text_free(&text);
}

void use_result_as_input(App *app, Argument argument) {
    (void)argument;
    char *text = app->comparison && app->comparison->pasted.length > 0
                     ? string_copy(app->comparison->pasted.bytes)
                     : NULL;
    if (text)
        app_try_load(app, text, false);
    free(text);
}

/* Item 0 switches mistakes off. */
bool mistake_choice(const App *app, long long index, Label *name) {
    (void)app;
    const Mistake *mistake = mistake_at((size_t)index - 1);
    *name = label("%s", mistake ? mistake->title : "No mistake");
    return mistake || index == 0;
}

bool mistake_chosen(const App *app, long long index) {
    return (app->comparison ? app->comparison->shown : NULL) == mistake_at((size_t)index - 1);
}

void pick_mistake(App *app, Argument index) {
    const Mistake *mistake = mistake_at((size_t)index.index - 1);
    Error error;
    if (!mistake)
        app_end_comparison(app);
    else if (!app_show_mistake(app, mistake, &error))
        dialog_show_error(app, &error);
}
