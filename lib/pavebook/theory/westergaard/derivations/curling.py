"""Curling stress from prevented strain."""

from ....core.derivation import Derivation
from .. import formulas
from ..formulas import S

__all__ = ["edge", "interior", "restraint"]


def interior() -> Derivation:
    return (
        Derivation.start(
            "Curling stress in the interior",
            "sigma_ti = E/(1 - mu**2)*(eps_1 + mu*eps_2)",
            S,
            why="Hooke's law for a face that is strained in two directions.",
        )
        .substitute(
            "Each face differs from the middle by $\\Delta T/2$, and so would strain by $\\alpha\\,\\Delta T/2$. "
            "The slab's weight prevents a share $C_1$ of that one way and $C_2$ the other.",
            {"eps_1": "C_1*alpha*dT/2", "eps_2": "C_2*alpha*dT/2"},
        )
        .identity("Take out the common factor.", formulas.INTERIOR_CURLING)
    )


def edge() -> Derivation:
    return (
        Derivation.start(
            "Curling stress at an edge",
            "sigma_te = E*eps_1",
            S,
            why="No stress acts across a free edge, so Hooke's law has one term.",
        )
        .substitute("The prevented strain is the same as in the interior.", {"eps_1": "C_1*alpha*dT/2"})
        .identity("Reorder.", formulas.EDGE_CURLING)
    )


def restraint() -> Derivation:
    return (
        Derivation.start(
            "Bradbury's coefficient",
            "C_r = 1 - (sin(xi)*cosh(xi) + cos(xi)*sinh(xi))/(sin(xi)*cos(xi) + sinh(xi)*cosh(xi))",
            S,
            why="Hold a strip flat, which is the 1, then release the moment at its two free ends. The fraction is the "
            "part of that release which reaches the middle of a strip on springs.",
        )
        .identity(
            "Use the double-angle formulas.",
            "1 - 2*(sin(xi)*cosh(xi) + cos(xi)*sinh(xi))/(sin(2*xi) + sinh(2*xi))",
        )
        .identity("Take out $\\cos\\xi\\cosh\\xi$ to reach the printed form.", formulas.RESTRAINT)
    )
