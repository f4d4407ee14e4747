"""The plan of a unit's assembly drawing."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calc.printing import amount
from drawgen.coil.details import tube_and_fins
from drawgen.coil.sheets import end_breakout
from drawgen.drafting.annotations import (
    Annotation,
    Breakout,
    Flow,
    HoleAxis,
    Marker,
    Note,
    Position,
    Round,
    Side,
    Span,
    View,
    overall,
    positions,
)
from drawgen.drafting.layout import Plan
from drawgen.drafting.part_plans import GENERAL_TOLERANCES
from drawgen.drafting.register import Register
from drawgen.exchanger.nozzles import nozzle_letters, nozzle_table, one_of
from drawgen.fan_unit.model import Unit
from drawgen.fan_unit.site import nozzle_heights
from drawgen.graphics.shapes import Panel
from drawgen.model.space import FRONT, LEFT, REAR, TOP, Feature, X, Y, Z


def assembly_plan(unit: Unit, register: Register, technical: Panel, requirements: Sequence[str]) -> Plan:
    """`requirements` are the kind's own, which follow the common ones."""
    subject = unit.assembly
    fins = tube_and_fins(subject, unit.coil, "Г")
    joint = View(
        subject,
        LEFT,
        (Position(("bolt", "nut", "washer")), *positions("cover")),
        "fan.first",
        "casing.bolt",
        letter="Д",
    )
    section = _section(unit, joint)
    (front, side), top = _elevations(unit, section), _top(unit, fins)
    plan = Plan(
        register.drawing(subject),
        ("A1", "A0"),
        front,
        (side,),
        top,
        (section, fins, joint),
        panels=(nozzle_table(unit.nozzles),),
        characteristic=technical,
        requirements=_requirements(unit, requirements),
        largest_scale=0.5,
    )
    rear = View(subject, REAR, letter="Е")
    pointing = replace(side, annotations=(*side.annotations, Marker(rear)))
    return replace(plan, fuller=replace(plan, beside=(pointing,), others=(*plan.others, rear)))


def _section(unit: Unit, joint: View) -> View:
    return View(
        unit.assembly,
        LEFT,
        (
            Marker(joint),
            Span("fins.back", "fins.top", Side.LEFT, reference=True),
            Span("fins.front", "fins.back", Side.BELOW, reference=True),
            Span("casing.front", "casing.rear", Side.BELOW, reference=True),
            Span("fan.tip_bottom", "fan.tip_top", Side.RIGHT, "⌀", reference=True),
            Flow(Side.RIGHT, (0, -1, 0), "Повітря"),
            *positions("fan", *(["partition"] if unit.fan_count > 1 else [])),
        ),
        "fan.first",
        letter="В",
    )


def _elevations(unit: Unit, section: View) -> tuple[View, View]:
    near, far = (Side.ABOVE, Side.BELOW) if unit.hung else (Side.BELOW, Side.ABOVE)  # to the anchors
    feet = unit.straps.places
    subject, bundle = unit.assembly, unit.coil.bundle
    edge, (in_front, at_side) = "casing.left" if unit.hung else "casing.foot", _own_annotations(unit)
    corner = Feature(bundle.length + 400, 0, bundle.height + 400)
    front = View(
        subject,
        FRONT,
        (
            Marker(section),
            overall(subject, X, Side.BELOW),
            overall(subject, Z, Side.LEFT),
            Span("anchor.first", "anchor.last", near, suffix="±2", pitches=feet.count - 1),
            Span(edge, "anchor.first", near),
            Span("front_header.nozzle", edge, near, reference=True),
            *in_front,
            *(HoleAxis(replace(subject.features["anchor.first"], x=x)) for x in feet),
            *nozzle_heights(unit),
            Span("anchor.last", "fan.last", Side.RIGHT, reference=True, whole=True),
            Span("fan.first", "fan.last", far, pitches=unit.fan_count - 1, reference=True),
            *nozzle_letters(unit.nozzles),
            *positions("coil", "fan_panel", "guard", unit.straps.key),
        ),
        breakouts=(Breakout(_plenum_corner(unit), corner),),
    )
    side = View(
        subject,
        LEFT,
        (
            overall(subject, Y, Side.BELOW),
            Span("anchor.first", "anchor.rear", near, suffix="±2"),
            HoleAxis("anchor.first"),
            HoleAxis("anchor.rear"),
            *at_side,
            Span("anchor.rear", "rear_header.nozzle", near, reference=True),
            Span("front_header.nozzle", "rear_header.nozzle", far, reference=True),
            Note("casing.weld", "Т1", sign="weld"),
            Note("strap.weld", "Н1", sign="weld"),
            *positions("side_wall"),
        ),
    )
    return front, side


def _top(unit: Unit, fins: View) -> View:
    subject, bundle, feet = unit.assembly, unit.coil.bundle, unit.straps.places
    # The local sections take a lug whole, or leave it whole.
    lug = -math.inf if unit.hung else subject.features["lug.top"].y
    right = end_breakout(unit.coil, -50.0 if lug < -65 else min(lug - 45, -50))
    assert isinstance(right.corner, Feature) and isinstance(right.opposite, Feature)
    left = Breakout(
        Feature(bundle.length - right.corner.x, right.corner.y, right.corner.z), Feature(-45, right.opposite.y, 0)
    )
    return View(
        subject,
        TOP,
        (
            Marker(fins),
            Span("fins.start", "fins.end", Side.ABOVE, reference=True),
            Round(
                "anchor.first" if unit.hung or _anchor_in_sight(unit) else "anchor.rear", 2 * feet.count, reference=True
            ),
        ),
        breakouts=(right, left),
    )


def _own_annotations(unit: Unit) -> tuple[tuple[Annotation, ...], tuple[Annotation, ...]]:
    """Of the pan, or of the lugs: on the front view, and on the side view."""
    if unit.hung:
        return (
            (
                Span("pan.start", "casing.foot", Side.BELOW),
                Span("pan.end", "pan.drain", Side.BELOW),
                *positions("pan", "drain"),
            ),
            (
                Span("pan.start", "pan.rear", Side.BELOW, reference=True),
                Span("pan.start", "casing.front", Side.BELOW),
                *positions("pan_end", "floor"),
            ),
        )
    lug = Span("lug.top", "casing.left", Side.ABOVE)
    return (lug, *positions("lug")), (lug, Note("lug.weld", "Т3", sign="weld"))


def _anchor_in_sight(unit: Unit) -> bool:
    """From above, a fan's ring may hide the front anchor hole."""
    at = unit.assembly.features
    return abs(at["anchor.first"].x - at["fan.first"].x) > at["fan.first"].radius + 50


def _plenum_corner(unit: Unit) -> Feature:
    """The local section opens the last fan's cell, from just inside its upper right quarter."""
    at, bundle = unit.assembly.features, unit.coil.bundle
    reach = 0.62 * at["fan.first"].radius
    return Feature(at["fan.last"].x + reach, at["casing.plenum"].y, bundle.height / 2 + reach)


def _requirements(unit: Unit, own: Sequence[str]) -> tuple[str, ...]:
    welded = "Кришку, днище, стінки, кронштейни і піддон" if unit.hung else "Кришки, стінки, опори та вушка"
    return (
        *one_of(unit.sections, "одного апарата" if unit.hung else "однієї секції"),
        *(["Перегородки приварити до корпусу посередині між вентиляторами."] if unit.fan_count > 1 else []),
        f"{welded} зварити; шви за ГОСТ\u00a014771-76, катет – за меншою товщиною деталей.",
        "Зазор між лопатями вентилятора й обичайкою має бути рівномірним; торкання не допускається.",
        f"Перевірити на щільність сухим азотом за тиску {amount(unit.pressure)}.",
        *own,
        GENERAL_TOLERANCES,
    )
