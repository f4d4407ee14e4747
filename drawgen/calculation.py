"""Running a project's calculation."""

from dataclasses import dataclass

from calc.fluids import PropertyError
from calc.messages import refusal
from calc.worksheet import Worksheet
from drawgen.kinds import KINDS, Design
from drawgen.project import Project


@dataclass(frozen=True)
class Calculation:
    sheet: Worksheet
    design: Design


def calculate(project: Project) -> Calculation:
    sheet = Worksheet()
    try:
        return Calculation(sheet, KINDS[project.kind].design(sheet, project.inputs, project.folder))
    except PropertyError:
        raise refusal(
            "cycle" if "cycle" in project.inputs.tables() else project.kind,
            "these temperatures and this efficiency lead outside the refrigerant's known properties",
            "ці температури та ККД виводять за межі відомих властивостей холодильного агента",
        ) from None
