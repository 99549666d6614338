"""The drag of a base on a slab, the tie bars that resist it, and a dowel as a beam on springs."""

from functools import cache

from ...core.derivation import Derivation
from ...core.laws import Law
from . import formulas
from .formulas import S

__all__ = [
    "ALL", "bearing_stress", "bond_length", "decay_rate", "dowel_bending", "dowel_equation", "drag", "face_moment",
    "face_shear", "friction_stress", "length_for_friction", "length_for_opening", "round_section", "tie_area",
]  # fmt: skip

_MOMENTS = Law.EQUILIBRIUM.gives(
    S, "diff(M, x) = V", "Moments on a slice of the dowel $dx$ long: the couple $V\\,dx$ of its shears balances $dM$."
)


@cache
def drag() -> Derivation:
    pull = Law.EQUILIBRIUM.gives(
        S,
        "diff(N, x) = tau",
        "Horizontal forces on a slice of slab $dx$ long, at $x$ from a free end. The slab slides away from that end, "
        "so the base drags it back with $\\tau\\,dx$, and the tension must grow by as much.",
    )
    sliding = Law.MOHR_COULOMB.gives(S, "tau = f*p", "The contact under a sliding slab, with no adhesion.")
    weight = Law.EQUILIBRIUM.gives(S, "p = gamma*h", "Vertical forces on the slice: the base carries its weight.")
    return (
        Derivation.start("The tension in a sliding slab", pull)
        .therefore("The slab slides, so friction gives all that it can.", "diff(N, x) = f*p", using=[sliding])
        .therefore("The pressure is the slab's own weight.", "diff(N, x) = f*gamma*h", using=[weight])
        .solved_by(
            "Nothing pulls on the free end, and from there the tension grows evenly.",
            "N = f*gamma*h*x",
            boundary=["N(0) = 0"],
        )
    )


@cache
def friction_stress() -> Derivation:
    middle = Law.EQUILIBRIUM.gives(
        S, "sigma_f*h = N(L/2)", "A cut at mid-length, with the tension spread evenly over the thickness."
    )
    return (
        Derivation.start("The friction stress", drag())
        .therefore(
            "Both ends slide inward, so by symmetry the middle stays still. The tension grows as far as there.",
            "N(L/2) = f*gamma*h*L/2",
        )
        .therefore("The concrete carries it as a stress.", "sigma_f*h = f*gamma*h*L/2", using=[middle])
        .solve(
            "The thickness cancels: a thicker slab drags harder, and has more to pull with.", formulas.FRICTION_STRESS
        )
    )


@cache
def length_for_friction() -> Derivation:
    return (
        Derivation.start("The greatest length for friction", formulas.FRICTION_STRESS)
        .substitute("At the greatest length the stress is the one allowed.", {"sigma_f": "sigma_a", "L": "L_f"})
        .solve("Solve for the length.", formulas.LENGTH_FOR_FRICTION)
    )


@cache
def length_for_opening() -> Derivation:
    return (
        Derivation.start("The greatest length for the opening", formulas.JOINT_OPENING)
        .substitute("At the greatest length the opening is at its limit.", {"dL": "dL_a", "L": "L_o"})
        .solve("Solve for the length.", formulas.LENGTH_FOR_OPENING)
    )


@cache
def tie_area() -> Derivation:
    joint = Law.EQUILIBRIUM.gives(
        S, "A_s*f_s = N(L_e)", "A cut along the joint, where only steel crosses, working at its allowable stress."
    )
    return (
        Derivation.start("The steel that ties a lane", drag())
        .therefore(
            "Now measure $x$ across the road from its free edge. If the joint is to stay shut, the whole width $L_e$ "
            "must be dragged toward it.",
            "N(L_e) = f*gamma*h*L_e",
        )
        .therefore("The bars carry all of that tension.", "A_s*f_s = f*gamma*h*L_e", using=[joint])
        .solve("Solve for the steel. This time the thickness stays.", formulas.TIE_AREA)
    )


@cache
def bond_length() -> Derivation:
    half = Law.EQUILIBRIUM.gives(
        S,
        "A_b*f_s = tau_b*pi*d_t*t_b/2",
        "Forces along half of a tie bar. The pull at the joint is held by an even bond stress on its surface, which is "
        r"$\pi d_t$ round and $L_{t,b}/2$ long.",
    )
    return (
        Derivation.start("The length of a tie bar", half)
        .therefore("The bar is round.", "pi*d_t**2*f_s/4 = tau_b*pi*d_t*t_b/2", using=[formulas.BAR_AREA])
        .solve(
            "The pull grows as $d_t^2$ and the grip as $d_t$, so a thicker bar must be longer.", formulas.BOND_LENGTH
        )
    )


@cache
def round_section() -> Derivation:
    return Derivation.start("The second moment of a round bar", formulas.SECOND_MOMENT).identity(
        r"Along a radius, $\rho^3$ integrates to $d^4/64$. Round a whole turn, $\cos^2\theta$ integrates to $\pi$.",
        formulas.DOWEL_INERTIA,
    )


@cache
def dowel_bending() -> Derivation:
    resultant = Law.EQUILIBRIUM.gives(
        S,
        "M = integrate(integrate(sigma*r**2*cos(theta), r, 0, d/2), theta, 0, 2*pi)",
        r"A cut across the dowel. A patch of area $\rho\,d\rho\,d\theta$ has a lever arm $\rho\cos\theta$, its depth.",
    )
    plane = Law.COMPATIBILITY.gives(
        S,
        "eps = -r*cos(theta)*diff(w, x, 2)",
        "Cross-sections stay flat, so a fibre's strain is its depth times the curvature.",
    )
    elastic = Law.HOOKE.gives(S, "sigma = E_s*eps", "A fibre along the dowel.")
    return (
        Derivation.start("Moment and curvature in a dowel", resultant)
        .therefore(
            "Put in the stress. The curvature is the same at every depth, so it comes outside the integral.",
            "M = -E_s*integrate(integrate(r**3*cos(theta)**2, r, 0, d/2), theta, 0, 2*pi)*diff(w, x, 2)",
            using=[plane, elastic],
        )
        .therefore(
            "The integral belongs to the section alone. It is the second moment of area.",
            "M = -E_s*I_d*diff(w, x, 2)",
            using=[formulas.SECOND_MOMENT],
        )
    )


@cache
def dowel_equation() -> Derivation:
    forces = Law.EQUILIBRIUM.gives(
        S, "diff(V, x) = q", r"Vertical forces on the slice: the concrete pushes up $p_d\,dx$."
    )
    springs = Law.HOOKE.gives(S, "q = K_d*d*w", "The concrete as springs: a pressure $K_d w$ on the dowel's width $d$.")
    return (
        Derivation.start("A dowel as a beam on springs", _MOMENTS)
        .both_sides("Differentiate, to bring in the change of shear.", "diff(_, x)", "diff(M, x, 2) = diff(V, x)")
        .therefore(
            "The shear changes by what the concrete pushes up, and that is in proportion to the deflection.",
            "diff(M, x, 2) = K_d*d*w",
            using=[forces, springs],
        )
        .therefore(
            "Write the moment as stiffness times curvature. Only the deflection is left.",
            "E_s*I_d*diff(w, x, 4) + K_d*d*w = 0",
            using=[dowel_bending()],
        )
    )


@cache
def decay_rate() -> Derivation:
    return (
        Derivation.start("How fast a dowel's deflection dies away", dowel_equation())
        .trial(
            "Try a dying wave. Four derivatives multiply it by $-4\\beta^4$.",
            "w = A*exp(-beta*x)*cos(beta*x)",
            "K_d = 4*beta**4*E_s*I_d/d",
        )
        .solve("Take the positive root, for a wave that dies.", formulas.DECAY_RATE)
    )


@cache
def face_moment() -> Derivation:
    gap = Law.EQUILIBRIUM.gives(
        S,
        "2*M(0) + P_t*z = 0",
        "Moments on the bare piece of dowel in the joint. Its two shears $P_t$ are $z_j$ apart, and the two faces, "
        "being alike, share that couple equally.",
    )
    return Derivation.start("The moment at the joint's face", dowel_bending()).therefore(
        "At the face, $x = 0$, the dowel is a cantilever that reaches to the middle of the joint.",
        "E_s*I_d*at(diff(w, x, 2), x, 0) = P_t*z/2",
        using=[gap],
    )


@cache
def face_shear() -> Derivation:
    end = Law.EQUILIBRIUM.gives(S, "V(0) + P_t = 0", "Vertical forces at the face, where the dowel's load enters.")
    return (
        Derivation.start("The shear at the joint's face", _MOMENTS)
        .therefore(
            "Write the moment as stiffness times curvature.", "V = -E_s*I_d*diff(w, x, 3)", using=[dowel_bending()]
        )
        .therefore("At the face the shear is the whole load.", "E_s*I_d*at(diff(w, x, 3), x, 0) = P_t", using=[end])
    )


@cache
def bearing_stress() -> Derivation:
    springs = Law.HOOKE.gives(S, "sigma_b = K_d*w(0)", "The concrete under the dowel, at the joint's face.")
    return (
        Derivation.start("The bearing stress under a dowel", dowel_equation())
        .therefore(
            r"Divide by $E_d I_d$. The springs and the bar then enter through $\beta$ alone.",
            "diff(w, x, 4) + 4*beta**4*w = 0",
            using=[formulas.DECAY_RATE],
        )
        .solved_by(
            "Deep in the slab the dowel lies still, which leaves the dying waves "
            "$e^{-\\beta x}(A\\cos\\beta x + B\\sin\\beta x)$. At the face their second derivative is $-2\\beta^2 B$, "
            "so the moment fixes $B$. Their third is $2\\beta^3(A + B)$, so the shear then fixes $A$.",
            "w = P_t*exp(-beta*x)*((2 + beta*z)*cos(beta*x) - beta*z*sin(beta*x))/(4*beta**3*E_s*I_d)",
            boundary=["limit(w, x, oo) = 0", "limit(diff(w, x), x, oo) = 0", face_moment(), face_shear()],
        )
        .therefore(
            r"Put $x = 0$. The 2 comes from the shear, and $\beta z_j$ from the moment.",
            "w(0) = P_t*(2 + beta*z)/(4*beta**3*E_s*I_d)",
        )
        .therefore("The pressure on the concrete is $K_d$ times that.", formulas.BEARING_STRESS, using=[springs])
    )


ALL = (
    drag, friction_stress, length_for_friction, length_for_opening, tie_area, bond_length, round_section,
    dowel_bending, dowel_equation, decay_rate, face_moment, face_shear, bearing_stress,
)  # fmt: skip
