"""A record as plain text."""

from ..core.numbers import significant
from ..core.record import Record


def as_text(record: Record) -> str:
    width = max(map(len, record.results), default=0)
    lines = []
    for name, result in record.results.items():
        values = result.value if isinstance(result.value, list) else [result.value]
        lines.append(f"{name:<{width}}  {', '.join(map(significant, values)):>9} {result.unit}".rstrip())
    defaults = [
        item for item in record.inputs if item.typed is None and item.key not in ("format", "date", "derivations")
    ]
    if defaults:
        settings = [
            f"{item.key} = {item.value:g} {item.unit}".strip()
            if isinstance(item.value, float)
            else f"{item.key} = {item.value}"
            for item in defaults
        ]
        lines += ["", f"Defaults used: {', '.join(settings)}"]
    if verdicts := verdict_lines(record):
        lines += ["", *verdicts]
    return "\n".join(lines)


def verdict_lines(record: Record) -> list[str]:
    checks = [
        f"{'OK' if check.ok else 'NG'}  {check.name}: {significant(check.demand)} against "
        f"{f'{significant(check.limit)} {check.unit}'.strip()}, utilisation {check.printed_utilisation}"
        for check in record.checks
    ]
    return checks + [f"Warning: {warning}" for warning in record.warnings]
