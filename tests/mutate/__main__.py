"""`python -m mutate [formulas|checks [PATH]|derivations]`, with `tests` on the path. It exits 1 on a survivor."""

import argparse
import sys
import time
from importlib import import_module

PARTS = ("formulas", "checks", "derivations")


def main():
    parser = argparse.ArgumentParser("python -m mutate", description="List the planted bugs that the tests miss.")
    parser.add_argument("part", nargs="?", choices=PARTS, help="all if not given")
    parser.add_argument("path", nargs="?", help="with checks, only the source under this path, such as kinds/pca")
    arguments = parser.parse_args()
    chosen, only = arguments.part, [arguments.path] if arguments.path else []
    if only and chosen != "checks":
        parser.error("only checks takes a path")
    failed = False
    for part in [chosen] if chosen else PARTS:
        start = time.perf_counter()
        module = import_module(f"mutate.{part}")
        tried, alive = module.survivors(*only)
        print(f"{part}: {tried} mutants, {len(alive)} survive ({time.perf_counter() - start:.0f} s)")
        for line in module.notes(*only) + [f"SURVIVES {line}" for line in alive]:
            print(f"  {line}", flush=True)
        failed = failed or bool(alive)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
