"""The tables of a project file, which hold its keys."""

from collections.abc import Iterator
from typing import Any, Self, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, field_validator

from calc.expression import Quantity
from calc.keys import Key


class Section(BaseModel):
    """A table of the project file. Each field is made by a `Key`, or is a table itself."""

    model_config = ConfigDict(extra="forbid", frozen=True, arbitrary_types_allowed=True, defer_build=True)

    @field_validator("*", mode="before")
    @classmethod
    def _read(cls, typed: object, info: ValidationInfo) -> object:
        key = cls.keys().get(info.field_name or "")
        return key.read(typed) if key and typed is not None else typed

    @classmethod
    def keys(cls) -> dict[str, Key]:
        return {name: key for name, info in cls.model_fields.items() for key in info.metadata if isinstance(key, Key)}

    @classmethod
    def tables(cls) -> "dict[str, type[Section]]":
        """Its inner tables, with those that may be absent or repeated."""
        return {
            name: kind
            for name, info in cls.model_fields.items()
            for kind in get_args(info.annotation) or (info.annotation,)
            if isinstance(kind, type) and issubclass(kind, Section)
        }

    @classmethod
    def repeats(cls, table: str) -> bool:
        return get_origin(cls.model_fields[table].annotation) is tuple

    def without(self, *names: str) -> Self:
        """With defaults taken out that this project has no use for, so that the note does not list them."""
        return self.model_copy(update=dict.fromkeys(set(names) - self.model_fields_set))

    def assuming(self, **defaults: object) -> Self:
        """With defaults that depend on other keys. The note lists them among the defaults, not among what is given."""
        copy = self.model_copy()
        vars(copy).update({name: value for name, value in defaults.items() if getattr(self, name) is None})
        return copy

    def quantities(self, prefix: str = "") -> Iterator[tuple[str, Quantity]]:
        """By their keys in the project file."""
        for name in (*self.keys(), *self.tables()):
            value = getattr(self, name)
            if isinstance(value, Quantity):
                yield prefix + name, value
            elif isinstance(value, Section):
                yield from value.quantities(f"{prefix}{name}.")
            elif name in self.tables():
                for number, row in enumerate(value or (), 1):
                    yield from row.quantities(f"{prefix}{name}.{number}.")

    def used(self) -> Iterator[tuple[Key, Any, bool]]:
        """Each key that has a value, with that value and whether it is a default."""
        for name, key in self.keys().items():
            if (value := getattr(self, name)) is not None:
                yield key, value, name not in self.model_fields_set
        for name in self.tables():
            if isinstance(inner := getattr(self, name), Section):
                yield from inner.used()


def optional_table() -> Any:
    """A table that the file may leave out, because all its keys have defaults."""
    return Field(default_factory=dict, validate_default=True)


def repeated_table(most: int) -> Any:
    return Field((), max_length=most)
