"""Seeded appliances of 60 to 500 L, and conveyor freezers of 2 to 60 t a day."""

import random

import pytest
import shapely
from conftest import DEPTH, project
from seeded import assert_keys_in, clean_set, designed_or_refused

from drawgen.model.space import X


def appliance(chance):
    volume, layout = chance.randint(60, 500), chance.choice(["freezer", "fridge", "both", "both"])
    cold = {"temperature": chance.choice([-18, -18, -24, -12]), "evaporator": chance.choice([None, None, "no-frost"])}
    warm = {"temperature": chance.choice([2, 5, 8]), "product": "apples", "door_heater": chance.choice(["0 W", "4 W"])}
    rooms = [cold if layout == "freezer" else warm]
    shares = [1]
    if layout == "both" and volume > 180:
        rooms, shares = zip(*chance.choice([((warm, 0.62), (cold, 0.38)), ((cold, 0.3), (warm, 0.7))]), strict=True)
    side = 480 + 50 * (volume // 100) + chance.choice([0, 40])
    return "household-freezer", {
        "compartment": [
            {key: value for key, value in room.items() if value is not None} | {"volume": f"{round(volume * share)} L"}
            for room, share in zip(rooms, shares, strict=True)
        ],
        "cabinet__width": f"{side} mm",
        "cabinet__depth": f"{side + chance.choice([30, 70])} mm",
        "ambient__temperature": chance.choice([25, 32, 38]),
        "ambient__humidity": f"{chance.choice([50, 65, 75])} %",
        "cycle__refrigerant": chance.choice(["R600a", "R600a", "R134a", "R290", "R1234yf"]),
        "cycle__evaporating": min(room["temperature"] for room in rooms) - chance.choice([8, 12, 15]),
        "cycle__condensing": chance.choice([55, 60]),
        "cycle__subcooling": chance.choice([0, 3]),
        "cycle__regenerator_outlet": chance.choice(["", 20]),
    }


def conveyor(chance):
    air, lengthwise = chance.choice([-25, -30, -35]), chance.random() < 0.65
    block = chance.choice(
        [(800, 250, 60), (800, 250, 60), (370, 370, 75), (520, 260, 40), (250, 150, 50), (600, 400, 100)]
    )
    return "conveyor-freezer", {
        "product__name": chance.choice(["lean-fish", "meat-blocks", "offal", "strawberries"]),
        "product__throughput": f"{round(2 * 30 ** chance.random(), 1)} t/day",
        "product__block": [f"{size} mm" for size in block],
        "air__temperature": air,
        "air__velocity": f"{chance.choice([5, 7, 9] if lengthwise else [2.5, 4])} m/s",
        "air__direction": "lengthwise" if lengthwise else "crosswise",
        "cooler__fin_pitches": chance.choice([["16 mm", "12 mm", "8 mm"], ["20 mm", "10 mm"], ["13.3 mm"]]),
        "cycle__refrigerant": chance.choice(["R717", "R717", "R507A", "R290"]),
        "cycle__evaporating": air - chance.choice([8, 10, 13]),
        "cycle__condensing": chance.choice([25, 35, 40]),
    }


KINDS = {kind.__name__: kind for kind in (appliance, conveyor)}


def varied(kind, seed):
    sample, keys = KINDS[kind](random.Random(f"{kind} {seed}"))
    return project(sample, **keys)


def drawn_volume(body, number):
    """Inside the liner as it is drawn: its profile closed at the front, times the width between its sides."""
    parts = {row.item.key: row.item for row in body.entries}
    wall, front = parts[f"liner_{number}"].solids[0], parts["face"].solids[0].start
    assert wall.axis == X
    _, bottom, back, top = wall.profile.bounds
    pieces = shapely.box(wall.profile.bounds[0], bottom, back, top).difference(wall.profile)
    cavity = max(getattr(pieces, "geoms", [pieces]), key=lambda piece: piece.area)
    left, floor, _, ceiling = cavity.bounds
    return (cavity.area + (left - front) * (ceiling - floor)) * (wall.end - wall.start) * 1e-9


def assert_appliance(design, value):
    for one in design.appliance.cabinet.compartments:
        boxed = one.box * 70 * one.width.mm * 1e-9
        assert drawn_volume(design.model.body, one.number) - boxed == pytest.approx(value[f"{one.key}.volume"])
        assert 1 <= value[f"{one.key}.volume"] / one.inputs.volume.value + 1e-9 < 1.01
    for own in design.model.interiors:
        drawn = own.model.serpentine.solids[0].length * own.evaporator.grid.count
        assert drawn / 1e3 == pytest.approx(value[f"{own.evaporator.key}.tube_length"], rel=1e-3)
        assert own.evaporator.box <= own.evaporator.compartment.box
    assert value["cycle.capacity"] + value["cycle.compressor_power"] == pytest.approx(value["condenser.duty"])
    assert value["compressor.running_time"] <= 0.7 + 1e-9
    assert value["overall.height"] == pytest.approx(value["cabinet.height"])


def assert_conveyor(design, value):
    conveyor, track = design.freezer.conveyor, design.model.track
    assert value["conveyor.runs"] % 2 == 0
    assert 5 <= value["conveyor.run_length"] <= 8
    assert value["conveyor.residence"] >= value["block.freezing_time"] - 1e-6
    carried = value["conveyor.speed"] / value["conveyor.pitch"] * conveyor.cells * value["block.mass"]
    assert carried >= design.freezer.inputs.product.throughput.value
    assert track.path.length / track.moulds == pytest.approx(conveyor.pitch.mm, rel=1e-3)
    assert design.model.mould.mass == pytest.approx(value["mould.mass"], rel=2e-3)
    taken = value["air.volume_flow"] * 353 / (273.15 + design.freezer.inputs.air.temperature.value) * 1006
    assert taken * (value["air.inlet"] - value["air.outlet"]) == pytest.approx(value["freezer.load"], rel=0.01)
    assert value["freezer.fan_gain"] > value["air.volume_flow"] * value["air.pressure_drop"]


@pytest.mark.parametrize("kind", KINDS)
def test_balances_close_and_few_are_refused(kind):
    calculations = list(filter(None, (designed_or_refused(varied(kind, seed)) for seed in range(30 * DEPTH))))
    for calculation in calculations:
        value = {name: quantity.value for name, quantity in calculation.sheet.values.items()}
        (assert_appliance if kind == "appliance" else assert_conveyor)(calculation.design, value)
        assert [check.name for check in calculation.sheet.checks if not check.passed and check.level == "error"] == []
        assert_keys_in(calculation.sheet)
    assert len(calculations) >= 22 * DEPTH


@pytest.mark.parametrize("seed", range(2 * DEPTH))
@pytest.mark.parametrize("kind", KINDS)
def test_a_clean_set_or_a_clear_refusal(kind, seed):
    read = varied(kind, seed)
    if calculation := designed_or_refused(read):
        roles = {sheet.identity.role for sheet in clean_set(read, calculation)}
        assert roles >= {"assembly", "subassembly", "specification", "part", "schematic", "diagram"}
