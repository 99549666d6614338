"""Reads a user's text file, whatever program saved it."""

import codecs
import re
from pathlib import Path

from ..core.errors import CaseError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_JAPANESE = "\u3000-\u30ff\u3300-\u33ff\u4e00-\u9fff\uff01-\uff5e"


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise CaseError(f"{path}: cannot be read: {error.strerror}") from None
    if len(content) > limit:
        raise CaseError(f"{path}: is larger than the limit of {limit / 1e6:g} MB")
    return content


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), path)


def decode(content: bytes, path: Path) -> str:
    if b"\0" in content and not content.startswith(tuple(_MARKS)) and not _is_wide(content):
        content = _without_padding(content, path)
    try:
        text = content.decode(encoding_of(content))
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise CaseError(f"{path}: is not text in UTF-8, UTF-16, Shift-JIS or Windows-1252; save it as UTF-8")
    return re.sub(r"\r+\n?", "\n", text).lstrip("\ufeff").rstrip("\x1a")


def _is_wide(content: bytes) -> bool:
    """UTF-16 has a zero beside each plain letter, digit and line end, always on the same side."""
    excess = abs(content[1::2].count(0) - content[::2].count(0))
    ends = max(content.count(b"\n\0"), content.count(b"\0\n"))
    return 8 * excess >= len(content.rstrip(b"\0")) > 0 or excess >= ends >= max(2, content.count(b"\n") / 2)


def _without_padding(content: bytes, path: Path) -> bytes:
    """Zeros may fill a file's last block. Anywhere else they stand where something was lost."""
    body = content.rstrip(b"\0")
    if b"\0" in body or not body.endswith((b"\n", b"\r", b"\x1a")):
        line = len(content[: content.index(0) + 1].splitlines())
        raise CaseError(
            f"{path}: is not text, or is damaged: line {line} holds a NUL byte; copy it again, or save it as UTF-8"
        )
    return body


def encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    if b"\0" in content:
        return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    if _decoded(content, "utf-8") is not None:
        return "utf-8"
    japanese = _decoded(content, "cp932")
    if japanese is not None and (_decoded(content, "cp1252") is None or _reads_as_japanese(japanese)):
        return "cp932"
    if _is_not_western(content):
        raise UnicodeError
    return "cp1252"


def _is_not_western(content: bytes) -> bool:
    # Nearly any bytes decode as Windows-1252. Damaged UTF-8 shows as sound characters among a few
    # faults, and another alphabet as whole words of accented letters.
    mixed = content.decode("utf-8", "replace")
    faults = mixed.count("\ufffd")
    return sum(not mark.isascii() for mark in mixed) > 2 * faults or bool(re.search(rb"[\xb0-\xff]{6}", content))


def _decoded(content: bytes, encoding: str) -> str | None:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        return None


def _is_accented(kanji: str) -> bool:
    """Whether each is a rare one whose bytes are an accented letter and a plain one, as twice in Accélération."""
    return bool(re.fullmatch(rb"(?:[\xe0-\xfc][a-z])+", kanji.encode("cp932", "replace")))


def _reads_as_japanese(text: str) -> bool:
    # Statistical detectors guess badly on a dozen lines. Western text misread as Shift-JIS gives
    # lone half-width kana (° µ ²) or a kanji inside a Latin word (é and the letter after it).
    apart = re.sub("(?<=[A-Za-z])[\u4e00-\u9fff]+", lambda run: "" if _is_accented(run[0]) else run[0], text)
    if re.search(f"[{_JAPANESE}]{{2}}|[\uff66-\uff9f]{{3}}|[\u3000-\u3002\uff01-\uff5e]", apart):
        return True
    return not re.search("[\uff61-\uff9f\ue000-\uf8ff]|[A-Za-z][\u4e00-\u9fff]|[\u4e00-\u9fff][A-Za-z]", text)
