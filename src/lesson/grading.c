#include "lesson/grading.h"

#include "base/numbers.h"
#include "narrate/naming.h"
#include "signal/format.h"

#include <stdlib.h>

enum { MOST_EXPLAINED_N = 4096 };

#define OTHER_SIGN "You used W with the other sign. Here W turns clockwise: W = cos θ − j·sin θ."

/* A whole number has to be that number. Anything else may be off by its last digit, within reason,
 * or by what a twiddle of 0.71 causes. */
bool answer_fits(Answer answer, fftstep_complex right) {
    long double size = fftstep_magnitude(right);
    bool whole = fabsl(right.re - roundl(right.re)) + fabsl(right.im - roundl(right.im)) <
                     1e-9L * fmaxl(size, 1e-9L) ||
                 size == 0;
    long double digits = fmaxf(answer.quantum.re, answer.quantum.im);
    long double tolerance = whole ? 0.021L : fmaxl(0.012L * size, fminl(digits, 0.15L * size));
    if (!whole && size > 0.05L)
        tolerance = fmaxl(tolerance, 0.021L);
    return fabsl(answer.value.re - right.re) <= tolerance &&
           fabsl(answer.value.im - right.im) <= tolerance;
}

/* Redoes the one stage from its right inputs, with each known mistake in turn. */
static const Mistake *find_in_table(Answer answer, const fftstep_trace *trace,
                                    const fftstep_step *step, size_t row) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, step->phase);
    const Mistake *found = NULL;
    Plan plan = {0};
    Error error;
    Cx *x = phase->rows_in <= MOST_EXPLAINED_N && plan_open(&plan, phase->rows_in, &error)
                ? calloc(plan.n, sizeof *x)
                : NULL;
    /* Those in a butterfly's own arithmetic come first: a student has no loops to get wrong. */
    for (int in_butterfly = 1; x && in_butterfly >= 0; in_butterfly--) {
        for (size_t i = 0; !found && mistake_at(i); i++) {
            const Mistake *mistake = mistake_at(i);
            if (!mistake->on_paper || (mistake->part == PART_BUTTERFLY) != in_butterfly)
                continue;
            for (size_t r = 0; r < plan.n; r++)
                x[r] = cx_narrow(fftstep_trace_value(trace, step->phase, r));
            Model model = {
                .form = {.dif = phase->twiddle_after}, .count = 1, .mistakes = {mistake}};
            model_run_stage(&model, &plan, phase->stage, x);
            found = answer_fits(answer, cx_wide(cx_scale(x[row], 1 / (double)phase->divisor)))
                        ? mistake
                        : NULL;
        }
    }
    free(x);
    plan_close(&plan);
    return found;
}

/* What a butterfly would have given with another twiddle. */
static Cx output_with(const fftstep_phase *phase, const fftstep_step *step, bool top, Cx w) {
    Cx a = cx_narrow(step->a);
    Cx b = cx_narrow(step->b);
    if (!phase->twiddle_after)
        b = cx_mul(w, b);
    Cx output = top ? cx_add(a, b) : cx_sub(a, b);
    if (phase->twiddle_after && !top)
        output = cx_mul(w, output);
    return cx_scale(output, 1 / (double)phase->divisor);
}

static Label explain_butterfly(Answer answer, const Reading *right, const Subject *subject,
                               const fftstep_step *step) {
    const fftstep_phase *phase = fftstep_trace_phase(subject->trace, step->phase);
    bool top = right->row == step->top;
    Cx w = cx_narrow(step->twiddle);
    if (w.im != 0 && answer_fits(answer, cx_wide(output_with(phase, step, top, cx_conj(w)))))
        return w.re != 0 || phase->twiddle_after
                   ? label(OTHER_SIGN)
                   : label("This row %s W·b. Either you %s it, or you used W with the other sign.",
                           top ? "adds" : "subtracts", top ? "subtracted" : "added");
    if (answer_fits(answer, top ? step->bottom_out : step->top_out))
        return label("That is the butterfly's other output. The upper row gets the sum, and the "
                     "lower row the difference.");
    if (answer_fits(answer, cx_wide(output_with(phase, step, top, (Cx){1, 0}))))
        return label("You left out the twiddle: W is not 1 in this butterfly.");
    if (!phase->twiddle_after && answer_fits(answer, step->product))
        return label("That is W·b, so you are half way. Now combine it with a.");
    const Mistake *mistake = find_in_table(answer, subject->trace, step, right->row);
    return label("%s", mistake ? mistake->on_paper : "");
}

static Label explain_exponent(size_t given, const Reading *right, const fftstep_trace *trace,
                              fftstep_gate gate) {
    size_t n = fftstep_trace_n(trace);
    size_t group_rows = fftstep_phase_group_rows(trace, gate.phase);
    if (group_rows > 0 && given == fftstep_gate_position(trace, gate))
        return label("That is the position in the group. Multiply it by N/m, which is %zu/%zu.", n,
                     group_rows);
    if (group_rows > 0 && given == gate.index)
        return label("You counted through the whole stage. Start again from 0 in each group.");
    return given + (size_t)right->value.re == n ? label(OTHER_SIGN) : (Label){""};
}

static Label explain_number(long double given, const Reading *right, const Subject *subject,
                            const fftstep_step *step) {
    size_t n = fftstep_trace_n(subject->trace);
    unsigned bits = fftstep_log2(n);
    if (given < 0 && right->about == ABOUT_EXPONENT && -given == right->value.re)
        return label("The minus sign is already inside W, so R counts upwards from 0.");
    if (given != floorl(given) || given < 0 || given >= (long double)n)
        return label("It is a whole number from 0 to %zu.", n - 1);
    size_t number = (size_t)given;
    if (right->about == ABOUT_EXPONENT)
        return explain_exponent(number, right, subject->trace,
                                (fftstep_gate){step->phase, step->index});
    if (right->about == ABOUT_PARTNER)
        return number == right->row ? label("That is the row itself; its partner is another row.")
               : is_power_of_two(number ^ right->row)
                   ? label("Those rows are %zu apart, and are partners in another stage.",
                           number ^ right->row)
                   : label("Those rows are never partners. Partners are half a group apart, within "
                           "one group.");
    if (number == right->row)
        return label("It would stay only if %s read the same backwards.",
                     format_bits(right->row, bits).text);
    return label(number + right->row == n - 1 ? "You turned the 0s into 1s: row %zu is %s. Keep "
                                                "the bits, and read %s from right to left."
                                              : "Row %zu is %s, which is not %s read backwards.",
                 number, format_bits(number, bits).text, format_bits(right->row, bits).text);
}

static Label explain_any_value(Answer answer, const Reading *right, const Subject *subject) {
    fftstep_complex value = right->value;
    long double n = (long double)fftstep_trace_n(subject->trace);
    bool twiddled =
        right->about == ABOUT_TWIDDLE ||
        (right->about == ABOUT_NODE && right->column == fftstep_trace_phase_count(subject->trace));
    if (answer_fits(answer, (fftstep_complex){value.re, -value.im}))
        return label(
            "%s",
            twiddled && !fftstep_trace_options(subject->trace)->inverse
                ? "The part with j has the other sign. The turn is clockwise: cos θ − j·sin θ."
                : "The imaginary part has the wrong sign.");
    if (answer_fits(answer, (fftstep_complex){-value.re, -value.im}))
        return label("The size is right, but the sign is not.");
    if (answer_fits(answer, (fftstep_complex){-value.re, value.im}))
        return label("The imaginary part is right, but the real part has the wrong sign.");
    if (answer_fits(answer, (fftstep_complex){value.re, 0}))
        return label("That is only the real part. Write the imaginary part too, as in 1-2j.");
    if (answer_fits(answer, (fftstep_complex){value.re * n, value.im * n}) ||
        answer_fits(answer, (fftstep_complex){value.re / n, value.im / n}))
        return label("That is off by a factor of N. The forward transform only adds; the inverse "
                     "divides by N.");
    long double off = fftstep_magnitude(
        (fftstep_complex){answer.value.re - value.re, answer.value.im - value.im});
    if (off < 0.1L * fftstep_magnitude(value) &&
        (value.re != floorl(value.re) || value.im != floorl(value.im)))
        return label("That is close. Keep two decimals as you go.");
    return label(value.im != 0 &&
                         answer_fits((Answer){{answer.value.re, value.im}, answer.quantum}, value)
                     ? "The real part is right, but not the imaginary part."
                     : "");
}

static fftstep_complex with_j_squared_as_one(fftstep_complex w, fftstep_complex b) {
    return (fftstep_complex){w.re * b.re + w.im * b.im, w.re * b.im + w.im * b.re};
}

static Label foreseen_reply(Answer answer, const Question *question, const Subject *subject) {
    Text shown = {0};
    for (size_t i = 0; i < question->reply_count && shown.length == 0; i++) {
        Reading wrong;
        Error error;
        if (evaluate(text_string(&question->replies[i].value.text), subject, &wrong, &error) &&
            answer_fits(answer, wrong.value))
            passage_show(&question->replies[i].text, subject, &shown, &error);
    }
    Label reply = label("%s", text_string(&shown));
    text_free(&shown);
    return reply;
}

Label explain_wrong_answer(Answer answer, const Question *question, const Reading *right,
                           const Subject *subject) {
    fftstep_step step = {0};
    bool stepped = fftstep_trace_step(subject->trace, right->step, &step);
    /* The slips that are known are slips in a radix-2 butterfly. */
    bool in_stage = stepped && fftstep_phase_radix(subject->trace, step.phase) == 2;
    Label why = foreseen_reply(answer, question, subject);
    if (why.text[0])
        return why;
    if (right->about >= ABOUT_EXPONENT)
        why = explain_number(answer.value.im == 0 ? answer.value.re : NAN, right, subject, &step);
    else if (right->about == ABOUT_NODE && in_stage)
        why = explain_butterfly(answer, right, subject, &step);
    else if (right->about == ABOUT_PRODUCT &&
             answer_fits(answer,
                         cx_wide(cx_mul(cx_conj(cx_narrow(step.twiddle)), cx_narrow(step.factor)))))
        why = label(OTHER_SIGN);
    else if (right->about == ABOUT_PRODUCT &&
             answer_fits(answer, with_j_squared_as_one(step.twiddle, step.factor)))
        why = label("%s", mistake_named("j-squared")->on_paper);
    return why.text[0] || right->about >= ABOUT_EXPONENT
               ? why
               : explain_any_value(answer, right, subject);
}
