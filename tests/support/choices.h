/* Every choice of the engine in one struct, so that a test can write a case as a literal. */
#ifndef FFTSTEP_TESTS_CHOICES_H
#define FFTSTEP_TESTS_CHOICES_H

#include "support/support.h"

enum { MOST_CHOSEN_RADICES = 8 };

/* Zero is the default of each. */
typedef struct {
    fftstep_options options;
    size_t radices[MOST_CHOSEN_RADICES]; /* up to the first 0 */
    fftstep_loops loops;
    fftstep_order order;
    bool positive;
    unsigned fraction_bits;
    fftstep_rounding rounding;
} Choices;

static inline size_t count_of_radices(const Choices *choices) {
    size_t count = 0;
    while (count < MOST_CHOSEN_RADICES && choices->radices[count] > 0)
        count++;
    return count;
}

static inline size_t product_of_radices(const Choices *choices) {
    size_t n = 1;
    for (size_t i = 0; i < count_of_radices(choices); i++)
        n *= choices->radices[i];
    return n;
}

static inline fftstep_config *chosen_config(const Choices *choices) {
    fftstep_config *config = NULL;
    REQUIRE(fftstep_config_create(&config) == FFTSTEP_OK, "no configuration");
    assert_int_equal(fftstep_config_set_options(config, &choices->options), FFTSTEP_OK);
    assert_int_equal(
        fftstep_config_set_radices(config, choices->radices, count_of_radices(choices)),
        FFTSTEP_OK);
    assert_int_equal(fftstep_config_set_loops(config, choices->loops), FFTSTEP_OK);
    assert_int_equal(fftstep_config_set_order(config, choices->order), FFTSTEP_OK);
    assert_int_equal(fftstep_config_set_rounding(config, choices->rounding), FFTSTEP_OK);
    if (choices->positive)
        assert_int_equal(fftstep_config_set_sign(config, 1), FFTSTEP_OK);
    if (choices->fraction_bits > 0)
        assert_int_equal(fftstep_config_set_fraction_bits(config, choices->fraction_bits),
                         FFTSTEP_OK);
    return config;
}

static inline fftstep_plan *chosen_plan(const Choices *choices, size_t n) {
    fftstep_config *config = chosen_config(choices);
    fftstep_plan *plan = NULL;
    fftstep_status status = fftstep_plan_create_from(config, n, &plan);
    fftstep_config_destroy(config);
    REQUIRE(status == FFTSTEP_OK, "no plan for N = %zu: %s", n, fftstep_status_message(status));
    return plan;
}

static inline fftstep_trace *chosen_trace(const Choices *choices, size_t n,
                                          const fftstep_complex *x) {
    fftstep_config *config = chosen_config(choices);
    fftstep_trace *trace = NULL;
    fftstep_status status = fftstep_trace_create_from(config, n, x, &trace);
    fftstep_config_destroy(config);
    REQUIRE(status == FFTSTEP_OK, "no trace for N = %zu: %s", n, fftstep_status_message(status));
    return trace;
}

static inline fftstep_complex output_of(const fftstep_trace *trace, size_t row) {
    return fftstep_trace_value(trace, fftstep_trace_phase_count(trace), row);
}

#endif
