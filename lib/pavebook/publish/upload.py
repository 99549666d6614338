"""Files that reach the form through the browser, and go back through it."""

import base64
import html
import os
from itertools import count
from pathlib import Path

from ..core.errors import CaseError
from ..core.files import write_whole
from .files import FileNames

LARGEST = 50_000_000  # bytes


def keep_upload(folder: Path, name: str, content: bytes, rename: bool = True) -> str:
    """Write the file in `folder`, and return the name that it got. It never replaces another."""
    if len(content) > LARGEST:
        raise CaseError(f"{name}: is over {LARGEST // 10**6} MB. Type its path in the box instead")
    wanted = path = folder / FileNames().claim(name, "data")
    for number in count(2):
        if not os.path.lexists(path):
            write_whole(path, content)
            break
        if path.is_file() and path.read_bytes() == content:
            break
        if not rename:
            raise CaseError(f"{name}: a different file of that name is in {folder}. Rename yours, in its case too")
        path = wanted.with_stem(f"{wanted.stem}-{number}")
    return path.name


def download_link(path: Path) -> str:
    """The link holds the file itself, so no server need give out the folder."""
    name, content = html.escape(path.name), base64.b64encode(path.read_bytes()).decode()
    return f'<a download="{name}" href="data:application/octet-stream;base64,{content}">Download {name}</a>'
