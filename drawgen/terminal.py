"""What the command line prints. Results go to standard output; progress and warnings do not."""

import gc
import io
import locale
import os
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any, NoReturn

import click

from calc.messages import Language, Message

if TYPE_CHECKING:
    from calc.worksheet import Worksheet

_M_MXFAST = 1
LEVELS = {"error": Message("error", "помилка"), "warning": Message("warning", "увага")}


def system_language() -> Language:
    names = [os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG")]
    return "uk" if (next(filter(None, names), None) or locale.getlocale()[0] or "").lower().startswith("uk") else "en"


def survive_any_console() -> None:
    """What is piped is UTF-8; a console that lacks a letter gets a stand-in, not a traceback."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")


def tune_process() -> None:
    """For a process that is drawgen's own."""
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # the search for them reads every installed package
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our arrays are small, and its threads are slow to start
    gc.set_threshold(200_000)  # a run makes many small objects and keeps most
    if sys.platform == "linux":
        import ctypes

        # CoolProp and GEOS free a great many small blocks, which glibc's fast bins then spend long merging.
        with suppress(AttributeError):  # another C library
            ctypes.CDLL(None).mallopt(_M_MXFAST, 0)


def leave(status: int) -> NoReturn:
    """Ends the process without taking its objects apart one by one, which would only keep the user waiting."""
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError):
            stream.flush()
    os._exit(status)


def load_coolprop_quickly() -> None:
    """Without its superancillaries CoolProp loads ten times sooner, but says so on standard output."""
    if "CoolProp" in sys.modules:
        return
    from calc.fluids import coolprop

    os.environ["COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY"] = "1"
    sys.stdout.flush()
    kept, sink = os.dup(1), os.open(os.devnull, os.O_WRONLY)
    try:
        os.dup2(sink, 1)
        coolprop()
    finally:
        os.dup2(kept, 1)
        os.close(kept)
        os.close(sink)


@contextmanager
def progress(label: Message, language: Language) -> Iterator[Callable[[int, int], None]]:
    """Silent for the first two seconds. Then a terminal keeps a bar up to date, and a log gets a few lines.

    A total of 0 is not known yet.
    """
    live = sys.stderr.isatty()
    due, shown = time.monotonic() + 2, False

    def show(done: int, total: int) -> None:
        nonlocal due, shown
        if time.monotonic() >= due or (shown and done == total):
            due, shown = time.monotonic() + (0.1 if live else 5), True
            bar = f" [{'#' * (24 * done // total):-<24}]" if live and total else ""
            count = f"{done}/{total}" if total else done
            click.echo(f"{chr(13) * live}{label.text(language)}:{bar} {count}", nl=not live, err=True)

    try:
        yield show
    finally:
        if shown and live:
            click.echo(err=True)


def headline_rows(headlines: Mapping[str, Message], sheet: "Worksheet", language: Language) -> list[tuple[str, str]]:
    from calc.printing import amount, amount_in_english

    printed = amount if language == "uk" else amount_in_english
    return [(label.text(language), printed(sheet[name]).replace("\u00a0", " ")) for name, label in headlines.items()]


def show_headlines(headlines: Mapping[str, Message], sheet: "Worksheet", language: Language) -> None:
    rows = headline_rows(headlines, sheet, language)
    width = max(len(label) for label, _ in rows)
    for label, value in rows:
        click.echo(f"{label:<{width}}  {value}")


def show_failed_checks(results: Mapping[str, Any], language: Language) -> int:
    """Returns the exit status."""
    failed = [check for check in results["checks"] if not check["passed"]]
    for check in failed:
        colour = "red" if check["level"] == "error" else "yellow"
        click.echo(f"{click.style(LEVELS[check['level']].text(language), fg=colour)}: {check['message']}", err=True)
    return int(any(check["level"] == "error" for check in failed))
