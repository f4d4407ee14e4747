"""Sections of the cabinet, which the assembly drawing and the body's share."""

from collections.abc import Iterator

from calc.household.cabinet import FEET, NICHE_DEPTH, NICHE_HEIGHT, Cabinet
from drawgen.drafting.annotations import Annotation, Side, Span, View
from drawgen.model.assembly import Assembly
from drawgen.model.space import LEFT, TOP, Feature


def middle(cabinet: Cabinet) -> Feature:
    """Just short of the middle, so that what is centred lies behind the plane."""
    return Feature(cabinet.width / 2 - 1, 0, 0)


def room_sizes(cabinet: Cabinet, *, reference: bool) -> Iterator[Span]:
    """In the upright section."""
    x = cabinet.width / 2
    for one in cabinet.compartments:
        yield Span(
            Feature(x, cabinet.front, one.floor),
            Feature(x, cabinet.front, one.ceiling),
            Side.RIGHT,
            reference=reference,
        )
    top = cabinet.compartments[0]
    yield Span(
        Feature(x, cabinet.front, top.ceiling), Feature(x, cabinet.front, cabinet.top), Side.RIGHT, reference=reference
    )
    yield Span(
        Feature(x, cabinet.front, top.ceiling),
        Feature(x, cabinet.front + top.depth.mm, top.ceiling),
        Side.ABOVE,
        reference=reference,
    )
    corner = Feature(x, cabinet.rear, FEET + NICHE_HEIGHT.mm)
    yield Span(Feature(x, cabinet.rear, FEET), corner, Side.LEFT, reference=reference)
    yield Span(
        Feature(x, cabinet.rear - NICHE_DEPTH.mm, FEET), Feature(x, cabinet.rear, FEET), Side.BELOW, reference=reference
    )


def level_sections(subject: Assembly, cabinet: Cabinet, letters: str, *, reference: bool) -> list[View]:
    views = []
    for one, letter in zip(cabinet.compartments, letters, strict=False):
        z, edge, back = one.ceiling - min(85, one.height.mm / 2), one.wall.thickness, cabinet.front + one.depth.mm
        spans = (
            Span(Feature(edge, back, z), Feature(cabinet.width - edge, back, z), Side.ABOVE, reference=reference),
            Span(Feature(0, back, z), Feature(edge, back, z), Side.ABOVE, reference=reference),
            Span(
                Feature(cabinet.width, back, z),
                Feature(cabinet.width, cabinet.rear, z),
                Side.RIGHT,
                reference=reference,
            ),
        )
        views.append(View(subject, TOP, spans, Feature(0, 0, z), letter=letter, largest_scale=0.25))
    return views


def upright_section(subject: Assembly, cabinet: Cabinet, *more: Annotation, letter: str = "") -> View:
    spans = (*room_sizes(cabinet, reference=bool(letter)), *more)
    return View(subject, LEFT, spans, middle(cabinet), letter=letter)
