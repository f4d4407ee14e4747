"""Seeded cold stores of 1 to 30 chambers and 20 to 10 000 t."""

import random

import pytest
import shapely
from conftest import DEPTH, project
from seeded import clean_set

from drawgen.calculation import calculate

SEEDS = 12 * DEPTH
GOODS = [
    ("beef", -20),
    ("pork", -18),
    ("lean-fish", -25),
    ("butter", -15),
    ("cheese", 2),
    ("apples", 0),
    ("bananas", 12),
]


def varied(seed):
    """Counts and tonnes climb together with the seed, each with a scatter of its own."""
    chance, share = random.Random(seed), seed % SEEDS / (SEEDS - 1)
    count = max(1, round(30**share * chance.uniform(0.6, 1) if share < 1 else 30))
    tonnes = 20 * 500 ** min(max(share + chance.uniform(-0.3, 0.3), 0), 1) if 0 < share < 1 else 20 * 500**share
    weights, chambers = [chance.uniform(1, 4) for _ in range(count)], []
    for weight in weights:
        product, temperature = chance.choice(GOODS)
        chamber = {"product": product, "temperature": temperature, "mass": f"{tonnes * weight / sum(weights):.3g} t"}
        if chance.random() < 0.1:
            chamber = {
                "product": "pork",
                "use": "freezing",
                "temperature": -30,
                "daily_intake": f"{tonnes / 200:.3g} t",
            }
        chambers.append(chamber | chance.choice([{}, {}, {"cooling": "battery"}]))
    keys = {
        "chamber": chambers,
        "site__city": chance.choice(["Львів", "Odesa", "Харків"]),
        "building__column_grid": chance.choice(
            [["6 m", "12 m"], ["6 m", "6 m"], ["6 m", "18 m"]] + [["3 m", "6 m"]] * (tonnes < 200)
        ),
        "building__height": "3.6 m" if tonnes < 100 else "6 m",
        "building__stack_height": "",
        "building__walls": chance.choice(["masonry", "panels"]),
        "building__floor_heating": chance.choice(["electric", "liquid", "none"]),
        "building__rail_platform": chance.random() < 0.4,
        "plant__refrigerant": chance.choice(["R717", "R717", "R404A", "R290"]),
        "plant__condensing": 45,
        **chance.choice(
            [{}, {}, {"plant__brine": "ethylene-glycol", "plant__approach": 6, "plant__condenser": "water"}]
        ),
        **chance.choice([{}, {}, {"accumulator": {"load": [10, 10, 90, 40, 60, 15]}}]),
    }
    return project("distribution-store", **keys)


def assert_sound(calculation):
    store, sheet = calculation.design.store, calculation.sheet
    plan, fabric = store.plan, store.fabric
    boxes = [room.box for room in plan.rooms]
    assert (
        shapely.union_all(boxes).area
        == pytest.approx(sum(box.area for box in boxes))
        == pytest.approx(plan.outline.area)
    )
    entrances = {door.room for door in plan.doors if door.room.kind == "corridor" and not door.wall.other}
    for room in plan.chambers:
        assert any(door.room is room and door.wall.other in entrances for door in plan.doors)
        assert room.area >= sheet[f"chamber.{room.number}.floor_area_required"].value
        if room.chamber.stowage:
            assert sheet[f"chamber.{room.number}.capacity"].value >= room.chamber.inputs.mass.value
    assert len(store.placed) == sum(item.count for item in store.plant.schedule.items)
    footprints = [one.box for one in store.placed]
    assert shapely.union_all(footprints).area == pytest.approx(sum(box.area for box in footprints))
    assert not shapely.intersects(fabric.columns, footprints).any()
    assert all(fabric.clear(one.room).contains(one.box) for one in store.placed if one.room)
    assert all(one.count >= 2 for group in store.plant.groups for one in group.compressors)


@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_sound_plan_and_a_clean_set(seed):
    read = varied(seed)
    calculation = calculate(read)
    assert_sound(calculation)
    sheets = clean_set(read, calculation)
    assert set().union(*(sheet.positions for sheet in sheets)) == set(calculation.design.assembly.positions.values())
