"""`results.json`: the values, formulas, checks, parts and sheets of a build."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from calc.messages import Language
from calc.notation import arithmetic
from calc.worksheet import Check, Worksheet

if TYPE_CHECKING:
    from drawgen.model.assembly import Assembly

FORMAT = 1


def _rounded(value: float) -> float:
    """Twelve digits hide the last bits, in which machines differ. A count is written as a whole number."""
    rounded = float(f"{value:.12g}")
    return int(rounded) if rounded.is_integer() else rounded


def checks_of(checks: Sequence[Check], language: Language) -> list[dict[str, Any]]:
    return [{"name": c.name, "level": c.level, "passed": c.passed, "message": c.message.text(language)} for c in checks]


def results(
    kind: str, sheet: Worksheet, assembly: "Assembly", checks: Sequence[Check], language: Language
) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "kind": kind,
        "values": {name: _rounded(quantity.value) for name, quantity in sheet.values.items()},
        "steps": [
            {"name": s.name, "arithmetic": arithmetic(s.working.numbers), "shown": s.working.result.value}
            for s in sheet.steps
        ],
        "checks": checks_of(checks, language),
        "parts": [
            {
                "position": assembly.positions[row.item.key],
                "name": row.item.name,
                "quantity": row.quantity,
                "mass": _rounded(row.item.mass),
            }
            for row in assembly.listed
        ],
    }
