"""Gives one mutant to `fftstep check`, and sorts the answer."""
import json
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from mutants import SAMPLES, Mutant

OUTCOMES = {
    "correct": "called correct",
    "convention": "called a convention",
    "right_part": "in the right part",
    "another_part": "in another part",
    "not_placed": "not placed",
    "no_report": "no report",
}
READ_AND_PRINT = """
import sys
for result in transform([complex(*map(float, line.split())) for line in sys.stdin]):
    print(result.real, result.imag)
"""


@dataclass(frozen=True)
class Judgement:
    mutant: Mutant
    verdict: Optional[str] = None
    part: Optional[str] = None
    certain: bool = False
    error: str = ""

    @property
    def outcome(self) -> str:
        if self.verdict is None:
            return "no_report"
        if self.verdict in ("correct", "convention"):
            return self.verdict
        if self.part is None:
            return "not_placed"
        return "right_part" if self.part == self.mutant.part else "another_part"


def check(fftstep: str, mutant: Mutant, evidence: list[str]) -> Judgement:
    direction = ["--inverse"] if mutant.program.inverse else []
    done = subprocess.run([fftstep, "check", *direction, "--format", "json", *evidence],
                          stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")
    if done.returncode not in (0, 1) or not done.stdout:
        return Judgement(mutant, error=f"status {done.returncode}: {done.stderr.strip()}")
    report = json.loads(done.stdout)
    return Judgement(mutant, report["verdict"], report.get("part"), report.get("certain", False))


def as_program(fftstep: str, mutant: Mutant) -> Judgement:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "mutant.py"
        path.write_text(mutant.program.source(mutant.slip.edits) + READ_AND_PRINT, encoding="utf-8")
        command = [sys.executable, "-S", "-E", str(path)]
        return check(fftstep, mutant, ["-n", str(len(SAMPLES)), "--", *command])


def typed(values: list[complex], places: int) -> str:
    return ", ".join(f"{value.real:.{places}f}{value.imag:+.{places}f}j" for value in values)


def as_paste(fftstep: str, mutant: Mutant) -> Judgement:
    evidence = ["--values", typed(SAMPLES, 0), "--got-values", typed(mutant.output, 4)]
    return check(fftstep, mutant, evidence)


WAYS = {"program": as_program, "pasted": as_paste}
