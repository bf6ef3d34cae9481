"""Support loads against statics. Forces and moments are summed here from the givens, not from the method's steps."""

import math

import numpy as np
import pytest

from hoistcalc.methods.travel import slewing_loads, span_loads
from hoistcalc.methods.travel.exhibits.samples import TOWER, TROLLEY
from tests.course import COURSE

G = 9.81
ALL = [COURSE.solve("travel", number) for number in range(1, 31)]


def of(*machines):
    return [pytest.param(s, id=s.variant) for s in ALL if s.quantity("machine").value in machines]


def reactions(v):
    return np.array([v[f"reaction_{letter}"] for letter in "abcd"])


def horizontal_moment(v):
    a, p = v["allowable_acceleration"], v.get("wind_pressure", 0)
    crane = v["mass"] * a * v["gravity_height"] + p * v.get("crane_area", 0) * v.get("wind_height", 0)
    return crane + (v["load_mass"] * a + p * v.get("load_area", 0)) * v["suspension_height"]


def test_trolley_by_hand():
    # 11 t weigh 107 910 N. The lever rule gives 0.6 × 0.55 of that, and 8000 × 0.15 × 0.7 / (2 × 1.5) = 280 N more.
    assert COURSE.solve("travel", 17, **TROLLEY).values["max_wheel_load"] == pytest.approx(35_610.3 + 280)


@pytest.mark.parametrize("solution", [p for p in of("trolley") if "trolley_base" in p.values[0].values])
def test_trolley_reactions_balance(solution):
    v = solution.values
    loads, weight = reactions(v), (v["trolley_mass"] + v["load_mass"]) * G
    assert loads.sum() == pytest.approx(weight)
    assert loads @ [1, 1, -1, -1] * v["trolley_base"] / 2 == pytest.approx(weight * v["load_offset"])
    assert loads @ [1, -1, 1, -1] * v["trolley_gauge"] / 2 == pytest.approx(weight * v["side_offset"])


@pytest.mark.parametrize("solution", of("bridge", "gantry", "cantilever_gantry"))
def test_span_crane_reactions_balance(solution):
    v = solution.values
    span, half_base = v["span"], v["wheelbase"] / 2
    masses, across, along = np.array([
        (v["frame_mass"], span / 2, 0),
        (v["trolley_mass"] + v["load_mass"], v["trolley_position"], 0),
        (v["cab_mass"], v["cab_distance"], half_base),
        (v["drive_mass"], v["drive_distance"], half_base),
        (v["conductor_mass"], span / 2, -half_base),
    ]).T  # fmt: skip
    ends = np.array([1, 1, -1, -1])
    loads = reactions(v) + v["load_transfer"] * ends
    assert loads.sum() == pytest.approx(G * masses.sum())
    assert loads @ [0, span, 0, span] == pytest.approx(G * masses @ across)
    assert loads @ ends * half_base == pytest.approx(G * masses @ along + horizontal_moment(v))


@pytest.mark.parametrize("solution", of("bridge", "gantry", "cantilever_gantry"))
def test_no_trolley_position_is_worse(solution):
    v = solution.values
    first = -v["cantilever"] if "cantilever" in v else v["approach"]
    last = v["span"] + (v["far_cantilever"] if "cantilever" in v else -v["approach"])
    swept = np.array([span_loads.reactions_at(v.get, x) for x in np.linspace(first, last, 101)])
    assert swept.max() + v["load_transfer"] == pytest.approx(v["max_support_load"])
    assert swept.min() - v["load_transfer"] == pytest.approx(v["min_support_load"])


def test_the_trolley_goes_to_the_far_cantilever_when_that_is_worse():
    assert COURSE.solve("travel", 17, cantilever=2, far_cantilever=8).values["trolley_position"] == 33


def equilibrium(v, degrees):
    """The three equations for the loads on A, B, C and D."""
    x, y, angle = v["wheelbase"] / 2, v["span"] / 2, math.radians(degrees)
    slewing = (v["slewing_mass"] + v["load_mass"]) * G
    moment = abs(v["load_mass"] * v["reach"] - v["slewing_mass"] * v["slewing_offset"]) * G + horizontal_moment(v)
    sums = (
        slewing + v["frame_mass"] * G,
        slewing * v["axis_offset"] + moment * math.cos(angle),
        moment * math.sin(angle),
    )
    return np.array([[1, 1, 1, 1], [-x, -x, x, x], [y, -y, -y, y]]), np.array(sums)


def standing(v, degrees):
    """Equal springs under a rigid frame if all four bear, and otherwise every way of standing on three."""
    matrix, sums = equilibrium(v, degrees)
    even = np.linalg.pinv(matrix) @ sums
    if v["supports"] == 4 and even.min() >= 0:
        return even
    tripods = [np.linalg.solve(np.delete(matrix, off, axis=1), sums) for off in range(4)]
    if v["supports"] == 4:
        return tripods[even.argmin()]
    return np.concatenate([loads for loads in tripods if loads.min() >= -1e-6])


SLEWING = [
    *of("tower", "portal"),
    pytest.param(COURSE.solve("travel", 17, **TOWER | {"supports": 3}), id="oblong"),
    pytest.param(COURSE.solve("travel", 17, **TOWER | {"supports": 3, "axis_offset": 1.3, "reach": 8}), id="offset"),
]


@pytest.mark.parametrize("solution", SLEWING)
def test_slewing_reactions_balance_at_every_angle(solution):
    v = solution.values
    for angle in range(0, 360, 15):
        matrix, sums = equilibrium(v, angle)
        loads = np.array(slewing_loads.reactions_at(v.get, angle))
        assert matrix @ loads == pytest.approx(sums, abs=1e-3)
        assert loads.min() >= -1e-6


@pytest.mark.parametrize("solution", SLEWING)
def test_worst_slew_angle_matches_a_sweep(solution):
    v = solution.values
    # The loads are symmetric about the track, and with no offset about the other axis too.
    angles = np.arange(0, 180.1 if v["axis_offset"] else 90.1, 0.25)
    swept = np.array([standing(v, angle).max() for angle in angles])
    assert swept.max() <= v["max_support_load"] * (1 + 1e-9)
    assert swept.max() == pytest.approx(v["max_support_load"], rel=1e-3)
    assert angles[swept.argmax()] == pytest.approx(abs(v["slew_angle"]), abs=0.25)


def test_a_lifted_wheel_is_reported_and_the_other_three_balance():
    solution = COURSE.solve("travel", 28, reach=25, wind_pressure=250)
    v = solution.values
    assert [warning.name for section in solution.sections[:3] for warning in section.warnings] == ["wheel_lifts"]
    matrix, sums = equilibrium(v, v["slew_angle"])
    assert matrix @ [v["tripod_a"], 0, v["tripod_c"], v["tripod_d"]] == pytest.approx(sums)


def test_an_overturning_crane_fails_and_goes_no_further():
    solution = COURSE.solve("travel", 28, reach=40)
    assert [check.name for check in solution.checks if not check.passed] == ["edge_load"]
    assert "motor" not in solution.parts
