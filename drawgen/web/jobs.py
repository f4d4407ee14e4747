"""Builds, audits and framings, each run by a worker so that a bad file cannot take the server with it."""

import json
import os
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any

from calc.messages import Language, Message

_SECONDS, _AT_ONCE = 900, 2
_LOST = Message(
    "the work stopped before its end; the terminal may say why", "робота обірвалася; причина може бути в терміналі"
)


class Jobs:
    def __init__(self) -> None:
        self.states: dict[str, dict[str, Any]] = {}
        self._turns = threading.Semaphore(_AT_ONCE)
        self._running: set[subprocess.Popen[str]] = set()

    def start(self, order: dict[str, Any], source: Path, output: Path, language: Language) -> str:
        """The job is known by its output folder's name."""
        for name in [name for name in list(self.states) if not output.with_name(name).exists()]:
            self.states.pop(name, None)
        self.states[output.name] = {}
        order = {**order, "output": str(output), "language": language}
        threading.Thread(target=self._run, args=(order, source, output.name), daemon=True).start()
        return output.name

    def _run(self, order: dict[str, Any], source: Path, name: str) -> None:
        # -P keeps the uploaded folder, where the worker runs, off its import path.
        command = [sys.executable, "-P", "-m", "drawgen.web.worker"]
        paths = os.pathsep.join(str(Path(path).resolve()) for path in sys.path)
        try:
            with (
                self._turns,
                subprocess.Popen(
                    command,
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    cwd=source,
                    text=True,
                    env={**os.environ, "PYTHONPATH": paths},
                ) as worker,
            ):
                self._follow(worker, order, name)
        finally:
            if not {"result", "faults"} & set(self.states.get(name, ())):
                self.states[name] = {"faults": [{"key": "", "message": _LOST.text(order["language"])}]}

    def _follow(self, worker: "subprocess.Popen[str]", order: dict[str, Any], name: str) -> None:
        assert worker.stdin and worker.stdout
        self._running.add(worker)
        timer = threading.Timer(_SECONDS, worker.kill)
        timer.daemon = True
        timer.start()
        try:
            with suppress(OSError), worker.stdin:
                json.dump(order, worker.stdin)
            for line in worker.stdout:
                with suppress(ValueError):  # a library's own remark
                    self.states[name] = dict(json.loads(line))
        finally:
            timer.cancel()
            self._running.discard(worker)

    def stop(self) -> None:
        for worker in list(self._running):
            worker.kill()
