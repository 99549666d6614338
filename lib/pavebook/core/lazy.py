"""Loads a module when it is first used, so that a command pays only for what it needs."""

import sys
from collections.abc import Callable
from importlib import import_module
from types import ModuleType
from typing import Any


def load_on_use(package: str) -> Callable[[str], ModuleType]:
    """A `__getattr__` for `package`, which imports any module in its `__all__`."""

    def submodule(name: str) -> ModuleType:
        if name not in sys.modules[package].__all__:
            raise AttributeError(f"module '{package}' has no attribute '{name}'")
        return import_module(f"{package}.{name}")

    return submodule


def load(location: str) -> Any:
    """The object at "module:name", the module being one of pavebook's."""
    module, name = location.split(":")
    return getattr(import_module(f"pavebook.{module}"), name)
