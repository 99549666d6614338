"""The commands, cold, against the stock tools."""

import subprocess
import sys
import tempfile
from pathlib import Path

from pavebook.kinds.catalogue import KINDS

from .timing import Ratio, medians

SLAB = KINDS["slab"]


def run():
    with tempfile.TemporaryDirectory() as folder:

        def python(*arguments):
            subprocess.run([sys.executable, *arguments], cwd=folder, check=True, capture_output=True)

        def stock():
            python("-m", "papermill", SLAB.notebook, "out.ipynb", "-f", SLAB.example)
            python("-m", "nbconvert", "--to", "html", "out.ipynb")

        report, baseline, calc, imports = medians(
            lambda: python("-m", "pavebook", "report", SLAB.example),
            stock,
            lambda: python("-m", "pavebook", "calc", SLAB.example),
            lambda: python("-c", "import sympy, scipy.special, pint"),
            repeats=3,
        )
        yield Ratio("PDF report / stock papermill and nbconvert to HTML", report, baseline, target=0.6)
        yield Ratio("calc / importing SymPy, SciPy and Pint", calc, imports, target=1.5)

        def batch(rows, *options):
            Path(folder, "slabs.csv").write_text(
                "thickness [mm]\n" + "\n".join(f"{200 + 250 * i / rows}" for i in range(rows))
            )
            command = ("-m", "pavebook", "batch", "slabs.csv", "--case", SLAB.example, "-o", f"out-{rows}", *options)
            return medians(lambda: python(*command), repeats=1)[0]

        yield Ratio("a report in a batch of 50 / the same stock tools", batch(50) / 50, baseline, target=1 / 8)
        yield Ratio("summary of 10,000 rows / the same stock tools", batch(10_000, "--no-reports"), baseline)
