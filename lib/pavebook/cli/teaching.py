"""The commands of the course, for a lecturer or a student."""

import sys
from pathlib import Path
from typing import Any

import click

from ..course.catalogue import PROJECT, lessons

PATH = click.Path(path_type=Path)


@click.command()
@click.argument("lesson")
@click.option("--solutions", is_flag=True, help="Add the answers and the worked solutions.")
@click.option("-o", "--output", type=PATH, help="A .pdf file. Default: the lesson's name, here.")
def handout(lesson: str, solutions: bool, output: Path | None) -> None:
    """Print a lesson as a PDF. LESSON is a number, a name, a notebook of your own, or 'all' for the book.

    'project' prints the brief of the design project, with its marking scheme.
    """
    if lesson.lower() == PROJECT.name:
        from ..publish.classroom.project import write_brief

        output = output or Path(f"design-project{'-solutions' if solutions else ''}.pdf")
        write_brief(output, solutions)
        click.echo(f"Wrote {output}")
        return

    from ..publish.handout import find_notebook, write_handout

    if lesson == "all":
        notebooks, name = [each.path for each in lessons()], "pavebook"
    else:
        notebooks = [find_notebook(lesson)]
        name = notebooks[0].stem
    output = output or Path(f"{name}{'-solutions' if solutions else ''}.pdf")
    withheld = write_handout(notebooks, output, solutions)
    click.echo(f"Wrote {output}")
    if withheld:
        click.echo(
            f"Left out {withheld} folded or tagged answer{'s' if withheld > 1 else ''}; --solutions prints them."
        )


@click.command()
@click.argument("source", required=False, metavar="[LESSON|FILE]")
@click.option("-o", "--output", type=PATH, help="A .pdf file, in which to print them with their solutions.")
@click.option("--paper", type=click.Choice(["a4", "letter"], case_sensitive=False), default="a4", show_default=True)
def problems(source: str | None, output: Path | None, paper: str) -> None:
    """List the problems that assign can set, with their points: of a lesson, of your own file, or of all lessons."""
    from ..publish.classroom.listing import as_lines, on_offer, write_preview

    found = on_offer(source)
    if output:
        write_preview(found, output, paper)
    click.echo("\n".join([*as_lines(found), *([f"Wrote {output}"] if output else [])]))


@click.command()
@click.argument("lesson")
@click.argument("roster", type=PATH)
@click.option("--seed", type=int, required=True, help="The same seed gives the same sheets. Keep it to yourself.")
@click.option(
    "--problems",
    "choices",
    multiple=True,
    metavar="LIST",
    help="Such as bank, or 1,3,e2, or 4:1,8:bank,mine.yaml. See 'pavebook problems'. Default: the lesson's exercises.",
)
@click.option("--title", help="Default: the lesson's.")
@click.option("--course", help="Printed on each sheet.")
@click.option("--due", help="Printed on each sheet, as you write it.")
@click.option("--paper", type=click.Choice(["a4", "letter"], case_sensitive=False), help="Default: a4.")
@click.option("--all-worked", is_flag=True, help="Put every student's working in the key, even for a class over 40.")
@click.option("-o", "--output", type=PATH, metavar="DIR", help="Default: the lesson's name with -assignment.")
def assign(
    lesson: str,
    roster: Path,
    seed: int,
    choices: tuple[str, ...],
    all_worked: bool,
    output: Path | None,
    **heading: str | None,
) -> None:
    """Make a problem sheet for each student in a CSV or xlsx roster, a key, and a table for the answers.

    LESSON is a number or a name, a file of your own problems ('pavebook new problems'), or 'exam' for problems from
    several lessons, or 'project' for the design project.

    Run it again with a longer roster to add a student: no other sheet changes.
    """
    from ..publish.classroom.choosing import EXAM, choose, find_source
    from ..publish.classroom.listing import title_of
    from ..publish.classroom.roster import read_class
    from ..publish.classroom.setting import KEY, SHEETS, set_assignment

    home, students = None if lesson.lower() == EXAM else find_source(lesson), read_class(roster)
    for notice in students.notices:
        click.echo(f"{roster}: {notice}", err=True)
    output = output or Path(f"{home.stem if isinstance(home, Path) else home.name if home else EXAM}-assignment")
    title, given = title_of(home) if home else "Examination", {k: v for k, v in heading.items() if v is not None}
    chosen = choose(home, choices)
    for notice in set_assignment(chosen, students, seed, output, title, given, all_worked):
        click.echo(notice, err=True)
    click.echo(f"Set {', '.join(f'{each.place} ({each.name})' for each in chosen)}")
    click.echo(f"Wrote {len(students.members)} sheets in {output / SHEETS}, and {output / KEY}")
    click.echo(f"Hand out only the sheets. Then: pavebook mark {output} {output / 'answers.csv'}")


@click.command()
@click.argument("folder", type=PATH)
@click.argument("answers", type=PATH)
@click.option("--column", metavar="NAME", help="The column of grades, new or in the roster. Default: the title.")
@click.option(
    "--out-of",
    type=click.FloatRange(0.01, 100_000),
    metavar="POINTS",
    help="Scale the grades to this. Default: the points of an existing Canvas column, or else no scaling.",
)
@click.option(
    "--withhold",
    type=click.Choice(["solutions", "answers"]),
    help="Leave the worked solutions out of the feedback, or the right answers too.",
)
@click.option("--repeats", type=click.Choice(["first", "last"]), help="Which row counts, if a student has several.")
@click.option("--accept-changes", is_flag=True, help="Mark even if the right answers are no longer those on record.")
def mark(folder: Path, answers: Path, **options: Any) -> None:
    """Mark a CSV or xlsx table of answers, a row per student, against the FOLDER that assign wrote.

    It writes feedback, marks, a summary and a grade file in FOLDER/marks. Settle any unreadable answer in review.csv
    there, and run it again.
    """
    from ..publish.classroom.marking import MARKS, Options, mark_assignment

    outcome = mark_assignment(folder, answers, Options(**options))
    for notice in (*outcome.notices, *outcome.to_settle):
        click.echo(notice, err=True)
    click.echo(f"{outcome.headline}\nWrote the feedback, marks.csv, summary.pdf and grades.csv in {folder / MARKS}")


@click.command()
@click.option("-o", "--output", type=PATH, default="pavebook-site", show_default=True, metavar="DIR", help="A folder.")
@click.option("--no-solutions", is_flag=True, help="Leave out the worked solutions and the answers to 'Guess first'.")
def site(output: Path, no_solutions: bool) -> None:
    """Write the course as static pages, with contents and search, that need no network.

    Run again, it replaces its own files in DIR, and touches no others.
    """
    from ..publish.site.build import site_files
    from ..publish.site.folder import SiteFolder
    from ..publish.site.pages import PAGES

    folder = SiteFolder(output)
    for path in folder.write(site_files(lessons(), PAGES, solutions=not no_solutions)):
        click.echo(f"{path}: is no longer part of the site, but has been changed, so it was left", err=True)
    click.echo(f"Wrote the site. Open {output / 'index.html'}")


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED, metavar="[DIR] [JUPYTER OPTIONS]")
def lab(arguments: tuple[str, ...]) -> None:
    """Open the lessons in JupyterLab.

    They are copied to DIR (default: pavebook-lessons). A copy whose cells you have not changed is brought up to date.
    One that you have changed is kept, and a newer edition is put beside it as NAME-new.ipynb.

    Options such as --no-browser or --port=8890 go to Jupyter.
    """
    from ..publish.lab import run_lab

    named = bool(arguments) and not arguments[0].startswith("-")
    sys.exit(run_lab(Path(arguments[0] if named else "pavebook-lessons"), arguments[named:]))


@click.command()
@click.argument("folder", type=PATH, default="pavebook-lessons", metavar="[DIR]")
@click.option("--port", type=click.IntRange(0, 65535), default=8866, show_default=True, help="Or the next free one.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def serve(folder: Path, port: int, no_browser: bool) -> None:
    """Open the live lessons and the report form in a browser, with no code.

    The server listens on localhost, with a token. Answers, uploads and reports are kept in DIR (default:
    pavebook-lessons). It needs the extra 'serve'.
    """
    from ..publish.serve.command import run_serve

    run_serve(folder, port, not no_browser)
