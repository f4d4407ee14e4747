"""The air that meets a coil, and what a correlation makes of it."""

from collections.abc import Callable
from dataclasses import dataclass

from calc.expression import Quantity
from calc.worksheet import Worksheet


@dataclass(frozen=True)
class Airflow:
    velocity: Quantity  # in the narrowest section, at the inlet's density
    density: Quantity
    heat_capacity: Quantity
    viscosity: Quantity
    conductivity: Quantity


@dataclass(frozen=True)
class AirSide:
    """`resistance` works the pressure drop under a name; it stands in a later chapter than the coefficient."""

    coefficient: Quantity
    resistance: Callable[[Worksheet, str], Quantity]
