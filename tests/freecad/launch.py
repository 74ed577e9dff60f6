"""Starts a real FreeCAD, with the add-on installed in a home folder of its own."""

import json
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CHROOT = Path(os.environ.get("LINEAR_CAD_CHROOT", Path.home() / ".cache/linear-cad/trixie"))
INSIDE = ROOT / "tests/freecad/inside"
VERSIONS = ("0.20", "1.0")
# The mounts are private to the process, and end with it.
_ENTER_CHROOT = """
set -e
root=$1
for folder in /proc /dev "$2" "$3"; do
  mkdir -p "$root$folder"
  mount --rbind "$folder" "$root$folder"
done
shift 3
exec chroot "$root" "$@"
"""


def is_installed(version):
    if version == "1.0":
        return (CHROOT / "ready").exists() and os.geteuid() == 0
    return bool(shutil.which("freecadcmd") and shutil.which("xvfb-run"))


def mod_folder(home):
    return home / ".local/share/FreeCAD/Mod"


def launch(version, home, script, window=False, timeout=400, **variables):
    """Runs a script. FreeCAD's exit status says nothing, so scripts report through files."""
    variables = {
        "HOME": home,
        "PATH": "/usr/bin:/bin",
        "LANG": "C.UTF-8",
        "QTWEBENGINE_DISABLE_SANDBOX": 1,
        **variables,
    }
    program = (
        ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "freecad"] if window else ["freecadcmd"]
    )
    command = [
        "env",
        "-i",
        *(f"{name}={value}" for name, value in variables.items()),
        *program,
        script,
    ]
    if version == "1.0":
        command = [
            "unshare",
            "-m",
            "sh",
            "-c",
            _ENTER_CHROOT,
            "sh",
            CHROOT,
            tempfile.gettempdir(),
            ROOT,
            *command,
        ]
    done = subprocess.run(
        ["timeout", "-k", "5", str(timeout), *command],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        errors="replace",
    )
    return done.stdout + done.stderr


def run_cases(version, home, module, window=False, given=None, **variables):
    """Runs the case_ functions of a module in inside/. Gives each one's error, or None."""
    job = home / f"{module}.job.json"
    report = home / f"{module}.report.json"
    report.unlink(missing_ok=True)
    job.write_text(json.dumps({"module": module, "report": str(report), "given": given or {}}))
    output = launch(
        version, home, INSIDE / "runner.py", window, JOB=job, INSIDE=INSIDE, **variables
    )
    outcomes = json.loads(report.read_text()) if report.exists() else {}
    return {
        name: outcomes.get(name, f"FreeCAD ended early:\n{output[-3000:]}")
        for name in cases_in(module)
    }


def cases_in(module):
    return re.findall(r"^def (case_\w+)", (INSIDE / f"{module}.py").read_text(), re.MULTILINE)
