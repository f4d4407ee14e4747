"""Projects between their files and the page's data."""

import json
from pathlib import Path
from typing import Any

from calc.messages import Fault, InputError, refusal
from drawgen.access import read_text
from drawgen.mending import mended
from drawgen.project import kind_of
from drawgen.reading import LARGEST_TOML
from drawgen.web.folders import listed


def opened(folder: Path, slips: list[Fault]) -> dict[str, Any]:
    """The project among uploaded files, with its slips of typing mended. A profile is TOML too, but has no kind."""
    failure = refusal(
        "", "none of these files is a project, with its kind", "серед цих файлів немає проєкту з ключем kind"
    )
    for name, path in sorted(listed(folder).items(), key=lambda pair: pair[0].count("/")):
        if path.suffix.lower() == ".toml":
            own: list[Fault] = []
            try:
                text, data = mended(read_text(path, LARGEST_TOML), name, own)
                if "kind" not in data:
                    continue
                data["kind"] = kind_of(data)
                plain = json.loads(json.dumps(data, default=str), parse_constant=str)
            except InputError as error:
                failure = error
                continue
            slips += own
            return {"path": name, "text": text, "data": plain}
    raise failure
