"""Stockham's form, which sorts as it goes by moving between two arrays."""
from cmath import exp, pi

CONFUSABLE = ["n half width", "p q", "a b", "x y", "source target"]


def transform(x: list[complex]) -> list[complex]:
    n = len(x)
    y = [0j] * n
    half = n // 2                                       # loops
    width = 1                                           # loops
    while half >= 1:                                    # loops
        for p in range(half):                           # loops
            w = exp(-1j * pi * p / half)                # twiddle
            for q in range(width):                      # loops
                source = q + width * p                  # loops
                target = q + width * 2 * p              # loops
                a = x[source]                           # butterfly
                b = x[source + n // 2]                  # butterfly
                y[target] = a + b                       # butterfly
                y[target + width] = w * (a - b)         # butterfly
        x, y = y, x                                     # loops
        half //= 2                                      # loops
        width *= 2                                      # loops
    return x
