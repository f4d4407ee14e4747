"""The keys of `[coil]` that describe any plate-fin coil."""

from typing import Any, Self, TypeVar

from pydantic import model_validator

from calc.expression import Quantity
from calc.keys import Amount, Choice, Count
from calc.messages import refusal
from calc.metals import METAL_NAMES
from calc.sections import Section

_ARRANGEMENTS = {"inline": ("коридорне",), "staggered": ("шахове",)}
MOST_ROWS = 12
MOST_SECTIONS = 24
_LEAST_PITCH = 1.5  # tube diameters: a tighter return bend cannot be made
ATMOSPHERE = Amount("Atmospheric pressure", "Атмосферний тиск", "p_б", "кПа", 60, 110)

Air = TypeVar("Air", bound=Section)


class CoilInputs(Section):
    arrangement: str = Choice("Arrangement of the tubes", "Розташування труб", _ARRANGEMENTS).field("inline")
    tube_material: str = Choice("Metal of the tubes", "Матеріал труб", METAL_NAMES).field("steel")
    tube_outer_diameter: Quantity = Amount(
        "Outer diameter of a tube", "Зовнішній діаметр труби", "d_з", "мм", 6, 38
    ).field("12 mm")
    tube_inner_diameter: Quantity = Amount(
        "Inner diameter of a tube", "Внутрішній діаметр труби", "d_вн", "мм", 4, 36
    ).field("10 mm")
    transverse_pitch: Quantity = Amount(
        "Tube pitch across the air flow", "Крок труб по фронту", "s_1", "мм", 12, 100
    ).field("25 mm")
    longitudinal_pitch: Quantity = Amount(
        "Tube pitch along the air flow", "Крок труб у глибину", "s_2", "мм", 10, 100
    ).field("25 mm")
    fin_material: str = Choice("Metal of the fins", "Матеріал ребер", METAL_NAMES).field("steel")
    fin_thickness: Quantity = Amount("Fin thickness", "Товщина ребра", "δ_р", "мм", 0.08, 2).field("0.5 mm")
    fin_pitch: Quantity = Amount("Fin pitch", "Крок ребер", "u", "мм", 1, 20).field("4 mm")
    tubes_per_row: int | None = Count(
        "Tubes in a row; with their length, they fix the face",
        "Кількість труб у ряду; разом із довжиною задає фронт",
        4,
        120,
        example=40,
    ).field(None)
    length: Quantity | None = Amount(
        "Finned length of a tube", "Довжина оребреної частини труби", "l", "мм", 250, 6000, example="1.2 m"
    ).field(None)
    circuits: int | None = Count(
        "Parallel circuits in a section", "Кількість паралельних змійовиків", 1, 120, example=5
    ).field(None)

    rows: int | None = Count(
        "Rows of tubes; with the face, they fix the whole coil",
        "Кількість рядів труб; разом із фронтом задає всю батарею",
        1,
        MOST_ROWS,
        example=4,
    ).field(None)
    sections: int | None = Count(
        "Equal coils in parallel; if the face is fixed",
        "Кількість паралельних секцій; якщо фронт задано",
        1,
        MOST_SECTIONS,
        example=2,
    ).field(None)
    margin: Quantity | None = Amount(
        "Least reserve of surface", "Найменший запас поверхні", "ψ_min", "%", 0, 100
    ).field("10 %")

    @property
    def staggered(self) -> bool:
        return self.arrangement == "staggered"

    @model_validator(mode="after")
    def _buildable(self) -> Self:
        outer, fin = self.tube_outer_diameter.mm, self.fin_thickness.mm
        if self.tube_inner_diameter.mm > (widest := round(outer - 0.4, 6)):
            raise refusal(
                "tube_inner_diameter",
                f"expected at most {widest:g} mm, to leave a wall in a tube of {outer:g} mm",
                f"очікується щонайбільше {widest:g} мм, щоб труба діаметром {outer:g} мм мала стінку",
            )
        if fin > self.fin_pitch.mm / 2:
            raise refusal(
                "fin_thickness",
                f"expected at most {self.fin_pitch.mm / 2:g} mm, half of coil.fin_pitch, to leave room for air",
                f"очікується щонайбільше {self.fin_pitch.mm / 2:g} мм, половина coil.fin_pitch, щоб пройшло повітря",
            )
        for key in ("transverse_pitch", "longitudinal_pitch"):
            if getattr(self, key).mm < (least := round(max(_LEAST_PITCH * outer, outer + 2 * fin + 2), 6)):
                raise refusal(
                    key,
                    f"expected at least {least:g} mm, to leave room for bends and fin collars on tubes of {outer:g} mm",
                    f"очікується щонайменше {least:g} мм, щоб на трубах {outer:g} мм вмістилися калачі й комірці ребер",
                )
        self._check_face()
        return self.without("margin") if self.rows else self

    def check_fixed(self) -> None:
        """A coil is rated only when nothing in it is left to choose."""
        for key in ("tubes_per_row", "length", "rows", "circuits"):
            if getattr(self, key) is None:
                raise refusal(
                    f"coil.{key}",
                    "is required to rate a coil: give tubes_per_row, length, rows and circuits",
                    "потрібно задати для перевірного розрахунку: tubes_per_row, length, rows і circuits",
                )

    def _check_face(self) -> None:
        if (self.tubes_per_row is None) != (self.length is None):
            raise refusal(
                "length" if self.length is None else "tubes_per_row",
                "tubes_per_row and length fix the face together; give both or neither",
                "tubes_per_row і length задають фронт разом; задайте обидва або жодного",
            )
        if (self.rows or self.sections) and not self.length:
            raise refusal(
                "rows" if self.rows else "sections",
                "needs a fixed face: give tubes_per_row and length too",
                "потребує заданого фронту: задайте також tubes_per_row і length",
            )
        height = (self.tubes_per_row or 0) * self.transverse_pitch.mm
        if self.tubes_per_row and not 250 <= height <= 2500:
            raise refusal(
                "tubes_per_row",
                f"the coil would be {height:g} mm high; expected 250 to 2500 mm",
                f"висота батареї була б {height:g} мм; очікується від 250 до 2500 мм",
            )
        if self.tubes_per_row and self.length and self.length.mm < height / 2:
            raise refusal(
                "length",
                f"expected at least {height / 2:g} mm, half the coil's height, for one row of fans to serve it",
                f"очікується щонайменше {height / 2:g} мм, половина висоти "
                "батареї, щоб вистачило одного ряду вентиляторів",
            )
        if self.tubes_per_row and self.circuits and self.tubes_per_row % self.circuits:
            raise refusal(
                "circuits",
                f"expected a divisor of tubes_per_row, {self.tubes_per_row}, so that the circuits are equal",
                f"очікується дільник tubes_per_row, {self.tubes_per_row}, щоб змійовики були однакові",
            )


def air_velocity(default: str) -> Any:
    en = "Air velocity in the narrowest section; unless the face is fixed"
    return Amount(en, "Швидкість повітря в живому перерізі; якщо фронт батареї не задано", "w′", "м/с", 0.5, 20).field(
        default
    )


def velocity_or_face(air: Air, coil: CoilInputs) -> Air:
    if coil.length and "velocity" in air.model_fields_set:
        raise refusal(
            "air.velocity",
            "coil.tubes_per_row and coil.length already fix the velocity; leave out one or the other",
            "coil.tubes_per_row і coil.length уже визначають швидкість; приберіть або їх, або швидкість",
        )
    return air.without("velocity") if coil.length else air
