"""The commands that read and write title blocks in anyone's files."""

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from calc.messages import Language, Message, refusal
from drawgen import terminal
from drawgen.cli.options import PATH, force_option, language_option, pairs, profile_option, refusing, warn

_paths = click.argument("paths", type=PATH, nargs=-1, required=True, metavar="PATH...")
_set = click.option(
    "--set", "settings", multiple=True, metavar="FIELD=TEXT", help="Fill a field, such as title or developed."
)
_project = click.option(
    "--project", type=PATH, metavar="FILE", help="Take the fields from a project file's [document]."
)


def _fields(settings: Sequence[str], project: Path | None = None, *, note: bool = False) -> dict[str, object]:
    from drawgen.blocks.fields import project_fields

    return (project_fields(project, note=note) if project else {}) | {
        key.strip(): text for key, text in pairs(settings)
    }


@click.command()
@_paths
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "json", "html", "xlsx"]),
    help="By default text, or as the output is named.",
)
@profile_option
@click.option("-o", "--output", type=PATH, metavar="FILE", help="Write the report here.")
@language_option
def audit(paths: Sequence[Path], form: str | None, profile: str, output: Path | None, language: Language) -> None:
    """Check the title blocks of DXF, PDF and DOCX files, or of folders and zip archives that hold them."""
    from drawgen.checking import check_and_report
    from title_blocks.isolation import cores
    from title_blocks.reports import written
    from title_blocks.reports.common import totals

    with refusing(language), terminal.progress(Message("Reading", "Читання"), language) as progress:
        if form == "xlsx" and not output:
            raise refusal("--format xlsx", "needs a file: add -o report.xlsx", "потребує файлу: додайте -o звіт.xlsx")
        reports = check_and_report(paths, profile, output, form, language, workers=cores(), progress=progress)
    if output:
        click.echo(totals(reports).text(language), err=True)
    else:
        click.echo(written(reports, form or "text", language).decode(), nl=False)
    sys.exit(int(any(finding.level == "error" for report in reports for finding in report.findings)))


@click.command()
@_paths
@click.option(
    "-o",
    "--output",
    type=PATH,
    required=True,
    metavar="DIR",
    help="The folder for the copies, or the name of a single copy.",
)
@_set
@click.option(
    "--renumber",
    type=click.Choice(["document", "set"]),
    help="Number sheets in the order given: in each document, or drawings through the set.",
)
@force_option
@language_option
def stamp(
    paths: Sequence[Path], output: Path, settings: Sequence[str], renumber: str | None, force: bool, language: Language
) -> None:
    """Set fields or renumber sheets in copies of DXF files."""
    from drawgen.blocks.restamping import write_stamped

    with refusing(language):
        copies, warnings = write_stamped(paths, output, _fields(settings), renumber=renumber, force=force)
    warn(warnings, language)
    click.echo("\n".join(map(str, copies)))


@click.command()
@click.argument("source", type=PATH, metavar="IN.pdf")
@click.option("-o", "--output", type=PATH, required=True, metavar="OUT.pdf")
@_set
@_project
@click.option("--from-page", type=int, default=1, show_default=True, metavar="N", help="The first page to frame.")
@click.option("--to-page", type=int, metavar="N", help="The last page to frame.")
@click.option(
    "--offset",
    type=int,
    default=0,
    show_default=True,
    metavar="N",
    help="Added to a page's number to give its sheet's.",
)
@click.option(
    "--form", default="2", show_default=True, metavar="1|2|2a|3", help="Of the first framed page; the rest take 2a."
)
@click.option("--shrink", is_flag=True, help="Shrink pages whose text would run into the frame.")
@profile_option
@force_option
@language_option
def frame(
    source: Path,
    output: Path,
    settings: Sequence[str],
    project: Path | None,
    from_page: int,
    to_page: int | None,
    offset: int,
    form: str,
    shrink: bool,
    profile: str,
    force: bool,
    language: Language,
) -> None:
    """Put frames and filled title blocks on the pages of a PDF."""
    from drawgen.blocks.overlay import Framing, write_framed

    with refusing(language):
        framing = Framing(from_page, to_page, offset, form, shrink)
        warnings = write_framed(
            source, output, _fields(settings, project, note=True), framing, profile=profile, force=force
        )
    warn(warnings, language)
    click.echo(output)


@click.command()
@click.option("-o", "--output", type=PATH, required=True, metavar="FILE.dxf|FILE.pdf")
@click.option(
    "--size", default="A4", show_default=True, metavar="FORMAT", help="A4 to A0, or an elongated one such as A4x3."
)
@click.option("--portrait", is_flag=True, help="Stand a sheet larger than A4 on its short side.")
@click.option("--form", default="1", show_default=True, metavar="1|2|2a|3", help="The form of the title block.")
@_set
@_project
@click.option("--plain-text", is_flag=True, help="Write a DXF's fields as text, for programs that hide attributes.")
@profile_option
@force_option
@language_option
def sheet(
    output: Path,
    size: str,
    portrait: bool,
    form: str,
    settings: Sequence[str],
    project: Path | None,
    plain_text: bool,
    profile: str,
    force: bool,
    language: Language,
) -> None:
    """Write a blank sheet with its frame and a filled title block."""
    from drawgen.blocks.blank import write_sheet

    with refusing(language):
        fields = _fields(settings, project)
        warnings = write_sheet(
            output,
            fields,
            size=size,
            form=form,
            portrait=portrait,
            profile=profile,
            attributes=not plain_text,
            force=force,
        )
    warn(warnings, language)
    click.echo(output)
