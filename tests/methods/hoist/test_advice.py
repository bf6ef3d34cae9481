"""The advice: it holds when followed, nothing smaller would do, and the handbook's answer is untouched."""

import math
import random

import pytest

from hoistcalc.catalogues import MOTORS, REDUCERS
from hoistcalc.core import steps as st
from hoistcalc.document.note import Composer
from hoistcalc.language import LANGUAGES
from hoistcalc.methods.hoist import METHOD
from hoistcalc.methods.hoist.drum import DIAMETERS
from hoistcalc.writers.text import write_text
from tests.course import COURSE

SOLVER = COURSE.solver("hoist")
EXAMPLE = "2-БГЕКНТФЧ"
SAMPLE = random.Random(3).sample(list(SOLVER.variants), 150)


def advise(code=EXAMPLE, solver=SOLVER, **overrides):
    return METHOD.advise(solver, solver.solve(code, overrides))


def notes(section):
    return {step.name: step for step in section.steps if isinstance(step, st.Note)}


def is_sound(solution):
    return solution.ok and solution.values["ratio_deviation"] <= 5 and solution.values["motor_load"] <= 125


def growth(old, new):
    sizes = {"drum_base_diameter": "drum_base_diameter", "motor": "motor_power", "reducer": "reducer_torque"}
    changed = (size for choice, size in sizes.items() if old.part(choice).key != new.part(choice).key)
    return math.exp(sum(abs(math.log(new.values[size] / old.values[size])) for size in changed))


@pytest.mark.parametrize(
    ("errata", "overrides"), [((), {}), (METHOD.misprints, {}), ((), {"drive_efficiency": 0.8, "rotor": "cage"})]
)
def test_following_the_advice_gives_what_it_promises(errata, overrides):
    solver, followed = COURSE.solver("hoist", errata), 0
    for assignment in SAMPLE:
        before = solver.solve(assignment, overrides)
        section = METHOD.advise(solver, before)
        assert (section is None) == (before.values["ratio_deviation"] <= 5 and before.values["motor_load"] <= 125)
        if section and "cure" in notes(section):
            after = solver.solve(assignment, overrides | section.changes)
            assert is_sound(after), assignment.code
            (table,) = (step for step in section.steps if isinstance(step, st.Listing))
            rows = {name.removeprefix("row_"): tuple(cells) for name, *cells in table.rows}
            for name in ("required_ratio", "ratio_deviation", "real_speed", "motor_load"):
                assert rows[name] == (before.values[name], after.values[name])
            replaced = {name for name, part in after.parts.items() if part != before.parts[name]}
            assert replaced <= {name.removesuffix("_diameter") for name in rows}
            followed += 1
    assert followed > 80


@pytest.mark.parametrize("code", [EXAMPLE, "3-АВЖЛМСФЦ", "7-АВЖИМРФЧ", "4-АВЕИМРУЦ", "1-АВЖИМРХЦ"])
@pytest.mark.slow
def test_no_smaller_change_would_do(code):
    """Every drum and motor is really solved, with every reducer of a ratio near the one that it then needs."""
    before, best = SOLVER.solve(code), math.inf
    reducers = [part for table in REDUCERS for part in table.parts("reducer_ratio")]
    for diameter in DIAMETERS:
        for motor in MOTORS.parts():
            pins = {"drum_base_diameter": diameter, "motor": motor.key}
            wanted = SOLVER.solve(code, pins).values["required_ratio"]
            for reducer in (part for part in reducers if abs(part.value("reducer_ratio") / wanted - 1) < 0.06):
                if is_sound(after := SOLVER.solve(code, pins | {"reducer": reducer.key})):
                    best = min(best, growth(before, after))
    assert growth(before, SOLVER.solve(code, advise(code).changes)) == pytest.approx(best)


@pytest.mark.slow
def test_an_overloaded_motor_is_cured_even_at_the_right_ratio():
    solutions = (SOLVER.solve(a) for a in SOLVER.variants if a.code[0] in "5678")
    before = next(s for s in solutions if s.values["ratio_deviation"] <= 5 and s.values["motor_load"] > 125)
    assert is_sound(SOLVER.solve(before.variant, METHOD.advise(SOLVER, before).changes))


def test_the_open_gear_of_the_worked_case():
    """By hand: u = 21.952/20; T₂ = 20,753 × 0.645 N·m before the gear; 42.655 kW on a 40 kW motor; η = 0.95."""
    section = advise(drum_base_diameter=630, motor="МТН 613-10")
    assert "no_cure_pinned" in notes(section)
    values = {step.name: step.quantity.value for step in section.steps if isinstance(step, st.Calculation)}
    expected = {"open_gear_ratio": 1.0976, "geared_reducer_torque": 12_837, "geared_motor_load": 112.25}
    assert values == pytest.approx(expected, rel=2e-4)
    assert section.ok


def test_an_open_gear_that_would_overload_the_reducer_gets_a_stronger_one():
    sections = [section for a in SAMPLE if (section := METHOD.advise(SOLVER, SOLVER.solve(a)))]
    replaced = [section for section in sections if "open_gear_reducer" in notes(section)]
    assert replaced
    assert all(section.ok for section in sections)


def test_an_open_gear_that_does_not_hold_is_shown_failing():
    section = advise(drum_base_diameter=630, motor="МТН 111-6", reducer="Ц2-250-20")
    assert {check.name for check in section.checks if not check.passed} == {
        "geared_reducer_torque",
        "geared_motor_load",
    }


def test_a_pinned_choice_stays():
    assert "motor" in advise("3-АВЖЛМСФЦ").changes
    assert "motor" not in advise("3-АВЖЛМСФЦ", motor="МТН 111-6").changes


def test_no_cure_is_claimed_while_a_check_cannot_pass():
    assert notes(advise(hook="1")).keys() == {"mend_first"}
    assert "no_cure" in notes(advise(allowable_start_time=0.001))


def test_equal_advice_is_one_object():
    """Sizes of the hook block do not reach the drive."""
    assert advise() is advise() is advise(crosshead_margin=20)


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("overrides", [{}, {"hook": "1"}, {"load": 1e7}, {"lift_speed": 1e-6}, {"lift_speed": 50}])
def test_the_advice_follows_the_handbooks_answer(lang, overrides):
    solution = SOLVER.solve(EXAMPLE, overrides)
    values, composer = dict(solution.values), Composer(SOLVER, lang, drawings=False)
    text = write_text(composer.note(solution))
    assert text.index(composer.words.common["sections"]["advice"]) > text.index(
        composer.words.entry("chapters", "start")
    )
    assert "{" not in text and "--set" not in text
    assert SOLVER.solve(EXAMPLE, overrides).values == values
