"""The commands that calculate many designs: a teacher's variants, and the search for the best."""

import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from calc.messages import Language, Message
from drawgen import terminal
from drawgen.cli.options import PATH, force_option, language_option, pairs, refusing

_POSITIVE = click.FloatRange(0, 1e9, min_open=True)


@click.command()
@click.argument("project", type=PATH)
@click.argument("table", type=PATH)
@click.option("-o", "--output", type=PATH, required=True, metavar="DIR", help="The folder to write into.")
@click.option("--no-documents", is_flag=True, help="Write the summary alone, as an answer key.")
@click.option("--slides", is_flag=True, help="Also write each variant's defence slides.")
@click.option("--force", is_flag=True, help="Build finished variants again, and overwrite changed files.")
@language_option
def batch(
    project: Path, table: Path, output: Path, no_documents: bool, slides: bool, force: bool, language: Language
) -> None:
    """Build a PROJECT once for each row of a CSV or XLSX TABLE, whose head holds its keys."""
    from drawgen.batching.summary import STATUSES
    from drawgen.batching.whole import run_batch
    from title_blocks.isolation import cores

    terminal.load_coolprop_quickly()
    with refusing(language), terminal.progress(Message("Variants", "Варіанти"), language) as progress:
        outcomes = run_batch(
            project,
            table,
            output,
            language,
            documents=not no_documents,
            slides=slides,
            force=force,
            workers=cores(),
            progress=progress,
        )
    row = Message("row", "рядок").text(language)
    for outcome in (outcome for outcome in outcomes if outcome.status in ("refused", "error")):
        for message in outcome.messages:
            click.echo(f"{terminal.LEVELS['error'].text(language)}: {row} {outcome.row}: {message}", err=True)
    counts = {
        words.text(language): sum(outcome.status == status for outcome in outcomes)
        for status, words in STATUSES.items()
    }
    counts[Message("of them finished earlier", "з них готових раніше").text(language)] = sum(
        outcome.skipped for outcome in outcomes
    )
    click.echo("; ".join(f"{words}: {count}" for words, count in counts.items() if count))
    click.echo(f"{output / 'summary.xlsx'}\n{output / 'summary.csv'}")
    sys.exit(int(any(outcome.status in ("refused", "error") for outcome in outcomes)))


@click.command()
@click.argument("project", type=PATH)
@click.option("-o", "--output", type=PATH, metavar="FILE.toml", help="The winner; by default PROJECT-best.toml.")
@click.option(
    "--objective", type=click.Choice(["mass", "price", "yearly"]), help="By default mass; for a cold store, yearly."
)
@click.option("--vary", multiple=True, metavar="KEY=A;B;…", help="Try these values, in place of the standard ones.")
@click.option("--tariff", type=_POSITIVE, default=6.0, show_default=True, metavar="UAH", help="For a kWh.")
@click.option(
    "--hours",
    type=click.FloatRange(1, 8784),
    default=4000.0,
    show_default=True,
    metavar="H",
    help="A year's, at the design load.",
)
@click.option(
    "--years",
    type=click.FloatRange(0.1, 100),
    default=10.0,
    show_default=True,
    metavar="N",
    help="Over which the price is spread.",
)
@click.option("--insulation-price", type=_POSITIVE, default=4000.0, show_default=True, metavar="UAH", help="For a m³.")
@click.option("--top", type=click.IntRange(1, 50), default=5, show_default=True, metavar="N", help="How many to print.")
@click.option("--json", "as_json", is_flag=True, help="Print them as JSON.")
@force_option
@language_option
def optimize(
    project: Path,
    output: Path | None,
    objective: Any,
    vary: Sequence[str],
    top: int,
    as_json: bool,
    force: bool,
    language: Language,
    **economy: float,
) -> None:
    """Find the lightest or the cheapest exchanger, or a cold store's best insulation, with every check passed."""
    from drawgen.optimizing import optimum, report
    from drawgen.optimizing.trials import Economy
    from drawgen.workers import on_all_cores

    terminal.load_coolprop_quickly()
    with refusing(language), terminal.progress(Message("Calculated", "Розраховано"), language) as progress:
        values = {key.strip(): [value.strip() for value in listed.split(";")] for key, listed in pairs(vary)}
        found = optimum.search(
            project, objective, Economy(**economy), values, on_all_cores, lambda done: progress(done, 0)
        )
        winner = output or project.with_name(f"{project.stem}-best.toml")
        files = optimum.write_winner(project, found, winner, language, force=force) if found.ranked else []
    data = report.as_data(found, files, top, language)
    click.echo(
        json.dumps(data, ensure_ascii=False, indent=1)
        if as_json
        else "\n".join([report.as_table(data, found.bench.data, language), *data["files"]])
    )
    for failed in data["start"]["failed"]:
        click.echo(
            f"{Message('the starting design fails', 'вихідний варіант не проходить').text(language)}: {failed}",
            err=True,
        )
    if not found.ranked:
        nothing = Message("no candidate passes every check", "жоден варіант не проходить усіх перевірок")
        click.echo(f"{terminal.LEVELS['error'].text(language)}: {nothing.text(language)}", err=True)
        sys.exit(1)
