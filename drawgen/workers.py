"""Sharing a build's independent jobs among the cores."""

import gc
import multiprocessing
import os
import pickle
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, Protocol, TypeVar

from title_blocks.isolation import cores

Item = TypeVar("Item")
Result = TypeVar("Result")

Chore = Callable[[], object]

_MOST_WORKERS = 4


class Mapper(Protocol):
    def __call__(
        self, function: Callable[[Item], Result], items: Sequence[Item], /, meanwhile: Chore = ...
    ) -> list[Result]:
        """`meanwhile` is the caller's own work, which it does before it takes its share of the items."""


def worker_count() -> int:
    return min(cores(), _MOST_WORKERS) if sys.platform == "linux" else 1


def one_by_one(
    function: Callable[[Item], Result], items: Sequence[Item], /, meanwhile: Chore = lambda: None
) -> list[Result]:
    meanwhile()
    return [function(item) for item in items]


def on_all_cores(
    function: Callable[[Item], Result], items: Sequence[Item], /, meanwhile: Chore = lambda: None
) -> list[Result]:
    """Helpers are forked, so they start with the libraries loaded and the model built.

    Forking is unsafe beside another program's threads, so only the command line asks for this.
    Off Linux a helper would spend longer starting than it saves, and the jobs run one by one.
    """
    if worker_count() < 2:
        return one_by_one(function, items, meanwhile)
    context = multiprocessing.get_context("fork")
    try:
        taken = context.Value("i", 0)
    except (OSError, ImportError):  # a sandbox with no semaphores
        return one_by_one(function, items, meanwhile)

    def share() -> Iterator[tuple[int, Result]]:
        while True:
            with taken.get_lock():
                index, taken.value = taken.value, taken.value + 1
            if index >= len(items):
                return
            yield index, function(items[index])

    gc.freeze()  # or the helpers' collections would copy every page of the parent
    helpers = []
    done: dict[int, Result] = {}
    try:
        for _ in range(worker_count() - 1):
            ours, theirs = context.Pipe(duplex=False)
            helper = context.Process(target=_help, args=(share, ours, theirs), daemon=True)
            helper.start()
            theirs.close()
            helpers.append((helper, ours))
        meanwhile()
        done.update(share())
        for _, pipe in helpers:
            done.update(map(pickle.loads, _received(pipe)))
    finally:
        gc.unfreeze()
        for helper, pipe in helpers:
            helper.kill()
            helper.join()
            pipe.close()
    # What failed in a helper is done again here, so that its error is raised as if there were no helpers.
    return [done[index] if index in done else function(item) for index, item in enumerate(items)]


def _help(share: Callable[[], Iterator[Any]], parents_end: Connection, pipe: Connection) -> None:
    """Results wait until the end: the parent is busy, and a full pipe would hold the helper up."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl+C
    parents_end.close()
    parent, results = os.getppid(), []
    with suppress(Exception):
        for result in share():
            if os.getppid() != parent:
                return
            results.append(pickle.dumps(result))
    with suppress(OSError):
        pipe.send(results)


def _received(pipe: Connection) -> list[bytes]:
    try:
        results: list[bytes] = pipe.recv()
    except (EOFError, OSError):  # the helper was killed
        return []
    return results
