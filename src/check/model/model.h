/* A plain radix-2 FFT with slots where a mistake can be put in. It owes nothing to the engine's
 * kernel, and works in double. */
#ifndef FFTSTEP_CHECK_MODEL_H
#define FFTSTEP_CHECK_MODEL_H

#include "base/error.h"
#include "fftstep.h"

#include <math.h>

typedef struct {
    double re, im;
} Cx;

static inline Cx cx_add(Cx a, Cx b) {
    return (Cx){a.re + b.re, a.im + b.im};
}

static inline Cx cx_sub(Cx a, Cx b) {
    return (Cx){a.re - b.re, a.im - b.im};
}

static inline Cx cx_mul(Cx a, Cx b) {
    return (Cx){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

static inline Cx cx_scale(Cx a, double factor) {
    return (Cx){a.re * factor, a.im * factor};
}

static inline Cx cx_conj(Cx a) {
    return (Cx){a.re, -a.im};
}

static inline double cx_norm(Cx a) {
    return a.re * a.re + a.im * a.im;
}

static inline double cx_abs(Cx a) {
    return hypot(a.re, a.im);
}

static inline Cx cx_div(Cx a, Cx b) {
    return cx_scale(cx_mul(a, cx_conj(b)), 1 / cx_norm(b));
}

/* With a wrong way to multiply, or the right one for NULL. */
static inline Cx product_by(Cx (*multiply)(Cx, Cx), Cx w, Cx b) {
    return multiply ? multiply(w, b) : cx_mul(w, b);
}

static inline fftstep_complex cx_wide(Cx a) {
    return (fftstep_complex){a.re, a.im};
}

/* Tables and scratch space for one N. */
typedef struct {
    size_t n;
    unsigned stages;
    Cx *circle;   /* W_N^r for r below N/2 */
    Cx *twiddles; /* of the stage under way */
} Workshop;

bool workshop_open(Workshop *shop, size_t n, Error *error);
void workshop_close(Workshop *shop);

/* Where a run has got to, as the slots see it. */
typedef struct {
    const Workshop *shop;
    bool dif;
    unsigned stage; /* from 1; 0 before the first, and stages + 1 after the last */
    size_t distance;
    int variant;
    double input_peak;
} Place;

/* One known mistake. A NULL slot is done right. */
typedef struct {
    const char *name;
    const char *title, *what, *fix;
    int variants; /* ways of making it; 0 means one for each stage but the trivial one */
    void (*reorder)(const Place *place, Cx *x);
    /* Changes the stage's twiddles, of which there are `distance`. Returns how many there now are
     * before they repeat. */
    size_t (*twiddles)(const Place *place, Cx *w);
    Cx (*multiply)(Cx w, Cx b);
    void (*butterfly)(const Place *place, Cx *a, Cx *b, Cx w, Cx (*multiply)(Cx, Cx));
    bool (*skips)(const Place *place);
    void (*store)(const Place *place, Cx *x); /* on the whole array, at every value of `stage` */
    double (*count_size)(const Place *place); /* for fixed point: what rounding has to be allowed */
    const char *with_sign; /* if this and the other sign together are also one mistake: which */
    bool dit_only;
    const char *on_paper; /* if a student makes it too, in a single butterfly: what to tell them */
} Mistake;

const Mistake *mistake_at(size_t index); /* NULL past the last */
const Mistake *mistake_named(const char *name);
const char *mistake_name_at(size_t index);
int mistake_variants(const Mistake *mistake, unsigned stages);

/* No mistake at all: twiddles rounded to two decimals, as on paper. It has no name. */
extern const Mistake worked_by_hand;

enum { MAX_STACKED = 2, MAX_STAGES = 20 };

typedef struct {
    bool dif;
    size_t count;
    const Mistake *mistakes[MAX_STACKED];
    int variants[MAX_STACKED];
} Model;

bool mistakes_combine(const Mistake *a, const Mistake *b); /* false if they need the same slot */

/* Sees the array before stage 1 (stage 0) and after each stage. False ends the run. */
typedef bool Watcher(void *context, unsigned stage, const Cx *x);

/* Transforms x in place. False if the watcher, which may be NULL, ended it. */
bool model_run(const Model *model, const Workshop *shop, Cx *x, Watcher *watch, void *context);
double model_count_size(const Model *model, const Workshop *shop, const Cx *input);

void run_wrong_stage(const Model *model, const Workshop *shop, unsigned stage, Cx *x);

/* The right stage, its exact inverse, and the bit reversal. */
void run_stage(const Workshop *shop, bool dif, unsigned stage, Cx *x);
void undo_stage(const Workshop *shop, bool dif, unsigned stage, Cx *x);
void reverse_rows(const Workshop *shop, Cx *x);
size_t stage_distance(const Workshop *shop, bool dif, unsigned stage);
Cx stage_twiddle(const Workshop *shop, size_t distance, size_t row);

#endif
