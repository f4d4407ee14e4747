"""Seeded projects from 2 to 300 kW give a clean lint, or a refusal that names a key."""

import random

import pytest
from conftest import DEPTH, project

from calc.fluids import REFRIGERANTS
from calc.messages import InputError
from drawgen.building import draw_set
from drawgen.calculation import calculate
from drawgen.drafting.lint import lint
from drawgen.stamping import stamp_for

SEEDS = 8 * DEPTH


def varied(seed):
    """Capacities climb evenly in their logarithm. Every second pair of projects varies the coil too."""
    chance = random.Random(seed)
    keys = {
        "cycle__capacity": f"{2 * 150 ** (seed / (SEEDS - 1)):.3g} kW",
        "cycle__refrigerant": chance.choice(list(REFRIGERANTS)),
        "coil__arrangement": ("inline", "staggered")[seed % 2],
    }
    if seed // 2 % 2:
        diameter = chance.choice([7, 9.52, 12, 16, 20])
        pitch = round(diameter * chance.uniform(2, 2.6))
        keys |= {
            "coil__tube_outer_diameter": f"{diameter} mm",
            "coil__tube_inner_diameter": f"{diameter - 2:.2f} mm",
            "coil__transverse_pitch": f"{pitch} mm",
            "coil__longitudinal_pitch": f"{round(pitch * chance.choice([0.87, 1]))} mm",
            "coil__fin_pitch": f"{chance.choice([2.1, 3, 4])} mm",
            "coil__fin_thickness": "0.2 mm",
            "coil__tube_material": chance.choice(["steel", "aluminium"]),
            "coil__fin_material": "aluminium",
            "air__velocity": f"{chance.uniform(3, 7):.1f} m/s",
            "cycle__subcooling": chance.choice([0, 4]),
            **chance.choice([{}, {"cycle__regenerator_outlet": 15}]),
        }
    return project(**keys)


@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_clean_set_or_a_clear_refusal(seed):
    read = varied(seed)
    try:
        calculation = calculate(read)
    except InputError as error:
        assert seed // 2 % 2, "the sample's own coil must work at every size"
        assert error.faults[0].key in ("air.velocity", "air.rise", "coil.tube_inner_diameter")
        return
    sheets = draw_set(read, calculation, stamp_for(read.document, read.folder))
    assert [(sheet.identity.stem, blemish.message.en) for sheet in sheets for blemish in lint(sheet)] == []
    assert {sheet.identity.role for sheet in sheets} == {
        "assembly",
        "subassembly",
        "specification",
        "part",
        "mounting",
        "schematic",
        "diagram",
    }
    assert calculation.sheet["coil.margin"].value >= 0.1
    assert calculation.sheet["rating.duty"].value > calculation.sheet["condenser.duty"].value
