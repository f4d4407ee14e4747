"""What the commands share: options, and the way that bad input ends a command."""

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import click

from calc.messages import InputError, Language, Message, refusal
from drawgen import terminal

Command = TypeVar("Command", bound=Callable[..., Any])
PATH = click.Path(path_type=Path)
overrides_option = click.option(
    "--set", "overrides", multiple=True, metavar="KEY=VALUE", help="Override a key; an empty value takes it out."
)
force_option = click.option("--force", is_flag=True, help="Overwrite existing files.")
profile_option = click.option(
    "--profile", default="eskd", show_default=True, metavar="NAME|FILE", help="The department's rules."
)


def language_option(command: Command) -> Command:
    """`--lang` may stand before the command's name or after it."""

    def chosen(context: click.Context, _: click.Parameter, value: str | None) -> str:
        return value or context.find_root().params.get("language") or terminal.system_language()

    return click.option(
        "--lang", "language", type=click.Choice(["en", "uk"]), callback=chosen, help="Language of messages."
    )(command)


@contextmanager
def refusing(language: Language) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        click.echo(f"{terminal.LEVELS['error'].text(language)}: {error.text(language)}", err=True)
        sys.exit(2)


def pairs(overrides: Sequence[str]) -> Iterator[tuple[str, str]]:
    for override in overrides:
        key, equals, value = override.partition("=")
        if not (equals and key.strip()):
            raise refusal(
                f"--set {override}",
                'expected KEY=VALUE, such as cycle.capacity="20 kW"',
                'очікується КЛЮЧ=ЗНАЧЕННЯ, як-от cycle.capacity="20 кВт"',
            )
        yield key, re.sub(r"""^(["'])([^"']*)\1$""", r"\2", value.strip())


def warn(warnings: Iterable[Message], language: Language) -> None:
    for warning in warnings:
        click.echo(f"{terminal.LEVELS['warning'].text(language)}: {warning.text(language)}", err=True)
