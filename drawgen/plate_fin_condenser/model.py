"""One plate-fin condenser in space: brazed elements in a stack, four headers, and feet."""

from dataclasses import dataclass

from calc.metals import METALS
from calc.plate_fin_condenser.core import COVER, END_BAR, Core
from calc.plate_fin_condenser.sizing import PlateFinCondenser
from calc.worksheet import Worksheet
from drawgen.exchanger.site import Nozzle
from drawgen.exchanger.supports import Straps
from drawgen.model.assembly import Assembly, Part, entry
from drawgen.model.plates import spread
from drawgen.model.space import Feature, Placement, Vector, placed
from drawgen.plate_fin_condenser.element import Element, build_element, refrigerant_floor, water_floor
from drawgen.plate_fin_condenser.headers import Branch, HeaderModel

_HEAVY = 0.12  # m³ of core, from which it stands on the stronger feet


@dataclass(frozen=True)
class Apparatus:
    core: Core
    assembly: Assembly
    element: Element
    headers: tuple[HeaderModel, ...]
    straps: Straps
    nozzles: tuple[Nozzle, ...]

    @property
    def ends_at_right(self) -> bool:
        """The end at which the liquid leaves and the water enters."""
        return self.core.passes % 2 == 1


def _partitions(core: Core, *, water: bool, right: bool) -> list[float]:
    """Counted from the top, an odd pass is parted from the next at the left, and an even one at the right.

    Each stands on a bar of the other stream's layer.
    """
    each, inputs = core.layers // core.passes, core.inputs
    firsts = [core.layers - number * each for number in range(1, core.passes) if (number % 2 == 0) == right]
    if water:
        return [refrigerant_floor(core, layer - 1) + inputs.refrigerant_fin_height.mm / 2 for layer in firsts]
    return [water_floor(core, layer) + inputs.water_fin_height.mm / 2 for layer in firsts]


def _header(condenser: PlateFinCondenser, *, water: bool, right: bool) -> HeaderModel:
    core, nozzles = condenser.core, condenser.nozzles
    sizes = condenser.end_header if water else condenser.side_header
    foot = COVER - sizes.cap  # the caps' inner faces are flush with the cover plates'
    middle = round(core.layers / core.passes * core.pair / 2)
    top, last_here = round(core.height - COVER - middle - foot), (core.passes % 2 == 1) == right
    if water:
        title = "Патрубок водяний"
        ends = (
            Branch("water_out", title, nozzles.water, top),
            Branch("water_in", title, nozzles.water, sizes.cap + middle),
        )
        origin: Vector = (core.length * right, core.width / 2, foot)
    else:
        lowest = round(sizes.cap + nozzles.liquid.outer / 2 + 4)
        ends = (
            Branch("vapour", "Патрубок паровий", nozzles.vapour, top),
            Branch("liquid", "Патрубок рідинний", nozzles.liquid, lowest),
        )
        inset = END_BAR + core.port / 2
        origin = (core.length - inset if right else inset, 0, foot)
    kind, of = ("water", "води") if water else ("refrigerant", "агента")
    return HeaderModel(
        f"{kind}_header_{'right' if right else 'left'}",
        f"Колектор {of} {'правий' if right else 'лівий'}",
        kind,
        sizes,
        METALS[core.inputs.material].stressed,
        round(core.height - 2 * foot, 6),
        tuple(branch for branch, here in zip(ends, (not right, last_here), strict=True) if here),
        tuple(z - foot for z in _partitions(core, water=water, right=right)),
        placed(origin, (0, 0, 1), ((-1 if right else 1, 0, 0) if water else (0, 1, 0))),
    )


def build_apparatus(condenser: PlateFinCondenser, sheet: Worksheet) -> Apparatus:
    core, element = condenser.core, build_element(condenser.core)
    headers = tuple(_header(condenser, water=water, right=right) for water in (False, True) for right in (False, True))
    pieces: dict[str, tuple[Part, list[Placement]]] = {}
    for header in headers:
        for part, placement in header.pieces():
            pieces.setdefault(part.key, (part, []))[1].append(placement)
    places = spread(core.length, min(END_BAR + core.port + 45, 0.35 * core.length), 1400)
    heavy = core.length * core.width * core.height * 1e-9 > _HEAVY
    straps = Straps("foot", "Опора", headers[0].metal, places, core.width / 2, core.width // 10 * 10, 100, heavy)
    shells = {header.key for header in headers}
    entries = (
        entry(element.assembly, (Placement((0, 0, index * core.element_height)) for index in range(core.elements))),
        *(entry(*piece) for key, piece in sorted(pieces.items(), key=lambda item: item[0] not in shells)),
        entry(straps.made.part, straps.under(0)),
    )
    features = straps.features(0) | {name: at for header in headers for name, at in header.features().items()}
    features |= {"core.start": Feature(0, 0, core.height), "core.end": Feature(core.length, 0, core.height)}
    hot, cold, pipes = sheet["strength.design_pressure"], sheet["water.design_pressure"], condenser.nozzles
    nozzles = (
        Nozzle("А", "Вхід пари", "vapour.nozzle", pipes.vapour, hot),
        Nozzle("Б", "Вихід рідини", "liquid.nozzle", pipes.liquid, hot),
        Nozzle("В", "Вхід води", "water_in.nozzle", pipes.water, cold),
        Nozzle("Г", "Вихід води", "water_out.nozzle", pipes.water, cold),
    )
    return Apparatus(core, Assembly("condenser", "Конденсатор", entries, features), element, headers, straps, nozzles)
