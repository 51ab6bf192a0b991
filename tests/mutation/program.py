"""Loads the right FFTs in programs/.

Each defines transform(), from a list of complex numbers to another, and CONFUSABLE, the groups of
names that its author might mix up. It is an inverse if the name of its file starts with "inverse".
A comment at the end of a line gives the part that the line belongs to, and only such lines are
mutated. Finding the twiddle's value is "twiddle"; multiplying by it is "butterfly".
"""
import runpy
from dataclasses import dataclass
from pathlib import Path

PARTS = ("input", "reordering", "loops", "twiddle", "butterfly", "scaling")


@dataclass(frozen=True)
class Program:
    name: str
    lines: list[str]  # without their tags
    parts: dict[int, str]  # by index into lines
    confusable: list[list[str]]

    @property
    def inverse(self) -> bool:
        return self.name.startswith("inverse")

    def source(self, edits: dict[int, str]) -> str:
        return "".join(edits.get(row, line) + "\n" for row, line in enumerate(self.lines))


def load(path: Path) -> Program:
    lines, parts = [], {}
    for row, line in enumerate(path.read_text(encoding="utf-8").splitlines()):
        code, _, tag = line.partition("  # ")
        lines.append(code.rstrip())
        if tag in PARTS:
            parts[row] = tag
        elif tag:
            raise ValueError(f"{path}:{row + 1}: {tag!r} is not one of {', '.join(PARTS)}")
    groups = runpy.run_path(str(path))["CONFUSABLE"]
    return Program(path.stem, lines, parts, [group.split() for group in groups])


def load_all() -> list[Program]:
    return [load(path) for path in sorted((Path(__file__).parent / "programs").glob("*.py"))]
