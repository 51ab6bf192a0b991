"""Measures how often `fftstep check` finds the part of an FFT in which a slip was made."""
import argparse
import json
import os
import random
import shutil
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

from judge import OUTCOMES, WAYS, Judgement
from mutants import SAMPLES, all_mutants

Record = dict[str, Any]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fftstep", help="the program to measure")
    parser.add_argument("--sample", type=int, metavar="K", help="take K mutants, not all")
    parser.add_argument("--seed", type=int, default=1, help="chooses the sample (default 1)")
    parser.add_argument("--way", choices=WAYS, help="give the mutants in this way only")
    parser.add_argument("--missed", action="store_true", help="list each mutant that was missed")
    parser.add_argument("--json", action="store_true", help="print JSON, not a table")
    options = parser.parse_args()
    if not shutil.which(options.fftstep):
        parser.error(f"{options.fftstep} is not a program")
    if options.sample is not None and options.sample < 1:
        parser.error("--sample needs 1 or more")
    return options


def describe(judgement: Judgement) -> Record:
    mutant = judgement.mutant
    rows = sorted(mutant.slip.edits)
    return {
        "program": mutant.program.name,
        "line": mutant.slip.row + 1,
        "original": [mutant.program.lines[row] for row in rows],
        "mutated": [mutant.slip.edits[row] for row in rows],
        "tagged": mutant.part,
        "twin_parts": sorted(mutant.twin_parts),
        "outcome": judgement.outcome,
        "reported": judgement.part,
        "certain": judgement.certain,
        "error": judgement.error,
    }


def summarise(judgements: list[Judgement], with_missed: bool) -> Record:
    seen = Counter(judgement.outcome for judgement in judgements)
    counts = {outcome: seen[outcome] for outcome in OUTCOMES}
    counts["another_part_certain"] = sum(
        judgement.certain for judgement in judgements if judgement.outcome == "another_part")
    percent = {key: round(100 * count / len(judgements), 1) for key, count in counts.items()}
    summary: Record = {"counts": counts, "percent": percent}
    if with_missed:
        summary["missed"] = [describe(judgement) for judgement in judgements
                             if judgement.outcome not in ("right_part", "convention")]
    return summary


def print_miss(way: str, miss: Record) -> None:
    found = OUTCOMES[miss["outcome"]]
    if miss["outcome"] == "another_part":
        found = f"reported {miss['reported']}" + (", certain" if miss["certain"] else "")
    print(f"{miss['program']}.py:{miss['line']} ({way}): tagged {miss['tagged']}, {found}")
    for mark, key in (("-", "original"), ("+", "mutated")):
        for line in miss[key]:
            print(f"  {mark} {line}")
    if miss["twin_parts"]:
        print(f"  a slip in {' or '.join(miss['twin_parts'])} gives the same output")
    if miss["error"]:
        print(f"  {miss['error']}")


def print_table(total: int, ways: dict[str, Record]) -> None:
    def print_row(title: str, key: str) -> None:
        cells = (f"{way['counts'][key]:8} {way['percent'][key]:6.1f}%" for way in ways.values())
        print(f"  {title:24}" + "".join(cells))

    print(f"{total} mutants at N = {len(SAMPLES)}".ljust(26) + "".join(f"{w:>16}" for w in ways))
    for outcome, title in OUTCOMES.items():
        print_row(title, outcome)
        if outcome == "another_part":
            print_row("  and certain of it", "another_part_certain")


def main() -> None:
    options = parse_options()
    mutants = all_mutants()
    if options.sample is not None and options.sample < len(mutants):
        mutants = random.Random(options.seed).sample(mutants, options.sample)
    ways = {}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for way in [options.way] if options.way else WAYS:
            judgements = list(pool.map(partial(WAYS[way], options.fftstep), mutants))
            ways[way] = summarise(judgements, options.missed)
    if options.json:
        print(json.dumps({"n": len(SAMPLES), "mutants": len(mutants), "ways": ways}, indent=1))
        return
    for way, summary in ways.items():
        for miss in summary.get("missed", []):
            print_miss(way, miss)
    print_table(len(mutants), ways)


if __name__ == "__main__":
    main()
