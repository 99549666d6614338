"""A form for any kind: live results, and a button that writes the report and the case file and offers them."""

import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import ipywidgets

from ..core.errors import CaseError, ReportError
from ..core.files import in_words, write_whole
from ..core.repeats import folded
from ..display.markdown import check_table, escape, result_table
from ..display.verdict import headline, not_checked
from ..display.widget import Prose, Teaching
from ..inputs.casefile import read_case_file
from ..inputs.fields import Chained, File
from ..inputs.model import Case
from ..kinds.cases import LoadedCase, find_kind, load_case
from ..kinds.catalogue import KINDS, Kind
from .controls import control_for, given, labelled, require_known
from .files import FileNames
from .reports import write_files
from .upload import download_link, keep_upload

_STYLE = Path(__file__).with_name("assets") / "form.css"
_GROUPS = ("Inputs", "Further inputs, and alternatives to those above", "The report")
Uploaded = dict[str, bytes]


class ReportForm(Teaching):
    """Starts from the kind's example. Files go to `folder`, and never replace one that is there."""

    def __init__(self, kind: str = "slab", folder: str | Path = ".") -> None:
        self._first, self._folder = kind, Path(folder)
        # Kept by kind, so that a look at another kind loses nothing.
        self._forms: dict[str, dict[str, Any]] = {}
        self._layouts: dict[str, list[ipywidgets.Widget]] = {}

    def build(self) -> list[ipywidgets.Widget]:
        options = [(f"{kind.name}: {kind.summary}", kind.name) for kind in KINDS.values()]
        self.kind = ipywidgets.Dropdown(options=options, value=self._first, description="Kind").add_class("kind")
        self.file = ipywidgets.Text("report", description="File name")
        self.button = ipywidgets.Button(
            description="Write PDF and case file", button_style="primary", layout={"width": "16em"}
        )
        self.results, self.status = Prose(), Prose()
        self.downloads, self._inputs = ipywidgets.HTML().add_class("downloads"), ipywidgets.VBox()
        self.opener = self._upload_button("Open a case file", self._open)
        self.kind.observe(lambda _: self._show_kind(), "value")
        self.button.on_click(lambda _: self._write())
        self._show_kind()
        writing = ipywidgets.HBox([self.file, self.button], layout={"flex_flow": "row wrap"})
        output = ipywidgets.VBox([writing, self.downloads, self.status.add_class("notice"), self.results])
        return [
            ipywidgets.HTML(f"<style>{_STYLE.read_text(encoding='utf-8')}</style>", layout={"display": "none"}),
            ipywidgets.HBox([self.kind, self.opener], layout={"flex_flow": "row wrap"}),
            ipywidgets.Box([self._inputs, output.add_class("outcome")]).add_class("report-form"),
        ]

    def in_print(self) -> dict[str, Any]:
        return {"text/markdown": self.results.markdown}

    @property
    def controls(self) -> dict[str, Any]:
        return self._forms[self.kind.value]

    def _show_kind(self) -> None:
        kind = KINDS[self.kind.value]
        if kind.name not in self._forms:
            self._fill(kind, load_case(kind.example).typed)
        self._inputs.children = self._layouts[kind.name]
        self._calculate()

    def _fill(self, kind: Kind, typed: dict[str, Any]) -> None:
        require_known(kind.model, typed)
        controls = {key: control_for(kind.model, key, typed.get(key)) for key in kind.model.model_fields}
        del controls["kind"], controls["format"]
        inputs, others, about = ([ipywidgets.HTML(f"<h3>{title}</h3>")] for title in _GROUPS)
        for key, control in controls.items():
            control.observe(lambda _: self._calculate(), "value")
            field, is_used = kind.model.field(key), key in typed or kind.model.model_fields[key].is_required()
            group = about if key in Case.model_fields else inputs if is_used else others
            group.append(labelled(control, field.meaning, key) if field else control)
            if isinstance(field, File | Chained):
                is_case = isinstance(field, Chained)
                title = f"Upload a case of kind {field.kind}" if isinstance(field, Chained) else "Upload the file"
                group.append(self._upload_button(title, partial(self._take, control), is_case).add_class("beneath"))
        self._forms[kind.name], self._layouts[kind.name] = controls, [*inputs, *(others if others[1:] else []), *about]

    def _upload_button(self, title: str, use: Callable[[Uploaded], None], several: bool = True) -> Any:
        button = ipywidgets.FileUpload(
            description=title, tooltip=title, icon="", multiple=several, layout={"width": "15rem"}
        ).add_class("upload")

        def receive(change: Any) -> None:
            if not (files := {file["name"]: bytes(file["content"]) for file in button.value}):
                return
            button.value = ()
            try:
                use(files)
            except (CaseError, OSError) as error:
                self.status.show(_faults("The upload was not used", error))

        button.observe(receive, "value")
        return button

    def _take(self, control: Any, files: Uploaded) -> None:
        name = self._chief(files)
        self._keep_others(files, name)
        kept = keep_upload(self._folder, name, files[name])
        if control.value == kept:
            self._calculate()
        control.value = kept

    def _open(self, files: Uploaded) -> None:
        name, problems = self._chief(files), list[str]()
        with tempfile.TemporaryDirectory(prefix="pavebook-") as scratch:
            path = Path(scratch, keep_upload(Path(scratch), name, files[name]))
            try:
                typed = read_case_file(path, problems)
            except CaseError as error:
                problems += error.problems
        if problems:
            raise CaseError(*(text.replace(str(path), name) for text in problems))
        kind = find_kind(typed.get("kind"))
        self._keep_others(files, name)
        self._fill(kind, typed)
        self.file.value = path.stem
        if self.kind.value == kind.name:
            self._show_kind()
        self.kind.value = kind.name

    @staticmethod
    def _chief(files: Uploaded) -> str:
        """The one file, or the case that came with its data."""
        names = [name for name in files if len(files) == 1 or name.lower().endswith((".yaml", ".yml", ".json"))]
        if len(names) != 1:
            raise CaseError("Choose one case file, with any data files that it names")
        return names[0]

    def _keep_others(self, files: Uploaded, chief: str) -> None:
        """Under another name, the case would go on reading the old file."""
        for name, content in files.items():
            if name != chief:
                keep_upload(self._folder, name, content, rename=False)

    def _case(self) -> LoadedCase:
        return load_case({"kind": self.kind.value} | given(self.controls), folder=self._folder)

    def _calculate(self) -> None:
        self.status.show("Calculating…")
        self.downloads.value = ""
        try:
            record = self._case().calculate()
        except Exception as error:  # a widget would swallow it, and leave the last verdict beside the new input
            self.results.show(_faults("Mend the input" if isinstance(error, CaseError) else "pavebook failed", error))
            self.button.disabled = True
            return
        finally:
            self.status.show("")
        warnings = [f"**Warning.** {escape(text)}" for text in folded(record.other_warnings)]
        checks = check_table(record) if record.checks else ""
        parts = [headline(record), checks, not_checked(record), *warnings, result_table(record.results.values())]
        self.results.show("\n\n".join(parts))
        self.button.disabled = False

    def _write(self) -> None:
        taken = [path.stem.casefold() for suffix in ("pdf", "yaml") for path in self._folder.glob(f"*.{suffix}")]
        name = FileNames(taken).claim(self.file.value, "report")
        case, report = self._folder / f"{name}.yaml", self._folder / f"{name}.pdf"
        self.status.show("Writing…")
        self.downloads.value = ""
        try:
            write_whole(case, self._case().as_yaml().encode())
            _, tables = write_files(case, report)
            self.downloads.value = " ".join(map(download_link, [report, case, *tables]))
            place = escape(str(self._folder.resolve()))
            self.status.show(f"Wrote **{escape(name)}.pdf** and **{escape(name)}.yaml** in {place}.")
        except (CaseError, ReportError, OSError) as error:
            self.status.show(_faults("No report was written", error))


def _faults(heading: str, error: Exception) -> str:
    if isinstance(error, CaseError):
        problems = folded(error.problems)
    else:
        problems = [in_words(error) if isinstance(error, OSError) else str(error) or type(error).__name__]
    return f"**{heading}:**\n\n" + "\n".join(f"- {escape(text)}" for text in problems)
