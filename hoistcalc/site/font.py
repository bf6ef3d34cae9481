"""MathML needs a font with a MATH table: the part of ziamath's STIX Two Math that formulas use."""

import io
from importlib.metadata import version
from pathlib import Path

from hoistcalc.files.cache import cached, fingerprint
from hoistcalc.writers.fonts import font_folder

MATH_CHARACTERS = (
    (0x20, 0x7F), (0xA0, 0x100), (0x370, 0x3D7), (0x400, 0x492), (0x2000, 0x20A0), (0x210E, 0x210F), (0x2190, 0x2196),
    (0x2200, 0x2270), (0x22C5, 0x22C6), (0x2308, 0x230C), (0x1D434, 0x1D468), (0x1D6E2, 0x1D71C),
)  # fmt: skip


def math_font() -> bytes:
    """As WOFF2. It depends on nothing of the course, so it outlasts a change to the code or the settings."""
    source = font_folder("ziamath") / "STIXTwoMath-Regular.ttf"
    key = fingerprint(Path(__file__), source, version("fonttools"))
    return cached("font", key, lambda: _subset(source))


def _subset(source: Path) -> bytes:
    from fontTools import subset

    options = subset.Options(flavor="woff2", layout_features=["ssty"], name_IDs=["*"], hinting=False)
    options.drop_tables += ["FFTM"]
    font = subset.load_font(source, options)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=[code for span in MATH_CHARACTERS for code in range(*span)])
    subsetter.subset(font)
    buffer = io.BytesIO()
    subset.save_font(font, buffer, options)
    return buffer.getvalue()
