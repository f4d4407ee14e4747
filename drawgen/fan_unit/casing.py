"""The welded casing about a coil, and the fans that draw air through it."""

import math
from dataclasses import replace

import shapely

from calc.metals import METALS
from calc.printing import decimal
from calc.solve import round_up
from drawgen.coil.bundle import Bundle
from drawgen.coil.model import MARGIN, flange_bolts, gauge_for
from drawgen.model.assembly import Entry, Part, entry, sheet_of
from drawgen.model.fan import SKIN, FanUnit
from drawgen.model.fasteners import Joint, bolted
from drawgen.model.plates import (
    FAR_FLANGE,
    NEAR_FLANGE,
    WEB,
    BentSheet,
    Holes,
    Plate,
    Series,
    SheetPart,
    centred,
    channel,
    sheet_part,
)
from drawgen.model.prism import Prism
from drawgen.model.space import Feature, Placement, X, placed

_STEEL = METALS["steel"]
_DRAIN_HOLE = 10.0


class Casing:
    def __init__(self, bundle: Bundle, fan: FanUnit) -> None:
        self.bundle, self.fan, self.gauge = bundle, fan, gauge_for(bundle)
        self.plenum = round_up(max(0.35 * fan.diameter, fan.reach + 50, 120), 10)
        self.front, self.rear = -MARGIN - self.plenum, bundle.depth + MARGIN  # the outer faces of the flanges
        self.face = self.front - self.gauge.thickness  # of the fan panel
        # An even number of bolt pitches to each fan puts a bolt on its axis, where the section is taken.
        count = fan.fans.count
        gaps = 2 * math.ceil(bundle.length / count / 700)
        pitch = bundle.length // (count * gaps)
        self.fans_at = centred(bundle.length / 2, gaps * pitch, count)
        self.cover_bolts = centred(bundle.length / 2, pitch, count * gaps + 1)
        self.sheet_parts: list[SheetPart] = []
        self.features: dict[str, Feature] = {}

    def _made(self, key: str, name: str, form: Plate | BentSheet, placements: list[Placement]) -> Entry:
        self.sheet_parts.append(sheet_part(key, name, _STEEL, form))
        return entry(self.sheet_parts[-1].part, placements)

    def _fan_bolts(self) -> list[tuple[float, float]]:
        half, middle = self.fan.bolt_square / 2, self.bundle.height / 2
        return [(x + dx, middle + dz) for x in self.fans_at for dx in (-half, half) for dz in (-half, half)]

    def box(self, drained: Series | None) -> list[Entry]:
        """The fan panel, two covers and two side walls. A floor with holes is `drained` between these straps."""
        length, height, gauge = self.bundle.length, self.bundle.height, self.gauge
        flange, line, hole, thickness = gauge.flange, gauge.bolt_line, gauge.thread.hole, gauge.thickness

        def shifted(series: Series, by: float = 0.0) -> Series:
            return Series(series.start + flange + by, series.pitch, series.count)

        square, up = self.fan.bolt_square, flange_bolts(self.bundle)
        corners = shifted(centred(height / 2, square, 2))
        panel = Plate(
            length + 2 * flange,
            height + 2 * flange,
            thickness,
            (
                Holes(shifted(self.cover_bolts), shifted(Series(-line, height + 2 * line, 2)), hole),
                Holes(shifted(Series(-line, length + 2 * line, 2)), shifted(up), hole),
                Holes(shifted(self.fans_at), shifted(Series(height / 2)), self.fan.opening),
                *(
                    [Holes(shifted(centred(length / 2, square, 2)), corners, hole)]
                    if self.fans_at.count == 1
                    else [Holes(shifted(self.fans_at, side * square / 2), corners, hole) for side in (-1, 1)]
                ),
            ),
        )
        cover = channel(
            length + 2 * flange,
            self.rear - self.front,
            flange,
            thickness,
            Holes(shifted(self.cover_bolts), Series(line), hole, leg=FAR_FLANGE),
        )
        wall = channel(
            height,
            self.plenum,
            flange,
            thickness,
            *(Holes(up, Series(line), hole, leg=leg) for leg in (FAR_FLANGE, NEAR_FLANGE)),
        )
        self.features |= {
            "casing.front": Feature(0, self.front, -flange),
            "casing.rear": Feature(0, self.rear, -flange),
            "casing.left": Feature(-flange, self.front, height + flange),
            "casing.foot": Feature(-flange, self.front, -flange),
            "casing.weld": Feature(-thickness, (self.front - MARGIN) / 2, height),
            "casing.plenum": Feature(length, self.front + 20, height),
            "casing.bolt": Feature(self.fans_at.start, self.front + 4, height + line - 4, 1.1 * flange),
        }
        top = placed((-flange, self.rear, height), (1, 0, 0), (0, 0, 1))
        under = placed((length + flange, self.rear, 0), (-1, 0, 0), (0, 0, -1))
        return [
            self._made("fan_panel", "Панель вентиляторна", panel, [Placement((-flange, self.face, -flange))]),
            self._made("cover", "Кришка", cover, [top] if drained else [top, under]),
            *([self._made("floor", "Днище", self._drained(cover, drained), [under])] if drained else []),
            self._made(
                "side_wall",
                "Стінка бічна",
                wall,
                [
                    placed((0, -MARGIN, 0), (0, 0, 1), (-1, 0, 0)),
                    placed((length, -MARGIN, height), (0, 0, -1), (1, 0, 0)),
                ],
            ),
        ]

    def _drained(self, cover: BentSheet, straps: Series) -> BentSheet:
        """Water runs to the edge of the fins where the air leaves. The holes are small, for air comes in by them."""
        count = max(int(straps.pitch // 140), 1)
        along = centred(cover.length / 2, straps.pitch / count, count * (straps.count - 1))
        holes = Holes(along, Series(MARGIN + self.bundle.depth), _DRAIN_HOLE, leg=WEB)
        return replace(cover, holes=(*cover.holes, holes))

    def partitions(self) -> list[Entry]:
        """Between fans, so that a stopped one lets no air back to its neighbour."""
        if self.fans_at.count == 1:
            return []
        thickness, height = self.gauge.thickness, self.bundle.height
        plate = Prism(
            X, shapely.box(self.front + 2 * thickness, 0, -2 * thickness, height), -thickness / 2, thickness / 2
        )
        size = f"{decimal(-self.front - 4 * thickness)}×{decimal(height, 6)} мм"
        part = Part("partition", "Перегородка", sheet_of(_STEEL, thickness), (plate,), size=size)
        return [entry(part, (Placement((x + self.fans_at.pitch / 2, 0, 0)) for x in list(self.fans_at)[:-1]))]

    def lugs(self, balance: float, thickness: float) -> Entry:
        """Over the side walls, on the line of the centre of mass."""
        size, hole = (50.0, 20.0) if thickness < 5 else (70.0, 30.0)
        height = size + self.gauge.flange
        lug = Plate(size, height, thickness, (Holes(Series(size / 2), Series(height - size / 2), hole),))
        y, z = min(max(round(balance), self.front + 30), self.rear - 30), self.bundle.height + self.gauge.thickness
        self.features |= {
            "lug.weld": Feature(size / 2, y - thickness / 2, z),
            "lug.top": Feature(size / 2, y, z + height),
        }
        return self._made(
            "lug", "Вушко", lug, [Placement((x, y - thickness / 2, z)) for x in (0, self.bundle.length - size)]
        )

    def fans(self) -> list[Entry]:
        middle = self.bundle.height / 2
        places = [Placement((x, self.face, middle)) for x in self.fans_at]
        front = self.face - self.fan.ring_length
        self.features |= {
            "fan.first": Feature(self.fans_at.start, front, middle, self.fan.diameter / 2),
            "fan.last": Feature(self.fans_at.end, front, middle),
            "fan.tip_top": Feature(
                self.fans_at.start, front + 0.35 * self.fan.ring_length, middle + self.fan.diameter / 2
            ),
            "fan.tip_bottom": Feature(
                self.fans_at.start, front + 0.35 * self.fan.ring_length, middle - self.fan.diameter / 2
            ),
        }
        return [entry(self.fan.fan(), places), entry(self.fan.guard(), places)]

    def bolts(self) -> list[Entry]:
        length, height = self.bundle.length, self.bundle.height
        line, thickness = self.gauge.bolt_line, self.gauge.thickness
        sides = [(x, z) for x in (-line, length + line) for z in flange_bolts(self.bundle)]
        edges = [(x, z) for x in self.cover_bolts for z in (-line, height + line)]
        guard = self.face - self.fan.ring_length - SKIN
        joints = [
            *(Joint((x, self.face, z), (0, 1, 0), 2 * thickness) for x, z in sides + edges),
            *(Joint((x, thickness - MARGIN, z), (0, -1, 0), 2 * thickness) for x, z in sides),
            *(Joint((x, self.face - SKIN, z), (0, 1, 0), SKIN + thickness) for x, z in self._fan_bolts()),
            *(
                Joint((x + dx, guard, height / 2 + dz), (0, 1, 0), 2 * SKIN)
                for x in self.fans_at
                for dx, dz in self.fan.guard_bolts
            ),
        ]
        return bolted(self.gauge.thread, joints)
