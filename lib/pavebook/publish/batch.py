"""A report for each row of a table, and their summary."""

import json
from pathlib import Path

from tqdm import tqdm

from ..core.errors import CaseError, ReportError
from ..core.files import write_whole
from ..core.installation import VERSION
from ..display.titleblock import digest
from ..kinds.cases import LoadedCase
from ..kinds.catalogue import KINDS
from .files import FileNames, require_writable
from .folder import ASIDE, JOURNAL, Folder
from .kernel import Kernel
from .pool import expected, on_kernels
from .reports import render
from .rows import read_entries
from .summary import Line, summary_csv, summary_pdf

_CLOSE_IT = "If it is open in another program, close it and run again"


class Batch:
    """Reading a batch validates and calculates every row, and writes nothing.

    `faults` are failures of the folder that belong to no row. `summaries` are the names of those written.
    `notices` say how the table was read.
    """

    def __init__(self, table: Path, base: Path | None, folder: Path) -> None:
        self.table, self.folder = table, folder
        require_writable(folder / JOURNAL)
        if table.is_file() and (folder / "summary.csv").is_file() and table.samefile(folder / "summary.csv"):
            raise CaseError(f"{table}: would be overwritten by the summary; choose another folder")
        self.lines: list[Line] = []
        self.faults: list[str] = []
        self.notices: list[str] = []
        self.summaries: list[str] = []
        self._cases: dict[int, LoadedCase] = {}
        self._files = Folder(folder)
        names = FileNames(["summary", "summary-new"])
        entries = read_entries(table, base, self.notices)
        for entry in tqdm(entries, desc="Checking", unit=" rows", delay=1, disable=None):
            line = Line(
                entry.row, entry.name, f"{names.claim(entry.name, f'row-{entry.row}')}.pdf", entry.typed, entry.problems
            )
            if entry.crash:
                _fail(line, entry.crash)
            if entry.loaded:
                try:
                    line.take(entry.loaded.calculate())
                    self._cases[entry.row] = entry.loaded
                    line.written = self._files.lists(line.file) and self._files.holds(line.file, self._source(line))
                except Exception as error:  # one row's failure never ends a batch
                    _fail(line, error)
            line.notices, line.warnings = entry.notices, [*entry.notices, *line.warnings]
            self.lines.append(line)

    @property
    def moved(self) -> list[str]:
        """The files that this run has moved aside."""
        return self._files.moved

    def write_reports(self, workers: int | None = None) -> int:
        """Write the reports that are missing or out of date, and return how many that was."""
        sound = [line for line in self.lines if line.row in self._cases and not line.problems]
        self._files.keep_only({line.file for line in sound})
        pending = [line for line in sound if not line.written]

        def make(kernel: Kernel, line: Line) -> bytes:
            return render(kernel, self._cases[line.row], ".pdf")

        with on_kernels(make, pending, "Reports", workers) as outcomes:
            for line, outcome in outcomes:
                if isinstance(outcome, bytes):
                    self._save(line, outcome)
                else:
                    _fail(line, outcome)
        return sum(line.written for line in pending)

    def write_summary(self) -> None:
        """Also moves aside each report that the summary does not name."""
        for name, error in self._files.keep_only({line.file for line in self.lines if line.written}).items():
            fate = "replaced" if name == JOURNAL else f"moved to {ASIDE}"
            self.faults.append(f"{name} is out of date, and cannot be {fate}: {_cause(error)}. {_CLOSE_IT}.")
        self._save_summary("csv", summary_csv(self.lines, self.notices))
        read = [f"{notice[0].upper()}{notice[1:]}." for notice in self.notices]
        self._save_summary("pdf", summary_pdf(self.lines, self.table.name, [*self.faults, *read]))

    def _save(self, line: Line, content: bytes) -> None:
        try:
            self._files.write(line.file, content, self._source(line))
            line.written = True
        except OSError as error:
            _fail(line, ReportError(f"{line.file} cannot be written: {_cause(error)}. {_CLOSE_IT}."))

    def _save_summary(self, suffix: str, content: bytes) -> None:
        name, spare = f"summary.{suffix}", f"summary-new.{suffix}"
        try:
            write_whole(self.folder / name, content)
            self.summaries.append(name)
        except OSError as error:
            self.faults.append(f"{name} is out of date, and cannot be replaced: {_cause(error)}. {_CLOSE_IT}.")
            try:
                self._files.write(spare, content)
                self.summaries.append(spare)
            except OSError as again:
                self.faults.append(f"{spare} cannot be written in its place: {_cause(again)}.")

    def _source(self, line: Line) -> str:
        """Changes with the typed case, its files, the program or the template, but not with today's date."""
        loaded = self._cases[line.row]
        about = json.dumps([VERSION, loaded.typed, loaded.fingerprint], sort_keys=True).encode()
        return digest(about + KINDS[loaded.case.kind].notebook.read_bytes())


def _fail(line: Line, error: Exception) -> None:
    if isinstance(error, CaseError):
        line.problems += error.problems
    else:
        line.problems.append(str(expected(error)))
        line.crashed = True


def _cause(error: OSError) -> str:
    return error.strerror or str(error)
