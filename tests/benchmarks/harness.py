"""What the benchmarks share. Each prints its figures, and exits with 1 if one misses its goal."""

import compileall
import os
import subprocess
import sys
import time
from pathlib import Path

import rarsite
from rarsite.trial.enrolment.enrolling import allocation
from rarsite.trial.outcomes.recording import set_outcome
from tests.support import make_design

COMMAND = str(Path(sys.executable).with_name("rarsite"))
missed = []


def report(what, value, unit, *, most=None, least=None):
    goal = "" if most is None else f" (at most {most:g})"
    goal += "" if least is None else f" (at least {least:g})"
    ok = (most is None or value <= most) and (least is None or value >= least)
    print(f"{what}: {value:.4g} {unit}{goal}{'' if ok else '  MISSED'}", flush=True)
    if not ok:
        missed.append(what)


def finish():
    sys.exit(1 if missed else 0)


def compile_package():
    """An installed package has its bytecode; a checkout may not."""
    compileall.compile_dir(Path(rarsite.__file__).parent, quiet=1)


def seconds(function, *arguments, **keywords):
    start = time.perf_counter()
    function(*arguments, **keywords)
    return time.perf_counter() - start


# A child inherits its parent's peak memory, so a small process in between does the measuring.
_MEASURE = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6)
sys.exit(status != 0)
"""


def process(*command):
    """The seconds that a whole process takes, and the peak MB of its largest process (Linux)."""
    arguments = [sys.executable, "-S", "-c", _MEASURE, *map(os.fspath, command)]
    return tuple(map(float, subprocess.check_output(arguments).split()))


def filled_trial(db, patients, *, outcomes=True, sites=(), person=lambda: (None, {}), **design):
    """A trial that verifies, made a thousand patients at a time."""
    with rarsite.create_trial(make_design(**design), db, seed="benchmark") as trial:
        for site in sites:
            trial.add_site(site)
        for start in range(0, patients, 1000):
            with trial._place.act() as act:
                for number in range(start, min(start + 1000, patients)):
                    site, levels = person()
                    act.record(allocation(act, f"P{number}", site, None, (levels, False)))
                    if outcomes:
                        value = "success" if number % 7 > 1 else "failure"
                        set_outcome(act, act.state.patient(number + 1), value, None)
    return db
