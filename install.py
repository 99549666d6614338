"""Sets up .venv from wheels, with each pin of constraints.txt that can serve this machine. Nothing is compiled."""

# An old Python must get as far as the message that refuses it, so this file keeps to the syntax of 3.7.
from __future__ import annotations

import argparse
import hashlib
import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
PROJECT, PINS = ROOT / "pyproject.toml", ROOT / "constraints.txt"
OLDEST = (3, 11)
WHEELS_ONLY = "--only-binary=:all:"
NO_TOOLS = "Some tools for testing have no wheels for this machine, so all of them are left out."
# Files of ours inside the environment.
READY, UNFINISHED, CHOSEN = ".installed", ".unfinished", "versions.txt"


class SetupError(Exception):
    """Says why set-up cannot go on, and what to do."""


class NoWheels(SetupError):
    """No versions within the ranges have wheels for the machine."""


def program(folder: Path, name: str) -> Path:
    return folder / "Scripts" / f"{name}.exe" if os.name == "nt" else folder / "bin" / name


def run(*command: object) -> subprocess.CompletedProcess[str]:
    """A program that cannot start counts as one that failed."""
    words = [str(word) for word in command]
    try:
        return subprocess.run(words, cwd=ROOT, capture_output=True, encoding="utf-8", errors="replace", check=False)
    except OSError as error:
        return subprocess.CompletedProcess(words, 127, "", str(error))


def works(*command: object) -> bool:
    return run(*command).returncode == 0


def say(text: str) -> None:
    print(text, flush=True)


def versions(text: str) -> dict[str, str]:
    pairs = re.findall(r"^([\w.-]+)==(\S+)", text, re.MULTILINE)
    return {re.sub(r"[-_.]+", "-", name).lower(): version for name, version in pairs}


def moved(chosen: dict[str, str]) -> list[str]:
    """The versions that differ from their pins."""
    pins = versions(PINS.read_text(encoding="utf-8"))
    return [
        f"{name} {version} (pinned {pins[name]})"
        for name, version in chosen.items()
        if pins.get(name, version) != version
    ]


def add_pip(folder: Path) -> bool:
    """Debian ships ensurepip apart from Python, so any other installer at hand may stand in."""
    python = program(folder, "python")
    ways = (
        (python, "-m", "ensurepip"),
        (sys.executable, "-m", "pip", "--python", python, "install", WHEELS_ONLY, "pip"),
        ("uv", "pip", "install", "--python", python, WHEELS_ONLY, "pip"),
    )
    has_pip = (python, "-m", "pip", "--version")
    return works(*has_pip) or any(works(*way) and works(*has_pip) for way in ways)


def prepare(folder: Path) -> None:
    """Keeps an environment that works, with whatever its user added, and makes any other again."""
    suitable = works(program(folder, "python"), "-c", f"import sys; sys.exit(sys.version_info < {OLDEST})")
    if suitable and not (folder / UNFINISHED).exists() and add_pip(folder):
        return
    if sys.version_info < OLDEST:
        raise SetupError(
            f"pavebook needs Python 3.11 or later, and this is {platform.python_version()}. "
            "Name another: `make PYTHON=python3.13`, or `python3.13 install.py`."
        )
    if folder.exists():
        held = {path.name.lower() for path in folder.iterdir()}
        if "pyvenv.cfg" not in held and not held <= {"bin", "scripts", "include", "lib", "lib64", UNFINISHED, READY}:
            raise SetupError(f"{folder} holds files and is not a Python environment. Move it away, and run this again.")
        if os.name == "nt" and Path(sys.prefix) == folder:
            raise SetupError(f"{folder} must be made again, and is in use. Run `deactivate`, and run this again.")
        say(f"{folder.name} is unfinished or broken, so it is made again.")
    venv.create(folder, clear=True, symlinks=os.name != "nt")
    (folder / UNFINISHED).touch()
    if not add_pip(folder):
        raise SetupError(
            "This Python has no ensurepip, and neither pip nor uv could stand in. "
            "On Debian or Ubuntu, run `sudo apt install python3-venv`, and run this again."
        )


def resolve(uv: Path, into: Path, *options: object) -> dict[str, str]:
    """uv keeps each version that it finds in its output file if it can, so only the pins that cannot serve move."""
    shutil.copyfile(PINS, into)
    quiet = ("--quiet", "--no-header", "--no-annotate")
    done = run(uv, "pip", "compile", PROJECT.name, *quiet, WHEELS_ONLY, "--prerelease=explicit", "-o", into, *options)
    if done.returncode:
        into.unlink()
        raise (NoWheels if "No solution found" in done.stderr else SetupError)(done.stderr.strip())
    return versions(into.read_text(encoding="utf-8"))


def fill(uv: Path, python: Path, chosen: Path, project: Path, *options: str) -> None:
    """pavebook goes in apart, since uv's ban on building would cover it too."""
    for wanted in ((WHEELS_ONLY, "-r", chosen, *options), ("--no-deps", "-e", project)):
        done = run(uv, "pip", "install", "--python", python, *wanted)
        if done.returncode:
            raise SetupError(done.stderr.strip())


def advice(system: str) -> str:
    if system == "win-arm64":
        return (
            "Typst and pandoc have no wheels for an Arm build of Python on Windows. "
            "Install the 64-bit Intel (x64) build, which Windows 11 on Arm emulates, and run this with it."
        )
    return "Use a standard 64-bit build of a Python that docs/install.md lists."


def with_uv(folder: Path, *, afresh: bool, bytecode: bool) -> dict[str, str]:
    python, uv = program(folder, "python"), program(folder, "uv")
    if not works(uv, "--version"):
        run(python, "-m", "pip", "install", "--force-reinstall", WHEELS_ONLY, "-c", PINS.name, "uv")
    try:
        chosen = resolve(uv, folder / CHOSEN, "--python", python, "--extra=dev")
    except NoWheels:
        chosen = resolve(uv, folder / CHOSEN, "--python", python)
        say(NO_TOOLS)
    options = {"--reinstall": afresh, "--compile-bytecode": bytecode}
    fill(uv, python, folder / CHOSEN, ROOT, *(option for option, wanted in options.items() if wanted))
    return chosen


def with_pip(folder: Path, *, afresh: bool, bytecode: bool) -> dict[str, str]:
    """pip takes all the pins or none."""
    pip = (program(folder, "python"), "-m", "pip")
    command = [*pip, "install", WHEELS_ONLY, "--compile" if bytecode else "--no-compile"]
    if afresh:
        command.append("--force-reinstall")
    for wanted in (("-c", PINS.name, "-e", ".[dev]"), ("-e", ".[dev]"), ("-e", ".")):
        done = run(*command, *wanted)
        if not done.returncode:
            if wanted[-1] == ".":
                say(NO_TOOLS)
            return versions(run(*pip, "freeze").stdout)
    raise SetupError(f"{done.stderr.strip()[-2000:]}\n\npip failed too. Check the network and pip's settings.")


def identity(folder: Path) -> str:
    """An environment that has moved, or whose Python has changed, needs every package again."""
    return f"{folder}\n" + run(program(folder, "python"), "-c", "import sys; print(sys.version_info[:2])").stdout


def set_up(folder: Path, *, bytecode: bool = True) -> None:
    python, ready = program(folder, "python"), folder / READY
    digest = hashlib.sha256(PROJECT.read_bytes() + PINS.read_bytes()).hexdigest()
    found = ready.read_text(encoding="utf-8") if ready.exists() else ""
    afresh = found[: -len(digest)] != identity(folder) or not program(folder, "pavebook").exists()
    if not afresh and found.endswith(digest):
        return
    prepare(folder)
    name = run(python, "--version").stdout.strip()
    say(f"Setting up {folder.name} with {name}.")
    ready.write_text("", encoding="utf-8")  # if this run is cut short, the next trusts no package
    try:
        chosen = with_uv(folder, afresh=afresh, bytecode=bytecode)
    except NoWheels as error:
        system = sysconfig.get_platform()
        raise SetupError(
            f"{error}\n\nA library that pavebook needs has no wheel for {name} on {system}. {advice(system)}"
        ) from None
    except SetupError as error:
        say(f"{error}\nuv failed, so pip is tried. It takes some minutes, but it reads pip's own settings.")
        chosen = with_pip(folder, afresh=afresh, bytecode=bytecode)
    changes = moved(chosen)
    if changes:
        say(f"Not every pin can serve this machine. From the ranges of pyproject.toml: {', '.join(changes)}.")
    if (folder / UNFINISHED).exists():
        (folder / UNFINISHED).unlink()
    ready.write_text(identity(folder) + digest, encoding="utf-8")
    pandoc = run(python, "-m", "pavebook.publish.pandoc")
    if pandoc.returncode:
        say(f"Calculations and lessons will work, but reports not yet: {pandoc.stderr.strip()}")
    say(f"Ready: {program(folder, 'pavebook').relative_to(folder.parent)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--no-bytecode", action="store_true", help="a quicker set-up, and a slower first run")
    try:
        set_up(ROOT / ".venv", bytecode=not parser.parse_args().no_bytecode)
    except (SetupError, OSError) as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit("Set-up was cut short. Run it again to finish.")


if __name__ == "__main__":
    main()
