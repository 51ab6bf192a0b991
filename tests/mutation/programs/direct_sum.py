"""The definition of the DFT, with the roots of unity looked up in a list."""
from cmath import exp, pi

CONFUSABLE = ["k t"]


def transform(x: list[complex]) -> list[complex]:
    n = len(x)
    roots = [exp(-2j * pi * k / n) for k in range(n)]   # twiddle
    spectrum = [0j] * n
    for k in range(n):                                  # loops
        total = 0j                                      # butterfly
        for t in range(n):                              # loops
            w = roots[k * t % n]                        # twiddle
            total += x[t] * w                           # butterfly
        spectrum[k] = total                             # butterfly
    return spectrum
