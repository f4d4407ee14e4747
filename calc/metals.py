"""The metals of `data/materials.toml`."""

from dataclasses import dataclass, replace

from calc.tables import table


@dataclass(frozen=True)
class Metal:
    name: str
    spellings: tuple[str, ...]
    density: float
    conductivity: float
    tensile_strength: float  # MPa
    safety_factor: float
    allowance: float  # mm
    grade: str
    tube_standard: str
    sheet_grade: str
    sheet_standard: str
    plate_standard: str
    thin_stock: str
    thin_standard: str

    @property
    def stressed(self) -> "Metal":
        """With sheet of the grade whose strength is listed, for parts that hold pressure."""
        return replace(self, sheet_grade=self.grade)


METALS = {
    name: Metal(name, **{**entry, "spellings": tuple(entry["spellings"])}) for name, entry in table("materials").items()
}
METAL_NAMES = {name: metal.spellings for name, metal in METALS.items()}
