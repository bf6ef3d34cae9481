"""Edition 1 of each method gives what release 1 gave, so that the sheets it issued can be marked."""

import json
from pathlib import Path

import pytest

from tests.course import COURSE

ANSWERS = sorted((Path(__file__).parent / "1" / "answers").glob("*.json"))


def close_to(value):
    return value if isinstance(value, str) else pytest.approx(value, rel=1e-4, abs=1e-6)


@pytest.mark.parametrize(
    "file", [pytest.param(file, id=file.stem, marks=[pytest.mark.slow] * (file.stem == "hook")) for file in ANSWERS]
)
def test_the_first_edition_keeps_its_givens_parts_and_values(file):
    for code, released in json.loads(file.read_text(encoding="utf-8")).items():
        solution = COURSE.solver(file.stem, edition=1).solve(code)
        givens = {given.name: given.value for given in solution.givens}
        for now, then in ((givens, "givens"), (solution.parts, "parts"), (solution.values, "values")):
            expected = {name: close_to(value) for name, value in released[then].items()}
            assert {name: now.get(name) for name in expected} == expected, (code, then)
