"""Heavy libraries that load on first use, so that a note of text alone does not wait for them."""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

__all__ = ["np", "shapely"]


def _on_first_use(name: str) -> ModuleType:
    class Deferred(ModuleType):
        def __getattr__(self, attribute: str) -> object:
            value = getattr(import_module(name), attribute)
            setattr(self, attribute, value)
            return value

    return Deferred(name)


if TYPE_CHECKING:
    import numpy as np
    import shapely
else:
    np, shapely = _on_first_use("numpy"), _on_first_use("shapely")
