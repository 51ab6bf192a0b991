#include "check/report/report.h"

#include "base/numbers.h"
#include "signal/format.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const Evidence *evidence;
    const Diagnosis *diagnosis;
    const Theory *theory; /* the simplest, or NULL */
    Report *report;
} Writer;

static Label list_causes(const Theory *theory) {
    const char *names[MAX_CAUSES];
    Label list = {""};
    for (size_t i = 0, count = theory_causes(theory, names); i < count; i++)
        label_append(&list, "%s%s", i > 0 ? " + " : "", names[i]);
    return list;
}

static Label list_rows(const size_t *rows, size_t count, size_t known) {
    Label list = label("row%s ", plural(count));
    for (size_t i = 0; i < min_size(count, known); i++)
        label_append(&list, "%s%zu", i == 0 ? "" : i + 1 == count ? " and " : ", ", rows[i]);
    if (count > known)
        label_append(&list, " and %zu more", count - known);
    return list;
}

static Label stage_name(const Diagnosis *diagnosis, unsigned stage) {
    if (stage == 0)
        return label("%s", diagnosis->replay.dif ? "The input" : "The reordered input");
    return stage > diagnosis->replay.stages ? label("The output") : label("Stage %u", stage);
}

static void write_mistakes(const Writer *w) {
    Report *report = w->report;
    const Theory *theory = w->theory;
    const Slip *slip = &theory->slip;
    report->verdict = label("%s", theory->model.count > 1 ? "Two mistakes: " : "Mistake: ");
    for (size_t i = 0; i < theory->model.count; i++) {
        const Mistake *mistake = theory->model.mistakes[i];
        label_append(&report->verdict, "%s%c%s [%s]", i > 0 ? "; and " : "",
                     mistake->title[0] | ' ', mistake->title + 1, mistake->name);
        text_printf(&report->opening, "%s\n", mistake->what);
        text_printf(&report->closing, "Fix: %s\n", mistake->fix);
    }
    if (slip->count > 0) {
        label_append(&report->verdict,
                     "one %s is wrong, and the rest follows from it [isolated-slip]",
                     slip->count == 1 ? "value" : "butterfly");
        text_printf(&report->opening, "%s is wrong on %s.\n",
                    stage_name(w->diagnosis, slip->stage).text,
                    list_rows(slip->rows, slip->count, 2).text);
        if (w->diagnosis->second_reading.text[0])
            text_printf(&report->closing, "%s\n", w->diagnosis->second_reading.text);
        text_add(&report->closing, "Fix: redo that one step. In a program, look for a special case "
                                   "or a table entry that only it uses.\n");
    }
    label_append(&report->verdict, ".");
    const char *names[MAX_CAUSES];
    if (convention_causes(&theory->convention, names) > 0)
        text_add(&report->closing,
                 "Apart from that, you follow another convention, which is no mistake:\n");
    convention_describe(&theory->convention, &w->evidence->probe, &report->closing);
    if (theory->convention.sign && theory->model.count == 1 && theory->model.mistakes[0]->with_sign)
        text_printf(&report->opening, "%s\n", theory->model.mistakes[0]->with_sign);
}

static void write_verdict(const Writer *w) {
    Report *report = w->report;
    const Diagnosis *diagnosis = w->diagnosis;
    const Probe *probe = &w->evidence->probe;
    bool unfinished =
        probe->output.count == 0 && diagnosis->judgement_count > 0 &&
        diagnosis->judgements[diagnosis->judgement_count - 1].stage < diagnosis->replay.stages;
    if (diagnosis->verdict == VERDICT_CORRECT) {
        report->verdict = label("Correct%s: every value is right, %s.", unfinished ? " so far" : "",
                                probe->scale.fixed > 0 ? "within the tolerance given"
                                                       : "to the digits that you gave");
    } else if (diagnosis->verdict == VERDICT_CONVENTION) {
        report->verdict = label("Right, in another convention [%s].", list_causes(w->theory).text);
        convention_describe(&w->theory->convention, probe, &report->opening);
    } else if (w->theory) {
        write_mistakes(w);
    } else if (diagnosis->verdict == VERDICT_MISTAKE) {
        report->verdict = label(
            "Mistake: the stages go wrong as below, and no one known mistake explains it all.");
        text_add(&report->closing,
                 "Fix: correct the first new slip, redo what follows from it, and check again.\n");
    } else {
        report->verdict = label("Unexplained: this is wrong, and no known mistake reproduces it.");
        if (diagnosis->pattern.text[0])
            text_printf(&report->opening, "%s\n", diagnosis->pattern.text);
        if (diagnosis->judgement_count == 0)
            text_printf(&report->closing,
                        "Check that this is the input that you used%s. Then print the array after "
                        "each stage, under \"Stage 1:\" and so on, "
                        "and check that: it shows the first wrong butterfly.\n",
                        probe->inverse ? "" : ", and that it was not an inverse (--inverse)");
    }
}

static void write_judgements(const Writer *w) {
    for (size_t i = 0; i < w->diagnosis->judgement_count; i++) {
        const Judgement *j = &w->diagnosis->judgements[i];
        Label line = label("%s: ", stage_name(w->diagnosis, j->stage).text);
        if (j->fresh > 0)
            label_append(&line, "a new slip on %s%s",
                         list_rows(j->fresh_rows, j->fresh, COUNT_OF(j->fresh_rows)).text,
                         j->wrong > j->fresh ? "; " : ".");
        if (j->wrong > j->fresh)
            label_append(&line, "%zu row%s only inherit%s an earlier error.", j->wrong - j->fresh,
                         plural(j->wrong - j->fresh), j->wrong - j->fresh == 1 ? "s" : "");
        text_printf(&w->report->opening, "%s%s\n", line.text, j->wrong == 0 ? "right." : "");
    }
}

static void add_row(const Writer *w, const char *name, const Cx *theirs, Cx right,
                    NumberStyle style) {
    Report *report = w->report;
    bool flipped = w->diagnosis->replay.flipped;
    Label shown = format_complex(cx_wide(flipped ? cx_conj(right) : right), &style);
    Label their =
        theirs ? format_complex(cx_wide(flipped ? cx_conj(*theirs) : *theirs), &style) : label("?");
    report->rows[report->row_count].name = label("%s", name);
    report->rows[report->row_count].theirs = their;
    report->rows[report->row_count].right = shown;
    report->rows[report->row_count++].differs = theirs && strcmp(shown.text, their.text) != 0;
}

/* The twiddle that their outputs imply, if they are a butterfly of their inputs at all. */
static bool implied_twiddle(const FirstWrong *first, bool dif, double noise, Cx *twiddle) {
    const Cx *v = first->theirs;
    Cx factor = dif ? cx_sub(v[0], v[1]) : v[1];
    Cx misfit =
        dif ? cx_sub(v[2], cx_add(v[0], v[1])) : cx_sub(cx_scale(cx_add(v[2], v[3]), 0.5), v[0]);
    *twiddle = cx_div(dif ? v[3] : cx_scale(cx_sub(v[2], v[3]), 0.5), factor);
    return cx_abs(misfit) <= noise && cx_abs(factor) > 10 * noise;
}

static void write_butterfly(const Writer *w) {
    const FirstWrong *first = &w->diagnosis->first_wrong;
    bool dif = w->diagnosis->replay.dif;
    if (!first->found)
        return;
    double off = fmax(cx_abs(cx_sub(first->theirs[2], first->right[2])),
                      cx_abs(cx_sub(first->theirs[3], first->right[3])));
    double size = fmax(cx_abs(first->right[2]), cx_abs(first->right[3]));
    NumberStyle style = {.decimals = (int)clamp(1.5 - log10(off), 3, 9),
                         .scientific = off < 1e-8 && size < 1e-4};
    w->report->place = label("First wrong butterfly: stage %u, rows %zu and %zu%s", first->stage,
                             first->top, first->bottom, dif ? " (decimation in frequency)" : "");
    Cx twiddle;
    bool implied = implied_twiddle(first, dif, 0.02 * off, &twiddle);
    add_row(w, "a", &first->theirs[0], first->right[0], style);
    add_row(w, "b", &first->theirs[1], first->right[1], style);
    add_row(w, "W", implied ? &twiddle : NULL, first->twiddle,
            (NumberStyle){.decimals = off < 1e-3 * size ? style.decimals + 2 : 3});
    add_row(w, dif ? "a + b" : "a + W·b", &first->theirs[2], first->right[2], style);
    add_row(w, dif ? "(a - b)·W" : "a - W·b", &first->theirs[3], first->right[3], style);
    if (w->theory && w->theory->convention.scale > 0)
        label_append(&w->report->place, ", before your scaling");
}

static void suggest_input(const Writer *w) {
    size_t n = max_size(8, w->evidence->probe.scale.n);
    fftstep_complex *input = n <= 16 ? telling_input(n, 0, 9, false) : NULL;
    text_add(&w->report->advice, "This input would tell more:\n");
    for (size_t row = 0; input && row < n; row++)
        text_printf(&w->report->advice, "%s%s", row == 0 ? "  --values \"" : ", ",
                    format_complex(input[row], &(NumberStyle){0}).text);
    text_printf(&w->report->advice,
                input ? "\"\n" : "  --signal \"round(9*noise) + j*round(9*noise)\" -n %zu\n", n);
    free(input);
}

static void write_advice(const Writer *w, bool advise) {
    const Diagnosis *diagnosis = w->diagnosis;
    Text *advice = &w->report->advice;
    for (size_t i = 1; i < diagnosis->theory_count; i++)
        text_printf(advice, "%s%s%s", i > 1 ? "; or " : "This input cannot tell that from: ",
                    list_causes(&diagnosis->theories[i]).text,
                    i + 1 == diagnosis->theory_count ? ".\n" : "");
    for (size_t i = 0; advise && i < diagnosis->hidden_count; i++)
        text_printf(advice, "%s%s%s", i > 0 ? ", " : "This input would hide common mistakes: ",
                    diagnosis->hidden[i]->name, i + 1 == diagnosis->hidden_count ? ".\n" : "");
    if (advise && advice->length > 0)
        suggest_input(w);
}

void report_make(const Evidence *evidence, const Diagnosis *diagnosis, bool advise,
                 Report *report) {
    *report = (Report){.row_count = 0};
    Writer writer = {evidence, diagnosis,
                     diagnosis->theory_count > 0 ? &diagnosis->theories[0] : NULL, report};
    write_verdict(&writer);
    write_judgements(&writer);
    write_butterfly(&writer);
    write_advice(&writer, advise);
}

void report_free(Report *report) {
    text_free(&report->opening);
    text_free(&report->closing);
    text_free(&report->advice);
}
