"""What our own server refuses."""

import http.client
import io
import threading
import time
import tomllib
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from conftest import ROOT, SAMPLE, run

from drawgen.web.serving import _listener


def opened(server, files):
    status, project = server.ask("/api/open", files=files)
    assert status == 200, project
    return project


def finished(server, path, body, **more):
    job = server.ask(path, body, **more)[1]["job"]
    while not {"result", "faults"} & set(state := server.ask(f"/api/jobs/{job}")[1]):
        time.sleep(0.1)
    return job, state


def zipped(files):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def test_it_listens_on_loopback_alone(server):
    assert server.address.startswith("http://127.0.0.1:")
    with _listener(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


def test_a_taken_port_is_named(server):
    process = run("serve", "--port", server.port, "--no-browser")
    assert (process.returncode, "--port: cannot be listened on" in process.stderr) == (2, True)


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.invalid"},
        {"Host": "other.invalid:PORT", "Origin": "http://other.invalid:PORT"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://other.invalid"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_other_sites_and_host_names_are_refused(server, headers):
    headers = {name: value.replace("PORT", str(server.port)) for name, value in headers.items()}
    assert server.ask("/", headers=headers)[0] == 403
    assert server.ask("/api/open", files={"a.toml": SAMPLE.read_bytes()}, headers=headers)[0] == 403


def test_its_own_names_are_served_but_a_plain_form_is_not(server):
    assert server.ask("/", headers={"Host": f"localhost:{server.port}"})[0] == 200
    assert server.ask("/api/open", files={"a.toml": SAMPLE.read_bytes()}, headers={"X-Drawgen": None})[0] == 403


def test_another_page_in_the_browser_gets_nothing(page, server):
    class Blank(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            self.wfile.write(f'<form method=post action="{server.address}api/open"><button>go</button></form>'.encode())

    with HTTPServer(("127.0.0.1", 0), Blank) as other:
        threading.Thread(target=other.serve_forever, daemon=True).start()
        page.goto(f"http://127.0.0.1:{other.server_port}/")
        read = "address => fetch(address, {headers: {'X-Drawgen': '1'}}).then(() => 'read', () => 'refused')"
        assert page.evaluate(read, f"{server.address}api/start") == "refused"
        with page.expect_response(f"{server.address}api/open") as answer:
            page.click("button")
        assert answer.value.status == 403
        other.shutdown()


def test_uploads_are_limited(server):
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)
    connection.request("POST", "/api/audit", headers={"Content-Length": "200000001", "X-Drawgen": "1"})
    assert connection.getresponse().status == 413
    assert server.ask("/api/calculate", {"data": {"a": "x" * 2_100_000}})[0] == 413
    for archive in (zipped({"a.md": bytes(200_000_001)}), zipped({f"{n}.md": "" for n in range(1001)})):
        status, answer = server.ask("/api/open", files={"a.zip": archive})
        assert (status, answer["faults"][0]["message"]) == (422, "holds over 1000 files or 200 MB")


def test_names_in_an_upload_stay_in_its_folder(server):
    archive = zipped(
        {"../../up.md": "", "/root.md": "", "C:\\drive.md": "", "nul.md": "", "a.toml": SAMPLE.read_bytes()}
    )
    assert opened(server, {"a.zip": archive})["files"] == ["C_/drive.md", "_nul.md", "a.toml", "root.md", "up.md"]


@pytest.mark.parametrize("way", ["profile", "chapter", "sources", "picture", "catalogue", "path"])
@pytest.mark.parametrize("absolute", [True, False])
def test_a_project_reads_nothing_outside_its_folder(server, tmp_path, way, absolute):
    name = {"profile": "p.toml", "sources": "s.txt", "picture": "b.png", "catalogue": "c.csv"}.get(way, "c.md")
    (secret := tmp_path / name).write_bytes(
        (ROOT / "samples/thesis/balance.png").read_bytes() if way == "picture" else b"# SECRET"
    )
    outside = secret.as_posix() if absolute else "../" * 20 + secret.as_posix().lstrip("/")
    source = ROOT / "samples/fruit-store.toml" if way == "catalogue" else SAMPLE
    project = opened(server, {"a.toml": source.read_bytes(), "own.md": f"# Розділ\n\n![Рисунок]({outside})\n".encode()})
    if way == "path":
        assert server.ask("/api/build", project | {"path": outside})[0] == 422
        return
    table, key, value = {
        "profile": ("document", "profile", outside),
        "chapter": ("note", "before", [outside]),
        "sources": ("note", "sources", [outside]),
        "picture": ("note", "before", ["own.md"]),
        "catalogue": ("plant", "catalogue", outside),
    }[way]
    project["data"].setdefault(table, {})[key] = value
    _, state = finished(server, "/api/build", project)
    assert "outside the project's folder" in state["faults"][0]["message"]
    assert "SECRET" not in str(state)


def test_an_uploaded_module_is_not_run_and_a_job_gives_only_its_own_files(server, tmp_path):
    code = f"open({str(tmp_path / 'ran')!r}, 'w')".encode()
    job, state = finished(server, "/api/audit", {}, files={"json.py": code, "drawgen.py": code, "a.pdf": b"x"})
    assert "result" in state and not (tmp_path / "ran").exists()
    assert server.ask(f"/api/jobs/{job}/files/audit.json")[0] == 200
    assert server.ask(f"/api/jobs/{job}/files/../{job}/audit.json")[0] == 404
    assert server.ask("/api/jobs/../files/audit.json")[0] == 410
    assert server.ask("/api/audit", {"profile": str(SAMPLE)}, files={"a.pdf": b"x"})[0] == 400


@pytest.mark.parametrize("change", [{"kind": 5}, {"cycle": []}, {"cycle": {"capacity": {"a": None}}}, {"format": 2}])
def test_odd_data_is_a_fault_and_no_crash(server, change):
    project = opened(server, {"a.toml": SAMPLE.read_bytes()})
    assert project["data"]["coil"] == tomllib.loads(SAMPLE.read_text("utf-8"))["coil"]
    project["data"] |= change
    status, answer = server.ask("/api/calculate", project)
    assert (status, answer["faults"][0]["key"].partition(".")[0]) == (200, *change)
    assert server.ask("/api/save", project)[0] in (200, 422)
