"""One reading of one workbook: the problem that it gives, or the question that stands in its way.

The command line and the preview both come through here, so they read alike and say the same things.
"""

from dataclasses import dataclass, replace

import numpy as np

from hungarian_gui.importing import sentences
from hungarian_gui.importing.building.log import AmbiguousCells, ImportLog
from hungarian_gui.importing.building.problem import build_problem
from hungarian_gui.importing.decision import Decision, audited, decide
from hungarian_gui.importing.layouts.candidate import Candidate
from hungarian_gui.importing.marks import Mark
from hungarian_gui.importing.narrowing import narrow
from hungarian_gui.importing.options import list_options
from hungarian_gui.importing.outcomes import OtherData, ReadingOption
from hungarian_gui.importing.reading import Fix, Layout, Note, Reading, Role, Unsettled
from hungarian_gui.importing.regions.role_map import RoleMap
from hungarian_gui.importing.roles.sign_up_sheets import is_sign_up_sheet
from hungarian_gui.importing.scan import WorkbookScan
from hungarian_gui.model.errors import ProblemError
from hungarian_gui.model.phrases import counted, listed
from hungarian_gui.model.problem import Problem
from hungarian_gui.model.progress import Progress


@dataclass(frozen=True, eq=False)
class Interpretation:
    """It has a `problem` or a `question`, never both. `table` is the best guess at the table, if any."""

    reading: Reading
    table: RoleMap | None = None
    problem: Problem | None = None
    question: Note | None = None
    notes: tuple[Note, ...] = ()
    marks: tuple[Mark, ...] = ()
    options: tuple[ReadingOption, ...] = ()
    """Where the question is which reading is meant: up to five, the likeliest first."""
    other_data: tuple[OtherData, ...] = ()
    """Where the file holds no assignment problem: what it does hold."""
    settled: Reading | None = None
    """The reading with what was found said outright: the table's place, layout, sides and encoding."""

    @property
    def is_transposed(self) -> bool:
        """Whether workers run across, as it was said or found."""
        return bool((self.settled or self.reading).transpose)

    @property
    def summary(self) -> str:
        """What was understood, in one sentence."""
        if self.problem is None or self.table is None:
            return f"Before {self.table.place} can be read:" if self.table else "Where is the table?"
        workers, jobs = ([one.name for one in side] for side in (self.problem.workers, self.problem.jobs))
        return sentences.summary(workers, jobs, self.table)


def interpret(scan: WorkbookScan, reading: Reading, progress: Progress | None = None) -> Interpretation:
    progress = progress or Progress()
    try:
        candidates, resolved = narrow(scan, reading, progress)
    except Unsettled as error:
        return Interpretation(reading, question=error.note)
    decision = decide(candidates, resolved)
    if (best := decision.best) is None:
        return _declined(scan, reading, decision)
    found = Interpretation(reading, _as_shown(best, reading), settled=_settled(scan, resolved, best))
    if asked := _asked(scan, found, decision, progress):
        return asked
    log = ImportLog(resolved, progress, reading.goal or best.table.goal)
    try:
        problem = build_problem(best, scan, log)
        if decision.is_sure:
            decision = audited(decision, problem, log)
            if asked := _asked(scan, found, decision, progress):
                return asked
        if not decision.is_sure:
            raise Unsettled(
                Note(sentences.which_reading(decision), flag="Say with --layout, --column or --row.")
            )
    except (Unsettled, ProblemError) as error:
        question = error.note if isinstance(error, Unsettled) else Note(str(error))
        if scan.code_page_guessed:
            question = replace(
                question, flag=" ".join((question.flag, *sentences.guessed_code_page(scan.code_pages)))
            )
        fixes = error.fixes if isinstance(error, AmbiguousCells) else ()
        options = list_options(scan, reading, decision, progress, fixes) if fixes else ()
        return replace(found, question=question, marks=tuple(log.marks), options=options)
    _tell_of_the_rest(scan, best, decision, log)
    return replace(found, problem=problem, notes=tuple(log.notes), marks=tuple(log.marks))


def possible_readings(scan: WorkbookScan, interpretation: Interpretation) -> tuple[ReadingOption, ...]:
    """Its options, or where there was no need to ask, the reading that was taken and those behind it."""
    if interpretation.options or interpretation.table is None:
        return interpretation.options
    progress = Progress()
    return list_options(
        scan, interpretation.reading, decide(*narrow(scan, interpretation.reading, progress)), progress
    )


def _asked(
    scan: WorkbookScan, found: Interpretation, decision: Decision, progress: Progress
) -> Interpretation | None:
    """With the question of which reading is meant, if the decision is not sure and any reading works."""
    if decision.is_sure or not (options := list_options(scan, found.reading, decision, progress)):
        return None
    fix = Fix("Use this one", options[0].reading)
    question = Note(sentences.which_reading(decision), fix, sentences.how_to_choose(options))
    return replace(found, question=question, options=options)


def _settled(scan: WorkbookScan, reading: Reading, best: Candidate) -> Reading:
    return replace(
        reading,
        sheet=best.table.contents.sheet.name or None,
        near=None if reading.range else best.table.reference,
        layout=best.table.layout,
        transpose=best.is_transposed or bool(reading.transpose),
        encoding=scan.code_pages[0].encoding if scan.code_pages else reading.encoding,
    )


def _as_shown(best: Candidate, reading: Reading) -> RoleMap:
    """With the rows and columns that a filter took out shown as left out."""
    if not (reading.where or best.where):
        return best.table
    table = best.table.copy()
    for roles, lines in ((table.rows, best.region.rows), (table.columns, best.region.columns)):
        below = lines[lines >= np.flatnonzero(roles).min(initial=len(roles)) * (roles is table.rows)]
        roles[below[roles[below] == Role.OUTSIDE]] = Role.LEFT_OUT
    return table


def _declined(scan: WorkbookScan, reading: Reading, decision: Decision) -> Interpretation:
    where = f"Sheet “{reading.sheet}”" if reading.sheet else "The file"
    if reading.range is not None:
        return Interpretation(
            reading, question=Note(f"There is no table in {reading.range}. {sentences.WHAT_A_TABLE_IS}")
        )
    if not decision.other_data:
        return Interpretation(reading, question=Note(f"{where} is empty."))
    found = tuple(OtherData(one.kind, one.table) for one in decision.other_data if one.kind)
    fix = None if reading.layout else Fix("Read it as a table anyway", replace(reading, layout=Layout.TABLE))
    flag = "If it is there, point at it with --range or --layout."
    if fix and any(is_sign_up_sheet(data.table) for data in found):
        fix = Fix("The names say who is free", replace(reading, layout=Layout.TICKS))
        flag = "If the names say who is free, use --layout ticks."
    return Interpretation(
        reading, question=Note(sentences.what_it_holds(where, found), fix, flag), other_data=found
    )


def _tell_of_the_rest(scan: WorkbookScan, best: Candidate, decision: Decision, log: ImportLog) -> None:
    """Odd headings, the other tables, the rows that a filter kept, and an encoding that was a guess."""
    if decision.caveat:
        log.tell(sentences.read_despite(decision.caveat, best.table.place))
    if others := [
        one.table.place
        for one in decision.runners_up
        if one.region is not best.region and not best.table.goal
    ]:
        message = f"The table in {best.table.place} was read, and not {listed(others, most=3)}."
        log.tell(message, flag="To read another, use --sheet or --range.")
    if where := log.reading.where:
        conditions = listed(f"“{heading}” is “{value}”" for heading, value in where)
        message = f"Only the rows where {conditions} were read ({counted(best.table.shape[0], 'row')})."
        log.tell(message, Fix("Read all the rows", replace(log.reading, where=())))
    if scan.code_page_guessed:
        message, flag = sentences.guessed_code_page(scan.code_pages)
        log.tell(message, flag=flag)
