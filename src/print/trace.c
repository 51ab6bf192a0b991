/* Every step of a trace, as lines to read or as CSV. */
#include "print/print.h"

#include "narrate/naming.h"

typedef struct {
    FILE *to;
    const fftstep_trace *trace;
    const fftstep_phase *phase;
    NumberStyle before, after, unit;
} Lines;

static void put_value(const Lines *lines, const char *name, fftstep_complex value,
                      const NumberStyle *style) {
    fprintf(lines->to, "  %s = %s", name, format_complex(value, style).text);
}

static void put_swap(const Lines *lines, const fftstep_step *step) {
    unsigned bits = fftstep_log2(lines->phase->rows_in);
    fprintf(lines->to, "swap rows %zu (%s) and %zu (%s): %s <-> %s", step->top,
            format_bits(step->top, bits).text, step->bottom, format_bits(step->bottom, bits).text,
            format_complex(step->a, &lines->before).text,
            format_complex(step->b, &lines->before).text);
}

static void put_butterfly(const Lines *lines, const fftstep_step *step) {
    fprintf(lines->to, "rows %zu, %zu", step->top, step->bottom);
    put_value(lines, label("W_%zu^%zu", fftstep_trace_n(lines->trace), step->exponent).text,
              step->twiddle, &lines->unit);
    put_value(lines, "a", step->a, &lines->before);
    put_value(lines, "b", step->b, &lines->before);
    if (lines->phase->kind != FFTSTEP_STAGE) {
        put_value(lines, "E", step->addend, &lines->before);
        put_value(lines, lines->phase->kind == FFTSTEP_UNTANGLE ? "WO" : "O", step->product,
                  &lines->after);
    } else if (lines->phase->twiddle_after) {
        put_value(lines, "a-b", step->factor, &lines->after);
    } else {
        put_value(lines, "Wb", step->product, &lines->after);
    }
    fputs(lines->phase->divisor == 2 ? "  halved" : "", lines->to);
    fprintf(lines->to, "  ->  %s, %s", format_complex(step->top_out, &lines->after).text,
            format_complex(step->bottom_out, &lines->after).text);
}

static void put_sum(const Lines *lines, const fftstep_step *step) {
    enum { MOST_TERMS = 16 };
    size_t n = lines->phase->rows_in;
    if (lines->phase->kind == FFTSTEP_SYNTHESIS) {
        fprintf(lines->to, "add (%s) W_%zu^(%zun) to each row n",
                format_complex(step->a, &lines->before).text, n, step->top);
        return;
    }
    fprintf(lines->to, "X[%zu] = %s", step->top,
            lines->phase->divisor > 1 ? label("1/%zu of ", n).text : "");
    fftstep_term term;
    for (size_t i = 0;
         n <= MOST_TERMS && fftstep_trace_term(lines->trace, step->phase, step->top, i, &term); i++)
        fprintf(lines->to, "%s(%s)", i > 0 ? " + " : "",
                format_complex(term.product, &lines->before).text);
    if (n > MOST_TERMS)
        fprintf(lines->to, "the sum of x[n] W_%zu^(%zun)", n, step->top);
    fprintf(lines->to, " = %s", format_complex(step->top_out, &lines->after).text);
}

static const char *whole_array_step(const fftstep_phase *phase) {
    switch (phase->kind) {
    case FFTSTEP_CONJUGATE:
        return "negate every imaginary part";
    case FFTSTEP_SCALE:
        return phase->divisor > 1 ? "divide both parts of every row"
                                  : "nothing is left to divide by";
    case FFTSTEP_WINDOW:
        return "multiply each row by its weight";
    case FFTSTEP_PACK:
        return "z[n] = x[2n] + j x[2n+1]";
    default:
        return "x[2n] = re z[n], x[2n+1] = im z[n]";
    }
}

static void put_step(const Lines *lines, size_t number) {
    fftstep_step step;
    fftstep_trace_step(lines->trace, number, &step);
    fprintf(lines->to, "  step %zu: ", number);
    fftstep_shape shape = fftstep_phase_shape(lines->trace, step.phase);
    if (shape == FFTSTEP_SHAPE_EXCHANGE)
        put_swap(lines, &step);
    else if (shape == FFTSTEP_SHAPE_BUTTERFLY)
        put_butterfly(lines, &step);
    else if (is_direct_sum(shape))
        put_sum(lines, &step);
    else
        fputs(whole_array_step(lines->phase), lines->to);
    fputs(step.top_overflow || step.bottom_overflow ? "  OVERFLOW\n" : "\n", lines->to);
}

static void put_array(const Lines *lines, size_t column) {
    size_t rows = fftstep_trace_rows(lines->trace, column);
    fputs("  values: ", lines->to);
    for (size_t row = 0; row < rows && !ferror(lines->to); row++)
        fprintf(lines->to, "%s%s",
                format_complex(fftstep_trace_value(lines->trace, column, row), &lines->after).text,
                row + 1 == rows ? "\n"
                : row % 8 == 7  ? ",\n          "
                                : ", ");
}

void write_trace_table(FILE *to, const Output *output) {
    const fftstep_trace *trace = output->trace;
    const fftstep_options *options = fftstep_trace_options(trace);
    size_t n = fftstep_trace_n(trace);
    fprintf(to, "%s: N = %zu, %s, %s, %zu steps\n\nInput\n",
            fftstep_algorithm_describe(options->algorithm)->title, n,
            options->inverse ? "inverse" : "forward", fftstep_precision_name(options->precision),
            fftstep_trace_step_count(trace));
    Lines lines = {.to = to, .trace = trace, .after = output_style(output, 0)};
    lines.unit.decimals = output->digits == DIGITS_AUTOMATIC ? TERMINAL_DECIMALS : output->digits;
    lines.unit.polar = output->polar;
    put_array(&lines, 0);
    for (size_t p = 0; p < fftstep_trace_phase_count(trace) && !ferror(to); p++) {
        lines.phase = fftstep_trace_phase(trace, p);
        lines.before = lines.after;
        lines.after = output_style(output, p + 1);
        fprintf(to, "\n%s\n", column_title(trace, p + 1).text);
        for (size_t i = 0; i < lines.phase->steps && !ferror(to); i++)
            put_step(&lines, fftstep_schedule_number(trace, (fftstep_gate){p, i}));
        put_array(&lines, p + 1);
        if (output->errors)
            fprintf(to, "  %s\n", describe_accuracy(fftstep_errors_of(output->errors, p + 1)).text);
    }
    if (ferror(to))
        return;
    fputs("\nOutput\n", to);
    write_result_table(to, output);
    fftstep_counts counts = fftstep_trace_counts(trace, SIZE_MAX);
    fprintf(to,
            "\n# %llu complex multiplies (%llu trivial) and %llu additions; the direct DFT "
            "takes %llu and %llu\n",
            counts.multiplies, counts.trivial_multiplies, counts.additions,
            (unsigned long long)n * n, (unsigned long long)n * (n - 1));
}

/* Cells that a kind of step does not have stay empty. */
static void put_cells(FILE *to, const fftstep_trace *trace, fftstep_complex value, bool present) {
    fftstep_precision precision = fftstep_trace_options(trace)->precision;
    if (present)
        fprintf(to, ",%s,%s", format_exact(value.re, precision).text,
                format_exact(value.im, precision).text);
    else
        fputs(",,", to);
}

static void put_record(FILE *to, const fftstep_trace *trace, const fftstep_step *step) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, step->phase);
    fftstep_shape shape = fftstep_phase_shape(trace, step->phase);
    bool pair = has_small_gates(shape);
    bool twiddled = shape == FFTSTEP_SHAPE_BUTTERFLY;
    fprintf(to, "%zu,%s,%s,%zu,%s,%s", step->number, fftstep_phase_name(phase->kind),
            phase->stage > 0 ? label("%u", phase->stage).text : "", step->top,
            pair ? label("%zu", step->bottom).text : "",
            twiddled ? label("%zu", step->exponent).text : "");
    put_cells(to, trace, step->twiddle, twiddled);
    put_cells(to, trace, step->a, step->top < phase->rows_in);
    put_cells(to, trace, step->b, pair);
    put_cells(to, trace, step->product, twiddled);
    put_cells(to, trace, step->top_out,
              step->top < phase->rows_out && shape != FFTSTEP_SHAPE_SCATTER);
    put_cells(to, trace, step->bottom_out, pair);
    fprintf(to, ",%d\n", step->top_overflow || step->bottom_overflow);
}

/* A step on the whole array takes a line for each row. */
static void put_rows(FILE *to, const fftstep_trace *trace, fftstep_step step) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, step.phase);
    for (step.top = 0; step.top < phase->rows_in || step.top < phase->rows_out; step.top++) {
        step.a = fftstep_trace_value(trace, step.phase, step.top);
        step.top_out = fftstep_trace_value(trace, step.phase + 1, step.top);
        put_record(to, trace, &step);
    }
}

void write_trace_csv(FILE *to, const Output *output) {
    fputs("step,kind,stage,top,bottom,exponent,w_re,w_im,a_re,a_im,b_re,b_im,product_re,"
          "product_im,top_re,top_im,bottom_re,bottom_im,overflow\n",
          to);
    fftstep_step step;
    for (size_t number = 1; !ferror(to) && fftstep_trace_step(output->trace, number, &step);
         number++) {
        fftstep_shape shape = fftstep_phase_shape(output->trace, step.phase);
        if (has_small_gates(shape) || is_direct_sum(shape))
            put_record(to, output->trace, &step);
        else
            put_rows(to, output->trace, step);
    }
}
