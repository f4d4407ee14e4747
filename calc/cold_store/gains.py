"""Each chamber's heat gains, Q1 to Q5, and the load on its coolers."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.cold_store.climate import Climate, facing
from calc.cold_store.envelope import KINDS, OUTDOORS, Construction
from calc.cold_store.fabric import Fabric
from calc.cold_store.goods import Chamber
from calc.cold_store.inputs import COMPASS
from calc.cold_store.plan import Room, Wall
from calc.expression import Expression, Quantity, empirical, exp, total
from calc.humid_air import ATMOSPHERE, humid_state
from calc.messages import Message
from calc.printing import decimal
from calc.tables import table
from calc.worksheet import DAY, Worksheet, chosen, known

PARTS = ("envelope_gain", "product_gain", "ventilation_gain", "operating_gain", "respiration_gain")
HEAD = ("Камера", "$Q_1$", "$Q_2$", "$Q_3$", "$Q_4$", "$Q_5$", "$Q_об$", "$Q_укр$")
_ZONE = 2000.0  # mm


def gain_rows(sheet: Worksheet, rooms: list[Room]) -> list[tuple[str, ...]]:
    """In kW, under `HEAD`."""
    names = (*PARTS, "load", "aggregate_load")
    return [
        (str(room.number), *(decimal(round(sheet[f"chamber.{room.number}.{name}"].value / 1e3, 2)) for name in names))
        for room in rooms
    ]


def heat_gains(sheet: Worksheet, fabric: Fabric, climate: Climate) -> None:
    """The first chamber is worked in full, and so is what it lacks, in the first chamber that has it."""
    sheet.chapter("gains", "Розрахунок теплоприпливів")
    sheet.text(
        "Розрахунок за методикою\u00a0<source:textbook> наводимо для камери 1. Розміри огороджень узято з плану."
    )
    height = sheet.adopt(
        "building.wall_height",
        "Висота стін від підлоги до верху покриття {}.",
        known("H_ст", "", round(fabric.roof_top) / 1e3, "м"),
    )
    worked: set[str] = set()
    for room in fabric.plan.chambers:
        assert room.chamber
        _Gains(sheet, worked, fabric, climate, room, room.chamber, height).work()
    sheet.section("Теплоприпливи всіх камер")
    sheet.text("Теплоприпливи зведено в таблицю\u00a0<table:gains> і показано на рисунку\u00a0<figure:gains>.")
    sheet.table(
        "gains",
        "Теплоприпливи і навантаження на охолоджувальні прилади, кВт",
        HEAD,
        gain_rows(sheet, fabric.plan.chambers),
    )
    sheet.figure("gains", "Теплоприпливи камер")
    load, rough = (
        sheet.keep(
            f"building.{name}",
            known(symbol, meaning, sum(sheet[f"chamber.{r.number}.{name}"].value for r in fabric.plan.chambers), "кВт"),
        )
        for name, symbol, meaning in (
            ("load", "ΣQ_об", "навантаження всіх камер"),
            ("aggregate_load", "ΣQ_укр", "те саме за укрупненими показниками"),
        )
    )
    ratio = sheet.step("building.aggregate_ratio", "ν", "Для контролю порівнюємо їхні суми", load / rough)
    what = Message("Load against the aggregate estimate", "Навантаження щодо укрупненої оцінки")
    sheet.within("building.aggregate_ratio", what, ratio, 0.4, 2.5)


@dataclass
class _Gains:
    main: Worksheet
    worked: set[str]
    fabric: Fabric
    climate: Climate
    room: Room
    chamber: Chamber
    height: Quantity

    def _sheet(self, topic: str, title: str) -> Worksheet:
        if topic in self.worked:
            return self.main.quietly()
        self.worked.add(topic)
        self.main.section(title + (f" (камера {self.room.number})" if self.room.number > 1 else ""))
        return self.main

    def _step(
        self, sheet: Worksheet, name: str, symbol: str, sentence: str, formula: Expression, label: str = "Вт"
    ) -> Quantity:
        return sheet.step(f"{self.chamber.key}.{name}", symbol, sentence, formula, label)

    def _none(self, name: str, symbol: str) -> Quantity:
        return self.main.keep(f"{self.chamber.key}.{name}", known(symbol, "", 0, "Вт"))

    @property
    def _area(self) -> Quantity:
        return known("F_буд", "будівельна площа камери", self.room.area, "м²")

    def work(self) -> None:
        first, second, third = self._envelope(), self._goods(), self._ventilation()
        fourth, fifth = self._operation(first + second + third), self._respiration()
        stores = self.chamber.inputs.stores
        sheet = self._sheet(f"load {stores}", "Навантаження на охолоджувальні прилади")
        sentence = "Навантаження дорівнює сумі теплоприпливів" + (
            "" if stores else "; на початку циклу вантаж віддає на 30\u00a0% більше"
        )
        self._step(
            sheet, "load", "Q_об", sentence, first + (second if stores else 1.3 * second) + third + fourth + fifth
        )
        rate = table("building")["uses"][self.chamber.use]["aggregate"]
        formula = chosen("q_укр", "укрупнена витрата холоду для камери такого призначення", rate, "Вт/м²") * self._area
        self._step(sheet, "aggregate_load", "Q_укр", "Те саме за укрупненим показником", formula)

    def _length(self, wall: Wall) -> float:
        """In m. At a corner of the building an outer wall is measured to the outer face."""
        plan, bounds = self.fabric.plan, wall.line.bounds
        corners = (bounds[wall.along] == 0) + (bounds[wall.along + 2] == (plan.length, plan.width)[wall.along])
        return float(wall.line.length + (0 if wall.other else corners * round(self.fabric.outer))) / 1e3

    def _envelope(self) -> Quantity:
        envelope, inside = self.fabric.envelope, self.chamber.temperature
        sheet = self._sheet("envelope", "Теплоприплив крізь огородження")
        sheet.text("Відплив теплоти до холодніших камер не враховуємо.")
        walls = {wall: made for wall, made in envelope.walls.items() if wall.room is self.room}
        lengths: dict[str, tuple[Construction, float]] = {}
        for wall, made in walls.items():
            if made.warm_side.value > inside.value:
                lengths[made.mark] = made, lengths.get(made.mark, (made, 0.0))[1] + self._length(wall)
        parts = []
        for index, (made, length) in enumerate(lengths.values(), 1):
            area = known(f"l_{made.mark}", "довжина цих стін камери", length, "м") * self.height
            formula = made.transmittance * area * (made.warm_side - inside)
            parts.append(
                self._step(
                    sheet,
                    f"wall_{index}_gain",
                    f"Q_{made.mark}",
                    f"{KINDS[made.kind][1]} {made.mark} пропускає",
                    formula,
                )
            )
        roof = envelope.roofs[self.room.number]
        formula = roof.transmittance * self._area * (roof.warm_side - inside)
        parts.append(self._step(sheet, "roof_gain", f"Q_{roof.mark}", f"Покриття {roof.mark} пропускає", formula))
        parts += self._sun(sheet, roof, {wall: made for wall, made in walls.items() if not wall.other})
        heated = self.room.number in envelope.floors and self.fabric.building.floor_heating != "none"
        parts.append(self._floor(sheet) if heated else self._ground(sheet))
        return self._step(sheet, "envelope_gain", "Q_1", "Увесь теплоприплив крізь огородження", total(parts))

    def _sun(self, sheet: Worksheet, roof: Construction, outer: dict[Wall, Construction]) -> Iterator[Quantity]:
        """On the roof, and on the one wall where it gives most."""
        building = self.fabric.building
        data = table("building")[building.walls]
        mass = chosen("p", "частка теплоти сонця, що проходить крізь огородження такої масивності", data["sun"])
        faces: list[tuple[str, str, str, Construction, Expression]] = [("roof", "покриття", "roof", roof, self._area)]
        if outer:
            wall = max(
                outer,
                key=lambda wall: self._length(wall) * self.climate.sun(facing(building.platform_faces, wall.side)),
            )
            way, area = (
                facing(building.platform_faces, wall.side),
                known("l_с", "довжина цієї стіни", self._length(wall), "м") * self.height,
            )
            faces += (
                [("wall", f"стіни, зверненої на {COMPASS[way][0]}", way, outer[wall], area)]
                if self.climate.sun(way)
                else []
            )
        for name, of, way, made, surface in faces:
            sun = known("q_с", "інтенсивність сонячного випромінювання", self.climate.sun(way), "Вт/м²")
            formula = (
                mass * sun * chosen("ε_с", "коефіцієнт поглинання поверхні", data[made.kind]["absorption"]) / OUTDOORS
            )
            excess = self._step(
                sheet,
                f"{name}_sun_difference",
                "Δt_с",
                f"Надлишкова різниця температур від сонця для {of}",
                formula,
                "К",
            )
            yield self._step(
                sheet,
                f"{name}_sun_gain",
                f"Q_с.{made.mark}",
                "Теплоприплив від неї",
                made.transmittance * surface * excess,
            )

    def _floor(self, sheet: Worksheet) -> Quantity:
        floor = self.fabric.envelope.floors[self.room.number]
        formula = floor.transmittance * self._area * (floor.warm_side - self.chamber.temperature)
        return self._step(sheet, "floor_gain", "Q_пд", "Теплоприплив крізь підлогу, що обігрівається", formula)

    def _ground(self, own: Worksheet) -> Quantity:
        """By zones from the outer walls. Each corner of the building adds 4 m² to the first."""
        sheet = own if own is self.main else self._sheet("ground", "Підлога без обігріву")
        self.worked.add("ground")
        outline, box, insulated = (
            self.fabric.plan.outline,
            self.room.box,
            self.fabric.envelope.floors.get(self.room.number),
        )
        within = [box.intersection(outline.buffer(-_ZONE * zone, join_style="mitre")).area / 1e6 for zone in range(4)]
        corners = len(set(box.exterior.coords) & set(outline.exterior.coords))
        areas = [within[0] - within[1] + 4 * corners, within[1] - within[2], within[2] - within[3], within[3]]
        terms = []
        for zone, (area, bare) in enumerate(zip(areas, table("building")["floor"]["zones"], strict=True), 1):
            conductance: Expression = chosen(
                f"k_{zone}", f"умовний коефіцієнт теплопередачі зони {zone}", bare, "Вт/(м²·К)"
            )
            if insulated:
                conductance = 1 / (1 / conductance + 1 / insulated.transmittance)
            terms += [conductance * known(f"F_{zone}", "її площа в межах камери", area, "м²")] if area > 1e-6 else []
        sentence = "Підлогу без обігріву поділяємо на смуги по 2\u00a0м від зовнішніх стін; теплоприплив крізь неї"
        return self._step(
            sheet, "floor_gain", "Q_пд", sentence, total(terms) * (self.climate.summer - self.chamber.temperature)
        )

    def _goods(self) -> Quantity:
        chamber, inputs = self.chamber, self.chamber.inputs
        packaging = table("products")["packaging"][inputs.packaging or chamber.product.packaging]
        sheet = self._sheet(
            f"goods {inputs.stores} {bool(packaging['share'])}",
            "Теплоприплив від вантажу" + (" і тари" if packaging["share"] else ""),
        )
        start, end = chamber.product.ends(chamber.arrival, chamber.final)
        rate: Expression = chamber.intake / DAY
        if not inputs.stores:
            assert inputs.cycle and inputs.handling
            rate = rate * (inputs.cycle / (inputs.cycle - inputs.handling))
        if not packaging["share"]:
            return self._step(sheet, "product_gain", "Q_2", "Вантаж без тари віддає", rate * (start - end))
        goods = self._step(sheet, "goods_gain", "Q_2в", "Продукт віддає", rate * (start - end))
        share = chosen("g_т", f"маса тари щодо маси продукту (тара {packaging['name']})", packaging["share"])
        heat = chosen("c_т", "її теплоємність", packaging["heat_capacity"], "кДж/(кг·К)")
        formula = (
            share * rate * heat * (chamber.arrival - replace(chamber.final, meaning="кінцева температура вантажу"))
        )
        return self._step(
            sheet,
            "product_gain",
            "Q_2",
            "Разом",
            goods + self._step(sheet, "packaging_gain", "Q_2т", "Тара віддає", formula),
        )

    def _ventilation(self) -> Quantity:
        chamber = self.chamber
        changes = chamber.inputs.air_changes or chosen(
            "a", "кратність вентиляції (прийнято)", 3 * chamber.breathes, "1/добу"
        )
        if not changes.value:
            return self._none("ventilation_gain", "Q_3")
        sheet = self._sheet("ventilation", "Теплоприплив під час вентиляції")
        air = humid_state(
            sheet,
            f"{chamber.key}.moisture",
            "кам",
            "повітря в камері",
            chamber.temperature,
            chamber.inputs.humidity,
            ATMOSPHERE,
        )
        enthalpy = self._step(sheet, "enthalpy", "i_кам", "Його ентальпія", air.enthalpy, "кДж/кг")
        density = self._step(sheet, "density", "ρ_кам", "Його густина", air.density, "кг/м³")
        if (outside := self.main["site.enthalpy"]).value <= enthalpy.value:
            sheet.text("Зовнішнє повітря має меншу ентальпію, тож теплоти не приносить.")
            return self._none("ventilation_gain", "Q_3")
        formula = self._area * self.fabric.building.height * changes * density * (outside - enthalpy)
        return self._step(sheet, "ventilation_gain", "Q_3", "Зовнішнє повітря приносить", formula)

    def _operation(self, others: Expression) -> Quantity:
        chamber, area, size = self.chamber, self._area, self.room.area
        sheet, stores = self._sheet("operation", "Експлуатаційні теплоприпливи"), chamber.inputs.stores
        lamps = chosen("q_осв", "питома потужність світильників", 3 if stores else 7.5, "Вт/м²")
        lit = chosen("j_осв", "коефіцієнт одночасності їхньої роботи", 1 if size <= 200 else 0.67)
        parts = [self._step(sheet, "lighting_gain", "Q_осв", "Від освітлення", lamps * lit * area)]
        if chamber.inputs.cooling == "air-cooler":
            share = chosen("m_дв", "потужність двигунів щодо холодопродуктивності", 0.07 if stores else 0.2)
            parts.append(self._step(sheet, "motor_gain", "Q_дв", "Від двигунів вентиляторів", 1.2 * share * others))
        people = chosen("n_л", "кількість працівників", 2 if size <= 200 else 3)
        formula = people * empirical(270 - 6 * empirical(chamber.temperature), "Вт")
        parts.append(self._step(sheet, "people_gain", "Q_л", "Від працівників", formula))
        rate = table("building")["uses"][chamber.use]["doors"][(size >= 50) + (size > 150)]
        loss = chosen("B", "питома витрата холоду крізь двері камери заввишки $H_0$", rate, "Вт/м²")
        formula = (
            loss * area * (self.fabric.building.height / chosen("H_0", "висота, для якої встановлено норму", 3.6, "м"))
        )
        parts.append(self._step(sheet, "door_gain", "Q_дверей", "Під час відчиняння дверей", formula))
        return self._step(sheet, "operating_gain", "Q_4", "Разом", total(parts))

    def _respiration(self) -> Quantity:
        chamber = self.chamber
        if not chamber.breathes:
            return self._none("respiration_gain", "Q_5")
        sheet, (heat, growth) = (
            self._sheet("respiration", "Теплоприплив від дихання плодів і овочів"),
            chamber.product.respiration,
        )
        base = known("q_0", "теплота дихання за 0\u00a0°С", heat, "Вт/т")
        slope = known("b_д", "температурний коефіцієнт дихання", growth, "1/К")
        warm, cold = (
            self._step(
                sheet,
                f"{name}_respiration",
                symbol,
                f"Теплота дихання за температури {of}",
                base * exp(slope * t),
                "Вт/т",
            )
            for name, symbol, of, t in (
                ("arrival", "q′_5", "надходження", chamber.arrival),
                ("stored", "q″_5", "камери", chamber.temperature),
            )
        )
        mass, cycle = chamber.inputs.mass, chamber.inputs.cycle
        assert cycle
        fresh = warm * chamber.intake
        formula = fresh + cold * (mass - chamber.intake) if mass else fresh * (cycle / DAY)
        return self._step(sheet, "respiration_gain", "Q_5", "Увесь вантаж виділяє", formula)
