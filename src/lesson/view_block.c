#include "lesson/blocks.h"

#include "base/numbers.h"
#include "lesson/entries.h"
#include "narrate/naming.h"
#include "reader/decimal.h"
#include "signal/convolution.h"
#include "signal/format.h"

#include <stdlib.h>
#include <string.h>

static const char *pane_at(size_t index) {
    static const char *const names[PANE_COUNT] = {
        "inspector", "plots", "code",        "rounding", "splitting", "phasors", "polar", "db",
        "centered",  "tall",  "polynomials", "products", "listen",    "wide",    "large"};
    return index < PANE_COUNT ? names[index] : NULL;
}

static const char *hidden_at(size_t index) {
    static const char *const names[HIDE_COUNT] = {"result", "wires",   "twiddles",
                                                  "values", "indices", "later-twiddles"};
    return index < HIDE_COUNT ? names[index] : NULL;
}

static const char *direction_at(size_t index) {
    return index == 0 ? "forward" : index == 1 ? "inverse" : NULL;
}

static void take_flags(const Entry *entry, const char *(*name_at)(size_t), bool *flags) {
    for (const char *at = entry->value; *(at += strspn(at, " ,")); at += strcspn(at, " ,"))
        flags[choose(entry, label_excerpt(at, strcspn(at, " ,"), 40).text, name_at)] = true;
}

enum { MOST_WORDS = 4 };

static bool read_place(Label *words, size_t count, Spot *spot, size_t *used) {
    *used = 1;
    if (string_equal_nocase(words[0].text, "input") ||
        string_equal_nocase(words[0].text, "output")) {
        spot->kind = (words[0].text[0] | ' ') == 'i' ? SPOT_INPUT : SPOT_OUTPUT;
        return true;
    }
    spot->kind = SPOT_PHASE;
    while (fftstep_phase_name(spot->phase) &&
           !string_equal_nocase(fftstep_phase_name(spot->phase), words[0].text))
        spot->phase++;
    if (string_equal_nocase(words[0].text, "swap"))
        spot->phase = FFTSTEP_REORDER;
    if (spot->phase != FFTSTEP_STAGE)
        return fftstep_phase_name(spot->phase) != NULL;
    *used = 2;
    return count > 1 && read_whole(words[1].text, 1, MAX_STAGES, &spot->stage);
}

bool read_spot(const char *text, bool node, Spot *spot) {
    Label words[MOST_WORDS];
    size_t count = 0;
    for (; *(text += strspn(text, " ,")) && count < MOST_WORDS; text += strcspn(text, " ,"))
        words[count++] = label_excerpt(text, strcspn(text, " ,"), 40);
    spot->at_end = count == 1 && string_equal_nocase(words[0].text, "end");
    if (count == 0 || *text)
        return false;
    if (!node && count == 1 &&
        (spot->at_end || read_whole(words[0].text, 0, 999999999, &spot->number)))
        return true;
    size_t used = 0;
    spot->number = 0;
    if (!read_place(words, count, spot, &used) || (!node && spot->kind != SPOT_PHASE))
        return false;
    bool named = used < count && string_equal_nocase(words[used].text, node ? "row" : "butterfly");
    used += named ? 1 : 0;
    if (used == count)
        return !node && !named;
    return (named || !node) && used + 1 == count &&
           read_whole(words[used].text, node ? 0 : 1, 999999999, &spot->number);
}

static void take_spot(const Entry *entry, bool node, Spot *spot) {
    *spot = (Spot){.given = true, .line = entry->line};
    if (!read_spot(entry->value, node, spot))
        refuse_value(entry,
                     node ? "a node such as \"input row 1\", \"stage 2 row 3\" or \"output row 0\""
                          : "a step such as \"5\", \"end\", \"swap 1\", \"stage 2\" or \"stage 3 "
                            "butterfly 2\"");
}

static bool take_transform_key(const Entry *entry, PageView *view) {
    fftstep_options *engine = &view->engine;
    Decimal rate = {0};
    if (is_key(entry, "signal") || is_key(entry, "values")) {
        if (!*entry->value)
            refuse_value(entry,
                         "samples such as 1, 2, 3, 4, or for a signal a preset or a formula");
        view->listed = is_key(entry, "values") && *entry->value;
        text_free(&view->signal);
        text_add(&view->signal, entry->value);
    } else if (is_key(entry, "n")) {
        view->n = take_whole(entry, 1, FFTSTEP_MAX_N);
    } else if (is_key(entry, "seed")) {
        view->seed = take_whole(entry, 0, 999999999);
    } else if (is_key(entry, "rate")) {
        if (entry->value[decimal_read(entry->value, '.', &rate)] ||
            !(rate.value > 1e-9L && rate.value < 1e15L))
            refuse_value(entry, "a rate in Hz, such as 8000");
        view->rate = (double)fminl(rate.value, 1e15L);
    } else if (is_key(entry, "algorithm")) {
        engine->algorithm = (fftstep_algorithm)choose(entry, entry->value, algorithm_name_at);
    } else if (is_key(entry, "direction")) {
        engine->inverse = choose(entry, entry->value, direction_at) == 1;
    } else if (is_key(entry, "q15")) {
        engine->q15 = (fftstep_q15_mode)choose(entry, entry->value, q15_mode_name_at);
    } else if (is_key(entry, "window")) {
        engine->window = (fftstep_window)choose(entry, entry->value, window_name_at);
    } else {
        return false;
    }
    return true;
}

static bool take_variant_key(const Entry *entry, PageView *view) {
    Variant *variant = &view->variant;
    Error error;
    bool ok = true;
    if (is_key(entry, "precision"))
        ok = read_precision(entry->value, &view->engine, variant, &error);
    else if (is_key(entry, "radices"))
        ok = read_radices(entry->value, variant, &error);
    else if (is_key(entry, "sign"))
        ok = read_sign(entry->value, variant, &error);
    else if (is_key(entry, "order"))
        variant->order = (fftstep_order)choose(entry, entry->value, order_name_at);
    else if (is_key(entry, "rounding"))
        variant->rounding = (fftstep_rounding)choose(entry, entry->value, rounding_name_at);
    else
        return false;
    if (!ok)
        problem_at(entry->problems, entry->line, "%s: %s", entry->key.text, error.message);
    return true;
}

static bool take_convolution_key(const Entry *entry, PageView *view) {
    if (is_key(entry, "convolve")) {
        text_free(&view->partner);
        text_add(&view->partner, entry->value);
    } else if (is_key(entry, "circular")) {
        view->circular = take_yes_or_no(entry);
    } else if (is_key(entry, "leg")) {
        view->leg = (fftstep_leg)choose(entry, entry->value, leg_name_at);
        view->leg_given = true;
    } else {
        return false;
    }
    return true;
}

static void take_waves(const Entry *entry, PageView *view) {
    view->wave_count = 0;
    for (const char *at = entry->value; *(at += strspn(at, " ,")); at += strcspn(at, " ,")) {
        Label word = label_excerpt(at, strcspn(at, " ,"), 40);
        if (view->wave_count == MAX_LISTED_WAVES ||
            !read_whole(word.text, 0, FFTSTEP_MAX_N, &view->waves[view->wave_count++])) {
            refuse_value(entry, "up to six bins, such as 0, 1, 3");
            return;
        }
    }
}

static bool take_picture_key(const Entry *entry, PageView *view) {
    Decimal turns = {0};
    if (is_key(entry, "show")) {
        view->show = (Show)choose(entry, entry->value, show_name_at);
        view->show_given = true;
    } else if (is_key(entry, "depth")) {
        view->depth = take_whole(entry, 0, FFTSTEP_MAX_RADICES);
    } else if (is_key(entry, "beat")) {
        view->beat = take_whole(entry, 0, 99);
    } else if (is_key(entry, "waves")) {
        take_waves(entry, view);
    } else if (is_key(entry, "wind")) {
        if (entry->value[decimal_read(entry->value, '.', &turns)] ||
            !(turns.value >= 0 && turns.value <= 1024))
            refuse_value(entry, "a number of turns from 0 to N, such as 2.5");
        view->winding = (double)fminl(turns.value, 1024);
    } else if (is_key(entry, "band")) {
        view->band = label_excerpt(entry->value, SIZE_MAX, 60);
    } else if (is_key(entry, "exact")) {
        view->exact = take_yes_or_no(entry);
    } else if (is_key(entry, "imaginary")) {
        view->letter_i = choose(entry, entry->value, imaginary_name_at) == 1;
    } else if (is_key(entry, "twiddles")) {
        view->stage_twiddles = choose(entry, entry->value, twiddle_base_at) == 1;
    } else {
        return false;
    }
    return true;
}

static bool take_marking(const Entry *entry, PageView *view) {
    static const char *const keys[] = {[MARKING_ARROW] = "arrow",
                                       [MARKING_ARC] = "arc",
                                       [MARKING_ROOTS] = "roots",
                                       [MARKING_CHAIN] = "chain",
                                       [MARKING_CURVE] = "curve"};
    for (size_t kind = 0; kind < COUNT_OF(keys); kind++) {
        if (!is_key(entry, keys[kind]))
            continue;
        if (view->marking_count == MAX_MARKINGS)
            problem_at(entry->problems, entry->line,
                       "a picture has at most %d parts; leave one out", MAX_MARKINGS);
        else
            view->markings[view->marking_count++] =
                (Marking){(MarkingKind)kind, label("%s", entry->value), entry->line};
        return true;
    }
    return false;
}

static void take_view_key(const Entry *entry, void *into) {
    PageView *view = into;
    if (is_key(entry, "step"))
        take_spot(entry, false, &view->step);
    else if (is_key(entry, "after"))
        take_spot(entry, false, &view->after);
    else if (is_key(entry, "highlight"))
        take_spot(entry, true, &view->highlight);
    else if (is_key(entry, "mark"))
        take_spot(entry, true, &view->mark);
    else if (is_key(entry, "slip"))
        take_spot(entry, true, &view->slip);
    else if (is_key(entry, "omit"))
        take_flags(entry, hidden_at, view->omitted);
    else if (is_key(entry, "panes"))
        take_flags(entry, pane_at, view->panes);
    else if (is_key(entry, "hide"))
        take_flags(entry, hidden_at, view->hidden);
    else if (is_key(entry, "mistake"))
        view->mistake = mistake_at(choose(entry, entry->value, mistake_name_at));
    else if (is_key(entry, "digits"))
        view->digits = (int)take_whole(entry, 0, DIGITS_MAX);
    else if (!take_transform_key(entry, view) && !take_variant_key(entry, view) &&
             !take_convolution_key(entry, view) && !take_picture_key(entry, view) &&
             !take_marking(entry, view))
        problem_at(entry->problems, entry->line,
                   "a view has no key \"%s\"; use signal, values, n, seed, rate, algorithm, "
                   "radices, order, direction, sign, precision, q15, rounding, window, convolve, "
                   "circular, leg, show, depth, beat, waves, wind, band, exact, imaginary, "
                   "twiddles, arrow, arc, roots, chain, curve, step, after, highlight, mark, slip, "
                   "mistake, panes, hide, omit or digits",
                   entry->key.text);
}

PageView view_default(void) {
    return (PageView){.seed = 1,
                      .digits = DIGITS_AUTOMATIC,
                      .leg = FFTSTEP_LEG_BACK,
                      .depth = SIZE_MAX,
                      .beat = SIZE_MAX,
                      .winding = -1};
}

PageView view_copy(const PageView *view) {
    PageView copy = *view;
    copy.signal = (Text){0};
    text_add(&copy.signal, text_string(&view->signal));
    copy.partner = (Text){0};
    text_add(&copy.partner, text_string(&view->partner));
    return copy;
}

void view_free(PageView *view) {
    text_free(&view->signal);
    text_free(&view->partner);
}

void parse_view_block(const char *text, size_t line, PageView *view, Problems *problems) {
    for_each_entry(text, line, problems, take_view_key, view);
}
