"""The Japanese characters that the pages use, as a small font, for a reader whose device has none."""

import io
from importlib.metadata import distribution
from pathlib import Path

import noto_cjk_sans_jp_regular
from fontTools import subset
from fontTools.ttLib import TTFont

_FIRST = "\u3000"  # site.css asks this font for nothing earlier


def font_files(text: str) -> dict[str, bytes]:
    """The font and its licence, by their paths in the site."""
    whole = Path(noto_cjk_sans_jp_regular.__file__).with_name("NotoSansCJKjp-Regular.otf")
    cutter = subset.Subsetter(subset.Options(layout_features=[], name_IDs=["*"]))
    cutter.populate(text="".join(mark for mark in sorted(set(text)) if mark >= _FIRST))
    with TTFont(whole, recalcTimestamp=False) as font:
        for layout in ("GSUB", "GPOS"):  # slow to read, and of no use to level text
            del font[layout]
        cutter.subset(font)
        font.flavor = "woff"
        font.save(small := io.BytesIO())
    licence = distribution("noto-cjk-sans-jp-regular").read_text("licenses/LICENSE")
    assert licence
    return {"_static/japanese.woff": small.getvalue(), "_static/japanese-licence.txt": licence.encode()}
