"""An explorer's redraw against building its figure anew."""

import io
from itertools import cycle

import numpy as np

from pavebook.display.explorer import SCREEN_DPI
from pavebook.teaching import Explorer, Slider
from pavebook.theory.westergaard import exact, study

from .timing import Ratio, medians


def draw(deflections, moments, h):
    x = np.linspace(0, 6000, 161)
    for axes, values in zip((deflections, moments), exact.profile(study.slab(h=h), x), strict=True):
        axes.plot(x, values, label="Exact plate")


def run():
    panels = [{"xlabel": "Distance (mm)", "xlim": (0, 6000), "ylim": limits} for limits in ((1, -0.1), (6e4, -1e4))]
    explorer, values = Explorer(draw, *panels, h=Slider("h", 240, 200, 400)), cycle(range(200, 400, 10))
    explorer.build()
    yield Ratio(
        "explorer redraw / new figure",
        *medians(
            lambda: setattr(explorer.controls["h"], "value", next(values)),
            lambda: explorer.figure()[0].savefig(io.BytesIO(), format="png", dpi=SCREEN_DPI),
            repeats=21,
        ),
        target=0.25,
    )
