"""Runs each case's notebook, and binds the pages into one PDF or HTML file."""

import base64
import html
import itertools
import re
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from ...core.errors import CaseError, ReportError
from ...core.files import write_whole
from ...core.installation import VERSION
from ...core.progress import running_clock
from ...display.markdown import escape
from ...display.titleblock import TitleBlock
from ...kinds.catalogue import KINDS
from ..attachments import Attachments, Calculation
from ..beside import write_beside
from ..document import Document
from ..files import require_apart, require_writable
from ..kernel import Kernel
from ..pool import on_kernels
from ..typeset import ASSETS, compile_pdf, page_template, to_html, to_typst
from . import matter, overview
from .contents import Chapter, Package
from .gather import Rows, Source, gather
from .project import blamed
from .sources import SUFFIXES

MOST_OUTLINED = 8  # calculations whose sections the contents list too


class _Set(NamedTuple):
    """A calculation's part of the document. `body` is HTML, or the path of its Typst."""

    calculation: Calculation
    body: str


def write_package(
    sources: Sequence[Source],
    path: Path,
    overrides: Iterable[str] = (),
    rows: Rows | None = None,
    workers: int | None = None,
) -> Package:
    """Nothing is written unless every case is sound."""
    if path.suffix.lower() not in SUFFIXES:
        raise CaseError(f"{path}: a package's name ends in {' or '.join(SUFFIXES)}")
    require_writable(path)
    paged = path.suffix.lower() == ".pdf"
    package = gather(sources, overrides, rows, paged)
    require_apart(path, package.inputs)
    with tempfile.TemporaryDirectory(prefix="pavebook-") as scratch:
        binder = _Pdf(package, Path(scratch)) if paged else _Html(package, Path(scratch))
        content, calculations = binder.bind(workers)
    earlier = {path, *map(path.with_suffix, SUFFIXES)}
    exported = [table for each in calculations for table in each.tables if table.export]
    package.written = [path, *(write_beside(table, path, earlier, package.inputs) for table in exported)]
    write_whole(path, content)
    return package


class _Binder:
    paged: bool

    def __init__(self, package: Package, scratch: Path) -> None:
        self.package, self.scratch = package, scratch
        keys = package.project.keys
        self.block = TitleBlock(
            title=keys.title,
            date=package.date,
            stamp=" · ".join(filter(None, [f"pavebook {VERSION}", keys.number])),
            **{key: package.shared(key) for key in ("project", "author", "checker", "revision")},  # type: ignore[arg-type]
        )

    def convert(self, name: str, document: Document) -> str:
        raise NotImplementedError

    def join(self, own: dict[str, str], chapters: list[_Set], carried: Attachments) -> bytes:
        raise NotImplementedError

    def bind(self, workers: int | None) -> tuple[bytes, list[Calculation]]:
        package = self.package
        with on_kernels(self._chapter, package.chapters, "Calculations", workers) as outcomes:
            # While the kernels load.
            own = self._own(
                cover=matter.cover(package),
                summary=overview.summary(package, self.paged),
                appendix=matter.appendix(package),
            )
            done = {chapter.number: outcome for chapter, outcome in outcomes}
        chapters = _all_or_none(package, done)
        calculations = [each.calculation for each in chapters]
        with running_clock("Setting the pages"):
            file, logo = package.project.file, package.project.logo
            others = ({file.name: file.read_bytes()} if file else {}) | ({logo.path.name: logo.content} if logo else {})
            carried = Attachments(calculations, others)
            own |= self._own(closing=matter.closing(package, carried.data))
            return self.join(own, chapters, carried), calculations

    def _own(self, **texts: str) -> dict[str, str]:
        # With a case it counts as a report, of which no word may be lost.
        block = self.block._replace(case="package")
        return {name: self.convert(name, Document(block, text)) if text else "" for name, text in texts.items()}

    def _chapter(self, kernel: Kernel, chapter: Chapter) -> _Set:
        loaded = chapter.loaded
        template = KINDS[loaded.case.kind].notebook
        notebook = kernel.run(template, loaded.typed, loaded.folder, memory=loaded.memory, chapter=chapter.number)
        document = Document.from_notebook(notebook)
        heading = f"# {escape(document.block.title)}"
        document.markdown = document.markdown.replace(heading, f"# {escape(chapter.title)}", 1)
        document.markdown += f"\n\n{matter.pointer(self.package, chapter)}"
        calculation = Calculation(document.block, document.tables, chapter.name)
        return _Set(calculation, self.convert(str(chapter.number), document))


def _all_or_none(package: Package, done: dict[int, _Set | CaseError | ReportError]) -> list[_Set]:
    outcomes = [(chapter.place, done[chapter.number]) for chapter in package.chapters]
    if failures := [f"{place}: {error}" for place, error in outcomes if isinstance(error, ReportError)]:
        raise ReportError("\n".join(failures))
    errors = [(place, error) for place, error in outcomes if isinstance(error, CaseError)]
    if errors:
        raise CaseError(*(blamed(place, problem) for place, error in errors for problem in error.problems))
    return [outcome for _, outcome in outcomes if isinstance(outcome, _Set)]


class _Pdf(_Binder):
    paged = True

    def convert(self, name: str, document: Document) -> str:
        """Each part has a folder, so that pandoc can run for several at once."""
        folder = self.scratch / name
        folder.mkdir(exist_ok=True)
        (folder / "part.typ").write_text(f'#import "/page.typ": *\n{to_typst(document, folder)}', encoding="utf-8")
        return f"{name}/part.typ"

    def join(self, own: dict[str, str], chapters: list[_Set], carried: Attachments) -> bytes:
        keys, logo = self.package.project.keys, self.package.project.logo
        if logo:
            (self.scratch / f"logo.{logo.format}").write_bytes(logo.content)
        (self.scratch / "page.typ").write_text(page_template(), encoding="utf-8")
        heads = [each.calculation.block._replace(case="", files=(), results="")._asdict() for each in chapters]
        more = {
            "paper": {"A4": "a4", "Letter": "us-letter"}[keys.paper],
            "logo": f"/logo.{logo.format}" if logo else "",
            "parts": own,
            "chapters": [head | {"body": each.body} for head, each in zip(heads, chapters, strict=True)],
            "depth": 2 if len(chapters) <= MOST_OUTLINED else 1,
            "links": {"chapter": overview.TO_CHAPTER, "page": overview.TO_PAGE},
        }
        source = page_template() + (ASSETS / "package.typ").read_text(encoding="utf-8")
        return compile_pdf(source, self.scratch, self.block._replace(case="package"), carried, more)


class _Html(_Binder):
    paged = False

    def convert(self, name: str, document: Document) -> str:
        return to_html(document)

    def join(self, own: dict[str, str], chapters: list[_Set], carried: Attachments) -> bytes:
        logo, title = self.package.project.logo, html.escape(self.block.title)
        mime = f"image/{logo.format.replace('svg', 'svg+xml')}" if logo else ""
        picture = f'<p><img class="logo" alt="Logo" src="{_data(mime, logo.content)}"></p>' if logo else ""
        entries = [(f"chapter-{each.number}", f"{each.number} {each.title}") for each in self.package.chapters]
        named = [("closing", "References, files and sign-off"), ("appendix", "Appendix A: derivations")]
        entries = [("summary", "Summary"), *entries, *(entry for entry in named if own[entry[0]])]
        contents = "".join(f'<li><a href="#{anchor}">{html.escape(text)}</a></li>' for anchor, text in entries)
        downloads = " · ".join(
            '<a download="{0}" href="{1}">{0}</a>'.format(html.escape(file.name), _data(file.mime, file.content))
            for file in carried.files
        )
        sections = {
            "cover": f"{picture}<h1>{title}</h1>{_inside('main', own['cover'])}",
            "contents": f"<h1>Contents</h1><nav><ul>{contents}</ul></nav>",
            "summary": _inside("main", own["summary"]).replace(f'href="{overview.TO_CHAPTER}', 'href="#chapter-'),
            **{f"chapter-{number}": _numbered(number, each) for number, each in enumerate(chapters, 1)},
            **{name: _inside("main", own[name]) for name in ("closing", "appendix") if own[name]},
        }
        body = "\n".join(f'<section id="{name}">{text}</section>' for name, text in sections.items())
        head = own["cover"].partition("</head>")[0]
        footer = f"<footer>{html.escape(self.block.stamp)} · {downloads}</footer>"
        return f"{head}<style>{_STYLE}</style></head>\n<body><main>\n{body}\n</main>{footer}</body></html>\n".encode()


_STYLE = (
    "section + section { margin-top: 4rem; break-before: page; } nav ul { padding: 0; list-style: none; } "
    "body { overflow-wrap: break-word; } #summary td a, #summary td .remark, #closing td { overflow-wrap: anywhere; } "
    "img.logo { width: auto !important; height: 5rem; object-fit: contain; }"
)


def _inside(tag: str, page: str) -> str:
    """Users' text is escaped, so it holds no tag."""
    return page.partition(f"<{tag}>")[2].rpartition(f"</{tag}>")[0]


def _numbered(number: int, chapter: _Set) -> str:
    sections = itertools.count(1)
    body = re.sub(r"<h1\b[^>]*>", lambda tag: f"{tag[0]}{number} ", _inside("main", chapter.body))
    body = re.sub(r"<h2\b[^>]*>", lambda tag: f"{tag[0]}{number}.{next(sections)} ", body)
    stamp = html.escape(chapter.calculation.block.stamp)
    return f"<header>{_inside('header', chapter.body)}</header>{body}<footer>{stamp}</footer>"


def _data(mime: str, content: bytes) -> str:
    return f"data:{mime};base64,{base64.b64encode(content).decode()}"
