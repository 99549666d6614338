"""From the stress on a plane to Rankine's limits, under level and sloping fill."""

from functools import cache

from ....core.derivation import Derivation
from ....core.formula import Definition, Formula
from ....core.laws import Law
from ....core.symbols import Symbols, Variable
from .. import formulas

S = Symbols(
    *formulas.S,
    Variable("sigma_n", "normal stress on an inclined plane", "kPa", 60, positive=False),
    Variable("tau", "shear stress on an inclined plane", "kPa", 35, positive=False),
    Variable("s", "mean stress, the centre of Mohr's circle", "kPa", 40, r"\sigma_{m}"),
    Variable("p_1", "the lesser of two conjugate stresses", "kPa", 19, "p_{s1}"),
    Variable("p_2", "the greater of two conjugate stresses", "kPa", 60, "p_{s2}"),
)

ACTIVE_RATIO = Definition(S, "K_a = sigma_h/sigma_v", "Active coefficient")
PASSIVE_RATIO = Definition(S, "K_p = sigma_h/sigma_v", "Passive coefficient")
SLOPING_ACTIVE_RATIO = Definition(S, "K_a = p_1/(gamma*z)", "Active coefficient")
SLOPING_PASSIVE_RATIO = Definition(S, "K_p = p_2/(gamma*z)", "Passive coefficient")


@cache
def normal_stress() -> Derivation:
    across = Law.EQUILIBRIUM.gives(
        S,
        "sigma_n = sigma_v*cos(alpha)*cos(alpha) + sigma_h*sin(alpha)*sin(alpha)",
        "A small triangle of soil has a face of unit length at $\\alpha_p$ to the horizontal. Its level face, "
        "$\\cos\\alpha_p$ long, carries $\\sigma_v$, and its upright face, $\\sin\\alpha_p$ long, carries $\\sigma_h$. "
        "Resolve at right angles to the sloping face.",
    )
    return Derivation.start("The normal stress on a plane", across).identity(
        "Use $\\cos^2\\alpha_p = (1 + \\cos 2\\alpha_p)/2$ and $\\sin^2\\alpha_p = (1 - \\cos 2\\alpha_p)/2$.",
        "(sigma_v + sigma_h)/2 + (sigma_v - sigma_h)/2*cos(2*alpha)",
    )


def mohr_circle() -> Derivation:
    along = Law.EQUILIBRIUM.gives(
        S,
        "tau = sigma_v*cos(alpha)*sin(alpha) - sigma_h*sin(alpha)*cos(alpha)",
        "The same small triangle of soil. Resolve along its sloping face.",
    )
    return (
        Derivation.start("Mohr's circle", along)
        .identity("Use $2\\sin\\alpha_p\\cos\\alpha_p = \\sin 2\\alpha_p$.", "(sigma_v - sigma_h)/2*sin(2*alpha)")
        .therefore(
            "The normal stress has a cosine where this has a sine, so square and add. The stresses on all the planes "
            "through a point lie on one circle, and turning the plane by $\\alpha_p$ turns the radius by $2\\alpha_p$.",
            "(sigma_n - (sigma_v + sigma_h)/2)**2 + tau**2 = ((sigma_v - sigma_h)/2)**2",
            using=[normal_stress()],
        )
    )


@cache
def rankine() -> Derivation:
    failure = Law.MOHR_COULOMB.gives(
        S,
        "(sigma_v - sigma_h)/2 = (sigma_v + sigma_h)/2*sin(phi) + c*cos(phi)",
        "In an element of soil behind a smooth wall, the vertical and horizontal stresses are principal. It fails "
        "when the radius of Mohr's circle, on the left, reaches the distance from its centre to Coulomb's line.",
    )
    return (
        Derivation.start("Rankine's active pressure", failure)
        .solve(
            "Collect the horizontal stress.",
            "sigma_h = sigma_v*(1 - sin(phi))/(1 + sin(phi)) - 2*c*cos(phi)/(1 + sin(phi))",
        )
        .identity(
            "The half-angle formula $\\tan(x/2) = \\sin x/(1 + \\cos x)$, with $x = 90° - \\phi$, gives the second "
            "fraction. The first is its square, since $\\cos^2\\phi = (1 - \\sin\\phi)(1 + \\sin\\phi)$.",
            "sigma_v*tan(deg(45) - phi/2)**2 - 2*c*tan(deg(45) - phi/2)",
        )
    )


def unconfined_strength() -> Derivation:
    failure = Law.MOHR_COULOMB.gives(
        S,
        "(sigma_v - sigma_h)/2 = c",
        "A sample of clay that has no time to drain, and so shows no friction. Coulomb's line is level, and the "
        "sample fails when the radius of Mohr's circle, on the left, reaches it.",
    )
    return (
        Derivation.start("The cohesion of clay, from a crushed sample", failure)
        .substitute(
            "Nothing holds the sample's sides, and it fails under $q_{\\mathrm{uc}}$.",
            {"sigma_h": "0", "sigma_v": "q_u"},
            "q_u/2 = c",
        )
        .solve("Read it the other way round.", formulas.COHESION_FROM_STRENGTH)
    )


def rankine_passive() -> Derivation:
    failure = Law.MOHR_COULOMB.gives(
        S,
        "(sigma_h - sigma_v)/2 = (sigma_v + sigma_h)/2*sin(phi) + c*cos(phi)",
        "An element of soil in front of an advancing smooth wall. The horizontal stress is now the greater, so the "
        "radius of Mohr's circle, on the left, is written the other way round.",
    )
    return (
        Derivation.start("Rankine's passive pressure", failure, when="phi < pi/2")
        .solve(
            "Collect the horizontal stress.",
            "sigma_h = sigma_v*(1 + sin(phi))/(1 - sin(phi)) + 2*c*cos(phi)/(1 - sin(phi))",
        )
        .identity(
            "Use the same half-angle formula, with $x = 90° + \\phi$.",
            "sigma_v*tan(deg(45) + phi/2)**2 + 2*c*tan(deg(45) + phi/2)",
        )
    )


def _coefficient(radius: str, state: str, up: str, down: str, ratio: Definition, formula: Formula) -> Derivation:
    failure = Law.MOHR_COULOMB.gives(
        S,
        f"({radius})/2 = (sigma_v + sigma_h)/2*sin(phi)",
        f"An element of cohesionless soil in the {state} state. The radius of Mohr's circle is on the left.",
    )
    fraction = f"(1 {up} sin(phi))/(1 {down} sin(phi))"
    return (
        Derivation.start(formula.title, failure, when="phi < pi/2")
        .solve("Collect the horizontal stress.", f"sigma_h = sigma_v*{fraction}")
        .therefore("Divide by the vertical stress.", f"{formula.subject.name} = {fraction}", using=[ratio])
        .identity("Use the half-angle formula, as for Rankine's pressure.", formula)
    )


def active_coefficient() -> Derivation:
    return _coefficient("sigma_v - sigma_h", "active", "-", "+", ACTIVE_RATIO, formulas.RANKINE_ACTIVE)


def passive_coefficient() -> Derivation:
    return _coefficient("sigma_h - sigma_v", "passive", "+", "-", PASSIVE_RATIO, formulas.RANKINE_PASSIVE)


@cache
def active_pressure() -> Derivation:
    return Derivation.start("The active pressure with cohesion", rankine(), when="tan(deg(45) - phi/2) > 0").therefore(
        "The first factor is $K_a$, and the second is its square root.",
        "sigma_h = K_a*sigma_v - 2*c*sqrt(K_a)",
        using=[formulas.RANKINE_ACTIVE],
    )


def conjugate_stress(symbols: Symbols, stress: str, sign: str, phi: str = "phi") -> Derivation:
    """Where a ray at β cuts Mohr's circle. `sign` chooses the nearer cut or the further."""
    on_circle = Law.MOHR_COULOMB.gives(
        symbols,
        f"({stress}*cos(beta) - s)**2 + ({stress}*sin(beta))**2 = (s*sin({phi}))**2",
        "An element of cohesionless soil under a long slope. At failure Mohr's circle has centre $\\sigma_m$ and "
        "radius $\\sigma_m\\sin\\phi$. A stress that leans at $\\beta_s$ to the normal of its plane is a point on that "
        "circle, with the cosine for its normal part and the sine for its shear.",
    )
    which, smaller, larger = ("lesser", stress, "s*cos(beta)") if sign == "-" else ("greater", "s*cos(beta)", stress)
    root = f"sqrt(cos(beta)**2 - cos({phi})**2)"
    return (
        Derivation.start(f"The {which} stress that leans at the slope's angle", on_circle)
        .identity(
            "Open the brackets on the left, use $\\sin^2\\beta_s + \\cos^2\\beta_s = 1$, and complete the square.",
            f"({stress} - s*cos(beta))**2 + (s*sin(beta))**2 = (s*sin({phi}))**2",
        )
        .both_sides(
            "Move the second square across, and use $\\sin^2\\phi - \\sin^2\\beta_s = \\cos^2\\beta_s - \\cos^2\\phi$.",
            "_ - (s*sin(beta))**2",
            f"({stress} - s*cos(beta))**2 = s**2*(cos(beta)**2 - cos({phi})**2)",
        )
        .both_sides(
            f"Take the square root, for the {which} stress. There is none on a slope steeper than the friction angle.",
            "sqrt(_)",
            f"{larger} - {smaller} = s*{root}",
            when=f"{smaller} <= {larger}",
        )
        .therefore("Collect the terms in $\\sigma_m$.", f"{stress} = s*(cos(beta) {sign} {root})")
    )


@cache
def lesser_stress() -> Derivation:
    return conjugate_stress(S, "p_1", "-")


@cache
def greater_stress() -> Derivation:
    return conjugate_stress(S, "p_2", "+")


def sloping(on_wall: Derivation, on_slope: Derivation, ratio: Definition, formula: Formula) -> Derivation:
    """The coefficient, from the stresses on a vertical plane and on one that is parallel to the slope."""
    slope = on_slope.lines[-1]
    column = Law.EQUILIBRIUM.gives(
        on_slope.context.symbols,
        f"{slope.left}/cos(beta) = gamma*z",
        "A column of unit width and depth $z$ under a long slope. The forces on its two sides cancel, so its "
        "sloping base, $1/\\cos\\beta_s$ long, carries its weight.",
    )
    return (
        Derivation.start(f"{formula.title}, under a slope", column)
        .therefore(
            "This stress is vertical, so it leans at $\\beta_s$ to the normal of the base. It is one of the two such "
            "stresses on Mohr's circle: the greater if the soil is spreading, the lesser if it is being pushed.",
            f"gamma*z = {slope.right}/cos(beta)",
            using=[on_slope],
        )
        .therefore(
            "Moments on a small piece of the column make the stress on its vertical sides parallel to the slope. That "
            "too leans at $\\beta_s$, so it is the other root. Divide it by $\\gamma z$, and $\\sigma_m$ cancels.",
            formula,
            using=[on_wall, ratio],
        )
    )


def sloping_active() -> Derivation:
    return sloping(lesser_stress(), greater_stress(), SLOPING_ACTIVE_RATIO, formulas.SLOPING_ACTIVE)


def sloping_passive() -> Derivation:
    return sloping(greater_stress(), lesser_stress(), SLOPING_PASSIVE_RATIO, formulas.SLOPING_PASSIVE)
