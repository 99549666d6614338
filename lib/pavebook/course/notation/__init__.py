"""The notation page, which is made from the declarations of the symbols."""

from .page import notation

__all__ = ["notation"]
