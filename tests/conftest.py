import os

import pytest
from hypothesis import settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the workers already fill the cores

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def proofs(tmp_path_factory):
    """A folder of this run, which all its workers see."""
    own = tmp_path_factory.getbasetemp()
    folder = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "proofs"
    folder.mkdir(exist_ok=True)
    return folder


@pytest.fixture
def shared_proofs(proofs, monkeypatch):
    from proved_once import sharing

    monkeypatch.setattr("pavebook.core.checking._evidence", sharing(proofs))


@pytest.fixture(scope="module")
def warm_kernel(proofs):
    from pavebook.publish.kernel import Kernel
    from proved_once import share_with

    with Kernel() as kernel:
        share_with(kernel, proofs)
        yield kernel


@pytest.fixture
def slab():
    return {
        "kind": "slab",
        "load": "227.5 kN",
        "contact_radius": "229 mm",
        "thickness": "240 mm",
        "modulus": "35000 MPa",
        "poisson": 0.15,
        "subgrade_reaction": "0.07 N/mm^3",
    }
