"""Memory and open files of a batch of 500, late in the run against early."""

import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from pavebook.kinds.catalogue import KINDS

from .timing import Ratio

ROWS = 500


def run():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "t.csv").write_text("thickness [mm]\n" + "\n".join(str(200 + i / 2) for i in range(ROWS)))
        command = [sys.executable, "-m", "pavebook", "batch", "t.csv", "--case", KINDS["slab"].example, "-o", "out"]
        process, samples = psutil.Popen(command, cwd=folder), []
        while process.poll() is None:
            with suppress(psutil.Error):
                family = [process, *(child for child in process.children() if "pandoc" not in child.name())]
                memory = sum(member.memory_info().rss for member in family) / 1e6
                samples.append((len(list(Path(folder).glob("out/*.pdf"))), memory, sum(m.num_fds() for m in family)))
            time.sleep(0.5)
        assert process.returncode == 0
    for column, what, unit in ((1, "memory", "MB"), (2, "open files", "files")):
        early, late = (max(row[column] for row in samples if low <= row[0] < low + 200) for low in (20, ROWS - 200))
        yield Ratio(f"peak {what}, last 200 of {ROWS} reports / first 200", late, early, target=1.15, unit=unit)
