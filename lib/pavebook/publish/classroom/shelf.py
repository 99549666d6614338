"""The folder of an assignment. Nothing in it is lost: what is replaced or stale is moved aside."""

import itertools
import json
from collections.abc import Collection, Mapping
from contextlib import suppress
from pathlib import Path

from ...core.files import write_whole
from ...display.titleblock import digest
from ..folder import ASIDE

_JOURNAL = ".pavebook-written"


class Shelf:
    """Names are paths within the folder, with slashes. One run moves all it must to one numbered folder, `aside`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.moved: list[str] = []
        self.aside = next(p for n in itertools.count(1) if not (p := path / ASIDE / str(n)).exists())
        self._written: dict[str, str] = {}
        with suppress(OSError, ValueError, TypeError):
            self._written = dict(json.loads((path / _JOURNAL).read_bytes()))

    def within(self, folder: str) -> list[str]:
        found = sorted(path for path in (self.path / folder).rglob("[!.]*") if path.is_file())
        return [path.relative_to(self.path).as_posix() for path in found]

    def is_ours(self, name: str) -> bool:
        """Whether the file is just as it was written."""
        return self._written.get(name) == digest((self.path / name).read_bytes())

    def clear(self, folder: str, but: Collection[str]) -> None:
        for name in self.within(folder):
            if name not in but:
                self.move_aside(name)

    def move_aside(self, name: str) -> None:
        if (self.path / name).is_file():
            (self.aside / name).parent.mkdir(parents=True, exist_ok=True)
            (self.path / name).rename(self.aside / name)
            self.moved.append(name)
        self._written.pop(name, None)

    def write(self, files: Mapping[str, bytes]) -> None:
        """A file that someone else wrote, or has changed, is moved aside first."""
        try:
            for name, content in files.items():
                path = self.path / name
                if not path.is_file() or path.read_bytes() != content:
                    if path.is_file() and not self.is_ours(name):
                        self.move_aside(name)
                    write_whole(path, content)
                self._written[name] = digest(content)
        finally:
            write_whole(self.path / _JOURNAL, json.dumps(self._written, sort_keys=True).encode())

    @property
    def notices(self) -> list[str]:
        moved = f"Moved {len(self.moved)} file(s) that are out of date, or were changed by hand, to {self.aside}"
        return [moved] if self.moved else []
