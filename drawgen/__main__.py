"""`python -m drawgen`."""

from drawgen.cli import run

run()
