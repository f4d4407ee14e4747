"""Plans of the store: the whole building, or a window on one room."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from calc.cold_store.fabric import GAP
from calc.cold_store.placing import Placed
from calc.cold_store.plan import FRONT, LEFT, REAR, RIGHT, Door, Room
from calc.cold_store.sizing import Store
from calc.printing import amount
from drawgen.architecture import signs
from drawgen.architecture.canvas import Canvas
from drawgen.cold_store.cuts import Cut, Cuts
from drawgen.fonts import lettering_width
from drawgen.graphics.shapes import Box, Panel, Pen, Point, Text, line
from title_blocks.fitting import wrap

_RAIL_PITCH, _GAUGE = 900.0, 1520.0
_SHIFTS = sorted(((x, y) for x in range(-30, 31, 2) for y in range(-30, 31, 2)), key=lambda by: math.hypot(*by))  # mm
_PLATFORMS = {FRONT: "Автомобільна платформа", REAR: "Залізнична платформа"}


class PlanViews:
    def __init__(self, store: Store, cuts: Cuts) -> None:
        self.store, self.fabric, self.plan, self.cuts = store, store.fabric, store.plan, cuts

    @cached_property
    def _walls(self) -> tuple[BaseGeometry, BaseGeometry]:
        """The masonry and the insulation, less the doors and the columns."""
        fabric, walls = self.fabric, self.plan.walls
        voids = shapely.union_all([*map(fabric.opening, self.plan.doors), fabric.columns])
        body, lining = (
            shapely.union_all([fabric.solid(wall, lining=lining) for wall in walls]) for lining in (False, True)
        )
        if fabric.building.walls == "panels":
            return shapely.Polygon(), body.union(lining).difference(voids)
        return body.difference(voids), lining.difference(body).difference(voids)

    @cached_property
    def _obstacles(self) -> BaseGeometry:
        return shapely.union_all([self.fabric.columns, *(one.box for one in self.store.placed)])

    def _clearing(self, canvas: Canvas, box: Box, shifts: Iterable[Point]) -> Point:
        """The first shift that takes a box on the paper clear of the equipment and the columns; none, if none does."""
        left, bottom, right, top = box
        for x, y in shifts:
            moved = [edge / canvas.scale for edge in (left + x, bottom + y, right + x, top + y)]
            if not self._obstacles.intersects(shapely.box(moved[0], moved[1], moved[2], moved[3])):
                return x, y
        return 0.0, 0.0

    def _fabric(self, canvas: Canvas, rooms: list[Room], placed: list[Placed]) -> None:
        body, lining = self._walls
        canvas.cut(body, "masonry", Pen.OUTLINE if canvas.scale >= 1 / 200 else Pen.FINE)
        canvas.cut(lining, "insulation", Pen.OUTLINE if canvas.scale >= 1 / 75 else Pen.FINE)
        canvas.cut(self.fabric.columns, "concrete" if canvas.scale >= 1 / 75 else "solid", Pen.FINE)
        for door in self.plan.doors:
            canvas.draw(self._leaves(door), Pen.OUTLINE)
        equipment = shapely.union_all([one.box for one in placed])
        for room in rooms:
            canvas.draw(self._goods(room).difference(equipment), Pen.DASHED)
        for one in placed:
            canvas.draw(one.box, Pen.OUTLINE)
            left, front, right, rear = one.box.bounds
            x, y = (left + right) / 2, (front + rear) / 2
            if canvas.scale >= 1 / 100:
                lines = [[(left - 150, y), (right + 150, y)], [(x, front - 150), (x, rear + 150)]]
                canvas.draw(shapely.MultiLineString(lines), Pen.CENTRE)

    def _leaves(self, door: Door) -> BaseGeometry:
        """A chamber's door slides along the corridor; any other swings out of its room."""
        wall, (start, end), bands = door.wall, door.ends, self.fabric.bands[door.wall]
        outward = -1 if wall.room is door.room else 1
        face = bands[0].near if outward < 0 else bands[-1].far
        if door.room.chamber:
            return wall.strip(face + 40 * outward, face + 160 * outward, within=(start - 150, end + 150))

        def point(along: float, depth: float) -> tuple[float, float]:
            x, y, *_ = wall.strip(depth, depth, within=(along, along)).bounds
            return x, y

        hinges = [(start, 1), (end, -1)] if door.width > 1200 else [(start, 1)]
        leaf = door.width / len(hinges)
        return shapely.MultiLineString(
            [[point(at, face), point(at + way * 0.866 * leaf, face + outward * leaf / 2)] for at, way in hinges]
        )

    def _goods(self, room: Room) -> BaseGeometry:
        """The edges of its stacks, or its hanging rails."""
        if not room.chamber:
            return shapely.LineString()
        if not room.chamber.inputs.hanging:
            return self.fabric.stacks(room).boundary
        left, front, right, rear = self.fabric.clear(room).buffer(-1000, join_style="mitre").bounds
        if next(door for door in self.plan.doors if door.room is room).wall.along:
            count = int((rear - front) / _RAIL_PITCH) + 1
            rails = [[(left, front + _RAIL_PITCH * i), (right, front + _RAIL_PITCH * i)] for i in range(count)]
        else:
            count = int((right - left) / _RAIL_PITCH) + 1
            rails = [[(left + _RAIL_PITCH * i, front), (left + _RAIL_PITCH * i, rear)] for i in range(count)]
        return shapely.MultiLineString(rails).difference(self.fabric.columns.buffer(GAP))

    def _name(self, canvas: Canvas, room: Room) -> None:
        """Its number, its name if there is room for it, its temperature, and its area in the corner."""
        left, bottom, right, top = (edge * canvas.scale for edge in self.fabric.clear(room).bounds)
        x, y, wide, tall = (left + right) / 2, (bottom + top) / 2, right - left, top - bottom
        if self.fabric.columns.distance(room.box.centroid) < 1000:  # then in the next bay
            x, y = x + self.plan.grid[0] * canvas.scale / 2, y + self.plan.grid[1] * canvas.scale / 4
            wide = min(wide, 2 * (right - x))
        size = 3.5 if wide > 45 and tall > 28 else 2.5
        lines = wrap(room.name, (wide - 4) / size, lettering_width)
        if len(room.name.split()) == 2 and lettering_width(room.name) * size > 0.6 * wide:  # leave room for coolers
            lines = room.name.split()
        if (
            len(lines) > 2
            or max(map(lettering_width, lines)) * size > wide - 3
            or tall < 26
            or " ".join(lines) != room.name
        ):
            lines = []
        lines += [amount(room.chamber.temperature)] if room.chamber and tall > 16 else []
        y += 0.85 * size * len(lines) if tall > 20 else tall / 2 - 5
        half = max([3.5, *(lettering_width(words) * size / 2 for words in lines)]) + 1
        label = x - half, y - 4.5 - 1.7 * size * len(lines), x + half, y + 4.5
        shifts = [
            (dx, dy)
            for dx, dy in _SHIFTS
            if left < label[0] + dx and label[2] + dx < right and bottom < label[1] + dy and label[3] + dy < top
        ]
        dx, dy = self._clearing(canvas, label, shifts)
        x, y = x + dx, y + dy
        signs.bubble(canvas, (x, y), str(room.number), 3.5)
        canvas.letter(
            *(Text(words, (x, y - 4.5 - 1.7 * size * (index + 0.4)), size) for index, words in enumerate(lines))
        )
        inset = 2 + 900 * canvas.scale if wide > 30 else 1
        corner = Text(
            f"{self.fabric.clear(room).area / 1e6:.1f}".replace(".", ","),
            (right - inset, bottom + inset + 2.5),
            size,
            "right",
        )
        leftwards = ((-step, 0.0) for step in range(int(right - left - 2 * inset - corner.width)))
        corner = corner.moved(*self._clearing(canvas, corner.box(1).bounds, leftwards))
        if area := canvas.first_free([corner]):
            under = area.at[1] - size / 2 - 0.8
            canvas.shapes += [area, line(Pen.THIN, (area.at[0] - area.width, under), (area.at[0], under))]

    def _axes(self, axis: int, low: float = -1.0, high: float = 1e9) -> list[tuple[float, str]]:
        return [
            (at, signs.axis_name(axis, index)) for index, at in enumerate(self.plan.axes(axis)) if low <= at <= high
        ]

    def _platforms(self, canvas: Canvas) -> None:
        for side, platform in self.fabric.platforms().items():
            left, front, right, rear = platform.bounds
            canvas.draw(platform, Pen.THIN)
            options = (
                Text(_PLATFORMS[side], canvas.at((left + right) / 2, (front + rear) / 2), size)
                for size in (5, 3.5, 2.5)
            )
            if text := canvas.first_free(one for one in options if one.width < (right - left) * canvas.scale - 2):
                canvas.shapes.append(text)
            if side == REAR:
                rails = [[(left - 2000, rear + y), (right + 2000, rear + y)] for y in (1160, 1160 + _GAUGE)]
                canvas.draw(shapely.MultiLineString(rails), Pen.OUTLINE)

    def _inner_chain(self, canvas: Canvas, axis: int, at: float) -> None:
        """From one outer face to the other: rooms in the clear, and the walls between them."""
        crossed = [room for room in self.plan.rooms if room.box.bounds[1 - axis] < at < room.box.bounds[3 - axis]]
        marks = [self.fabric.clear(room).bounds[index] for room in crossed for index in (axis, axis + 2)]
        size, outer = (self.plan.length, self.plan.width)[axis], self.fabric.outer
        signs.chain(canvas, axis, [-outer, *marks, size + outer], at * canvas.scale, height=2.5)

    def _openings(self, side: int) -> list[float]:
        """The piers and the openings of one outer wall."""
        along, outer = 1 - side % 2, self.fabric.outer
        ends = [end for door in self.plan.doors if not door.wall.other and door.wall.side == side for end in door.ends]
        return [-outer, *ends, (self.plan.length, self.plan.width)[along] + outer]

    def whole(self, scale: float) -> Panel:
        canvas, plan, outer = Canvas(scale), self.plan, self.fabric.outer * scale
        self._fabric(canvas, plan.rooms, self.store.placed)
        self._platforms(canvas)
        for room in plan.rooms:
            self._name(canvas, room)
        left, bottom, right, top = canvas.box
        length, width = plan.length * scale, plan.width * scale
        signs.chain(canvas, 0, self._openings(FRONT), bottom - 10, -outer)
        signs.grid_axes(canvas, 0, self._axes(0), -outer, bottom - 19)
        signs.chain(canvas, 1, self._openings(LEFT), left - 8, -outer)
        signs.grid_axes(canvas, 1, self._axes(1), -outer, left - 17)
        signs.chain(canvas, 0, self._openings(REAR), top + 8, width + outer)
        signs.chain(canvas, 1, self._openings(RIGHT), right + 12, length + outer)
        for axis in (0, 1):
            self._inner_chain(
                canvas, axis, self.cuts.showcase.box.bounds[1 - axis] + (0.2 if axis else 0.3) * plan.grid[1 - axis]
            )
        for room in plan.chambers:
            cooler = next(one for one in self.store.placed if one.room is room)
            signs.position(canvas, cooler.item.position, cooler.box, 5 if scale >= 1 / 200 else 3.5)
        left, bottom, right, top = canvas.box
        signs.cutting_plane(canvas, 0, self.cuts.along.at, (left - 2, right + 2), "1", 1)
        signs.cutting_plane(canvas, 1, self.cuts.across.at, (bottom - 2, top + 2), "2", -1)
        return canvas.panel("План на позначці 0,000")

    def outline(self, width: float, height: float) -> Panel:
        """For the note: the rooms on their axes, with their numbers."""
        plan = self.plan
        canvas = Canvas(min(width / plan.length, height / plan.width))
        for room in plan.rooms:
            canvas.draw(room.box, Pen.OUTLINE)
            (x, y), wide = (
                canvas.at(*room.box.centroid.coords[0]),
                (room.box.bounds[2] - room.box.bounds[0]) * canvas.scale,
            )
            below = (
                [amount(room.chamber.temperature)]
                if room.chamber and wide > 14 and room.area * 1e6 * canvas.scale**2 / wide > 12
                else []
            )
            canvas.letter(
                *(
                    Text(words, (x, y + 2.5 * len(below) - 5 * i), 3.5 if wide > 6 else 2.5)
                    for i, words in enumerate([str(room.number), *below])
                )
            )
        for axis in (0, 1):
            signs.chain(canvas, axis, plan.axes(axis)[:: len(plan.axes(axis)) - 1], -8, 0)
        return canvas.panel()

    def _window(self, room: Room, scale: float, placed: list[Placed]) -> Canvas:
        """The room with its walls, and whatever of `placed` stands outside it."""
        reach = shapely.box(*shapely.total_bounds([room.box, *(one.box for one in placed)]))
        canvas = Canvas(scale, reach.buffer(1400, join_style="mitre"))
        self._fabric(canvas, [room], placed)
        return canvas

    def _framed(self, canvas: Canvas, room: Room, box: tuple[float, float, float, float]) -> None:
        """Its axes, its clear sizes, and its doors tied to the axes."""
        left, bottom, right, top = box
        bounds, clear = room.box.bounds, self.fabric.clear(room).bounds
        for axis, near, far in ((0, bottom, top), (1, left, right)):
            ends = [bounds[axis], bounds[axis + 2]]
            signs.grid_axes(canvas, axis, self._axes(axis, *ends), bounds[1 - axis] * canvas.scale, near - 17)
            signs.chain(canvas, axis, [*ends, clear[axis], clear[axis + 2]], far + 9, clear[3 - axis] * canvas.scale)

    def _doors(self, room: Room, axis: int) -> list[float]:
        ends = [end for door in self.plan.doors if door.room is room and door.wall.along == axis for end in door.ends]
        return [room.box.bounds[axis], *ends, room.box.bounds[axis + 2]] if ends else []

    def chamber(self, room: Room, scale: float) -> Panel:
        """With its stacks, its aisle and its coolers tied to the axes."""
        placed = [one for one in self.store.placed if one.room is room]
        canvas = self._window(room, scale, placed)
        box = canvas.box
        self._name(canvas, room)
        self._framed(canvas, room, box)
        for axis in (0, 1):
            centres = [one.box.centroid.coords[0][axis] for one in placed]
            bounds = room.box.bounds
            signs.chain(canvas, axis, [bounds[axis], *centres, bounds[axis + 2]], box[1 - axis] - 8, box[1 - axis] - 2)
            signs.chain(canvas, axis, self._doors(room, axis), box[3 - axis] + 18, box[3 - axis] + 12)
        if room.chamber and not room.chamber.inputs.hanging:
            along = next(door for door in self.plan.doors if door.room is room).wall.along
            aisle = self.fabric.aisle(room).bounds
            level = (0.5 * aisle[1 - along] + 0.5 * aisle[3 - along]) * scale
            low, high = aisle[along] * scale, aisle[along + 2] * scale
            taken = (level - 6, low, level + 2, high) if along else (low, level - 2, high, level + 6)
            reach = (aisle[3 - along] - aisle[1 - along]) * scale / 2 - 2
            shifts = (shift for shift in _SHIFTS if not shift[along] and abs(shift[1 - along]) < reach)
            level += self._clearing(canvas, taken, shifts)[1 - along]
            signs.chain(canvas, along, (aisle[along], aisle[along + 2]), level)
        for one in placed:
            signs.position(canvas, one.item.position, one.box)
        return canvas.panel(f"Фрагмент плану: камера {room.number}")

    def machine_room(self, scale: float, cuts: Sequence[Cut]) -> Panel:
        """The sections `cuts` are numbered from 3."""
        room = self.plan.machine_room
        placed = [one for one in self.store.placed if one.room in (room, None)]
        canvas, bounds = self._window(room, scale, placed), room.box.bounds
        box, clear = canvas.box, self.fabric.clear(room).bounds
        for one in placed:
            canvas.take(tuple(edge * scale for edge in one.box.bounds))  # type: ignore[arg-type]
        self._framed(canvas, room, box)
        along = int(clear[2] - clear[0] < clear[3] - clear[1])
        rows: dict[float, list[float]] = {}
        for one in placed:
            centre, axis = one.box.centroid.coords[0], along if one.room else 1
            rows.setdefault(round(centre[1 - axis]), []).append(centre[axis])
        for level, centres in rows.items():
            row = [one for one in placed if round(one.box.centroid.coords[0][1 - (along if one.room else 1)]) == level]
            axis = along if row[0].room else 1
            edge = max(one.box.bounds[3 - axis] for one in row) * scale
            signs.chain(
                canvas,
                axis,
                [bounds[axis], *centres, bounds[axis + 2]],
                edge + (7 if axis else 3),
                level * scale,
                2.5 if scale < 1 / 75 else 3.5,
            )
        for axis in (0, 1):
            levels = [one.box.centroid.coords[0][axis] for one in placed if (along if one.room else 1) != axis]
            ties = [bounds[axis], *levels, bounds[axis + 2]]
            signs.chain(canvas, axis, ties if levels else (), box[1 - axis] - 8, box[1 - axis] - 2)
            signs.chain(canvas, axis, self._doors(room, axis), box[3 - axis] + 18, box[3 - axis] + 12)
        for one in placed:
            signs.position(canvas, one.item.position, one.box)
        box = canvas.box
        for number, cut in enumerate(cuts, 3):
            ends = box[cut.axis] - 2, box[cut.axis + 2] + 2
            signs.cutting_plane(canvas, cut.axis, cut.at, ends, str(number), -1 if cut.axis else 1)
        return canvas.panel("План машинного відділення на позначці 0,000")
