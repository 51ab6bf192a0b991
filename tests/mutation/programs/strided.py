"""Recursive decimation in time that copies nothing: it passes an offset and a stride."""
from math import cos, pi, sin

CONFUSABLE = ["cos sin", "n half", "offset stride", "left right", "e o"]


def fill(out: list[complex], at: int, x: list[complex], offset: int, stride: int, n: int) -> None:
    if n < 2:                                                   # loops
        out[at] = x[offset]                                     # reordering
        return
    half = n // 2                                               # loops
    fill(out, at, x, offset, 2 * stride, half)                  # reordering
    fill(out, at + half, x, offset + stride, 2 * stride, half)  # reordering
    for k in range(half):                                       # loops
        left = at + k                                           # loops
        right = left + half                                     # loops
        theta = -2.0 * pi * k / n                               # twiddle
        w = cos(theta) + 1j * sin(theta)                        # twiddle
        e = out[left]                                           # butterfly
        o = out[right]                                          # butterfly
        out[left] = e + w * o                                   # butterfly
        out[right] = e - w * o                                  # butterfly


def transform(x: list[complex]) -> list[complex]:
    out = [0j] * len(x)
    fill(out, 0, x, 0, 1, len(x))                               # reordering
    return out
