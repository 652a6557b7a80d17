"""The one place that decides: take the best reading, ask between close ones, or say what the file holds.

First the candidates of each region compete, "no assignment problem" among them. Then the regions that may
hold a problem compete. The decision is sure only if every contest, down to single lines, was won clearly,
the winner is plausible as an assignment problem, and the problem that is built from it passes the audit.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from hungarian_gui.importing.building.log import ImportLog
from hungarian_gui.importing.layouts.candidate import Candidate
from hungarian_gui.importing.outcomes import DataKind
from hungarian_gui.importing.plausibility.audit import first_seam, odd_jobs
from hungarian_gui.importing.plausibility.evidence import plausibility
from hungarian_gui.importing.plausibility.tables import has_known_sides
from hungarian_gui.importing.plausibility.titles import is_announced, is_named_for_refusals
from hungarian_gui.importing.reading import Layout, Note, Reading, Role
from hungarian_gui.importing.regions.likeness import are_copies, share_headings
from hungarian_gui.importing.regions.role_map import CloseCall, RoleMap
from hungarian_gui.importing.regions.typed_sheet import CellType, holds, rows_with, take
from hungarian_gui.importing.roles.plain_tables import is_plain
from hungarian_gui.importing.weights import QUIET_LEAD, SURE_LEAD, Clue, Evidence, score, weightiest_against
from hungarian_gui.model.problem import Goal, Problem

_FEW_PEOPLE = 10


@dataclass(frozen=True, eq=False)
class Decision:
    """With no `best`, the file holds no assignment problem, and `other_data` is what it does hold."""

    best: Candidate | None = None
    rivals: tuple[Candidate, ...] = ()
    """Those that come too close to the best, in its region or in others."""
    runners_up: tuple[Candidate, ...] = ()
    """Those that are possible, and clearly behind."""
    doubt: Candidate | None = None
    """That the best one's region holds no problem, where this comes too close."""
    other_data: tuple[Candidate, ...] = ()
    reservation: Clue | None = None
    """What most speaks against the best one's being an assignment problem, where that is reason to ask."""
    caveat: Clue | None = None
    """The same, where it is only worth a warning."""
    seam: Note | None = None
    """What the audit found amiss in the best one's problem."""

    @property
    def close_calls(self) -> list[CloseCall]:
        """The best one's lines whose role is too close to call, the closest first."""
        calls = self.best.close_calls if self.best else ()
        return sorted((call for call in calls if _is_close(call.lead)), key=lambda call: call.lead)

    @property
    def is_sure(self) -> bool:
        return self.best is not None and not (
            self.rivals or self.is_doubted or self.close_calls or self.best.needs_consent
        )

    @property
    def is_doubted(self) -> bool:
        """Whether the best one may be no assignment problem as it is, whatever its rivals."""
        return bool(self.doubt or self.reservation or self.seam)


@dataclass(frozen=True, eq=False)
class _Contest:
    """One region's readings, the best first, against its holding no problem."""

    readings: list[Candidate]
    other_data: Candidate | None

    @property
    def lead(self) -> float:
        bar = self.other_data.score if self.other_data else Clue.NO_ASSIGNMENT_PROBLEM.weight
        return self.readings[0].score - bar if self.readings else -math.inf

    @property
    def is_possible(self) -> bool:
        return _is_close(-self.lead) and not self._is_rather_other_data

    @property
    def _is_rather_other_data(self) -> bool:
        """An implausible grid that hardly beats a known kind of data is that data.

        So is any implausible reading that hardly beats a list of jobs, or finds nobody in it,
        and a long list of staff whose would-be jobs are a survey's questions or a person's qualities.
        """
        kind, is_close = self.other_data.kind if self.other_data else None, _is_close(self.lead)
        if kind is DataKind.JOBS:
            is_beaten = is_close or bool(self.plausibility.get(Clue.NOBODY_TO_ASSIGN))
        elif kind is DataKind.STAFF and self._describes_people:
            is_beaten = True
        else:
            is_beaten = kind not in (None, DataKind.OTHER) and is_close and self.readings[0].is_table
        return is_beaten and _is_close(score(self.plausibility))

    @property
    def _describes_people(self) -> bool:
        clues = (Clue.HEADINGS_ARE_QUESTIONS, Clue.HEADINGS_DESCRIBE)
        table = self.readings[0].table
        return any(map(self.plausibility.get, clues)) and table.shape[0] > _FEW_PEOPLE and not is_plain(table)

    @cached_property
    def plausibility(self) -> Evidence:
        return plausibility(self.readings[0])

    @property
    def is_clear(self) -> bool:
        return not (_is_close(self.lead) or _is_close(score(self.plausibility)))

    @property
    def prominence(self) -> float:
        best = self.readings[0]
        rows, columns = best.table.body
        filled = (
            int(rows_with(take(best.table.contents.types, rows, columns)).sum())
            if columns.size
            else len(rows)
        )
        return score(
            {
                Clue.TWO_LINES_EACH_WAY: _is_full(best.table),
                Clue.ON_A_VISIBLE_SHEET: not best.table.contents.sheet.hidden,
                Clue.HAS_HEADINGS: _is_full(best.table) or best.table.rows_of(Role.NAMES).size > 0,
                Clue.TWICE_THE_SIZE: math.log2(max(filled * max(len(columns), 1), 1)),
                Clue.CLEARLY_A_PROBLEM: self.is_clear,
                Clue.RANKS_ARE_A_GUESS: Clue.NO_ROW_REPEATS_AN_ENTRY in best.evidence,
                Clue.EVERY_CELL_THE_SAME: _is_uniform(best.table),
                Clue.NAMED_BY_A_MODEL: best.evidence.get(Clue.NAMED_BY_A_MODEL, 0),
            }
        )


def decide(candidates: Sequence[Candidate], reading: Reading) -> Decision:
    is_said = _says_there_is_a_problem(reading)
    contests = _contests(candidates, reading.layout)
    possible = [contest for contest in contests if contest.is_possible]
    if is_said:
        possible = possible or [contest for contest in contests if contest.readings]
    elif _are_lists(contests):
        possible = []
    if not possible:
        return Decision(other_data=tuple(contest.other_data for contest in contests if contest.other_data))
    first, *others = sorted(possible, key=lambda contest: -round(contest.prominence, 6))
    best = first.readings[0]
    others = [other for other in others if not are_copies(other.readings[0].table, best.table)]
    bar = min(Clue.NO_ASSIGNMENT_PROBLEM.weight, best.score - SURE_LEAD)
    behind = [(one, best.score - one.score) for one in first.readings[1:] if one.score > bar]
    for other in others:
        table = other.readings[0].table
        is_earlier = contests.index(other) < contests.index(first)
        is_as_likely = share_headings(table, best.table) or (
            other.is_clear and _share_workers(other.readings[0], best, is_earlier)
        )
        behind.append((other.readings[0], 0 if is_as_likely else first.prominence - other.prominence))
    # A filter can be offered, but is no reason to ask unless it wins.
    rivals = [
        one
        for one, lead in behind
        if (_is_close(lead) and not one.where) or (best.needs_consent and one.region is best.region)
    ]
    runners_up = [
        one for one, _ in behind if one not in rivals and (one.region is best.region or _is_full(one.table))
    ]
    doubt = first.other_data if _is_close(first.lead) and not is_said else None
    evidence = {
        **first.plausibility,
        **({Clue.TICKS_MAY_MEAN_CANNOT: 1} if _may_hold_refusals(best, reading) else {}),
        Clue.BESIDE_A_ROTA: _is_beside_a_rota(best, contests),
        Clue.ONE_BLOCK_AMONG_MANY: _is_one_of_many(best, contests),
    }
    against = None if is_said or score(evidence) >= QUIET_LEAD else weightiest_against(evidence)
    reservation, caveat = (against, None) if _is_close(score(evidence)) else (None, against)
    return Decision(best, tuple(rivals), tuple(runners_up), doubt, (), reservation, caveat)


def audited(decision: Decision, problem: Problem, log: ImportLog) -> Decision:
    """The decision, once the best one's problem is built and has been looked over.

    Where nothing was left to judge, odd jobs are only worth a warning, and in a plain table not even that.
    """
    best = decision.best
    assert best
    if best.model or (best.is_table and is_plain(best.table)):
        return decision
    if _says_there_is_a_problem(log.reading) or _is_read_as_it_stands(best):
        if not log.is_trial and (warning := odd_jobs(best, problem, log.reading)):
            log.notes.append(warning)
        return decision
    return replace(decision, seam=first_seam(best, problem, log))


def winners(candidates: Sequence[Candidate]) -> list[Candidate]:
    """The best reading of each region that may hold a problem."""
    return [contest.readings[0] for contest in _contests(candidates, None) if contest.is_possible]


def _says_there_is_a_problem(reading: Reading) -> bool:
    """As a planner does who names a layout, a range or a line of costs."""
    roles = {*reading.rows.values(), *reading.columns.values()}
    return bool(reading.layout or reading.range or roles & {Role.COSTS, Role.JOBS})


def _is_read_as_it_stands(candidate: Candidate) -> bool:
    """Choices under ranks, ranks under jobs, or costs under one heading with nothing turned or left out."""
    table = candidate.table
    if table.layout is Layout.CHOICES:
        return candidate.evidence.get(Clue.HEADINGS_ARE_RANKS) == 1
    return bool(candidate.evidence.get(Clue.ROWS_ARE_RANKINGS)) or (
        candidate.has_costs
        and not candidate.is_transposed
        and all(
            side.rows_of(Role.NAMES).size <= 1 and not side.rows_of(Role.LEFT_OUT).size
            for side in (table, table.turned)
        )
    )


def _is_close(lead: float) -> bool:
    return round(lead, 6) < SURE_LEAD


def _contests(candidates: Sequence[Candidate], layout: Layout | None) -> list[_Contest]:
    contests = []
    for region in dict.fromkeys(candidate.region for candidate in candidates):
        own = sorted((one for one in candidates if one.region is region), key=lambda one: -one.score)
        readings = [one for one in own if one.kind is None and layout in (None, one.table.layout)]
        contests.append(_Contest(readings, next((one for one in own if one.kind), None)))
    return contests


def _are_lists(contests: list[_Contest]) -> bool:
    """A list of staff and one of jobs, with no region that is clearly a problem."""
    kinds = {contest.other_data.kind for contest in contests if contest.other_data}
    return {DataKind.STAFF, DataKind.JOBS} <= kinds and all(_is_close(contest.lead) for contest in contests)


def _is_vouched_for(candidate: Candidate) -> bool:
    is_named = candidate.evidence.get(Clue.NAMED_BY_A_MODEL) or candidate.evidence.get(
        Clue.HEADINGS_ARE_RANKS
    )
    return bool(is_named) or is_announced(candidate.table)


def _may_hold_refusals(best: Candidate, reading: Reading) -> bool:
    """Ticks or bare pairs in a file called "Conflicts", unless the planner has said how they count."""
    table = best.table
    is_said = reading.marks or (best.has_costs and reading.goal is Goal.MIN)
    return not (is_said or table.layout is Layout.CHOICES) and is_named_for_refusals(table)


def _is_beside_a_rota(best: Candidate, contests: list[_Contest]) -> bool:
    """What stands beside a larger, finished rota is most often a tally of it."""
    rotas = (
        contest.other_data.region
        for contest in contests
        if contest.other_data and contest.other_data.kind is DataKind.ROTA and contest.lead < 0
    )
    return any(rota.size > best.region.size for rota in rotas)


def _is_one_of_many(best: Candidate, contests: list[_Contest]) -> bool:
    """A model of something else has its figures in several small blocks, and any of them could be a table."""
    regions = (contest.other_data.region for contest in contests if contest.other_data)
    others = [
        region.size
        for region in regions
        if region is not best.region
        and region.contents is best.region.contents
        and holds(take(region.contents.types, region.rows, region.columns), CellType.NUMBER).any()
    ]
    if not _is_full(best.table):
        return sum(one.other_data.region.size for one in contests if one.other_data) > 3 * best.region.size
    is_among_many = len(others) > 1 and sum(others) > best.region.size / 2
    return (is_among_many or sum(others) > 10 * best.region.size) and not has_known_sides(best)


def _share_workers(candidate: Candidate, best: Candidate, is_earlier: bool) -> bool:
    """Of two sheets about the same people, the larger is no likelier to be the one that is meant."""
    other = candidate.table
    if other.contents is best.table.contents or other.contents.sheet.hidden:
        return False
    if _is_vouched_for(best) and not (is_earlier and _is_vouched_for(candidate)):
        return False
    if other.shape[1] < 3 or _is_uniform(other):
        return False
    theirs, ours = (set(table.labels(table.body[0][:100])) - {""} for table in (other, best.table))
    return len(theirs & ours) > max(2, min(len(ours), len(theirs)) / 2)


def _is_full(table: RoleMap) -> bool:
    height, width = table.shape
    return height > 1 and (width > 1 or table.layout is not Layout.TABLE)


def _is_uniform(table: RoleMap) -> bool:
    cells = table.contents.cells(table.contents.sheet.values, *(lines[:100] for lines in table.body))
    return table.layout is Layout.TABLE and cells.size > 1 and bool((cells == cells.flat[0]).all())
