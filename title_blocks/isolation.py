"""Jobs shared among worker processes, so that one that crashes or hangs costs only itself."""

import multiprocessing
import os
import signal
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from typing import Any, Generic, TypeVar

from title_blocks import limits

Item = TypeVar("Item")
Result = TypeVar("Result")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else min(os.cpu_count() or 1, 32)


def isolated(
    function: Callable[[Item], Result], items: Sequence[Item], workers: int, seconds: float
) -> Iterator[tuple[int, Result | TimeoutError | ChildProcessError]]:
    """Each item's index with its result, as they finish. `function` and the items must pickle."""
    waiting = list(reversed(range(len(items))))
    busy: list[_Worker[Item, Result]] = []
    idle: list[_Worker[Item, Result]] = []
    try:
        while waiting or busy:
            while waiting and len(busy) < workers:
                busy.append(idle.pop() if idle else _Worker(function))
                busy[-1].begin(index := waiting.pop(), items[index])
            ready = wait(
                [worker.pipe for worker in busy], max(min(w.began for w in busy) + seconds - time.monotonic(), 0)
            )
            for worker in [w for w in busy if w.pipe in ready or time.monotonic() - w.began >= seconds]:
                result = worker.result() if worker.pipe in ready else TimeoutError()
                busy.remove(worker)
                if isinstance(result, TimeoutError | ChildProcessError):
                    worker.end()
                else:
                    idle.append(worker)
                yield worker.index, result
    finally:
        for worker in (*busy, *idle):
            worker.end()


class _Worker(Generic[Item, Result]):
    def __init__(self, function: Callable[[Item], Result]) -> None:
        # A forked worker starts with the readers already imported.
        context: Any = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
        self.pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(function, theirs), daemon=True)
        self._process.start()
        theirs.close()
        self.index, self.began = 0, 0.0

    def begin(self, index: int, item: Item) -> None:
        self.index, self.began = index, time.monotonic()
        with suppress(OSError):  # it has died, which `result` will tell
            self.pipe.send(item)

    def result(self) -> Result | ChildProcessError:
        try:
            result: Result = self.pipe.recv()
        except (EOFError, OSError):
            return ChildProcessError()
        return result

    def end(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()


def _serve(function: Callable[[Any], Any], pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl+C
    if sys.platform == "linux":
        import resource

        with suppress(ValueError, OSError):  # a lower limit is already set
            resource.setrlimit(resource.RLIMIT_DATA, (limits.MEMORY_BYTES, limits.MEMORY_BYTES))
    parent = multiprocessing.parent_process()
    assert parent
    with suppress(EOFError, OSError):
        while pipe in wait([pipe, parent.sentinel]):
            pipe.send(function(pipe.recv()))
