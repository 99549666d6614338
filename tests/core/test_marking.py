"""An answer is right in any usual notation, and a wrong one stays wrong."""

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from pavebook.core.expression import parse
from pavebook.core.marking import read_number
from pavebook.core.notation import readings
from pavebook.teaching import Exercise, ExpressionProblem, Formula, NumberProblem, Symbols, Variable

S = Symbols(
    Variable("P", "load", "kN", 50),
    Variable("p", "pressure", "kPa", 700),
    Variable("z", "depth", "m", 0.5),
    Variable("h", "thickness", "m", 0.25),
    Variable("l", "radius of relative stiffness", "m", 0.9),
    Variable("E", "modulus", "kPa", 3e7),
    Variable("E_1", "upper modulus", "kPa", 3e6),
    Variable("K", "subgrade reaction", "kN/m^3", 5e4),
    Variable("mu", "Poisson's ratio", "", 0.15),
    Variable("phi", "friction angle", "rad", 0.5, r"\varphi"),
    Variable("gamma", "unit weight", "kN/m^3", 18),
    Variable("beta", "decay", "1/m", 0.55),
    Variable("x", "distance", "m", 1),
    Variable("stress", "stress", "kPa", 90, r"\sigma_{z}"),
    Variable("M", "moment", "kN*m", 45),
    Variable("w", "deflection", "m", of="x"),
)
BOUSSINESQ = "3*P/(2*pi*z**2)"
RIGHT = {
    BOUSSINESQ: [
        "3P/(2πz²)", "1.5P/(pi z^2)", "0.4775*P/z^2", "0.477 P/z²", "0.478P/z**2", "0,4775·P/z²", "σ_z = 3P/2πz²",
        r"$\sigma_z = \frac{3P}{2\pi z^{2}}$", "(3/2π) P z⁻²", "3/2π P/z²", "3 x P / (2 x pi x z^2)", "3P/(2*3.14z^2)",
        "P/(2.094z²)", "３Ｐ／（２πｚ²）", "1.5 × P ÷ [π z²]", "3*P/(2*sp.pi*z**2)", "4.775e-1 P/z^2", "3Pz^-2/(2Pi).",
        "3P/(2πz²) = σ", "∴ σ = 1.5P/πz² = 0.477P/z²", "3/(2*PI())*P/z^2", "47.7% P/z²", r"\frac32\frac{P}{\pi z^2}",
    ],
    "E*h**3/(12*(1 - mu**2))": ["Eh³/12(1−μ²)", "E h^3/[12(1 - ν²)]", "0.0833Eh^3/((1-mu)(1+mu))"],
    "P/(8*K*l**2)": ["P/8Kl²", "w = P/(8kl^2)", "0.125P/(K ℓ²)", "⅛ P/(Kl²)"],
    "gamma*h**2*tan(pi/4 - phi/2)**2/2": [
        "½γh² tan²(45° − φ/2)", "1/2 γ h² (1 − sin φ)/(1 + sinφ)",
        "0.5gamma h^2 cot^2(π/4+ϕ/2)",
    ],
    "exp(-beta*x)*(cos(beta*x) + sin(beta*x))": [
        "e^(-βx)(cos βx + sin βx)", "e^-βx (cosβx+sinβx)", "√2 e^{-βx} sin(βx + π/4)",
    ],
    "h*(E_1/E)**(1/3)": ["h∛(E₁/E)", "h(E1/E)^0.333", r"h\sqrt[3]{E_{1}/E}"],
    "P/(pi*h**2)*(ln(l/h) + 1)": ["P/(πh²)[ln(l/h) + 1]", "P/πh^2(ln(l/h)+1)"],
    "sin(beta*x)*h**(1/3)": ["sin beta x * ³√h", r"\sqrt[3]{h}\sin\beta x"],
    "1/(3*sqrt(3))": ["1/3√3", "1/(3 sqrt3)", "√3/9", "0.192"],
    "log10(l/h) + abs(x - l)/l": ["log₁₀(l/h) + |x − l|/l", "0.4343 ln(l/h) + |x/l - 1|", "lg(l/h) + abs(l-x)/l"],
}  # fmt: skip
WRONG = {
    BOUSSINESQ: [
        "3P/(πz²)", "3P/(2πz)", "3*P/2*pi*z^2", "0.48P/z²", "0.5P/z^2", "0.476P/z^2", "0.4785P/z²", "-3P/(2πz²)",
        "3p/(2πz²)", "0.4775P/z^2.01", "0.4775P/z² + 0.0001p", "3P/(2πz2)", "", "=", "3P/(2πz²", "0/0", "9^9^9^9",
        "((9^999)^999)^999", "(1.00 - 0.523)*(1000 - 999.5)*P/z^2", "P/z^2 = 3P/(2πz²)",
    ],
    "p*(1 + 0.001*h/l)": ["1.00p", "1.000p"],  # within any tolerance on the value, but a term is missing
    "p": ["1.01p", "0.999p"],
    "pi*l**2/2": ["l²/2π"],
    "pi/2": ["1/2π"],
    "log10(l/h)": ["ln(l/h)", "log(l/h)"],
}  # fmt: skip


def cases(table):
    return [(right, typed) for right, answers in table.items() for typed in answers]


def problem(right):
    return ExpressionProblem(S, "?", right, "", "")


@pytest.mark.parametrize(("right", "typed"), cases(RIGHT))
def test_a_usual_notation_is_right(right, typed):
    assert problem(right).mark(typed).right, problem(right).understood(typed)


@pytest.mark.parametrize(("right", "typed"), cases(WRONG))
def test_a_wrong_answer_is_refused(right, typed):
    assert not problem(right).mark(typed).right


def test_the_answer_is_shown_as_it_was_understood():
    exercise = Exercise(problem(BOUSSINESQ))
    assert r"Read as $\frac{3 \, P}{2 \, \pi \, z}$" in exercise.check("3P/2πz")
    assert "To three figures" in exercise.check("0.477P/z²") and "three figures" in exercise.check("0.48P/z²")
    assert "Right" in exercise.check(sympy.Eq(S.stress.symbol, parse(BOUSSINESQ, S).expr))


@pytest.mark.parametrize("typed", ["w''", "d²w/dx²", "d^2 w / dx^2", r"\frac{d^2w}{dx^2}", "∂²w/∂x²", "diff(w, x, 2)"])
def test_derivatives(typed):
    assert readings(typed, S, [S.w, S.x]) == [parse("diff(w, x, 2)", S)]


MOMENT = NumberProblem(S, "?", {"P": "100 kN", "beta": "0.55 1/m"}, [Formula(S, "M = P/(4*beta)")], "")


@pytest.mark.parametrize(
    "typed",
    ["M = 45.5 kNm", "45.5kNm", "M≈45,5 kN·m", "45.5 kN-m", "45.5 kN.m.", "M = P/4β = 45.45 KNm", "4.55×10⁴ Nm",
     "45.5e6 Nmm", "33.5 kip-ft", "33530 ftlb", "100/(4*0.55) kN m", r"$45.5\,\mathrm{kN m}$", "45.5 knm",
     "about 45.5 [kNm]", "45。5 kNm"],
)  # fmt: skip
def test_a_number_in_a_usual_notation_is_right(typed):
    assert MOMENT.mark(typed).right and MOMENT.understood(typed).startswith("$M$ = 45.")


@pytest.mark.parametrize(
    "typed", ["M = 45.5", "45.5 kN", "45.5 Nm", "45.5 kN/m", "46 kNm", "45.5 kNm = 12 kNm", "45.5 nm"]
)
def test_a_wrong_number_is_refused(typed):
    assert not MOMENT.mark(typed).right


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("h = 9½ in", "mm", 241.3), ("9-1/2\"", "mm", 241.3), ("1'-6\".", "mm", 457.2), ("1 1/2", "", 1.5),
        ("1-1/3", "", 2 / 3), ("3-1/2 m", "m", 2.5), ("10 - 1/2 in", "mm", 241.3), ("50/8", "", 6.25),
        ("10^2/4", "", 25), ("10^2.5", "", 10**2.5), ("12/4/2000", "", 0.0015), ("½π", "", 1.5707963),
    ],
)  # fmt: skip
def test_a_mixed_number_is_told_from_arithmetic(typed, unit, expected):
    assert read_number(typed, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    "typed", ["2.5 million", "2500000 axles", "W = 2.5 million standard axles", "2.5×10⁶ ESALs", "2.5e6 passes"]
)
def test_a_count_may_be_in_millions_and_may_name_what_it_counts(typed):
    assert read_number(typed, "") == pytest.approx(2.5e6)


def test_nothing_typed_is_run_or_read_as_markup(tmp_path):
    for exercise in (Exercise(problem(BOUSSINESQ)), Exercise(MOMENT)):
        assert "Not yet" in exercise.check(f"open('{tmp_path}/x', 'w')") and not list(tmp_path.iterdir())
        reply = exercise.check("1 <b>[a](b)$*_`")
        assert "<b" not in reply and "[a]" not in reply and "Read as" not in reply


@given(
    st.lists(
        st.sampled_from([*"Pzh23.0()[]{}|^*/+-,=' _²√°π\\", "sin", "ln", "frac", "e", "w", "d", "kNm"]), max_size=9
    )
)
def test_any_text_gets_a_reply(pieces):
    for exercise in (Exercise(problem(BOUSSINESQ)), Exercise(MOMENT)):
        assert exercise.check("".join(pieces)).startswith("**Not yet")
