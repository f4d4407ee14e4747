"""The correlation that suits a coil's arrangement of tubes."""

from calc.coil.airflow import Airflow, AirSide
from calc.coil.gogolin import gogolin
from calc.coil.gray_webb import gray_webb
from calc.coil.surface import Surface
from calc.expression import Quantity
from calc.worksheet import Worksheet


def air_side(sheet: Worksheet, surface: Surface, rows: Quantity, air: Airflow) -> AirSide:
    sheet.section("Тепловіддача з боку повітря")
    return (gray_webb if surface.coil.staggered else gogolin)(sheet, surface, rows, air)
