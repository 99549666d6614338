"""Lets a package name its modules without importing them, so that a command loads only those that it uses."""

import sys
from collections.abc import Callable
from importlib import import_module
from types import ModuleType


def load_on_use(package: str) -> Callable[[str], ModuleType]:
    """A `__getattr__` for `package`, which imports any module in its `__all__`."""

    def load(name: str) -> ModuleType:
        if name not in sys.modules[package].__all__:
            raise AttributeError(f"module '{package}' has no attribute '{name}'")
        return import_module(f"{package}.{name}")

    return load
