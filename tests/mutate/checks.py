"""Plants one bug at a time in the checks, in memory, and runs `tests/kinds/test_checks.py` against each.

There are two sorts of mutant. One changes a finished check: its demand, its limit, or whether it is made. The other
changes a token of the source, in a call that makes a check or in what that call depends on. Declared formulas are
left to `formulas.py`, and the solvers to their own tests.
"""

import ast
import sys
import warnings
from collections import defaultdict
from contextlib import ExitStack, contextmanager
from functools import partial, reduce
from importlib import import_module
from types import CodeType
from unittest.mock import patch

from kinds import check_sites, design, test_checks
from pavebook.core.record import Record
from pavebook.solvers.footprint import Footprint

NUDGES = (0.99, 1.01)

# A check's call is followed back through the local names of its own function. These statements, named by how they
# start, hand it a number from elsewhere and are followed back in the same way.
FEEDERS = {
    "core/verdict.py": {"Check.ok": ["return"], "Check.utilisation": ["return"]},
    "core/record.py": {"Record.check": ["self.require"], "Record.require": ["self.checks.append"]},
    "kinds/slabs.py": {"curling_stresses": ["record.values[", "coefficients.append", "return"]},
    "kinds/slab/case.py": {"SlabCase._edge_and_corner_stress": ["coefficient ="]},
    "kinds/curling/case.py": {"CurlingCase._wheel": ["return", "record.values["]},
    "kinds/gear/case.py": {
        "_interior": ["record.result('interior_stress',", "record.result('interior_deflection',"],
        "_edges": ["record.result('governing_edge_stress'"],
    },
    "kinds/temperature/case.py": {
        "_stresses": ["now[", "record.apply(place.total"], "_curling": ["return"],
        "Temperatures.stresses": ["values", "return"],
    },
    "kinds/layered/case.py": {
        "LayeredCase._critical": ["record.result('peak_deflection'", "record.result(name,"],
        "LayeredCase.subgrade": ["return"],
    },
    "kinds/layered/critical.py": {
        "peak": ["return"], "tension_under": ["return"], "compression_on": ["return"], "largest_horizontal": ["return"],
    },
    "kinds/durability/case.py": {"DurabilityCase.carbonation_formulas": ["return"]},
    "kinds/load_spread/case.py": {"LoadSpreadCase.work": ["record.result('base_pressure_exact'"]},
    "kinds/settlement/case.py": {"SettlementCase.work": ["total ="]},
    "kinds/knock_off/case.py": {
        "KnockOffCase.work": ["record.values['E']", "runs.append", "loadings.append"],
        "_loading": ["record.values['F']"],
    },
    "kinds/traffic/case.py": {
        "TrafficCase._moment": ["record.values"], "TrafficCase._shear": ["record.values"],
        "TrafficCase._on_span": ["return"],
    },
    "kinds/rockfall/case.py": {"RockfallCase._cushion": ["record.apply(CUSHION_RULES", "record.values["]},
    "kinds/seismic/case.py": {"SeismicCase._response": ["record.values["]},
    "kinds/wave/caisson.py": {"_coefficients": ["values["]},
    "kinds/wind/vibration.py": {"work_shape": ["record.values["]},
    "kinds/wall/stability.py": {
        "demands_and_limits": ["return"], "utilisations": ["return"], "Wall.utilisations": ["return"],
        "Wall.run": ["return"], "Wall.heel": ["return"], "Wall.thrust": ["return"], "Wall.weights": ["return"],
        "Wall.situations": ["return"], "Wall.states": ["return"], "Wall.state": ["return", "known"],
        "Wall.factor_steps": ["return"], "Wall.bearing_steps": ["return"], "Wall.leaning_factors": ["return"],
        "stands": ["return"],
    },
    "kinds/wall/working.py": {
        "work": ["_bearing(", "return Section"], "_take_worst": ["record.values ="], "_utilisation": ["return"],
        "_weights": ["_take_worst"], "_stability": ["_take_worst"], "_pressure": ["_take_worst"],
        "_bearing": ["_take_worst"],
    },
}  # fmt: skip

# Mutants that change no check: where, why, and each change. One that is killed, or gone, is reported as stale.
_SIDES = "((size for size in (self.diameter, self.width, self.length) if size))"
_OFFSET = "round(float(loads @ arms / loads.sum()), 12)"
_SPEED = "'slow' if self.fast_pavement_modulus else ''"
_FIELD, _LIMIT = "self.inclination == 'stress-field'", "max(limit, NEXT_TO_NOTHING)"
EQUIVALENT = {
    "kinds/curling/case.py CurlingCase.work": {"zip's strict: the lengths are equal": ["True -> False"]},
    "kinds/gear/case.py _edges": {"it picks the edge's deflection, which is not checked": ["True -> False"]},
    "kinds/knock_off/case.py KnockOffCase.work": {"a word of a title": [f"{_SPEED} -> 'slow'", f"{_SPEED} -> ''"]},
    "kinds/layered/critical.py peak": {
        "the first step of the search for a peak, not its end": ["wheels.radius.max() -> wheels.radius.min()"],
    },
    "kinds/settlement/case.py SettlementCase.work": {
        "zip's strict: the lengths are equal": ["True -> False"],
        "the exact settlement is the same whichever side is the width": [f"sorted{_SIDES} -> list{_SIDES}"],
        "the radius scales a slip ratio, and these layers are bonded": [
            "base.width / 2 -> base.width", "base.width / 2 -> 2", "base.width / 2 -> base.width * 2",
            "base.width -> 0.99 * base.width", "base.width -> 1.01 * base.width",
            "2 -> 3", "2 -> 0.99 * 2", "2 -> 1.01 * 2",
        ],
        "the size of an allowance for rounding": ["1e-12 -> 0.99 * 1e-12", "1e-12 -> 1.01 * 1e-12"],
    },
    "kinds/wall/stability.py Wall.utilisations": {"every state has the same checks": ["0 -> 1 (#2)"]},
    "kinds/wall/stability.py Wall.factor_steps": {
        "a case with a chart cannot name Meyerhof": [f"self.from_chart or {_FIELD} -> {_FIELD}"],
    },
    "kinds/wall/stability.py Wall.leaning_factors": {"with no friction, it scales an N_γ of zero": ["1 -> 2"]},
    "kinds/wall/stability.py stands": {"under 1 kN/m, no resultant is within the base": ["0 -> 1"]},
    "kinds/wall/working.py work": {
        "it keeps equal states off the page": [
            "states[0]['V'] == states[1]['V'] -> False",
            "not state['situation'].surcharge -> state['situation'].surcharge",
        ],
    },
    "kinds/wall/working.py _utilisation": {
        "it only ranks the states": [f"{side} -> {n} * {side}" for side in ("demand", _LIMIT) for n in NUDGES]
        + [f"{side} -> {n} * {side}" for side in ("limit", "NEXT_TO_NOTHING") for n in NUDGES],
    },
    "kinds/traffic/case.py TrafficCase._moment": {
        "it keeps -0 and 1e-16 off the page": [
            f"{_OFFSET} + 0.0 -> {_OFFSET}", f"{_OFFSET} + 0.0 -> {_OFFSET} - 0.0", "12 -> 13",
        ],
    },
}  # fmt: skip
FEEDERS |= design.rows("FEEDERS")
EQUIVALENT |= design.rows("EQUIVALENT")

OPERATORS = {
    ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.Pow: ast.Mult, ast.BitAnd: ast.BitOr,
}  # fmt: skip
COMPARISONS = {
    ast.Lt: [ast.Gt], ast.Gt: [ast.Lt], ast.LtE: [ast.GtE, ast.Lt], ast.GtE: [ast.LtE, ast.Gt],
    ast.Eq: [ast.NotEq], ast.NotEq: [ast.Eq], ast.Is: [ast.IsNot], ast.IsNot: [ast.Is],
    ast.In: [ast.NotIn], ast.NotIn: [ast.In],
}  # fmt: skip
PAIRS = [("max", "min"), ("maximum", "minimum"), ("argmax", "argmin"), ("sin", "cos"), ("all", "any"), ("sum", "mean")]
OPPOSITES = dict(PAIRS) | {second: first for first, second in PAIRS} | {"tan": "sin", "sorted": "list"}
PICKS = ("max", "min", "maximum", "minimum", "abs", "hypot")


def names(node, context):
    return {item.id for item in ast.walk(node) if isinstance(item, ast.Name) and isinstance(item.ctx, context)}


def bound_by(statement):
    if isinstance(statement, ast.FunctionDef):
        return {statement.name}
    targets = getattr(statement, "targets", None) or [getattr(statement, "target", ast.Pass())]
    return {name for target in targets for name in names(target, ast.Store)}


def statements(body, guards=()):
    """Each simple statement, with the `if` and `for` statements round it."""
    for statement in body:
        if isinstance(statement, ast.If | ast.For):
            yield from statements(statement.body + statement.orelse, (*guards, statement))
        elif isinstance(statement, ast.With):
            yield from statements(statement.body, guards)
        else:
            yield statement, guards


def dependencies(function, starts):
    """The expressions that the checks and the `starts` of `function` depend on, and which of them are conditions."""
    every = list(statements(function.body))
    chosen = [pair for pair in every if any(map(check_sites.makes_check, ast.walk(pair[0])))]
    for start in starts:
        matches = [pair for pair in every if ast.unparse(pair[0]).startswith(start)]
        assert matches, f"no statement of {function.name} starts with {start}"
        chosen += matches
    found = {}
    while chosen:
        statement, guards = chosen.pop()
        parts = {getattr(statement, "value", None) or statement: False}
        parts |= {getattr(guard, "test", None) or guard.iter: isinstance(guard, ast.If) for guard in guards}
        for part in parts.keys() - found.keys():
            read = names(part, ast.Load)
            chosen += [
                (other, outer) for other, outer in every if other.lineno < part.lineno and read & bound_by(other)
            ]
        found |= parts
    return found


def operands(node):
    """The children of `node` that are numbers by their place."""
    if isinstance(node, ast.BinOp) and not isinstance(node.op, ast.BitOr | ast.BitAnd):
        return [node.left, node.right]
    if isinstance(node, ast.Call):
        called = getattr(node.func, "attr", getattr(node.func, "id", ""))
        places = {"check": slice(1, 2), "require": slice(2, 4), "result": slice(2, 3)}
        return node.args if called in (*PICKS, "divide") else node.args[places.get(called, slice(0))]
    return []


def is_input(node):
    keyed = isinstance(node, ast.Subscript) and isinstance(getattr(node.slice, "value", None), str)
    return keyed or (isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == "self")


def replacements(node, inputs):
    """What one slip could make of `node`. `inputs` are the keys that the same expression or its neighbours read."""
    match node:
        case ast.BinOp(left, op, right):
            yield from (left, right)
            if type(op) in OPERATORS:
                yield ast.BinOp(left, OPERATORS[type(op)](), right)
        case ast.UnaryOp(_, operand):
            yield operand
        case ast.BoolOp(_, values):
            yield from values
        case ast.IfExp(_, body, orelse):
            yield from (body, orelse)
        case ast.Compare(left, [op], others):
            yield from (ast.Compare(left, [other()], others) for other in COMPARISONS[type(op)])
        case ast.Constant(bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(int(value) | float(value)):
            yield ast.Constant(value + 1)
        case ast.Call(func, args, keywords):
            called = getattr(func, "attr", getattr(func, "id", ""))
            if called in OPPOSITES and not (called == "sum" and isinstance(func, ast.Name)):
                other = OPPOSITES[called]
                func = ast.Attribute(func.value, other) if isinstance(func, ast.Attribute) else ast.Name(other)
                yield ast.Call(func, args, keywords)
            if called in PICKS and (len(args) > 1 or called == "abs"):
                yield from args
            if check_sites.makes_check(node):
                yield ast.Constant(None)
    if node in inputs:
        # One key for the next: with factors that all differ, that shows as well as any other would.
        texts = list(dict.fromkeys(map(ast.unparse, inputs)))
        if len(texts) > 1:
            yield ast.parse(texts[texts.index(ast.unparse(node)) - 1], mode="eval").body


def walk(node):
    """As `ast.walk`, but not into text, which is for the reader alone."""
    if not isinstance(node, ast.JoinedStr):
        yield node
        for child in ast.iter_child_nodes(node):
            yield from walk(child)


def compiled(function, old, new):
    """The code of `function` with the expression `old` replaced. Defaults and decorators stay as they are."""
    text, source = ast.unparse(new), function.source.copy()
    before, after = source[old.lineno - 1][: old.col_offset], source[old.end_lineno - 1][old.end_col_offset :]
    source[old.lineno - 1 : old.end_lineno] = [before + f"({text})".encode() + after]
    lines = b"\n".join(source[function.lineno - 1 : function.end_lineno - old.end_lineno + old.lineno])
    module = compile(b"if 1:\n" + lines if function.col_offset else lines, "<mutant>", "exec")
    return next(code for code in module.co_consts if isinstance(code, CodeType) and code.co_name == function.name)


def live(path, name):
    module = ".".join(path.relative_to(check_sites.PACKAGE.parent).with_suffix("").parts)
    found = reduce(getattr, name.split("."), import_module(module))
    return found.fget if isinstance(found, property) else found


@contextmanager
def running(function, code):
    original, function.__code__ = function.__code__, code
    try:
        yield
    finally:
        function.__code__ = original


def source_mutants():
    """For each: its description, the code that a test must run to meet it, and a context in which it is planted."""
    targets = {(site.path, site.function): [] for site in check_sites.sites()}
    targets |= {
        (check_sites.PACKAGE / file, name): starts for file in FEEDERS for name, starts in FEEDERS[file].items()
    }
    for (path, name), starts in targets.items():
        function, target = check_sites.functions(path)[name], live(path, name)
        where = f"{path.relative_to(check_sites.PACKAGE).as_posix()} {name}"
        function.source = path.read_bytes().split(b"\n")
        parts = dependencies(function, starts)
        nodes = sorted(
            {node for part in parts for node in walk(part) if isinstance(node, ast.expr)},
            key=lambda node: (node.lineno, node.col_offset, -node.end_lineno, -node.end_col_offset),
        )
        numbers = [child for node in nodes for child in operands(node) if not isinstance(child, ast.Starred)]
        inputs, seen = [node for node in nodes if is_input(node) and node in numbers], defaultdict(int)
        for node in nodes:
            changes = list(replacements(node, inputs))
            if parts.get(node):
                changes += [ast.Constant(True), ast.Constant(False)]
            # A sum or a product is nudged through its leaves.
            if node in numbers and not isinstance(node, ast.BinOp | ast.List | ast.Set | ast.GeneratorExp):
                changes += [ast.BinOp(ast.Constant(n), ast.Mult(), node) for n in NUDGES if getattr(node, "value", 1)]
            for change in changes:
                text = f"{where}: {ast.unparse(node)} -> {ast.unparse(change)}"
                seen[text] += 1
                text += f" (#{seen[text]})" if seen[text] > 1 else ""
                yield text, target.__code__, partial(running, target, compiled(function, node, change))


def finished_mutants():
    """The same for each check as it reaches the record, one name at a time."""
    require = Record.require
    changes = {"dropped": lambda demand, limit: None, "swapped": lambda demand, limit: (limit, demand)}
    for n in NUDGES:
        changes[f"demand * {n}"] = lambda demand, limit, n=n: (demand * n, limit)
        changes[f"limit * {n}"] = lambda demand, limit, n=n: (demand, limit * n)

    def planted(kind, wanted, change):
        def mutant(record, name, title, demand, limit, unit, *rests_on):
            sides = change(demand, limit) if (record.kind, name) == (kind, wanted) else (demand, limit)
            if sides:
                require(record, name, title, *sides, unit, *rests_on)

        return patch.object(Record, "require", mutant)

    cases = [work(**inputs) for work, inputs in test_checks.WORKED]
    for check in dict.fromkeys((case["kind"], name) for case, checks in cases for name in checks):
        for text, change in changes.items():
            yield f"{' '.join(check)}: {text}", check, partial(planted, *check, change)


def tests():
    """The tests that take no fixture, each with one set of its parameters, just as pytest runs them."""
    for name, test in vars(test_checks).items():
        if name in test_checks.ABOUT_COVERAGE or not name.startswith("test_"):
            continue
        if not hasattr(test, "pytestmark"):
            yield test
            continue
        keys, rows = test.pytestmark[0].args
        yield from (partial(test, row) if isinstance(keys, str) else partial(test, *row) for row in rows)


def reached_by(test):
    """The code that `test` runs and the checks that it makes. It must pass, or every mutant would seem killed."""
    found = set()

    def trace(frame, *_):
        found.add(frame.f_code)
        if frame.f_code is Record.require.__code__:
            found.add((frame.f_locals["self"].kind, frame.f_locals["name"]))

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        test()
    finally:
        sys.settrace(before)
    return found


def fails(test):
    try:
        test()
    except Exception:
        return True
    return False


def remembered(method):
    """A gear's searches take a second, and most mutants ask for the same ones again."""
    known = {}

    def search(gear, *more, **named):
        key = gear.wheels.tobytes(), *gear[1:], *more, *named.items()
        if key not in known:
            known[key] = method(gear, *more, **named)
        return known[key]

    return search


def survivors(only: str = "") -> tuple[int, list[str]]:
    """The number of mutants tried, and a line for each that no test failed for. Each tried starts with `only`."""
    mutants = [mutant for mutant in (*finished_mutants(), *source_mutants()) if mutant[0].startswith(only)]
    if not mutants:
        sys.exit(f"No mutant's name starts with {only}. Give a path in the package, such as kinds/pca.")
    with ExitStack() as stack:
        stack.enter_context(warnings.catch_warnings())
        warnings.simplefilter("ignore")
        for name in ("interior_peak", "edge_peak"):
            stack.enter_context(patch.object(Footprint, name, remembered(getattr(Footprint, name))))
        suite = [(test, reached_by(test)) for test in tests()]
        alive = []
        for text, place, planted in mutants:
            with planted():
                killed = any(place in reached and fails(test) for test, reached in suite)
            if not killed:
                alive.append(text)
    listed = [f"{where}: {text}" for where, why in EQUIVALENT.items() for texts in why.values() for text in texts]
    listed = [text for text in listed if text.startswith(only)]
    stale = [f"{text}: is listed as equivalent, but is killed or gone" for text in listed if text not in alive]
    return len(mutants), [text for text in alive if text not in listed] + stale


def notes(only: str = "") -> list[str]:
    """A line for each reason that excuses a mutant."""
    return [
        f"{len(texts)} equivalent in {where}: {reason}"
        for where, why in EQUIVALENT.items()
        for reason, texts in why.items()
        if where.startswith(only)
    ]
