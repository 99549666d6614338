from importlib import import_module

import pytest

from support import ROOT, derivation_id

MODULES = [path.relative_to(ROOT / "lib").with_suffix("") for path in sorted(ROOT.glob("lib/**/published.py"))]
TABLES = [table for path in MODULES if "core" not in path.parts for table in import_module(".".join(path.parts)).ALL]


@pytest.mark.parametrize("table", TABLES, ids=derivation_id)
def test_each_verdict_on_record_holds(table):
    found = table()
    assert found and [value for value in found if not value.holds] == []
    assert all(value.note for value in found if value.expected != "agrees")
