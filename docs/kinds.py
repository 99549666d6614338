"""Writes what follows from the models: kinds.md, notation.md, the README's tables, the syllabus and templates' keys."""

import re
from pathlib import Path

import nbformat

from pavebook import theory
from pavebook.core.standing import MEANINGS
from pavebook.core.symbols import sentence_case
from pavebook.core.units import unit_text
from pavebook.course.notation import notation
from pavebook.course.plan import plan
from pavebook.display.markdown import table
from pavebook.inputs.fields import Date, Measure
from pavebook.inputs.model import Case
from pavebook.kinds.cases import load_case
from pavebook.kinds.catalogue import KINDS, SUBJECTS
from pavebook.publish.handout import syllabus
from pavebook.publish.standings import Census

PAGE = Path(__file__).with_suffix(".md")
STILL = ["wall_friction=", "backfill_slope=", "seismic_coefficient=", "friction_angle="]
WET = ["water_table_depth=4 m", "saturated_unit_weight=21 kN/m^3"]
NO_LAYOUT = ["layout=", "load=", "contact_radius=", "dual_spacing=", "tandem_spacing="]
TWO_ASPHALTS = (
    "[{thickness: 40 mm, modulus: 3000 MPa, poisson: 0.35}, {thickness: 130 mm, modulus: 3500 MPa, poisson: 0.35}, "
    "{thickness: 300 mm, modulus: 250 MPa, poisson: 0.35}, {modulus: 70 MPa, poisson: 0.4}]"
)
# Changes to a kind's example that bring out the results which the example itself does not give.
VARIANTS = {
    "slab": [["deflection_limit=0.2 mm"]],
    "gear": [["deflection_limit=0.5 mm"], [*NO_LAYOUT, "aircraft=737-800"]],
    "jointed-slab": [["search=true", "search_x=6.75 m", "search_y=110 mm", "lift_off=false", "allowable_stress="]],
    "layered": [["wheels=", "aircraft=737-800"]],
    "acr": [["pcr=400/F/B/X/T"], ["mass=", "leg_share=", "load=180 kN"]],
    "earth-pressure": [
        [*STILL, "soil=sand", "spt_n=15"],
        [*STILL, "soil=clay", "spt_n=5"],
        [*WET, "seismic_coefficient="],
    ],
    "wall": [WET],
    "asphalt-life": [
        ["criteria=irc-37", "reliability=90 %", "air_voids=3.5 %", "binder_volume=11.5 %"],
        ["bound_layers=2", "seasons=", f"layers={TWO_ASPHALTS}"],
    ],
    "fwd": [["layers=[{thickness: 400 mm, poisson: 0.15}, {poisson: 0.35}]"]],
    "knock-off": [
        [
            "reference_foundation_modulus=",
            "reference_stone_thickness=",
            "measured_reaction=240 kN/m",
            "fast_measured_reaction=370 kN/m",
        ]
    ],
    "seismic": [["record=seismic-record.txt", "record_unit=m/s^2", "period=0.1 s"]],
    "traffic": [["section=5 m"]],
    "wind": [["flutter_derivatives=[{name: P1, value: 1}, {name: A1, value: 1}]"]],
}
OPENING = """# Kinds: keys and results

`make docs` writes this page from the models. `pavebook new KIND -o FILE` writes a case to start from.

A key marked — may be left out unless another key calls for it; the error message then says so. A value outside the
usual range is accepted with a warning. A result appears when the case gives the keys that it needs, and its unit
here is for `units: SI`. Each report ends with its kind's assumptions and limits."""


def keys(model, prefix="", without=()):
    for key, info in model.model_fields.items():
        field = model.field(key)
        if key in without:
            continue
        if field is None:
            most = next(note.max_length for note in info.metadata if hasattr(note, "max_length"))
            yield f"`{key}`", "A list", f"up to {most:,} items", "required" if info.is_required() else "—", ""
            yield from keys(model.item_model(key), f"{key}.N.")
            continue
        default, usual, wanted = "today" if isinstance(field, Date) else info.default, "", field.wanted
        if isinstance(field, Measure):
            wanted = wanted.removeprefix(f"the {field.meaning}: ").removeprefix("a number with its unit, ")
            usual = " to ".join(field.typed(bound) for bound in field.usual or ())
            default = field.typed(default) if isinstance(default, int | float) else default
        shown = "required" if info.is_required() else "—" if default is None else str(default).replace("False", "false")
        yield f"`{prefix}{key}`", sentence_case(field.meaning), wanted, shown, usual


def results(kind):
    found = {}
    for changes in [[], *VARIANTS.get(kind.name, [])]:
        for name, result in load_case(kind.example, changes).calculate().results.items():
            unit = unit_text(result.unit)
            if isinstance(result.value, list):
                unit += " (a list)"
            found.setdefault(name, (f"`{name}`", result.title, unit.strip()))
    return found.values()


def page():
    header = ["Key", "Meaning", "Value", "Default", "Usual"]
    parts = [OPENING, " · ".join(f"[{name}](#{name})" for name in KINDS), "## Every kind", table(header, keys(Case))]
    for kind in KINDS.values():
        parts += [f"## {kind.name}", f"{kind.summary}.", table(header, keys(kind.model, without=Case.model_fields))]
        parts.append(table(["Result", "Meaning, in the example", "Unit"], results(kind)))
    return "\n\n".join(parts).replace("*", r"\*") + "\n"


def subject_table():
    rows = [(subject, ", ".join(f"`{kind.name}`" for kind in kinds)) for subject, kinds in SUBJECTS.items()]
    return table(["Subject", "Kinds"], rows)


def standing_table():
    census = Census([build() for topic in theory.__all__ for build in getattr(theory, topic).derivations.ALL])
    rows = [(standing, count, MEANINGS[standing]) for standing, count in census.counts().items()]
    return table(["Standing", "Formulas", "Means"], rows)


def rewrite(name, pattern, text):
    path = PAGE.parents[1] / name
    path.write_text(re.sub(pattern, lambda _: text, path.read_text(encoding="utf-8")), encoding="utf-8")


def declare_keys(kind):
    """Stock papermill warns of each key that a template's parameters cell does not name."""
    notebook = nbformat.read(kind.notebook, 4)
    cell = next(cell for cell in notebook.cells if "parameters" in cell.metadata.get("tags", []))
    others = [f"{key} = None" for key in kind.model.model_fields if key != "kind"]
    cell.source = "\n".join([f'kind = "{kind.name}"', *others])
    nbformat.write(notebook, kind.notebook)


if __name__ == "__main__":
    for kind in KINDS.values():
        declare_keys(kind)
    rewrite("README.md", r"\| Subject \| Kinds \|(\n\|.*)+", subject_table())
    rewrite("README.md", r"\| Standing \| Formulas \|.*(\n\|.*)+", standing_table())
    rewrite("docs/teaching.md", r"\| Lesson \| Title \|.*(\n\|.*)+\n\n.*", syllabus())
    PAGE.write_text(page(), encoding="utf-8")
    rewrite("docs/teaching.md", r"\| Week \| .*(\n\|.*)+\n\n.*", plan())
    PAGE.with_name("notation.md").write_text(notation(), encoding="utf-8")
