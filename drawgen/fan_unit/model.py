"""One unit in space: the coil, its casing and fans, and feet with lugs, or hangers with a drain pan."""

from dataclasses import dataclass

from calc.coil.pressure_parts import SizedCoil
from calc.expression import Quantity
from calc.metals import METALS
from calc.solve import round_up
from drawgen.coil.bundle import Bundle
from drawgen.coil.model import Coil, build_coil, gauge_for
from drawgen.exchanger.site import Nozzle
from drawgen.exchanger.supports import Straps
from drawgen.fan_unit.casing import Casing
from drawgen.fan_unit.pan import DEPTH, build_pan
from drawgen.model.assembly import Assembly, entry
from drawgen.model.fan import FanUnit
from drawgen.model.plates import SheetPart, spread
from drawgen.model.space import Y, Z


@dataclass(frozen=True)
class Unit:
    assembly: Assembly
    coil: Coil
    sheet_parts: tuple[SheetPart, ...]
    fan_count: int
    straps: Straps
    hung: bool
    sections: int
    nozzles: tuple[Nozzle, ...]
    pressure: Quantity


def _bundle(sized: SizedCoil) -> Bundle:
    block, built = sized.block, sized.block.built
    rows, levels, circuits = (round(count.value) for count in (built.rows, built.tubes_per_row, built.circuits))
    sizes = built.length.mm, block.height.mm, block.depth.mm
    return Bundle(block.coil, rows, levels, circuits, *sizes, block.fin_count, sized.path)


def _straps(casing: Casing, coil: Coil, *, hung: bool) -> Straps:
    """Welded to a cover between its flanges. They are tall enough for the headers to clear the base, and the pan."""
    bundle, thickness, (low, high) = casing.bundle, casing.gauge.thickness, coil.assembly.extent
    heavy = thickness >= 2
    overhang = max(-low[Z], casing.gauge.flange)
    height = (
        max(overhang + DEPTH + 5, high[Z] - bundle.height + 30) if hung else max(160 if heavy else 120, overhang + 10)
    )
    return Straps(
        "hanger" if hung else "foot",
        "Кронштейн" if hung else "Опора",
        METALS["steel"],
        spread(bundle.length, min(0.12 * bundle.length, 150), 1400),
        (casing.front + casing.rear) / 2,
        (casing.rear - casing.front - 40) // 10 * 10,  # clear of the bolts
        round_up(height, 10),
        heavy,
    )


def build_unit(sized: SizedCoil, name: str, pressure: Quantity, *, hung: bool) -> Unit:
    bundle = _bundle(sized)
    coil = build_coil(bundle, sized.inlet, sized.outlet)
    casing = Casing(bundle, FanUnit(sized.fans, gauge_for(bundle).thread))
    straps, thickness = _straps(casing, coil, hung=hung), casing.gauge.thickness
    entries = [entry(coil.assembly), *casing.box(straps.places if hung else None), *casing.partitions()]
    casing.sheet_parts.append(straps.made)
    ends = ("front", "rear")[:: 1 if bundle.enters_in_front else -1]
    nozzles = [
        Nozzle(letter, header.end.purpose, f"{end}_header.nozzle", header.nozzle, pressure)
        for letter, end, header in zip("АБ", ends, (sized.inlet, sized.outlet), strict=True)
    ]
    if hung:
        top = bundle.height + thickness
        pan = build_pan(coil, straps, -thickness - straps.height, thickness)
        entries += [entry(straps.made.part, [*straps.over(top), *straps.under(-thickness)]), *pan.entries]
        casing.sheet_parts.append(pan.tray)
        casing.features |= straps.features(top, hung=True) | pan.features
        nozzles.append(Nozzle("Ж", "Злив води", "pan.drain", pan.drain, None))
    else:
        entries.append(entry(straps.made.part, straps.under(-thickness)))
        casing.features |= straps.features(-thickness)
    entries += [*casing.fans(), *casing.bolts()]
    if not hung:
        entries.append(casing.lugs(Assembly("", "", tuple(entries)).centre_of_mass[Y], straps.thickness))
    assembly = Assembly("unit", name, tuple(entries), {**coil.assembly.features, **casing.features})
    return Unit(
        assembly,
        coil,
        tuple(casing.sheet_parts),
        sized.fans.count,
        straps,
        hung,
        sized.sections,
        tuple(nozzles),
        pressure,
    )
