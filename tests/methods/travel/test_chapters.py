"""A handout may work any variant, so the chapters must not lean on the usual example's type of machine."""

import pytest

from hoistcalc.methods.travel import METHOD
from hoistcalc.pages.execution import expand
from hoistcalc.pages.outline import source_of
from hoistcalc.pages.page import Page
from tests.course import COURSE


@pytest.mark.parametrize(("variant", "lang"), [("4", "uk"), ("26", "en")])
@pytest.mark.parametrize("chapter", ["index", *METHOD.chapter_names])
def test_a_chapter_works_any_type_of_machine(chapter, variant, lang):
    page = Page(COURSE, "travel", lang, answers=False, variant=variant)
    assert expand(source_of(METHOD, chapter, lang), page).blocks
