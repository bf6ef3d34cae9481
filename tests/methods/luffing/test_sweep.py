"""What a sweep remembers of earlier ones never shows in its results."""

from hoistcalc.methods.luffing.sequence import run
from hoistcalc.methods.luffing.sweep import EVERYTHING, jib_angles, needs, sweep


def test_a_sweep_after_any_one_change_equals_one_made_afresh(course):
    values = course.solve("luffing", "example").values
    crane = {name: float(values[name]) for name in needs(EVERYTHING)}
    usual = sweep(crane, angles=jib_angles(crane, 5))
    for name, value in crane.items():
        changed = crane | {name: value + 0.001}
        angles = jib_angles(changed, 5)
        swept = sweep(changed, angles=angles)
        assert swept == run(EVERYTHING, changed | {"jib_angle": angles}), name  # a plain list is never remembered
    assert sweep(crane, angles=jib_angles(crane, 5), link_length=8.1)["reach"] is usual["reach"]
