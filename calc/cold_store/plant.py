"""The refrigeration plant: compressors for each level, coolers for each chamber, condensers, receivers and mains."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from calc.cold_store.accumulator import BOILING, size_accumulator
from calc.cold_store.climate import Climate
from calc.cold_store.condensers import condenser_area
from calc.cold_store.coolers import size_coolers
from calc.cold_store.equipment import Chosen, Model, Schedule
from calc.cold_store.goods import Chamber
from calc.cold_store.inputs import CONDENSERS, StoreInputs
from calc.cold_store.levels import BRINE_APPROACH, Level, boiling_levels, compressor_load
from calc.cycle import refuse_near_critical
from calc.expression import PI, Quantity, root, total
from calc.fluids import refrigerant
from calc.liquids import liquid
from calc.messages import Message, refusal
from calc.piping import PipeSize
from calc.printing import decimal, figure
from calc.stages import Regime, StagedCycle, staged_cycle
from calc.tables import table
from calc.worksheet import Worksheet, chosen, known

_COLDEST = -60.0  # °C
PIPE_HEAD = ("Трубопровід", "Потрібний діаметр, мм", "Труба, мм", "Кількість")


@dataclass
class Group:
    """What serves one level."""

    level: Level
    duty: Quantity
    cycle: StagedCycle
    compressors: list[Chosen]
    intercooler: Chosen | None = None
    evaporator: Chosen | None = None


@dataclass
class Plant:
    schedule: Schedule
    groups: list[Group] = field(default_factory=list)
    coolers: dict[int, Chosen] = field(default_factory=dict)
    indoors: list[Chosen] = field(default_factory=list)
    outdoors: list[Chosen] = field(default_factory=list)
    pipes: list[tuple[str, str, str, str]] = field(default_factory=list)  # under PIPE_HEAD

    def of_kind(self, *kinds: str) -> Chosen:
        return next(one for one in (*self.indoors, *self.outdoors) if one.item.model.kind in kinds)


def size_plant(
    sheet: Worksheet, inputs: StoreInputs, climate: Climate, chambers: Sequence[Chamber], catalogue: Sequence[Model]
) -> Plant:
    plant, fluid = Plant(Schedule(catalogue)), refrigerant(inputs.plant.refrigerant)
    refuse_near_critical(fluid, inputs.plant.condensing, "plant.condensing")
    sheet.chapter("plant", "Розрахунок холодильної установки і добір устаткування")
    sheet.text(
        f"Установка централізована, працює на {fluid.name}. Камери з близькими температурами об’єднано в групи зі "
        "спільною температурою кипіння; кожна група має щонайменше два компресори на ступінь."
    )
    if inputs.accumulator:
        plant.outdoors.append(size_accumulator(sheet, inputs.accumulator, plant.schedule))
    for level in boiling_levels(
        chambers, inputs.plant, BOILING[inputs.accumulator.kind] if inputs.accumulator else None
    ):
        plant.groups.append(group := _group(sheet, inputs, level, plant.schedule))
        plant.indoors += [*group.compressors, *filter(None, (group.intercooler, group.evaporator))]
    plant.coolers = size_coolers(sheet, inputs, [group.level for group in plant.groups], plant.schedule)
    _high_side(sheet, inputs, climate, plant)
    _mains(sheet, plant)
    sheet.section("Перелік устаткування")
    sheet.text(
        "Прийняте устаткування наведено в таблиці\u00a0<table:equipment>. Розміри і "
        "масу устаткування, названого без марки, лише оцінено."
    )
    rows = [(str(item.position), item.name, str(item.count), decimal(item.model.mass)) for item in plant.schedule.items]
    sheet.table("equipment", "Устаткування", ("Поз.", "Найменування", "Кільк.", "Маса одиниці, кг"), rows)
    return plant


def _group(sheet: Worksheet, inputs: StoreInputs, level: Level, schedule: Schedule) -> Group:
    plant, boiling = inputs.plant, level.evaporating.value
    if boiling < _COLDEST or plant.condensing.value < boiling + 15:
        raise refusal(
            "plant.approach" if boiling < _COLDEST else "plant.condensing",
            f"the refrigerant would boil at {boiling:g} °C; expected "
            f"{_COLDEST:g} °C or more, and 15 K below condensing",
            f"агент кипів би за {boiling:g} °С; очікується не нижче за {_COLDEST:g} °С і на 15 К нижче за конденсацію",
        )
    sheet.section(f"Група {level.number}: кипіння за {figure(level.evaporating)}\u00a0°С")
    duty, fluid = compressor_load(sheet, level, plant), refrigerant(plant.refrigerant)
    regime = Regime(
        fluid, level.evaporating, plant.condensing, plant.superheat, plant.isentropic_efficiency, plant.clearance
    )
    group = Group(level, duty, cycle := staged_cycle(sheet, level.key, regime, duty), [])
    for number, stage in enumerate(cycle.stages, 1):
        name = f"{level.key}.stage_{number}"
        of = ("нижнього", "верхнього")[number - 1] + " ступеня" if len(cycle.stages) > 1 else ""
        group.compressors.append(
            taken := schedule.take(
                sheet.quietly(), name, "compressor", stage.displacement, 2, f"Компресор {of}".strip()
            )
        )
        sheet.text(f"Приймаємо компресори {of}: {taken.said}.".replace(" :", ":"))
    what = Message(f"Discharge temperature of level {level.number}", f"Температура нагнітання групи {level.number}")
    sheet.within(
        f"{level.key}.discharge_temperature", what, sheet[f"{name}.discharge_temperature"], None, fluid.discharge_limit
    )
    if len(cycle.stages) > 1:
        upper, slow = (
            cycle.stages[1],
            chosen("w_пп", "швидкість пари в посудині, за якої не виносяться краплі (прийнято)", 0.5, "м/с"),
        )
        formula = root(4 * upper.mass_flow * upper.suction.volume / (PI * slow))
        bore = sheet.step(
            f"{level.key}.intercooler_diameter", "D_пп", "Потрібний діаметр проміжної посудини", formula, "мм"
        )
        group.intercooler = schedule.take(sheet, f"{level.key}.intercooler", "intercooler", bore, 1)
    if plant.brine and level.chambers:
        group.evaporator = _brine(sheet, plant.brine, level, schedule)
    return group


def _brine(sheet: Worksheet, name: str, level: Level, schedule: Schedule) -> Chosen:
    """The weakest solution that freezes 8 K below the boiling refrigerant."""
    strengths = range(5, table("coolants")[name]["strongest"] + 1)
    strength = next((x for x in strengths if liquid(name, x / 100).freezing <= level.evaporating.value - 8), None)
    if strength is None:
        raise refusal(
            "plant.brine",
            f"no solution of it stays liquid 8 K below the boiling refrigerant, {level.evaporating.value:g} °C",
            f"жоден такий розчин не залишається рідким на 8 К нижче за кипіння агента, {level.evaporating.value:g} °С",
        )
    fluid = liquid(name, strength / 100)
    sheet.adopt(
        f"{level.key}.brine_strength",
        f"Холодоносій – {fluid.name} з масовою часткою {{}}; він замерзає за "
        f"{decimal(round(fluid.freezing, 1))}\u00a0°С.",
        chosen("x_р", "", strength, "%"),
    )
    loads = known(
        "ΣQ_об", "навантаження приладів цих камер", sum(sheet[f"{one.key}.load"].value for one in level.chambers), "кВт"
    )
    duty = sheet.step(
        f"{level.key}.evaporator_duty",
        "Q_вип",
        "Навантаження випарників з урахуванням насосів і втрат",
        1.15 * loads,
        "кВт",
    )
    heat = known(
        "c_р",
        "теплоємність холодоносія",
        fluid.transport(level.evaporating.value + BRINE_APPROACH).heat_capacity,
        "кДж/(кг·К)",
    )
    formula = duty / (heat * chosen("Δt_р", "його нагрівання (прийнято)", 3, "К"))
    sheet.step(f"{level.key}.brine_flow", "m_р", "Витрата холодоносія", formula, "кг/с")
    formula = duty / (
        chosen("k_вип", "коефіцієнт теплопередачі випарника", 500, "Вт/(м²·К)")
        * chosen("θ_вип", "напір у ньому", BRINE_APPROACH, "К")
    )
    area = sheet.step(f"{level.key}.evaporator_area", "F_вип", "Потрібна поверхня випарників", formula, "м²")
    return schedule.take(sheet, f"{level.key}.evaporator", "evaporator", area, 1)


def _high_side(sheet: Worksheet, inputs: StoreInputs, climate: Climate, plant: Plant) -> None:
    kind = inputs.plant.condenser
    assert kind
    sheet.section("Конденсатори і ресивери")
    sheet.text("Конденсатори мають відвести теплоту від усіх прийнятих компресорів, тож ураховуємо їхній запас $ψ$.")
    terms = []
    for group in plant.groups:
        number, top = group.level.number, group.compressors[-1]
        spare = known(
            f"ψ_{number}", "", top.count * top.item.model.rating / group.cycle.stages[-1].displacement.to("м³/год")
        )
        if spare.value > 3 and top.item.model.name:
            what = Message(f"Spare of the compressors of level {number}", f"Запас компресорів групи {number}")
            sheet.within(f"{group.level.key}.spare", what, spare, None, 3)
        terms.append(spare * known(f"Q_к{number}", "", group.cycle.rejected.value, "кВт"))
    duty = sheet.step("condenser.duty", "Q_к", "Навантаження конденсаторів", total(terms), "кВт")
    area = condenser_area(sheet, inputs.plant, climate, duty)
    taken = plant.schedule.take(
        sheet,
        "condenser",
        "air-condenser" if kind == "air" else "condenser",
        area,
        2,
        f"Конденсатор {CONDENSERS[kind][0]}",
    )
    (plant.indoors if kind == "water" else plant.outdoors).append(taken)
    flow = sheet.keep(
        "plant.mass_flow",
        known(
            "Σm",
            "витрата агента крізь конденсатори",
            sum(g.cycle.stages[-1].mass_flow.value for g in plant.groups),
            "кг/с",
        ),
    )
    density = known("ρ_рід", "густина рідини", plant.groups[0].cycle.condensed.state.density, "кг/м³")
    time = chosen("τ_р", "час, на який має вистачити рідини (прийнято)", 20, "хв")
    formula = flow * time / (density * chosen("φ_р", "найбільше заповнення ресивера", 0.8))
    volume = sheet.step("receiver.volume", "V_р", "Місткість лінійних ресиверів", formula, "м³")
    plant.indoors.append(plant.schedule.take(sheet, "receiver", "receiver", volume, 1))
    power = sum(stage.power.value for group in plant.groups for stage in group.cycle.stages)
    sheet.keep("plant.power", known("ΣN_е", "", power, "кВт"))
    sheet.keep("plant.duty", known("ΣQ_рк", "", sum(group.duty.value for group in plant.groups), "кВт"))


def _mains(sheet: Worksheet, plant: Plant) -> None:
    sheet.section("Магістральні трубопроводи")
    first = plant.groups[0].cycle
    suction, discharge = (18, 20) if first.regime.fluid.is_ammonia else (12, 14)
    hot = sum(
        (one.mass_flow * one.discharge.volume).value for one in (group.cycle.stages[-1] for group in plant.groups)
    )
    lines = [
        *(
            (
                f"{g.level.key}.suction",
                f"Всмоктувальний групи {g.level.number}",
                (g.cycle.stages[0].mass_flow * g.cycle.stages[0].suction.volume).value,
                suction,
            )
            for g in plant.groups
        ),
        ("plant.discharge", "Нагнітальний", hot, discharge),
        ("plant.liquid", "Рідинний", sheet["plant.mass_flow"].value / first.condensed.state.density, 1),
    ]
    sizes = [PipeSize(*size) for size in (*table("sizes")["pipes"]["steel"], *table("sizes")["mains"]["steel"])]
    for index, (name, title, volume, fastest) in enumerate(lines):
        formula = root(
            4
            * known("V", "об’ємна витрата", volume, "м³/с")
            / (PI * chosen("[w]", "допустима швидкість (прийнято)", fastest, "м/с"))
        )
        bore = (sheet.quietly() if index else sheet).step(
            f"{name}_bore", "d", f"Потрібний діаметр трубопроводу ({title.lower()})", formula, "мм"
        )
        count = next(count for count in range(1, 1000) if count * sizes[-1].bore ** 2 >= bore.mm**2)
        size = next(size for size in sizes if count * size.bore**2 >= bore.mm**2)
        plant.pipes.append((title, figure(bore), str(size), str(count)))
    sheet.text(
        f"Для нагнітання прийнято {discharge}\u00a0м/с, для рідини – 1\u00a0м/с. "
        "Сталеві труби наведено в таблиці\u00a0<table:mains>."
    )
    sheet.table("mains", "Магістральні трубопроводи", PIPE_HEAD, plant.pipes)
