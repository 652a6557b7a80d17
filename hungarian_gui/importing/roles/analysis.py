"""One region seen both as a grid and as records, so that every layout scores the same observations."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hungarian_gui.importing.reading import Reading, Role
from hungarian_gui.importing.regions.cutting import Region
from hungarian_gui.importing.roles.grid import GridRoles, find_grid
from hungarian_gui.importing.roles.records import Records
from hungarian_gui.importing.roles.sign_up_sheets import are_sign_ups
from hungarian_gui.importing.weights import ramp


@dataclass(frozen=True, eq=False)
class RegionAnalysis:
    region: Region
    reading: Reading

    @cached_property
    def grid(self) -> GridRoles:
        return find_grid(self.region, self.reading)

    @cached_property
    def records(self) -> Records:
        return Records.of(self.region, self.reading)

    @cached_property
    def has_sign_ups(self) -> bool:
        return are_sign_ups(self.records.columns)

    @cached_property
    def scatter(self) -> float:
        """How far the grid's columns are strewn among others, from 0 to 1. Jobs stand side by side."""
        roles = self.grid.table.columns.copy()
        roles[list(self.records.given)] = Role.OUTSIDE
        is_cost = roles[np.isin(roles, (Role.COSTS, Role.LEFT_OUT))] == Role.COSTS
        runs = int((np.diff(is_cost.astype(np.int8), prepend=0) == 1).sum())
        return ramp((runs - 1) / max(int(is_cost.sum()) - 1, 1), 0.25, 0.7)
