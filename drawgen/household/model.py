"""The appliance put together."""

from dataclasses import dataclass

from calc.household.cabinet import FEET, Cabinet
from calc.household.sizing import Appliance
from drawgen.household import shell
from drawgen.household.interior import Interior, electrics, interior
from drawgen.household.unit import Unit, build_unit
from drawgen.model.assembly import Assembly, Entry, bought, entry
from drawgen.model.prism import brick, rod
from drawgen.model.space import Placement, Z


@dataclass(frozen=True)
class Model:
    assembly: Assembly
    body: Assembly
    doors: list[Assembly]
    interiors: list[Interior]  # from the top
    unit: Unit


def build_model(appliance: Appliance) -> Model:
    cabinet = appliance.cabinet
    along = [interior(cabinet, one, appliance.fans[one.compartment.number - 1]) for one in appliance.evaporators]
    interiors = sorted(along, key=lambda own: own.evaporator.compartment.number)
    body = shell.body(cabinet, {own.evaporator.compartment.number: own.rails for own in interiors})
    doors, unit = [shell.door(cabinet, one) for one in cabinet.compartments], build_unit(appliance, along)
    entries = (
        entry(body),
        *map(entry, doors),
        *(row for own in interiors for row in own.entries),
        *unit.entries,
        *electrics(cabinet),
        *_fittings(cabinet),
    )
    return Model(Assembly("appliance", "Холодильник", entries, unit.features), body, doors, interiors, unit)


def _fittings(cabinet: Cabinet) -> list[Entry]:
    foot = bought("foot", "Опора регульована", 0.03, rod(Z, (0, 0), 40, (0, 12)), rod(Z, (0, 0), 12, (12, FEET)))
    corners = [(x, y) for x in (35, cabinet.width - 35) for y in (cabinet.front + 35, cabinet.rear - 40)]
    hinge = bought("hinge", "Петля", 0.06, brick((5, 60), (10, cabinet.front), (0, 4), sectioned=False))
    levels = [cabinet.storey(one)[0] + 1 for one in cabinet.compartments] + [cabinet.top - 5]
    return [
        entry(foot, (Placement((x, y, 0)) for x, y in corners)),
        entry(hinge, (Placement((0, 0, z)) for z in levels)),
    ]
