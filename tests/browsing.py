"""Our own server, and a headless Chromium that looks at it. DRAWGEN_SCREENSHOTS names a folder for what it sees."""

import http.client
import io
import json
import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from conftest import ROOT
from playwright.sync_api import expect
from werkzeug.datastructures import FileStorage, MultiDict
from werkzeug.test import encode_multipart

LAPTOP, PHONE = {"width": 1366, "height": 768}, {"width": 375, "height": 740}
expect.set_options(timeout=120_000)


class Server:
    def __init__(self, temporary, port=0):
        command = [sys.executable, "-m", "drawgen", "serve", "--port", str(port), "--no-browser", "--lang", "en"]
        environment = {**os.environ, "PYTHONPATH": str(ROOT), "TMPDIR": str(temporary)}
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment)
        self.address = self.process.stdout.readline().strip()
        self.port = int(self.address.rstrip("/").rpartition(":")[2])

    def stop(self):
        self.process.terminate()
        self.process.communicate(timeout=30)

    def ask(self, path, body=None, files=None, headers=None):
        """The status, and the answer's JSON or bytes. A header of None is left out."""
        own = {"X-Drawgen": "1"}
        if files is not None:
            parts = MultiDict([("files", FileStorage(io.BytesIO(content), name)) for name, content in files.items()])
            boundary, body = encode_multipart(MultiDict([*parts.items(multi=True), *(body or {}).items()]))
            own["Content-Type"] = f"multipart/form-data; boundary={boundary}"
        elif body is not None:
            own["Content-Type"], body = "application/json", json.dumps(body).encode()
        sent = {name: value for name, value in (own | (headers or {})).items() if value is not None}
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        connection.request("GET" if body is None else "POST", path, body, sent)
        with connection.getresponse() as response:
            content = response.read()
            return response.status, json.loads(content) if "json" in response.getheader("Content-Type") else content


@contextmanager
def serving(temporary, port=0):
    server = Server(temporary, port)
    try:
        yield server
    finally:
        server.stop()


def look(page, name):
    """At both widths, nothing may stick out sideways."""
    for label, size in (("phone", PHONE), ("laptop", LAPTOP)):
        page.set_viewport_size(size)
        if folder := os.environ.get("DRAWGEN_SCREENSHOTS"):
            page.wait_for_timeout(700)
            page.screenshot(path=Path(folder, f"{name}-{label}.png"))
        assert page.evaluate("() => document.documentElement.scrollWidth") <= size["width"], (name, label)


def downloaded(page, selector):
    with page.expect_download() as download:
        page.click(selector)
    return Path(download.value.path()).read_bytes()


def upload(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}
