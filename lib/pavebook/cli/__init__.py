"""The command line. Each command imports what it needs, so that `--help` and `list` are instant."""

import io
import json
import signal
import sys
from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..core.errors import CaseError, ReportError
from ..core.files import in_words
from ..core.installation import VERSION
from ..core.repeats import folded
from ..course.catalogue import lessons
from ..kinds.catalogue import KINDS
from .teaching import PATH, assign, handout, lab, mark, problems, serve, site

if TYPE_CHECKING:
    from ..publish.package.contents import Package

BAD_INPUT, FAILED_CHECK = 2, 3

case_argument = click.argument("case", type=PATH)
override_option = click.option(
    "-p",
    "--parameter",
    "overrides",
    multiple=True,
    metavar="KEY=VALUE",
    help="Set a key of the case, such as -p thickness='300 mm'.",
)
strict_option = click.option("--strict", is_flag=True, help="Exit with status 3 if a check fails.")
fail_option = click.option(
    "--fail-on",
    type=click.Choice(["ng", "review"], case_sensitive=False),
    help="Exit with status 3 on this verdict or a worse one. ng is the same as --strict.",
)


def _status(verdicts: Collection[str], strict: bool, fail_on: str | None) -> int:
    failed = "NG" in verdicts and (strict or fail_on is not None)
    return FAILED_CHECK if failed or (fail_on == "review" and "REVIEW" in verdicts) else 0


class _Program(click.Group):
    def invoke(self, context: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        # Unwind on a polite kill as on Ctrl-C, so that kernels and partial files are cleared away.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        try:
            return super().invoke(context)
        except CaseError as error:
            count = len(error.problems)
            click.echo(f"pavebook: {count} problem{'s' if count > 1 else ''} with the input", err=True)
            click.echo("\n".join(f"  {problem}" for problem in folded(error.problems, 20)), err=True)
            context.exit(BAD_INPUT)
        except BrokenPipeError:
            raise
        except ReportError as error:
            raise click.ClickException(str(error)) from error
        except (OSError, UnicodeEncodeError) as error:
            raise click.ClickException(in_words(error)) from error


@click.group(cls=_Program, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="pavebook")
def main() -> None:
    """Pavement and foundation mechanics: checked calculations, reports and lessons.

    Start with: pavebook new slab -o case.yaml, then: pavebook report case.yaml
    """


for _command in (handout, problems, assign, mark, site, lab, serve):
    main.add_command(_command)


def _tell(package: "Package") -> None:
    from ..publish.package.overview import terminal_lines

    for notice in (*package.printed, *package.notices):
        click.echo(notice, err=True)
    click.echo("\n".join([*terminal_lines(package), *(f"Wrote {path}" for path in package.written)]))


@main.command()
@click.argument("case", nargs=-1, required=True, type=PATH, metavar="CASE...")
@override_option
@click.option(
    "-o",
    "--output",
    type=PATH,
    help="A .pdf or .html file, or .ipynb for one case. Default: the case's name with .pdf, or package.pdf, here.",
)
@click.option("--explain", is_flag=True, help="End on a sentence with the verdict, and a thickness that would pass.")
@strict_option
@fail_option
def report(
    case: tuple[Path, ...],
    overrides: tuple[str, ...],
    output: Path | None,
    explain: bool,
    strict: bool,
    fail_on: str | None,
) -> None:
    """Write the calculation report of a case.

    Several cases, or a project file ('pavebook new project'), give one numbered package.
    """
    from ..publish.package.sources import lone_case

    lone = lone_case(case)
    if lone is None:
        from ..publish.package.binding import write_package

        if explain:
            raise CaseError("--explain: is for one case, not for a package")
        name = case[0].stem if len(case) == 1 and case[0].is_file() else "package"
        package = write_package(case, output or Path(f"{name}.pdf"), overrides)
        _tell(package)
        sys.exit(_status(package.verdicts, strict, fail_on))

    from ..publish.reports import write_files

    output = output or Path(f"{lone.stem}.pdf")
    record, tables = write_files(lone, output, overrides)
    from ..display.terminal import verdict_lines  # only now, so that the kernel loads alongside SymPy

    click.echo("\n".join([*verdict_lines(record), *(f"Wrote {path}" for path in (output, *tables))]))
    if explain:
        from ..publish.closing import closing_line

        click.echo(closing_line(lone, overrides, record))
    sys.exit(_status([record.verdict], strict, fail_on))


@main.command()
@case_argument
@override_option
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@strict_option
@fail_option
def calc(case: Path, overrides: tuple[str, ...], as_json: bool, strict: bool, fail_on: str | None) -> None:
    """Print the results of a case, with no report."""
    from ..display.terminal import as_text
    from ..kinds.cases import load_case

    record = load_case(case, overrides).calculate()
    click.echo(
        json.dumps(record.to_dict(), indent=2, ensure_ascii=False, allow_nan=False) if as_json else as_text(record)
    )
    sys.exit(_status([record.verdict], strict, fail_on))


@main.command()
@click.argument("table", type=PATH)
@click.option("--case", "base", type=PATH, help="A case file that gives whatever a row leaves out.")
@click.option(
    "-o",
    "--output",
    type=PATH,
    required=True,
    metavar="DIR",
    help="The folder to write in; or a .pdf or .html file, to bind the rows as one package.",
)
@click.option("--project", type=PATH, help="A project file that gives that package its title block.")
@click.option("--no-reports", is_flag=True, help="Write the summary alone.")
@click.option("-j", "--jobs", type=click.IntRange(1, 256), help="How many kernels to run. Default: one per core.")
@strict_option
@fail_option
def batch(
    table: Path,
    base: Path | None,
    output: Path,
    project: Path | None,
    no_reports: bool,
    jobs: int | None,
    strict: bool,
    fail_on: str | None,
) -> None:
    """Write a report for each row of a CSV or xlsx table, and a summary.

    Run again, it writes only the reports that are missing or have changed. Those whose rows have gone bad or been
    removed are moved to the folder superseded.
    """
    from ..publish.package.sources import SUFFIXES, require_project

    if output.suffix.lower() in SUFFIXES and not output.is_dir():
        from ..publish.package.binding import write_package
        from ..publish.package.gather import Rows

        if no_reports:
            raise CaseError(f"--no-reports: writes summaries in a folder, but {output} names a package")
        if project:
            require_project(project)
        package = write_package([project] if project else [], output, rows=Rows(table, base), workers=jobs)
        _tell(package)
        sys.exit(_status(package.verdicts, strict, fail_on))
    if project:
        raise CaseError("--project: is for a package; give -o a name that ends in .pdf or .html")

    from ..publish.batch import Batch
    from ..publish.folder import ASIDE

    run = Batch(table, base, output)
    for notice in run.notices:
        click.echo(f"{table}: {notice}", err=True)
    for line in run.lines:
        for notice in line.notices:
            click.echo(f"{table}, row {line.row}, {notice}", err=True)

    def complain(known: set[int]) -> set[int]:
        for line in run.lines:
            if line.row not in known:
                for problem in line.problems:
                    click.echo(f"{table}, row {line.row}, {problem}", err=True)
        return {line.row for line in run.lines if line.problems}

    bad = complain(set())
    made = 0 if no_reports else run.write_reports(jobs)
    bad = complain(bad)
    run.write_summary()
    kept, verdicts = sum(line.written for line in run.lines) - made, [line.judged for line in run.lines]
    click.echo(
        f"{len(run.lines)} rows: {len(bad)} in error, {verdicts.count('NG')} NG, {verdicts.count('REVIEW')} REVIEW, "
        f"{sum(bool(line.warnings) for line in run.lines)} with warnings."
    )
    click.echo(f"Wrote {made} reports ({kept} were up to date), {' and '.join(run.summaries)} in {output}")
    if run.moved:
        click.echo(f"Moved {len(run.moved)} that are no longer current to {output / ASIDE}")
    for fault in run.faults:
        click.echo(fault, err=True)
    if run.faults or any(line.crashed for line in run.lines):
        sys.exit(1)
    if bad:
        sys.exit(BAD_INPUT)
    sys.exit(_status(verdicts, strict, fail_on))


@main.command()
@click.argument("pdf", type=PATH)
@click.option(
    "--data",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    metavar="DIR",
    help="The folder of data files that the case names and the PDF does not hold.",
)
@click.option("--keep", type=PATH, metavar="DIR", help="Keep the attached files here. Nothing is overwritten.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def recheck(pdf: Path, data: Path | None, keep: Path | None, as_json: bool) -> None:
    """Calculate the cases of a report or a package again, and list what has moved.

    Exits 0 if nothing has moved, 1 if anything has, and 2 if the PDF cannot be checked in full.
    """
    from ..publish.recheck import output, run

    found = run.recheck(pdf, data, keep)
    click.echo(output.as_json(found) if as_json else output.as_text(found))
    sys.exit(found.status)


@main.command()
@click.option("-o", "--output", type=PATH, default="verification.pdf", show_default=True, help="A .pdf file.")
def verify(output: Path) -> None:
    """Check every derivation and published value, and write the ledger. Exits 1 if any fails."""
    from ..core.files import write_whole
    from ..publish.files import require_pdf
    from ..publish.ledger import Ledger
    from ..publish.pool import cores
    from ..publish.typeset import to_pdf

    require_pdf(output)
    ledger = Ledger.compile(min(cores(), 4))
    write_whole(output, to_pdf(ledger.document()))
    click.echo("\n".join([ledger.headline, *(f"FAILS  {failure}" for failure in ledger.failures), f"Wrote {output}"]))
    sys.exit(1 if ledger.failures else 0)


@main.command()
@click.argument("kind")
@click.option("-o", "--output", type=PATH, metavar="FILE", help="A file that does not exist yet. Default: print it.")
def new(kind: str, output: Path | None) -> None:
    """Write a commented case file that runs as it is.

    For example: pavebook new slab -o case.yaml. The KIND 'project' gives a project file, for a package, and
    'problems' a file of your own problems, for assign. 'design-project' writes the data of the course's design
    project in the folder -o, and 'design-solution' adds the cases of its model solution.
    """
    if kind.lower() in ("design-project", "design-solution"):
        from ..publish.classroom.project import write_practice

        click.echo("\n".join(f"Wrote {path}" for path in write_practice(output, kind.lower() == "design-solution")))
        return

    from ..publish.starter import starter, write_starter

    if output is None or str(output) == "-":
        click.echo(starter(kind), nl=False)
    else:
        write_starter(kind, output)
        click.echo(f"Wrote {output}")


@main.command("list")
def list_contents() -> None:
    """List the kinds of calculation and the lessons."""
    sections = {
        "Kinds": {kind.name: kind.summary for kind in KINDS.values()},
        "Lessons": {lesson.name: lesson.title for lesson in lessons()},
    }
    for heading, entries in sections.items():
        if entries:
            width = max(map(len, entries))
            click.echo("\n".join([heading, *(f"  {name:<{width}}  {about}" for name, about in entries.items())]))
