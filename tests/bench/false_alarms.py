"""Gives `fftstep check` right FFTs that others wrote. `scripts/bench check` installs them."""
import argparse
import json
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

ADAPTERS = Path(__file__).resolve().parent / "adapters"
PYTHON = [sys.executable, str(ADAPTERS / "python_fft.py")]
NODE = ["node", str(ADAPTERS / "node_fft.js")]
LIBRARIES = {
    "numpy": PYTHON,
    "scipy-float32": PYTHON,
    "fft.js": NODE,
    "kissfft-js": NODE,
    "ooura-complex": NODE,
    "ooura-real": NODE,
}
SIZES = (16, 256, 1024)

Record = dict[str, Any]


def measure(fftstep: str, library: str, n: int) -> Record:
    command = [fftstep, "check", "-n", str(n), "--format", "json", "--", *LIBRARIES[library]]
    start = time.monotonic()
    done = subprocess.run([*command, library], stdin=subprocess.DEVNULL, capture_output=True,
                          encoding="utf-8")
    seconds = time.monotonic() - start
    if done.returncode not in (0, 1):
        sys.exit(f"no report on {library} at N = {n}: {done.stderr.strip()}")
    report = json.loads(done.stdout)
    return {
        "library": library,
        "n": n,
        "verdict": report["verdict"],
        "causes": report["explanations"][0] if report["explanations"] else [],
        "false_alarm": report["verdict"] not in ("correct", "convention"),
        "seconds": round(seconds, 2),
    }


def print_table(runs: list[Record]) -> None:
    alarms = sum(run["false_alarm"] for run in runs)
    print(f"Right FFTs that others wrote: {alarms} false alarms in {len(runs)} checks")
    print(f"  {'library':14} {'N':>5} {'seconds':>8}  {'verdict':12} causes")
    for run in runs:
        print(f"  {run['library']:14} {run['n']:5} {run['seconds']:8.2f}  {run['verdict']:12} "
              f"{', '.join(run['causes'])}".rstrip())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fftstep", help="the program to measure")
    parser.add_argument("--json", action="store_true", help="print JSON, not a table")
    options = parser.parse_args()
    runs = [measure(options.fftstep, library, n) for library in LIBRARIES for n in SIZES]
    if options.json:
        print(json.dumps(runs, indent=1))
    else:
        print_table(runs)


if __name__ == "__main__":
    main()
