"""The command line. Each command imports its own machinery, so that `--help` answers at once."""

import click

from calc.messages import Language
from drawgen import terminal
from drawgen.cli import blocks, design, many, page
from drawgen.cli.options import language_option


@click.group(
    commands=[
        page.serve,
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
    terminal.tune_process()


def run() -> None:
    try:
        main()
    except SystemExit as ending:
        if not isinstance(ending.code, int):
            raise
        terminal.leave(ending.code)
