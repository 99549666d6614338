"""A slab that shortens: the stress from friction, the opening of its joints, and the greatest length."""

from typing import NamedTuple

from ...core.record import Record
from ...theory.joints import formulas
from ...theory.joints.formulas import S


class Growth(NamedTuple):
    """Something in proportion to the slab's length."""

    per_length: float
    limit: float | None
    greatest_length: float | None


class Movement(NamedTuple):
    """`length` is the slab's if it is `given`, and otherwise the greatest."""

    length: float
    given: bool
    stress: Growth | None
    opening: Growth | None


def work_movement(record: Record, friction: bool, base: str | None) -> Movement:
    stress = _friction(record) if friction else None
    opening = _opening(record, base) if base else None
    lengths = [part.greatest_length for part in (stress, opening) if part and part.greatest_length]
    if lengths:
        record.result("greatest_length", S.L_max, min(lengths), "Greatest slab length for the limits given")
        record.note(
            f"The limits given allow a slab up to {record.text(min(lengths), 'mm', rounded='down')} long. "
            "Curling and wheels are not counted here, and may need a much shorter one."
        )
    given = "L" in record.values
    return Movement(record.values["L"] if given else min(lengths), given, stress, opening)


def _friction(record: Record) -> Growth:
    record.section(
        "Friction stress",
        "The slab shortens toward its middle and the base drags on each half. Friction is taken as fully developed "
        "everywhere, and both ends as free. The thickness cancels.",
    )
    limit, greatest = record.values.get("sigma_a"), None
    if "L" in record.values:
        record.apply(formulas.FRICTION_STRESS, "friction_stress")
        if limit is not None:
            record.check("friction_stress", limit, "MPa")
    if limit is not None:
        greatest = record.apply(formulas.LENGTH_FOR_FRICTION, "greatest_length_friction")
    return Growth(float(formulas.FRICTION_STRESS.evaluate(record.values, L=1)), limit, greatest)


def _opening(record: Record, base: str) -> Growth:
    share = record.values["C"] = formulas.BASE_FACTORS[base]
    record.section(
        "Joint opening",
        rf"A free slab would shorten by $L_x(\alpha\Delta T_c + \varepsilon_s)$. Darter and Barenberg (1977) reduce "
        f"that by an empirical factor, which for a {base} base is $C_b = {share}$. The source does not describe the "
        "measurements behind it, so this case's distance from them is unknown. Every joint is taken to open alike; "
        "beside one that has locked, the opening is greater.",
    )
    limit, greatest = record.values.get("dL_a"), None
    if "L" in record.values:
        record.apply(formulas.JOINT_OPENING, "joint_opening")
        if limit is not None:
            record.check("joint_opening", limit, "mm")
    if limit is not None:
        greatest = record.apply(formulas.LENGTH_FOR_OPENING, "greatest_length_opening")
    return Growth(float(formulas.JOINT_OPENING.evaluate(record.values, L=1)), limit, greatest)
