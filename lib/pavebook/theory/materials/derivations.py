"""A plate on a half-space, and springs and dashpots under a step, a pulse and a sine."""

from functools import cache

from ...core.derivation import Derivation
from ...core.laws import Law
from ...core.units import Units
from ..layered.formulas import DISC_DEFLECTION
from . import formulas
from .formulas import S

__all__ = [
    "ALL", "after_pulse", "burgers_creep", "flexible_plate", "kelvin_creep", "kelvin_law", "kelvin_recovery",
    "loss_modulus", "maxwell_creep", "maxwell_law", "maxwell_modulus", "maxwell_phase", "maxwell_sine",
    "permanent_strain", "power_rule", "relaxation", "rigid_plate", "storage_modulus",
]  # fmt: skip

_CHAIN = Law.COMPATIBILITY.gives(S, "eps = eps_S + eps_D", "End to end, the strains of the two parts add.")


def power_rule() -> Derivation:
    return (
        Derivation.start("The power rule in megapascals", formulas.POWER_RULE_PSI)
        .convert(
            "The CBR is a pure number, so the constant carries the whole unit. One psi is 0.0068948 MPa.",
            Units("N", "mm"),
            "M_R = 17.616*CBR**0.64",
        )
        .round("A fit deserves no more than three figures.", formulas.POWER_RULE)
    )


def flexible_plate() -> Derivation:
    return (
        Derivation.start("An even pressure on elastic ground", formulas.REACTION)
        .therefore("Put in the settlement of the centre.", "K = q*E/(2*(1 - nu**2)*q*a)", using=[DISC_DEFLECTION])
        .identity("The pressure cancels, but the radius does not.", formulas.FLEXIBLE_PLATE)
    )


def rigid_plate() -> Derivation:
    # It starts from text, not from a law, since the pressure under the plate is taken on trust.
    return (
        Derivation.start(
            "A rigid plate on elastic ground",
            "w = integrate(((1 - nu**2)/(pi*E*r))*(q*a/(2*sqrt(a**2 - r**2)))*(2*pi*r), r, 0, a)",
            S,
            why="Add up the rings of the plate. The three factors are the settlement from a unit load at a distance "
            "$\\rho$, the pressure on the ring, and its circumference.",
        )
        .identity(
            "Cancel, and take the constants outside.", "(1 - nu**2)*q*a/E*integrate(1/sqrt(a**2 - r**2), r, 0, a)"
        )
        .identity("The integral is $\\arcsin 1$, which is $\\pi/2$.", "pi*(1 - nu**2)*q*a/(2*E)")
        .therefore("Divide the mean pressure by this settlement.", formulas.RIGID_PLATE, using=[formulas.REACTION])
    )


@cache
def maxwell_law() -> Derivation:
    spring = Law.HOOKE.gives(S, "sigma = E_M*eps_S", "The spring carries the whole stress.")
    dashpot = Law.VISCOSITY.gives(S, "sigma = eta_M*diff(eps_D, t)", "So does the dashpot.")
    return (
        Derivation.start("Maxwell's model", _CHAIN)
        .both_sides(
            "The dashpot's law speaks of a rate, so differentiate.",
            "diff(_, t)",
            "diff(eps, t) = diff(eps_S, t) + diff(eps_D, t)",
        )
        .therefore(
            "The spring stretches as fast as its stress grows.",
            "diff(eps, t) = 1/E_M*diff(sigma, t) + diff(eps_D, t)",
            using=[spring],
        )
        .therefore(
            "The dashpot flows in proportion to the stress itself.",
            "diff(eps, t) = 1/E_M*diff(sigma, t) + sigma/eta_M",
            using=[dashpot],
        )
    )


def maxwell_creep() -> Derivation:
    dashpot = Law.VISCOSITY.gives(S, "diff(eps_D, t) = sigma_0/eta_M", "The dashpot carries the steady stress.")
    spring = Law.HOOKE.gives(S, "eps_S = sigma_0/E_M", "So does the spring.")
    return (
        Derivation.start("Maxwell's model under a steady stress", dashpot)
        .solved_by(
            "Integrate. A dashpot needs time to move, so its strain starts from zero.",
            "eps_D = sigma_0*t/eta_M",
            boundary=["eps_D(0) = 0"],
        )
        .therefore(
            "Add the strain of the spring, which comes at once and does not change.",
            "eps = sigma_0/E_M + sigma_0*t/eta_M",
            using=[_CHAIN, spring],
        )
        .substitute("Name this strain.", {"eps": "eps_M"}, formulas.MAXWELL_CREEP)
    )


def relaxation() -> Derivation:
    at_once = Law.HOOKE.gives(S, "sigma(0) = E_M*eps_0", "At first the spring takes the whole strain.")
    return (
        Derivation.start("Maxwell's model held at one length", maxwell_law(), where=[formulas.RELAXATION_TIME])
        .substitute(
            "Hold the strain, so that its rate is zero.", {"eps": "eps_0"}, "0 = 1/E_M*diff(sigma, t) + sigma/eta_M"
        )
        .therefore(
            "Rearrange, and write $t_M$ for $\\eta_M/E_M$. The stress falls at a rate in proportion to itself.",
            "diff(sigma, t) = -sigma/t_M",
        )
        .solved_by(
            "An exponential does that. It starts from the stress of the spring alone.",
            "sigma = E_M*eps_0*exp(-t/t_M)",
            boundary=[at_once],
        )
        .substitute("Name this stress.", {"sigma": "sigma_M"}, formulas.RELAXATION)
    )


@cache
def kelvin_law() -> Derivation:
    shared = Law.EQUILIBRIUM.gives(S, "sigma = sigma_S + sigma_D", "Side by side, the two parts share the stress.")
    spring = Law.HOOKE.gives(S, "sigma_S = E_K*eps", "The spring has the whole strain.")
    dashpot = Law.VISCOSITY.gives(S, "sigma_D = eta_K*diff(eps, t)", "So has the dashpot.")
    return Derivation.start("Kelvin's model", shared).therefore(
        "Both have the same strain. Put in the law of each.",
        "sigma = E_K*eps + eta_K*diff(eps, t)",
        using=[spring, dashpot],
    )


def kelvin_creep() -> Derivation:
    return (
        Derivation.start("Kelvin's model under a steady stress", kelvin_law(), where=[formulas.RETARDATION_TIME])
        .substitute("Hold the stress.", {"sigma": "sigma_0"})
        .solved_by(
            "The strain starts from zero, since the dashpot cannot jump, and it stops when the spring carries all, at "
            "$\\sigma_0/E_K$. The gap between the two closes as an exponential, with the time $t_K = \\eta_K/E_K$.",
            "eps = sigma_0/E_K*(1 - exp(-t/t_K))",
            boundary=["eps(0) = 0"],
        )
        .substitute("Name this strain.", {"eps": "eps_K"}, formulas.KELVIN_CREEP)
    )


def kelvin_recovery() -> Derivation:
    stays = Law.COMPATIBILITY.gives(S, "eps(0) = eps_0", "The dashpot cannot jump when the load comes off.")
    return (
        Derivation.start("Kelvin's model set free", kelvin_law(), where=[formulas.RETARDATION_TIME])
        .substitute("Take the stress off, and start the clock again.", {"sigma": "0"})
        .solved_by(
            "The spring drives the dashpot back from the strain $\\varepsilon_{\\mathrm{set}}$ that it had reached.",
            "eps = eps_0*exp(-t/t_K)",
            boundary=[stays],
        )
        .substitute(
            "Name the time since unloading, and the strain.", {"eps": "eps_u", "t": "t_u"}, formulas.KELVIN_RECOVERY
        )
    )


@cache
def _burgers() -> Derivation:
    chain = Law.COMPATIBILITY.gives(
        S, "eps = eps_M + eps_K", "The two models are end to end. Each carries the whole stress, and their strains add."
    )
    parts = [formulas.MAXWELL_CREEP, formulas.KELVIN_CREEP]
    return (
        Derivation.start("Burgers' model under a steady stress", chain, where=parts)
        .identity("Put in the creep of each.", "sigma_0*(1/E_M + t/eta_M + (1 - exp(-t/t_K))/E_K)")
    )  # fmt: skip


def burgers_creep() -> Derivation:
    return _burgers().substitute("Name this strain.", {"eps": "eps_B"}, formulas.BURGERS_CREEP)


def after_pulse() -> Derivation:
    two_loads = Law.SUPERPOSITION.gives(
        S,
        "eps_u = eps(t_p + t_u) - eps(t_u)",
        "To take a load off is to add an equal and opposite one. The first has acted for $t_p + t_u$, and the second "
        "for $t_u$.",
    )
    return (
        Derivation.start("Burgers' model after a pulse", two_loads)
        .therefore(
            "Put in the creep at each time. The instant strains cancel, and the flows differ by that of the pulse.",
            "eps_u = sigma_0*(t_p/eta_M + (exp(-t_u/t_K) - exp(-(t_p + t_u)/t_K))/E_K)",
            using=[_burgers()],
        )
        .identity("Take out the common exponential.", formulas.AFTER_PULSE)
    )


def permanent_strain() -> Derivation:
    return (
        Derivation.start("What one pulse leaves", formulas.AFTER_PULSE)
        .identity(
            "Part the flow from the delayed strain.",
            "sigma_0*t_p/eta_M + sigma_0/E_K*(1 - exp(-t_p/t_K))*exp(-t_u/t_K)",
        )
        .limit("Wait. Kelvin's part recovers in full.", {"t_u": "oo"}, "eps_u = sigma_0*t_p/eta_M")
        .substitute("What is left is permanent.", {"eps_u": "eps_p"}, formulas.PERMANENT_STRAIN)
    )


@cache
def maxwell_sine() -> Derivation:
    driven = Law.COMPATIBILITY.gives(S, "eps = eps_0*sin(omega*t)", "The specimen follows the ram of the machine.")
    return (
        Derivation.start("Maxwell's model under a sine", maxwell_law(), where=[formulas.RELAXATION_TIME])
        .therefore(
            "Put in the rate of the strain that the machine imposes.",
            "eps_0*omega*cos(omega*t) = 1/E_M*diff(sigma, t) + sigma/eta_M",
            using=[driven],
        )
        .solved_by(
            "Seek a stress that repeats with each cycle, as a sine plus a cosine. The sines on the right must cancel, "
            "so the sine's coefficient is $\\omega t_M$ times the cosine's. The cosines must match the left, which "
            "fixes the size of both.",
            "sigma = E_M*eps_0*omega*t_M*(omega*t_M*sin(omega*t) + cos(omega*t))/(1 + (omega*t_M)**2)",
            boundary=["sigma(2*pi/omega) = sigma(0)"],
        )
    )


def storage_modulus() -> Derivation:
    peak = Law.COMPATIBILITY.gives(S, "sigma_in = sigma(pi/(2*omega))", "The strain peaks a quarter of a cycle in.")
    return (
        Derivation.start("The part in step with the strain", formulas.STORAGE)
        .therefore("The sine is then 1 and the cosine 0.", formulas.MAXWELL_STORAGE, using=[peak, maxwell_sine()])
    )  # fmt: skip


def loss_modulus() -> Derivation:
    start = Law.COMPATIBILITY.gives(S, "sigma_out = sigma(0)", "The strain rises through zero as a cycle starts.")
    return (
        Derivation.start("The part in step with the rate of strain", formulas.LOSS)
        .therefore("The sine is then 0 and the cosine 1.", formulas.MAXWELL_LOSS, using=[start, maxwell_sine()])
    )  # fmt: skip


def maxwell_modulus() -> Derivation:
    parts = [formulas.MAXWELL_STORAGE, formulas.MAXWELL_LOSS]
    return (
        Derivation.start("The dynamic modulus of Maxwell's model", formulas.DYNAMIC_MODULUS, where=parts)
        .identity(
            "Put in the two parts, and take their common factor out of the root.",
            "E_M*omega*t_M/(1 + (omega*t_M)**2)*sqrt((omega*t_M)**2 + 1)",
        )
        .identity("Cancel the root.", formulas.MAXWELL_MODULUS)
    )


def maxwell_phase() -> Derivation:
    parts = [formulas.MAXWELL_STORAGE, formulas.MAXWELL_LOSS]
    return (
        Derivation.start("The phase angle of Maxwell's model", formulas.PHASE_ANGLE, where=parts)
        .identity("Put in the two parts. Their common factor cancels.", formulas.MAXWELL_PHASE)
    )  # fmt: skip


ALL = (
    power_rule, flexible_plate, rigid_plate, maxwell_law, maxwell_creep, relaxation, kelvin_law, kelvin_creep,
    kelvin_recovery, burgers_creep, after_pulse, permanent_strain, maxwell_sine, storage_modulus, loss_modulus,
    maxwell_modulus, maxwell_phase,
)  # fmt: skip
