"""The verdicts of a package, for its cover, its summary and the terminal."""

from collections import defaultdict
from collections.abc import Callable, Iterable

from ...core.numbers import counted
from ...core.repeats import folded
from ...core.symbols import sentence_case
from ...display.markdown import badge, check_cells, escape, result_cells, table, utilisation
from ...display.terminal import check_line
from .contents import Chapter, Package, which

# The page template and the HTML each turn these into links of their own.
TO_CHAPTER, TO_PAGE = "pavebook:chapter-", "pavebook:page-"


def headline(package: Package) -> str:
    verdict, records = package.verdict, package.records
    mark = f'<span class="no-check">**{verdict}**</span>' if verdict == "partly checked" else badge(verdict)
    sentences = [f"{mark} **{counted(len(records), 'calculation')}: {package.tally}.**"]
    for name, said in (
        ("NG", "A check fails in"),
        ("REVIEW", "A check rests on a doubt in"),
        ("no check", "No check was made in"),
    ):
        if numbers := [chapter.number for chapter in package.chapters if chapter.record.verdict == name]:
            sentences.append(f"{said} {which(numbers)}.")
    if warned := [chapter.number for chapter in package.chapters if chapter.record.other_warnings]:
        sentences.append(f"There are warnings in {which(warned)}.")
    return " ".join(sentences)


def summary(package: Package, paged: bool) -> str:
    header = ["No.", "Calculation", "Governing check", "Demand", "Limit", "Utilisation", "Verdict"]
    rows = [[*_row(each), *([f"[page]({TO_PAGE}{each.number})"] if paged else [])] for each in package.chapters]
    blocks = [
        "# Summary",
        headline(package),
        table([*header, "Page"], rows, "lllrrrcr") if paged else table(header, rows, "lllrrrc"),
    ]
    if len({record.system for record in package.records}) > 1:
        systems = _grouped(package, lambda chapter: [chapter.record.system])
        said = "; ".join(f"{system} in {which(numbers)}" for system, numbers in systems.items())
        blocks.append(f"**The units differ:** {said}.")
    for heading, lines in (
        ("Failed checks", _listed(package, _failures)),
        ("Doubts", _listed(package, _doubts)),
        ("Warnings", _listed(package, lambda chapter: map(escape, folded(chapter.record.other_warnings)))),
        ("Not checked", _listed(package, _not_checked)),
        ("How the table was read", [f"- {escape(notice)}" for notice in package.printed]),
    ):
        if lines:
            blocks += [f"## {heading}", "\n".join(lines)]
    return "\n\n".join(blocks)


def terminal_lines(package: Package) -> list[str]:
    lines = []
    for chapter in package.chapters:
        record, governing = chapter.record, chapter.governing
        lines.append(f"{chapter.number}  {chapter.place}: {check_line(record, governing) if governing else 'no check'}")
        lines += [f"    {check_line(record, check)}" for check in record.checks if not check.ok and check != governing]
        lines += [f"    Doubt: {reason}" for reason in folded(doubt.reason for doubt in record.doubts)]
        lines += [f"    Warning: {warning}" for warning in folded(record.other_warnings)]
    return [*lines, f"Verdict: {package.verdict} ({package.tally})"]


def _row(chapter: Chapter) -> list[str]:
    record, check = chapter.record, chapter.governing
    title = f"[{escape(chapter.title)}]({TO_CHAPTER}{chapter.number})"
    if not chapter.namesake:
        title += f'<br><span class="remark">{escape(chapter.name)}</span>'
    if check:
        what, *numbers = check_cells(record, check)
    else:
        names = [name for name in (*chapter.loaded.case.headline, *record.results) if name in record.results]
        single = next(
            (record.results[name] for name in names if not isinstance(record.results[name].value, list)), None
        )
        said = "{0}: {2}".format(*result_cells(single)) if single else ""
        what, numbers = f'None<br><span class="remark">{said}</span>' if said else "None", ["—"] * 3
    # A number stays on one line with its unit.
    return [str(chapter.number), title, what, *(text.replace(" ", "\xa0") for text in numbers), badge(record.verdict)]


def _failures(chapter: Chapter) -> Iterable[str]:
    failed = [f"{check.title}, utilisation {utilisation(check)}." for check in chapter.record.checks if not check.ok]
    return [" ".join(failed)] if failed else []


def _doubts(chapter: Chapter) -> Iterable[str]:
    titles, about = {check.name: check.title for check in chapter.record.checks}, defaultdict(list)
    for doubt in chapter.record.doubts:
        about[doubt.reason].append(titles.get(doubt.check, doubt.check))
    return folded(f"*{'; '.join(dict.fromkeys(checks))}.* {escape(reason)}" for reason, checks in about.items())


def _not_checked(chapter: Chapter) -> Iterable[str]:
    left_out = chapter.record.not_checked
    return [f"{sentence_case(escape('; '.join(left_out)))}."] if left_out else []


def _grouped(package: Package, texts: Callable[[Chapter], Iterable[str]]) -> dict[str, list[int]]:
    numbers = defaultdict(list)
    for chapter in package.chapters:
        for text in texts(chapter):
            numbers[text].append(chapter.number)
    return numbers


def _listed(package: Package, texts: Callable[[Chapter], Iterable[str]]) -> list[str]:
    """What several calculations say alike is said once."""
    return [f"- **{sentence_case(which(numbers))}.** {text}" for text, numbers in _grouped(package, texts).items()]
