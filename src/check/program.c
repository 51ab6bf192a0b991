#include "check/program.h"

#include "base/file.h"
#include "base/platform.h"
#include "signal/format.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SECONDS = 10, MOST_MEBIBYTES = 256 };

static bool explain_end(const Child *child, const char *name, Error *error) {
    Label said = {""};
    if (child->errors.length > 0)
        said = label(" Its last words: \"%s\"",
                     label_excerpt(text_string(&child->errors), SIZE_MAX, 200).text);
    if (child->end == CHILD_TIMED_OUT)
        return FAIL(error,
                    "%s hung: it was still running at the limit of %d s, and was ended. Look for "
                    "an endless loop, or a wait for more input.%s",
                    name, MOST_SECONDS, said.text);
    if (child->end == CHILD_FLOODED)
        return FAIL(error,
                    "%s flooded its output: it printed more than the limit of %d MiB, and was "
                    "ended. Look for an endless loop that prints.",
                    name, MOST_MEBIBYTES);
    if (child->end == CHILD_CRASHED)
        return FAIL(
            error,
            "%s crashed: %s (signal %d). Build it with -g -fsanitize=address to see where.%s", name,
            child->cause.text, child->code, said.text);
    if (child->output.length == 0)
        return FAIL(
            error,
            "%s printed nothing, and ended with status %d. It should read N lines of \"re "
            "im\", up to the end of its input (N itself is not sent), and print its result.%s",
            name, child->code, said.text);
    return true;
}

bool run_program(const Program *program, Evidence *evidence, Text *notes, Error *error) {
    const Probe *probe = &evidence->probe;
    Label name = file_title(program->arguments[0]);
    Text input = {0};
    Child child = {0};
    for (size_t row = 0; row < probe->scale.n; row++)
        text_printf(&input, "%s %s\n", format_exact(probe->input[row].re, FFTSTEP_DOUBLE).text,
                    format_exact(probe->input[row].im, FFTSTEP_DOUBLE).text);
    bool ok = (!input.failed || FAIL_MEMORY(error)) &&
              platform_run(program->arguments, &input, MOST_SECONDS, MOST_MEBIBYTES * MEBIBYTE,
                           (Progress){0}, &child, error) &&
              explain_end(&child, name.text, error);
    if (ok && !evidence_read(evidence, child.output.bytes, child.output.length, program->reading,
                             true, notes, error)) {
        error_locate(
            error,
            label("what %s printed%s", name.text,
                  child.code != 0 ? label(" before it ended with status %d", child.code).text : "")
                .text);
        ok = false;
    }
    text_free(&input);
    text_free(&child.output);
    text_free(&child.errors);
    return ok;
}

/* A kind of input, tried twice over so that no cause fits by chance. */
typedef struct {
    int size;
    bool real;
    bool if_right; /* tried when all is well so far; otherwise when nothing has fitted so far */
} Round;

static const Round rounds[] = {
    {9, false, false},    {9, true, false}, /* for a program that takes only real samples */
    {2000, false, false},                   /* for one that works in integers */
    {0, false, false},                      /* for one that takes only fractions of full scale */
    {20000, false, true},                   /* overflows 16 bits */
};

static bool run_probe(const Program *program, Round round, unsigned which, Evidence *evidence,
                      Text *notes, Error *error) {
    fftstep_complex *input = telling_input(program->n, which, round.size, round.real);
    bool ok = (input || FAIL_MEMORY(error)) &&
              evidence_start_with(evidence, input, program->n, program->inverse, program->tolerance,
                                  error) &&
              run_program(program, evidence, notes, error);
    free(input);
    return ok;
}

static bool run_round(const Program *program, Round round, CheckOptions options, Evidence *evidence,
                      Diagnosis *diagnosis, Text *notes, Error *error) {
    Evidence second = {.dump_count = 0};
    bool twice = program->n <= 65536;
    bool ok = run_probe(program, round, 0, evidence, notes, error) &&
              (!twice || run_probe(program, round, 1, &second, notes, error)) &&
              diagnose(evidence, twice ? &second : NULL, options, diagnosis, error);
    evidence_free(&second);
    return ok;
}

/* A real FFT leaves out the imaginary input on purpose. */
static bool may_be_real_only(const Evidence *evidence, const Diagnosis *diagnosis) {
    const Model *model = &diagnosis->theories[0].model;
    return diagnosis->verdict == VERDICT_MISTAKE && model->count == 1 &&
           model->mistakes[0] == mistake_named("imaginary-dropped") &&
           (evidence->probe.output.count != evidence->probe.scale.n ||
            diagnosis->theories[0].convention.magnitude);
}

bool check_program(const Program *program, CheckOptions options, Evidence *evidence,
                   Diagnosis *diagnosis, Text *notes, Error *error) {
    if (!run_round(program, rounds[0], options, evidence, diagnosis, notes, error))
        return false;
    for (size_t i = 1; i < COUNT_OF(rounds) && program->n <= 65536; i++) {
        bool right = diagnosis->verdict < VERDICT_MISTAKE;
        bool open = diagnosis->theory_count == 0 ||
                    (rounds[i].real && may_be_real_only(evidence, diagnosis));
        if (rounds[i].if_right ? !right : !open)
            continue;
        Evidence other = {.dump_count = 0};
        Diagnosis found = {.verdict = VERDICT_UNEXPLAINED};
        Error problem;
        Round round = {rounds[i].size, rounds[i].real || evidence->probe.real, rounds[i].if_right};
        bool ran = run_round(program, round, options, &other, &found, notes, &problem);
        bool better = ran && found.theory_count > 0 && (!right || found.verdict == VERDICT_MISTAKE);
        if (better && !right && found.verdict < VERDICT_MISTAKE)
            text_printf(notes,
                        "it went wrong on small whole complex numbers; this verdict is for %s\n",
                        rounds[i].real       ? "real input"
                        : rounds[i].size > 0 ? "larger ones"
                                             : "fractions under 1");
        evidence_free(better ? evidence : &other);
        diagnosis_free(better ? diagnosis : &found);
        if (better) {
            *evidence = other;
            *diagnosis = found;
        }
    }
    return true;
}
