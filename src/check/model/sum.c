#include "check/model/sum.h"

#include "base/numbers.h"

#include <string.h>

Sum right_sum(void) {
    return (Sum){
        .step = 1,
        .bin_power = 1,
        .sample_power = 1,
        .weights = {{[SUM_RE_COS] = 1, [SUM_IM_SIN] = -1}, {[SUM_RE_SIN] = 1, [SUM_IM_COS] = 1}}};
}

bool sum_has_right_angle(const Sum *sum) {
    return sum->step == 1 && sum->bin_shift == 0 && sum->sample_shift == 0 && sum->bin_power == 1 &&
           sum->sample_power == 1;
}

static bool is_omitted(Omitted omitted, size_t index, size_t n) {
    return index < omitted.at_start || index + omitted.at_end >= n;
}

static double raised(size_t index, int shift, int power) {
    double result = 1;
    for (int i = 0; i < power; i++)
        result *= (double)index + shift;
    return result;
}

void sum_pieces(const Sum *sum, const Plan *plan, bool positive, const Cx *x) {
    size_t n = plan->n;
    Cx *of_re = memset(plan->spare, 0, 2 * n * sizeof(Cx));
    Cx *of_im = of_re + n;
    if (sum_has_right_angle(sum)) {
        for (size_t i = sum->samples.at_start; i + sum->samples.at_end < n; i++) {
            of_re[i].re = x[i].re;
            of_im[i].re = x[i].im;
        }
        plan_transform(plan, positive, of_re);
        plan_transform(plan, positive, of_im);
        return;
    }
    double step = (positive ? 2 : -2) * PI * sum->step / (double)n;
    for (size_t bin = 0; bin < n; bin++) {
        for (size_t i = sum->samples.at_start; i + sum->samples.at_end < n; i++) {
            double product = raised(bin, sum->bin_shift, sum->bin_power) *
                             raised(i, sum->sample_shift, sum->sample_power);
            Cx w = cx_turn(step * (sum->wraps ? fmod(product, (double)n) : product));
            of_re[bin] = cx_add(of_re[bin], cx_scale(w, x[i].re));
            of_im[bin] = cx_add(of_im[bin], cx_scale(w, x[i].im));
        }
    }
}

static double weigh(const double *weights, Cx of_re, Cx of_im, double bin_before) {
    return weights[SUM_RE_COS] * of_re.re + weights[SUM_RE_SIN] * of_re.im +
           weights[SUM_IM_COS] * of_im.re + weights[SUM_IM_SIN] * of_im.im + weights[SUM_START] +
           weights[SUM_BIN_BEFORE] * bin_before;
}

void sum_run(const Sum *sum, const Plan *plan, bool positive, Cx *x) {
    sum_pieces(sum, plan, positive, x);
    Cx before = {0, 0};
    for (size_t bin = 0; bin < plan->n; bin++) {
        Cx of_re = plan->spare[bin];
        Cx of_im = plan->spare[plan->n + bin];
        before = (Cx){weigh(sum->weights[0], of_re, of_im, before.re),
                      weigh(sum->weights[1], of_re, of_im, before.im)};
        x[bin] = is_omitted(sum->bins, bin, plan->n) ? (Cx){0, 0} : before;
    }
}
