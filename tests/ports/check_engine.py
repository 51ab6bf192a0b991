"""Checks a build of run_engine.c against the direct sum in 100 decimal digits.

    check_engine.py [--bits BITS] [--same-as NATIVE] COMMAND...

Every algorithm, precision and window must be as accurate as its precision allows, and the errors
that the engine reports must be the true ones.
"""
import argparse
import collections
import decimal
import functools
import itertools
import random
import subprocess
import sys
from decimal import Decimal

decimal.getcontext().prec = 100
TWO = Decimal(2)

# In the order of fftstep.h.
ALGORITHMS = ["dit", "dif", "real", "dft", "mixed", "radix4"]
PRECISIONS = ["double", "float", "long-double", "q15"]
WINDOWS = {"rect": (100, 0, 0), "hann": (50, 50, 0), "hamming": (54, 46, 0),
           "blackman": (42, 50, 8)}
SIZES = {"dft": (1, 2, 3, 12, 31, 64), "mixed": (1, 3, 12, 31, 70)}

Case = collections.namedtuple("Case", "algorithm precision inverse window n exponent")
Result = collections.namedtuple("Result", "rms values errors")
COUNT = -15  # the exponent of a count of q15


def arctan_of_inverse(q):
    return sum(Decimal(-1) ** k / ((2 * k + 1) * q ** (2 * k + 1)) for k in range(80))


PI = 16 * arctan_of_inverse(5) - 4 * arctan_of_inverse(239)


@functools.cache
def cosine_and_sine(r, n):
    angle = 2 * PI * r / n
    sums = [0, 0, 0, 0]  # of the terms in 1, j, -1 and -j
    term = Decimal(1)
    for order in range(140):
        sums[order % 4] += term
        term *= angle / (order + 1)
    return sums[0] - sums[2], sums[1] - sums[3]


@functools.cache
def input_counts(real, inverse, n):
    """Noise within a quarter of q15's full scale, which every precision holds exactly."""
    noise = random.Random(n)
    rows = n // 2 + 1 if real and inverse else n
    counts = []
    for row in range(rows):
        re, im = noise.randint(-8192, 8192), noise.randint(-8192, 8192)
        if real and (not inverse or row in (0, rows - 1)):
            im = 0
        counts.append((re, im))
    return counts


@functools.cache
def direct_sum(real, inverse, window, n):
    """In counts, and not divided by N."""
    a0, a1, a2 = WINDOWS[window if n > 1 else "rect"]
    x = []
    for row, (re, im) in enumerate(input_counts(real, inverse, n)):
        weight = a0 - a1 * cosine_and_sine(row, n)[0] + a2 * cosine_and_sine(2 * row % n, n)[0]
        x.append((re * weight / 100, im * weight / 100))
    for row in range(len(x), n):
        x.append((x[n - row][0], -x[n - row][1]))
    result = []
    for k in range(n // 2 + 1 if real and not inverse else n):
        turns = [cosine_and_sine((k if inverse else -k) * i % n, n) for i in range(n)]
        result.append((sum(re * c - im * s for (re, im), (c, s) in zip(x, turns)),
                       sum(re * s + im * c for (re, im), (c, s) in zip(x, turns))))
    return result


def truth_for(case):
    scale = TWO ** case.exponent
    if case.inverse or case.precision == "q15":
        scale /= case.n
    sums = direct_sum(case.algorithm == "real", case.inverse, case.window, case.n)
    return [(re * scale, im * scale) for re, im in sums]


def list_cases(largest_exponent):
    cases = []
    for algorithm, precision, inverse in itertools.product(ALGORITHMS, PRECISIONS, (False, True)):
        sizes = SIZES.get(algorithm, (1, 2, 4, 8, 64))
        for window, n in itertools.product(WINDOWS, sizes):
            cases.append(Case(algorithm, precision, inverse, window, n, COUNT))
        cases.append(Case(algorithm, precision, inverse, "rect", 256, COUNT))
        # The ends of the range: 13 bits of input grow by up to 5 more, and errors are 2^-digits.
        limit = {"double": 1024, "long-double": largest_exponent}.get(precision)
        for exponent in (limit - 19, 120 - limit) if limit else ():
            cases.append(Case(algorithm, precision, inverse, "hann", 16, exponent))
    return cases


def from_hex(text):
    digits, exponent = text.split("p")
    whole, _, fraction = digits.partition(".")
    significand, exponent = int(whole + fraction, 16), int(exponent) - 4 * len(fraction)
    # Machines put the point in different places, and equal numbers have to round alike here.
    while significand and significand % 2 == 0:
        significand, exponent = significand // 2, exponent + 1
    return significand * TWO ** exponent


def run(command, cases):
    """Returns long double's bits and largest exponent, and a result for each case."""
    words = []
    for case in cases:
        words += [ALGORITHMS.index(case.algorithm), PRECISIONS.index(case.precision),
                  int(case.inverse), list(WINDOWS).index(case.window), case.n, case.exponent]
        words += itertools.chain(*input_counts(case.algorithm == "real", case.inverse, case.n))
    lines = subprocess.run(command, input=" ".join(map(str, words)), stdout=subprocess.PIPE,
                           text=True, check=True).stdout.splitlines()
    results = []
    for line in lines[1:]:
        rms, *numbers = map(from_hex, line.split())
        results.append(Result(rms, list(zip(numbers[0::3], numbers[1::3])), numbers[2::3]))
    bits, largest_exponent = map(int, lines[0].split())
    return bits, largest_exponent, results


def distance(a, b):
    return ((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2).sqrt()


def faults_of(case, result, long_double_bits):
    truth = truth_for(case)
    peak = max(distance(value, (0, 0)) for value in truth)
    if case.precision == "q15":
        unit = TWO ** COUNT
    else:
        bits = {"float": 24, "double": 53, "long-double": long_double_bits}[case.precision]
        unit = peak * TWO ** (1 - bits)
    errors = [distance(a, b) for a, b in zip(result.values, truth, strict=True)]
    # As for residue in docs/maths.md: 3 epsilons, and in a direct sum sqrt(N)/4 more.
    # A butterfly of a prime radix is such a sum.
    allowed = 3 + Decimal(case.n if case.algorithm in ("dft", "mixed") else 0).sqrt() / 4
    if max(errors) > allowed * unit:
        yield f"the result is {max(errors) / unit:.3g} epsilons off"

    # A node's error is kept as a float, with 7 digits. The RMS error has the reference's own.
    if any(abs(said - true) > unit / 10**6 for said, true in zip(result.errors, errors)):
        yield "a node's error is misreported"
    rms = (sum(error ** 2 for error in errors) / len(errors)).sqrt()
    if abs(result.rms - rms) > unit / 10**12:
        yield f"the RMS error is {rms:.15g}, not {result.rms:.15g}"
    if rms < peak / 10**90 and result.rms != 0:
        yield "an exact result is not called exact"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bits", type=int, help="how many long double has to have")
    parser.add_argument("--same-as", help="a build whose float, double and q15 bits must match")
    parser.add_argument("command", nargs="+")
    arguments = parser.parse_args()

    bits, largest_exponent, _ = run(arguments.command, [])
    if arguments.bits not in (None, bits):
        sys.exit(f"long double has {bits} bits, not {arguments.bits}")
    cases = list_cases(largest_exponent)
    results = dict(zip(cases, run(arguments.command, cases)[2], strict=True))
    faults = [(case, fault) for case in cases for fault in faults_of(case, results[case], bits)]
    if arguments.same_as:
        # These sizes are below those at which x86-64 rounds a few table entries the other way.
        shared = [case for case in cases if case.precision != "long-double"]
        for case, native in zip(shared, run([arguments.same_as], shared)[2], strict=True):
            if native.values != results[case].values:
                faults.append((case, "the bits differ from the native build's"))
    for case, fault in faults:
        print(f"{case}: {fault}")
    print(f"long double of {bits} bits: {len(cases)} transforms, {len(faults)} faults")
    sys.exit(1 if faults else 0)


main()
