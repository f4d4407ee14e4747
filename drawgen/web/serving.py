"""Running the server until the user stops it."""

import logging
import signal
import socket
import sys
import tempfile
import threading
import webbrowser
from collections.abc import Callable
from pathlib import Path
from pkgutil import resolve_name

from waitress.server import create_server

from calc.messages import Language, refusal
from drawgen.kinds import KINDS
from drawgen.web.app import create_app
from drawgen.web.guards import HOST, LARGEST_UPLOAD
from drawgen.web.jobs import Jobs

USUAL_PORT = 8717  # the browser keeps a project under its address, so the port should stay the same


def _listener(port: int | None) -> socket.socket:
    """With no port asked for, a taken one gives way to any that is free."""
    try:
        return socket.create_server((HOST, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return socket.create_server((HOST, 0))
        raise refusal(
            "--port", f"cannot be listened on: {error.strerror}", f"не вдається відкрити: {error.strerror}"
        ) from None


def serve(port: int | None, language: Language, announce: Callable[[str], None], *, browser: bool) -> None:
    listener, jobs = _listener(port), Jobs()
    port = listener.getsockname()[1]
    for kind in KINDS.values():
        resolve_name(kind.designer)  # so that the first edit is answered as quickly as the rest
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with tempfile.TemporaryDirectory(prefix="drawgen-", ignore_cleanup_errors=True) as root:
        app = create_app(Path(root), port, jobs, language)
        server = create_server(
            app, sockets=[listener], threads=6, max_request_body_size=LARGEST_UPLOAD, ident="drawgen"
        )
        announce(address := f"http://{HOST}:{port}/")
        if browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        try:
            server.run()
        finally:
            jobs.stop()
