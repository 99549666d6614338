"""Lesson 20: the mechanistic design of asphalt."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..core.derivation import Derivation
from ..core.problem import NumberProblem, Slip
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display.markdown import Markdown, table
from ..display.style import PALE_RED, legend_below, new_figure
from ..kinds.asphalt_life.case import AsphaltLifeCase
from ..kinds.asphalt_life.figures import design_chart, section
from ..kinds.asphalt_life.road import Road
from ..kinds.asphalt_life.strains import Level
from ..kinds.cases import load_case
from ..theory.asphalt import formulas as f
from ..theory.asphalt.formulas import S

__all__ = [
    "IRC", "PROBLEMS", "STEP_PROBLEMS", "YEAR", "across", "case", "design_chart", "profiles", "road", "season_table",
    "section",
]  # fmt: skip

YEAR: list[dict[str, Any]] = [
    {"name": "summer", "share": "25 %", "moduli": ["1200 MPa", "250 MPa", "70 MPa"]},
    {"name": "mild", "share": "60 %"},
    {"name": "thaw", "share": "15 %", "moduli": ["7000 MPa", "120 MPa", "35 MPa"]},
]
IRC = {"criteria": "irc-37", "reliability": "90 %", "air_voids": "3.5 %", "binder_volume": "11.5 %"}


def case(h: float = 150, asphalt: float = 3500, base: float = 250, soil: float = 70, **keys: Any) -> dict[str, Any]:
    """The lesson's road, as `pavebook.calculate` takes it. `h` is in mm and the moduli in MPa."""
    return {
        "kind": "asphalt-life",
        "criteria": "asphalt-institute",
        "design_axles": 2e6,
        "layers": [
            {"thickness": f"{h} mm", "modulus": f"{asphalt} MPa", "poisson": 0.35},
            {"thickness": "300 mm", "modulus": f"{base} MPa", "poisson": 0.35},
            {"modulus": f"{soil} MPa", "poisson": 0.4},
        ],
        "wheels": [{"x": f"{x} mm", "load": "20 kN", "tyre_pressure": "0.56 MPa"} for x in (-155, 155)],
    } | keys


def road(**changes: Any) -> Road:
    """That road with no search for a thickness: `road(base=400).assess(150)` gives its fatigue and its rutting."""
    loaded = load_case(case(**changes)).case
    assert isinstance(loaded, AsphaltLifeCase)
    return loaded.road(float(loaded.design_axles))


def profiles(pavement: Road, h: float, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The tension under the asphalt and the compression on the subgrade, at `x` mm from the middle of the gap."""
    strains = pavement.strains(h)[0]
    return strains.at(Level(1, True), x), strains.at(Level(3, False), x)


def across() -> Figure:
    usual, x = road(), np.linspace(-400, 400, 161)
    figure, panels = new_figure(2, height=2.5)
    titles = "Tension under the asphalt", "Compression on the subgrade"
    for i, (axes, title) in enumerate(zip(panels, titles, strict=True)):
        for centre, radius in zip(usual.gear.wheels.x, usual.gear.wheels.radius, strict=True):
            axes.axvspan(centre - radius, centre + radius, color=PALE_RED, alpha=0.3, lw=0)
        for h in (60, 150, 300):
            axes.plot(x, 1e6 * profiles(usual, h, x)[i], label=f"{h} mm of asphalt")
        axes.set(title=title, xlabel="Distance across the tyres (mm)", ylabel="Strain (millionths)", ylim=(0, None))
    legend_below(figure)
    return figure


def season_table(h: float = 150) -> Markdown:
    year = road(seasons=YEAR)
    columns: list[list[Any]] = [[season["name"] for season in YEAR], [f"{share:.0%}" for share in year.shares]]
    for mode in year.assess(h):
        columns.append([f"{1e6 * strain:.0f}" for strain in mode.strain])
        columns.append([f"{life / 1e6:.2f}" for life in mode.lives])
        columns.append([f"{share:.0%}" for share in mode.life * year.shares / mode.lives])
    header = ["Season", "Traffic", r"$\varepsilon_t$", "$N_f$", "Cracking", r"$\varepsilon_c$", "$N_r$", "Rutting"]
    return table(header, zip(*columns, strict=True), "lrrrrrrr")


PROBLEMS = (
    NumberProblem(
        S,
        "Asphalt with a modulus of @E strains by @eps_t at its underside. Find its fatigue life by the Asphalt "
        "Institute's law.",
        {"E": ("3000 MPa", 800), "eps_t": ("0.00018", 0.00004)},
        [f.INSTITUTE_FATIGUE],
        "The law was fitted with the modulus in psi, and 1 MPa is 145.04 psi.",
        "With the modulus left in MPa, the life would come out 70 times too long.",
    ),
    NumberProblem(
        S,
        "A mix has air voids of @V_a and effective binder of @V_be, as fractions of its volume. Its modulus is @E and "
        "its tensile strain @eps_t. Find its fatigue damage under @W axles, by IRC:37 at 90% reliability.",
        {"V_a": ("0.045", 0.01), "V_be": "0.105", "E": "3000 MPa", "eps_t": ("0.00016", 0.00002), "W": "25000000"},
        [f.MIX_FACTOR, f.IRC_FATIGUE_90, f.FATIGUE_DAMAGE],
        "Find the mix factor first. This law takes the modulus in MPa.",
        "The road passes if the damage is no more than 1.",
        [Slip("That is the law for 80% reliability.", {"0.5161": "1.6064"})],
    ),
    NumberProblem(
        S,
        "A thaw carries the share @s_1 of the traffic, and the rest of the year @s_2. In a thaw that never ended the "
        "road would last @N_1 axles, and with no thaw @N_2. Find its life.",
        {"s_1": "0.1", "s_2": "0.9", "N_1": ("400000", 150_000), "N_2": ("8000000", 2_000_000)},
        [f.SEASONAL_LIFE],
        "Add the damage that one axle does, on average, and turn the sum over.",
        "The life is far nearer to that of the thaw than its small share of the traffic would suggest.",
        [
            Slip(
                "That is the mean of the lives. It is the damages that add.",
                {"1/(s_1/N_1 + s_2/N_2)": "s_1*N_1 + s_2*N_2"},
            )
        ],
    ),
)


def _allowable_strain() -> Derivation:
    return Derivation.start(
        "The strain that the traffic allows", "W = k*eps**(-b)", S, why="The life is to equal the design axles."
    ).solve("Find the strain.", "eps = (k/W)**(1/b)")


def _overload_with_a_slip() -> Derivation:
    return (
        Derivation.start(
            "The life under twice the load", "N_i = k*(2*eps_s)**(-b)", S, why="Twice the load gives twice the strain."
        )
        .identity("A negative power is a reciprocal.", "k/(2*eps_s)**b")
        .identity("Take the 2 out of the bracket.", "k/(2*eps_s**b)")
        .identity("Set the standard life apart.", "(k*eps_s**(-b))/2")
    )


STEP_PROBLEMS = (
    NextLineProblem(
        _allowable_strain,
        "Bring the power of the strain to the left, and take the $b_N$-th root.",
        "With $b_N$ near 4, sixteen times the traffic only halves the allowable strain.",
    ),
    FalseStepProblem(
        _overload_with_a_slip,
        "Try $b_N = 4$ and a strain of 1.",
        "The 2 is raised to the power as well: the life is divided by $2^{b_N}$, and not by 2.",
    ),
)
