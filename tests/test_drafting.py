from dataclasses import replace

import numpy as np
import pypdfium2
import pytest
import shapely

from drawgen.drafting.annotations import Break, Side, Span, View
from drawgen.drafting.layout import Plan, lay_out
from drawgen.drafting.lint import lint
from drawgen.drafting.sheet import Identity, Sheet
from drawgen.drafting.views import draw
from drawgen.graphics.footprints import footprints
from drawgen.graphics.shapes import Circle, Dimension, Fill, Line, Pen, Text, line
from drawgen.model.assembly import Assembly, Material, Part, entry
from drawgen.model.prism import Prism
from drawgen.model.space import FRONT, LEFT, Feature, X, Y, disc
from drawgen.schematic.routing import Router
from drawgen.writers.sheets_pdf import sheets_pdf
from title_blocks.forms import paper

STEEL = Material("Сталь", 7850)
PART = Identity("part", "bar", "А.001", "Планка")


def bar(length, height=40):
    profile = shapely.box(0, 0, length, height).difference(disc(5, 20, 20))
    return Part("bar", "Планка", STEEL, (Prism(Y, profile, 0, 10),)).alone()


def span(start, end, **options):
    return Span(Feature(start, 0, 0), Feature(end, 0, 0), Side.BELOW, **options)


def dimensions(view, scale=1):
    return {shape.figure.text: shape for shape in draw(view, scale, scale).shapes if isinstance(shape, Dimension)}


def test_small_dimensions_stand_inside_large_ones_and_chains_share_a_tier():
    drawn = dimensions(
        View(bar(200), FRONT, (span(0, 200), span(0, 80), span(80, 200, pitches=4), span(0, 40, reference=True)))
    )
    levels = {text: dimension.points[2][1] for text, dimension in drawn.items()}
    assert levels == {"40*": -11, "4×30=120": -11, "80": -20, "200": -29}


def test_a_broken_view_measures_true():
    (whole,) = dimensions(View(bar(3000), FRONT, (span(0, 3000),), breaks=(Break(X, 100, 2900),)), 0.5).values()
    on_paper = whole.points[1][0] - whole.points[0][0]
    assert (on_paper, on_paper * whole.factor, whole.figure.text) == (pytest.approx(105), pytest.approx(3000), "3000")


def test_a_hole_is_a_true_circle_with_centre_lines():
    shapes = draw(View(bar(200), FRONT), 2, 2).shapes
    (hole,) = [shape for shape in shapes if isinstance(shape, Circle)]
    assert (*hole.centre, hole.radius) == pytest.approx((40, 40, 10))
    assert sum(shape.pen is Pen.CENTRE for shape in shapes) == 2


def test_neighbours_are_hatched_differently_and_by_material():
    materials = (STEEL, STEEL, Material("Гума", 1200, "nonmetal"))
    layers = [
        Part(str(i), "", material, (Prism(Y, shapely.box(0, 0, 50, 50), 10 * i, 10 * i + 10),))
        for i, material in enumerate(materials)
    ]
    section = draw(View(Assembly("", "", tuple(map(entry, layers))), LEFT, cut_at=Feature(25, 0, 0)), 1, 1)
    patterns = [shape.pattern for shape in section.shapes if isinstance(shape, Fill)]
    assert [pattern.material for pattern in patterns] == ["metal", "metal", "nonmetal"]
    assert {patterns[0].angle, patterns[1].angle} == {45, 135}


@pytest.mark.parametrize(
    ("length", "size", "scale"),
    [(60, "A4", 1), (300, "A4", 0.5), (700, "A3", 0.5), (1000, "A2", 0.5), (9000, "A2", 0.05)],
)
def test_the_smallest_format_that_is_readable(length, size, scale):
    sheet = lay_out(Plan(PART, ("A4", "A3", "A2"), View(bar(length), FRONT, (span(0, length),)), smallest_scale=0.5))
    assert (sheet.paper.name, sheet.scale, list(lint(sheet))) == (size, scale, [])


CLEAN = Sheet(PART, paper("A4"), (Text("Напис", (100, 150)), line(Pen.LEADER, (50, 100), (80, 130))))


@pytest.mark.parametrize(
    ("rule", "planted"),
    [
        ("text-over-text", Text("Інший", (103, 151))),
        ("text-over-line", line(Pen.THIN, (100, 140), (100, 160))),
        ("outside-frame", line(Pen.THIN, (100, 200), (208, 200))),
        ("in-title-block", Text("Зайве", (100, 30))),
        ("crossed-leaders", line(Pen.LEADER, (50, 130), (80, 100))),
        ("position-unlisted", Text("7", (100, 200), pen=Pen.POSITION)),
    ],
)
def test_the_lint_finds_a_planted_fault(rule, planted):
    assert list(lint(CLEAN)) == []
    assert [blemish.rule for blemish in lint(replace(CLEAN, shapes=(*CLEAN.shapes, planted)))] == [rule]


def test_the_lint_finds_a_missing_position_and_an_empty_sheet():
    empty = Sheet(replace(PART, role="assembly"), paper("A1"), CLEAN.shapes, positions=frozenset({1}))
    assert [blemish.rule for blemish in lint(empty)] == ["position-missing", "poorly-filled"]


def test_pipes_go_round_symbols_and_never_along_each_other():
    router = Router({(5, y) for y in range(-2, 3)}, {(0, 0), (10, 0), (0, 1), (10, 1)})
    first, second = (shapely.LineString(router.route((0, y), None, (10, y), None)) for y in (0, 1))
    assert not first.intersects(shapely.LineString([(5, -2), (5, 2)]))
    assert first.intersection(second).length == 0
    assert len(first.coords) == 4


@pytest.mark.parametrize(
    ("bulge", "lowest", "highest"), [(1, 20, 50), (-1, 50, 80), (2**0.5 - 1, 80 - 30 * 2**0.5, 50)]
)
def test_an_arc_lies_where_a_dxf_bulge_puts_it(bulge, lowest, highest):
    """A positive bulge turns anticlockwise: from left to right, it hangs below its chord."""
    arc = Line(((20, 50), (80, 50)), Pen.GRID, (bulge,))
    assert footprints([arc])[0].bounds == pytest.approx((20, lowest, 80, highest), abs=0.1)
    page = pypdfium2.PdfDocument(sheets_pdf([Sheet(PART, paper("A4"), (arc,))], "", ""))[0]
    rows, columns = np.nonzero(page.render(254 / 72, grayscale=True).to_numpy().squeeze() < 200)  # ten to a mm
    inked = columns.min() / 10, 297 - rows.max() / 10, columns.max() / 10, 297 - rows.min() / 10
    assert inked == pytest.approx((20, lowest, 80, highest), abs=0.3)
