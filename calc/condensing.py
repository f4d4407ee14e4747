"""What every condenser asks of its project and of its result, whatever cools it."""

from typing import Self

from pydantic import model_validator

from calc.messages import Message, refusal
from calc.sections import Section
from calc.worksheet import Worksheet

LOSS_LIMIT = 0.5  # K of condensing temperature


class WarmedStream(Section):
    """A table whose `rise` has a default, and whose `mass_flow` takes its place."""

    @model_validator(mode="after")
    def _rise_or_flow(self) -> Self:
        if "mass_flow" not in self.model_fields_set:
            return self
        if "rise" in self.model_fields_set:
            raise refusal("mass_flow", "give either rise or mass_flow", "задайте або rise, або mass_flow")
        return self.without("rise")


def check_saturation_loss(sheet: Worksheet) -> None:
    name = "refrigerant.saturation_loss"
    what = Message("Loss of condensing temperature", "Зниження температури конденсації")
    sheet.within(name, what, sheet[name], None, LOSS_LIMIT)
