"""Enlarged sections of the layers, for any drawing whose subject holds a core at its origin."""

from calc.plate_fin_condenser.core import COVER, Core
from drawgen.drafting.annotations import Annotation, Break, Side, Span, View
from drawgen.drafting.views import draw
from drawgen.graphics.shapes import Panel
from drawgen.model.assembly import Assembly
from drawgen.model.space import LEFT, Feature, Z
from drawgen.plate_fin_condenser.element import Element, refrigerant_floor, water_floor


def _wall(core: Core, index: int) -> float:
    """The y of a fin's middle, counted from the rear bar."""
    pitch = core.inputs.fin_pitch.mm
    return (core.width + core.channels * pitch) / 2 - (index + 0.5) * pitch


def stack_section(subject: Assembly, core: Core, height: float, letter: str, *annotations: Annotation) -> View:
    """Across the middle of a stack of this height. A tall one keeps its lowest and highest layers."""
    kept = COVER + 5.25 * core.pair
    breaks = (Break(Z, kept, height - kept),) if height > 3 * kept else ()
    scale = 1 if core.inputs.fin_pitch.mm >= 2.5 or core.width > 200 else 2
    return View(
        subject, LEFT, annotations, Feature(core.length / 2, 0, 0), breaks=breaks, least_scale=scale, letter=letter
    )


def stack_corner(subject: Assembly, core: Core, letter: str, *more: Annotation, reference: bool = True) -> View:
    """The lowest layers at the rear: the cover, the bars, the plates and both fins."""
    inputs, x, y = core.inputs, core.length / 2, core.width
    water, refrigerant = water_floor(core, 0), refrigerant_floor(core, 0)
    levels = (0, water, water + inputs.water_fin_height.mm, refrigerant, refrigerant + inputs.refrigerant_fin_height.mm)
    edge = [Feature(x, y, z) for z in levels]
    radius = min(max(1.5 * core.pair, 2.6 * inputs.bar_width.mm), 0.45 * core.width)
    annotations = (
        Span(edge[0], edge[1], Side.LEFT, reference=reference),
        Span(edge[1], edge[2], Side.LEFT, reference=reference),
        Span(edge[3], edge[4], Side.LEFT, reference=reference),
        Span(edge[1], Feature(x, y - inputs.bar_width.mm, water), Side.BELOW, reference=reference),
        *more,
    )
    centre = Feature(x, y - 0.55 * radius, COVER / 2 + 0.55 * radius, radius)
    return View(subject, LEFT, annotations, Feature(x, 0, 0), centre, letter=letter, least_scale=4)


def corrugation(subject: Assembly, core: Core, letter: str, *more: Annotation, reference: bool = True) -> View:
    """A few fins of the lowest refrigerant layer, brazed to their plates."""
    inputs, x = core.inputs, core.length / 2
    floor, height, half = refrigerant_floor(core, 0), inputs.refrigerant_fin_height.mm, inputs.fin_thickness.mm / 2
    first, second = (_wall(core, core.channels // 2 + step) for step in (0, 1))
    middle, radius = floor + height / 2, max(0.85 * height + inputs.plate_thickness.mm, 1.7 * inputs.fin_pitch.mm)
    side = first + 0.35 * radius
    annotations = (
        Span(Feature(x, first + half, middle), Feature(x, second + half, middle), Side.ABOVE, reference=reference),
        Span(Feature(x, second + half, middle), Feature(x, second - half, middle), Side.BELOW, reference=reference),
        Span(
            Feature(x, side, floor - inputs.plate_thickness.mm), Feature(x, side, floor), Side.LEFT, reference=reference
        ),
        Span(Feature(x, side, floor), Feature(x, side, floor + height), Side.LEFT, reference=reference),
        *more,
    )
    centre = Feature(x, (first + second) / 2, middle, radius)
    return View(subject, LEFT, annotations, Feature(x, 0, 0), centre, letter=letter, least_scale=10)


def layers_figure(element: Element) -> Panel:
    """For the note."""
    panels = []
    for detail in (stack_corner, corrugation):
        view = detail(element.assembly, element.core, "", reference=False)
        assert isinstance(view.around, Feature)
        scale = 27 / view.around.radius
        panels.append(draw(view, scale, scale))
    left, right = panels
    return Panel.of([*left.at(0, -left.height / 2), *right.at(left.width + 4, -right.height / 2)])
