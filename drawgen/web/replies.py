"""Results and refusals as the page shows them."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from calc.messages import Fault, Language
from calc.worksheet import Worksheet
from drawgen.kinds import KINDS
from drawgen.terminal import headline_rows


def faults_of(faults: Iterable[Fault], language: Language, folder: Path | None = None) -> list[dict[str, str]]:
    """A file is named as the user knows it, not by the folder that we keep it in."""
    own = f"{folder}{os.sep}" if folder else "\0"
    return [
        {"key": fault.key.replace(own, ""), "message": fault.message.text(language).replace(own, "")}
        for fault in faults
    ]


def outcome(kind: str, sheet: Worksheet, results: Mapping[str, Any], language: Language) -> dict[str, Any]:
    return {"headlines": headline_rows(KINDS[kind].headlines, sheet, language), "checks": results["checks"]}
