"""An audit's findings in each of the formats that people read."""

from collections.abc import Sequence
from importlib import import_module

from title_blocks.findings import FileReport

SUFFIXES = {"text": ".txt", "json": ".json", "html": ".html", "xlsx": ".xlsx"}
_MODULES = {"text": "lines", "json": "data", "html": "page", "xlsx": "register"}


def written(reports: Sequence[FileReport], form: str, language: str) -> bytes:
    content: bytes = import_module(f"{__name__}.{_MODULES[form]}").written(reports, language)
    return content
