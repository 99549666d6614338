"""Every derivation holds, and stops holding when any one thing in it is changed."""

from dataclasses import replace

import pytest
import sympy

from mutate.derivations import tried
from pavebook.core.derivation import Derivation
from pavebook.core.errors import StepError
from pavebook.core.expression import Term
from pavebook.core.narration import narrate
from pavebook.core.proof import SAMPLED
from pavebook.theory.westergaard import formulas
from pavebook.theory.westergaard.derivations import deflection, edge, interior, wheel
from pavebook.theory.westergaard.formulas import S
from support import DERIVATIONS, derivation_id

SAMPLED_STEPS = {"traffic.critical_section": 1, "traffic.train_moment": 1}
every_derivation = pytest.mark.parametrize("build", DERIVATIONS, ids=derivation_id)


@every_derivation
def test_every_step_is_proved_symbolically(build, shared_proofs):
    evidence = build().check()
    assert evidence
    sampled = [sentence for sentence in evidence if sentence.sampled]
    assert len(sampled) == SAMPLED_STEPS.get(derivation_id(build), 0)


@pytest.mark.parametrize("build", [wheel.moment, interior.manual_formula, edge.iwama])
def test_no_mutant_survives(build, shared_proofs):
    """`make mutate` does this for every derivation."""
    outcomes = tried(build())
    assert outcomes and [str(line) for line, survived in outcomes if survived] == []


@pytest.mark.parametrize(
    ("build", "cause"), [(deflection.interior, r"0\.159\d+ is printed as 0\.367"), (edge.iwama, "r has become 9")]
)
def test_the_printed_form_of_an_erratum_fails(build, cause):
    derivation = build()
    last = derivation.steps[-1]
    printed = last.erratum.printed
    if build is deflection.interior:  # 0.3671 is a slip of its own; mend it to leave the log base as the only fault
        printed = replace(
            printed, right=printed.right.replace({Term("number", literal="0.3671"): Term("number", literal="0.367")})
        )
    with pytest.raises(StepError, match=cause):
        replace(derivation, steps=(*derivation.steps[:-1], replace(last, line=printed))).check()


def test_a_shared_proof_serves_only_the_very_same_step(shared_proofs, proofs):
    start = Derivation.start("", "b = abs(r - h)", S)
    first, again = (start.identity("", "r - h", when="r > h").check() for _ in range(2))
    assert first == again and any(proofs.iterdir())
    for other in (start.identity("", "r - h"), start.identity("", "h - r", when="r > h")):
        with pytest.raises(StepError):
            other.check()


def test_a_false_erratum_fails():
    derivation = deflection.edge()
    with pytest.raises(StepError, match="passes the check"):
        derivation.misprinted(formulas.EDGE_DEFLECTION, formulas.EDGE_DEFLECTION.source, "").check()


def test_the_chains_end_on_the_formulas_that_are_calculated_with():
    assert interior.manual_formula().lines[-1] == formulas.INTERIOR_STRESS.line
    assert edge.manual_formula().lines[-1] == formulas.EDGE_STRESS.line
    assert deflection.interior().lines[-1] == formulas.INTERIOR_DEFLECTION.line
    assert edge.direct_to_millimetres().lines[-1] == edge.manual_formula().lines[1]


def test_units_cannot_change_unseen():
    start = Derivation.start("", formulas.EDGE_STRESS_IWAMA)
    with pytest.raises(StepError, match="use convert"):
        start.identity("", formulas.EDGE_STRESS).check()
    with pytest.raises(StepError, match="change of unit"):
        start.convert("", formulas.NEWTON_MM, formulas.EDGE_STRESS_IWAMA.expr).check()


def test_an_approximation_must_state_its_true_error():
    start = Derivation.start("", "b = r", S)
    assert "−10%" in start.approximate("", "0.9*r", over={"r": (1, 2)}, error="-10%").check()[0]
    with pytest.raises(StepError, match=r"is -10\.00%"):
        start.approximate("", "0.9*r", over={"r": (1, 2)}, error="-9%").check()


def test_sympy_may_compute_the_next_line():
    derivation = Derivation.start("", "b = (r + h)**2/h", S).identity("Expand.", sympy.expand)
    r, h = S.sympy("r h")
    assert derivation.check() and derivation.lines[-1].right.expr == h + 2 * r + r**2 / h


def test_a_step_that_only_sampling_supports_says_so():
    derivation = Derivation.start("", "mu = atan(Z) + atan(1/Z)", S).identity("", "pi/2")
    assert SAMPLED in derivation.check()[0]


def test_an_unchecked_derivation_is_never_shown():
    with pytest.raises(StepError, match="step 1"):
        Derivation.start("", "b = 2*r", S).identity("", "3*r")._repr_markdown_()


def test_identities_keep_the_value_and_roundings_move_it():
    derivation = interior.manual_formula()
    for step, passage in zip(derivation.steps, narrate(derivation, {})[1:], strict=True):
        if step.rule.kind != "substitution":  # which moves it only where the example has another value
            assert ("(unchanged)" in passage) == (step.rule.kind == "identity")
