import json
from pathlib import Path

import pytest

from calc.messages import InputError
from drawgen.output import MANIFEST, Output, writing_to

FIRST = {"note.pdf": b"one", "drawings/a.dxf": b"a", "drawings/b.dxf": b"b"}
SECOND = {"note.pdf": b"two", "drawings/a.dxf": b"A", "drawings/c.dxf": b"C"}


def publish(folder, files, force=False):
    with writing_to(folder) as output:
        output.stage(files)
        return output.commit(force=force)


def contents(folder):
    return {
        p.relative_to(folder).as_posix(): p.read_bytes()
        for p in folder.rglob("*")
        if p.is_file() and p.name != MANIFEST
    }


@pytest.fixture
def folder(tmp_path):
    publish(tmp_path / "out", FIRST)
    return tmp_path / "out"


def test_a_rebuild_replaces_its_own_files_and_leaves_the_users(folder):
    (folder / "mine.txt").write_bytes(b"mine")
    publish(folder, SECOND)
    assert contents(folder) == {**SECOND, "mine.txt": b"mine"}


@pytest.mark.parametrize("name", ["drawings/a.dxf", "drawings/c.dxf"])
def test_a_changed_or_foreign_file_is_overwritten_only_by_force(folder, name):
    (folder / name).write_bytes(b"edited")
    with pytest.raises(InputError, match="--force"):
        publish(folder, SECOND)
    assert contents(folder) == {**FIRST, name: b"edited"}
    publish(folder, SECOND, force=True)
    assert contents(folder) == SECOND


def test_a_changed_file_that_is_no_longer_built_stays(folder):
    (folder / "drawings/b.dxf").write_bytes(b"edited")
    assert publish(folder, SECOND, force=True) == [folder / "drawings/b.dxf"]
    assert contents(folder) == {**SECOND, "drawings/b.dxf": b"edited"}


def fail_at_rename(monkeypatch, number, error):
    real, calls = Path.replace, iter(range(1000))

    def replace(source, target):
        if next(calls) == number:
            raise error
        return real(source, target)

    monkeypatch.setattr(Path, "replace", replace)


@pytest.mark.parametrize("number", range(8))
@pytest.mark.parametrize(
    ("error", "raised"), [(PermissionError(13, "in use"), InputError), (KeyboardInterrupt(), KeyboardInterrupt)]
)
def test_a_failure_at_any_rename_leaves_the_earlier_output_whole(folder, monkeypatch, number, error, raised):
    fail_at_rename(monkeypatch, number, error)
    with pytest.raises(raised):
        publish(folder, SECOND)
    assert contents(folder) == FIRST


def test_a_killed_build_is_undone_by_the_next(folder, monkeypatch):
    killed = Output(folder)
    killed.stage(SECOND)
    fail_at_rename(monkeypatch, 3, SystemExit())
    with pytest.raises(SystemExit):
        killed.commit(force=False)
    assert contents(folder) != FIRST
    with writing_to(folder):
        assert contents(folder) == FIRST


def test_a_manifest_cannot_reach_outside_its_folder(folder):
    outside = folder.parent / "thesis.txt"
    outside.write_bytes(b"one")
    digest = json.loads((folder / MANIFEST).read_text())["note.pdf"]
    (folder / MANIFEST).write_text(json.dumps({"../thesis.txt": digest, str(outside): digest}))
    publish(folder, SECOND, force=True)
    assert outside.read_bytes() == b"one"


def test_a_full_disk_leaves_the_earlier_output_whole(folder):
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1000, limits[1]))  # a write then stops partway, as on a full disk
    try:
        with pytest.raises(InputError, match="cannot be written"):
            publish(folder, {**SECOND, "drawings/c.dxf": b"C" * 5000})
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert contents(folder) == FIRST
