#include "check/model/butterfly.h"

#include "base/numbers.h"

#include <string.h>

const char *right_butterfly_text(bool dif) {
    return dif ? "t=a-b; a=a+b; b=Wt" : "t=Wb; b=a-t; a=a+t";
}

static Variable variable_named(char letter) {
    static const char letters[] = "abtu";
    return (Variable)(2 * (strchr(letters, letter) - letters));
}

Butterfly butterfly_from_text(const char *text) {
    Butterfly code = {.whole = true};
    while (*text) {
        Statement *statement = &code.statements[code.count++];
        statement->target = variable_named(*text++);
        for (Term *term = statement->terms; *text && *text != ';'; term++) {
            term->sign = *text++ == '-' ? -1 : 1;
            if (*text == 'W') {
                term->factor = TIMES_W;
                text++;
            }
            term->operand = variable_named(*text++);
        }
        text += strspn(text, "; ");
    }
    return code;
}

static Statement one_part(const Statement *whole, unsigned part, int j_squared) {
    Statement result = {.target = whole->target + part, .with_next = part == 0};
    Term *next = result.terms;
    for (const Term *term = whole->terms; term < whole->terms + MAX_TERMS / 2; term++) {
        OperandUse use = term->use == OPERAND_PLAIN ? OPERAND_PLAIN : OPERAND_WHOLE_DIVIDES;
        if (term->sign == 0)
            continue;
        if (term->factor == TIMES_ONE) {
            *next++ = (Term){term->sign, TIMES_ONE, term->operand + part, use};
            continue;
        }
        int cross_sign = part == 0 ? j_squared : 1;
        *next++ = (Term){term->sign, TIMES_W_RE, term->operand + part, use};
        *next++ = (Term){term->sign * cross_sign, TIMES_W_IM, term->operand + 1 - part, use};
    }
    return result;
}

Butterfly butterfly_in_parts(const Butterfly *code, int j_squared) {
    if (!code->whole)
        return *code;
    Butterfly parts = {.count = 2 * code->count};
    for (size_t i = 0; i < parts.count; i++)
        parts.statements[i] = one_part(&code->statements[i / 2], (unsigned)(i % 2), j_squared);
    return parts;
}

/* Each statement is done for a batch of butterflies, which makes reading the code cheap. */
enum { BATCH = 32 };

typedef struct {
    size_t count;
    double variables[VARIABLE_COUNT][BATCH];
    double factors[TIMES_W_IM + 1][BATCH];
} Batch;

static void add_term(const Batch *batch, const Term *term, double *restrict sums) {
    const double *factor = batch->factors[term->factor];
    const double *operand = batch->variables[term->operand];
    const double *other_part = batch->variables[term->operand ^ 1U];
    double sign = term->sign;
    if (term->use == OPERAND_PLAIN) {
        for (size_t i = 0; i < batch->count; i++)
            sums[i] += sign * factor[i] * operand[i];
    } else if (term->use == OPERAND_DIVIDES) {
        for (size_t i = 0; i < batch->count; i++)
            sums[i] += sign * factor[i] / operand[i];
    } else {
        if (term->operand % 2 == 1) /* 1/z is conj(z) over |z|² */
            sign = -sign;
        for (size_t i = 0; i < batch->count; i++)
            sums[i] += sign * factor[i] * operand[i] /
                       (operand[i] * operand[i] + other_part[i] * other_part[i]);
    }
}

static void run_batch(const Butterfly *code, Batch *batch) {
    double sums[MAX_STATEMENTS][BATCH];
    size_t stored = 0;
    for (size_t i = 0; i < code->count; i++) {
        const Statement *statement = &code->statements[i];
        memset(sums[i], 0, sizeof sums[i]);
        for (size_t term = 0; term < MAX_TERMS; term++)
            if (statement->terms[term].sign != 0)
                add_term(batch, &statement->terms[term], sums[i]);
        for (; stored <= i && !statement->with_next; stored++)
            memcpy(batch->variables[code->statements[stored].target], sums[stored], sizeof sums[0]);
    }
}

void butterfly_run(const Butterfly *code, Lanes lanes) {
    Batch batch;
    for (size_t first = 0; first < lanes.count; first += BATCH) {
        Cx *a = lanes.a + first * lanes.step;
        Cx *b = lanes.b + first * lanes.step;
        const Cx *w = lanes.w + first * lanes.twiddle_step;
        batch.count = min_size(BATCH, lanes.count - first);
        memset(batch.variables, 0, sizeof batch.variables);
        for (size_t i = 0; i < batch.count; i++) {
            batch.variables[A_RE][i] = a[i * lanes.step].re;
            batch.variables[A_IM][i] = a[i * lanes.step].im;
            batch.variables[B_RE][i] = b[i * lanes.step].re;
            batch.variables[B_IM][i] = b[i * lanes.step].im;
            batch.variables[ONE_RE][i] = 1;
            batch.factors[TIMES_ONE][i] = 1;
            batch.factors[TIMES_W_RE][i] = w[i * lanes.twiddle_step].re;
            batch.factors[TIMES_W_IM][i] = w[i * lanes.twiddle_step].im;
        }
        run_batch(code, &batch);
        for (size_t i = 0; i < batch.count; i++) {
            a[i * lanes.step] = (Cx){batch.variables[A_RE][i], batch.variables[A_IM][i]};
            b[i * lanes.step] = (Cx){batch.variables[B_RE][i], batch.variables[B_IM][i]};
        }
    }
}
