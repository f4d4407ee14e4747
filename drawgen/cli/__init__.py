"""The command line. Each command imports its own machinery, so that `--help` answers at once."""

import gc
import os
import sys
from contextlib import suppress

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
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our arrays are small, and its threads are slow to start
    gc.set_threshold(200_000)  # a run makes many small objects and keeps most


def run() -> None:
    """The program. It ends without taking its objects apart one by one, which would only keep the user waiting."""
    try:
        main()
    except SystemExit as ending:
        if not isinstance(ending.code, int):
            raise
        for stream in (sys.stdout, sys.stderr):
            with suppress(OSError):
                stream.flush()
        os._exit(ending.code)
