import json
import zipfile
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output

from pavebook.core.installation import NOTEBOOKS
from pavebook.course.catalogue import lessons
from pavebook.publish import lab
from pavebook.publish.editions import JOURNAL, fingerprint

RELEASE = Path(__file__).parents[1] / "release" / "notebooks.zip"
FORM, BESIDE = "report-form.ipynb", "report-form-new.ipynb"


def write(path, source):
    nbformat.write(new_notebook(cells=[new_code_cell(source)]), path)


def sources(folder):
    return {path.name: nbformat.read(path, 4).cells[0].source for path in folder.glob("*.ipynb")}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def unpack_release(folder):
    with zipfile.ZipFile(RELEASE) as archive:
        for name in map(Path, archive.namelist()):
            if name.parent.name == "lessons" or name.name == FORM:
                (folder / name.name).write_bytes(archive.read(name.as_posix()))
    return sorted(folder.iterdir())


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "mine"


@pytest.fixture
def ship(tmp_path, folder, monkeypatch):
    """Install an edition of a course of one notebook, and copy it."""
    monkeypatch.setattr(lab, "NOTEBOOKS", tmp_path)
    monkeypatch.setattr(lab, "lessons", list)

    def ship(source):
        write(tmp_path / FORM, source)
        assert lab.copy_lessons(folder) == [folder / FORM]

    return ship


def test_a_copy_that_was_only_run_is_kept_until_there_is_a_new_edition(ship, folder, tmp_path, capsys):
    ship("one")
    ran = new_code_cell("one", outputs=[new_output("stream", text="1")], execution_count=1, metadata={"tags": ["a"]})
    nbformat.write(new_notebook(cells=[ran, new_code_cell(" \n")]), folder / FORM)
    before = contents(folder)
    ship("one")
    assert contents(folder) == before and not capsys.readouterr().out
    ship("two")
    assert sources(folder) == {FORM: "two"} and (folder / FORM).read_bytes() == (tmp_path / FORM).read_bytes()
    assert "Updated" in capsys.readouterr().out


def test_editions_go_beside_an_edited_copy_and_do_not_pile_up(ship, folder, capsys):
    ship("one")
    write(folder / FORM, "mine")
    ship("one")
    assert sources(folder) == {FORM: "mine"} and not capsys.readouterr().out
    for edition in ("two", "two", "three"):
        ship(edition)
        assert sources(folder) == {FORM: "mine", BESIDE: edition} and BESIDE in capsys.readouterr().out
    write(folder / BESIDE, "mine too")
    ship("three")
    assert sources(folder) == {FORM: "mine", BESIDE: "mine too"}
    for edition in ("four", "four", "five"):
        ship(edition)
        assert sources(folder) == {FORM: "mine", BESIDE: "mine too", "report-form-new-2.ipynb": edition}


def test_a_new_edition_moved_over_the_copy_is_followed(ship, folder):
    ship("one")
    write(folder / FORM, "mine")
    ship("two")
    (folder / BESIDE).replace(folder / FORM)
    ship("three")
    assert sources(folder) == {FORM: "three"}


@pytest.mark.parametrize("damage", [b"", b"\xff\x00\xfe", b"[]", b'{"cells": [1]}', b'{"report-form.ipynb": []}'])
def test_an_unreadable_copy_or_journal_loses_nothing(ship, folder, damage):
    ship("one")
    for name in (FORM, JOURNAL):
        (folder / name).write_bytes(damage)
    ship("two")
    assert (folder / FORM).read_bytes() == damage and contents(folder).keys() == {FORM, BESIDE, JOURNAL}


def test_the_table_holds_the_fingerprints_of_the_first_release(tmp_path):
    table = json.loads((Path(lab.__file__).with_name("assets") / "lessons-0.1.0.json").read_text())
    assert table == {path.name: fingerprint(path) for path in unpack_release(tmp_path)}


def test_copies_from_the_first_release_are_brought_up_to_date(tmp_path):
    unpack_release(tmp_path)
    originals = [*(lesson.path for lesson in lessons()), NOTEBOOKS / FORM]
    assert list(map(fingerprint, lab.copy_lessons(tmp_path))) == list(map(fingerprint, originals))
    assert not list(tmp_path.glob("*-new.ipynb"))


def test_an_edited_copy_from_the_first_release_is_offered_only_a_newer_edition(ship, folder, tmp_path):
    folder.mkdir()
    unpack_release(folder)
    (folder / FORM).replace(tmp_path / FORM)
    write(folder / FORM, "mine")
    lab.copy_lessons(folder)
    assert not (folder / BESIDE).exists()
    ship("two")
    assert sources(folder).items() >= {FORM: "mine", BESIDE: "two"}.items()
