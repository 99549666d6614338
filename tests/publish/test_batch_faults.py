"""What a batch does with its folder. Typesetting is replaced, since only the files' fates matter here."""

import csv
import json
from contextlib import nullcontext
from pathlib import Path

import pytest

from pavebook import ReportError
from pavebook.kinds.cases import LoadedCase
from pavebook.publish import batch, pool, rows, summary
from support import cli, save


class Run:
    def __init__(self, case, folder):
        self.table, self.case, self.out = folder / "t.csv", save(case, folder), folder / "out"

    def __call__(self, body, *flags):
        self.table.write_text("name,thickness [mm]\n" + body.replace(" ", "\n"), encoding="utf-8")
        return cli("batch", self.table, "--case", self.case, "-o", self.out, "-j", 1, *flags)

    def reports(self, folder=""):
        return {p.stem: p.read_text() for p in (self.out / folder).glob("*.pdf") if not p.stem.startswith("summary")}

    def summary(self, column, name="summary.csv"):
        with (self.out / name).open(encoding="utf-8-sig") as file:
            return [row[column] for row in csv.DictReader(file)]


@pytest.fixture
def run(slab, tmp_path, monkeypatch):
    monkeypatch.setattr(pool, "Kernel", nullcontext)
    monkeypatch.setattr(batch, "render", lambda kernel, loaded, suffix: f"{loaded.case.thickness:g}".encode())
    monkeypatch.setattr(batch, "summary_pdf", lambda lines, source, notices: "\n".join(notices).encode())
    return Run(slab, tmp_path)


def hold_open(patch, *names):
    """As on Windows: the file can be read, but neither replaced nor moved."""
    for method, real in (("replace", Path.replace), ("rename", Path.rename)):

        def guarded(source, target, real=real):
            if source.name in names or Path(target).name in names:
                raise PermissionError(13, "Access is denied")
            return real(source, target)

        patch.setattr(Path, method, guarded)


def test_an_open_report_costs_only_its_own_row(run):
    run("a,300 b,310 c,320")
    with pytest.MonkeyPatch.context() as patch:
        hold_open(patch, "a.pdf")
        result = run("a,400 b,410 c,420")
    assert result.exit_code == 1 and "row 2, a.pdf cannot be written: Access is denied" in result.stderr
    assert run.reports() == {"a": "300", "b": "410", "c": "420"}
    assert run.summary("report") == ["", "b.pdf", "c.pdf"] and run.summary("verdict")[0] == "error"
    assert "a.pdf is out of date" in (run.out / "summary.pdf").read_text()
    assert "Wrote 1 reports (2 were up to date)" in run("a,400 b,410 c,420").stdout
    assert run.reports()["a"] == "400"


def test_an_open_summary_is_written_beside_itself_and_cleared_later(run):
    run("a,300")
    with pytest.MonkeyPatch.context() as patch:
        hold_open(patch, "summary.csv")
        result = run("a,400")
    assert result.exit_code == 1 and "summary-new.csv and summary.pdf" in result.stdout
    assert run.summary("thickness [mm]", "summary-new.csv") == ["400"]
    assert run("a,500").exit_code == 0 and not (run.out / "summary-new.csv").exists()


@pytest.mark.parametrize("flags", [(), ("--no-reports",)])
def test_reports_of_bad_and_removed_rows_are_moved_aside(run, flags):
    run("a,300 舗装,310 c,320")
    (run.out / "mine.pdf").write_text("mine")
    assert "Moved 2" in run("a,300 c,-1", *flags).stdout
    assert run.reports() == {"a": "300", "mine": "mine"} and run.summary("report") == ["a.pdf", ""]
    assert run.reports("superseded") == {"舗装": "310", "c": "320"}
    run("a,300 c,330")
    run("a,300", *flags)
    assert run.reports("superseded") == {"舗装": "310", "c": "320", "c (2)": "330"}


def test_a_summary_alone_leaves_no_outdated_report(run):
    run("a,300")
    run("a,400", "--no-reports")
    assert run.reports() == {} and run.reports("superseded") == {"a": "300"}


def test_a_report_that_someone_has_changed_is_kept(run):
    run("a,300 b,310")
    (run.out / "a.pdf").write_text("signed")
    (run.out / "c.pdf").write_text("not ours")
    run("a,400 b,410 c,420")
    assert run.reports() == {"a": "400", "b": "410", "c": "420"}
    assert run.reports("superseded") == {"a": "signed", "c": "not ours"}


@pytest.mark.parametrize(("owner", "name"), [(batch, "render"), (LoadedCase, "calculate")])
def test_a_fault_of_the_program_costs_only_its_own_row(run, monkeypatch, owner, name):
    run("a,300 b,310")
    real = getattr(owner, name)

    def faulty(*arguments):
        if next(each for each in arguments if isinstance(each, LoadedCase)).case.thickness == 400:
            raise ZeroDivisionError("by zero")
        return real(*arguments)

    monkeypatch.setattr(owner, name, faulty)
    result = run("a,400 b,410")
    assert result.exit_code == 1 and "ZeroDivisionError: by zero" in run.summary("error")[0]
    assert run.reports() == {"b": "410"} and run.reports("superseded") == {"a": "300"}


def test_a_folder_of_the_first_release_is_cleared_too(run):
    run("a,300 b,310")
    (run.out / batch.JOURNAL).write_text(f"{'3f' * 32}\n{'12' * 32}\n")
    run("a,300")
    assert run.reports() == {"a": "300"} and run.reports("superseded")["b"] == "310"


def test_a_name_in_the_journal_is_never_a_path(run):
    run("a,300")
    outside = run.out.parent / "outside.pdf"
    outside.write_text("kept")
    with (run.out / batch.JOURNAL).open("a") as journal:
        journal.writelines(json.dumps([name, "", ""]) + "\n" for name in ("../outside.pdf", str(outside), "", "\0"))
    assert run("a,300").exit_code == 0 and outside.read_text() == "kept"


def test_a_fault_in_reading_a_row_costs_only_that_row(run, monkeypatch):
    real = rows.load_case
    monkeypatch.setattr(rows, "load_case", lambda given, folder: 1 / 0 if "400" in given["thickness"] else real(given))
    assert run("a,400 b,410").exit_code == 1 and "ZeroDivisionError" in run.summary("error")[0]
    assert run.reports() == {"b": "410"}


@pytest.mark.parametrize("name", ["", "a"])
def test_a_removed_row_keeps_its_report_when_the_next_takes_its_name(run, name):
    run(f"{name},300 {name},310")
    run(f"{name},310")
    assert list(run.reports().values()) == ["310"] and "300" in run.reports("superseded").values()


def test_a_journal_that_is_held_or_lost_leaves_no_outdated_report(run):
    run("a,300 b,310 c,320")
    with pytest.MonkeyPatch.context() as patch:
        hold_open(patch, batch.JOURNAL)
        result = run("a,400 b,310")
    assert result.exit_code == 1 and f"{batch.JOURNAL} is out of date, and cannot be replaced" in result.stderr
    assert run.reports() == {"a": "400", "b": "310"} and run.summary("report") == ["a.pdf", "b.pdf"]
    (run.out / batch.JOURNAL).unlink()
    run("a,400")
    assert run.reports() == {"a": "400"} and run.reports("superseded")["b"] == "310"


@pytest.mark.parametrize("values", [(500, 500.01), (-500, -500.01), (0, 0), (0.001, 500), (7,)])
def test_every_point_lies_inside_the_plot(values):
    lines = [summary.Line(row, "", "", {}, [], results={"x": (value, "")}) for row, value in enumerate(values)]
    low, high = summary._plot(lines).axes[0].get_ylim()
    assert all(0.04 < (value - low) / (high - low) < 0.96 for value in values)


def test_the_pool_gives_any_failure_as_the_outcome_of_its_job(monkeypatch):
    monkeypatch.setattr(pool, "Kernel", nullcontext)
    with pool.on_kernels(lambda _, number: 6 // number, [0, 2], "", 1) as outcomes:
        found = dict(outcomes)
    assert found[2] == 3 and isinstance(found[0], ReportError) and isinstance(found[0].__cause__, ZeroDivisionError)
