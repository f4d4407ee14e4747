"""Seeded exchangers of every kind close their balances and give a clean lint, or a refusal that names a key."""

import random

import pytest
from conftest import DEPTH, project
from seeded import assert_keys_in, clean_set, designed_or_refused

from calc.fluids import REFRIGERANTS

ROLES = {"assembly", "subassembly", "specification", "part", "mounting", "schematic", "diagram"}


def between(chance, low, high):
    return f"{low * (high / low) ** chance.random():.3g}"


def tubes(chance, fin_pitches):
    diameter = chance.choice([9.52, 12, 16])
    pitch = round(diameter * chance.uniform(2.1, 2.55))
    return {
        "coil__arrangement": chance.choice(["inline", "staggered", "staggered"]),
        "coil__tube_outer_diameter": f"{diameter} mm",
        "coil__tube_inner_diameter": f"{diameter - 2:.2f} mm",
        "coil__transverse_pitch": f"{pitch} mm",
        "coil__longitudinal_pitch": f"{round(pitch * chance.choice([0.87, 1]))} mm",
        "coil__fin_pitch": f"{chance.choice(fin_pitches)} mm",
        "coil__tube_material": chance.choice(["steel", "aluminium", "copper"]),
        "air__velocity": f"{chance.uniform(2.5, 5.5):.1f} m/s",
    }


def machine(chance, low, high):
    return {
        "cycle__refrigerant": chance.choice(list(REFRIGERANTS)),
        "cycle__capacity": f"{between(chance, low, high)} kW",
        "cycle__evaporating": chance.choice([-25, -10, 2]),
        "cycle__condensing": chance.choice([42, 48, 55]),
        "cycle__superheat": chance.choice([0, 7]),
        "cycle__subcooling": chance.choice([0, 2, 5]),
    }


def condenser(chance):
    keys = machine(chance, 2, 250) | tubes(chance, [2.1, 3, 4]) | {"air__rise": chance.choice([3, 5, 7])}
    return "three-zone-condenser", keys | {"coil__zones": chance.choice([2, 3, 3])}


def coolant(chance, coldest):
    liquids = [("propylene-glycol", 50), ("ethylene-glycol", 50), ("calcium-chloride", 28)]
    liquids += [("water", 0), ("sodium-chloride", 10)] if coldest > 3 else []
    if chance.random() < 0.4:
        return {"coolant__fluid": chance.choice(list(REFRIGERANTS)), "coolant__evaporating": coldest}
    fluid, strength = chance.choice(liquids)
    keys = {"coolant__fluid": fluid, "coolant__inlet": coldest, "coolant__rise": chance.choice([2, 4])}
    return keys | ({"coolant__concentration": f"{strength} %"} if strength else {})


def cooler(chance):
    inlet, cooling = chance.choice([(-18, 3), (2, 3), (12, 5), (27, 11), (35, 15)])
    keys = {
        "air__volume_flow": f"{between(chance, 0.1, 12)} m3/s",
        "air__inlet": inlet,
        "air__outlet": inlet - cooling,
        "air__inlet_humidity": f"{chance.choice([20, 50, 70, 95])} %",
        "coil__flow": chance.choice(["counter", "counter", "parallel"]),
        "coolant__evaporating": "",
        "coolant__superheat": "",
    }
    return "cold-room-cooler", keys | tubes(chance, [6, 8] if inlet < 15 else [2.1, 3, 4]) | coolant(
        chance, inlet - cooling - 8
    )


def room(chance):
    keys = {
        "room__people": chance.choice([0, 5, 40]),
        "room__equipment": f"{between(chance, 0.2, 40)} kW",
        "room__supply_difference": chance.choice([3, 6, 10]),
        "room__humidity": f"{chance.choice([45, 55, 65])} %",
    }
    free = {"coolant__inlet": "", "coolant__fluid": "R410A"}
    return "office-fan-coils", keys | tubes(chance, [2.1, 3]) | chance.choice([{}, free])


def plate_fin(chance):
    keys = {
        "cycle__regenerator_outlet": chance.choice(["", 15]),
        "water__inlet": chance.choice([15, 22, 28]),
        "water__rise": chance.choice([3, 5, 8]),
        "core__material": chance.choice(["aluminium", "aluminium", "copper", "steel"]),
        "core__fin_type": chance.choice(["plain", "offset-strip"]),
        "core__fin_thickness": f"{chance.choice([0.2, 0.3, 0.5])} mm",
        "core__fin_pitch": f"{chance.choice([1.8, 3, 4.5])} mm",
        "core__refrigerant_fin_height": f"{chance.choice([3, 5, 9.5])} mm",
        "core__water_fin_height": f"{chance.choice([3, 4, 6.4])} mm",
        "core__width": chance.choice(["", "", "120 mm", "300 mm"]),
    }
    return "plate-fin-condenser", machine(chance, 3, 700) | keys


KINDS = {kind.__name__: kind for kind in (condenser, cooler, room, plate_fin)}


def varied(kind, seed):
    sample, keys = KINDS[kind](random.Random(f"{kind} {seed}"))
    return project(sample, **keys)


def assert_balanced(sheet):
    value = {name: quantity.value for name, quantity in sheet.values.items()}
    if "cooler.duty" in value:
        assert value["cooler.heat_balance"] == pytest.approx(1, abs=0.01)
        assert value["cooler.duty"] == pytest.approx(value.get("room.duty", value["cooler.duty"]), rel=0.01)
        assert value["stretch.surface"] == pytest.approx(value["stretch.surface_assumed"], abs=0.01)
        assert value["air.outlet_humidity"] <= 1 + 1e-6
    else:
        zones = sum(value[f"condenser.{zone}_duty"] for zone in ("desuperheating", "condensing", "subcooling"))
        assert zones == pytest.approx(value["condenser.duty"], rel=1e-6)
        assert value["condenser.heat_balance"] == pytest.approx(1, abs=0.003)
    assert value.get("coil.margin", value.get("core.margin")) >= 0.1 - 1e-6
    assert value["rating.margin"] > 0
    assert_keys_in(sheet)


@pytest.mark.parametrize("kind", KINDS)
def test_balances_close_and_few_are_refused(kind):
    calculations = list(filter(None, (designed_or_refused(varied(kind, seed)) for seed in range(30 * DEPTH))))
    for calculation in calculations:
        assert_balanced(calculation.sheet)
    assert len(calculations) >= 20 * DEPTH


@pytest.mark.parametrize("seed", range(2 * DEPTH))
@pytest.mark.parametrize("kind", KINDS)
def test_a_clean_set_or_a_clear_refusal(kind, seed):
    read = varied(kind, seed)
    if calculation := designed_or_refused(read):
        sheets = clean_set(read, calculation)
        assert {sheet.identity.role for sheet in sheets} == ROLES
