"""Helpers shared by the tests."""

import io
import shutil
import subprocess
from pathlib import Path

import pypdf
import yaml
from click.testing import CliRunner

from pavebook import theory
from pavebook.cli import main
from pavebook.core.formula import Formula
from pavebook.kinds.cases import load_case
from pavebook.kinds.catalogue import KINDS

ROOT = Path(__file__).parents[1]
DERIVATIONS = [build for topic in theory.__all__ for build in getattr(theory, topic).derivations.ALL]
FORMULAS = {
    f"{topic}.{name}": item
    for topic in theory.__all__
    for name, item in vars(getattr(theory, topic).formulas).items()
    if isinstance(item, Formula)
}


def derivation_id(build):
    return f"{build.__module__.removeprefix('pavebook.theory.').replace('.derivations', '')}.{build.__name__}"


def cli(*arguments):
    return CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)


def save(case, folder):
    path = folder / "case.yaml"
    path.write_text(yaml.safe_dump(case, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def values(record):
    return {name: result.value for name, result in record.results.items()}


def pdf_pages(pdf):
    reader = pypdf.PdfReader(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf)
    return [" ".join(page.extract_text().split()) for page in reader.pages]


def pdf_text(pdf):
    """The words of a long PDF. Poppler, where it is installed, reads them many times faster."""
    if not shutil.which("pdftotext"):
        return " ".join(pdf_pages(pdf))
    return " ".join(subprocess.check_output(["pdftotext", "-", "-"], input=pdf).decode().split())


def example(kind, **changes):
    """A kind's example case. A change of None removes the key."""
    case = load_case(KINDS[kind].example).typed | changes
    return {key: value for key, value in case.items() if value is not None}


def kernels_of(process):
    return [
        child
        for child in process.children(recursive=True)
        if child.status() != "zombie" and "pavebook.publish.standby" in child.cmdline()
    ]
