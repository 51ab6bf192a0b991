"""Decimation in time on separate real and imaginary arrays, with tables made beforehand."""
from math import cos, pi, sin

CONFUSABLE = ["re im", "real imag", "cos sin", "cosines sines", "c s", "t_re t_im", "top bottom",
              "n span step", "i k"]


def transform(x: list[complex]) -> list[complex]:
    n = len(x)
    cosines = [cos(2 * pi * i / n) for i in range(n)]   # twiddle
    sines = [sin(2 * pi * i / n) for i in range(n)]     # twiddle
    order = [0] * n
    for i in range(1, n):                               # reordering
        order[i] = order[i >> 1] >> 1                   # reordering
        if i & 1:                                       # reordering
            order[i] += n >> 1                          # reordering
    x_re = [value.real for value in x]                  # input
    x_im = [value.imag for value in x]                  # input
    re = [x_re[order[i]] for i in range(n)]             # reordering
    im = [x_im[order[i]] for i in range(n)]             # reordering
    span = 1                                            # loops
    while span < n:                                     # loops
        step = n // (2 * span)                          # twiddle
        for i in range(0, n, 2 * span):                 # loops
            k = 0                                       # twiddle
            for top in range(i, i + span):              # loops
                bottom = top + span                     # loops
                c = cosines[k]                          # twiddle
                s = -sines[k]                           # twiddle
                t_re = re[bottom] * c - im[bottom] * s  # butterfly
                t_im = re[bottom] * s + im[bottom] * c  # butterfly
                re[bottom] = re[top] - t_re             # butterfly
                im[bottom] = im[top] - t_im             # butterfly
                re[top] += t_re                         # butterfly
                im[top] += t_im                         # butterfly
                k += step                               # twiddle
        span <<= 1                                      # loops
    return [complex(a, b) for a, b in zip(re, im)]
