"""The keys of a `knock-off` case, and its working."""

from collections.abc import Iterator, Mapping
from typing import Annotated, NamedTuple

from ...core.errors import CaseError
from ...core.formula import Formula
from ...core.record import Record
from ...core.verdict import Cause
from ...inputs.fields import Angle, Measure
from ...inputs.model import Case
from ...theory.knock_off import formulas
from ...theory.knock_off.formulas import S
from ..soil import UNIT_WEIGHT

MODULUS = (2e4, 2e7)
LAYER = (0.03, 2)
SPRING = (10, 50_000)
SHORTFALL = 0.08  # against the paper's 270 tf, as the ledger shows; a test ties the two
STIFF_SPRING = 5000  # kN/m³: 16 times the stiffest that the tests gave, and under half the least that is printed


class Block(NamedTuple):
    """The geometry of the block, the stone and the buckled pavement."""

    pavement_thickness: float
    stone_thickness: float
    friction_angle: float
    load_height: float
    pavement_height: float
    stone_height: float
    buckling_length: float

    @classmethod
    def of(cls, values: Mapping[str, float]) -> "Block":
        """From values by symbol."""
        return cls(
            pavement_thickness=values["t"],
            stone_thickness=values["H"],
            friction_angle=values["phi"],
            load_height=values["h_F"],
            pavement_height=values["h_a"],
            stone_height=values["h_g"],
            buckling_length=values["l"],
        )


class Loading(NamedTuple):
    speed: str  # "slow" or "fast", or empty if there is only one loading
    foundation_modulus: float
    buckling_load: float
    buckling_length: float
    reaction: float


class KnockOff(NamedTuple):
    """`block` is under the last of the `loadings`."""

    block: Block
    passive_resistance: float
    loadings: tuple[Loading, ...]


class KnockOffCase(Case):
    headline = ("total_reaction",)
    never_checks = ("the block's weight, anchors and inertia", "cold or aged asphalt, or an overlay")
    checks_if_given = (("allowable_reaction", "the reaction"), ("fast_pavement_modulus", "fast loading"))

    pavement_thickness: Annotated[float, Measure(S.t, usual=(0.02, 0.5), maximum=10)]
    pavement_modulus: Annotated[float, Measure(S.E, usual=MODULUS)]
    fast_pavement_modulus: Annotated[float | None, Measure(S.E_f, usual=MODULUS)] = None
    stone_thickness: Annotated[float, Measure(S.H, usual=LAYER, maximum=100)]
    stone_unit_weight: Annotated[float, Measure(S.gamma, usual=UNIT_WEIGHT)]
    stone_friction_angle: Annotated[float, Angle(S.phi, high=60)]
    stone_cohesion: Annotated[float, Measure(S.c, usual=(0.1, 200), minimum=0)] = 0.0
    foundation_modulus: Annotated[float | None, Measure(S.k, usual=SPRING)] = None
    reference_foundation_modulus: Annotated[float | None, Measure(S.k_r, usual=SPRING)] = None
    reference_stone_thickness: Annotated[float | None, Measure(S.H_r, usual=LAYER)] = None
    measured_reaction: Annotated[float | None, Measure(S.F_m, usual=(5, 2000))] = None
    fast_measured_reaction: Annotated[float | None, Measure(S.F_f, usual=(5, 2000))] = None
    load_height: Annotated[float, Measure(S.h_F, usual=LAYER)]
    pavement_height: Annotated[float | None, Measure(S.h_a, usual=LAYER)] = None
    stone_height: Annotated[float | None, Measure(S.h_g, usual=(0.01, 1))] = None
    width: Annotated[float, Measure(S.W, usual=(0.3, 60))]
    allowable_reaction: Annotated[float | None, Measure(S.R_a, usual=(10, 1e5))] = None

    def conflicts(self) -> Iterator[str]:
        yield from self.one_of("foundation_modulus", "reference_foundation_modulus", "measured_reaction")
        yield from self.together("reference_foundation_modulus", "reference_stone_thickness")
        if self.measured_reaction:
            yield from self.together("fast_pavement_modulus", "fast_measured_reaction")
        else:
            yield from self.unused("measured_reaction is not given", "fast_measured_reaction")
        top = (self.stone_thickness + self.pavement_thickness) * (1 + 1e-9)
        if self.load_height > top:
            yield "load_height: is above the road surface. It is measured up from the foot of the block"
        if self.pavement_height and not self.stone_thickness <= self.pavement_height <= top:
            yield "pavement_height: is not within the pavement. It is measured up from the foot of the block"
        if self.stone_height and self.stone_height > self.stone_thickness:
            yield "stone_height: is above the stone. It is measured up from the foot of the block"

    def work(self, record: Record) -> KnockOff:
        record.section(
            "The stone, and the lever arms", "Heights are measured from the pivot, at the foot of the stone."
        )
        passive = record.apply(formulas.STONE_RESISTANCE, "passive_resistance")
        for arm in (formulas.PAVEMENT_ARM, formulas.STONE_ARM):
            if arm.subject.name not in record.values:
                record.apply(arm)
        if self.reference_foundation_modulus:
            record.section("The spring", "A thicker layer is a softer spring, so $KH$ is taken as constant.")
            record.apply(formulas.SCALED_SPRING, "foundation_modulus")
        if (self.foundation_modulus or self.reference_foundation_modulus or 0) > STIFF_SPRING:
            record.warnings.append(
                "The foundation modulus is far above the 0.018 to 0.032 kgf/cm³ that the model tests give. The "
                "paper's printed values are for a strip 1 m wide and must be divided by 100; a plate test's "
                "modulus does not apply, since the pavement buckles upward."
            )
        runs = [("", "slow" if self.fast_pavement_modulus else "", self.pavement_modulus, self.measured_reaction)]
        if self.fast_pavement_modulus:
            runs.append(("fast_", "fast", self.fast_pavement_modulus, self.fast_measured_reaction))
        loadings = []
        for prefix, speed, modulus, measured in runs:
            record.values["E"] = modulus
            loadings.append(_loading(record, prefix, speed, measured))
            if self.allowable_reaction:
                record.check(f"{prefix}total_reaction", self.allowable_reaction, "kN")
                if not measured:
                    _doubt_a_narrow_margin(record, f"{prefix}total_reaction", self.allowable_reaction)
        if self.fast_measured_reaction:
            mean = sum(loading.foundation_modulus for loading in loadings) / 2
            record.note(f"For design the paper takes the mean of the two springs: {record.text(mean, 'kN/m^3')}.")
            record.result("mean_foundation_modulus", S.k, mean, "Foundation modulus, mean of the two")
        return KnockOff(Block.of(record.values), passive, tuple(loadings))


def _doubt_a_narrow_margin(record: Record, name: str, allowable: float) -> None:
    reaction = float(record.value_of(name, "kN"))
    if reaction <= allowable < reaction / (1 - SHORTFALL):
        record.doubt(
            Cause.BIAS,
            f"At full scale this model is up to {SHORTFALL:.0%} below the paper's reactions, and the margin here is "
            f"only {1 - reaction / allowable:.1%}.",
            name,
        )


def _loading(record: Record, prefix: str, speed: str, measured: float | None) -> Loading:
    def apply(formula: Formula, name: str) -> float:
        return record.apply(formula, prefix + name, f"{formula.title}, {speed}" if speed else formula.title)

    heading = "Back-analysis" if measured else "Buckling and reaction"
    record.section(f"{heading}, {speed} loading" if speed else heading)
    record.apply(formulas.BENDING_STIFFNESS)
    if measured:
        record.values["F"] = measured
        if apply(formulas.PAVEMENT_SHARE, "buckling_load") <= 0:
            alone = record.text(formulas.REACTION.evaluate(record.values, P=0), "kN/m")
            raise CaseError(
                f"{prefix}measured_reaction: is no more than the {alone} that the stone alone resists, which leaves "
                "nothing for the pavement. Check the stone's strength and the lever arms"
            )
        apply(formulas.SPRING_FROM_LOAD, "foundation_modulus")
    else:
        apply(formulas.BUCKLING_LOAD, "buckling_load")
    if apply(formulas.BUCKLING_LENGTH, "buckling_length") < 5 * record.values["t"]:
        under = f" under {speed} loading" if speed else ""
        record.doubt(
            Cause.RANGE,
            f"The buckling length{under} is under five thicknesses. The pavement is then no slender beam, and may "
            "crush first.",
            f"{prefix}total_reaction",
        )
    apply(formulas.PAVEMENT_STRESS, "pavement_stress")
    if not measured:
        apply(formulas.REACTION, "reaction")
    apply(formulas.TOTAL_REACTION, "total_reaction")
    v = record.values
    return Loading(speed, foundation_modulus=v["k"], buckling_load=v["P"], buckling_length=v["l"], reaction=v["F"])
