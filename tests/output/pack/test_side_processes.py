import subprocess
import sys

import pytest


@pytest.mark.parametrize(("work", "said"), [("refuse", "No room"), ("die", "ended early")])
def test_a_side_process_that_fails_is_an_error(work, said):
    program = f"""
import os
from linear_cad import InputError
from linear_cad.output.pack.side_processes import File, SideProcesses

def refuse():
    yield File("first", b"")
    raise InputError("No room.")

def die():
    yield File("first", b"")
    os._exit(1)

side = SideProcesses(wanted=True)
side.start({work}())
try:
    list(side.results())
except InputError as error:
    print(error)
"""
    assert said in subprocess.check_output([sys.executable, "-c", program], text=True)
