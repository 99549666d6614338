"""Installs the wheel, then the git repository, outside the checkout; runs the commands and the released notebooks."""

import json
import os
import subprocess
import sys
import tempfile
import urllib.request
from importlib.metadata import distributions
from pathlib import Path

from browser import jupyter_lab

ROOT = Path(__file__).parents[1]
PYTHON = Path(sys.executable)
sys.path.insert(0, str(ROOT))

import install  # noqa: E402

with tempfile.TemporaryDirectory() as scratch:
    home = Path(scratch, "設計 work")
    python = install.program(home / "env", "python")
    decoy = home / "jupyter" / "kernels" / "python3" / "kernel.json"
    decoy.parent.mkdir(parents=True)
    decoy.write_text(json.dumps({"argv": ["false"], "display_name": "Another Python", "language": "python"}))
    os.environ.pop("PYTHONPATH", None)
    os.environ["JUPYTER_PATH"] = str(home / "jupyter")

    def run(*command):
        return subprocess.run(command, cwd=home, check=True, stdout=subprocess.PIPE).stdout

    run(PYTHON, "-m", "pip", "wheel", "--quiet", "--no-deps", ROOT)
    install.prepare(home / "env")
    # The versions that set-up chose, since not every pin serves every machine.
    chosen = [f"{found.name}=={found.version}\n" for found in distributions() if found.name != "pavebook"]
    (home / "versions.txt").write_text("".join(chosen), encoding="utf-8")
    for source in (next(home.glob("*.whl")), f"git+{ROOT.as_uri()}"):
        run(python, "-m", "pip", "uninstall", "--quiet", "--yes", "pavebook")
        run(
            python, "-m", "pip", "install", "--quiet", "--no-compile", install.WHEELS_ONLY, "-c", "versions.txt", source
        )
        (home / "版 1.yaml").write_bytes(run(python, "-m", "pavebook", "new", "slab"))
        (home / "表.csv").write_text("name,thickness [mm]\na,300\n")
        for arguments in (
            ["report", "版 1.yaml"],
            ["batch", "表.csv", "--case", "版 1.yaml", "-o", "out"],
            ["handout", "1"],
            ["site", "-o", "講義"],
        ):
            run(python, "-m", "pavebook", *arguments)
        for name in ("版 1.pdf", "out/a.pdf", "01-start-here.pdf"):
            assert (home / name).read_bytes().startswith(b"%PDF")
            (home / name).unlink()
        assert (home / "講義" / "_static" / "stix-two-math.woff2").is_file()
        with tempfile.TemporaryDirectory() as lab, jupyter_lab(Path(lab), python) as (address, token):
            local = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert b"01-start-here" in local.open(f"{address}api/contents?token={token}").read()
            assert json.load(local.open(f"{address}api/kernelspecs?token={token}"))["kernelspecs"]["python3"]["spec"][
                "argv"
            ][0] == str(python)
        print(f"Installed from {Path(source).name}: new, report, batch, handout, site and lab work.")
    print(run(python, ROOT / "tests" / "release" / "run_notebooks.py").decode(), end="")
