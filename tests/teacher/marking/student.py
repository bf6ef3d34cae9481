"""A simulated student, who shares no code with the marker: they solve forwards, and slip or round as they go."""

import random
from functools import cache

from openpyxl import load_workbook

from hoistcalc.core import Sheet
from hoistcalc.core.steps import Calculation, Coefficient
from hoistcalc.teacher.marking.marker import Marker
from hoistcalc.teacher.marking.verdicts import Verdict
from tests.course import COURSE

HOIST = "2-БГЕКНТФЧ"


@cache
def marker(method):
    return Marker(COURSE, method)


def variants(method, count, seed=1):
    """Seeded variants, from a few where each costs a finite-element study."""
    listed = COURSE.listed(method)
    listed = listed[5::9] if method == "hook" else listed
    return random.Random(seed).sample(listed, min(count, len(listed)))


def solve(solver, variant, slips=None, digits=0, **settings):
    """`slips` multiplies results by name. `digits` rounds every formula's result before it is used again."""

    class Student(Sheet):
        def record(self, step):
            if isinstance(step, Coefficient):
                return super().record(step)
            value = step.quantity.value * (slips or {}).get(step.quantity.name, 1)
            if digits and isinstance(step, Calculation):
                value = float(f"{value:.{digits}g}")
            return super().record(step._replace(quantity=step.quantity._replace(value=value)))

    return solver.solve(variant, settings, sheet=Student)


def answers(solution, names, digits=12):
    """What the student types in the rows `names`. Coefficients and sizes are copied in full."""
    typed = dict.fromkeys(names, "")
    for name in names:
        part, quantity = solution.part(name), solution.quantity(name)
        if part:
            typed[name] = part.key
        elif quantity and isinstance(quantity.value, str):
            typed[name] = quantity.value
        elif quantity:
            typed[name] = f"{quantity.value:.{digits if quantity.digits else 12}g}"
    return typed


def rows(method, variant):
    """The rows that a variant's sheet is sure to have."""
    grader = marker(method)
    return [name for name, cell in grader.lay_out(variant)[1].items() if cell.kind != "stated"]


def hoist(slips=None, code=HOIST, typed=None, errata=None, grader=None, **settings):
    """The marks of a hoist solution, with the entries `typed` written over it afterwards."""
    solver = COURSE.solver("hoist", errata)
    variant = solver.variants.find(code)
    entries = answers(solve(solver, variant, slips, **settings), rows("hoist", variant))
    return (grader or marker("hoist")).mark(variant, entries | (typed or {}))


def blamed(marks):
    """The steps that are neither right nor carried, leaving aside optional cells left empty."""
    fine = (Verdict.RIGHT, Verdict.CARRIED)
    return {name: mark.verdict for name, mark in marks.cells.items() if mark.counts and mark.verdict not in fine}


def fill(path, entries, target=None):
    """Type into a sheet, as numbers where they are numbers."""
    workbook = load_workbook(path, rich_text=True)
    for row in workbook.worksheets[0].iter_rows():
        if (entry := entries.get(row[5].value)) not in (None, ""):
            is_number = isinstance(entry, str) and entry.replace(".", "", 1).isdigit() and row[2].number_format != "@"
            row[2].value = float(entry) if is_number else entry
    workbook.save(target or path)
