"""The command that opens the page in the browser."""

import click

from calc.messages import Language, Message
from drawgen import terminal
from drawgen.cli.options import language_option, refusing

_RUNNING = Message(
    "Keep this window open while you work. Ctrl+C stops the page.",
    "Не закривайте це вікно, поки працюєте. Ctrl+C зупиняє сторінку.",
)


@click.command()
@click.option(
    "--port", type=click.IntRange(0, 65535), metavar="N", help="By default 8717, or a free one if it is taken."
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@language_option
def serve(port: int | None, no_browser: bool, language: Language) -> None:
    """Design, audit and frame on a page in the browser. It is open to this machine alone."""
    from drawgen.web import serving

    def announce(address: str) -> None:
        click.echo(address)
        click.echo(_RUNNING.text(language), err=True)

    terminal.load_coolprop_quickly()
    with refusing(language):
        serving.serve(port, language, announce, browser=not no_browser)
