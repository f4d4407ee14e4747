"""Write the tables of keys and rules, and the JSON Schema, from the code. With --check, only compare."""

import json
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from schema import schema_text

from calc.cost import CostInputs
from calc.cycle_inputs import CycleInputs
from drawgen.kinds import KINDS
from drawgen.template import Table, inner_tables, limits, shared_tables
from title_blocks.rules.catalogue import RULES

DOCS = Path(__file__).parent.parent / "docs"
MARKER = "<!-- Written by tools/references.py from here on. -->\n"


def table(listed: Table) -> Iterator[str]:
    yield from ("", f"### `{listed.head}`", "", "| Key | Meaning | Allowed | Default |", "|---|---|---|---|")
    section = listed.section
    for name, key in section.keys().items():
        field = section.model_fields[name]
        default = (
            "required"
            if field.is_required()
            else ""
            if field.default in (None, "")
            else f"`{json.dumps(field.default)}`"
        )
        yield f"| `{name}` | {key.en} | {limits(key, 'en')} | {default} |"


def keys(tables: Iterable[Table]) -> Iterator[str]:
    return (line for listed in tables for line in table(listed))


def rules() -> Iterator[str]:
    yield from ("", "| Rule | Level | What it finds | Standard |", "|---|---|---|---|")
    for name, rule in RULES.items():
        yield f"| `{name}` | {rule.level} | {rule.finds} | {rule.standard.en} |"


def generated() -> Iterator[tuple[Path, str]]:
    common = [Table("[cycle]", CycleInputs, absent=False), Table("[cost]", CostInputs, absent=True)]
    pages = {"project-file": keys([*shared_tables(), *common]), "audit": rules()}
    for name, kind in KINDS.items():
        pages[name] = keys([own for own in inner_tables(kind.inputs) if own not in common])
        common += inner_tables(kind.inputs) if name == "cold-store" else []  # its products are the refrigerator's too
    for name, lines in pages.items():
        page = DOCS / f"{name}.md"
        yield page, page.read_text("utf-8").partition(MARKER)[0] + MARKER + "\n".join(lines) + "\n"
    yield DOCS / "project.schema.json", schema_text()


if __name__ == "__main__":
    for path, text in generated():
        if "--check" not in sys.argv:
            path.write_text(text, "utf-8", newline="\n")
        elif path.read_text("utf-8") != text:
            sys.exit(f"{path.name} is stale: run tools/references.py")
