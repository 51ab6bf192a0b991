/* Convolution through the FFT: pad both signals with zeros to N, transform them, multiply bin by
 * bin, and transform back.
 *
 * That gives the N-point circular convolution, y[i] = sum over m of a[m] b[(i - m) mod N]. When N
 * is at least La + Lb - 1 nothing wraps round, and the first La + Lb - 1 values are the linear one.
 */
#ifndef FFTSTEP_CONVOLUTION_H
#define FFTSTEP_CONVOLUTION_H

#include "fftstep.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

#define FFTSTEP_MAX_CONVOLUTION ((size_t)1 << 18)

typedef struct fftstep_convolution fftstep_convolution;

/* The three transforms, each an ordinary trace. */
typedef enum {
    FFTSTEP_LEG_FIRST,
    FFTSTEP_LEG_SECOND,
    FFTSTEP_LEG_BACK,
    FFTSTEP_LEG_COUNT
} fftstep_leg;

/* Both counts are from 1 to n. The configuration's direction and window are not used.
 *
 * The products are made in the configuration's precision. In fixed point they are made in long
 * double, and rounded to words with a full scale of their own: the least power of two that is sure
 * to hold the way back. With halving that is above the largest product, and without it above the
 * sum of their magnitudes. The real transform, which joins bins in pairs, may take a bit more. */
fftstep_status fftstep_convolution_create(const fftstep_config *config, size_t n,
                                          const fftstep_complex *first, size_t first_count,
                                          const fftstep_complex *second, size_t second_count,
                                          fftstep_convolution **convolution);
void fftstep_convolution_destroy(fftstep_convolution *convolution);

/* It lasts as long as the convolution. NULL for a leg that does not exist. The input of the way
 * back is the product of the two spectra, with fixed point's halvings undone, and its output is y.
 */
const fftstep_trace *fftstep_convolution_trace(const fftstep_convolution *convolution,
                                               fftstep_leg leg);

/* y[index]; NaN from N on. */
fftstep_complex fftstep_convolution_value(const fftstep_convolution *convolution, size_t index);

/* Of the three transforms and the products. */
fftstep_counts fftstep_convolution_counts(const fftstep_convolution *convolution);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
