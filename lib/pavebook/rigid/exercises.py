"""The exercises of the rigid pavement lessons."""

from ..core.formula import Formula
from ..core.problem import ExpressionProblem, NumberProblem, Slip, Solved
from ..solvers import plate
from ..theory.westergaard import formulas as f
from ..theory.westergaard import study
from ..theory.westergaard.formulas import S

SLAB = {"h": ("300 mm", 50), "E": ("32000 MPa", 4000), "mu": "0.15", "K": ("60 MPa/m", 20)}
WHEEL = {"P": ("150 kN", 40), "r": ("190 mm", 30)}
ON_SLAB = "a slab with $h$ = @h, $E$ = @E and $\\mu$ = @mu, on a base with $K$ = @K"
LOADED = f"A wheel of @P with a contact radius of @r stands on {ON_SLAB}."
R_FOR_B = Slip("That is what $r$ gives in place of the equivalent radius $b$.", {"b": "r"})
B_FOR_R = "This formula takes the contact radius itself."

START = (
    NumberProblem(
        S,
        "A tyre at a pressure of @q carries @P. Find the radius of its circular print.",
        {"P": ("200 kN", 50), "q": ("1.4 MPa", 0.2)},
        [f.CONTACT_RADIUS],
        "The pressure times the area of the print equals the load.",
        "An aircraft tyre print is about as wide as the slab under it is thick.",
    ),
    ExpressionProblem(
        S,
        "A moment $M$ per unit width stresses the faces of a slab by $M/W$. Write the section modulus $W$ per unit "
        "width in terms of `h`.",
        "h**2/6",
        "The second moment of area per unit width is $h^3/12$, and each face is $h/2$ from the middle.",
        "Divide $h^3/12$ by $h/2$. This is why every stress formula of the course has $P/h^2$ in front.",
    ),
    NumberProblem(
        S,
        f"Find the radius of relative stiffness of {ON_SLAB}.",
        SLAB,
        [f.RADIUS],
        "Put everything in N and mm first: 1 MPa/m is 0.001 N/mm³.",
        "For concrete pavements $l$ is nearly always between half a metre and a metre and a half.",
    ),
)
SPRINGS = (
    NumberProblem(
        S,
        "Find the bending stiffness $D$ of a slab with $h$ = @h, $E$ = @E and $\\mu$ = @mu.",
        {name: SLAB[name] for name in ("h", "E", "mu")},
        [f.BENDING_STIFFNESS],
        "$D$ is a moment per unit width per unit curvature, so its unit is N·mm or kN·m.",
        slips=[Slip("That is a beam's stiffness. A plate has $1 - \\mu^2$ below the line.", {"1 - mu**2": "1"})],
    ),
    ExpressionProblem(
        S,
        "Write the bending stiffness $D$ in terms of `K` and `l`.",
        "K*l**4",
        "Raise the definition of $l$ to the fourth power.",
        "From $l^4 = D/K$. This one relation removes $E$ and $h^3$ from every formula that follows.",
        where=[f.RADIUS],
    ),
    NumberProblem(
        S,
        f"A point load of @P stands in the interior of {ON_SLAB}. Find the deflection under it.",
        SLAB | {"P": WHEEL["P"]},
        [f.RADIUS, f.POINT_DEFLECTION],
        "Find $l$, then use $P/8Kl^2$.",
        "The slab settles as a rigid raft of area $8l^2$ would.",
    ),
)
INTERIOR = (
    NumberProblem(
        S,
        "Find the equivalent radius for a contact radius of @r on a slab @h thick.",
        {"r": ("110 mm", 20), "h": ("320 mm", 40)},
        [f.EQUIVALENT_RADIUS],
        "First compare $r$ with $1.724h$ to choose the branch.",
        "Even a point load has $b = 0.325h$, which keeps the stress finite.",
    ),
    NumberProblem(
        S,
        f"{LOADED} Find the interior stress by the manual's formula.",
        SLAB | WHEEL,
        [f.RADIUS, f.EQUIVALENT_RADIUS, f.INTERIOR_STRESS],
        "You need $l$ and $b$ first. The logarithm is the natural one, and it is negative.",
        slips=[R_FOR_B],
    ),
    ExpressionProblem(
        S,
        "Write the manual's coefficient 0.0547 as it was before Poisson's ratio was fixed, in terms of `mu`.",
        "3*(1 + mu)/64",
        "Multiply the 1926 factor $3(1 + \\mu)/2\\pi$ by the $\\pi/32$ that was taken out of the bracket.",
        "The two $\\pi$ cancel. With $\\mu = 1/6$ this is 7/128, and with $\\mu = 0.15$ it would be 0.0539.",
    ),
)
EDGE = (
    NumberProblem(
        S,
        f"{LOADED} Find the stress at a free edge by Iwama's formula, eq. 2.2.6.",
        SLAB | WHEEL,
        [f.RADIUS, f.EDGE_STRESS_IWAMA],
        f"The lengths inside the logarithms must be in centimetres. {B_FOR_R}",
        "In millimetres the bracket would be too large by exactly 0.25.",
    ),
    ExpressionProblem(
        S,
        "Iwama's bracket has $\\log_{10} l - 0.75\\log_{10} r$ with lengths in centimetres. What constant must be "
        "subtracted from it if $l$ and $r$ are given in inches? Answer with an expression; it will be negative.",
        "-log10(2.54)/4",
        "A length in centimetres is 2.54 times the length in inches.",
        "The two logarithms gain $(1 - 0.75)\\log_{10} 2.54$, so the constant subtracted is minus that, −0.101.",
    ),
    NumberProblem(
        S,
        f"{LOADED} Find the stress at a free edge by the 1948 formula.",
        SLAB | WHEEL,
        [f.RADIUS, f.EDGE_STRESS_1948],
        f"Here the logarithm is the natural one, and any consistent units will do. {B_FOR_R}",
        "Plate theory is above the formula that was fitted to tests.",
    ),
)
DEFLECTION = (
    NumberProblem(
        S,
        f"{LOADED} Find the interior deflection.",
        SLAB | {"P": WHEEL["P"], "r": ("450 mm", 50)},
        [f.RADIUS, f.RELATIVE_RADIUS, f.INTERIOR_DEFLECTION],
        "Use the corrected formula, with the base-10 logarithm.",
    ),
    ExpressionProblem(
        S,
        "The term $\\ln(a_k)/2\\pi$ is to be written as a constant times $\\log_{10} a_k$. Give the constant exactly.",
        "ln(10)/(2*pi)",
        "$\\ln x = \\ln 10 \\times \\log_{10} x$.",
        "This is 0.3665. A coefficient near 0.367 therefore tells you the base of its logarithm.",
    ),
    NumberProblem(
        S,
        f"A wheel of @P stands at a free edge of {ON_SLAB}. Find the edge deflection by the manual.",
        SLAB | {"P": WHEEL["P"]},
        [f.RADIUS, f.EDGE_DEFLECTION],
        "The formula is for a point load, so no radius is needed.",
        "That is about three and a half times the interior deflection.",
    ),
)
MEANING = (
    NumberProblem(
        S,
        f"A small load stands on {ON_SLAB}. How far from it is the radial tension in the top face greatest?",
        SLAB,
        [
            f.RADIUS,
            Solved(
                S.x,
                "The most negative moment is at $1.967l$:",
                lambda v: v["l"] * study.landmarks()["most negative moment"],
            ),
        ],
        "Tension in the top face is a negative moment. Read its distance from the table of landmarks.",
    ),
    ExpressionProblem(
        S,
        "The reaction of the springs is $Kw$. Write its peak under a point load in terms of `P` and `l`.",
        "P/(8*l**2)",
        "Multiply the deflection under the load by $K$.",
        "$K$ cancels. A stiffer base attracts more pressure only because it shortens $l$.",
        where=[f.RADIUS],
    ),
    NumberProblem(
        S,
        "A small test load of @P deflects a slab by @w_i. The basin crosses zero at @x from the load. Find $K$.",
        {"P": ("100 kN", 20), "w_i": ("0.20 mm", 0.04), "x": ("3.8 m", 0.5)},
        [
            Formula(S, "l = x/3.915", "The basin crosses zero at 3.915 l"),
            Formula(S, "K = P/(8*w_i*l**2)", "From the deflection under a point load"),
        ],
        "The shape of the basin gives $l$. Its depth then gives $K$.",
        "Shape for $l$, depth for $K$: this is how a deflectometer test on a slab is read.",
    ),
)
GEARS = (
    NumberProblem(
        S,
        f"Two wheels of @P each, with a contact radius of @r, stand @s_d apart on {ON_SLAB}. "
        "Find the deflection under the centre of one, with `plate.interior`.",
        SLAB | WHEEL | {"s_d": ("900 mm", 200)},
        [
            f.RADIUS,
            Solved(
                S.w_i,
                "Add the scaled deflections at distances 0 and $s_d/l$, and multiply by $P/Kl^2$:",
                lambda v: (
                    plate.interior([0, v["s_d"] / v["l"]], v["r"] / v["l"], v["mu"]).deflection.sum()
                    * v["P"]
                    / (v["K"] * v["l"] ** 2)
                ),
            ),
        ],
        "`plate.interior(distance / l, r / l, mu).deflection` is one wheel's deflection in units of $P/Kl^2$.",
    ),
    NumberProblem(
        S,
        f"{LOADED} Find the stress when the wheel is at a corner.",
        SLAB | WHEEL,
        [f.RADIUS, f.CORNER_STRESS],
        "The centre of the tyre is $r\\sqrt{2}$ from the corner.",
        slips=[Slip("The centre of the tyre is $r\\sqrt{2}$ from the corner, not $r$.", {"r*sqrt(2)": "r"})],
    ),
    NumberProblem(
        S,
        f"Joints are @L_x apart in {ON_SLAB}. The top is @dT warmer than the underside, and $\\alpha$ = @alpha. "
        "Find the curling stress at the middle of a long edge.",
        SLAB | {"L_x": ("6 m", 1), "dT": ("14 °C", 4), "alpha": "0.00001 /°C"},
        [f.RADIUS, f.RELATIVE_LENGTH, f.RESTRAINT, Formula(S, "sigma_te = C_r*E*alpha*dT/2", "Edge curling stress")],
        "Find $l$, then $\\xi$, then the coefficient. Your calculator must be in radians.",
    ),
)
