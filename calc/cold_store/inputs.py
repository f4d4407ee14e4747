"""The project file of a cold store, apart from its documents."""

from typing import Any, Self

from pydantic import Field, model_validator

from calc.cold_store.chamber_inputs import ChamberInputs, bays
from calc.cycle_inputs import CycleInputs
from calc.expression import Quantity
from calc.keys import Amount, Choice, Line, Several, Switch
from calc.liquids import LIQUIDS
from calc.messages import refusal
from calc.products import ProductInputs
from calc.sections import Section, optional_table, repeated_table
from calc.tables import table

COMPASS = {
    "east": ("схід",),
    "north-east": ("північний схід",),
    "north": ("північ",),
    "north-west": ("північний захід",),
    "west": ("захід",),
    "south-west": ("південний захід",),
    "south": ("південь",),
    "south-east": ("південний схід",),
}
CONDENSERS = {"evaporative": ("випарний",), "air": ("повітряний",), "water": ("кожухотрубний", "водяний")}
_WALLS = {"masonry": ("цегляні",), "panels": ("сендвіч-панелі", "sandwich")}
_HEATING = {"electric": ("електричний",), "liquid": ("рідинний",), "air": ("повітряний",), "none": ("немає",)}


def _materials(kind: str) -> dict[str, tuple[str, ...]]:
    return {name: (entry["name"].lower(),) for name, entry in table("building")[kind].items()}


class SiteInputs(Section):
    city: str | None = Line(
        "City, in English or Ukrainian", "Місто", False, example="Харків", usual=True, among=("climate", "cities")
    ).field(None)
    summer: Quantity | None = Amount(
        "Summer design temperature; left out, the city's",
        "Розрахункова літня температура; типово – за містом",
        "t_з",
        "°С",
        15,
        50,
        example="32 °C",
    ).field(None)
    humidity: Quantity | None = Amount(
        "Summer humidity; left out, the city's",
        "Літня відносна вологість; типово – за містом",
        "φ_з",
        "%",
        5,
        90,
        example="60 %",
    ).field(None)
    annual: Quantity | None = Amount(
        "Mean temperature of the year; left out, the city's",
        "Середньорічна температура; типово – за містом",
        "t_рік",
        "°С",
        -10,
        30,
        example="7 °C",
    ).field(None)
    latitude: Quantity | None = Amount(
        "Degrees north, likewise", "Географічна широта, градусів", "φ_ш", "", 40, 60, example=50
    ).field(None)


class BuildingInputs(Section):
    column_grid: tuple[Quantity, Quantity] = Several(
        "Pitch of the columns along the building, and the span across it",
        "Крок колон і проліт",
        Amount("Size", "Розмір", "a", "м", 3, 24),
        2,
        2,
        example=["6 m", "12 m"],
    ).field(["6 m", "12 m"])
    height: Quantity = Amount("Height to the beams", "Висота до низу балок", "H", "м", 2.4, 14).field("6 m")
    stack_height: Quantity | None = Amount(
        "Height of the stacks; left out, 1 m under the beams",
        "Висота штабеля; типово – на 1 м нижче балок",
        "h_шт",
        "м",
        1,
        13,
        example="5 m",
    ).field(None)
    walls: str = Choice("Walls and roof", "Огородження", _WALLS).field("masonry")
    insulation: str | None = Choice(
        "Insulation; left out, polystyrene in masonry and polyurethane in panels",
        "Теплоізоляція; типово – пінополістирол у мурованих стінах і пінополіуретан у панелях",
        _materials("insulation"),
        example="mineral-wool",
    ).field(None)
    extra_insulation: Quantity | None = Amount(
        "Insulation beyond the required, on every enclosure",
        "Додаткова товщина ізоляції; понад потрібну, на всіх огородженнях",
        "δ_дод",
        "мм",
        0,
        300,
        example="50 mm",
    ).field(None)
    vapour_barrier: str | None = Choice("Vapour barrier", "Пароізоляція", _materials("barriers")).field("polyethylene")
    floor_heating: str | None = Choice(
        "Heating of the ground under chambers below 0 °C", "Обігрів ґрунту", _HEATING
    ).field("electric")
    platform_faces: str = Choice("Where the road platform faces", "Автомобільна платформа виходить на", COMPASS).field(
        "north"
    )
    rail_platform: bool = Switch("A rail platform on the other side", "Залізнична платформа").field(False)
    machine_room: tuple[int, int, int, int] | None = bays("The machine room", "Машинне відділення")
    service_rooms: tuple[int, int, int, int] | None = bays("The service rooms", "Службові приміщення")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.stack_height and self.stack_height.value > (most := round(self.height.value - 0.2, 6)):
            raise refusal(
                "stack_height",
                f"expected at most {most:g} m, which is 0.2 m under the beams",
                f"очікується щонайбільше {most:g} м, тобто на 0,2 м нижче за балки",
            )
        stacks = self.keys()["stack_height"].read(f"{round(self.height.value - 1, 6)} m")
        foam = "polystyrene" if self.walls == "masonry" else "polyurethane"
        return self.assuming(stack_height=stacks, insulation=foam)


class PlantInputs(Section):
    refrigerant: str = CycleInputs.keys()["refrigerant"].field()
    condensing: Quantity = Amount(
        "Condensing temperature", "Температура конденсації", "t_к", "°С", 20, 65, example="38 °C"
    ).field()
    condenser: str | None = Choice(
        "Condensers; left out, evaporative for ammonia and air for the rest",
        "Тип конденсаторів; типово – випарні для аміаку, повітряні для решти",
        CONDENSERS,
        example="water",
    ).field(None)
    approach: Quantity = Amount(
        "From a chamber's air to what cools it", "Температурний напір у камерах", "θ_min", "К", 4, 20
    ).field("10 K")
    superheat: Quantity = Amount(
        "Superheat at the compressors", "Перегрів пари на всмоктуванні", "Δt_пг", "К", 0, 40
    ).field("10 K")
    isentropic_efficiency: Quantity = CycleInputs.keys()["isentropic_efficiency"].field(0.8)
    clearance: Quantity = CycleInputs.keys()["clearance"].field(0.03)
    running_time: Quantity = Amount(
        "Share of the day that compressors run", "Коефіцієнт робочого часу", "b", "", 0.4, 1
    ).field(0.9)
    brine: str | None = Choice(
        "A liquid between the refrigerant and the chambers",
        "Проміжний холодоносій",
        {n: s for n, s in LIQUIDS.items() if n != "water"},
        example="calcium-chloride",
    ).field(None)
    catalogue: str | None = Line(
        "A CSV or XLSX file of equipment to choose from", "Файл каталогу устаткування", False, example="equipment.csv"
    ).field(None)

    @model_validator(mode="after")
    def _condenser(self) -> Self:
        return self.assuming(condenser="evaporative" if self.refrigerant == "R717" else "air")


class AccumulatorInputs(Section):
    kind: str = Choice(
        "What stores the cold", "Акумулятор холоду", {"ice": ("крижаний",), "water": ("водяний",)}
    ).field("ice")
    load: tuple[Quantity, ...] = Several(
        "A process's load over equal parts of the day, from midnight",
        "Технологічне навантаження за рівні частини доби; від півночі",
        Amount("Load", "Навантаження", "Q", "кВт", 0, 5000, bare=True),
        2,
        48,
        example=[20, 20, 180, 90, 120, 30],
    ).field()
    cooling: Quantity | None = Amount(
        "How far stored water is overcooled", "Додаткове охолодження води", "Δt_ак", "К", 1, 4
    ).field("3 K")

    @model_validator(mode="after")
    def _uneven(self) -> Self:
        if len({load.value for load in self.load}) == 1:
            raise refusal(
                "load", "an even load needs no store of cold", "рівномірне навантаження не потребує акумулятора"
            )
        return self.without("cooling") if self.kind == "ice" else self


def _at_least_one() -> Any:
    return Field(min_length=1, max_length=40)


class StoreInputs(Section):
    site: SiteInputs
    building: BuildingInputs = optional_table()
    plant: PlantInputs
    chamber: tuple[ChamberInputs, ...] = _at_least_one()
    product: tuple[ProductInputs, ...] = repeated_table(100)
    accumulator: AccumulatorInputs | None = None

    @model_validator(mode="after")
    def _all_placed_or_none(self) -> Self:
        places = {f"chamber.{number}.bays": one.bays for number, one in enumerate(self.chamber, 1)}
        places["building.machine_room"] = self.building.machine_room
        if any(places.values()) or self.building.service_rooms:
            for key in (key for key, place in places.items() if not place):
                raise refusal(
                    key,
                    "is required: place every chamber and the machine room by bays, or none of them",
                    "потрібно задати: розмістіть за чарунками всі камери й машинне відділення або нічого",
                )
        if all(one.temperature.value >= 0 for one in self.chamber):
            unused = ("floor_heating", "vapour_barrier")[: 1 + (self.building.walls == "panels")]
            return self.model_copy(update={"building": self.building.without(*unused)})
        return self
