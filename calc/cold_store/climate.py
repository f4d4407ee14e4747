"""The site's summer: a city's, the user's own, or some of each."""

from dataclasses import dataclass, replace

import numpy as np

from calc.cold_store.inputs import COMPASS, SiteInputs
from calc.expression import Quantity
from calc.humid_air import ATMOSPHERE, HumidState, humid_state
from calc.keys import named
from calc.messages import Fault, InputError, Message
from calc.printing import stated
from calc.tables import table
from calc.worksheet import Worksheet


@dataclass(frozen=True)
class Climate:
    city: str
    summer: Quantity
    humidity: Quantity
    southern: bool
    latitude: float
    air: HumidState

    def sun(self, facing: str) -> float:
        """W/m² on "roof", or on a wall that faces a point of the compass."""
        sun = table("climate")["sun"]
        return float(np.interp(self.latitude, sun["latitudes"], sun[facing]))


def facing(platform: str, side: int) -> str:
    """Where a side of the plan faces. Sides count from the right, counter-clockwise; the platform is side 3."""
    points = list(COMPASS)
    return points[(points.index(platform) + 2 * (side - 3)) % 8]


def site_climate(sheet: Worksheet, site: SiteInputs) -> Climate:
    cities = table("climate")["cities"]
    city = (
        cities[named(site.city, {key: entry["names"] for key, entry in cities.items()}, "site.city")]
        if site.city
        else {}
    )
    values, keys = [], ("summer", "humidity", "annual", "latitude")
    if not city and (missing := [key for key in keys if not getattr(site, key)]):
        message = Message("is required, unless site.city is given", "потрібно задати, якщо немає site.city")
        raise InputError(*(Fault(f"site.{key}", message) for key in missing))
    for key in keys:
        value = getattr(site, key) or site.keys()[key].read(f"{city[key]} %" if key == "humidity" else city[key])
        assert isinstance(value, Quantity)
        values.append(sheet.keep(f"site.{key}", replace(value, meaning="")))
    summer, humidity, annual, latitude = values
    name, southern = city["names"][0] if city else "", annual.value >= 9
    sheet.section("Клімат")
    sheet.text(
        (f"Холодильник розташовано в місті {name}\u00a0<source:textbook>. " if name else "")
        + f"Розрахункова літня температура {stated(summer)}, відносна вологість {stated(humidity)}, широта в градусах "
        f"{stated(latitude)}. Середньорічна температура {stated(annual)}, тобто кліматична зона "
        f"{'південна' if southern else 'середня'}."
    )
    air = humid_state(sheet, "site.moisture", "з", "зовнішнього повітря", summer, humidity, ATMOSPHERE)
    sheet.step("site.enthalpy", "i_з", "Його ентальпія", air.enthalpy, "кДж/кг")
    return Climate(name, summer, humidity, southern, latitude.value, air)
