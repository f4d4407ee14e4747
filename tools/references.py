"""Write the tables of keys and of audit rules in docs/ from the code. With --check, only compare."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from calc.keys import Section
from drawgen.template import limits, tables_of
from title_blocks.rules.catalogue import RULES

DOCS = Path(__file__).parent.parent / "docs"
MARKER = "<!-- Written by tools/references.py from here on. -->\n"


def table(head: str, section: type[Section]) -> Iterator[str]:
    yield from ("", f"### `[{head}]`", "", "| Key | Meaning | Allowed | Default |", "|---|---|---|---|")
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


def keys() -> Iterator[str]:
    for head, section in tables_of("air-condenser"):
        yield from table(head, section)


def rules() -> Iterator[str]:
    yield from ("", "| Rule | Level | What it finds | Standard |", "|---|---|---|---|")
    for name, rule in RULES.items():
        yield f"| `{name}` | {rule.level} | {rule.finds} | {rule.standard.en} |"


if __name__ == "__main__":
    for page, lines in ((DOCS / "project-file.md", keys()), (DOCS / "audit.md", rules())):
        before = page.read_text("utf-8")
        after = before.partition(MARKER)[0] + MARKER + "\n".join(lines) + "\n"
        if "--check" not in sys.argv:
            page.write_text(after, "utf-8", newline="\n")
        elif before != after:
            sys.exit(f"{page.name} is stale: run tools/references.py")
