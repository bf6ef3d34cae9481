"""Starting and stopping against the equations of motion, written here at the rail and not at the motor's shaft."""

import math

import pytest
from scipy.integrate import solve_ivp

from hoistcalc.methods.travel import brake, resistance, start
from tests.course import COURSE

G = 9.81
ALL = [pytest.param(COURSE.solve("travel", number).values, id=str(number)) for number in range(1, 31)]
SELF_DRIVEN = [case for case in ALL if "adhesion" in case.values[0]]
SEVERAL_DRIVES = [case for case in ALL if case.values[0]["drives"] > 1]


class Machine:
    def __init__(self, v, loaded):
        self.mass = v["mass"] + loaded * v["load_mass"]
        self.wind = v.get("wind_pressure", 0) * (v.get("crane_area", 0) + loaded * v.get("load_area", 0))
        self.sheaves = loaded * v.get("sheave_resistance", 0)
        arm = v["bearing_friction"] * v["journal_diameter"] / 2 + v["rolling_friction"]
        self.friction = self.mass * G * arm / (v["wheel_diameter"] / 2)
        self.downhill = self.mass * G * v["slope"]
        radius = v.get("drum_diameter", v["wheel_diameter"]) / 2000
        self.gearing = v["reducer_ratio"] * v.get("open_ratio", 1) / radius  # motor radians to a metre
        self.speed = v["motor_speed"] * math.tau / 60 / self.gearing
        self.rotor = v["rotating_mass_factor"] * v["drive_inertia"]
        self.efficiency = v["drive_efficiency"]
        self.uphill = v["flange_factor"] * self.friction + self.downhill + self.wind + self.sheaves

    def pull(self, torque, acceleration, driving):
        """At the rail, from one drive whose rotor takes its own part of the torque first."""
        losses = self.efficiency if driving else 1 / self.efficiency
        return (torque - self.rotor * self.gearing * acceleration) * self.gearing * losses

    def run(self, force, first, last):
        """Time and distance from one speed to another. `force` is linear in the acceleration."""
        acceleration = force(0) / (self.mass + force(0) - force(1))

        def arrived(_, state):
            return state[1] - last

        arrived.terminal = True
        path = solve_ivp(lambda _, state: (state[1], acceleration), (0, 600), (0, first), events=arrived, rtol=1e-8)
        return path.t_events[0][0], path.y_events[0][0][0]


@pytest.mark.parametrize("v", ALL)
@pytest.mark.parametrize(("loaded", "name"), [(False, "start_time"), (True, "loaded_start_time")])
def test_start_time_matches_the_motion(v, loaded, name):
    m = Machine(v, loaded)
    time, _ = m.run(lambda a: v["drives"] * m.pull(v["start_torque"], a, True) - m.uphill, 0, m.speed)
    assert v["real_speed"] == pytest.approx(m.speed)
    assert v[name] == pytest.approx(time, rel=1e-3)


@pytest.mark.parametrize("v", SEVERAL_DRIVES)
def test_start_with_a_drive_failed_matches_the_motion(v):
    m, working = Machine(v, False), v["drives"] - 1

    def pull(acceleration):
        return working * m.pull(v["start_torque"], acceleration, True)

    time, _ = m.run(lambda a: pull(a) + m.pull(0, a, False) - m.uphill, 0, m.speed)
    assert v["failed.start_time"] == pytest.approx(time, rel=1e-3)
    # The rail passes what the drives deliver, less the friction in the driven wheels' own bearings.
    load = m.mass * G * working * v["wheels_per_drive"] / v["wheels"]
    asked = pull(m.speed / time) - load * v["bearing_friction"] * v["journal_ratio"]
    assert v["failed.adhesion_margin"] == pytest.approx(load * v["adhesion"] / asked, rel=1e-3)


@pytest.mark.parametrize("v", ALL)
@pytest.mark.parametrize(("loaded", "name"), [(False, "stopping_distance"), (True, "loaded.stopping_distance")])
def test_stopping_distance_matches_the_motion(v, loaded, name):
    m, torque = Machine(v, loaded), -max(v["brake_torque"], 0)
    others = m.downhill + m.wind - m.friction - m.sheaves
    _, distance = m.run(lambda a: v["drives"] * m.pull(torque, a, False) + others, m.speed, 0)
    assert v[name] == pytest.approx(distance, rel=1e-3)


def margin_at(v, acceleration):
    return start.adhesion_margin(
        v["driven_load"], v["adhesion"], v["empty_resistance"], v["mass"], acceleration, v["journal_friction"]
    )


@pytest.mark.parametrize("v", SELF_DRIVEN)
def test_margin_at_the_greatest_acceleration_is_the_required_one(v):
    assert margin_at(v, v["max_acceleration"]) == pytest.approx(v["required_margin"])
    assert v["start_time"] >= v["least_start_time"]


def test_the_printed_acceleration_leaves_too_little_margin():
    v = COURSE.solver("travel", ["slope_at_start"]).solve(24, {"drives": 4}).values
    assert v["max_acceleration"] - COURSE.solve("travel", 24).values["max_acceleration"] == pytest.approx(0.005 * G)
    assert margin_at(v, v["max_acceleration"]) < v["required_margin"]


@pytest.mark.parametrize("v", SELF_DRIVEN)
def test_margin_at_the_greatest_deceleration_is_the_required_one(v):
    m = Machine(v, False)
    own_bearings = v["driven_load"] * v["bearing_friction"] * v["journal_ratio"]
    asked = m.mass * v["max_deceleration"] + m.downhill + m.wind - (m.friction - own_bearings)
    assert v["driven_load"] * v["adhesion"] / asked == pytest.approx(v["required_margin"])


@pytest.mark.parametrize("falls", [1, 2, 4])
def test_sheave_resistance_is_the_growth_of_tension_through_the_trolley(falls):
    tensions = [0.97**-sheaves for sheaves in range(falls + 2)]
    per_newton = (tensions[-1] - tensions[0]) / sum(tensions[1:-1])
    assert resistance.sheave_resistance(1000, G, 0.97, falls) == pytest.approx(1000 * G * per_newton)


@pytest.mark.parametrize(("braked", "distance"), [(1, 2 * 4 / 1.5), (2, 4 / 1.5), (4, 4 / (2 * 1.5))])
def test_table_6(braked, distance):
    assert brake.least_stopping_distance(2, brake.distance_factor(0.2), 4, braked) == pytest.approx(distance)
