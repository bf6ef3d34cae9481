"""Each method's example as a note, composed once for all the writers' tests."""

from functools import cache

from hoistcalc.reports import Reports
from tests.course import COURSE


@cache
def solved(method, code="", **changes):
    return COURSE.solver(method).solve(code or COURSE.example(method), changes)


@cache
def note_of(method, lang="uk", style="plain", code="", **changes):
    return Reports(COURSE, method, lang).note(solved(method, code, **changes), style=style)
