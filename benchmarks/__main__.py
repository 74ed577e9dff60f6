"""Prints the table of docs/performance.md. Name groups to run only those."""

import sys
import tempfile
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

# Those that measure memory come before those that swell this process: a child inherits its peak.
GROUPS = ("scaling", "commands", "workbench", "solids")


def print_table(groups: Sequence[str]) -> bool:
    """Measures `groups` and prints a row for each ratio. Returns True if all targets are met."""
    print("| Measure | Figures | Ratio | Target |\n|---|---|---|---|")
    all_met = True
    for group in groups:
        module = import_module(f"benchmarks.{group}")
        with tempfile.TemporaryDirectory() as scratch:
            for ratio in module.measure(Path(scratch)):
                print(ratio.row(), flush=True)
                if not ratio.is_met:
                    all_met = False
    return all_met


if __name__ == "__main__":
    sys.exit(0 if print_table(sys.argv[1:] or GROUPS) else 1)
