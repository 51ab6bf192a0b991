/* The wiring of a trace: what a step is, what feeds a node, what a node means, and what is done
 * after K steps.
 *
 * A node is one row of one column. Phase p joins column p to column p + 1, and is made of gates.
 * A gate reads some rows and writes some rows; each of those is a port, counted from 0 downwards.
 * The schedule gives every gate a step number. It may interleave phases, but takes the gates of
 * any one phase in order.
 *
 * Lists are read as a count and an index, and the structs here will never gain a field, so a gate
 * may have any number of ports. Outside the trace a count is 0 and a row or port is FFTSTEP_NONE.
 */
#ifndef FFTSTEP_WIRING_H
#define FFTSTEP_WIRING_H

#include "fftstep.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

#define FFTSTEP_NONE ((size_t)-1)

typedef struct {
    size_t column, row;
} fftstep_node;

typedef struct {
    size_t phase, index; /* both from 0 */
} fftstep_gate;

typedef enum { FFTSTEP_INPUTS, FFTSTEP_OUTPUTS } fftstep_side;

/* A path turns the value v into direct * v + conjugate * conj(v). Every map that is linear over
 * the reals has this form. */
typedef struct {
    fftstep_complex direct, conjugate;
} fftstep_weight;

/* ---- Phases ---- */

/* How a phase's gates lie, whatever they compute. Many kinds of phase share a shape. */
typedef enum {
    FFTSTEP_SHAPE_NONE,      /* there is no such phase */
    FFTSTEP_SHAPE_EXCHANGE,  /* a gate moves values among a few rows; some rows have no gate */
    FFTSTEP_SHAPE_BUTTERFLY, /* a gate has a few ports, and each input feeds each output */
    FFTSTEP_SHAPE_STRAIGHT,  /* one gate, in which each row feeds only itself */
    FFTSTEP_SHAPE_REGROUP,   /* one gate, which joins rows or splits them */
    FFTSTEP_SHAPE_GATHER,    /* a gate reads every row and writes one */
    FFTSTEP_SHAPE_SCATTER,   /* a gate reads one row and adds to every row */
} fftstep_shape;

fftstep_shape fftstep_phase_shape(const fftstep_trace *trace, size_t phase);

/* For a stage, whose gates are r-point DFTs with twiddles: r, and the number of rows in each of
 * the groups that it keeps apart. 0 for any other phase. */
size_t fftstep_phase_radix(const fftstep_trace *trace, size_t phase);
size_t fftstep_phase_group_rows(const fftstep_trace *trace, size_t phase);

/* Whether its twiddles come before the additions or after them. */
fftstep_side fftstep_phase_twiddle_side(const fftstep_trace *trace, size_t phase);

/* The operations in all of its steps. */
fftstep_counts fftstep_phase_counts(const fftstep_trace *trace, size_t phase);

/* Whether a stage or a direct sum lies before this column. */
bool fftstep_column_transformed(const fftstep_trace *trace, size_t column);

/* ---- What is this step? ---- */

/* The ports of one side lie on different rows, in rising order. */
size_t fftstep_gate_port_count(const fftstep_trace *trace, fftstep_gate gate, fftstep_side side);
size_t fftstep_gate_row(const fftstep_trace *trace, fftstep_gate gate, fftstep_side side,
                        size_t port);
size_t fftstep_gate_port(const fftstep_trace *trace, fftstep_gate gate, fftstep_side side,
                         size_t row);

/* The weight from an input port to an output port, as fftstep_path_weight gives it. */
fftstep_weight fftstep_gate_weight(const fftstep_trace *trace, fftstep_gate gate, size_t input,
                                   size_t output);

/* R in the W_N^R that a diagram writes beside a port of the twiddle side, or FFTSTEP_NONE. */
size_t fftstep_gate_exponent(const fftstep_trace *trace, fftstep_gate gate, size_t port);

/* That twiddle as the arithmetic had it. False for a port without one. */
bool fftstep_gate_twiddle(const fftstep_trace *trace, fftstep_gate gate, size_t port,
                          fftstep_complex *twiddle);

/* What a port's twiddle made of the value on it, as the arithmetic had it. False without a twiddle,
 * or where it multiplies a mixture of ports, as in untangling. */
bool fftstep_gate_product(const fftstep_trace *trace, fftstep_gate gate, size_t port,
                          fftstep_complex *product);

/* Which butterfly of its group a stage's gate is, from 0. 0 for any other gate. */
size_t fftstep_gate_position(const fftstep_trace *trace, fftstep_gate gate);

/* ---- What feeds this node, and what does it feed? ---- */

/* Its sources are rows of the column before, and its targets rows of the column after. Both come
 * in rising order. */
size_t fftstep_node_source_count(const fftstep_trace *trace, fftstep_node node);
size_t fftstep_node_source(const fftstep_trace *trace, fftstep_node node, size_t index);
size_t fftstep_node_target_count(const fftstep_trace *trace, fftstep_node node);
size_t fftstep_node_target(const fftstep_trace *trace, fftstep_node node, size_t index);

/* The weight from row `from` before a phase to row `to` after it; zero if no path joins them. It
 * includes the phase's divisor, and is not rounded to the trace's precision. */
fftstep_weight fftstep_path_weight(const fftstep_trace *trace, size_t phase, size_t from,
                                   size_t to);

/* The last gate that writes a node. False for the input, and for a row that an exchange leaves. */
bool fftstep_node_gate(const fftstep_trace *trace, fftstep_node node, fftstep_gate *gate);

/* Whether fixed point overflowed in making this node. Only butterflies and gathers can tell. */
bool fftstep_node_overflowed(const fftstep_trace *trace, fftstep_node node);

/* ---- What is this node? ---- */

typedef enum {
    FFTSTEP_ROLE_NONE,   /* no sum of turned rows: an input, or a value only prepared or unpacked */
    FFTSTEP_ROLE_BIN,    /* bin `index` of the `count`-point DFT of the rows */
    FFTSTEP_ROLE_SAMPLE, /* sample `index` of their inverse DFT */
    FFTSTEP_ROLE_POINT,  /* point `first` of the `stride`-point signal whose DFT is bins `index`,
                          * `index` + `count`, ... of the whole transform */
} fftstep_role;

/* The node is the sum, for m below `count`, of row first + m stride of `column` times
 * W_base^(exponent + m turn), all over `divisor`. Without a role, `count` is 0. */
typedef struct {
    fftstep_role role;
    size_t index;
    size_t column, first, stride, count;
    size_t base, exponent, turn, divisor;
} fftstep_meaning;

fftstep_meaning fftstep_node_meaning(const fftstep_trace *trace, fftstep_node node);

/* The row of term m, and its power of W_base, reduced. */
size_t fftstep_meaning_row(const fftstep_meaning *meaning, size_t m);
size_t fftstep_meaning_exponent(const fftstep_meaning *meaning, size_t m);

/* ---- Which step comes K-th, and what is done by then? ---- */

/* False unless 1 <= number <= the step count. */
bool fftstep_schedule_gate(const fftstep_trace *trace, size_t number, fftstep_gate *gate);

/* The reverse; 0 for a gate that does not exist. */
size_t fftstep_schedule_number(const fftstep_trace *trace, fftstep_gate gate);

/* How many of a phase's gates are among the first `steps` steps. */
size_t fftstep_schedule_gates_done(const fftstep_trace *trace, size_t phase, size_t steps);

/* The number of the step after which a whole column has its values; 0 for the input. */
size_t fftstep_schedule_column_end(const fftstep_trace *trace, size_t column);

/* Whether fftstep_trace_writer is at most `steps`, found more quickly. */
bool fftstep_node_done(const fftstep_trace *trace, fftstep_node node, size_t steps);

/* A node's value after `steps` steps, which part way through a scatter is its running sum. False
 * if it has none yet. */
bool fftstep_node_value_after(const fftstep_trace *trace, fftstep_node node, size_t steps,
                              fftstep_complex *value);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
