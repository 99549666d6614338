"""The code that a stepper shows makes the very derivation that it was written from."""

from dataclasses import replace

import pytest
import sympy

from pavebook.display.script import NAME, script
from pavebook.teaching import Definition, Derivation, Law, Source, StepError, Stepper, Symbols, Variable
from pavebook.theory.westergaard.derivations import interior
from support import DERIVATIONS, derivation_id


def run(source):
    names = {}
    exec(source.removesuffix(f"Stepper({NAME})"), names)
    return names[NAME]


def shape(derivation):
    return derivation.title, derivation.first, derivation.opening, derivation.steps, derivation.context.conditions


@pytest.mark.parametrize("build", DERIVATIONS, ids=derivation_id)
def test_the_source_makes_the_same_derivation(build):
    original = build()
    source = script(original)
    made = run(source)
    assert shape(made) == shape(original)
    assert made.conclusion is original.conclusion or original.conclusion.title in source
    assert len(made.pedigree.trusted) == len(original.pedigree.trusted)


def test_a_users_own_symbols_and_formulas_are_spelt_out():
    symbols = Symbols(*(Variable(name, f'the "{name}"', "m", 2, rf"\bar {name}", positive=False) for name in "abc"))
    half = Definition(symbols, "c = a/2", "Half", Source("A book", 1950, "").at("p. 3"))
    first = Derivation.start("First", Law.EQUILIBRIUM.gives(symbols, "b = (a + c)**2/a", "Why."), where=[half])
    own = Derivation.start("Own", first.identity("Open it.", "9*a/4")).identity("Expand.\n" * 30, sympy.expand)
    made = run(script(own))
    assert shape(made) == shape(own) and made.standing == "derived"
    assert replace(made, calls=()) == made


def test_a_stepper_shows_its_source_and_an_edit_is_checked():
    stepper = Stepper(interior.increase_term())
    assert stepper.widget
    stepper.code.value = True
    assert stepper.source in stepper.page.markdown and stepper.next.disabled
    stepper.code.value = False
    assert "Start." in stepper.page.markdown and not stepper.next.disabled
    with pytest.raises(StepError):
        run(stepper.source.replace("64*h", "32*h")).check()
