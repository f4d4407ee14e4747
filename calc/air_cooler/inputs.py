"""The project file of an air cooler, apart from its documents."""

from typing import Self

from pydantic import model_validator

from calc.air_cooler.room_inputs import RoomInputs
from calc.coil.inputs import ATMOSPHERE, CoilInputs, air_velocity, velocity_or_face
from calc.cost import CostInputs
from calc.expression import Quantity
from calc.fans import FanInputs
from calc.fluids import REFRIGERANTS
from calc.keys import Amount, Choice
from calc.liquids import LIQUIDS
from calc.messages import refusal
from calc.sections import Section, optional_table
from calc.tables import table

_FLOWS = {"counter": ("протитечія", "counterflow"), "parallel": ("прямотечія",)}
_OF_LIQUIDS = ("concentration", "inlet", "outlet", "rise", "mass_flow", "largest_drop", "design_pressure")
_OF_REFRIGERANTS = ("evaporating", "superheat", "inlet_quality")


def _require(section: Section, key: str, prefix: str = "") -> None:
    if getattr(section, key) is None:
        asked = section.keys()[key]
        raise refusal(
            prefix + key,
            f'is required: {asked.en}, such as "{asked.example}"',
            f'потрібно задати: {asked.uk}, наприклад "{asked.example}"',
        )


def _at_most_one(section: Section, *keys: str) -> None:
    if len(given := [key for key in keys if key in section.model_fields_set]) > 1:
        raise refusal(given[1], f"give only one of {', '.join(keys)}", f"задайте лише одне з: {', '.join(keys)}")


class AirInputs(Section):
    mass_flow: Quantity | None = Amount(
        "Flow of dry air", "Масова витрата сухого повітря", "m_п", "кг/с", 0.01, 500, example="0.8 kg/s", usual=True
    ).field(None)
    volume_flow: Quantity | None = Amount(
        "Flow at the inlet; in place of the mass flow",
        "Об’ємна витрата повітря; замість масової",
        "V_п",
        "м³/с",
        0.01,
        400,
        example="2400 m3/h",
    ).field(None)
    inlet: Quantity | None = Amount(
        "Air temperature at the inlet",
        "Температура повітря на вході",
        "t_1",
        "°С",
        -45,
        60,
        example="27 °C",
        usual=True,
    ).field(None)
    inlet_humidity: Quantity | None = Amount(
        "Its relative humidity; over ice below 0 °C",
        "Відносна вологість повітря на вході; нижче 0 °С – над льодом",
        "φ_1",
        "%",
        1,
        100,
        example="50 %",
        usual=True,
    ).field(None)
    outlet: Quantity | None = Amount(
        "Air temperature at the outlet; left out, a fixed coil is rated",
        "Температура повітря на виході; без неї задану батарею розраховують перевірно",
        "t_2",
        "°С",
        -50,
        55,
        example="16 °C",
        usual=True,
    ).field(None)
    velocity: Quantity | None = air_velocity("4 m/s")
    pressure: Quantity = ATMOSPHERE.field("101.325 kPa")


class CoolantInputs(Section):
    fluid: str = Choice(
        "A liquid, or a refrigerant that boils",
        "Холодоносій; рідина або агент, що кипить",
        LIQUIDS | REFRIGERANTS,
        example="water",
    ).field()
    concentration: Quantity | None = Amount(
        "Mass share of the glycol or salt", "Масова частка розчиненої речовини", "x_р", "%", 1, 60, example="20 %"
    ).field(None)
    inlet: Quantity | None = Amount(
        "Liquid at the inlet; with a room it may be left to be found",
        "Температура холодоносія на вході; якщо описано приміщення, можна не задавати",
        "t_х1",
        "°С",
        -50,
        39,
        example="7 °C",
        usual=True,
    ).field(None)
    outlet: Quantity | None = Amount(
        "Liquid at the outlet; in place of its warming",
        "Температура холодоносія на виході; замість підігріву",
        "t_х2",
        "°С",
        -50,
        40,
        example="12 °C",
    ).field(None)
    rise: Quantity | None = Amount("Warming of the liquid", "Нагрівання холодоносія", "Δt_х", "К", 0.5, 30).field("5 K")
    mass_flow: Quantity | None = Amount(
        "Flow of the liquid; in place of its warming",
        "Масова витрата холодоносія; замість підігріву",
        "m_х",
        "кг/с",
        0.005,
        500,
        example="0.6 kg/s",
    ).field(None)
    largest_drop: Quantity | None = Amount(
        "Pressure drop that the circuits are chosen for", "Допустимий опір змійовика", "[Δp]", "кПа", 2, 500
    ).field("60 kPa")
    design_pressure: Quantity | None = Amount(
        "Design gauge pressure of the liquid", "Розрахунковий надлишковий тиск", "p_р", "МПа", 0.1, 4
    ).field("1 MPa")
    evaporating: Quantity | None = Amount(
        "Refrigerant's dew point at the outlet; with a room it may be left to be found",
        "Температура кипіння на виході; якщо описано приміщення, можна не задавати",
        "t_0",
        "°С",
        -55,
        25,
        example="-8 °C",
    ).field(None)
    superheat: Quantity | None = Amount("Its superheat", "Перегрів пари", "Δt_пг", "К", 0, 30).field("5 K")
    inlet_quality: Quantity | None = Amount(
        "Its share of vapour after the valve", "Паровміст на вході", "x_1", "", 0.01, 0.7
    ).field(0.25)

    @property
    def boils(self) -> bool:
        return self.fluid in REFRIGERANTS

    @property
    def coldest_key(self) -> str:
        return "evaporating" if self.boils else "inlet"

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        strongest = table("coolants").get(self.fluid, {}).get("strongest")
        foreign = _OF_LIQUIDS if self.boils else _OF_REFRIGERANTS + (() if strongest else ("concentration",))
        for key in foreign:
            if key in self.model_fields_set:
                raise refusal(key, f"does not apply to {self.fluid}", f"не стосується {self.fluid}")
        if strongest:
            _require(self, "concentration")
            assert self.concentration
            if round(self.concentration.to("%"), 6) > strongest:
                raise refusal(
                    "concentration", f"expected at most {strongest} %", f"очікується щонайбільше {strongest} %"
                )
        _at_most_one(self, "outlet", "rise", "mass_flow")
        if self.outlet:
            _require(self, "inlet")
            assert self.inlet
            if self.outlet.value < (least := self.inlet.value + 0.5):
                raise refusal(
                    "outlet",
                    f"expected at least {least:g} °C: the coolant warms",
                    f"очікується щонайменше {least:g} °С: холодоносій нагрівається",
                )
        return self.without(*foreign, *(["rise"] if self.outlet or self.mass_flow else []))


class CoolerCoilInputs(CoilInputs):
    arrangement: str = CoilInputs.keys()["arrangement"].field("staggered")
    tube_material: str = CoilInputs.keys()["tube_material"].field("copper")
    fin_material: str = CoilInputs.keys()["fin_material"].field("aluminium")
    fin_thickness: Quantity = CoilInputs.keys()["fin_thickness"].field("0.2 mm")
    flow: str = Choice("Way of the coolant against the air", "Схема руху середовищ", _FLOWS).field("counter")
    frost: Quantity | None = Amount(
        "Frost before a defrost; if the surface is below 0 °C",
        "Товщина інею перед відтаванням; якщо поверхня холодніша за 0 °С",
        "δ_ін",
        "мм",
        0.1,
        8,
    ).field("1 mm")


class CoolerInputs(Section):
    air: AirInputs = optional_table()
    coolant: CoolantInputs
    coil: CoolerCoilInputs = optional_table()
    fan: FanInputs = optional_table()
    room: RoomInputs | None = None
    cost: CostInputs | None = None

    @property
    def is_rated(self) -> bool:
        return not (self.room or self.air.outlet)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.room:
            self._check_room()
        else:
            self._check_air()
        return self.model_copy(update={"air": velocity_or_face(self.air, self.coil)})

    def _check_room(self) -> None:
        for key in ("mass_flow", "volume_flow", "inlet", "inlet_humidity", "outlet"):
            if getattr(self.air, key):
                raise refusal(f"air.{key}", "follows from [room]; leave it out", "випливає з [room]; приберіть його")
        if self.coil.sections:
            raise refusal("coil.sections", "with a room, give room.units", "для приміщення задайте room.units")

    def _check_air(self) -> None:
        air = self.air
        if air.mass_flow and air.volume_flow:
            raise refusal("air.volume_flow", "give either it or air.mass_flow", "задайте або його, або air.mass_flow")
        for key in ("inlet", "inlet_humidity", "volume_flow" if air.volume_flow else "mass_flow"):
            _require(air, key, "air.")
        _require(self.coolant, self.coolant.coldest_key, "coolant.")
        assert air.inlet
        if not self.coil.rows:
            _require(air, "outlet", "air.")
        if not air.outlet:
            self.coil.check_fixed()
        elif air.outlet.value > (most := air.inlet.value - 0.5):
            raise refusal(
                "air.outlet",
                f"expected at most {most:g} °C: the air is cooled",
                f"очікується щонайбільше {most:g} °С: повітря охолоджується",
            )
