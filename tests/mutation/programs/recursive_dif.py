"""Recursive decimation in frequency: sums give the even bins, and differences the odd ones."""
from cmath import pi, rect

CONFUSABLE = ["n half", "first second", "sums differences", "evens odds"]


def transform(x: list[complex]) -> list[complex]:
    n = len(x)
    if n == 1:                                          # loops
        return x
    half = n // 2                                       # loops
    sums = [0j] * half
    differences = [0j] * half
    for k in range(half):                               # loops
        w = rect(1.0, -2 * pi * k / n)                  # twiddle
        first = x[k]                                    # butterfly
        second = x[k + half]                            # butterfly
        sums[k] = first + second                        # butterfly
        differences[k] = (first - second) * w           # butterfly
    evens = transform(sums)                             # loops
    odds = transform(differences)                       # loops
    spectrum = [0j] * n
    for k in range(half):                               # reordering
        spectrum[2 * k] = evens[k]                      # reordering
        spectrum[2 * k + 1] = odds[k]                   # reordering
    return spectrum
