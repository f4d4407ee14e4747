"""The command line. Each command imports its own machinery, so that `--help` answers at once."""

import atexit
import gc
import os
import sys

import click

from calc.messages import Language
from drawgen import terminal
from drawgen.cli import blocks, design, many
from drawgen.cli.options import language_option


@click.group(
    commands=[
        design.build,
        design.calc,
        design.new,
        design.note,
        many.batch,
        many.optimize,
        blocks.audit,
        blocks.stamp,
        blocks.frame,
        blocks.sheet,
    ],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="drawgen")
@language_option
def main(language: Language) -> None:
    """Size refrigeration equipment, write its ESKD drawings and explanatory note, and audit title blocks."""
    terminal.survive_any_console()
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # the search for them reads every installed package
    atexit.register(_skip_last_collection)


def _skip_last_collection() -> None:
    """It would only delay the exit; but CoolProp reports what is left uncollected as a leak."""
    if "CoolProp" not in sys.modules:
        gc.freeze()
