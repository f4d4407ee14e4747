"""The report for programs."""

import json
from collections.abc import Sequence
from typing import Any

from title_blocks.blocks import REPORTED_FIELDS, Block
from title_blocks.findings import FileReport, Finding
from title_blocks.reports.common import printable
from title_blocks.rules.catalogue import RULES
from title_blocks.rules.geometry import format_name


def as_data(reports: Sequence[FileReport], language: str) -> dict[str, Any]:
    files = [
        {
            "path": printable(report.path.as_posix()),
            "blocks": [_block(block) for block in report.blocks],
            "findings": [_finding(finding, language) for finding in report.findings],
        }
        for report in reports
    ]
    return {"format": 1, "files": files}


def _block(block: Block) -> dict[str, object]:
    return {
        "page": block.page,
        "form": block.form,
        "fields": {name: block[name] for name in REPORTED_FIELDS},
        "layout": block.layout,
        "size": format_name(block.shape),
        "other_fields": {
            name: text for name, text in sorted(block.cells.items()) if text and name not in REPORTED_FIELDS
        },
    }


def _finding(finding: Finding, language: str) -> dict[str, object]:
    return {
        "rule": finding.rule,
        "level": finding.level,
        "page": finding.page,
        "field": finding.field,
        "message": finding.wording.text(language),
        "block": finding.block,
        "found": finding.found.text(language),
        "expected": finding.expected.text(language) if finding.expected else "",
        "standard": RULES[finding.rule].standard.text(language),
    }


def written(reports: Sequence[FileReport], language: str) -> bytes:
    return (json.dumps(as_data(reports, language), ensure_ascii=False, indent=1) + "\n").encode(errors="replace")
