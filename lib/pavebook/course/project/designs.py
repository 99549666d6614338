"""Runs the project's cases as a student would, and finds sizes that give OK."""

import math
import tempfile
from collections.abc import Callable, Iterable
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from ...core.questions.work import Unsuitable
from ...kinds.cases import load_case
from . import client
from .client import STEP, Case
from .site import Site

ON_ASPHALT, ON_CONCRETE = "traffic-asphalt.yaml", "traffic-concrete.yaml"


class Run(NamedTuple):
    """`results` are as `calc --json` gives them."""

    verdict: str
    results: dict[str, Any]

    def __call__(self, name: str) -> Any:
        if name not in self.results:
            raise Unsuitable(f"these numbers give no {name}")
        return self.results[name]


def as_yaml(case: Case) -> str:
    """An item of a list keeps to one line, as in the starters."""
    flat = {key: value for key, value in case.items() if not isinstance(value, list)}
    lists = {key: value for key, value in case.items() if key not in flat}
    text = yaml.safe_dump(flat, sort_keys=False)
    return text + (yaml.safe_dump(lists, sort_keys=False, default_flow_style=None, width=120) if lists else "")


@lru_cache(maxsize=64)
def named_files(site: Site) -> dict[str, bytes]:
    """All that a case of the project may name."""
    counts = {ON_ASPHALT: client.traffic(site, False), ON_CONCRETE: client.traffic(site, True)}
    return site.files() | {name: as_yaml(case).encode() for name, case in counts.items()}


def run(site: Site, case: Case) -> Run:
    return _run(site, as_yaml(case))


@lru_cache(maxsize=8192)  # marking works a student's question again for each wrong answer
def _run(site: Site, text: str) -> Run:
    with tempfile.TemporaryDirectory(prefix="pavebook-") as folder:
        for name, content in (named_files(site) | {"case.yaml": text.encode()}).items():
            Path(folder, name).write_bytes(content)
        found = load_case(Path(folder, "case.yaml")).calculate().to_dict()
    return Run(found["verdict"], {name: result["value"] for name, result in found["results"].items()})


def rounded_up(size: float, step: int = STEP) -> int:
    return step * math.ceil(round(size / step, 6))


def _first_ok(site: Site, sizes: Iterable[int], *cases: Callable[[int], Case]) -> int:
    for size in sizes:
        if all(run(site, case(size)).verdict == "OK" for case in cases):
            return size
    raise Unsuitable("no size gives OK")


def _from(size: float) -> range:
    return range(rounded_up(size), rounded_up(size) + 15 * STEP, STEP)


def asphalt_for(
    site: Site, modulus: float, base: float, subbase: float, least: float = 0, axles: float | str = ON_ASPHALT
) -> int:
    """The least asphalt that is OK both ways. `least` saves the search from starting too thin."""
    least = least or run(site, client.strains(site, axles, modulus, None, base, subbase))("required_thickness")
    return _first_ok(
        site,
        _from(least),
        lambda size: client.flexible(site, axles, modulus, size, base, subbase),
        lambda size: client.strains(site, axles, modulus, size, base, subbase),
    )


def slab_for(site: Site, reaction: float, least: float = 0, axles: float | str = ON_CONCRETE) -> int:
    least = least or run(site, client.rigid(site, axles, reaction))("required_thickness")
    return _first_ok(site, _from(least), lambda size: client.rigid(site, axles, reaction, size))


def joints_for(site: Site, reaction: float, slab: float) -> dict[str, str]:
    """The sizes to provide, by their keys."""
    needed, step = run(site, client.joints(site, reaction, slab)), client.BAR_STEP
    sizes = {
        "length": f"{min(client.LONGEST_SLAB, needed('greatest_length') // 500 / 2):g} m",
        "tie_spacing": client.mm(needed("greatest_tie_spacing") // step * step),
        "tie_bar_length": client.mm(rounded_up(needed("tie_length"), step)),
    }
    stock = [size for size in client.DOWELS if size >= needed("required_dowel_diameter")]
    dowel = _first_ok(site, stock, lambda d: client.joints(site, reaction, slab, **sizes, dowel_diameter=client.mm(d)))
    return sizes | {"dowel_diameter": client.mm(dowel)}
