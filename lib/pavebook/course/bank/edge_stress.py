"""Problems on lesson 4, edge stress."""

from ...core.problem import Slip
from ...core.questions import Given, Work, question
from ...core.symbols import Variable
from ...theory.westergaard import formulas as f
from ...theory.westergaard.formulas import S

BETTER_BASE = Variable("K_2", "modulus of subgrade reaction with the better base", "N/mm^3", 0.1, latex="K")
EXTRA = Variable("extra", "added thickness", "mm", 20)
ON_BETTER_BASE = Variable("sigma_base", "edge stress on the better base", "MPa", 4)
WHEN_THICKER = Variable("sigma_thick", "edge stress in the thicker slab", "MPa", 4)


@question(
    "A thicker slab or a better base",
    "A loading bay has a slab @h thick, with a modulus of @E and a Poisson's ratio of @mu, on ground whose modulus of "
    "subgrade reaction is @K. A wheel of @P with a contact radius of @r runs along its free edge. Use Iwama's formula.",
    Given(S.h, "200 mm", 20, step=10),
    Given(S.E, "35000 MPa"),
    Given(S.mu, "0.15"),
    Given(S.K, "40 MPa/m", 10, step=5),
    Given(S.P, "100 kN", 15),
    Given(S.r, "200 mm", 20, step=5),
    Given(BETTER_BASE, "90 MPa/m", 30, step=10),
    Given(EXTRA, "20 mm", among=("5 mm", "10 mm", "15 mm", "20 mm")),
    Given(S.sigma_a, "2.9 MPa", 0.3, step=0.1),
)
def thicken_or_stiffen(w: Work) -> None:
    w.apply(f.RADIUS)
    w.apply(f.EDGE_STRESS_IWAMA)
    no_poisson = Slip("That leaves out the factor with Poisson's ratio.", {"1 + 0.54*mu": "1"})
    w.number("Find the stress at the edge.", "sigma_e", 3, slips=[no_poisson])

    w.apply(f.RADIUS, title="On the better base", K="K_2")
    on_base = w.apply(f.EDGE_STRESS_IWAMA, ON_BETTER_BASE)
    thicker = w["h"] + w["extra"]
    w.apply(f.RADIUS, title="With @extra more concrete", h=thicker)
    when_thicker = w.apply(f.EDGE_STRESS_IWAMA, WHEN_THICKER, h=thicker)
    w.say("The better base gives @sigma_base, and the thicker slab @sigma_thick.")
    w.choice(
        "For the same cost the contractor offers two changes. Which lowers the stress more?",
        ["A base that raises the modulus of subgrade reaction to @K_2", "A slab that is @extra thicker"],
        0 if w.below(on_base, when_thicker) else 1,
        2,
    )

    def usage(page: Work) -> float:
        page.apply(f.RADIUS)
        return page.apply(f.EDGE_STRESS_IWAMA) / page["sigma_a"]

    w.design(
        "Neither offer is taken. Find the least thickness, in steps of 10 mm, that keeps the edge stress within "
        "@sigma_a on the original ground.",
        S.h,
        range(150, 410, 10),
        usage,
        5,
    )
    w.say("The ground enters only through a logarithm, and the thickness as a square. So concrete is the surer cure.")


QUESTIONS = (thicken_or_stiffen,)
