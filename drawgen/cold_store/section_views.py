"""Sections of the store, and the enlarged joints of its walls with the roof and the floor."""

from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from calc.cold_store.envelope import Layer
from calc.cold_store.plan import Room, Wall
from calc.cold_store.sizing import GROUND
from calc.printing import amount, decimal
from drawgen.architecture import signs
from drawgen.architecture.canvas import Canvas
from drawgen.cold_store.cuts import Cut, Cuts
from drawgen.graphics.shapes import Panel, Pen, Text, line


@dataclass(frozen=True)
class Joint:
    number: int
    cut: Cut
    wall: Wall
    room: Room
    at_roof: bool

    @property
    def u(self) -> float:
        return self.cut.span(self.wall.line)[0]

    @property
    def z(self) -> float:
        return self.cut.ceiling if self.at_roof else 0

    @property
    def inward(self) -> int:
        """The way along u from the wall into the room."""
        return 1 if self.room.box.bounds[self.cut.axis] == self.u else -1


def joints(cuts: Cuts) -> list[Joint]:
    """An outer wall and an inner one of the showcase, each at the roof and at the floor."""
    room = cuts.showcase
    met = [(cut, wall) for cut in (cuts.across, cuts.along) for wall in cut.walls if room in (wall.room, wall.other)]
    outer = [pair for pair in met if not pair[1].other][:1]
    inner = sorted((pair for pair in met if pair[1].other), key=lambda pair: pair[1].room is not room)[:1]
    places = [(cut, wall, at_roof) for cut, wall in (*outer, *inner) for at_roof in (True, False)]
    return [Joint(number, cut, wall, room, at_roof) for number, (cut, wall, at_roof) in enumerate(places, 1)]


def _named(layers: Sequence[Layer]) -> list[str]:
    return [f"{layer.name} – {decimal(layer.thickness)}" for layer in layers]


def _cut_through(canvas: Canvas, cut: Cut) -> None:
    """At a small scale neighbouring layers of one look run together, and the thin ones are a line."""
    if canvas.scale >= 1 / 25:
        for area, look in cut.pieces:
            canvas.cut(area, look, Pen.OUTLINE if look != "plain" else Pen.FINE)
        return
    for look in ("masonry", "concrete", "insulation", "solid"):
        canvas.cut(
            shapely.union_all([area for area, own in cut.pieces if own == look]),
            look,
            Pen.FINE if look == "insulation" else None,
        )
    whole = shapely.union_all([area for area, _ in cut.pieces], grid_size=0.01)
    canvas.draw(whole, Pen.OUTLINE if canvas.scale >= 1 / 200 else Pen.FINE)


def _beyond(canvas: Canvas, cut: Cut, stacks: Sequence[shapely.Polygon]) -> None:
    hidden = shapely.union_all([area for area, _ in cut.pieces])
    for stack in stacks:
        left, bottom, right, top = stack.bounds
        canvas.draw(stack, Pen.THIN)
        canvas.draw(shapely.MultiLineString([[(left, bottom), (right, top)], [(left, top), (right, bottom)]]), Pen.GRID)
        hidden = hidden.union(stack)
    for pen, areas in ((Pen.OUTLINE, cut.equipment()), (Pen.THIN, cut.frame())):
        for area in areas:
            canvas.draw(area.boundary.difference(hidden), pen)
            hidden = hidden.union(area)


def section(cut: Cut, name: str, scale: float, marked: Sequence[Joint], room: Room, *, alone: bool = False) -> Panel:
    """The roof and the floor of `room` are called out. If `alone`, the section shows no other room."""
    start, end = cut.span(room.box) if alone else (0, cut.size)
    canvas, fabric = Canvas(scale, shapely.box(start - 900, -1e4, end + 900, 1e5) if alone else None), cut.fabric
    _cut_through(canvas, cut)
    _beyond(canvas, cut, [] if alone else cut.stacks())
    canvas.cut(cut.soil(), "soil", None)
    first, last = cut.reach
    canvas.draw(
        shapely.MultiLineString([[(first - 1500, GROUND), (first, GROUND)], [(last, GROUND), (last + 1500, GROUND)]]),
        Pen.OUTLINE,
    )
    left, bottom, right, top = canvas.box
    for one in [room] if alone else cut.rooms:
        x, y = sum(cut.span(one.box)) / 2 * scale, 0.7 * fabric.height * scale
        signs.bubble(canvas, (x, y), str(one.number), 3.5)
        if one.chamber and fabric.height * scale > 24:
            canvas.letter(Text(amount(one.chamber.temperature), (x, y - 7.5), 3.5 if scale >= 1 / 200 else 2.5))
    axes = [
        (at, signs.axis_name(cut.axis, i)) for i, at in enumerate(cut.store.plan.axes(cut.axis)) if start <= at <= end
    ]
    flag = (cut.span(room.box)[0] + 0.4 * cut.store.plan.grid[cut.axis]) * scale
    signs.call_out(canvas, [(flag, cut.ceiling * scale), (flag, top + 9)], _named(cut.roof(room)), height=2.5)
    floor = _named(cut.floor(room)[::-1])
    signs.call_out(canvas, [(flag, 0), (flag, bottom - 2)], floor, height=2.5)
    signs.grid_axes(canvas, 0, axes, bottom, bottom - 11 - 4.25 * len(floor))
    signs.chain(canvas, 1, [GROUND, 0, fabric.height, cut.parapet], right + 9, right)
    for z in (0, GROUND, fabric.height, round(cut.parapet)):
        signs.level_mark(canvas, left - 5, z, -1)
    for joint in (joint for joint in marked if joint.cut is cut):
        _ring(canvas, joint)
    return canvas.panel(f"Розріз {name}–{name}")


def _ring(canvas: Canvas, joint: Joint) -> None:
    (x, y), radius, way = canvas.at(joint.u, joint.z), max(900 * canvas.scale, 4), joint.inward
    rise = -1 if joint.at_roof else 1
    options = (
        Text(str(joint.number), (x + way * (radius + far), y + rise * (radius + 1) + 2), 5)
        for far in (5, 11, 17, 24, 32)
    )
    if text := canvas.first_free(options):
        shelf = text.at[1] - 3.5
        rim = x + 0.707 * way * radius, y + 0.707 * rise * radius
        canvas.shapes += [text, line(Pen.THIN, rim, (text.at[0] - 3 * way, shelf), (text.at[0] + 3 * way, shelf))]
        canvas.draw(shapely.Point(joint.u, joint.z).buffer(radius / canvas.scale), Pen.THIN)


def joint_view(joint: Joint, scale: float) -> Panel:
    cut, way, bands = joint.cut, joint.inward, joint.cut.fabric.bands[joint.wall]
    faces = [cut.span(joint.wall.strip(depth, depth))[0] for depth in (bands[0].near, *(band.far for band in bands))]
    inner, outer = max(faces) if way > 0 else min(faces), min(faces) if way > 0 else max(faces)
    start, end = sorted((outer - way * (350 if joint.wall.other else 50), inner + way * 600))
    depth = sum(layer.depth for layer in cut.floor(joint.room))
    low, high = (
        (cut.ceiling - 450, (cut.fabric.roof_top if joint.wall.other else cut.parapet) + 50)
        if joint.at_roof
        else (-depth - 150, 500)
    )
    canvas = Canvas(scale, shapely.box(start, low, end, high))
    for area, look in cut.pieces:
        if area.bounds[1] != cut.fabric.height:  # the beams would hide the joint
            canvas.cut(area, look, Pen.FINE if look in ("plain", "solid") else Pen.OUTLINE)
    canvas.cut(cut.soil(), "soil", None)
    _, bottom, _, top = canvas.box
    x, across = (inner + way * 300) * scale, (low + 200 if joint.at_roof else high - 200) * scale
    layers = [band.layer for band in bands][:: 1 if joint.wall.room is joint.room else -1]

    behind, index = outer * scale - way * 8, cut.store.plan.axes(cut.axis).index(joint.u)
    if joint.at_roof:
        signs.call_out(canvas, [(x, cut.ceiling * scale), (x, top + 5)], _named(cut.roof(joint.room)), way)
        signs.call_out(canvas, [(inner * scale, across), (behind, across), (behind, bottom - 2)], _named(layers), -way)
    else:
        signs.call_out(canvas, [(x, 0), (x, bottom - 2)], _named(cut.floor(joint.room)[::-1]), way)
        signs.chain(canvas, 0, faces, top + 7, top)
    signs.grid_axes(canvas, 0, [(joint.u, signs.axis_name(cut.axis, index))], top, bottom - 1, -1)
    signs.level_mark(canvas, (end if way > 0 else start) * scale + 5 * way, joint.z, way)
    return canvas.panel(f"Вузол {joint.number}")
