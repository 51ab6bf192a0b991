"""An inverse by decimation in time on separate arrays, multiplied by 1/N at the end."""
from math import cos, pi, sin

CONFUSABLE = ["re im", "cos sin", "w_re w_im", "b_re b_im", "a b", "n pairs groups", "group pair",
              "i j"]


def transform(x: list[complex]) -> list[complex]:
    n = len(x)
    levels = n.bit_length() - 1
    re = [0.0] * n
    im = [0.0] * n
    for i in range(n):                                  # reordering
        digits = format(i, "b").zfill(levels)           # reordering
        j = int(digits[::-1], 2)                        # reordering
        re[j] = x[i].real                               # reordering
        im[j] = x[i].imag                               # reordering
    for level in range(levels):                         # loops
        pairs = 1 << level                              # loops
        groups = n // (2 * pairs)                       # loops
        for group in range(groups):                     # loops
            for pair in range(pairs):                   # loops
                a = 2 * pairs * group + pair            # loops
                b = a + pairs                           # loops
                phase = 2 * pi * pair * groups / n      # twiddle
                w_re = cos(phase)                       # twiddle
                w_im = sin(phase)                       # twiddle
                b_re = re[b] * w_re - im[b] * w_im      # butterfly
                b_im = im[b] * w_re + re[b] * w_im      # butterfly
                re[b] = re[a] - b_re                    # butterfly
                re[a] = re[a] + b_re                    # butterfly
                im[b] = im[a] - b_im                    # butterfly
                im[a] = im[a] + b_im                    # butterfly
    scale = 1.0 / n                                     # scaling
    for i in range(n):                                  # scaling
        re[i] *= scale                                  # scaling
        im[i] *= scale                                  # scaling
    return [complex(a, b) for a, b in zip(re, im)]
