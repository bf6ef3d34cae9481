"""What marking promises, tried on every method with a simulated student."""

import math
import random
from itertools import cycle

import pytest

from hoistcalc.core.steps import Calculation, Coefficient, Finding, Shortfall, base_name
from hoistcalc.errors import InputError
from hoistcalc.methods import method_names
from hoistcalc.teacher.marking.guides import drawing_margin, guide_of
from hoistcalc.teacher.marking.verdicts import CREDITED, Verdict
from tests.teacher.marking.student import COURSE, answers, blamed, marker, rows, solve, variants

pytestmark = pytest.mark.parametrize("method", method_names())


def marked(method, variant, solution, digits=12):
    return marker(method).mark(variant, answers(solution, rows(method, variant), digits))


def finishes(solver, variant, *arguments, **settings):
    """The student's solution, unless their numbers stop it, as they would stop the student."""
    try:
        solution = solve(solver, variant, *arguments, **settings)
    except InputError:
        return None
    return None if solution.sections[-1].halted else solution


def test_the_key_is_right_throughout(method):
    for variant in variants(method, 4):
        marks = marked(method, variant, COURSE.solver(method).solve(variant))
        assert {(mark.verdict, mark.remark) for mark in marks.cells.values()} <= {
            (Verdict.RIGHT, ""),
            (Verdict.RIGHT, "nothing_fits"),
        }
        assert marks.points == marks.out_of > 0


def test_every_main_result_has_a_cell_or_comes_with_a_part(method):
    solver, (variant,) = COURSE.solver(method), variants(method, 1)
    key, cells = marker(method).lay_out(variant)
    computed = {step.quantity.name for step in key.steps if isinstance(step, Calculation | Finding)}
    fields = {f.name for section in key.sections for pick in section.picks if pick.part.table for f in pick.part.fields}
    ours = {name for section in key.sections for name in section.ours}
    assert computed & set(solver.method.results) - ours <= cells.keys()
    assert not {name for name, cell in cells.items() if cell.owed} & ours
    assert not {name for name, cell in cells.items() if cell.kind == "result"} & fields


def margin(method, variant, name):
    """What a drawing may miss the result by."""
    key = COURSE.solver(method).solve(variant)
    return drawing_margin(key, name, key.values[name])


def results(method, variant):
    """Those that can be told from zero, and that are not the student's to choose."""
    key, cells = marker(method).lay_out(variant)
    computed = (name for name, cell in cells.items() if cell.kind == "result" and name not in guide_of(method).ranges)
    return [name for name in computed if abs(key.values[name]) > 1e-6 + 2 * margin(method, variant, name)]


def beyond_the_drawing(method, variant, name, factor):
    share = margin(method, variant, name) / abs(COURSE.solver(method).solve(variant).values[name])
    return factor + math.copysign(share, factor - 1)


def has_other_forms(method, name, marks):
    """Then a slip may by chance be what another form of its formula, or of one before it, gives."""
    behind = {base_name(step.name) for step in marks.cells[name].working}
    return marks.cells[name].errata or any(behind & set(other.names) for other in guide_of(method).others)


@pytest.mark.slow
def test_a_slip_at_any_step_is_blamed_on_that_step_alone(method):
    solver, planted, (variant,) = COURSE.solver(method), 0, variants(method, 1, seed=2)
    for name, factor in zip(results(method, variant), cycle((1.15, 0.87, 1.37))):
        factor = beyond_the_drawing(method, variant, name, factor)
        solution = finishes(solver, variant, {name: factor})
        if solution and name in solution.values:
            marks = marked(method, variant, solution)
            if marks.cells[name].verdict in CREDITED and has_other_forms(method, name, marks):
                marks = marked(method, variant, solve(solver, variant, {name: factor * 1.7}))
            # A student whom the slip leaves with no passing size ends on one that may be bad in its own right.
            stuck = {step.name for step in solution.steps if isinstance(step, Shortfall)}
            found = {other: verdict for other, verdict in blamed(marks).items() if other not in stuck}
            assert found == {name: Verdict.WRONG}, (variant.code, name)
            planted += 1
    assert planted >= 10


def test_a_result_copied_in_the_wrong_unit_is_blamed_alone(method):
    (variant,) = variants(method, 1, seed=8)
    key = COURSE.solver(method).solve(variant)
    for name in random.Random(8).sample(results(method, variant), 10):
        entries = answers(key, rows(method, variant)) | {name: f"{key.values[name] / 1000:.6g}"}
        assert blamed(marker(method).mark(variant, entries)) == {name: Verdict.UNIT}, (variant.code, name)


@pytest.mark.slow
def test_a_slip_in_a_step_with_no_cell_is_blamed_once_and_shown(method):
    solver, (variant,) = COURSE.solver(method), variants(method, 1, seed=3)
    key, cells = marker(method).lay_out(variant)
    formulas = [step for step in key.steps if isinstance(step, Calculation)]
    unasked = sorted({step.name for step in formulas} & {q.name for s in formulas for q in s.operands} - cells.keys())
    for name in random.Random(3).sample(unasked, min(8, len(unasked))):
        if solution := finishes(solver, variant, {name: 1.37}):
            marks = marked(method, variant, solution)
            assert len(blamed(marks)) <= 1, (variant.code, name)
            shown = [step.name for step in marks.first_slip.working] if blamed(marks) else [name]
            # A wrong Y_F may make the other gear the weaker, and then it is that gear's that is worked through.
            assert name in shown or name.replace("pinion_form", "wheel_form") in shown, (variant.code, name)


@pytest.mark.slow
def test_other_permitted_coefficients_get_full_marks(method):
    solver, chance, tried = COURSE.solver(method), random.Random(4), 0
    for variant in variants(method, 3, seed=4) * 2:
        key, cells = marker(method).lay_out(variant)
        free = (step for step in key.steps if isinstance(step, Coefficient) and step.range)
        settings = {
            step.quantity.name: chance.choice([end for end in step.range if end])
            for step in free
            if step.range[0] < step.range[1] and cells[step.quantity.name].kind != "stated"
        }
        if solution := finishes(solver, variant, **settings):
            marks = marked(method, variant, solution)
            assert not blamed(marks) and not marks.count(Verdict.CARRIED), (variant.code, settings)
            tried += 1
    assert tried


@pytest.mark.parametrize("carried_digits", [3, 4, 0], ids=["rounded", "one-spare-figure", "calculator"])
@pytest.mark.slow
def test_three_figure_work_gets_full_marks(method, carried_digits):
    for variant in variants(method, 5, seed=5):
        solution = solve(COURSE.solver(method), variant, digits=carried_digits)
        marks = marked(method, variant, solution, digits=3)
        assert not blamed(marks) and not marks.count(Verdict.CARRIED), variant.code
        assert not (marks.failed and solution.ok), variant.code


def test_each_misprint_is_named_and_nothing_else_is_blamed(method):
    for erratum in COURSE.solver(method).method.errata:
        if erratum.kind == "misprint" and erratum.swaps:
            for variant in variants(method, 2, seed=6):
                if solution := finishes(COURSE.solver(method, [erratum.name]), variant):
                    marks = marked(method, variant, solution)
                    named = {(marks.cells[name].verdict, marks.cells[name].errata) for name in blamed(marks)}
                    assert named <= {(Verdict.MISPRINT, (erratum.name,))}, (variant.code, erratum.name)


@pytest.mark.parametrize("entry", ["", "0", "1e25", "не знаю"])
def test_one_entry_in_every_cell_carries_nothing(method, entry):
    (variant,) = variants(method, 1)
    marks = marker(method).mark(variant, dict.fromkeys(rows(method, variant), entry))
    earned = [mark for mark in marks.cells.values() if mark.counts and mark.cell.name not in blamed(marks)]
    assert not marks.count(Verdict.CARRIED)
    assert all(mark.cell.kind != "result" or mark.cell.name not in results(method, variant) for mark in earned)
    assert entry == "0" or not earned


@pytest.mark.slow
def test_wild_numbers_never_stop_marking(method):
    chance, (variant,) = random.Random(7), variants(method, 1)
    key, _ = marker(method).lay_out(variant)
    for _ in range(8):
        entries = answers(key, rows(method, variant))
        for name in chance.sample(sorted(entries.keys() & key.values.keys()), 8):
            entries[name] = f"{key.values[name] * chance.choice([-1, 0, 0.03, 0.5, 3, 50, 1000]):g}"
        marks = marker(method).mark(variant, entries)
        assert 0 <= marks.points < marks.out_of and marks.count(*CREDITED) > 0
