"""A coil in whole numbers: sections, rows, tubes, circuits and a buildable length."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from calc.channel.passages import Duct
from calc.coil.inputs import MOST_ROWS, MOST_SECTIONS, CoilInputs
from calc.coil.surface import Surface
from calc.expression import PI, Quantity
from calc.messages import InputError, Message, refusal
from calc.printing import stated
from calc.solve import round_down, round_up
from calc.worksheet import Worksheet, chosen

_TALLEST, _LONGEST, _SMALLEST = 1400.0, 4200.0, 250.0  # mm of face; a section must travel on a lorry


@dataclass(frozen=True)
class Arrangement:
    """One of `sections` equal coils, which work in parallel."""

    sections: Quantity
    rows: Quantity
    tubes_per_row: Quantity
    length: Quantity
    circuits: Quantity

    @property
    def tubes_per_circuit(self) -> int:
        return round(self.rows.value * self.tubes_per_row.value / self.circuits.value)


@dataclass(frozen=True)
class Block:
    """The finned block of one section."""

    coil: CoilInputs
    built: Arrangement
    height: Quantity
    depth: Quantity
    fin_count: int


@dataclass(frozen=True)
class Circuit:
    tube: Duct
    length: Quantity
    bends: Quantity
    flux: Quantity  # the mass velocity


def _arrangement(sections: int, rows: int, tubes: int, length: float, circuits: int) -> Arrangement:
    return Arrangement(
        chosen("a", "", sections),
        chosen("z", "", rows),
        chosen("n", "", tubes),
        chosen("l", "", length, "мм"),
        chosen("n_зм", "", circuits),
    )


def front_length(sheet: Worksheet, surface: Surface, volume_flow: Quantity, velocity: Quantity | None) -> float:
    """Millimetres of tube in the first row of all sections. With no velocity the face is fixed, and this is unused."""
    if not velocity:
        return 0.0
    sentence = "Живий переріз за заданої швидкості повітря"
    free_area = sheet.step("coil.free_area_required", "F′_ж", sentence, volume_flow / velocity, "м²")
    sentence = "Потрібна довжина труб у першому ряду"
    return sheet.step("coil.front_length", "L_1", sentence, free_area / surface.free_area, "м").mm


def row_counts(coil: CoilInputs) -> range:
    return range(coil.rows or 1, (coil.rows or MOST_ROWS) + 1)


def faces(coil: CoilInputs, front: float, rows: int, flow_key: str, sections: int = 1) -> Iterator[Arrangement]:
    """Faces near the ideal one, in `sections` or more, that split into equal circuits, from the fewest circuits up."""
    if coil.length and coil.tubes_per_row:
        for circuits in [coil.circuits] if coil.circuits else range(1, coil.tubes_per_row + 1):
            if coil.tubes_per_row % circuits == 0:
                yield _arrangement(coil.sections or sections, rows, coil.tubes_per_row, coil.length.mm, circuits)
        return
    pitch = coil.transverse_pitch.mm
    sections = max(math.ceil(front * pitch / (_TALLEST * _LONGEST)), sections)
    if sections > MOST_SECTIONS:
        raise refusal(
            flow_key,
            f"it would take {sections} sections, and {MOST_SECTIONS} is the limit; pass less air or split the plant",
            f"знадобилося б {sections} секцій за межі {MOST_SECTIONS}; зменште витрату повітря або поділіть установку",
        )
    face = front * pitch / sections
    fans = math.ceil(face / _TALLEST**2)  # one to each square of the face
    fewest = max(math.ceil(_SMALLEST / pitch), 4)
    ideal = max(math.sqrt(face / fans) / pitch, fewest)
    for circuits in [coil.circuits] if coil.circuits else range(1, round(ideal) + 2):
        tubes = circuits * max(round(ideal / circuits), math.ceil(fewest / circuits))
        if coil.circuits and coil.circuits > round(ideal):
            raise refusal(
                "coil.circuits",
                f"expected at most {round(ideal)}, the number of tubes in a row",
                f"очікується щонайбільше {round(ideal)}, за кількістю труб у ряду",
            )
        if coil.circuits or abs(tubes - ideal) <= max(1, 0.07 * ideal):
            length = max(round_up(front / sections / tubes, 10), _SMALLEST)
            yield _arrangement(sections, rows, tubes, length, circuits)


def best_circuited(candidates: Iterator[Arrangement], flows_freely: Callable[[Arrangement], bool]) -> Arrangement:
    """The fewest circuits that flow freely, or a few more if that brings both headers to one end."""
    free: list[Arrangement] = []
    for built in candidates:
        if free and built.circuits.value > 2 * free[0].circuits.value:
            break
        if flows_freely(built):
            if built.tubes_per_circuit % 2 == 0:
                return built
            free.append(built)
    return free[0] if free else built


@contextmanager
def blaming_the_face(coil: CoilInputs) -> Iterator[None]:
    """With a fixed face the air's velocity is no key of the file, so a refusal names the face."""
    try:
        yield
    except InputError as error:
        if not coil.length or error.faults[0].key != "air.velocity":
            raise
        raise refusal(
            "coil.length",
            "the face that this and coil.tubes_per_row fix is too small for "
            "the duty; enlarge it, or leave both keys out",
            "фронт, заданий цим ключем і coil.tubes_per_row, замалий для "
            "навантаження; збільште його або приберіть обидва ключі",
        ) from None


def adopt_block(sheet: Worksheet, coil: CoilInputs, built: Arrangement, limit: str, units: str = "секцій") -> Block:
    """`limit` ends the sentence that says how the circuits were chosen."""
    if not coil.rows:
        sheet.text(
            "Тепловіддача залежить від глибини пучка, тому розрахунок повторено для різної кількості рядів; далі "
            "наведено варіант з найменшою кількістю, що дає заданий запас поверхні."
        )
    if not coil.circuits:
        sheet.text(f"Кількість змійовиків дібрано так, щоб {limit}.")
    counts = {
        "sections": (f"кількість паралельних {units}", built.sections),
        "rows": ("рядів труб за ходом повітря", built.rows),
        "tubes_per_row": ("труб у ряду", built.tubes_per_row),
        "circuits": ("паралельних змійовиків у батареї", built.circuits),
        "length": ("довжина оребреної частини труби", built.length),
    }
    for name, (_, quantity) in counts.items():
        sheet.introduce(sheet.keep(f"coil.{name}", quantity))
    sheet.text("Приймаємо: " + "; ".join(f"{words} {stated(quantity)}" for words, quantity in counts.values()) + ".")
    pitches = built.tubes_per_row + 0.5 if coil.staggered else built.tubes_per_row
    height = sheet.step("coil.height", "H", "Висота оребреного пучка", pitches * coil.transverse_pitch, "мм", 1)
    depth = sheet.step("coil.depth", "B_п", "Глибина пучка", built.rows * coil.longitudinal_pitch, "мм", 1)
    fins = chosen("n_р", "", round_down((built.length / coil.fin_pitch).value, 1))
    sheet.adopt("coil.fin_count", "На довжині труби з кроком $u$ вміщуються ребра в кількості {}.", fins)
    return Block(coil, built, height, depth, round(fins.value))


def real_velocity(sheet: Worksheet, built: Arrangement, surface: Surface, volume_flow: Quantity) -> Quantity:
    free_area = sheet.step(
        "coil.free_area",
        "F_ж",
        "Дійсний живий переріз",
        built.sections * built.tubes_per_row * built.length * surface.free_area,
        "м²",
    )
    return sheet.step("air.velocity", "w", "Дійсна швидкість повітря в ньому", volume_flow / free_area, "м/с")


def built_area(sheet: Worksheet, built: Arrangement, surface: Surface) -> Quantity:
    """The inner one."""
    length = sheet.step(
        "coil.total_tube_length",
        "L",
        "Загальна довжина оребрених труб",
        built.sections * built.rows * built.tubes_per_row * built.length,
        "м",
    )
    area = sheet.step("coil.inner_area", "F_вн", "Дійсна внутрішня поверхня", length * surface.inner_area, "м²")
    sheet.step("coil.outer_area", "F_з", "Дійсна зовнішня поверхня", length * surface.outer_area, "м²")
    return area


def surface_margin(sheet: Worksheet, coil: CoilInputs, required: Quantity) -> None:
    sheet.step(
        "coil.outer_area_required",
        "F′_з",
        "Потрібній внутрішній поверхні відповідає зовнішня",
        required * sheet["coil.finning_ratio"],
        "м²",
    )
    margin = sheet.step("coil.margin", "ψ", "Запас поверхні", sheet["coil.inner_area"] / required - 1, "%")
    if coil.rows:
        least = 100 * coil.margin.value if coil.margin else 0
        sheet.within("coil.margin", Message("Reserve of surface", "Запас поверхні"), margin, least, None, "error")


def circuit(sheet: Worksheet, built: Arrangement, bore: Quantity, name: str, flow: Quantity) -> Circuit:
    """One of the circuits that share the mass flow of the fluid `name`."""
    tubes = sheet.step(
        "coil.tubes_per_circuit",
        "n_тр",
        "Кількість труб в одному змійовику",
        built.rows * built.tubes_per_row / built.circuits,
    )
    length = sheet.step("coil.circuit_length", "L_зм", "Довжина змійовика", tubes * built.length, "м")
    bends = sheet.step("coil.bends_per_circuit", "n_кал", "Кількість калачів у ньому", tubes - 1)
    share = sheet.step(
        f"{name}.circuit_flow", "m_зм", "Витрата крізь один змійовик", flow / (built.sections * built.circuits), "кг/с"
    )
    flux = sheet.step(f"{name}.mass_velocity", "G", "Масова швидкість у трубі", 4 * share / (PI * bore**2), "кг/(м²·с)")
    return Circuit(Duct(bore, built.length), length, bends, flux)
