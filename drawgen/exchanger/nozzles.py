"""An apparatus's nozzles on its drawings: their letters and their table."""

from collections.abc import Sequence

from calc.printing import decimal, figure
from drawgen.drafting.annotations import Note
from drawgen.exchanger.site import Nozzle
from drawgen.graphics.lettering import table
from drawgen.graphics.shapes import Panel


def nozzle_letters(nozzles: Sequence[Nozzle]) -> list[Note]:
    return [Note(nozzle.feature, nozzle.letter, height=7) for nozzle in nozzles]


def nozzle_table(nozzles: Sequence[Nozzle]) -> Panel:
    rows = [
        (
            one.letter,
            one.purpose,
            "1",
            str(one.pipe),
            decimal(one.pipe.bore),
            figure(one.pressure) if one.pressure else "–",
        )
        for one in nozzles
    ]
    head = ("Познач.", "Призначення", "Кільк.", "Труба, мм", "Прохід, мм", "Тиск, МПа")
    return table("Таблиця патрубків", head, rows, (20, 45, 16, 22, 20, 20), ragged=(1,))


def one_of(count: int, one: str) -> list[str]:
    """The requirement that says so, if the drawing shows one of several."""
    return [f"Креслення, специфікацію і масу подано для {one} з {count}."] if count > 1 else []
