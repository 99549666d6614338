"""What a printed lesson withholds from its reader, and what it must add so that its exercises can be done on paper."""

import re
from typing import Any

from ..display.titleblock import TWIN

# Code is matched so that it can be passed over: a fold that is shown as an example is no answer.
_MARKS = re.compile(
    r"(?P<code>^ {0,3}(?P<fence>```+|~~~+).*?(?:^ {0,3}(?P=fence)|\Z)|`[^`\n]+`)"
    r"|(?P<open><details\b[^>]*>(?:\s*<summary\b[^>]*>(?P<label>.*?)</summary>)?)|</details\s*>",
    re.DOTALL | re.IGNORECASE | re.MULTILINE,
)
_ANSWER = re.compile(r"\b(answers?|solutions?)\b|解答|答え", re.IGNORECASE)
_TAGS = {"answer", "solution"}


def without_answers(source: str) -> tuple[str, int]:
    """Markdown less each fold whose label names an answer or a solution, and how many there were."""
    kept, start, depth, count = [], 0, 0, 0
    for mark in _MARKS.finditer(source):
        if mark["code"]:
            continue
        if depth:
            depth += 1 if mark["open"] else -1
            start = mark.end()
        elif mark["open"] and _ANSWER.search(re.sub("<[^>]*>", "", mark["label"] or "")):
            kept.append(source[start : mark.start()])
            depth, count = 1, count + 1
    return "".join(kept) + ("" if depth else source[start:]), count


def withhold_answers(notebook: Any) -> int:
    """Take the folded answers, and the cells tagged as answers, out of `notebook`. Returns how many there were."""
    total = 0
    for cell in notebook.cells:
        tags = cell.metadata.get("tags", [])
        if "remove-cell" in tags:
            continue
        if _TAGS.intersection(tags):
            cell.metadata["tags"], total = [*tags, "remove-cell"], total + 1
        elif cell.cell_type == "markdown":
            cell.source, count = without_answers(cell.source)
            total += count
        for data in (output.get("data", {}) for output in cell.get("outputs", [])):
            for mime in {"text/markdown", "text/html"}.intersection(data):
                data[mime], count = without_answers(data[mime])
                total += count
    return total


def equip_exercises(notebook: Any) -> None:
    """Under each exercise, put its hint and the formulas that it needs and the notebook does not show."""
    cells = [cell for cell in notebook.cells if "remove-cell" not in cell.metadata.get("tags", [])]
    bundles = [output.get("data", {}) for cell in cells for output in cell.get("outputs", [])]
    shown = " ".join(data.get("text/markdown", "") for data in bundles)
    for data in (data for data in bundles if "hint" in data.get(TWIN, {})):
        missing = [text for latex, text in data[TWIN]["formulas"] if latex not in shown]
        shown += " ".join(missing)
        lines = [f"*Hint.* {data[TWIN]['hint']}", *(["*You will also need:*", *missing] if missing else [])]
        data["text/markdown"] = "\n\n".join([data["text/markdown"], *lines])
