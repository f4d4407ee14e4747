"""Units of measure, read from their English or Ukrainian spelling.

Values are kept in SI, except temperatures, which are kept in °C and share the kelvin's dimension.
"""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache

Dimension = tuple[float, ...]  # the powers of metre, kilogram, second and kelvin
PURE: Dimension = (0, 0, 0, 0)
ZERO_CELSIUS = 273.15

_LENGTH, _MASS, _TIME, _TEMPERATURE = (1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)
_FORCE, _PRESSURE, _ENERGY, _POWER = (1, 1, -2, 0), (-1, 1, -2, 0), (2, 1, -2, 0), (2, 1, -3, 0)

# The first spelling is the English one, the second the Ukrainian.
_SPELLINGS: tuple[tuple[str, float, Dimension], ...] = (
    ("m м", 1, _LENGTH),
    ("cm см", 1e-2, _LENGTH),
    ("mm мм", 1e-3, _LENGTH),
    ("L л l літр літри літрів", 1e-3, (3, 0, 0, 0)),
    ("kg кг", 1, _MASS),
    ("g г", 1e-3, _MASS),
    ("t т тонн", 1e3, _MASS),
    ("s с", 1, _TIME),
    ("min хв", 60, _TIME),
    ("h год", 3600, _TIME),
    ("day добу доба доб d", 86400, _TIME),
    ("K К", 1, _TEMPERATURE),
    ("°C °С C С °c °с oC оС", 1, _TEMPERATURE),
    ("N Н", 1, _FORCE),
    ("kN кН", 1e3, _FORCE),
    ("Pa Па па", 1, _PRESSURE),
    ("kPa кПа kpa кпа", 1e3, _PRESSURE),
    ("MPa МПа Мпа Mpa", 1e6, _PRESSURE),
    ("bar бар", 1e5, _PRESSURE),
    ("J Дж", 1, _ENERGY),
    ("kJ кДж", 1e3, _ENERGY),
    ("kcal ккал", 4186.8, _ENERGY),
    ("W Вт w вт ВТ", 1, _POWER),
    ("kW кВт kw KW квт КВт КВТ Квт Kw", 1e3, _POWER),
    ("MW МВт", 1e6, _POWER),
    ("% %", 1e-2, PURE),
    ("rev об", 1, PURE),
    ("lx лк", 1, PURE),
    ("UAH грн", 1, PURE),
)
_ATOMS = {name: (factor, dimension) for names, factor, dimension in _SPELLINGS for name in names.split()}
_ENGLISH = {names.split()[1]: names.split()[0] for names, _, _ in _SPELLINGS}


class UnitError(ValueError):
    """A unit is unknown, or a formula joins quantities that cannot be joined."""


@dataclass(frozen=True)
class Unit:
    label: str
    factor: float
    dimension: Dimension

    @property
    def english(self) -> str:
        return re.sub(r"°?[А-яі]+", lambda word: _ENGLISH.get(word[0], word[0]), self.label)

    @property
    def coherent(self) -> "Unit":
        """The SI unit of the same kind."""
        label = self.label
        for scaled, plain in _COHERENT:
            label = re.sub(scaled, plain, label)
        return unit(label)


_COHERENT = (
    (r"[кМ](?=Вт|Дж|Па|Н)", ""),
    (r"\b[мс]м", "м"),
    (r"\b(год|хв|добу)\b", "с"),
    (r"^л$", "м³"),
    (r"^г/", "кг/"),
    (r"\bт\b", "кг"),
    (r"%", ""),
)


@lru_cache(4096)
def combined(first: Dimension, second: Dimension, power: float) -> Dimension:
    """The dimension of `first · second**power`."""
    return tuple(round(a + b * power, 9) for a, b in zip(first, second, strict=True))


@cache
def unit(label: str) -> Unit:
    """Read a unit such as "кДж/(кг·К)" or "kg/m3". All after the slash is the denominator."""
    plain = re.sub(r"°\s+", "°", unicodedata.normalize("NFKC", label.replace("º", "°").replace("˚", "°"))).removesuffix(
        "."
    )
    above, slash, below = plain.partition("/")
    if slash and not (above.strip() and below.strip("() ")):
        raise UnitError(label)
    factor, dimension = 1.0, PURE
    for side, sign in ((above, 1), (below, -1)):
        for word in re.findall(r"[^\s·⋅*()]+", side):
            if word == "1":
                continue
            match = re.fullmatch(r"([^\d^]+)\^?(\d(?:,\d+)?)?", word)
            if not match or match[1] not in _ATOMS:
                raise UnitError(label)
            power = sign * float((match[2] or "1").replace(",", "."))
            factor *= _ATOMS[match[1]][0] ** power
            dimension = combined(dimension, _ATOMS[match[1]][1], power)
    return Unit(label, factor, dimension)
