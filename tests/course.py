"""The bundled course, shared so that what one test has solved is remembered for the next.

A test of the remembering itself, or one that replaces part of a method, needs a `Course` of its own.
"""

from hoistcalc import Course
from hoistcalc.methods import method_names

COURSE = Course()
for name in method_names():
    COURSE.solver(name)  # its table is found now, before any test changes the working folder
