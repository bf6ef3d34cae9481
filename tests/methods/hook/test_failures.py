"""The verdict: a standard hook holds its rated load, and seeded inputs that are pushed too far turn it."""

import random

import pytest

from hoistcalc.catalogues import HOOKS
from hoistcalc.core.steps import Note
from hoistcalc.methods.hook.blank import Blank
from tests.course import COURSE

SOLVER = COURSE.solver("hook")
RATED = {int(row["hook_number"]): round(row["hook_capacity@to_M6"] * 10_000) for row in HOOKS.rows}
pytestmark = pytest.mark.slow


def failed(solution):
    return {check.name for check in solution.checks if not check.passed}


@pytest.mark.parametrize("number", RATED)
def test_a_hook_holds_its_rated_load_and_not_twice_it(number):
    rated, doubled = (SOLVER.solve(number, {"load": factor * RATED[number]}) for factor in (1, 2))
    assert rated.ok and not rated.warnings
    assert rated.values["limit_load"] / RATED[number] > 1.985
    assert rated.values["yield_strength"] == (216 if number >= 20 else 245)
    notes = {step.name for step in rated.steps if isinstance(step, Note)}
    assert ("yields" in notes) == (rated.values["safety_factor"] < 1)
    assert "limit_load" in failed(doubled)


def test_the_study_of_blank_22_against_calculix():
    """CalculiX on quadratic tetrahedra, at 300 kN; with a yield of 245 MPa it collapses at 870–930 kN."""
    values = SOLVER.solve(22, {"yield_strength": 245}).values
    expected = {"fe_stress_inner": 192.3, "max_stress": 200.9, "max_displacement": 1.198}
    assert {name: values[name] for name in expected} == pytest.approx(expected, rel=0.02)
    assert 870_000 < values["limit_load"] < 930_000


@pytest.mark.parametrize("seed", range(6))
def test_the_verdict_turns_at_the_limit_load(seed):
    generator = random.Random(seed)
    number, strength = generator.choice((4, 13, 22)), generator.uniform(120, 200)
    limit = SOLVER.solve(number, {"yield_strength": strength}).values["limit_load"]
    held, broken = (
        SOLVER.solve(number, {"yield_strength": strength, "load": share * limit / (1.5 * 1.25)})
        for share in (generator.uniform(0.9, 0.999), generator.uniform(1.001, 1.02))
    )
    assert held.ok
    assert failed(broken) == {"limit_load"}
    assert [check.ours for check in broken.checks if not check.passed] == [True]


@pytest.mark.parametrize("seed", range(3))
def test_a_strong_steel_does_not_save_the_shank_or_raise_the_rating(seed):
    number = (4, 13, 22)[seed]
    load = RATED[number] * random.Random(seed).uniform(1.5, 2)
    solution = SOLVER.solve(number, {"material": "40Х", "load": load})
    assert failed(solution) == {"shank_stress"}
    assert [step.name for step in solution.warnings] == ["above_rating"]


def test_first_yield_is_checked_only_on_request():
    assert SOLVER.solve(4).values["safety_factor"] < 1
    assert failed(SOLVER.solve(4, {"required_safety": 1})) == {"safety_factor"}


def test_a_thick_forging_of_unknown_strength_is_named_under_the_verdict():
    def doubted(number, **changes):
        return "thick_forging" in {step.name for step in SOLVER.solve(number, changes).unchecked}

    assert doubted(22, material="45")
    assert not (doubted(22) or doubted(13, material="45") or doubted(22, material="45", yield_strength=300))


def test_blank_21_is_built_from_its_own_row():
    blank = Blank.of(SOLVER.solve(21).values)
    assert [blank.size(name) for name in ("shoulder_height", "tip_height", "nape_radius")] == [260, 95, 60]
    assert blank.shape().size("shoulder_height") == pytest.approx(260 / 190)
    assert COURSE.solver("hook", edition=1).solve(21).values["mass"] != SOLVER.solve(21).values["mass"]
