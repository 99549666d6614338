"""Problems on lesson 20, the mechanistic design of asphalt."""

import math
from functools import lru_cache

from ...core.formula import Formula
from ...core.problem import Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Variable
from ...solvers.layered import layers, solve
from ...theory.asphalt import formulas as f
from ...theory.asphalt.formulas import S
from ...theory.axle_loads import formulas as traffic
from ...theory.gears.formulas import CONTACT_RADIUS

BASE = Variable("E_base", "modulus of the base", "MPa")
SOIL = Variable("E_soil", "modulus of the subgrade", "MPa")
AXLE = Variable("axle", "load on the axle", "kN", latex="P_{g}")
IN_PSI = "Take 1 MPa as 145.04 psi."


@lru_cache(maxsize=1024)
def _strains(h: float, asphalt: float, base: float, soil: float) -> tuple[float, float]:
    """The two strains under the lesson's dual tyres, on 300 mm of base: the worse of under a tyre and midway."""
    radius = float(CONTACT_RADIUS.evaluate(P=20_000, q=0.56))
    road = layers([h, 300], [asphalt, base, soil], [0.35, 0.35, 0.4])
    wheels = [[x, 0, 20_000, radius] for x in (-155, 155)]
    strain = solve(road, wheels, [0, 155, 0, 155], 0, [h, h, h + 300, h + 300], [False, False, True, True]).strain
    return float(strain[:2, :2].max()), float(-strain[2, 2:].min())


def _reading(w: Work, name: str, strain: float) -> float:
    w.require(1e-5 < strain < 0.99e-3, "the strain should be that of a sound road")
    return w.state(Variable(name, "strain from the layered analysis"), strain)


def _exponent(law: Formula) -> float:
    """The power of the strain by which a law divides."""
    lives = [float(law.evaluate(eps_t=strain, eps_v=strain, E=3000)) for strain in (1e-4, 1e-3)]
    return round(math.log10(lives[0] / lives[1]), 6)


def _allowed_strain(w: Work, law: Formula) -> float:
    """The strain at which the law gives a life of the design axles."""
    at_unit_strain = float(law.evaluate(w.values, eps_t=1, eps_v=1))
    return float((at_unit_strain / w["W"]) ** (1 / _exponent(law)))


TRIED = (100, 125, 150, 175, 200, 225)
TENSION_ALLOWED = Variable("eps_ta", "tensile strain allowed", latex=r"\varepsilon_{t,a}")
COMPRESSION_ALLOWED = Variable("eps_ca", "compressive strain allowed", latex=r"\varepsilon_{c,a}")


@question(
    "A thickness from a table of strains",
    "A road must carry @W standard axles. Its asphalt has a modulus of @E, and lies on 300 mm of base at @E_base over "
    "a subgrade of @E_soil. A layered analysis gives these greatest strains under the standard axle. Use the Asphalt "
    f"Institute's two laws. {IN_PSI}\n\n| Asphalt | Tension under the asphalt | Compression on the subgrade |\n"
    "|--:|--:|--:|\n" + "\n".join(f"| {h} mm | @tension_{h} | @compression_{h} |" for h in TRIED),
    Given(S.W, "3000000", 2_000_000, step=250_000),
    Given(S.E, "3500 MPa", 500, step=500),
    Given(BASE, "250 MPa", 50, step=50),
    Given(SOIL, "60 MPa", 20, step=10),
)
def table_of_strains(w: Work) -> None:
    for h in TRIED:
        tension, compression = _strains(h, w["E"], w["E_base"], w["E_soil"])
        _reading(w, f"tension_{h}", tension)
        _reading(w, f"compression_{h}", compression)

    w.say(r"Set the fatigue life equal to the traffic: $\varepsilon_t = (0.0796\,E^{-0.854}/W)^{1/3.291}$.")
    allowed = w.found(TENSION_ALLOWED, _allowed_strain(w, f.INSTITUTE_FATIGUE), "With the modulus in psi, that gives")
    in_mpa = Wrong("That leaves the modulus in MPa, and the law wants psi.", allowed * 145.04 ** (0.854 / 3.291))
    w.number("Find the tensile strain that the traffic allows, as a plain number.", "eps_ta", 3, slips=[in_mpa])

    how = r"In the same way the rutting law gives $(1.365 \times 10^{-9}/W)^{1/4.477}$, or"
    w.found(COMPRESSION_ALLOWED, _allowed_strain(w, f.INSTITUTE_RUTTING), how)
    w.number("Find the compressive strain that it allows on the subgrade.", "eps_ca", 2)

    def usage(page: Work) -> float:
        h = round(page["h"])
        if h not in TRIED:  # a student's own answer
            return math.inf
        shares = page[f"tension_{h}"] / page["eps_ta"], page[f"compression_{h}"] / page["eps_ca"]
        page.say(f"The tension is {shares[0]:.3f} of that allowed, and the compression {shares[1]:.3f}.")
        return max(shares)

    chosen = w.design("Choose the least thickness in the table that passes.", S.h, TRIED, usage, 3)

    h = min(TRIED, key=lambda size: abs(size - chosen))
    cracks = w.apply(f.INSTITUTE_FATIGUE, eps_t=f"tension_{h}")
    ruts = w.apply(f.INSTITUTE_RUTTING, eps_v=f"compression_{h}")
    w.say("The shorter life ends first.")
    w.choice(
        "If that road is left in service until it fails, how will it fail?",
        ["The asphalt will crack", "The subgrade will rut"],
        0 if w.below(cracks, ruts) else 1,
        2,
    )
    w.say("Turning each law round once saves working two lives for every trial thickness.")


THAW = Variable("thaw", "share of the traffic in the thaw")


@question(
    "A load limit for the thaw",
    "A northern road is to carry @W single axles of 80 kN, of which @thaw come during the thaw. Such an axle "
    "compresses the top of the subgrade by a strain of @eps_thaw in the thaw, and @eps_rest in the rest of the year. "
    "Consider rutting alone, by the Asphalt Institute's law and Miner's rule.",
    Given(S.W, "1000000", 300_000, step=50_000),
    Given(THAW, "12 %", 4, step=1),
    Given(Variable("eps_thaw", "strain in the thaw"), "7.8e-4", 1e-4, step=1e-5),
    Given(Variable("eps_rest", "strain in the rest of the year"), "3.9e-4", 4e-5, step=1e-5),
)
def thaw_limit(w: Work) -> None:
    w.apply(f.INSTITUTE_RUTTING, S.N_1, "Life in a thaw that never ended", eps_v="eps_thaw")
    w.number("Find the life that the road would have if the thaw never ended.", "N_1", 2)

    w.apply(f.INSTITUTE_RUTTING, S.N_2, "Life with no thaw", eps_v="eps_rest")
    w.apply(f.SEASONAL_LIFE, s_1="thaw", s_2=1 - w["thaw"])
    mean = Slip("That is the mean of the lives. Damages add.", {"1/(s_1/N_1 + s_2/N_2)": "s_1*N_1 + s_2*N_2"})
    life = w.number("Find its life over the whole year, in axles.", "N", 3, slips=[mean])
    w.require(life < 0.9 * w["W"], "the road should need a limit")

    def usage(page: Work) -> float:
        strain = page.found(S.eps_v, page["eps_thaw"] * page["axle"] / 80, "In proportion to the load, the thaw has")
        page.apply(f.INSTITUTE_RUTTING, S.N_1, eps_v=strain)
        return page["W"] / page.apply(f.SEASONAL_LIFE, s_1="thaw", s_2=1 - w["thaw"])

    limit = w.design(
        "The owner will limit axle loads during the thaw alone. The number of axles stays the same, and strain is in "
        "proportion to load. Find the greatest limit, in steps of 5 kN, with which the road carries its traffic.",
        AXLE,
        range(80, 25, -5),
        usage,
        5,
    )
    w.require(limit >= 50, "lorries should still be able to use the road")
    w.say("The thaw does far more than its share of the damage, so a limit for those weeks alone can save the road.")


def _mix(name: str, modulus: str, voids: str, binder: str) -> tuple[Given, ...]:
    return (
        Given(Variable(f"E_{name}", "modulus of the mix", "MPa"), modulus, 400, step=200),
        Given(Variable(f"voids_{name}", "air voids"), voids, 0.5, step=0.5),
        Given(Variable(f"binder_{name}", "effective binder"), binder, 0.5, step=0.5),
    )


def _irc_life(page: Work, mix: str, voids: float) -> float:
    page.apply(f.MIX_FACTOR, V_a=voids, V_be=f"binder_{mix}")
    return page.apply(f.IRC_FATIGUE_90, eps_t=f"strain_{mix}", E=f"E_{mix}")


@question(
    "A stiff mix or a rich one",
    "Two mixes are offered for a layer of asphalt @h thick. The stiff mix has a modulus of @E_stiff, with @voids_stiff "
    "of air voids and @binder_stiff of effective binder by volume. The rich mix has @E_rich, @voids_rich and "
    "@binder_rich. Under the standard axle a layered analysis gives a tensile strain of @strain_stiff in the stiff mix "
    "and @strain_rich in the rich one. Use the fatigue law of IRC:37 at 90% reliability.",
    Given(S.h, "150 mm", 10, step=10),
    *_mix("stiff", "4400 MPa", "4.5 %", "10.5 %"),
    *_mix("rich", "2600 MPa", "4 %", "11.5 %"),
    Given(S.W, "1.5e7", among=("1.2e7", "1.5e7", "1.8e7", "2.2e7")),
)
def stiff_or_rich(w: Work) -> None:
    w.require(w["binder_rich"] > w["binder_stiff"], "the rich mix should have the more binder")
    for mix in ("stiff", "rich"):
        _reading(w, f"strain_{mix}", _strains(w["h"], w[f"E_{mix}"], 250, 70)[0])

    _irc_life(w, "stiff", w["voids_stiff"])
    eighty = Slip("That is the law for 80% reliability.", {"0.5161": "1.6064"})
    stiff = w.number("Find the fatigue life of the stiff mix.", "N_f", 3, slips=[eighty])

    w.say("Do the same for the rich mix, and compare the lives.")
    rich = _irc_life(w, "rich", w["voids_rich"])
    w.choice("Which mix lasts longer?", ["The stiff mix", "The rich mix"], 0 if w.below(rich, stiff) else 1, 3)

    w.design(
        "The rich mix is bought, and the road must carry @W standard axles. Poor rolling leaves more voids. Suppose "
        "that the binder, the modulus and the strain stay as they are. What greatest air voids, in steps of 0.5%, may "
        "the specification accept? Give them with a per cent sign.",
        S.V_a,
        [half / 200 for half in range(20, 3, -1)],
        lambda page: page["W"] / _irc_life(page, "rich", page["V_a"]),
        4,
        unit="percent",
    )
    w.require(w["V_a"] >= w["voids_rich"], "the mix as offered should pass")
    w.say("A smaller strain is only half of the matter. The roller decides the fatigue life as much as the designer.")


BALANCED = Variable("balanced", "axle load at which the two lives are equal", "kN", latex="P_{g}")
PASSES = Variable("passes", "passes until the first failure", latex="N")


@question(
    "Which failure under a heavy axle",
    "A road in a steelworks has asphalt with a modulus of @E. A single axle of 80 kN causes a tensile strain of @eps_t "
    "under the asphalt, and a compressive strain of @eps_v on the subgrade. The only traffic is a carrier with single "
    "axles of @axle. Take both strains in proportion to the load, and use the Asphalt Institute's laws. " + IN_PSI,
    Given(S.E, "3500 MPa", 500, step=100),
    Given(S.eps_t, "1.6e-4", 1.5e-5, step=5e-6),
    Given(S.eps_v, "3.2e-4", 3e-5, step=5e-6),
    Given(AXLE, "150 kN", 30, step=10),
)
def which_failure(w: Work) -> None:
    w.apply(f.INSTITUTE_FATIGUE)
    cracks = w.number("Find the fatigue life under axles of 80 kN.", "N_f", 2)

    ruts = w.apply(f.INSTITUTE_RUTTING)
    powers = _exponent(f.INSTITUTE_FATIGUE), _exponent(f.INSTITUTE_RUTTING)
    w.say(
        f"A heavier axle divides these lives by the powers {powers[0]:g} and {powers[1]:g} of its ratio to 80 kN. They "
        f"meet when that ratio, to the power {powers[1] - powers[0]:.3f}, equals $N_r/N_f$."
    )
    w.found(BALANCED, 80 * (ruts / cracks) ** (1 / (powers[1] - powers[0])), "So")
    balanced = w.number("At what axle load are the fatigue life and the rutting life equal?", "balanced", 3)
    w.require(95 < balanced < 230, "the lives should meet at a load that an axle could have")

    w.say("Rutting has the higher power, so it governs above that load, and cracking below it.")
    cracking = w.below(w["axle"], balanced)
    options = ["The subgrade ruts first", "The asphalt cracks first"]
    w.choice("How does the road fail under the carrier?", options, int(cracking), 2)

    lives = []
    for name, life, power in zip(("cracking", "rutting"), (cracks, ruts), powers, strict=True):
        title = f"The carrier's factor for {name}"
        lives.append(life / w.apply(f.LOAD_POWER, title=title, P=1000 * w["axle"], P_s=80_000, b=power))
    w.found(PASSES, min(lives), "Divide each life by its own factor, and take the shorter:")
    fourth = min(cracks, ruts) / float(traffic.FOURTH_POWER.evaluate(L=w["axle"], m=1, L_s=80))
    slips = [
        Wrong("That is the longer of the two lives.", max(lives)),
        Wrong("That uses the fourth power. Each law has a power of its own.", fourth),
    ]
    w.number("How many of the carrier's axles does it bear?", "passes", 3, slips=slips)
    w.say("A count of standard axles cannot serve both laws, since a heavy axle may change the way that a road fails.")


WORST = Variable("h_worst", "thickness with the greatest strain", "mm", latex=r"h_{\mathrm{worst}}")


@question(
    "A thin layer for a lorry park",
    "Model the asphalt of a lorry park as the lesson's strip, which bends together with its base, each about its own "
    "middle. Per unit width, they share a moment of @m, and the base has a bending stiffness of @B. The asphalt has a "
    "modulus of @E, and must bear @W passes by the Asphalt Institute's fatigue law. " + IN_PSI,
    Given(S.m, "1.2 kN*m/m", 0.1, step=0.05),
    Given(S.B, "60 kN*m", 15, step=5),
    Given(S.E, "3000 MPa", 400, step=100),
    Given(S.W, "700000", 300_000, step=50_000),
    Given(Variable("thin", "thickness offered", "mm"), "20 mm", among=("20 mm", "25 mm", "30 mm", "35 mm")),
)
def wrong_side_of_the_hump(w: Work) -> None:
    how = "The slope of the strain is zero where $Eh^3$ is six times the bending stiffness of the base, so"
    w.found(WORST, (6 * w["B"] / w["E"]) ** (1 / 3), how)
    worst = w.number("Which thickness of asphalt has the greatest strain?", "h_worst", 2)

    def damage(page: Work, h: float) -> float:
        page.apply(f.STRIP_STRAIN, h=h)
        page.apply(f.INSTITUTE_FATIGUE)
        return page.apply(f.FATIGUE_DAMAGE)

    damage(w, w["thin"])
    prompt = "A contractor offers a layer of @thin. Find its fatigue damage."
    offered = w.number(prompt, "M_f", 3, tolerance=0.02)  # the law magnifies a rounded strain

    w.say("Now try the worst thickness, which is greater than the one offered.")
    at_worst = damage(w, worst)
    w.require(at_worst > 1.1, "some thickness should fail")
    w.choice(
        "What does the model say of that offer?",
        [
            "It passes, and so does every thicker layer",
            "It passes, but some thicker layers fail",
            "It fails, though some thinner layers pass",
        ],
        2 if w.below(1, offered) else 1 if at_worst > 1 else 0,
        2,
    )

    prompt = "Find the least thickness, in steps of 10 mm, from which every greater one passes."
    w.design(prompt, S.h, range(10 * math.ceil(worst / 10), 310, 10), lambda page: damage(page, page["h"]), 3)
    w.say("Left of the hump, a layer laid a little too thick is worse off. So search from thick to thin.")


QUESTIONS = (table_of_strains, thaw_limit, stiff_or_rich, which_failure, wrong_side_of_the_hump)
