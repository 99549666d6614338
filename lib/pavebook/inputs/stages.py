"""A case whose parts are each switched on by a key."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .model import Case


class Stage(NamedTuple):
    """A part of the calculation. It runs if any of `switches` is given, and then it `needs` and `takes` other keys."""

    switches: tuple[str, ...]
    needs: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()


class StagedCase(Case):
    """Works out the missing and the idle keys from the stages."""

    def stages(self) -> Sequence[Stage]:
        raise NotImplementedError

    def conflicts(self) -> Iterator[str]:
        missing = {}
        for stage in self.stages():
            if switches := self._given(stage.switches):
                for key in stage.needs:
                    missing[key] = list(self.needed(f"{switches[0]} is given", key))
        yield from (fault for faults in missing.values() for fault in faults)

    def _given(self, keys: Sequence[str]) -> list[str]:
        return [key for key in keys if getattr(self, key) not in (None, [])]

    def idle(self) -> Iterator[tuple[str, tuple[str, ...]]]:
        read: set[str] = set()
        wanted_by: dict[str, list[str]] = {}
        for stage in self.stages():
            read.update(self._given(stage.switches))
            for key in stage.needs + stage.takes:
                if self._given(stage.switches):
                    read.add(key)
                elif key not in stage.switches:
                    wanted_by.setdefault(key, []).append(stage.switches[0])
        for key, switches in wanted_by.items():
            if key not in read:
                yield f"{' or '.join(switches)} is not given", (key,)
