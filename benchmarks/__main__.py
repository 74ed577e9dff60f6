"""Prints the table of docs/performance.md. Name groups to run only those."""

import sys
import tempfile
from importlib import import_module
from pathlib import Path

# Those that measure memory come before those that swell this process: a child inherits its peak.
GROUPS = ("scaling", "commands", "workbench", "solids")

print("| Measure | Figures | Ratio | Target |\n|---|---|---|---|")
missed = False
for group in sys.argv[1:] or GROUPS:
    with tempfile.TemporaryDirectory() as scratch:
        for ratio in import_module(f"benchmarks.{group}").measure(Path(scratch)):
            print(ratio.row(), flush=True)
            missed |= not ratio.is_met
sys.exit(missed)
