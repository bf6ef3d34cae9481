"""Prints a Markdown table, and exits 1 if a target is missed."""

import compileall
import sys

from benchmarks.browser import browser
from benchmarks.building import site
from benchmarks.calculix import calculix
from benchmarks.commands import solving, teaching
from benchmarks.desk import desk
from benchmarks.grading import grading
from benchmarks.marking import marking
from benchmarks.portal import portal
from benchmarks.printing import printing
from benchmarks.rosters import rosters
from benchmarks.steps import steps
from benchmarks.suite import suite
from hoistcalc.files.project import PACKAGE

USUAL = (steps, solving, portal, printing, teaching, rosters, marking, grading, site, browser, desk)
GROUPS = {group.__name__: group for group in (*USUAL, suite, calculix)}  # the last two run only by name

compileall.compile_dir(PACKAGE, quiet=1)  # as pip does on installing, and Python on a first run
missed = False
print("| What | Measured | Target |\n|---|--:|--:|")
for name in sys.argv[1:] or [group.__name__ for group in USUAL]:
    for figure in GROUPS[name]():
        target = f"{'≥' if figure.at_least else '≤'} {figure.target:g} {figure.unit}" if figure.target else ""
        value = f"{figure.value:.0f}" if figure.value >= 100 else f"{figure.value:.3g}"
        print(f"| {figure.name} | {value} {figure.unit} | {target}{'' if figure.met else ' MISSED'} |", flush=True)
        missed |= not figure.met
sys.exit(missed)
