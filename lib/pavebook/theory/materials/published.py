"""Worked values of the CBR and its correlation, and the test data of one asphalt mix."""

import numpy as np

from ...core.published import Published
from ...core.units import factor
from . import formulas, sources

__all__ = ["ALL", "FREQUENCIES", "MIX", "TESTS", "bearing_ratios", "iowa_moduli"]

UNCHECKED = (
    "No worked example was at hand for the stress dependence of a soil's modulus, the linear, Kentucky and Shell rules "
    "for the CBR, the Guide's reaction or the master curve, so only their forms and constants were compared.",
)

_PSI = factor("psi", "MPa")

# Cardenas's dynamic moduli of a mix that he does not name: in MPa, by temperature in °C, at each frequency in Hz.
FREQUENCIES = np.array([0.01, 0.1, 1, 10, 25])
TESTS = {
    -10: _PSI * np.array([2_833_553, 3_380_972, 4_014_271, 4_667_716, 5_194_136]),
    4: _PSI * np.array([1_152_713, 1_891_369, 2_719_819, 3_484_484, 4_017_028]),
    20: _PSI * np.array([169_287, 383_678, 858_162, 1_515_370, 1_899_950]),
}
# His sigmoid, log E = 2.83471 + 3.929687/(1 + exp(-1.30274 - 0.43318 log f)) in psi, restated and rounded.
# T_act is our own fit to his data; he shifts by a polynomial.
MIX = {"E_min": 4.7, "E_max": 40_000, "f_mid": 0.001, "n_E": 0.19, "T_act": 28_000, "T_ref": 293.15}


def bearing_ratios() -> list[Published]:
    shallow, deep = (
        float(formulas.BEARING_RATIO.evaluate(P_test=load, P_std=formulas.STANDARD_LOADS[depth]))
        for load, depth in ((270, 2.5), (310, 5.0))
    )
    cut = "the source seems to cut off the last figure, and not to round it"
    return [
        Published(sources.CBR_NOTE, "CBR from 0.27 kN at 2.5 mm", "2.0", shallow, pinned="2.015"),
        Published(sources.CBR_NOTE, "CBR from 0.31 kN at 5 mm", "1.5", deep, note=cut, within=0.1, pinned="1.558"),
    ]


def iowa_moduli() -> list[Published]:
    return [
        Published(
            sources.IOWA, f"Modulus at a CBR of {cbr}", printed, formulas.POWER_RULE_PSI.evaluate(CBR=cbr) / _PSI, "psi"
        )
        for cbr, printed in ((3, "5161"), (5, "7157"), (7, "8877"))
    ]


ALL = (bearing_ratios, iowa_moduli)
