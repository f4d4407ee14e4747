"""The cabinet's body and its doors: steel outside, polystyrene inside, and foam between."""

from collections.abc import Iterator

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from calc.household.cabinet import FEET, GASKET, LINER, NICHE_DEPTH, NICHE_HEIGHT, SHELL, Cabinet, Compartment
from calc.metals import METALS
from calc.printing import decimal
from drawgen.model.assembly import Assembly, Category, Material, Part, entry, sheet_of
from drawgen.model.prism import Prism, brick
from drawgen.model.space import X, Y, Z

STEEL = sheet_of(METALS["steel"], SHELL)
PLASTIC = Material("Полістирол ударостійкий", 1050, "nonmetal")
_FOAM = Material("Пінополіуретан", 35, "nonmetal")
_DOOR_GAP, _SEAL = 5.0, 18.0


def size_of(*sizes: float) -> str:
    return "×".join(decimal(round(size, 1), 6) for size in sizes) + " мм"


def _inset(shape: BaseGeometry, by: float) -> BaseGeometry:
    return shape.buffer(-by, join_style="mitre")


def _outline(cabinet: Cabinet) -> BaseGeometry:
    """In (y, z)."""
    niche = shapely.box(cabinet.rear - NICHE_DEPTH.mm, FEET, cabinet.rear, FEET + NICHE_HEIGHT.mm)
    return shapely.box(cabinet.front, FEET, cabinet.rear, cabinet.top).difference(niche)


def _cavity(cabinet: Cabinet, one: Compartment) -> BaseGeometry:
    """In (y, z), running on past the open front."""
    back = cabinet.front + one.depth.mm
    whole = shapely.box(-100, one.floor, back, one.ceiling)
    return (
        whole.difference(shapely.box(back - NICHE_DEPTH.mm, one.floor, back, one.floor + NICHE_HEIGHT.mm))
        if one.lowest
        else whole
    )


def _opening(cabinet: Cabinet, one: Compartment) -> shapely.Polygon:
    """In (x, z)."""
    return shapely.box(one.wall.thickness, one.floor, cabinet.width - one.wall.thickness, one.ceiling)


def body(cabinet: Cabinet, rails: dict[int, tuple[list[float], float]]) -> Assembly:
    """`rails` gives each compartment's heights of shelf rails, and how far they stand out."""
    width, start = cabinet.width, cabinet.front + LINER
    behind_face = shapely.box(start, 0, cabinet.rear, cabinet.top)
    outline = _outline(cabinet)
    filled = _inset(outline, SHELL) & behind_face
    sides = [Prism(X, shapely.box(start, FEET, cabinet.rear, cabinet.top), x, x + SHELL) for x in (0, width - SHELL)]
    skin = Prism(X, (outline & behind_face) - filled, SHELL, width - SHELL)
    foam, liners = [], []
    for one in cabinet.compartments:
        low, high = cabinet.storey(one)
        band, cavity, edge = filled & shapely.box(0, low, cabinet.rear, high), _cavity(cabinet, one), one.wall.thickness
        lined = _inset(cavity, -LINER) & behind_face
        foam += [Prism(X, band - lined, edge - LINER, width - edge + LINER)]
        foam += [Prism(X, band, *ends) for ends in ((SHELL, edge - LINER), (width - edge + LINER, width - SHELL))]
        solids = [
            Prism(X, lined - cavity, edge, width - edge),
            *(Prism(X, lined, x, x + LINER) for x in (edge - LINER, width - edge)),
        ]
        solids += _rails(cabinet, one, *rails[one.number])
        size = size_of(one.width.mm, one.depth.mm, one.height.mm)
        liners.append(
            Part(f"liner_{one.number}", f"Шафа внутрішня камери {one.number}", PLASTIC, tuple(solids), size=size)
        )
    face = shapely.box(0, FEET, width, cabinet.top) - shapely.union_all(
        [_opening(cabinet, one) for one in cabinet.compartments]
    )
    parts = (
        Part(
            "shell",
            "Шафа зовнішня",
            STEEL,
            (skin, *sides),
            size=size_of(width, cabinet.rear - start, cabinet.top - FEET),
        ),
        *liners,
        Part(
            "face",
            "Рамка",
            PLASTIC,
            (Prism(Y, face, cabinet.front, start),),
            size=size_of(width, cabinet.top - FEET, LINER),
        ),
        Part("foam", "Теплоізоляція", _FOAM, tuple(foam), size="заливний"),
    )
    return Assembly("body", "Шафа", tuple(map(entry, parts)))


def _rails(cabinet: Cabinet, one: Compartment, heights: list[float], reach: float) -> Iterator[Prism]:
    """Formed in the liner's sides, so they weigh as a skin."""
    edge, ys = one.wall.thickness, (cabinet.front + 30, cabinet.front + one.depth.mm - (90 if one.box else 30))
    for z in heights:
        for xs in ((edge, edge + reach), (cabinet.width - edge - reach, cabinet.width - edge)):
            solid = brick(xs, ys, (z - 8, z))
            yield Prism(Z, solid.profile, solid.start, solid.end, hole_volume=0.6 * solid.volume)


def door_span(cabinet: Cabinet, one: Compartment) -> tuple[float, float]:
    """Its lower and upper edges. The hinges lie in the gaps."""
    low, high = cabinet.storey(one)
    return low + _DOOR_GAP, high - _DOOR_GAP


def door(cabinet: Cabinet, one: Compartment) -> Assembly:
    width, thickness, (low, high) = cabinet.width, cabinet.door, door_span(cabinet, one)
    whole, core = shapely.box(0, low, width, high), shapely.box(SHELL, low + SHELL, width - SHELL, high - SHELL)
    inner = thickness - LINER
    grip = min(300, 0.6 * (high - low))
    foot = min(max(1050 - grip / 2, low + 30), high - 30 - grip)
    loop = shapely.box(-30, foot, 0, foot + grip) - shapely.box(-20, foot + 20, 1, foot + grip - 20)
    parts = [
        Part(
            "panel",
            "Панель зовнішня",
            STEEL,
            (Prism(Y, whole, 0, SHELL), Prism(Y, whole - core, SHELL, inner)),
            size=size_of(width, high - low, inner),
        ),
        Part(
            "lining",
            "Панель внутрішня",
            PLASTIC,
            (Prism(Y, whole, inner, thickness),),
            size=size_of(width, high - low, LINER),
        ),
        Part("door_foam", "Теплоізоляція", _FOAM, (Prism(Y, core, SHELL, inner),), size="заливний"),
        Part("handle", "Ручка", PLASTIC, (Prism(X, loop, width - 50, width - 30),), size=size_of(grip, 30, 20)),
        *_seal(cabinet, one),
    ]
    name = "Двері" if len(cabinet.compartments) == 1 else f"Двері камери {one.number}"
    return Assembly(f"door_{one.number}", name, tuple(map(entry, parts)))


def seal_box(cabinet: Cabinet, one: Compartment) -> tuple[float, float, float, float]:
    """The seal's outer edge, in (x, z)."""
    left, bottom, right, top = _opening(cabinet, one).bounds
    return left - _SEAL - 2, bottom - _SEAL - 2, right + _SEAL + 2, top + _SEAL + 2


def _seal(cabinet: Cabinet, one: Compartment) -> list[Part]:
    """A hollow profile round the opening, with a magnetic strip against the cabinet's face."""
    left, bottom, right, top = seal_box(cabinet, one)
    outer = shapely.box(cabinet.door + 1.5, 1.5, cabinet.door + GASKET - 1.5, _SEAL - 1.5).buffer(1.5, quad_segs=4)
    tube = outer - outer.buffer(-0.7)
    strip = shapely.box(cabinet.front - 3.2, 4, cabinet.front - 0.7, _SEAL - 4)

    def round_the_door(profile: BaseGeometry) -> tuple[Prism, ...]:
        level = [Prism(X, affinity.translate(profile, 0, z), left, right) for z in (bottom, top - _SEAL)]
        upright = [
            Prism(Z, affinity.affine_transform(profile, [0, 1, 1, 0, x, 0]), bottom + _SEAL, top - _SEAL)
            for x in (left, right - _SEAL)
        ]
        return *level, *upright

    length = f"L = {2 * (right - left + top - bottom):.0f} мм"
    return [
        Part(
            "seal", f"Ущільнювач із ПВХ, {length}", Material("", 1300, "nonmetal"), round_the_door(tube), Category.OTHER
        ),
        Part("magnet", f"Стрічка магнітна, {length}", Material("", 3600), round_the_door(strip), Category.OTHER),
    ]
