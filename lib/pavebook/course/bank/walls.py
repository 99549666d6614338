"""Problems on lesson 13, earth pressure and the retaining wall."""

import math

from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Variable
from ...theory.earth_pressure import formulas as f
from ...theory.earth_pressure.formulas import S
from ...theory.walls import formulas as wall

W = wall.S
LIMIT = Variable("limit", "greatest thrust that the wall may take", "kN/m")
WEIGHT = Variable("weight", "weight of the wall", "kN/m", latex="W_{w}")
BLOCK = Variable("gamma_block", "mean unit weight of the block", "kN/m^3")
NO_SURCHARGE = "That leaves out the surcharge."


@question(
    "Stacking beside a basement",
    "A smooth vertical basement wall, @H high, is held by stiff floors at its top and its foot. It retains level dry "
    "sand of @gamma with a friction angle of @phi, which has never been compacted or loaded before. A contractor wants "
    "to stack materials over a wide area beside it, at @q.",
    Given(S.H, "4 m", 0.5, step=0.1),
    Given(S.gamma, "18 kN/m^3", 1, step=0.5),
    Given(S.phi, "32 deg", 3, step=1),
    Given(S.q, "40 kPa", 10, step=5),
    Given(LIMIT, "110 kN/m", 15, step=5),
)
def basement(w: Work) -> None:
    w.say(
        "The floors stop the wall from yielding, so the sand cannot spread and call on its friction. It stays at rest."
    )
    w.choice(
        "Which coefficient suits this wall?",
        [r"$\tan^2(45° - \phi/2)$", r"$1 - \sin\phi$", r"$\tan^2(45° + \phi/2)$"],
        1,
        2,
    )
    w.apply(f.AT_REST, title="Coefficient at rest, for sand that has never been loaded before", R=1)
    w.apply(f.REST_THRUST)
    scrap = w.trial()
    scrap.apply(f.RANKINE_ACTIVE)
    slips = [
        Wrong("That is the active thrust, which needs a wall that can yield.", scrap.apply(f.ACTIVE_THRUST, q_e="q")),
        Wrong(NO_SURCHARGE, scrap.apply(f.REST_THRUST, q=0)),
    ]
    w.number("Find the thrust on the wall with the stack in place.", "P_0", 4, slips=slips)
    w.design(
        "The wall may take a thrust of @limit. Find the greatest surcharge, as a multiple of 5 kPa.",
        S.q,
        range(100, 0, -5),
        lambda page: page.apply(f.REST_THRUST) / page["limit"],
        4,
    )
    w.say("The wall's freedom to move chooses the coefficient. The active value would have allowed far too much.")


@question(
    "A blocked drain",
    "A smooth vertical wall, @H high and free to yield, holds level sand with a friction angle of @phi and no "
    "surcharge. The sand weighs @gamma_t above the water table and @gamma_s below it, and water weighs @gamma_w. There "
    "is no water in front.",
    Given(S.H, "5 m", 0.5, step=0.1),
    Given(S.phi, "32 deg", 3, step=1),
    Given(S.gamma_t, "18 kN/m^3", 1, step=0.5),
    Given(S.gamma_s, "20.5 kN/m^3", 0.5, step=0.5),
    Given(S.gamma_w, "9.81 kN/m^3"),
    Given(S.h_w, "4 m", 0.4, step=0.2),
    Given(LIMIT, "105 kN/m", 10, step=5),
)
def blocked_drain(w: Work) -> None:
    w.apply(f.RANKINE_ACTIVE)
    w.apply(f.ACTIVE_THRUST, gamma="gamma_t", q_e=0)
    dry = w.number("Find the thrust while the drain works and the water is below the foot.", "P_a", 2)

    def total(page: Work) -> float:
        page.apply(f.MEAN_WEIGHT)
        page.apply(f.ACTIVE_THRUST, q_e=0)
        page.apply(f.WATER_THRUST)
        return page.apply(f.TOTAL_THRUST, P_h="P_a")

    w.apply(f.SUBMERGED_WEIGHT)
    total(w)
    slips = [
        Wrong("The sand under water is buoyed up, so its own push falls.", dry + w["P_w"]),
        Wrong("Water has no friction. Its coefficient is 1.", w["P_a"] + w["K_a"] * w["P_w"]),
    ]
    w.number(
        "The drain blocks, and water stands @h_w above the foot. Find the thrust of sand and water together.",
        "P_t",
        4,
        slips=slips,
    )
    w.design(
        "The wall may take @limit. A row of weep holes will fix the level of the water. Find their greatest height "
        "above the foot, as a multiple of 0.5 m.",
        S.h_w,
        [halves / 2 for halves in range(int(2 * w["H"]), 0, -1)],
        lambda page: total(page) / page["limit"],
        4,
    )
    w.say(
        "The added thrust grows as the square of the water's height. The first metre costs little, and the last a lot."
    )


@question(
    "How wide a base?",
    "A cantilever wall is @H high from the underside of its base, and has no toe. Treat the concrete and the fill on "
    "the heel as one rectangular block of @gamma_block, as wide as the base. Behind it is level dry fill of @gamma_b "
    "with a friction angle of @phi_b, under a surcharge of @q that starts behind the block. Rankine's active thrust "
    "acts horizontally on the virtual back. The coefficient of friction under the base is @mu. Count no adhesion, and "
    "no soil in front.",
    Given(W.H, "5 m", 0.6, step=0.2),
    Given(BLOCK, "20 kN/m^3", 0.5, step=0.5),
    Given(W.gamma_b, "18 kN/m^3", 1, step=0.5),
    Given(W.phi_b, "32 deg", 2, step=1),
    Given(W.q, "10 kPa", among=("8 kPa", "10 kPa", "12 kPa", "15 kPa")),
    Given(W.mu, "0.6", among=("0.35", "0.4", "0.55", "0.6")),
    Given(W.B, "2.6 m", among=("2.6 m", "2.7 m", "2.8 m")),
)
def base_width(w: Work) -> None:
    def sliding(page: Work) -> float:
        weight = page.found(W.V, page["gamma_block"] * page["H"] * page["B"], "The block weighs")
        page.found(W.R_s, page["mu"] * weight, "Friction under it can give")
        return page.apply(wall.SLIDING_SAFETY, P_h="P_a")

    def eccentricity(page: Work) -> float:
        page.found(W.M_r, page["V"] * page["B"] / 2, "The weight acts at the middle of the base, so")
        page.apply(wall.RESULTANT)
        return page.apply(wall.ECCENTRICITY)

    w.apply(wall.BACK_LEVEL)
    thrust = w.apply(wall.BACK_THRUST, H_v="H")
    safety = sliding(w)
    bare = Wrong(NO_SURCHARGE, safety * thrust / w.trial().apply(wall.BACK_THRUST, H_v="H", q=0))
    w.number("Find the factor of safety against sliding on a trial base @B wide.", "f_s", 2, slips=[bare])
    w.apply(wall.BACK_HEIGHT, H_v="H")
    w.apply(wall.OVERTURNING_MOMENT, P_h="P_a")
    offset = eccentricity(w)
    w.require(w["B"] / 6 < offset < w["B"] / 3, "the trial base should lift, but be far from tipping")
    w.apply(wall.PEAK_PRESSURE)
    pulls = Wrong(
        "The resultant is outside the middle third, and the ground cannot pull. The diagram is a triangle.",
        w["V"] / w["B"] * (1 + 6 * offset / w["B"]),
    )
    w.number("Find the peak pressure under that base.", "q_max", 3, slips=[pulls])

    def usages(page: Work) -> tuple[float, float]:
        return 1.5 / sliding(page), eccentricity(page) / (page["B"] / 6)

    w.design(
        "Find the least width, as a multiple of 0.25 m, that has a factor of 1.5 against sliding and keeps the "
        "resultant in the middle third.",
        W.B,
        [quarters / 4 for quarters in range(8, 29)],
        lambda page: max(usages(page)),
        3,
    )
    slides, lifts = usages(w.trial())
    to_hold, to_touch = w["B"] * slides, w["B"] * math.sqrt(lifts)
    w.say(
        f"Friction is proportional to the width, and is just enough at {to_hold:.2f} m. The eccentricity is inversely "
        f"proportional to the width, and is just a sixth of it at {to_touch:.2f} m."
    )
    w.choice(
        "Which of the two rules needs the wider base, before any rounding?",
        ["Sliding", "The middle third"],
        int(w.below(to_hold, to_touch)),
        2,
    )
    w.say(
        "The base's friction enters only one of the checks, so it decides which governs. Bearing "
        "is still to be checked."
    )


@question(
    "Does the earthquake govern?",
    "A gravity wall with a vertical back, @H high, holds level dry sand of @gamma with a friction angle of @phi and no "
    "surcharge. The angle of wall friction is @delta, and the coefficient of friction under the base is @mu. The "
    "design earthquake has a horizontal coefficient of @k_h, and no vertical one. Count no soil in front.",
    Given(S.H, "4 m", 0.5, step=0.1),
    Given(S.gamma, "19 kN/m^3", 1, step=0.5),
    Given(S.phi, "34 deg", 2, step=1),
    Given(S.delta, "17 deg", 2, step=1),
    Given(W.mu, "0.6", among=("0.55", "0.6", "0.65")),
    Given(S.k_h, "0.15", among=("0.05", "0.06", "0.07", "0.12", "0.15", "0.18")),
)
def earthquake_wall(w: Work) -> None:
    def weight_needed(safety: float, shaking: float) -> float:
        across, down = w.apply(f.HORIZONTAL_THRUST, theta=0), w.apply(f.VERTICAL_THRUST, theta=0)
        return (safety * across - w["mu"] * down) / (w["mu"] - safety * shaking)

    w.apply(f.LEVEL_COULOMB)
    w.apply(f.ACTIVE_THRUST, q_e=0)
    how = "The weight and the thrust's downward part, times @mu, must come to 1.5 times the horizontal part. So"
    w.found(WEIGHT, weight_needed(1.5, 0), how)
    no_drag = Wrong("The thrust's downward part also presses the base onto the ground.", 1.5 * w["P_h"] / w["mu"])
    static = w.number(
        "With Coulomb's thrust and no earthquake, find the weight per metre that gives a factor of 1.5 against "
        "sliding. The factor is all the friction under the base over all the horizontal force.",
        "weight",
        3,
        slips=[no_drag],
    )
    w.apply(f.SEISMIC_ANGLE, k_v=0)
    w.apply(f.SEISMIC_ACTIVE, theta=0, beta=0)
    w.apply(f.ACTIVE_THRUST, q_e=0)
    w.number("Find the thrust in the earthquake, by Mononobe and Okabe.", "P_a", 3)
    how = "The horizontal force now includes @k_h of the wall's own weight. With a factor of 1.1, the weight must be"
    shaken = w.found(WEIGHT, weight_needed(1.1, w["k_h"]), how)
    w.say(f"The ordinary case needed {static:.4g} kN/m.")
    w.choice(
        "In the earthquake a factor of 1.1 is enough, but the wall's own mass is shaken too. Which case needs the "
        "heavier wall?",
        ["The earthquake", "The ordinary case"],
        int(w.below(shaken, static)),
        4,
    )
    w.say("The lower factor absorbs a small earthquake. In a large one, added weight partly works against itself.")


QUESTIONS = (basement, blocked_drain, base_width, earthquake_wall)
