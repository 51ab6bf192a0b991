"""Decimation in time with a reversed counter, and twiddles from a trigonometric recurrence."""
from math import cos, pi, sin

CONFUSABLE = ["sin cos", "alpha beta", "c s", "dc ds", "i j", "k mate", "n gap", "bit n"]


def transform(x: list[complex]) -> list[complex]:
    n = len(x)
    j = 0                                               # reordering
    for i in range(1, n):                               # reordering
        bit = n >> 1                                    # reordering
        while j & bit:                                  # reordering
            j ^= bit                                    # reordering
            bit >>= 1                                   # reordering
        j |= bit                                        # reordering
        if i < j:                                       # reordering
            x[i], x[j] = x[j], x[i]                     # reordering
    gap = 1                                             # loops
    while gap < n:                                      # loops
        delta = -pi / gap                               # twiddle
        alpha = 2.0 * sin(0.5 * delta) ** 2             # twiddle
        beta = sin(delta)                               # twiddle
        c = cos(0.0)                                    # twiddle
        s = 0.0                                         # twiddle
        for first in range(gap):                        # loops
            w = complex(c, s)                           # twiddle
            for k in range(first, n, 2 * gap):          # loops
                mate = k + gap                          # loops
                product = w * x[mate]                   # butterfly
                x[mate] = x[k] - product                # butterfly
                x[k] += product                         # butterfly
            dc = alpha * c + beta * s                   # twiddle
            ds = alpha * s - beta * c                   # twiddle
            c -= dc                                     # twiddle
            s -= ds                                     # twiddle
        gap *= 2                                        # loops
    return x
