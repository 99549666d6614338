"""Lets the workers and kernels of one test run share their proofs.

The same step is checked for the theory, a lesson, a report and the ledger. Whichever test comes first proves it, and
the others read its evidence. A refusal is never kept, nor is anything kept between runs.
"""

import hashlib
import io
import pickle
from dataclasses import fields, is_dataclass
from pathlib import Path

import nbformat

from pavebook.core import checking
from pavebook.core.files import write_whole
from pavebook.core.formula import Formula
from pavebook.core.symbols import Symbols


class ByValue(pickle.Pickler):
    """Equal things give equal bytes, without the SymPy forms that they have cached."""

    def reducer_override(self, item):
        if isinstance(item, Formula):
            return tuple, ((type(item).__name__, item.title, item.line, item.valid),)
        if isinstance(item, Symbols):
            return Symbols, tuple(item)
        if is_dataclass(item) and not isinstance(item, type):
            return type(item), tuple(getattr(item, field.name) for field in fields(item))
        return NotImplemented


def dumped(item):
    stream = io.BytesIO()
    pickler = ByValue(stream)
    pickler.fast = True  # no memo, which would tell one object from its equal
    pickler.dump(item)
    return stream.getvalue()


def sharing(folder, prove=checking._evidence):
    def evidence(before, step, line, context):
        path = Path(folder, hashlib.sha256(dumped((before, step.rule, line, context))).hexdigest())
        if path.exists():
            return pickle.loads(path.read_bytes())
        found = prove(before, step, line, context)
        write_whole(path, dumped(found))
        return found

    return evidence


def share_with(kernel, folder):
    source = f"import sys; sys.path.append({str(Path(__file__).parent)!r}); import proved_once\n"
    source += f"proved_once.checking._evidence = proved_once.sharing({str(folder)!r})"
    path = Path(folder, f"{id(kernel)}.ipynb")
    write_whole(path, nbformat.writes(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)])).encode())
    kernel.run(path, {})
