"""Work that a batch's variants have in common is done once: many share a bend, a foot or a tube sheet."""

import hashlib
import pickle
from collections.abc import Callable
from typing import Protocol, TypeVar

Result = TypeVar("Result")

_MOST_BYTES = 10_000_000


class Recall(Protocol):
    def __call__(self, given: object, work: Callable[[], Result], /) -> Result:
        """`given` is all that the work depends on. It and the result must pickle."""


def afresh(given: object, work: Callable[[], Result], /) -> Result:
    return work()


class Memory:
    """The latest results, each as a copy, so that nobody's changes to one reach another."""

    def __init__(self) -> None:
        self._kept: dict[bytes, bytes] = {}

    def __call__(self, given: object, work: Callable[[], Result], /) -> Result:
        key = hashlib.sha256(pickle.dumps(given)).digest()
        if kept := self._kept.pop(key, None):
            result: Result = pickle.loads(kept)
        else:
            kept = pickle.dumps(result := work())
        self._kept[key] = kept
        while sum(map(len, self._kept.values())) > _MOST_BYTES:
            del self._kept[next(iter(self._kept))]
        return result
