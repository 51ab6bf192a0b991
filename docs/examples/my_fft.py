"""An FFT that dumps its array after each stage, for fftstep to check:

    fftstep check -n 16 -- python3 my_fft.py
"""
import cmath
import sys


def fft(samples):
    n = len(samples)
    bits = n.bit_length() - 1
    x = [samples[int(f"{i:0{bits}b}"[::-1], 2)] for i in range(n)]
    for stage in range(1, bits + 1):
        half = 2 ** (stage - 1)
        for group in range(0, n, 2 * half):
            for k in range(half):
                a = x[group + k]
                wb = cmath.exp(-1j * cmath.pi * k / half) * x[group + k + half]
                x[group + k], x[group + k + half] = a + wb, a - wb
        print(f"Stage {stage}:", x)  # the dump
    return x


print("Output:", fft([complex(*map(float, line.split())) for line in sys.stdin]))
