"""The dimensions that tie a unit's nozzles to its anchors."""

from drawgen.drafting.annotations import Flow, Side, Span
from drawgen.exchanger.site import Site
from drawgen.fan_unit.model import Unit


def nozzle_heights(unit: Unit) -> tuple[Span, Span]:
    """From the anchors, each on its own nozzle's side of the front view."""
    rear_side = Side.RIGHT if unit.coil.bundle.rear_at_right else Side.LEFT
    return (
        Span("anchor.first", "rear_header.nozzle", rear_side, reference=True),
        Span("anchor.first", "front_header.nozzle", Side.LEFT, reference=True),
    )


def site_of(unit: Unit) -> Site:
    near, far = (Side.ABOVE, Side.BELOW) if unit.hung else (Side.BELOW, Side.ABOVE)
    drain = [Span("anchor.last", "pan.drain", far, reference=True)] if unit.hung else []
    in_front = (Span("front_header.nozzle", "anchor.first", near, reference=True), *nozzle_heights(unit), *drain)
    at_side = (
        Span("front_header.nozzle", "rear_header.nozzle", far, reference=True),
        Span("anchor.rear", "rear_header.nozzle", near, reference=True),
        Flow(Side.RIGHT, (0, -1, 0), "Повітря"),
    )
    return Site(unit.assembly, unit.straps, unit.hung, unit.sections, unit.nozzles, in_front, at_side)
