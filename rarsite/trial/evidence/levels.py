"""Patients' sites, levels and groups as given at enrolment, which is what the analysis uses."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from rarsite.allocation.cohort import Layout, Place
from rarsite.design.design import Design
from rarsite.design.factors import GROUP, SITE
from rarsite.text import fold


class Levels:
    """By patient's sequence number."""

    def __init__(
        self, design: Design, enrolled: Iterable[tuple[int, str | None, Mapping[str, str]]]
    ) -> None:
        every = design.allocation.update_every
        self.of = {
            sequence: {**factors, SITE: site or "", GROUP: str((sequence - 1) // every)}
            for sequence, site, factors in enrolled
        }
        self._arms = len(design.arms.names)
        self._balanced, self._adjusted = design.allocation.balance, design.analysis.adjust_for

    def joint(self, names: Sequence[str]) -> dict[int, int]:
        """Numbers each combination of levels, in the order in which they first came."""
        seen: dict[tuple[str, ...], int] = {}
        return {
            sequence: seen.setdefault(tuple(fold(levels.get(n, "")) for n in names), len(seen))
            for sequence, levels in self.of.items()
        }

    def places(self) -> tuple[Layout, dict[int, Place]]:
        if not (self.of and (self._balanced or self._adjusted)):
            return Layout(arms=self._arms), {}
        columns, first = [], 0
        for name in self._balanced:
            numbers = np.array(list(self.joint([name]).values()))
            columns.append(numbers + first)
            first += int(numbers.max()) + 1
        levels = np.array(columns, np.int32).reshape(len(columns), len(self.of))
        strata, cells = (
            np.array(list(self.joint(names).values()), np.int32)
            for names in (self._adjusted, (*self._balanced, *self._adjusted))
        )
        count = int(strata.max()) + 1 if self._adjusted else 0
        places = {
            sequence: Place(levels[:, [k]].copy(), strata[[k]], cells[[k]])
            for k, sequence in enumerate(self.of)
        }
        return Layout(first, len(columns), count, int(cells.max()) + 1, self._arms), places
