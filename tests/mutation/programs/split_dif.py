"""Decimation in frequency on separate real and imaginary arrays, reordered at the end."""
from math import cos, pi, sin

CONFUSABLE = ["re im", "real imag", "cos sin", "c s", "d_re d_im", "lo hi", "n length half",
              "i j", "stage stages"]


def transform(x: list[complex]) -> list[complex]:
    n = len(x)
    re = [0.0] * n
    im = [0.0] * n
    for i in range(n):                                  # input
        re[i] = x[i].real                               # input
        im[i] = x[i].imag                               # input
    stages = n.bit_length() - 1
    for stage in range(stages):                         # loops
        length = n >> stage                             # loops
        half = length >> 1                              # loops
        for j in range(half):                           # loops
            c = cos(2 * pi * j / length)                # twiddle
            s = sin(2 * pi * j / length)                # twiddle
            for lo in range(j, n, length):              # loops
                hi = lo + half                          # loops
                d_re = re[lo] - re[hi]                  # butterfly
                d_im = im[lo] - im[hi]                  # butterfly
                re[lo] += re[hi]                        # butterfly
                im[lo] += im[hi]                        # butterfly
                re[hi] = d_re * c + d_im * s            # butterfly
                im[hi] = d_im * c - d_re * s            # butterfly
    for i in range(n):                                  # reordering
        j = 0                                           # reordering
        for place in range(stages):                     # reordering
            if i & (1 << place):                        # reordering
                j |= 1 << (stages - 1 - place)          # reordering
        if j > i:                                       # reordering
            re[i], re[j] = re[j], re[i]                 # reordering
            im[i], im[j] = im[j], im[i]                 # reordering
    return [complex(a, b) for a, b in zip(re, im)]
