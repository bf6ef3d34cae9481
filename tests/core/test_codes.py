import pytest
from hypothesis import given, settings
from hypothesis import strategies as s

from hoistcalc import InputError
from hoistcalc.core.variants import NumberedVariants
from tests.course import COURSE

VARIANTS = COURSE.solver("hoist").variants
GROUPS = ("АБ", "ВГ", "ДЕЖ", "ИКЛ", "МНП", "РСТ", "УФХ", "ЦЧ")
LATIN = dict(zip("АВЕКМНРСТХУ", "ABEKMHPCTXY", strict=True))
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)


@seeded
@given(
    s.integers(1, 9),
    s.tuples(*map(s.sampled_from, GROUPS)),
    s.sampled_from(["-", "–", "—", " ", "", " − "]),
    s.randoms(),
)
def test_any_spelling_of_a_code_names_the_same_assignment(row, letters, dash, random):
    typed = [random.choice([letter, LATIN.get(letter, letter)]) + random.choice(["", "", " "]) for letter in letters]
    random.shuffle(typed)
    found = VARIANTS.find(f" {row}{dash}" + "".join(random.choice([str.lower, str.upper])(letter) for letter in typed))
    positions = "".join(str(group.index(letter) + 1) for group, letter in zip(GROUPS, letters, strict=True))
    assert (found.code, found.slug) == (f"{row}-{''.join(letters)}", f"{row}-{positions}")
    assert VARIANTS.find(f"{row}{dash}{positions}") == found


@seeded
@given(s.text(max_size=14) | s.text("0123456789-АБВГДЕЖИКЛМНПРСТУФХЦЧ²", max_size=12))
def test_any_text_is_a_code_or_one_error_that_quotes_it(text):
    try:
        assert VARIANTS.find(VARIANTS.find(text).slug).code == VARIANTS.find(text).code
    except InputError as error:
        assert text in str(error)


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("10-АВДИМРУЦ", "no row 10"), ("3-АВДИМРУ", "no letter from group ЦЧ"),
        ("3-АБДИМРУЦ", "А, Б belong to one group"),
        ("3-АВДИМРУЯ", "no column Я"), ("3-31111111", "group АБ has no column 3"), ("3", "like 1-АВДИМРУЦ"),
    ],
)  # fmt: skip
def test_a_bad_code_names_its_fault(code, cause):
    with pytest.raises(InputError, match=cause):
        VARIANTS.find(code)


def test_a_code_takes_its_cells_from_table_1_1():
    assert VARIANTS.find("2-БГЕКНТФЧ").values == {
        "scheme": "b", "load_class": "L4", "duty_group": "M7", "load": 80_000, "lift_height": 7,
        "drum_material": "steel", "layers": 1, "lift_speed": 0.45, "duty": 60,
    }  # fmt: skip


@pytest.mark.parametrize("typed", ["7", " 07", "№ 7", "7.0"])
def test_a_number_is_read_as_people_write_it(typed):
    assert NumberedVariants({"7": {}}).find(typed).code == "7"
