"""Energy and its least value, Ritz's method on a beam, and the energy of a plate and of a joint."""

from functools import cache

from ...core.derivation import Derivation
from ...core.laws import Law
from ...core.symbols import Symbols, Variable
from ..beams import derivations as beams
from ..beams.formulas import DECAY_RATE, SECTION_STIFFNESS
from ..westergaard.derivations import bending
from . import formulas
from .formulas import S

__all__ = [
    "ALL", "PLATE", "beam_transfer", "bending_energy", "best_reach", "end_stiffness", "hump_depth",
    "hump_energy", "least_energy", "loaded_stress", "plate_energy", "spring_energy", "wrong_shape",
]  # fmt: skip

PLATE = Symbols(*bending.PLATE, Variable("U_b", "energy of bending, per unit area", "N*mm/mm^2", of="x y"))


@cache
def spring_energy() -> Derivation:
    work = Law.ENERGY.gives(
        S,
        "U_s = integrate(k*s, s, 0, A)",
        "Press a unit area of springs slowly down to a depth $A$. At the depth $s$ it resists with $Ks$, so the next "
        r"$ds$ takes the work $Ks\,ds$, which the springs store.",
    )
    return Derivation.start("The energy in a spring", work).identity(
        "Integrate. The force grew from nothing, so the work is *half* of the final force times the distance.",
        "k*A**2/2",
    )


def least_energy() -> Derivation:
    total = Law.ENERGY.gives(
        S, "U = U_s - q*A", "A weight $q$ on those springs has lost the energy of height $qA$. Add up the two."
    )
    return (
        Derivation.start("A weight sinks to the least energy", total)
        .therefore("Put in the energy of the springs.", "U = k*A**2/2 - q*A", using=[spring_energy()])
        .stationary(
            "This is a parabola in $A$, with the slope $KA - q$. That slope is the force left unbalanced. So the "
            "bottom of the parabola is the very place where the forces balance.",
            "A = q/k",
            is_a="minimum",
        )
    )


def bending_energy() -> Derivation:
    fibres = Law.ENERGY.gives(
        S,
        "U_b = integrate(sigma*eps/2, z, -t/2, t/2)",
        "Each fibre is a spring, and stores half of its stress times its strain. Add them up through the depth.",
    )
    return (
        Derivation.start("The energy in a bent beam", fibres)
        .therefore(
            "The strain is the stress over $E$.",
            "U_b = integrate(sigma**2/(2*E), z, -t/2, t/2)",
            using=[Law.HOOKE.gives(S, "sigma = E*eps", "A fibre along the beam.")],
        )
        .therefore(
            "Put in the stress from lesson 2. The curvature is the same at every depth, so it comes outside.",
            "U_b = 1/2*diff(w, x, 2)**2*integrate(E*z**2, z, -t/2, t/2)",
            using=[beams.fibre_stress()],
        )
        .therefore(
            "The integral is the bending stiffness. Compare a spring: half of a stiffness times a square.",
            "U_b = EI/2*diff(w, x, 2)**2",
            using=[SECTION_STIFFNESS],
        )
    )


def wrong_shape() -> Derivation:
    gain = Law.ENERGY.gives(
        S,
        "dU = EI/2*((diff(w, x, 2) + diff(v, x, 2))**2 - diff(w, x, 2)**2) + k/2*((w + v)**2 - w**2)",
        "What the beam and its springs store at one place in the shape $w + v$, less what they store in the shape $w$.",
    )
    squares = "1/2*(EI*diff(v, x, 2)**2 + k*v**2)"
    return (
        Derivation.start("What a wrong shape costs", gain)
        .identity(
            "Multiply out. The last bracket holds only squares.",
            f"EI*diff(w, x, 2)*diff(v, x, 2) + k*w*v + {squares}",
        )
        .therefore(
            "The true shape obeys the beam's equation, so $Kw$ can be exchanged for a fourth derivative.",
            f"dU = EI*(diff(w, x, 2)*diff(v, x, 2) - diff(w, x, 4)*v) + {squares}",
            using=[beams.equation()],
        )
        .identity(
            "The first bracket is a derivative. Check it by the product rule: the two terms in $w'''v'$ cancel.",
            f"EI*diff(diff(w, x, 2)*diff(v, x) - diff(w, x, 3)*v, x) + {squares}",
        )
    )


@cache
def hump_energy() -> Derivation:
    total = Law.ENERGY.gives(
        S,
        "Pi = integrate(EI/2*diff(w_h, x, 2)**2 + k/2*w_h**2, x, -a, a) - F*A",
        "Bending and springs along the hump $w_h$, less what the load has lost by sinking through $A$.",
    )
    return (
        Derivation.start("The energy of one hump", total, where=[formulas.HUMP])
        .identity(
            r"Two derivatives multiply the cosine by $-\pi^2/a_h^2$. Square, and take the constants outside. "
            "The springs give $1 + 2\\cos + \\cos^2$, whose middle term adds up to nothing over a whole wave.",
            "pi**4*EI*A**2/(8*a**4)*integrate(cos(pi*x/a)**2, x, -a, a)"
            " + k*A**2/8*integrate(1 + cos(pi*x/a)**2, x, -a, a) - F*A",
        )
        .identity(
            "Over a whole wave, here $2a_h$ long, the square of a cosine averages a half.",
            "pi**4*EI*A**2/(8*a**4)*a + k*A**2/8*(2*a + a) - F*A",
        )
        .identity(
            "Gather the terms. The whole beam has become one spring, with the bracket over 4 for its stiffness.",
            "A**2/8*(pi**4*EI/a**3 + 3*k*a) - F*A",
        )
    )


def hump_depth() -> Derivation:
    return Derivation.start("The best depth", hump_energy()).stationary(
        "The slope of this parabola is the bracket times $A/4$, less $F$. Set that to zero.",
        str(formulas.HUMP_DEPTH.line),
        formulas.HUMP_DEPTH,
        is_a="minimum",
    )


def best_reach() -> Derivation:
    return (
        Derivation.start("The best reach", hump_energy())
        .identity(
            "Part the two stores again. A short hump bends sharply, and a long one squeezes many springs.",
            "pi**4*EI*A**2/(8*a**3) + 3*k*a*A**2/8 - F*A",
        )
        .stationary(
            r"The slope with respect to $a_h$ is $3A^2/8$ times $K - \pi^4 EI/a_h^4$, which rises through zero just "
            "once.",
            str(formulas.BEST_REACH.line),
            formulas.BEST_REACH,
        )
    )


def plate_energy() -> Derivation:
    xx, yy, xy = "diff(w, x, 2)", "diff(w, y, 2)", "diff(diff(w, x), y)"
    work = Law.ENERGY.gives(
        PLATE,
        f"U_b = -1/2*(M_x*{xx} + M_y*{yy} + 2*M_xy*{xy})",
        "Each moment on a small piece stores half of itself times the curvature that it works through. The twisting "
        "moment acts on both pairs of sides, so it counts twice.",
    )
    return (
        Derivation.start("The energy in a bent slab", work)
        .therefore(
            "Put in the three moments from lesson 2.",
            f"U_b = D/2*(({xx} + mu*{yy})*{xx} + ({yy} + mu*{xx})*{yy} + 2*(1 - mu)*{xy}**2)",
            using=[bending.bending_moment(), bending.cross_moment(), bending.twisting_moment()],
        )
        .identity(
            "Multiply out: a beam along $x$, a beam along $y$, Poisson's link between them, and the twist.",
            f"D/2*({xx}**2 + {yy}**2 + 2*mu*{xx}*{yy} + 2*(1 - mu)*{xy}**2)",
        )
    )


def end_stiffness() -> Derivation:
    loaded = Derivation.start("The end of a beam is a spring", beams.equation(), S, where=[DECAY_RATE]).solved_by(
        "Take the dying waves of lesson 2. A free end has no moment, which rules out the sine. The third derivative of "
        "the other wave starts at $2\\beta^3$ times its height, and the end carries the whole load. So that height "
        r"is $F/2\beta^3 EI$, or $2F\beta/K$.",
        "w = 2*F*beta/k*exp(-beta*x)*cos(beta*x)",
        boundary=[
            "limit(w, x, oo) = 0",
            "limit(diff(w, x), x, oo) = 0",
            "at(diff(w, x, 2), x, 0) = 0",
            "EI*at(diff(w, x, 3), x, 0) = F",
        ],
    )
    return loaded.therefore(
        "Put $x = 0$. The end sinks four times as far as the middle did.", "w(0) = 2*F*beta/k"
    ).therefore(
        "Its stiffness is the load over the deflection.",
        formulas.END_STIFFNESS,
        using=[Law.HOOKE.gives(S, "F = k_e*w(0)", "The end of the beam, seen from the load.")],
    )


def beam_transfer() -> Derivation:
    total = Law.ENERGY.gives(
        S,
        "Pi = k_e*w_1**2/2 + k_e*w_2**2/2 + k_j*(w_1 - w_2)**2/2 - F*w_1",
        "Three springs: the two ends, and the joint, which is stretched by the step between them.",
    )
    return (
        Derivation.start("Load transfer between two beams", total)
        .identity(
            "Multiply out, and gather the powers of $w_u$. It is a parabola again.",
            "(k_e + k_j)*w_2**2/2 - k_j*w_1*w_2 + (k_e + k_j)*w_1**2/2 - F*w_1",
        )
        .stationary(
            "The unloaded end settles where the energy is least. The slope with respect to $w_u$ is "
            "$(k_e + k_j)w_u - k_j w_l$: set it to zero.",
            "w_2 = k_j*w_1/(k_j + k_e)",
            is_a="minimum",
        )
        .therefore("Divide by $w_l$.", formulas.BEAM_TRANSFER, using=[formulas.DEFLECTION_TRANSFER])
    )


def loaded_stress() -> Derivation:
    loaded = Law.SUPERPOSITION.gives(
        S,
        "sigma_1 = sigma_f - sigma_j",
        "The loaded slab is a free slab with the wheel on it, and the joint pushing up.",
    )
    twin = Law.SYMMETRY.gives(
        S, "sigma_2 = sigma_j", "The other slab is its mirror image, with only the same shear pushing down."
    )
    return (
        Derivation.start("What a joint takes off the stress", loaded)
        .therefore(
            "What one slab loses its twin gains, so the two stresses add up to that of a free edge.",
            "sigma_1 + sigma_2 = sigma_f",
            using=[twin],
        )
        .therefore(
            r"Write $\sigma_u$ as $\mathit{LTE}_\sigma\sigma_l$, and solve.",
            formulas.LOADED_STRESS,
            using=[formulas.STRESS_TRANSFER],
        )
    )


ALL = (
    spring_energy, least_energy, bending_energy, wrong_shape, hump_energy, hump_depth, best_reach, plate_energy,
    end_stiffness, beam_transfer, loaded_stress,
)  # fmt: skip
