"""What speaks for and against a grid of values being a table of costs."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hungarian_gui.importing.language import labels, vocabulary
from hungarian_gui.importing.language.words import words
from hungarian_gui.importing.layouts.candidate import Candidate
from hungarian_gui.importing.plausibility import titles
from hungarian_gui.importing.reading import Layout, Role
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.regions.role_map import RoleMap
from hungarian_gui.importing.regions.typed_sheet import take
from hungarian_gui.importing.roles.head_counts import HEAD_COUNTS, are_like_head_counts
from hungarian_gui.importing.roles.heading_sets import figures_of_each, numbered_sets, repeated_sets
from hungarian_gui.importing.roles.plain_tables import has_only_jobs, is_plain, rows_are_work
from hungarian_gui.importing.roles.scales import ranked_share
from hungarian_gui.importing.weights import DESPITE_ANY_TITLE, SURE_LEAD, Clue, Evidence, score
from hungarian_gui.model.arrays import Table

_FEW_ROWS = 6
_WORKING_DAYS = (7.5, 8, 12)  # in hours


@dataclass(frozen=True, eq=False)
class _Sample:
    """The first rows and columns of a table."""

    candidate: Candidate

    @property
    def table(self) -> RoleMap:
        return self.candidate.table

    @cached_property
    def down(self) -> list[str]:
        return self.table.turned.headings(self.table.sample[0])

    @cached_property
    def across(self) -> list[str]:
        return self.table.headings(self.table.sample[1])

    @property
    def workers(self) -> list[str]:
        return self.across if self.candidate.is_transposed else self.down

    @property
    def jobs(self) -> list[str]:
        return self.down if self.candidate.is_transposed else self.across

    @cached_property
    def cells(self) -> Table:
        return self.table.contents.numbers(*self.table.sample)

    @cached_property
    def are_figures(self) -> bool:
        """Numbers, other than ticks and ranks."""
        cells = self.cells.T if self.candidate.is_transposed else self.cells
        return bool((cells > 1).any()) and ranked_share(cells) <= 0.5

    @cached_property
    def are_by_slot(self) -> bool:
        return labels.slot_share(self.jobs) > 0.6

    @property
    def is_long(self) -> bool:
        return len(self.down) > _FEW_ROWS

    @property
    def has_a_series(self) -> bool:
        return bool(self.candidate.evidence.get(Clue.HEADINGS_IN_A_SERIES))

    @property
    def has_other_columns(self) -> bool:
        return bool(self.table.columns_of(Role.LEFT_OUT).size)

    @cached_property
    def is_recognised(self) -> bool:
        workers, jobs = self.workers, self.jobs
        are_people = labels.people_share(workers) > 0.5 or vocabulary.PERSON.within(self.table.corner)
        is_poll = labels.slot_share(jobs) > 0.7 and not any(map(vocabulary.MEASURE.within, workers))
        # With work down the side, the columns may as well describe it as be its workers.
        may_describe = self.candidate.is_transposed and self.has_other_columns and not self.has_a_series
        are_work = labels.share(labels.names_work, jobs) > 0.7 and not may_describe
        are_series = all(labels.main_series(side)[1] == len(side) for side in (workers, jobs))
        return ((are_people or is_poll) and all(workers)) or (are_work and all(jobs)) or are_series


def has_known_sides(candidate: Candidate) -> bool:
    """Whether one side is clearly people or the other clearly work, as any layout but a table must show."""
    return candidate.table.layout is not Layout.TABLE or _Sample(candidate).is_recognised


def about_table(candidate: Candidate) -> Evidence:
    sample = _Sample(candidate)
    if min(sample.table.shape) < 2:
        return {Clue.A_SINGLE_LINE: not _is_a_plain_line(sample)}
    is_bare = is_plain(sample.table)
    return {
        Clue.ONLY_NAMES_AND_COSTS: is_bare and not candidate.is_transposed,
        **_about_sides(sample),
        **_about_headings(sample, is_bare),
        **_about_cells(sample),
    }


def _is_a_plain_line(sample: _Sample) -> bool:
    """One job or one worker, with names on both sides or on neither, and little else."""
    down, across = sample.down, sample.across
    if not (all(down) and all(across)):
        return not (any(down) or any(across))
    is_numbered = len(down) > 3 and all(map(str.isdecimal, down))
    is_carved_out = sample.table.rows_of(Role.LEFT_OUT).size > max(2, len(down))
    return not (is_numbered or is_carved_out or any(map(vocabulary.MEASURE.within, across)))


def _about_sides(sample: _Sample) -> Evidence:
    are_ranked = sample.candidate.evidence.get(Clue.ROWS_ARE_RANKINGS)
    are_unknown = not (sample.is_recognised or are_ranked or has_only_jobs(sample.table))
    is_turned_on_a_hint = sample.candidate.is_transposed and sample.candidate.sides_hint
    return {
        Clue.SIDES_ARE_UNKNOWN: are_unknown * (2 if is_turned_on_a_hint and sample.has_other_columns else 1),
        Clue.NAMES_ARE_MISSING: _lacks_names(sample) and not sample.is_recognised,
        Clue.NOBODY_TO_ASSIGN: _describes_the_work(sample),
        Clue.SAME_NAMES_ON_BOTH_SIDES: _relates_to_itself(sample),
    }


def _lacks_names(sample: _Sample) -> bool:
    """A bare block of numbers needs none. But gaps among names, or text that is passed over, are a misfit."""
    table, down, across = sample.table, sample.down, sample.across
    if any(any(side) and side.count("") > max(len(side) > 2, len(side) / 6) for side in (down, across)):
        return True
    passed_over = table.columns_of(Role.LEFT_OUT).size + table.rows_of(Role.LEFT_OUT).size
    return not any(across) and passed_over > 0 if any(down) else passed_over > 1


def _describes_the_work(sample: _Sample) -> bool:
    """Whether the cells say when each place is open, or how many it takes, and nobody is named."""
    table, corner, names = sample.table, sample.table.corner, sample.workers
    if not sample.are_figures:
        return sample.are_by_slot and vocabulary.PLACE.says(corner) and not sample.candidate.is_transposed
    if not are_like_head_counts(sample.cells[~np.isnan(sample.cells)]):
        return False
    if labels.share(vocabulary.CAPACITY.within, sample.across) > 0.7:
        return True
    if labels.people_share(names) > 0.5:
        return False
    if any(vocabulary.CAPACITY.within(title) and len(words(title)) < 6 for title in table.titles):
        return True
    if vocabulary.WORKER.within(corner):
        return False
    return vocabulary.PLACE.within(corner) or (sample.are_by_slot and _lacks_workers(sample))


def _lacks_workers(sample: _Sample) -> bool:
    """Unknown words down the side are taken for names, and across the top if they gave marks of 0 to 5."""
    names = sample.workers
    if labels.people_share(names) > 0.3:
        return False
    if sample.candidate.is_transposed:
        is_poll = len(sample.cells) < 4 or not ((sample.cells > 0).all() or (sample.cells > 5).any())
        return not is_poll and any(names) and labels.main_series(names)[1] < len(names)
    return rows_are_work(sample.table) or vocabulary.WHEN.says(sample.table.corner)


def _relates_to_itself(sample: _Sample) -> bool:
    """As distances and conflicts do. Workers and jobs may both be lettered or numbered, and still differ."""
    names, cells = sample.down, sample.cells
    if names != sample.across or len(names) < 3 or not all(names):
        return False
    diagonal, others = cells.diagonal(), cells[~np.eye(len(names), dtype=bool)]
    is_set_apart = diagonal[0] == 0 or (len(names) > 3 and diagonal[0] not in others)
    if is_set_apart and (diagonal == diagonal[0]).all() and (cells > 1).any():
        return True
    is_half = any(np.isnan(half[np.triu_indices(len(names))]).all() for half in (cells, cells.T))
    is_mirrored = is_half or (np.nan_to_num(cells) == np.nan_to_num(cells.T)).mean() > 0.8
    return bool(is_mirrored) and len(names) > 3 and any(len(name) > 2 for name in names)


def _about_headings(sample: _Sample, is_bare: bool) -> Evidence:
    across, are_figures = sample.across, sample.are_figures
    sides = (side for side in (sample.workers, sample.jobs) if len(side) > 2)
    is_by_period = any(map(titles.are_months_or_years, sides)) or _is_a_time_series(sample)
    return {
        Clue.HEADINGS_ARE_QUESTIONS: titles.are_survey_questions(across),
        Clue.HEADINGS_DESCRIBE: max(
            titles.name_traits(across) * (len(sample.down) > 3),
            are_figures and sample.is_long and titles.are_tallies(across),
            1.4 * (are_figures and titles.are_totals(across)),
            is_bare and titles.mention_attributes(across),
        ),
        Clue.FIGURES_BY_PERIOD: are_figures and is_by_period,
        Clue.TICKS_MAY_MEAN_CANNOT: not are_figures
        and labels.speak_of_inability([sample.table.corner, *across]),
        Clue.SEVERAL_SETS_OF_HEADINGS: _as_several_sets(sample),
        Clue.MANY_ROWS_FOR_FEW_JOBS: 0 if is_bare else _as_a_register(sample),
    }


def _as_several_sets(sample: _Sample) -> float:
    if sample.are_by_slot:
        return 0.0
    if repeated_sets(sample.table):
        return DESPITE_ANY_TITLE
    if not sample.are_figures:
        return 0.0
    if figures_of_each(sample.table, is_transposed=sample.candidate.is_transposed):
        return DESPITE_ANY_TITLE
    return float(bool(numbered_sets(sample.table)))


def _is_a_time_series(sample: _Sample) -> bool:
    """Very many dates down the side, with measurements beside them."""
    is_dated = sample.candidate.is_transposed and sample.are_by_slot and sample.table.shape[0] > 100
    return is_dated and len(np.unique(sample.cells)) > 30 and labels.people_share(sample.workers) < 0.5


def _as_a_register(sample: _Sample) -> float:
    """How far many rows have a few columns that nothing marks as jobs: more so beside other details."""
    table, (height, width) = sample.table, sample.table.shape
    if width > 4 or height < 5 * width or sample.candidate.is_transposed or not any(sample.across):
        return 0.0
    are_jobs = (
        sample.has_a_series
        or sample.candidate.evidence.get(Clue.ROWS_ARE_RANKINGS)
        or labels.share(labels.names_work, sample.across) > 0.5
        or labels.share(vocabulary.STROKE.within, sample.across) > 0.5
        or _are_kinds_of_one_trade(sample.across)
        or np.isin(table.rows, HEAD_COUNTS).any()
    )
    return 0.0 if are_jobs else 1.0 if sample.has_other_columns or not any(sample.down) else 0.7


def _are_kinds_of_one_trade(headings: list[str]) -> bool:
    """As "Arc welding", "Gas welding" and "Spot welding" are."""
    endings = {words(heading)[1:][-1:] for heading in headings}
    return (
        len(headings) > 2
        and len(endings) == 1
        and "".join(endings.pop()).endswith("ing")
        and not any(map(vocabulary.MEASURE.within, headings))
    )


def _about_cells(sample: _Sample) -> Evidence:
    cells, evidence = sample.cells, sample.candidate.evidence
    against = -score({clue: strength for clue, strength in evidence.items() if clue.weight < 0})
    is_empty = take(sample.table.contents.types, *sample.table.sample) == 0
    is_constant = (cells == cells[0]).all(axis=0) & (cells[0] != 1)
    is_unfilled = (cells == cells[0, 0]).all() and sample.is_recognised  # a form, whose sides are clear
    return {
        Clue.HOURS_WORKED: sample.are_figures and sample.are_by_slot and _are_working_hours(sample),
        Clue.ROWS_END_UNEVENLY: sample.are_figures and not any(sample.across) and _end_unevenly(cells),
        Clue.MOST_ROWS_ARE_EMPTY: sample.are_figures
        and sample.is_long
        and ((cells == 0).all(axis=1).mean() > 0.5 or (is_empty | (cells == 0)).all(axis=1).mean() > 0.75),
        Clue.MOST_JOBS_ARE_EMPTY: not any(sample.down) and is_empty.all(axis=0).mean() > 0.6,
        Clue.COLUMNS_DO_NOT_VARY: (sample.is_long and is_constant.mean() >= 0.5)
        * (0.7 if is_unfilled else 1),
        Clue.COLUMNS_SPREAD_UNLIKE: not sample.has_a_series and _spread_unlike(cells),
        Clue.UNLIKE_COSTS: max(
            sample.is_long and not sample.has_a_series and against > SURE_LEAD,
            0.3 * (against > 0 and not sample.is_recognised),
        ),
    }


def _end_unevenly(cells: Table) -> bool:
    """Pairs that are not allowed leave gaps anywhere. Lists of numbers leave blanks only at their ends."""
    is_filled = ~np.isnan(cells)
    lengths = is_filled.sum(axis=1)
    has_gaps = (is_filled[:, 1:] > is_filled[:, :-1]).any(axis=1).mean() > 0.05
    is_a_triangle = any((np.diff(lengths) * sign >= 0).all() for sign in (1, -1))
    are_whole = (cells[is_filled] % 1 == 0).all()
    is_uneven = len(cells) > _FEW_ROWS and len(set(lengths)) > 2 and is_filled[:, -1].mean() < 0.7
    return is_uneven and are_whole and not (has_gaps or is_a_triangle)


def _are_working_hours(sample: _Sample) -> bool:
    """Under "Paid hours", or times of day on the quarter hour, or mostly a full day's hours."""
    figures, (rows, columns) = sample.cells[sample.cells > 0], sample.table.sample
    if all(vocabulary.PAID_TIME.within(job) and vocabulary.TIME_WORKED.within(job) for job in sample.jobs):
        return True
    if LineProfile(sample.table.contents, rows, int(columns[0])).is_clock:
        return bool(np.median(figures) >= 5 and np.allclose(figures * 4, np.round(figures * 4)))
    return len(figures) > 11 and figures.max() <= 12 and bool(np.isin(figures, _WORKING_DAYS).mean() > 0.5)


def _spread_unlike(cells: Table) -> bool:
    """Costs of a large job and of a small one vary by much the same share. An age and a grade do not."""
    if len(cells) < 10 or cells.shape[1] > 6 or not (cells >= 0).all() or not cells.any(axis=0).all():
        return False
    means = cells.mean(axis=0)
    measures = ((np.ptp(cells, axis=0), 2), (means, 2.5), (cells.std(axis=0) / means, 2.5))
    return all(own.max() > times * own.min() for own, times in measures)
