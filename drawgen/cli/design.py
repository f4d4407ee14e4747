"""The commands that work on a project file or its text."""

import gc
import json
import sys
from collections.abc import Sequence
from pathlib import Path

import click

from calc.messages import Language, Message, refusal
from drawgen import terminal
from drawgen.cli.options import PATH, force_option, language_option, overrides_option, pairs, refusing, warn


def _create(path: Path, text: str) -> None:
    try:
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except FileExistsError:
        raise refusal(str(path), "already exists; choose another name", "уже існує; оберіть іншу назву") from None
    except OSError as error:
        raise refusal(
            str(path), f"cannot be written: {error.strerror}", f"не вдається записати: {error.strerror}"
        ) from None


@click.command()
@click.argument("project", type=PATH)
@click.option("-o", "--output", type=PATH, required=True, metavar="DIR", help="The folder to write into.")
@overrides_option
@click.option("--force", is_flag=True, help="Overwrite files that were changed since the last build.")
@click.option("--slides", is_flag=True, help="Also write the defence slides.")
@language_option
def build(project: Path, output: Path, overrides: Sequence[str], force: bool, slides: bool, language: Language) -> None:
    """Write the drawings, specifications and note of a project."""
    gc.disable()  # one build leaves too little garbage to be worth the search
    from drawgen.kinds import KINDS
    from drawgen.project import read_project

    with refusing(language):
        read = read_project(project, pairs(overrides))
        terminal.load_coolprop_quickly()
        from drawgen import building

        built = building.build(
            read,
            output,
            language,
            force=force,
            progress=lambda stage: click.echo(f"{stage.text(language)}…", err=True),
            slides=slides,
            parallel=True,
        )
    terminal.show_headlines(KINDS[read.kind].headlines, built.sheet, language)
    click.echo("\n".join(["", Message("Written:", "Записано:").text(language), *(f"  {file}" for file in built.files)]))
    kept = Message(
        "is no longer part of the set, but was changed and so is kept",
        "уже не входить у комплект, але змінений, тому його залишено",
    )
    for file in built.left_over:
        click.echo(f"{terminal.LEVELS['warning'].text(language)}: {file} {kept.text(language)}", err=True)
    sys.exit(terminal.show_failed_checks(built.results, language))


@click.command()
@click.argument("project", type=PATH)
@overrides_option
@click.option("--json", "as_json", is_flag=True, help="Print every value, formula, check and part.")
@language_option
def calc(project: Path, overrides: Sequence[str], as_json: bool, language: Language) -> None:
    """Size the equipment and print the results; write nothing."""
    gc.disable()  # it is mostly imports, which leave no garbage
    from drawgen.calculation import calculate
    from drawgen.kinds import KINDS
    from drawgen.project import read_project
    from drawgen.results import results

    with refusing(language):
        read = read_project(project, pairs(overrides), documents=False)
        terminal.load_coolprop_quickly()
        done = calculate(read)
    summary = results(read.kind, done.sheet, done.design.assembly, done.sheet.checks, language)
    if as_json:
        click.echo(json.dumps(summary, ensure_ascii=False, indent=1))
    else:
        terminal.show_headlines(KINDS[read.kind].headlines, done.sheet, language)
    sys.exit(terminal.show_failed_checks(summary, language))


@click.command()
@click.argument("kind")
@click.argument("file", type=PATH, required=False)
@language_option
def new(kind: str, file: Path | None, language: Language) -> None:
    """Start a commented project file of a KIND (air-condenser), or copy a sample (ammonia-condenser).

    With no FILE it is printed. The sample "thesis" has its own chapters, and is copied into a new folder.
    """
    from drawgen.saving import save
    from drawgen.template import sample_folder, template

    with refusing(language):
        if files := sample_folder(kind):
            if file is None or file.exists():
                raise refusal(
                    str(file or kind),
                    "this sample needs the name of a new folder",
                    "цьому зразку потрібна назва нової теки",
                )
            save({file / name: content for name, content in files.items()}, force=False)
            click.echo(file / f"{kind}.toml")
            return
        text = template(kind, language)
        if file:
            _create(file, text)
    click.echo(f"{file}\n" if file else text, nl=False)


@click.command()
@click.argument("source", type=PATH, metavar="FILE.md")
@click.option("-o", "--output", type=PATH, required=True, metavar="FILE.pdf|FILE.docx")
@overrides_option
@force_option
@language_option
def note(source: Path, output: Path, overrides: Sequence[str], force: bool, language: Language) -> None:
    """Set a Markdown file as a framed note, with no calculation."""
    gc.disable()  # setting makes many small objects and keeps most
    from drawgen.noting import write_note

    with refusing(language):
        warn(write_note(source, output, pairs(overrides), force=force), language)
    click.echo(output)
