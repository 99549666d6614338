"""Keeps the import paths of release 0.1.0 working, from the table in released.toml. Nothing of ours uses them."""

import sys
from collections.abc import Sequence
from functools import cache
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from types import ModuleType
from typing import Any

_PREFIX = "pavebook."
# Collections that were shared out between several modules, and are joined again under their old name.
_SHARED_OUT = ("S", "ALL", "UNCHECKED", "CONSTANTS")


@cache
def moved_modules() -> dict[str, list[str]]:
    import tomllib  # only an old import pays for it

    table = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return {_PREFIX + old: entries for old, entries in table.items()}


class _MovedModules:
    """Comes before Python's own finder, which would take a folder left with only its __pycache__ for a package."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if not name.startswith(_PREFIX):
            return None
        on_disk = PathFinder.find_spec(name, path)
        if (on_disk and on_disk.origin) or name not in moved_modules():
            return None
        spec = ModuleSpec(name, self)  # type: ignore[arg-type]
        # Such a folder may still hold modules that a user added to their checkout.
        spec.submodule_search_locations = list(on_disk.submodule_search_locations or []) if on_disk else []
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        entries, names = moved_modules()[module.__name__], vars(module)
        homes = [vars(import_module(_PREFIX + entry)) for entry in entries if "=" not in entry]
        for home in reversed(homes):
            names |= {name: value for name, value in home.items() if not name.startswith("__")}
        for name in _SHARED_OUT:
            parts = [home[name] for home in homes if name in home]
            if len(parts) > 1:
                names[name] = _joined(parts)
        for entry in entries:
            if "=" in entry:
                old, _, location = entry.partition("=")
                home_name, _, new = location.partition(":")
                names[old] = getattr(import_module(_PREFIX + home_name), new)


def _joined(parts: list[Any]) -> Any:
    if isinstance(parts[0], tuple):
        return tuple(item for part in parts for item in part)
    if isinstance(parts[0], dict):
        return {key: value for part in parts for key, value in part.items()}
    variables = {variable.name: variable for symbols in reversed(parts) for variable in symbols}
    return type(parts[0])(*variables.values())


def install() -> None:
    sys.meta_path.insert(0, _MovedModules())
