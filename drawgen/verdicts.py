"""How any kind's note ends: the table of its checks, and its conclusions."""

from collections.abc import Sequence

from calc.worksheet import Worksheet

_REMEDIES = {
    "cycle.discharge_temperature": " Потрібне охолодження головок циліндрів або двоступеневе стиснення.",
    "cycle.pressure_ratio": " Доцільне двоступеневе стиснення.",
    "refrigerant.saturation_loss": " Слід збільшити прохідний переріз для агента.",
    "fan.power_share": " Слід зменшити швидкість повітря.",
    "strength.tube_wall": " Потрібна труба з товщою стінкою.",
    "strength.fin": " Потрібні товщі або частіші ребра.",
    "strength.plate": " Потрібні товщі листи або частіші ребра.",
    "coolant.freezing_margin": " Потрібен міцніший розчин або тепліший холодоносій.",
    "room.humidity": " Слід змінити температуру холодоносія.",
}


def checks_table(sheet: Worksheet) -> None:
    sheet.section("Перевірки")
    sheet.text("Результати перевірок розрахунку зведено в таблицю\u00a0<table:checks>.")
    verdicts = {"error": "не виконано", "warning": "застереження"}
    rows = [(check.message.uk, "виконано" if check.passed else verdicts[check.level]) for check in sheet.checks]
    sheet.table("checks", "Перевірки розрахунку", ("Умова", "Результат"), rows)


def numbered_conclusions(sheet: Worksheet, findings: Sequence[str]) -> None:
    """The verdict of the checks comes last."""
    failed = [check for check in sheet.checks if not check.passed]
    unfit = (
        " До усунення невиконаних умов апарат виготовляти не можна." if any(c.level == "error" for c in failed) else ""
    )
    listed = " ".join(f"{check.message.uk}.{_REMEDIES.get(check.name, '')}" for check in failed)
    verdict = f"Не всі перевірки пройдено. {listed}{unfit}" if failed else "Усі перевірки пройдено."
    sheet.chapter("conclusions", "Висновки", numbered=False)
    for number, text in enumerate([*findings, verdict], 1):
        sheet.text(f"{number}.\u00a0{text}")
