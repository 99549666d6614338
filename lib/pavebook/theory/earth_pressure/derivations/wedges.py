"""Coulomb's wedge behind any wall and under any slope, active and passive, with and without an earthquake."""

import math
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from ....core.derivation import Derivation
from ....core.formula import Definition, Formula
from ....core.laws import Law
from ....core.symbols import Symbols, Variable
from .. import formulas

__all__ = ["ACTIVE_NUMBER", "ACTIVE_SHAPE"]

_H, _THETA, _BETA, _ALPHA = (formulas.S[name].example for name in ("H", "theta", "beta", "alpha"))
_LENGTH = _H * math.cos(_THETA - _BETA) / (math.cos(_THETA) * math.sin(_ALPHA - _BETA))

S = Symbols(
    *formulas.S,
    Variable("L", "length of the slip plane", "m", _LENGTH, r"L_{\mathrm{slip}}"),
    Variable("W", "weight of the wedge", "kN/m", 274, "W_{w}"),
    Variable("P", "force of the wall on the wedge", "kN/m", 120, r"P_{\mathrm{tr}}", positive=False),
    Variable("F", "reaction on the slip plane", "kN/m", 257, "F_{r}", positive=False),
)

PLANE_LENGTH = Definition(S, "L = H*cos(theta - beta)/(cos(theta)*sin(alpha - beta))", "Length of the slip plane")
WEDGE_WEIGHT = Definition(S, "W = gamma*H/cos(theta)*L*cos(alpha - theta)/2", "Weight of the wedge")
TRIAL_COEFFICIENT = Definition(S, "K = P/(gamma*H**2/2)", "Coefficient of a trial wedge")
SHAKEN_COEFFICIENT = Definition(S, "K = P/((1 - k_v)*gamma*H**2/2)", "Coefficient of a shaken trial wedge")

ACTIVE_SHAPE = Definition(S, "y = sin(phi - beta)*cos(alpha - theta)/(cos(theta - beta)*sin(alpha - phi))")
ACTIVE_NUMBER = Definition(S, "m = sin(phi + delta)*sin(phi - beta)/(cos(delta + theta)*cos(theta - beta))")
PASSIVE_SHAPE = Definition(S, "y = sin(phi + beta)*cos(alpha - theta)/(cos(theta - beta)*sin(alpha + phi))")
PASSIVE_NUMBER = Definition(S, "m = sin(phi + delta)*sin(phi + beta)/(cos(delta - theta)*cos(theta - beta))")
SHAKEN_ACTIVE_SHAPE = Definition(
    S, "y = sin(phi - psi - beta)*cos(alpha - theta)/(cos(theta - beta)*sin(alpha - phi + psi))"
)
SHAKEN_ACTIVE_NUMBER = Definition(
    S, "m = sin(phi + delta)*sin(phi - psi - beta)/(cos(delta + psi + theta)*cos(theta - beta))"
)
SHAKEN_PASSIVE_SHAPE = Definition(
    S, "y = sin(phi - psi + beta)*cos(alpha - theta)/(cos(theta - beta)*sin(alpha + phi - psi))"
)
SHAKEN_PASSIVE_NUMBER = Definition(
    S, "m = sin(phi + delta)*sin(phi - psi + beta)/(cos(delta + psi - theta)*cos(theta - beta))"
)


class _Way(NamedTuple):
    """The way that a wedge slides. Friction opposes it, so each friction angle takes the sign `against`."""

    name: str
    against: str
    along: str
    slides: str
    inertia: str

    @property
    def slant(self) -> str:
        """The cosine of the angle between the wall's force and the normal to the reaction."""
        return f"cos(alpha {self.against} phi {self.against} delta - theta)"


_ACTIVE = _Way("active", "-", "+", "down", "towards")
_PASSIVE = _Way("passive", "+", "-", "up", "away from")
_WEIGHT = "cos(theta - beta)*cos(alpha - theta)/(cos(theta)**2*sin(alpha - beta))"


@cache
def wedge_weight() -> Derivation:
    return Derivation.start(
        "The weight of a wedge",
        WEDGE_WEIGHT,
        why="The wall's back is $H/\\cos\\theta_w$ long and the slip plane is $L_{\\mathrm{slip}}$ long. They meet at "
        "$90° - \\alpha_p + \\theta_w$, and a triangle's area is half the product of two sides and the sine of the "
        "angle between them.",
    ).therefore(
        "The sine rule gives $L_{\\mathrm{slip}}$. The angle that faces it is $90° - \\theta_w + \\beta_s$, and the "
        "angle that faces the wall is $\\alpha_p - \\beta_s$.",
        f"W = gamma*H**2/2*({_WEIGHT})",
        using=[PLANE_LENGTH],
    )


def _forces(title: str, way: _Way, shaken: bool) -> Derivation:
    """The wall's force on one wedge, with the reaction removed."""
    lean, tilt = f"alpha {way.against} phi", f"theta {way.along} delta"
    inertia, weight = (f" {way.along} k_h*W", "(1 - k_v)*W") if shaken else ("", "W")
    across = Law.EQUILIBRIUM.gives(
        S,
        f"P*cos({tilt}) = F*sin({lean}){inertia}",
        f"Horizontal forces on a wedge that is about to slide {way.slides} a plane at $\\alpha_p$. Friction is fully "
        "used, so the wall's force $P_{\\mathrm{tr}}$ leans at $\\delta_w$ to its normal, and the reaction $F_r$ at "
        "$\\phi$ to its own." + (f" The earthquake adds $k_h W_w$, {way.inertia} the wall." if shaken else ""),
    )
    upright = Law.EQUILIBRIUM.gives(S, f"P*sin({tilt}) + F*cos({lean}) = {weight}", "Vertical forces on the wedge.")
    load = f"W*((1 - k_v)*sin({lean}) {way.along} k_h*cos({lean}))" if shaken else f"W*sin({lean})"
    angle = f"\\alpha_p {way.against} \\phi"
    return (
        Derivation.start(title, across, when=f"cos({lean}) != 0")
        .therefore(
            f"Multiply by $\\cos({angle})$, and add the vertical balance times $\\sin({angle})$. That removes $F_r$.",
            f"P*(cos({tilt})*cos({lean}) + sin({tilt})*sin({lean})) = {load}",
            using=[upright],
        )
        .identity("The bracket on the left is the cosine of a difference.", f"P*{way.slant} = {load}")
    )


def _still(way: _Way) -> Derivation:
    return _forces(f"The force on one {way.name} wedge", way, shaken=False).therefore(
        "Put in the weight, and write the wall's force as $K_{\\mathrm{tr}}\\gamma H^2/2$.",
        f"K = {_WEIGHT}*(sin(alpha {way.against} phi)/{way.slant})",
        using=[wedge_weight(), TRIAL_COEFFICIENT],
        when=f"{way.slant} != 0",
    )


def _shaken(title: str, way: _Way) -> Derivation:
    lean = f"alpha {way.against} phi"
    return (
        _forces(title, way, shaken=True)
        .therefore(
            "The weight and the shaking add to one force, which leans from the vertical by $\\psi$, where "
            "$\\tan\\psi = k_h/(1 - k_v)$.",
            f"P*{way.slant} = (1 - k_v)*W*(sin({lean}) {way.along} tan(psi)*cos({lean}))",
            using=[formulas.SEISMIC_ANGLE],
            when="k_v < 1",
        )
        .identity(
            "Over the denominator $\\cos\\psi$, the bracket is the sine of one angle.",
            f"(1 - k_v)*W*sin({lean} {way.along} psi)/cos(psi)",
        )
        .therefore(
            "Put in the weight, and write the wall's force as $(1 - k_v)K_{\\mathrm{tr}}\\gamma H^2/2$. This is the "
            "still wedge with $\\phi - \\psi$ for $\\phi$ and $\\delta_w + \\psi$ for $\\delta_w$, over $\\cos\\psi$.",
            f"K = {_WEIGHT}*(sin({lean} {way.along} psi)/(cos(psi)*{way.slant}))",
            using=[wedge_weight(), SHAKEN_COEFFICIENT],
            when=f"{way.slant} != 0",
        )
    )


class _Case(NamedTuple):
    """One of the four problems, and the two numbers `y` and `m` that describe its wedges."""

    way: _Way
    shape: Definition
    number: Definition
    shaken: bool = False

    @property
    def cosines(self) -> tuple[str, str]:
        """Of the soil's friction angle and of the wall's, each measured from the lean of the back."""
        phi, delta = ("(phi - psi)", "(delta + psi)") if self.shaken else ("phi", "delta")
        return f"cos({phi} {self.way.against} theta)", f"cos({delta} {self.way.along} theta)"

    @property
    def symbols(self) -> Symbols:
        """With the examples of `y` and `m` that go with those of the angles."""
        examples = {variable.name: variable.example for variable in S}
        examples |= {named.subject.name: float(named.evaluate(examples)) for named in (self.shape, self.number)}
        return Symbols(*(replace(variable, example=examples[variable.name]) for variable in S))

    @property
    def fill(self) -> str:
        return f"sin(phi{' - psi' if self.shaken else ''} {self.way.against} beta)"

    @property
    def slip(self) -> str:
        return f"sin(alpha {self.way.against} phi{f' {self.way.along} psi' if self.shaken else ''})"


_STILL_ACTIVE = _Case(_ACTIVE, ACTIVE_SHAPE, ACTIVE_NUMBER)
_STILL_PASSIVE = _Case(_PASSIVE, PASSIVE_SHAPE, PASSIVE_NUMBER)
_SHAKEN_ACTIVE = _Case(_ACTIVE, SHAKEN_ACTIVE_SHAPE, SHAKEN_ACTIVE_NUMBER, shaken=True)
_SHAKEN_PASSIVE = _Case(_PASSIVE, SHAKEN_PASSIVE_SHAPE, SHAKEN_PASSIVE_NUMBER, shaken=True)
_PRODUCTS_TO_SUMS = "Turn each product on the right into a sum. Two terms cancel, and the other two make one product."


def _friction_factor(case: _Case) -> Derivation:
    (back, wall), plus = case.cosines, case.way.along
    below = f"{wall}*cos(alpha - theta)"
    return (
        Derivation.start(
            f"The wall friction's part in the {'shaken ' if case.shaken else ''}{case.way.name} wedge",
            case.number,
            why="Give a name to this number, which is the same for every plane.",
        )
        .therefore(
            f"Describe the plane by ${case.shape.line.latex()}$. Divide $m_w$ by it, and two factors cancel. Then "
            f"{'add the result to' if plus == '+' else 'take the result from'} 1, and clear the fraction.",
            f"{below}*(1 {plus} m/y) = {below} {plus} sin(phi + delta)*{case.slip}",
            using=[case.shape],
        )
        .identity(_PRODUCTS_TO_SUMS, f"{case.way.slant}*{back}")
    )


def _worst(case: _Case, wedge: Derivation, friction: Derivation, formula: Formula) -> Derivation:
    """The extreme of a wedge's coefficient over all planes."""
    (back, wall), plus, active = case.cosines, case.way.along, case.way is _ACTIVE
    tilted, below = "cos(psi)*" if case.shaken else "", f"cos(theta - beta)*{case.slip}"
    scale = f"{back}**2/({tilted}cos(theta)**2*{wall})"
    upright = f"{wall} > 0" + (" and psi < pi/2" if case.shaken else "")
    peak, gap = f"(1 {plus} sqrt(m))**2", "(y - sqrt(m))**2/y"
    return (
        Derivation.start(
            formula.title,
            case.shape,
            case.symbols,
            why="The plane's angle $\\alpha_p$ is in four factors of $K_{\\mathrm{tr}}$. Describe the plane by this "
            "one ratio instead.",
        )
        .therefore(
            f"{'Add it to' if active else 'Take it from'} 1, and clear the fraction.",
            f"{below}*(1 {plus} y) = {below} {plus} {case.fill}*cos(alpha - theta)",
        )
        .identity(_PRODUCTS_TO_SUMS, f"sin(alpha - beta)*{back}")
        .therefore(
            f"Multiply this by the like result for $1 {plus} m_w/y_s$. Together they give the four factors of "
            "$K_{\\mathrm{tr}}$. So $K_{\\mathrm{tr}}$ depends on the plane only through $y_s$.",
            f"K = {scale}/((1 {plus} y)*(1 {plus} m/y))",
            using=[friction, wedge],
            when=f"{below}*cos(alpha - theta)*{back}*{wall} != 0",
        )
        .identity(
            "Multiply out the last two brackets, and complete the square.",
            f"{scale}/({peak} {plus} {gap})",
        )
        .stationary(
            "The last term is never negative, so the force is greatest where it vanishes. The wall must hold every "
            "wedge, and so this greatest $K_{\\mathrm{tr}}$ is the active coefficient."
            if active
            else "The term that is taken away is never negative, so the force is least where it vanishes. The soil "
            "gives way on its weakest plane, and so this least $K_{\\mathrm{tr}}$ is the passive coefficient.",
            "y = sqrt(m)",
            f"{formula.subject.name} = {scale}/{peak}",
            is_a="maximum" if active else "minimum",
            when=upright if active else f"{upright} and m < y < 1 and m < 1",
        )
        .therefore("Write out $m_w$.", formula, using=[case.number])
    )


@cache
def active_wedge() -> Derivation:
    return _still(_ACTIVE)


@cache
def passive_wedge() -> Derivation:
    return _still(_PASSIVE)


@cache
def seismic_wedge() -> Derivation:
    return _shaken("An earthquake tilts gravity", _ACTIVE)


@cache
def seismic_passive_wedge() -> Derivation:
    return _shaken("An earthquake weakens the passive wedge", _PASSIVE)


@cache
def active_friction() -> Derivation:
    return _friction_factor(_STILL_ACTIVE)


def coulomb_active() -> Derivation:
    return _worst(_STILL_ACTIVE, active_wedge(), active_friction(), formulas.COULOMB_ACTIVE)


@cache
def passive_friction() -> Derivation:
    return _friction_factor(_STILL_PASSIVE)


def coulomb_passive() -> Derivation:
    return _worst(_STILL_PASSIVE, passive_wedge(), passive_friction(), formulas.COULOMB_PASSIVE)


@cache
def seismic_friction() -> Derivation:
    return _friction_factor(_SHAKEN_ACTIVE)


def seismic_active() -> Derivation:
    return _worst(_SHAKEN_ACTIVE, seismic_wedge(), seismic_friction(), formulas.SEISMIC_ACTIVE)


@cache
def seismic_passive_friction() -> Derivation:
    return _friction_factor(_SHAKEN_PASSIVE)


def seismic_passive() -> Derivation:
    return _worst(_SHAKEN_PASSIVE, seismic_passive_wedge(), seismic_passive_friction(), formulas.SEISMIC_PASSIVE)
