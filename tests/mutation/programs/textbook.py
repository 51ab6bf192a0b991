"""Iterative decimation in time on complex numbers, with a running twiddle."""
from cmath import exp, pi

CONFUSABLE = ["n size half", "start k", "w root", "upper lower", "index result"]


def reverse(index: int, n: int) -> int:
    result = 0                                          # reordering
    while n > 1:                                        # reordering
        result = result * 2 + index % 2                 # reordering
        index //= 2                                     # reordering
        n //= 2                                         # reordering
    return result                                       # reordering


def transform(x: list[complex]) -> list[complex]:
    n = len(x)
    a = [x[reverse(k, n)] for k in range(n)]            # reordering
    size = 2                                            # loops
    while size <= n:                                    # loops
        half = size // 2                                # loops
        root = exp(-2j * pi / size)                     # twiddle
        for start in range(0, n, size):                 # loops
            w = 1 + 0j                                  # twiddle
            for k in range(start, start + half):        # loops
                upper = a[k]                            # butterfly
                lower = a[k + half] * w                 # butterfly
                a[k] = upper + lower                    # butterfly
                a[k + half] = upper - lower             # butterfly
                w *= root                               # twiddle
        size *= 2                                       # loops
    return a
