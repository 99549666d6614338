"""Circular loads on a surface, as every solver takes them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .arguments import finite, positive

__all__ = ["Wheels"]


class Wheels(NamedTuple):
    """Each field has an entry per wheel, in any one set of units. A load is positive downward."""

    x: np.ndarray
    y: np.ndarray
    load: np.ndarray
    radius: np.ndarray

    @classmethod
    def of(cls, rows: "ArrayLike | Wheels") -> "Wheels":
        """From a row of x, y, load and radius for each wheel. Raises ValueError unless each radius is above zero."""
        table = np.atleast_2d(finite("wheels", np.column_stack(rows) if isinstance(rows, Wheels) else rows))
        if table.ndim != 2 or table.shape[1] != 4 or not len(table):
            raise ValueError("wheels must have a row of x, y, load and radius for each wheel")
        positive("the radius of a wheel", table[:, 3])
        return cls(*table.T)

    @property
    def centres(self) -> np.ndarray:
        """A row of x and y for each wheel."""
        return np.column_stack([self.x, self.y])
