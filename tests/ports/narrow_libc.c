/* The C library's long double functions, for a build with -mlong-double-64.
 *
 * That flag makes long double a double, as it is on Apple Silicon, but the C library still expects
 * 80 bits. These stand in for it, and narrow.cmake hides them from the shared libraries.
 * test_narrow.sh fails if the program uses one that is missing here.
 */
#include <complex.h>
#include <math.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses the names for --wrap */

// clang-format off
#define UNARY(name) long double name##l(long double x) { return name((double)x); }
#define BINARY(name) long double name##l(long double x, long double y) { return name((double)x, (double)y); }
#define COMPLEX(name) long double complex name##l(long double complex z) { return name((double complex)z); }
#define OF_COMPLEX(name) long double name##l(long double complex z) { return name((double complex)z); }

UNARY(fabs) UNARY(sqrt) UNARY(floor) UNARY(ceil) UNARY(round) UNARY(rint) UNARY(trunc)
UNARY(exp) UNARY(log) UNARY(log2) UNARY(log10)
UNARY(sin) UNARY(cos) UNARY(tan) UNARY(asin) UNARY(acos) UNARY(atan)
UNARY(sinh) UNARY(cosh) UNARY(tanh)
BINARY(fmin) BINARY(fmax) BINARY(fmod) BINARY(pow) BINARY(hypot) BINARY(atan2) BINARY(nextafter)
COMPLEX(csqrt) COMPLEX(cexp) COMPLEX(clog) COMPLEX(csin) COMPLEX(ccos) COMPLEX(ctan)
COMPLEX(catan) COMPLEX(ctanh) COMPLEX(conj)
OF_COMPLEX(cabs) OF_COMPLEX(carg)

long double complex cpowl(long double complex x, long double complex y) { return cpow((double complex)x, (double complex)y); }
void sincosl(long double x, long double *sine, long double *cosine) { *sine = sinl(x); *cosine = cosl(x); }
long double ldexpl(long double x, int exponent) { return ldexp((double)x, exponent); }
long double frexpl(long double x, int *exponent) { return frexp((double)x, exponent); }
long lroundl(long double x) { return lround((double)x); }
long double strtold(const char *nptr, char **endptr) { return strtod(nptr, endptr); }
// clang-format on

/* A copy of a format in which %Lg and its like have become %g. Free it. */
static char *narrowed(const char *format) {
    char *copy = malloc(strlen(format) + 1);
    if (!copy)
        abort();
    char *to = copy;
    bool converting = false;
    for (const char *from = format; *from; from++) {
        if (!converting || *from != 'L')
            *to++ = *from;
        if (converting)
            converting = strchr("0123456789.*+-# ", *from) != NULL;
        else
            converting = *from == '%';
    }
    *to = '\0';
    return copy;
}

int __real_vfprintf(FILE *file, const char *format, va_list arguments);
int __real_vsnprintf(char *text, size_t size, const char *format, va_list arguments);

int __wrap_vfprintf(FILE *file, const char *format, va_list arguments) {
    char *copy = narrowed(format);
    int length = __real_vfprintf(file, copy, arguments);
    free(copy);
    return length;
}

int __wrap_vsnprintf(char *text, size_t size, const char *format, va_list arguments) {
    char *copy = narrowed(format);
    int length = __real_vsnprintf(text, size, copy, arguments);
    free(copy);
    return length;
}

int __wrap_printf(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = __wrap_vfprintf(stdout, format, arguments);
    va_end(arguments);
    return length;
}

int __wrap_fprintf(FILE *file, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = __wrap_vfprintf(file, format, arguments);
    va_end(arguments);
    return length;
}

int __wrap_snprintf(char *text, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = __wrap_vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return length;
}

/* NOLINTEND(bugprone-reserved-identifier) */
