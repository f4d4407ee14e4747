"""What a cooler cannot do, each refused by its cause."""

from calc.air_cooler.inputs import CoolerCoilInputs, CoolerInputs
from calc.air_cooler.room import Room
from calc.air_cooler.task import Conditions
from calc.liquids import Liquid, liquid
from calc.messages import InputError, refusal
from calc.solve import round_up

_APPROACH = 0.5  # K between the air and the coolant, at either end
_MOST_FROST = 0.7  # of the gap between fins, or tubes


def _liquid(inputs: CoolerInputs) -> Liquid:
    coolant = inputs.coolant
    return liquid(coolant.fluid, coolant.concentration.value if coolant.concentration else 0.0)


def coolant_range(inputs: CoolerInputs) -> tuple[float, float]:
    """Within which the coldest temperature of a room's coolant is sought."""
    assert inputs.room
    inlet, superheat = inputs.room.temperature.value, inputs.coolant.superheat
    supply = inlet - inputs.room.supply_difference.value
    if superheat:
        return supply - 35, min(supply, inlet - superheat.value) - _APPROACH
    return max(supply - 35, _liquid(inputs).freezing + 0.1), supply - _APPROACH


def starting_conditions(inputs: CoolerInputs, room: Room | None) -> Conditions:
    air, key = inputs.air, inputs.coolant.coldest_key
    inlet, humidity, outlet = air.inlet, air.inlet_humidity, air.outlet
    if room and inputs.room:
        inlet, humidity, outlet = room.state.temperature, inputs.room.humidity, room.supply.temperature
    assert inlet and humidity
    if given := getattr(inputs.coolant, key):
        _refuse_frozen(inputs, given.value)
        _refuse_cross(inputs, inlet.value, outlet.value if outlet else None, given.value)
        return Conditions(humidity.value, outlet.value if outlet else (inlet.value + given.value) / 2, given.value)
    assert room and outlet
    if not room.moisture.value:
        raise refusal(
            f"coolant.{key}",
            "is required: the room gains no moisture, so nothing else fixes it",
            "потрібно задати: у приміщення не надходить волога, тож ніщо інше її не визначає",
        )
    low, high = coolant_range(inputs)
    if low >= high:
        raise moisture_unmatched(inputs, floating=False)
    return Conditions(humidity.value, outlet.value, (low + high) / 2)


def _refuse_frozen(inputs: CoolerInputs, coldest: float) -> None:
    if not inputs.coolant.boils and coldest <= (freezing := _liquid(inputs).freezing):
        raise refusal(
            "coolant.inlet",
            f"the coolant would be frozen: it freezes at {freezing:.1f} °C; take a stronger solution or warm it",
            f"холодоносій замерз би: він замерзає за {freezing:.1f} °С; потрібен міцніший розчин або вища температура",
        )


def _superheat(most: float) -> InputError:
    return refusal(
        "coolant.superheat",
        f"a temperature cross: the vapour cannot leave warmer than the air enters; expected at most {most:.1f} K",
        f"перетин температур: пара не може вийти теплішою за повітря на вході; очікується щонайбільше {most:.1f} К",
    )


def _refuse_cross(inputs: CoolerInputs, inlet: float, outlet: float | None, coldest: float) -> None:
    coolant = inputs.coolant
    if coldest > (most := (inlet - 1 if outlet is None else outlet) - _APPROACH) + 1e-9:
        raise refusal(
            f"coolant.{coolant.coldest_key}",
            f"a temperature cross: the coolant must be colder than the leaving air; expected at most {most:g} °C",
            f"перетин температур: холодоносій має бути холоднішим за повітря на виході; "
            f"очікується щонайбільше {most:g} °С",
        )
    if coolant.superheat and coolant.superheat.value > (most := inlet - coldest - _APPROACH) + 1e-9:
        raise _superheat(most)
    warmest = coolant.outlet.value if coolant.outlet else coldest + coolant.rise.value if coolant.rise else coldest
    parallel = inputs.coil.flow == "parallel" and outlet is not None
    if warmest > (most := (outlet if parallel and outlet is not None else inlet) - _APPROACH) + 1e-9:
        en, uk = ("in parallel flow, leaves", "за прямотечії виходить") if parallel else ("enters", "входить")
        raise refusal(
            "coolant.outlet" if coolant.outlet else "coolant.rise",
            f"a temperature cross: the coolant cannot leave warmer than the air {en}; it may reach {most:g} °C",
            f"перетин температур: холодоносій не може вийти теплішим, ніж повітря {uk}; межа {most:g} °С",
        )


def crossed(inputs: CoolerInputs) -> InputError:
    if inputs.coolant.boils:
        return refusal(
            "coil.circuits" if inputs.coil.circuits else "coolant.evaporating",
            "a temperature cross: friction makes the refrigerant boil as warm as the air; "
            "expected more circuits or a lower boiling temperature",
            "перетин температур: через опір агент кипить за температури повітря; "
            "потрібно більше змійовиків або нижча температура кипіння",
        )
    coolant = inputs.coolant
    return refusal(
        "coolant.mass_flow" if coolant.mass_flow else "coolant.outlet" if coolant.outlet else "coolant.rise",
        "a temperature cross inside the coil: the coolant would grow as warm as the air; pass more of it",
        "перетин температур усередині батареї: холодоносій нагрівся б до температури повітря; збільште його витрату",
    )


def moisture_unmatched(inputs: CoolerInputs, *, floating: bool) -> InputError:
    if floating:
        return refusal(
            f"coolant.{inputs.coolant.coldest_key}",
            "a coolant this warm cannot take away the room's moisture at any humidity; make it colder",
            "такий теплий холодоносій не відведе вологу приміщення за жодної вологості; знизьте його температуру",
        )
    return refusal(
        "room.humidity",
        "no temperature of the coolant makes a coil follow the room's "
        "process line; take a glycol, another humidity or a "
        "smaller room.supply_difference, or give the coolant's temperature and let the humidity settle",
        "жодна температура холодоносія не дає променя процесу приміщення; візьміть гліколь, іншу вологість чи меншу "
        "room.supply_difference або задайте температуру холодоносія, і вологість установиться сама",
    )


def refuse_choking_frost(coil: CoolerCoilInputs) -> None:
    assert coil.frost
    layers, fin = 2 * coil.frost.mm, coil.fin_thickness.mm
    between_tubes = min(coil.transverse_pitch.mm, coil.longitudinal_pitch.mm) - coil.tube_outer_diameter.mm
    if layers > _MOST_FROST * (coil.fin_pitch.mm - fin):
        least = round_up(layers / _MOST_FROST + fin, 0.1)
        raise refusal(
            "coil.fin_pitch",
            f"the surface is below 0 °C, and coil.frost would close the fins; expected at least {least:g} mm",
            f"поверхня холодніша за 0 °С, і coil.frost забив би ребра; очікується щонайменше {least:g} мм",
        )
    if layers > _MOST_FROST * between_tubes:
        raise refusal(
            "coil.frost",
            "it would close the way between the tubes; defrost sooner, or widen their pitches",
            "іній забив би прохід між трубами; відтавайте частіше або збільште їхні кроки",
        )


def supply_too_cold() -> InputError:
    return refusal(
        "room.supply_difference",
        "the supply air would be colder than its own dew point; expected a smaller difference or a drier room",
        "припливне повітря було б холоднішим за свою точку роси; потрібна менша різниця або сухіше приміщення",
    )


def refuse_more_units(inputs: CoolerInputs, needed: int) -> None:
    if inputs.room and inputs.room.units and needed > inputs.room.units:
        raise refusal(
            "room.units",
            f"expected at least {needed}: fewer would be too large to carry",
            f"очікується щонайменше {needed}: інакше апарати завеликі для перевезення",
        )


def refuse_choked(inputs: CoolerInputs, loss: float, head: float) -> None:
    """A mean boiling temperature stands for a circuit only while its inlet is well colder than the air."""
    if loss > 0.6 * head:
        raise crossed(inputs)
