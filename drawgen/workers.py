"""Sharing a build's independent jobs among the cores."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, Protocol, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

Chore = Callable[[], object]

_MOST_WORKERS = 4
_job: tuple[Callable[[Any], Any], Sequence[Any]] | None = None


class Mapper(Protocol):
    def __call__(
        self, function: Callable[[Item], Result], items: Sequence[Item], /, meanwhile: Chore = ...
    ) -> list[Result]:
        """`meanwhile` is the caller's own work, which it does while the workers are busy."""


def worker_count() -> int:
    return min(len(os.sched_getaffinity(0)), _MOST_WORKERS) if sys.platform == "linux" else 1


def one_by_one(
    function: Callable[[Item], Result], items: Sequence[Item], /, meanwhile: Chore = lambda: None
) -> list[Result]:
    meanwhile()
    return [function(item) for item in items]


def on_all_cores(
    function: Callable[[Item], Result], items: Sequence[Item], /, meanwhile: Chore = lambda: None
) -> list[Result]:
    """Workers are forked, so they start with the libraries loaded and the model built.

    Forking is unsafe beside another program's threads, so only the command line asks for this.
    Off Linux a worker would spend longer starting than it saves, and the jobs run one by one.
    """
    workers = worker_count()
    if workers < 2:
        return one_by_one(function, items, meanwhile)
    gc.freeze()  # or the workers' collections would copy every page of the parent
    try:
        pool = ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _begin, (function, items))
    except (OSError, NotImplementedError):  # a sandbox with no semaphores
        return one_by_one(function, items, meanwhile)
    try:
        results = pool.map(_run, range(len(items)))
        meanwhile()
        return list(results)
    finally:
        pool.shutdown(cancel_futures=True)


def _begin(function: Callable[[Any], Any], items: Sequence[Any]) -> None:
    global _job
    _job = function, items
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl+C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(index: int) -> Any:
    assert _job
    return _job[0](_job[1][index])
