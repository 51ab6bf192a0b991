"""Runs every slip, and keeps those that give a wrong answer that no earlier slip gave."""
import cmath
import signal
import warnings
from dataclasses import dataclass, field
from typing import Any, Optional

from program import Program, load_all
from slips import Slip, slips

SAMPLES = [5 + 2j, -3 + 7j, 8 - 1j, 1 - 6j, -9 + 4j, 2 + 9j, -6 - 5j, 7 + 3j,
           -4 - 8j, 9 + 6j, 3 - 7j, -1 + 5j, 6 + 8j, -8 - 2j, 4 - 9j, -7 + 1j]
PLACES = 6  # outputs that agree to this many decimals are the same
CPU_SECONDS = 0.03  # over a hundred times what a right program takes

Fingerprint = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Mutant:
    program: Program
    slip: Slip
    output: list[complex]  # for SAMPLES
    twin_parts: set[str] = field(default_factory=set)  # of later slips with the same output

    @property
    def part(self) -> str:
        return self.program.parts[self.slip.row]


def give_up(*_: object) -> None:
    raise TimeoutError


def output_of(source: str) -> Optional[list[complex]]:
    """None if the program crashes, hangs, or gives anything but N finite numbers."""
    scope: dict[str, Any] = {}
    signal.signal(signal.SIGVTALRM, give_up)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            exec(source, scope)
        signal.setitimer(signal.ITIMER_VIRTUAL, CPU_SECONDS)
        try:
            output = [value + 0j for value in scope["transform"](list(SAMPLES))]
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    except Exception:
        return None
    return output if len(output) == len(SAMPLES) and all(map(cmath.isfinite, output)) else None


def right_output(inverse: bool) -> list[complex]:
    n = len(SAMPLES)
    turn, scale = (2j * cmath.pi / n, 1 / n) if inverse else (-2j * cmath.pi / n, 1)
    return [scale * sum(value * cmath.exp(turn * k * t) for t, value in enumerate(SAMPLES))
            for k in range(n)]


def fingerprint(output: list[complex]) -> Fingerprint:
    return tuple((round(value.real, PLACES), round(value.imag, PLACES)) for value in output)


def all_mutants() -> list[Mutant]:
    kept: dict[tuple[bool, Fingerprint], Mutant] = {}
    for program in load_all():
        right = fingerprint(right_output(program.inverse))
        if fingerprint(output_of(program.source({})) or []) != right:
            raise ValueError(f"{program.name} is wrong before any slip is made")
        for slip in slips(program):
            output = output_of(program.source(slip.edits))
            if output is None or fingerprint(output) == right:
                continue
            mutant = Mutant(program, slip, output)
            first = kept.setdefault((program.inverse, fingerprint(output)), mutant)
            if first.part != mutant.part:
                first.twin_parts.add(mutant.part)
    return list(kept.values())
