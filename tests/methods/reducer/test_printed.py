"""The handbook's example: what holds in it, and what does not."""

import math

import pytest

from hoistcalc.methods.reducer import kinematics, materials, printed, stage, strength
from tests.course import COURSE

SOLVER = COURSE.solver("reducer")
AS_CHOSEN = SOLVER.solve("example", printed.CHOICES).values


def test_printed_geometry():
    expected = {
        "tooth_sum": 108, "helix_angle": 15.3588, "wheel_teeth": 79, "overlap_width": 37.75,
        "pinion_diameter": 75.2, "pinion_tip_diameter": 80.2, "pinion_root_diameter": 68.95,
        "wheel_diameter": 204.8, "wheel_tip_diameter": 209.8, "wheel_root_diameter": 198.6,
    }  # fmt: skip
    assert {name: AS_CHOSEN["stage1." + name] for name in expected} == pytest.approx(expected, rel=3e-4)
    assert AS_CHOSEN["stage1.pitch_speed"] == pytest.approx(5.9, abs=0.01)
    assert AS_CHOSEN["stage1.accuracy_grade"] == 8


def test_efficiency_and_allowable_stresses():
    expected = {
        "drive_efficiency": 0.842, "stage1.pinion_allowable_contact": 554.5, "stage1.wheel_allowable_contact": 509.1,
        "stage1.pinion_allowable_bending": 221, "stage1.wheel_allowable_bending": 201,
        "allowable_peak_contact": 1512, "allowable_peak_bending": 673.75,
    }  # fmt: skip
    assert {name: AS_CHOSEN[name] for name in expected} == pytest.approx(expected, rel=3e-3)
    assert materials.pair_allowable_contact(582, 518) == pytest.approx(495)
    assert 60 * 794.4 * AS_CHOSEN["bending_time"] == pytest.approx(300e6, rel=2e-3)


def test_printed_first_stage_fails_its_contact_check():
    pins = {"stage1.centre_distance": 140, "stage1.module": 2.5, "stage1.face_width": 50}
    solution = SOLVER.solve("example", pins)
    assert {check.name for check in solution.checks if not check.passed} == {
        "stage1.centre_distance",
        "stage1.contact_stress",
        "stage1.bending_stress",  # about 3.6 · 7545 · 1.45 / (50 · 2.5) = 315 MPa against 200
    }
    assert solution.values["stage1.contact_stress"] > 757


def test_printed_operands_give_what_the_errata_say():
    assert stage.least_centre_distance(2.8, 44.55, 1.2, 1500, 0.3, 518) == pytest.approx(180.6, abs=0.1)
    assert kinematics.shaft_torque(40.66, 46.14) == pytest.approx(8416, abs=1)
    assert kinematics.shaft_torque(40.25, 11.57) == pytest.approx(33223, abs=1)
    force = strength.tooth_force(kinematics.shaft_torque(44.5, 1500), 75.2)
    stress = strength.contact_stress(1.77, 275, 0.869, force, 1.28, 2.8, 50, 75.2)
    assert stress * math.sqrt(3.5 / 3.8) == pytest.approx(757, abs=1)  # it prints 2.5 + 1 for u + 1


def test_printed_bending_stress_follows_from_its_foreign_operands():
    force = strength.tooth_force(kinematics.shaft_torque(3.4, 397.2), 165)
    assert strength.bending_stress(3.65, force, 1.05 * 1.38, 30, 2.5) == pytest.approx(69.88, rel=1e-3)


def test_formulas_for_missing_tables_give_the_printed_values():
    assert materials.contact_base_cycles(280) == pytest.approx(22e6, rel=0.03)
    assert AS_CHOSEN["stage1.pinion_form_factor"] == pytest.approx(3.8, rel=0.03)
    assert AS_CHOSEN["stage1.wheel_form_factor"] == pytest.approx(3.65, rel=0.03)


def test_comparison_is_with_the_variant_example():
    assert SOLVER.solve(printed.ASSIGNMENT).values == SOLVER.solve("example").values
    rows = {name: values for name, _, values in printed.compared(SOLVER, printed.DRIVE)}
    assert rows["nominal_ratio"] == [133, 134.8, 125.4]
