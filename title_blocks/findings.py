"""What an audit reports."""

from dataclasses import dataclass, field, replace
from pathlib import PurePath

from title_blocks.blocks import Block
from title_blocks.profiles import Profile
from title_blocks.rules.catalogue import RULES, Level
from title_blocks.wording import Wording

_CELLS = {
    "designation": Wording("Designation", "Позначення"),
    "designation_turned": Wording("Turned designation", "Повернуте позначення"),
    "title": Wording("Title", "Найменування"),
    "material": Wording("Material", "Матеріал"),
    "litera": Wording("Litera", "Літера"),
    "stage": Wording("Stage", "Стадія"),
    "mass": Wording("Mass", "Маса"),
    "scale": Wording("Scale", "Масштаб"),
    "sheet": Wording("Sheet", "Аркуш"),
    "sheets": Wording("Sheets", "Аркушів"),
    "organisation": Wording("Organisation", "Організація"),
    "site_name": Wording("Site", "Об'єкт"),
    "building_name": Wording("Building", "Будівля"),
    "developed": Wording("Developed", "Розробив"),
    "checked": Wording("Checked", "Перевірив"),
    "tech_control": Wording("Technical control", "Техконтроль"),
    "norm_control": Wording("Norm control", "Нормоконтроль"),
    "approved": Wording("Approved", "Затвердив"),
}
_PARTS = {
    "role": Wording("caption", "напис"),
    "name": Wording("name", "прізвище"),
    "signature": Wording("signature", "підпис"),
    "date": Wording("date", "дата"),
}
_LONGEST_QUOTE = 160


def cell_name(cell: str) -> Wording:
    if cell in _CELLS:
        return _CELLS[cell]
    role, _, part = cell.rpartition("_")
    row = _CELLS.get(role, Wording("Free row", "Вільний рядок"))
    return Wording(f"{row.en}, {_PARTS[part].en}", f"{row.uk}, {_PARTS[part].uk}")


def quoted(text: str) -> Wording:
    short = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
    return Wording(f'"{short}"', f"«{short}»") if text else Wording("nothing", "порожньо")


@dataclass(frozen=True)
class Finding:
    rule: str
    subject: Wording  # a cell, or the frame, or the file
    found: Wording
    expected: Wording | None = None
    field: str | None = None
    certain: bool = True  # if not, it is a warning whatever the rule's usual level
    level: Level = "error"
    page: int | None = None
    block: int | None = None  # its place among the file's blocks

    @property
    def wording(self) -> Wording:
        if self.expected is None:
            return Wording(f"{self.subject.en}: {self.found.en}", f"{self.subject.uk}: {self.found.uk}")
        return Wording(
            f"{self.subject.en}: found {self.found.en}, expected {self.expected.en}",
            f"{self.subject.uk}: {self.found.uk}, а очікується {self.expected.uk}",
        )


def in_cell(rule: str, block: Block, cell: str, en: str, uk: str, *, certain: bool = True) -> Finding:
    """`en` and `uk` say what is expected there."""
    return Finding(rule, cell_name(cell), quoted(block[cell]), Wording(en, uk), cell, certain)


@dataclass
class FileReport:
    path: PurePath  # a member of an archive stands under the archive's own path
    blocks: list[Block] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    pages: int = 0
    counted: bool = True  # false where the division into pages is an estimate

    @property
    def kind(self) -> str:
        return self.path.suffix.lower()

    def add(self, finding: Finding, profile: Profile, block: int | None = None) -> None:
        level = profile.rules.get(finding.rule, RULES[finding.rule].level if finding.certain else "warning")
        if level != "off":
            page = finding.page if block is None else self.blocks[block].page
            self.findings.append(
                replace(finding, level="error" if level == "error" else "warning", page=page, block=block)
            )
