"""The profile, the section and the files made from them."""

import io
import itertools
import math
import os
import subprocess
import sys
from collections import Counter

import ezdxf
import numpy as np
import pytest

from hoistcalc import solve
from hoistcalc.catalogues import HOOKS
from hoistcalc.methods.hook import METHOD
from hoistcalc.methods.hook.blank import BLANK_22, MAIN_SIZES, PROPORTIONS, Blank
from hoistcalc.methods.hook.dxf import write_dxf
from hoistcalc.methods.hook.mesh import swept_mesh
from hoistcalc.methods.hook.profile import profile
from hoistcalc.methods.hook.section import CrossSection
from hoistcalc.methods.hook.solid import enclosed, throat
from hoistcalc.methods.hook.stl import write_stl

TABLE = [Blank.of(row) for row in HOOKS.rows]
EXTREMES = [
    Blank.of(dict(zip(MAIN_SIZES, (100, 100 * b, 100 * h, 100 * d, 100 * d * t), strict=True)))
    for b, h, d, t in itertools.product(*(limits[2:] for limits in PROPORTIONS))
]


def read_stl(content):
    facets = np.frombuffer(content, np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("", "<u2")]), -1, 84)
    assert len(facets) == int.from_bytes(content[80:84], "little")
    return facets["corners"].astype(float)


def test_blank_22_is_the_tables():
    assert TABLE[21] == BLANK_22


def test_the_handbooks_construction_closes_on_the_shoulder():
    """By hand: c² + (310 − c)² = 270² puts the back's centre at c = 43.53, and both fillets end near l₁ = 280."""
    stretches = profile(BLANK_22).stretches
    assert stretches["bowl"].outer.centre == pytest.approx(43.53 - 43.53j, abs=0.01)
    assert stretches["neck"].inner.centre == pytest.approx(142.5 + 280.93j, abs=0.01)
    assert stretches["neck"].outer.centre == pytest.approx(127.5 + 275.61j, abs=0.01)
    assert [arc.at(1) for arc in stretches["neck"][:2]] == pytest.approx([-67.5 + 280j, 67.5 + 280j], abs=0.01)


def test_each_arc_is_tangent_to_the_next():
    for blank in (*TABLE, *EXTREMES):
        for first, second in itertools.pairwise(profile(blank).stretches.values()):
            for before, after in zip(first[:2], second[:2], strict=True):
                assert after.start == pytest.approx(before.end)
                assert ((before.end - before.centre) / (after.start - after.centre)).imag == pytest.approx(0, abs=1e-9)


def test_a_circles_properties_are_the_closed_forms():
    strips = CrossSection.circle(40).strips()
    assert strips.area == pytest.approx(math.pi * 20**2, rel=1e-5)
    assert strips.centroid == pytest.approx(20, rel=1e-5)
    assert strips.integral(30) == pytest.approx(2 * math.pi * (50 - math.sqrt(50**2 - 20**2)), rel=1e-5)


def test_the_throats_area_is_that_of_its_sectors_and_polygon():
    """Blank 22: the corner's centre is 40 mm off the axis and 125 mm from the face's; the back's is 180 mm deep."""
    face, corner = math.asin(40 / 125), 150 - math.sqrt(125**2 - 40**2)
    sectors = 150**2 * face / 2 + 25**2 * (math.pi - face) / 2
    half = sectors + 25 * math.hypot(180 - corner, 40) + (180 - 150) * 40 / 2
    strips = throat(BLANK_22).strips()
    assert strips.area == pytest.approx(2 * half, rel=1e-5)
    assert strips.widths.max() == pytest.approx(130, rel=1e-4)


@pytest.mark.parametrize("blank", [*TABLE, *EXTREMES])
@pytest.mark.slow
def test_the_stl_is_closed_and_faces_outwards(blank):
    corners = read_stl(write_stl(blank))
    vertices, faces = np.unique(corners.reshape(-1, 3), axis=0, return_inverse=True)
    edges = Counter(edge for a, b, c in faces.reshape(-1, 3).tolist() for edge in ((a, b), (b, c), (c, a)))
    assert all(count == edges[end, start] == 1 and start != end for (start, end), count in edges.items())
    assert len(vertices) - len(edges) // 2 + len(corners) == 2  # Euler: one body, no holes
    assert enclosed(corners) > 0


def test_the_stl_has_the_handbooks_sizes():
    points = read_stl(METHOD.exports[".stl"](solve("hook", 22))).reshape(-1, 3)
    assert points.max(axis=0) == pytest.approx([313.5, 675, 67.5], abs=0.3)
    assert points[:, 1].min() == pytest.approx(-313.5, abs=0.3)
    assert points[points[:, 0] < -150, 1].max() == pytest.approx(100, abs=0.3)


def test_no_element_is_turned_inside_out():
    for blank, level in itertools.product((*TABLE[::5], *EXTREMES), (1, 3)):
        mesh = swept_mesh(blank, level)
        nodes, inside_core = (
            mesh.points.reshape(-1, 3)[mesh.cells],
            np.isin(mesh.cells[:, 0, 1, 1] % mesh.points.shape[1], mesh.pattern.core),
        )
        jacobians = np.linalg.det(np.stack(np.gradient(nodes, axis=(1, 2, 3), edge_order=2), axis=-1))
        for block in (jacobians[inside_core], jacobians[~inside_core]):
            assert len(np.unique(np.sign(block))) == 1, blank


@pytest.mark.parametrize("blank", [BLANK_22, TABLE[0], TABLE[-1]])
def test_the_dxf_holds_closed_outlines(blank):
    drawing = ezdxf.read(io.StringIO(write_dxf(blank).decode()))
    assert not drawing.audit().has_errors
    assert drawing.units == ezdxf.units.MM
    for layer in ("PROFILE", "SECTIONS"):
        entities = drawing.modelspace().query(f'*[layer=="{layer}"]')
        pairs = [(e.start_point, e.end_point) if e.dxftype() == "ARC" else (e.dxf.start, e.dxf.end) for e in entities]
        ends = np.array([complex(point.x, point.y) for pair in pairs for point in pair])
        assert set((abs(ends[:, None] - ends) < 1e-6).sum(axis=1)) == {2}
    assert len(drawing.modelspace().query('LINE[layer=="CUTS"]')) == 10


def test_the_dxf_of_blank_22_has_the_handbooks_radii():
    drawing = ezdxf.read(io.StringIO(METHOD.exports[".dxf"](solve("hook", 22)).decode()))
    radii = {round(arc.dxf.radius, 6) for arc in drawing.modelspace().query('ARC[layer=="PROFILE"]')}
    assert radii == {5, 35, 60, 105, 210, 230, 270}


@pytest.mark.slow
def test_the_dxf_is_the_same_in_another_process():
    code = (
        "import sys; from hoistcalc.methods.hook import blank, dxf;"
        "sys.stdout.buffer.write(dxf.write_dxf(blank.BLANK_22))"
    )
    for seed in "12":
        environment = os.environ | {"PYTHONHASHSEED": seed}
        assert subprocess.check_output([sys.executable, "-c", code], env=environment) == write_dxf(BLANK_22)
