"""Kind `durability`: how long the cover keeps carbonation and chloride from the steel."""

from ...theory.durability.derivations import carbonation_front, chloride_profile, chloride_time

DERIVATIONS = (carbonation_front, chloride_profile, chloride_time)
