"""The search for a condenser's coil: the fewest rows, and circuits that flow freely."""

from calc.air_condenser.one_zone import OneZone, condensing_loss
from calc.air_condenser.task import Task
from calc.air_condenser.three_zones import ThreeZones
from calc.channel.two_phase import Mixture, mixture
from calc.coil.air_side import air_side
from calc.coil.airflow import AirSide
from calc.coil.arrangement import (
    Arrangement,
    Circuit,
    best_circuited,
    built_area,
    circuit,
    faces,
    real_velocity,
    row_counts,
)
from calc.coil.inputs import MOST_ROWS
from calc.coil.surface import reduced_conductance
from calc.condensing import LOSS_LIMIT
from calc.messages import refusal
from calc.worksheet import Scratch, Worksheet

_REFUSED_LOSS = 0.15  # of the mean temperature difference
_LONGEST_CIRCUIT = 30.0  # m: a longer one floods with condensate
_FASTEST_VAPOUR = 15.0  # m/s


def _tube_flow(sheet: Worksheet, task: Task, built: Arrangement) -> tuple[Circuit, Mixture]:
    one = circuit(sheet, built, task.inputs.coil.tube_inner_diameter, "refrigerant", task.cycle.mass_flow)
    return one, mixture(sheet, task.fluid, one.tube, one.flux)


def heat_transfer(sheet: Worksheet, task: Task, built: Arrangement) -> tuple[AirSide, OneZone | ThreeZones]:
    velocity = real_velocity(sheet, built, task.surface, task.air.volume_flow)
    outside = air_side(sheet, task.surface, built.rows, task.air.at(velocity))
    conductance = reduced_conductance(sheet, task.surface, outside.coefficient)
    sheet.section("Потік холодильного агента" + ("" if task.zones else " і тепловий потік"))
    return outside, (ThreeZones if task.zones else OneZone)(sheet, task, conductance, *_tube_flow(sheet, task, built))


def arrange(task: Task, front_length: float) -> Arrangement:
    """The fewest rows that give the margin, on a face with `front_length` mm of tube in its first row."""
    coil, flow_key = task.inputs.coil, "air.mass_flow" if task.inputs.air.mass_flow else "air.rise"

    def flows_freely(built: Arrangement) -> bool:
        trial = Scratch()
        return (
            condensing_loss(trial, *_tube_flow(trial, task, built)).value <= LOSS_LIMIT
            and trial["coil.circuit_length"].value <= _LONGEST_CIRCUIT
            and trial["refrigerant.vapour_velocity"].value <= _FASTEST_VAPOUR
        )

    for rows in row_counts(coil):
        built = best_circuited(faces(coil, front_length, rows, flow_key), flows_freely)
        if coil.rows:
            return built
        assert coil.margin
        required = heat_transfer(Scratch(), task, built)[1].required
        if (built_area(Scratch(), built, task.surface) / required).value - 1 >= coil.margin.value:
            return built
    raise refusal(
        "air.velocity",
        f"even {MOST_ROWS} rows do not reject the heat; lower air.velocity or air.rise, or close the fin pitch",
        f"навіть {MOST_ROWS} рядів не відводять теплоту; зменште air.velocity, air.rise або крок ребер",
    )


def refuse_choked(task: Task, loss: float) -> None:
    """The sizing takes the condensing temperature as one all along a circuit, which a large loss makes false."""
    if loss > (most := max(_REFUSED_LOSS * task.air.mean_difference.value, LOSS_LIMIT)):
        raise refusal(
            "coil.circuits" if task.inputs.coil.circuits else "coil.tube_inner_diameter",
            "friction would lower the condensing temperature by more than "
            f"{most:.2g} K; expected more circuits or wider tubes",
            f"тертя знизило б температуру конденсації більше ніж на {most:.2g} "
            "К; потрібно більше змійовиків або ширші труби",
        )
