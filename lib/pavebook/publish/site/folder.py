"""Puts the site in a folder. Only a file that an earlier run wrote, and that nobody has changed, is touched."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath

from ...core.errors import CaseError
from ...core.files import write_whole
from ...display.titleblock import digest
from ..files import require_writable

RECORD = ".pavebook-site.json"


class SiteFolder:
    def __init__(self, path: Path) -> None:
        if os.path.lexists(path) and not path.is_dir():
            raise CaseError(f"{path}: is not a folder; name a folder for the site")
        require_writable(path / RECORD)
        self.path, self._written = path, _read_record(path / RECORD)

    def write(self, files: Mapping[str, bytes]) -> list[Path]:
        """All of `files`, or none if anything is in their way. Returns the outdated files that had to be left."""
        fresh = {name: digest(content) for name, content in files.items()}
        found = {name: self._digest(name) for name in fresh.keys() | self._written.keys()}
        ours = {name for name, digests in self._written.items() if found[name] in digests}
        due = [name for name in fresh if found[name] != fresh[name]]
        if blocked := dict.fromkeys(filter(None, (self._obstacle(name, name in ours) for name in due))):
            raise CaseError(*blocked)
        # Both editions are on record while the files change, so that a run that is cut short can be made again.
        self._record({name: [found[name]] for name in ours}, {name: [fresh[name]] for name in due})
        for name in due:
            write_whole(self.path / name, files[name])
        for name in ours - fresh.keys():
            (self.path / name).unlink()
        self._record({name: [fresh[name]] for name in fresh if name in ours or name in due})
        return [self.path / name for name in sorted(self._written.keys() - fresh.keys() - ours) if found[name]]

    def _obstacle(self, name: str, is_ours: bool) -> str:
        *folders, path = self._way_to(name)
        for folder in folders:
            if folder.is_symlink() or (folder.exists() and not folder.is_dir()):
                return f"{folder}: is a file or a link, and the site needs a folder there; move it"
        if is_ours or not os.path.lexists(path):
            return ""
        why = "has changed since pavebook wrote it" if name in self._written else "was not written by pavebook"
        return f"{path}: {why}, and would be overwritten; move it, or choose another folder"

    def _way_to(self, name: str) -> list[Path]:
        parts = PurePosixPath(name).parts
        return [self.path.joinpath(*parts[:count]) for count in range(1, len(parts) + 1)]

    def _digest(self, name: str) -> str:
        """Nothing for a missing file, or for one behind a link."""
        is_plain = (self.path / name).is_file() and not any(step.is_symlink() for step in self._way_to(name))
        return digest((self.path / name).read_bytes()) if is_plain else ""

    def _record(self, *editions: Mapping[str, list[str]]) -> None:
        record: dict[str, list[str]] = {}
        for edition in editions:
            for name, digests in edition.items():
                record.setdefault(name, []).extend(digests)
        write_whole(self.path / RECORD, json.dumps({"pavebook-site": record}, indent=1, sort_keys=True).encode())


def _read_record(path: Path) -> dict[str, list[str]]:
    if not os.path.lexists(path):
        return {}
    with suppress(ValueError, TypeError, LookupError, AttributeError):
        listed = json.loads(path.read_bytes())["pavebook-site"].items()
        # Anyone can edit the record, so no name in it may lead out of the folder.
        return {name: [str(one) for one in digests if one] for name, digests in listed if _is_inside(name)}
    raise CaseError(f"{path}: is damaged, so the site's own files cannot be told from yours; choose another folder")


def _is_inside(name: str) -> bool:
    return not {"", ".", ".."} & set(name.split("/")) and not set("\\:\0") & set(name)
