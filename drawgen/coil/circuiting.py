"""The circuiting scheme: the coil's left end, with the path of what flows in it."""

import math

from calc.piping import End
from drawgen.coil.bundle import Bundle, Tube
from drawgen.graphics.shapes import Circle, Panel, Pen, Point, Shape, Text, arrowhead, dot, line

_MOST_LEVELS = 24


def circuiting_scheme(bundle: Bundle, front: End, rear: End) -> Panel:
    shown = min(bundle.circuits, max(_MOST_LEVELS // bundle.levels_per_circuit, 1))
    levels = shown * bundle.levels_per_circuit
    pitch = min(max(260 / levels, 3.5), 16.0)
    radius, step = 0.24 * pitch, max(pitch, 12.0)

    def at(tube: Tube) -> Point:
        y, z = bundle.centre(tube)
        return -y / bundle.coil.longitudinal_pitch.mm * step, (
            z - bundle.height
        ) / bundle.coil.transverse_pitch.mm * pitch

    def joined(start: Point, end: Point, pen: Pen, gap: float = radius) -> Shape:
        dx, dy = ((b - a) / math.dist(start, end) for a, b in zip(start, end, strict=True))
        return line(pen, (start[0] + dx * radius, start[1] + dy * radius), (end[0] - dx * gap, end[1] - dy * gap))

    def flow(tip: Point, towards_tail: Point, size: float, width: float | None = None) -> Shape:
        """An arrow of the flow from the front header to the rear one, turned about if it goes the other way."""
        if not bundle.enters_in_front:
            share = size / math.dist(tip, towards_tail)
            tip, towards_tail = (
                (tip[0] + (towards_tail[0] - tip[0]) * share, tip[1] + (towards_tail[1] - tip[1]) * share),
                tip,
            )
        return arrowhead(tip, towards_tail, size, Pen.OUTLINE, *([width] if width else []))

    circuits = [bundle.circuit(index) for index in range(shown)]
    shapes: list[Shape] = [Circle(at(tube), radius, Pen.OUTLINE) for circuit in circuits for tube in circuit]
    shapes += [joined(at(a), at(b), Pen.DASHED if far else Pen.OUTLINE) for a, b, far in bundle.bends(shown)]
    top, bottom = 4.0, -(levels + 1) * pitch - 4
    front_x, rear_x = 14.0, -bundle.rows * step - 14
    joints = []  # on the rear header
    for circuit in circuits:
        (inlet_x, inlet_y), (outlet_x, outlet_y) = at(circuit[0]), at(circuit[-1])
        pen, low = Pen.DASHED if bundle.rear_at_right else Pen.OUTLINE, outlet_y - 0.42 * pitch
        # An outlet in the front row passes under the other rows.
        way = [(outlet_x, outlet_y - radius), (outlet_x, low), (rear_x, low)]
        if circuit[-1][0] == bundle.rows - 1:
            way = [(outlet_x - radius, outlet_y), (rear_x, outlet_y)]
        joints.append(way[-1])
        shapes += [
            joined((inlet_x, inlet_y), (front_x, inlet_y), Pen.OUTLINE, 0),
            dot((front_x, inlet_y), 0.9, Pen.OUTLINE),
            flow((inlet_x + radius, inlet_y), (front_x, inlet_y), 5),
            line(pen, *way),
            dot(way[-1], 0.9, Pen.OUTLINE),
            flow((rear_x + 1, way[-1][1]), way[-2], 5),
        ]
    more = shown < bundle.circuits
    inlets = [at(circuit[0])[1] for circuit in circuits]
    for x, levels_met, header, away in ((front_x, inlets, front, 1), (rear_x, [y for _, y in joints], rear, -1)):
        mouth, inward = (bottom - 6, 1) if header.low else (top + 6, -1)
        closed = levels_met[0] if header.low else bottom + 4 if more else levels_met[-1]
        arrow = ((x, mouth + 10 * inward), (x, mouth)) if away > 0 else ((x, mouth), (x, mouth + 10 * inward))
        shapes += [
            line(Pen.HEAVY, (x, mouth + (0 if away > 0 else 6 * inward)), (x, closed)),
            flow(*arrow, 6, 0.3),
            Text(header.purpose, (x + 3 * away, mouth + 2 * inward), align="left" if away > 0 else "right"),
        ]
    middle, air = (front_x + rear_x) / 2, -levels * pitch / 2
    shapes += [
        line(Pen.THIN, (rear_x - 28, air), (rear_x - 6, air)),
        arrowhead((rear_x - 5, air), (rear_x - 28, air), 5, Pen.THIN),
        Text("Повітря", (rear_x - 18, air + 4.5)),
        Text("Схема з’єднання труб", (middle, top + 25), 5),
        Text("(вигляд зліва)", (middle, top + 16.5)),
    ]
    count = f"Змійовиків: {bundle.circuits}" + (f", усі однакові; показано {shown}" if more else "")
    left = middle - 45
    for index, (pen, words) in enumerate(
        ((Pen.OUTLINE, "з’єднання з лівого торця"), (Pen.DASHED, "з’єднання з правого торця"))
    ):
        y = bottom - 16 - 7 * index
        shapes += [line(pen, (left, y), (left + 15, y)), Text(f"– {words}", (left + 17, y), align="left")]
    return Panel.of([*shapes, Text(count, (left, bottom - 30), align="left")])
