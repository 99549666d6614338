"""Kind `debris`: a debris flow or an avalanche against a wall."""

from ...theory.impact.derivations import flow_force

DERIVATIONS = (flow_force,)
