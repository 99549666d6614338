"""Finds an image in the notebook or beside it. Nothing is fetched from the network."""

import base64
import hashlib
import io
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import unquote, unquote_to_bytes

from PIL import ExifTags, Image, ImageOps

from .cells import data_address
from .problems import UndrawableError, excerpt

_COMPUTED = re.compile(
    rb"(?i)\bvar(?=\(\s*--)|\b(?:calc|color-mix|light-dark|(?:ok)?l(?:ab|ch)|hwb)(?=\()"
    rb"|@supports|@media(?![^{]*(?:dark|print))"
)


@dataclass(frozen=True)
class Picture:
    content: bytes
    format: str  # svg, png or jpeg
    pixels: int = 0  # across; an SVG states its own size

    @property
    def name(self) -> str:
        return f"{hashlib.sha256(self.content).hexdigest()[:20]}.{self.format}"

    @property
    def address(self) -> str:
        return f"data:image/{self.format.replace('svg', 'svg+xml')};base64,{base64.b64encode(self.content).decode()}"


def picture(source: str, attachments: Mapping[str, Any], folder: Path) -> Picture:
    name = "an image" if source.startswith("data:") else f"the image '{excerpt(unquote(source), 100)}'"
    try:
        content = _content(source.strip(), name, attachments, folder)
        if re.match(rb"(?s)(\xef\xbb\xbf)?\s*(<[?!].*?>\s*)?<svg\b", content):
            return _drawing(content, name)
        with Image.open(io.BytesIO(content)) as image:
            image.load()
            # A camera stores a photograph on its side, and says so. Browsers heed that in these formats alone.
            is_jpeg = image.format in ("JPEG", "MPO")
            turn = image.getexif().get(ExifTags.Base.Orientation, 1) if is_jpeg or image.format == "PNG" else 1
            if is_jpeg and image.mode != "CMYK":
                return Picture(content, "jpeg", image.height if turn in (5, 6, 7, 8) else image.width)
            if image.format == "PNG" and turn == 1:
                return Picture(content, "png", image.width)
            upright = (image if turn == 1 else ImageOps.exif_transpose(image) or image).convert("RGBA")
            converted = io.BytesIO()
            upright.save(converted, "png")  # of an animation, the first frame
            return Picture(converted.getvalue(), "png", upright.width)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise UndrawableError(f"{name} cannot be read as a picture") from None


def _content(source: str, name: str, attachments: Mapping[str, Any], folder: Path) -> bytes:
    if source.startswith("attachment:"):
        key = source.removeprefix("attachment:")
        bundle = attachments.get(key) or attachments.get(unquote(key))
        if not bundle:
            raise UndrawableError(f"{name} is not attached to this cell")
        source = data_address(*next(iter(bundle.items())))
    if source.startswith("data:"):
        kind, _, data = source.partition(",")
        return base64.b64decode(unquote(data)) if kind.endswith("base64") else unquote_to_bytes(data)
    if re.match(r"(?i)[a-z][a-z0-9+.-]+:|[/\\]{2}", unquote(source)):
        raise UndrawableError(f"{name} is never fetched; save it beside the notebook, or attach it to the cell")
    for path in (folder / unquote(re.split("[?#]", source)[0]), folder / source):
        if path.is_file():
            return path.read_bytes()
    raise UndrawableError(f"{name} is not found from the notebook's folder")


def _drawing(content: bytes, name: str) -> Picture:
    """Typst would leave these parts of an SVG out, without a word."""
    if re.search(rb"<(\w+:)?foreignObject\b", content):
        raise UndrawableError(f"{name} is an SVG with HTML inside (foreignObject); save it as PNG")
    if re.search(rb"""<(image|use)\b[^>]*href\s*=\s*["'](?!data:|#)""", content):
        raise UndrawableError(f"{name} is an SVG that links to another file; embed that, or save it as PNG")
    styles = b" ".join(re.findall(rb"(?s)<style\b.*?</style>|<\w[^>]*>", content))  # and not its lettering
    if found := _COMPUTED.search(styles):
        raise UndrawableError(f"{name} is an SVG that uses {found[0].decode()}; write plain values, or save it as PNG")
    return Picture(content, "svg")
