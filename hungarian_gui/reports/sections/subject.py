"""What a report is about, and how it writes amounts."""

from dataclasses import dataclass, field

from hungarian_gui.model.amounts import Amounts
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Problem
from hungarian_gui.model.sentences import cost_title
from hungarian_gui.model.watch import Watch
from hungarian_gui.reports.formats import Format
from hungarian_gui.reports.report import Column, Holds


@dataclass(frozen=True, slots=True)
class Subject:
    plan: Plan
    amounts: Amounts
    kind: Format = Format.PDF
    watch: Watch = field(default_factory=Watch)

    @property
    def problem(self) -> Problem:
        return self.plan.problem

    @property
    def cost_column(self) -> Column:
        return Column(cost_title(self.problem), Holds.AMOUNT)
