"""An inverse by decimation in frequency, with a running twiddle and a division at the end."""
from cmath import exp, pi

CONFUSABLE = ["n block reach", "base k", "i k", "w turn", "total difference", "x out"]


def transform(x: list[complex]) -> list[complex]:
    n = len(x)
    block = n                                           # loops
    while block >= 2:                                   # loops
        reach = block // 2                              # loops
        turn = exp(2j * pi / block)                     # twiddle
        w = 1.0 + 0j                                    # twiddle
        for k in range(reach):                          # loops
            for base in range(0, n, block):             # loops
                i = base + k                            # loops
                total = x[i] + x[i + reach]             # butterfly
                difference = x[i] - x[i + reach]        # butterfly
                x[i] = total                            # butterfly
                x[i + reach] = difference * w           # butterfly
            w = w * turn                                # twiddle
        block = reach                                   # loops
    order = [0]                                         # reordering
    while len(order) < n:                               # reordering
        order = [2 * i for i in order]                  # reordering
        order += [i + 1 for i in order]                 # reordering
    out = [x[i] for i in order]                         # reordering
    for i in range(n):                                  # scaling
        out[i] /= n                                     # scaling
    return out
