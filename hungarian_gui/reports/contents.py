"""The parts that a report can have, and which of them a plan has anything for."""

from enum import Enum

from hungarian_gui.model.problem import Problem
from hungarian_gui.reports.formats import Format


class Part(Enum):
    """In the order in which they appear. Each value is the part's title."""

    SUMMARY = "Summary"
    CHANGES = "What changed"
    BY_WORKER = "By worker"
    BY_JOB = "By job"
    WORKLOADS = "Workloads"
    RULES = "Rules"
    ROSTER = "Roster"
    TABLE = "Table"
    WHY = "Why this plan"
    WHAT_IF = "What if"
    ALTERNATIVES = "Other plans"
    STAND_INS = "Stand-ins"
    TABLE_STEPS = "Steps on the table"
    GRAPH_STEPS = "Steps on the graph"
    PROOF = "Proof"

    @property
    def title(self) -> str:
        return self.value

    @property
    def word(self) -> str:
        """Its name on the command line."""
        return self.name.lower().replace("_", "-")


Contents = frozenset[Part]

THE_PLAN: Contents = frozenset(
    {
        Part.SUMMARY,
        Part.CHANGES,
        Part.BY_WORKER,
        Part.BY_JOB,
        Part.WORKLOADS,
        Part.RULES,
        Part.ROSTER,
        Part.TABLE,
    }
)
EXPLANATIONS: Contents = frozenset(Part) - THE_PLAN


def usual(kind: Format) -> Contents:
    """What a report has unless it is told otherwise. In a workbook the proof is out of a reader's way."""
    return THE_PLAN | {Part.PROOF} if kind is Format.EXCEL else THE_PLAN


def applies(part: Part, problem: Problem) -> bool:
    match part:
        case Part.CHANGES:
            return problem.previous is not None
        case Part.WORKLOADS:
            return problem.has_head_counts and any(worker.max > 1 for worker in problem.workers)
        case Part.RULES:
            return bool(problem.rules)
        case Part.ROSTER:
            return problem.has_days
        case _:
            return True


def available(problem: Problem) -> Contents:
    return frozenset(part for part in Part if applies(part, problem))
