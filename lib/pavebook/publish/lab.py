"""JupyterLab on a copy of the lessons."""

import json
import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from ..core.installation import NOTEBOOKS
from ..course.catalogue import lessons
from .editions import Copies
from .files import require_writable
from .stills import before_saving


def copy_lessons(folder: Path) -> list[Path]:
    """Copy the notebooks to `folder`, or bring its copies up to date. One that holds a student's work is kept."""
    originals = [*(lesson.path for lesson in lessons()), NOTEBOOKS / "report-form.ipynb"]
    require_writable(folder / originals[0].name)
    copies = Copies(folder)
    for original in originals:
        if news := copies.refresh(original):
            print(news, flush=True)
    return [folder / original.name for original in originals]


def run_lab(folder: Path, options: Sequence[str] = ()) -> int:
    """Serve `folder` on localhost, with Jupyter's token, until the user stops it."""
    first = copy_lessons(folder)[0]
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # unwinds, and so stops the server
    command = [
        sys.executable,
        "-m",
        "jupyterlab",
        f"--ServerApp.root_dir={folder.resolve()}",
        "--ServerApp.ip=localhost",
        f"--FileContentsManager.pre_save_hook={before_saving.__module__}.{before_saving.__name__}",
    ]
    command += [f"--LabApp.default_url=/lab/tree/{first.name}", *options]
    with (
        tempfile.TemporaryDirectory(prefix="pavebook-") as data,
        subprocess.Popen(command, env=with_our_kernel(data)) as server,
    ):
        try:
            while True:
                try:
                    return server.wait()
                except KeyboardInterrupt:
                    # At a terminal Jupyter gets the Ctrl-C too, and asks before it stops.
                    if not sys.stdin.isatty():
                        raise
        finally:
            server.terminate()


def with_our_kernel(data: str, **metadata: object) -> dict[str, str]:
    """An environment in which `python3` is this interpreter, whatever kernel the user has registered by that name."""
    spec = Path(data, "kernels", "python3", "kernel.json")
    spec.parent.mkdir(parents=True)
    command = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"]
    about = {"display_name": "Python 3 (pavebook)", "language": "python", "metadata": metadata}
    spec.write_text(json.dumps({"argv": command, **about}))
    return os.environ | {"JUPYTER_PATH": os.pathsep.join(filter(None, [data, os.environ.get("JUPYTER_PATH")]))}
