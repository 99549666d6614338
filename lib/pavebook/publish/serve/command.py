"""What `pavebook serve` does before Voilà is loaded."""

import json
import os
import shlex
import subprocess
import sys
import tempfile
from importlib.metadata import PackageNotFoundError, distribution
from importlib.util import find_spec
from pathlib import Path

from ipykernel.kernelspec import get_kernel_dict

from ...core.errors import ReportError
from ...core.installation import SHIPPED
from ...display.answers import FILE
from ..files import require_writable
from ..lab import with_our_kernel


def run_serve(folder: Path, port: int, browser: bool) -> None:
    """Serve until Ctrl-C. `folder` takes the answers, uploads and reports; nothing in it is served."""
    if find_spec("voila") is None:
        raise ReportError(how_to_install())
    require_writable(folder / FILE)
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="pavebook-", ignore_cleanup_errors=True) as scratch:
        # Kernels inherit these. The session's name tells an exercise where to keep its answer.
        os.environ.update(
            with_our_kernel(scratch, **get_kernel_dict()["metadata"]),
            JUPYTER_NO_CONFIG="1",
            IPYTHONDIR=str(Path(scratch, "ipython")),
            JPY_SESSION_NAME=str(folder.resolve() / "served"),
        )
        from .server import serve

        serve(folder.resolve(), Path(scratch), port, browser)


def how_to_install() -> str:
    def pip(*words: str) -> str:
        join = subprocess.list2cmdline if os.name == "nt" else shlex.join
        return join([sys.executable, "-m", "pip", "install", *words])

    checkout = pip("-e", f"{SHIPPED}[serve]") if (SHIPPED / "pyproject.toml").is_file() else pip(".[serve]")
    return (
        "serve needs Voilà, which comes with the extra 'serve'. pavebook is not on PyPI, so name its source.\n"
        f"  In a checkout:  {checkout}\n"
        f"  From git:       {pip(f'pavebook[serve] @ {_repository()}')}"
    )


def _repository() -> str:
    """Where pip took pavebook from, if that was git."""
    try:
        origin = json.loads(distribution("pavebook").read_text("direct_url.json") or "{}")
    except PackageNotFoundError:
        origin = {}
    return f"git+{origin['url']}@{origin['vcs_info']['commit_id']}" if "vcs_info" in origin else "git+URL"
