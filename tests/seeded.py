"""What must hold of any project, however its inputs were drawn."""

import math

import pytest

from calc.messages import InputError
from calc.notation import arithmetic
from drawgen.building import draw_set
from drawgen.calculation import calculate
from drawgen.drafting.lint import lint
from drawgen.stamping import stamp_for


def assert_keys_in(sheet):
    for step in sheet.steps:
        keyed = eval(arithmetic(step.working.numbers), vars(math).copy())
        assert keyed == pytest.approx(step.working.result.value, rel=5e-3, abs=1e-12), step.name


def designed_or_refused(read):
    """A refusal must name a key that the user can change."""
    try:
        return calculate(read)
    except InputError as error:
        table, key = error.faults[0].key.split(".")[0], error.faults[0].key.split(".")[-1]
        assert key in read.inputs.tables()[table].keys() or table == "room"  # noqa: SIM118
        return None


def clean_set(read, calculation):
    sheets = draw_set(read, calculation, stamp_for(read.document, read.folder))
    assert [(sheet.identity.stem, blemish.message.en) for sheet in sheets for blemish in lint(sheet)] == []
    return sheets
