#include "app/explain.h"

#include "base/markup.h"
#include "base/numbers.h"
#include "signal/naming.h"

typedef struct {
    const Recording *recording;
    const fftstep_trace *trace;
    const fftstep_phase *phase;
    fftstep_step step;
    Explanation *out;
} Subject;

static void add_text(const Subject *s, Role role, const char *name, Label value) {
    if (s->out->equation_count < MAX_EQUATIONS)
        s->out->equations[s->out->equation_count++] = (Equation){label("%s", name), value, role};
}

static void add(const Subject *s, Role role, const char *name, fftstep_complex value) {
    size_t column = s->step.phase + (role == ROLE_RESULT || role == ROLE_WORKING ? 1 : 0);
    add_text(s, role, name, recording_format(s->recording, column, value));
}

/* W gets a digit more than the values, so that multiplying by hand gives what is shown. */
static void add_twiddle(const Subject *s) {
    const NumberStyle *values = &s->recording->style;
    NumberStyle style = {.decimals = (int)clamp(values->decimals + 1, 3, DIGITS_MAX),
                         .polar = values->polar};
    add_text(s, ROLE_B, "W", format_complex(s->step.twiddle, &style));
}

static void explain_input(const Subject *s) {
    size_t rows = fftstep_trace_rows(s->trace, 0);
    bool inverse = s->recording->setup.engine.inverse;
    size_t n = s->recording->n;
    s->out->title = label("The input");
    s->out->sentence = label("%s %s%s, untouched. ", format_count(rows).text,
                             inverse ? "bin" : "sample", plural(rows));
    label_append(&s->out->sentence, "%s",
                 s->recording->steps == 0 ? "One point is its own spectrum: there is nothing to do."
                                          : "Press → or click the arrow to take the first step.");
    s->out->note =
        inverse ? label("The inverse has four phases: conjugate, transform forward, "
                        "divide by N, and conjugate again.")
                : label("The goal is X[k] = Σ x[n]·W" SUB("%zu")
                            SUP("nk") " for each k. "
                                      "Each power of W" SUB("%zu") " is a point on this circle.",
                        n, n);
    s->out->picture = PICTURE_CIRCLE;
}

static void explain_swap(const Subject *s) {
    const fftstep_step *step = &s->step;
    unsigned bits = fftstep_log2(s->phase->rows_in);
    s->out->title = label("Bit reversal, swap %zu of %zu", step->index + 1, s->phase->steps);
    s->out->sentence = label("Rows %zu and %zu trade places, because %s read backwards is %s.",
                             step->top, step->bottom, format_bits(step->top, bits).text,
                             format_bits(step->bottom, bits).text);
    add(s, ROLE_A, label("row %zu was", step->top).text, step->a);
    add(s, ROLE_B, label("row %zu was", step->bottom).text, step->b);
    add(s, ROLE_RESULT, label("row %zu now", step->top).text, step->top_out);
    add(s, ROLE_RESULT, label("row %zu now", step->bottom).text, step->bottom_out);
    s->out->note =
        label("%s", reorders_results(s->trace, step->phase)
                        ? "The stages left the bins in bit-reversed order; this sorts them."
                        : "This puts the samples that each butterfly needs side by side.");
    s->out->picture = PICTURE_BITS;
}

static void explain_butterfly(const Subject *s) {
    const fftstep_step *step = &s->step;
    size_t half = s->phase->distance;
    size_t position = step->index % half;
    s->out->title =
        label("Stage %u, butterfly %zu of %zu", s->phase->stage, step->index + 1, s->phase->steps);
    s->out->sentence = label("Two %zu-point spectra become one of %zu.", half, 2 * half);
    add(s, ROLE_A, "a", step->a);
    add(s, ROLE_B, "b", step->b);
    add_twiddle(s);
    add(s, ROLE_WORKING, "W·b", step->product);
    add(s, ROLE_RESULT, "a + W·b", step->top_out);
    add(s, ROLE_RESULT, "a - W·b", step->bottom_out);
    s->out->note =
        label("Stage %u works in groups of %zu rows, and this is position %zu in its group:\n"
              "R = %zu × N/%zu = %zu, so W = " TWIDDLE,
              s->phase->stage, 2 * half, position, position, 2 * half, step->exponent,
              s->recording->n, step->exponent);
    s->out->picture = PICTURE_CIRCLE;
}

/* A step on the whole array is shown on the row where it is easiest to see. */
static void add_example(Subject *s) {
    long double best = -1;
    for (size_t row = 0; row < min_size(s->phase->rows_in, 16); row++) {
        fftstep_complex value = fftstep_trace_value(s->trace, s->step.phase, row);
        if (value.im * value.im > best) {
            best = value.im * value.im;
            s->step.top = row;
        }
    }
    size_t row = s->step.top;
    add(s, ROLE_A, label("row %zu was", row).text,
        fftstep_trace_value(s->trace, s->step.phase, row));
    add(s, ROLE_RESULT, label("row %zu now", row).text,
        fftstep_trace_value(s->trace, s->step.phase + 1, row));
}

static void explain_conjugate(Subject *s) {
    bool again = reorders_results(s->trace, s->step.phase);
    s->out->title = label(again ? "Conjugate again" : "Conjugate");
    s->out->sentence = label("Every imaginary part changes its sign.");
    add_example(s);
    s->out->note =
        label("%s", again ? "This undoes the first mirroring, and the signal is back."
                          : "Mirrored like this, the spectrum can go through the forward "
                            "transform: its twiddles then act as if they turned the "
                            "other way.");
    s->out->picture = PICTURE_MIRROR;
}

static void explain_scale(Subject *s) {
    s->out->title = phase_title(s->phase);
    s->out->sentence = label(
        "The real and the imaginary part of every row are both divided by %zu.", s->phase->divisor);
    add_example(s);
    s->out->note =
        label("Going forward and back adds up %zu copies of each sample.", s->phase->rows_in);
}

void explain_step(const Recording *recording, size_t number, Explanation *explanation) {
    *explanation = (Explanation){.picture = PICTURE_NONE};
    Subject subject = {.recording = recording, .trace = recording->trace, .out = explanation};
    if (!fftstep_trace_step(recording->trace, number, &subject.step)) {
        explain_input(&subject);
        return;
    }
    subject.phase = fftstep_trace_phase(recording->trace, subject.step.phase);
    switch (subject.phase->kind) {
    case FFTSTEP_REORDER:
        explain_swap(&subject);
        break;
    case FFTSTEP_STAGE:
        explain_butterfly(&subject);
        break;
    case FFTSTEP_CONJUGATE:
        explain_conjugate(&subject);
        break;
    default:
        explain_scale(&subject);
        break;
    }
}
