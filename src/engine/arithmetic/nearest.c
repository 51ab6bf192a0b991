/* Twiddles and window weights for machines whose long double is only a double. There libm's cosine
 * of a rounded angle is often a last digit off, so they are worked out in pairs and rounded once.
 */
#include <float.h>

typedef double Part;
#define PART_DIGITS DBL_MANT_DIG
#define PART_EPSILON DBL_EPSILON

#include "reference.h"

fftstep_complex fftstep_nearest_twiddle(size_t r, size_t n) {
    Pair w = table_twiddle(r, n);
    return (fftstep_complex){w.re.high, w.im.high};
}

double fftstep_nearest_weight(fftstep_window window, size_t index, size_t n) {
    return table_weight(window, index, n).high;
}
