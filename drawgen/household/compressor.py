"""A hermetic compressor's outline. No catalogue stands behind it: its sizes and mass follow its displacement.

It is centred on the origin, with the soles of its mounts on z = 0 and its terminal box towards +X.
"""

from dataclasses import dataclass

import shapely

from calc.household.compressor import Compressor
from calc.solve import round_up
from drawgen.model.assembly import Part, bought
from drawgen.model.prism import Prism, brick, rod
from drawgen.model.space import Feature, X, Y, Z, disc, ring

MOUNTS = [(x, y) for x in (-85.0, 85.0) for y in (-35.0, 35.0)]
MOUNT_HOLE, STRAP = 9.0, (12.0, 15.0)
STUBS = {"suction": ("Всмоктування", 8.0), "discharge": ("Нагнітання", 6.0), "process": ("Заправлення", 6.0)}


@dataclass(frozen=True)
class Outline:
    model: Compressor

    @property
    def _swept(self) -> float:
        return min(self.model.displacement * 1e6, 30)

    @property
    def length(self) -> float:
        return round_up(150 + 3 * self._swept, 5)

    @property
    def width(self) -> float:
        return round_up(120 + self._swept, 5)

    @property
    def height(self) -> float:
        return round_up(135 + 1.5 * self._swept, 5)

    def stub(self, name: str) -> Feature:
        """Its mouth. All three point along X."""
        reach, level = self.length / 2 + 35, round_up(0.62 * self.height, 5)
        x, y, z = {
            "suction": (reach, 30, level),
            "discharge": (-reach, 30, level - 30),
            "process": (-reach, -25, level),
        }[name]
        return Feature(x, y, z, STUBS[name][1] / 2)

    def part(self) -> Part:
        half, across, low, high = self.length / 2, self.width / 2, STRAP[1], self.height
        seam = round_up(0.5 * high, 5)

        def blunt(a: float, b: float, c: float, d: float, radius: float) -> shapely.Polygon:
            return shapely.box(a + radius, b + radius, c - radius, d - radius).buffer(radius, quad_segs=16)

        plan = blunt(-half, -across, half, across, 0.9 * across)
        shell = [
            Prism(Y, blunt(-half, low, half, high, 45), -across, across, sectioned=False, seen_along=(Y,)),
            Prism(X, blunt(-across, low, across, high, 45), -half, half, sectioned=False, seen_along=(X,)),
            Prism(Z, plan, low, high, sectioned=False, seen_along=(Z,)),
            Prism(Z, plan.buffer(3), seam - 3, seam + 3, sectioned=False, seen_along=(Z,)),
            Prism(
                Y,
                shapely.box(-half - 3, seam - 3, half + 3, seam + 3),
                -across - 3,
                across + 3,
                sectioned=False,
                seen_along=(Y,),
            ),
            Prism(
                X,
                shapely.box(-across - 3, seam - 3, across + 3, seam + 3),
                -half - 3,
                half + 3,
                sectioned=False,
                seen_along=(X,),
            ),
        ]
        holes = shapely.MultiPolygon([disc(MOUNT_HOLE / 2, *at) for at in MOUNTS])
        straps = [Prism(Z, blunt(-102, y - 15, 102, y + 15, 10) - holes, *STRAP, sectioned=False) for y in (-35, 35)]
        rubbers = [Prism(Z, ring(26, MOUNT_HOLE, *at), 0, STRAP[0], is_round=True, sectioned=False) for at in MOUNTS]
        stubs = [
            rod(X, (mouth.y, mouth.z), 2 * mouth.radius, (min(mouth.x, 0.5 * mouth.x), max(mouth.x, 0.5 * mouth.x)))
            for mouth in map(self.stub, STUBS)
        ]
        terminals = brick((half - 15, half + 40), (-45, 10), (seam - 45, seam + 15), sectioned=False)
        mass = self.model.mass or round(4.5 + 0.3 * self.model.displacement * 1e6, 1)
        return bought("compressor", self.model.title, mass, *shell, *straps, *rubbers, *stubs, terminals)
