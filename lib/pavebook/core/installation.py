"""What is installed: its version, and where its notebooks and examples lie."""

from pathlib import Path

VERSION = "0.1.0"

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the notebooks and examples inside the package; a checkout has them at its top.
SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parents[1]
NOTEBOOKS = SHIPPED / "notebooks"
