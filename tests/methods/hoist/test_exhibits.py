"""The chapters' plots of the hoist, the hook and the reducer, which share their making."""

import re

import pytest

from hoistcalc.document import showing
from hoistcalc.document.vocabulary import vocabulary
from hoistcalc.language import LANGUAGES
from hoistcalc.pages.page import Page
from tests.course import COURSE

PLOTS = [
    pytest.param(method, name, marks=[pytest.mark.slow] * (method == "hook"))
    for method in ("hoist", "hook", "reducer")
    for name in vocabulary(method, "en").table("exhibits")
    if name.endswith("_choice")
]
OTHER_EXAMPLES = {"hoist": "1-АВДИМТУЦ", "hook": "22", "reducer": "7"}


class Watched(Page):
    def drawing(self, picture, caption, alt):
        self.picture = picture
        return super().drawing(picture, caption, alt)


@pytest.mark.parametrize(("method", "name"), PLOTS)
def test_a_plot_is_legible_for_the_example_and_for_another(method, name):
    for lang, variant in (*((lang, "") for lang in LANGUAGES), ("uk", OTHER_EXAMPLES[method])):
        page = Watched(COURSE, method, lang, answers=False, variant=variant)
        assert page.exhibit(name)
        assert page.picture.clashes() == [], (lang, variant)
        assert not re.search(r"\b(nan|inf)\b", str(page.picture))


def test_a_response_plots_each_checks_usage_and_marks_the_example(monkeypatch):
    """The worked case's plate carries 80 kN on 2 × 80 mm of width: 500/δ MPa against 70."""
    panels = []
    monkeypatch.setattr(showing, "drawn", lambda page, words, title, drawn: panels.extend(drawn))
    changes = [{"plate_thickness": size} for size in (20, 16, 10, "thick")]
    showing.response(Page(COURSE, "hoist", "en"), {}, "plate_thickness", changes, ["plate_stress"])
    ((limit, used),) = (panel.curves for panel in panels)
    assert (used.x, used.cross, limit.y) == ([10, 16, 20], 1, [100] * 3)
    assert used.y == pytest.approx([100 * 500 / size / 70 for size in used.x])
