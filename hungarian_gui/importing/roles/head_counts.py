"""Whether a column holds head counts: how many jobs each worker takes, or how many people each job needs."""

import numpy as np

from hungarian_gui.importing.language import labels, vocabulary
from hungarian_gui.importing.language.words import words
from hungarian_gui.importing.reading import Reading, Role
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.regions.role_map import CloseCall, RoleMap, given_rows
from hungarian_gui.importing.weights import Clue, ramp
from hungarian_gui.model.arrays import Table

HEAD_COUNTS = (Role.LEAST, Role.MOST)
_LARGEST_UNSAID = 60
_LARGEST_USUAL = 15


def are_like_head_counts(figures: Table) -> bool:
    """Whole, from 0, and mostly small."""
    return bool(figures.min() >= 0 and np.median(figures) <= _LARGEST_USUAL and not (figures % 1).any())


def keep_one_of_each_count(table: RoleMap, reading: Reading, calls: list[CloseCall]) -> list[CloseCall]:
    """Leave out all but one line of each kind of head count, and return the calls about the other lines.

    Of "Max shifts" and "Max nights", the second is no load. The one that the planner named prevails, or else
    the first whose label says nothing else, or else the first.
    """
    for side in (table, table.turned):
        given = given_rows(side.contents, reading)
        for role in HEAD_COUNTS:
            if len(rows := side.rows_of(role).tolist()) > 1:
                rows.remove(
                    max(rows, key=lambda row: (row in given, bool(labels.head_count(side.label(row)))))
                )
                side.rows[rows] = Role.LEFT_OUT
                calls = [c for c in calls if c.is_column != side.contents.is_turned or c.line not in rows]
    return calls


def could_be_head_counts(line: LineProfile) -> bool:
    """Whole numbers from 0. Under a label that does not say so, they are also small and mostly there."""
    if not line.is_whole or line.numbers.min() < 0:
        return False
    if labels.head_count(line.label):
        return True
    is_row_number = line.counts_rows and line.numbers[0] <= 1 and not line.contents.is_turned
    is_id = vocabulary.NUMBERING.says(line.label) and not vocabulary.HOW_MANY.within(line.label)
    own = words(line.label)
    is_rank = len(own) == 2 and vocabulary.CHOICE.says(own[0]) and vocabulary.NUMBERING.says(own[1])
    has_unit = bool(line.unit) or vocabulary.UNIT.within(line.label)
    is_described = vocabulary.ATTRIBUTE.within(line.label) or has_unit or is_id or is_rank or is_row_number
    is_mostly_there = 2 * len(line.numbers) > len(line.sample)
    return 0 < line.numbers.max() <= _LARGEST_UNSAID and not is_described and is_mostly_there


def as_head_counts(
    line: LineProfile, other_side: int, said: float, far_below: float = 0.0
) -> dict[Clue, float]:
    """`other_side` is how many jobs there are if these are loads, or how many workers if they are needs.

    `said` is how far the label can be taken at its word, and `far_below` how small they are beside the costs.
    """
    numbers, label = line.numbers, line.label
    total = float(numbers.sum()) * len(line.rows) / max(len(line.sample), 1)
    fits = numbers.size > 0 and numbers.max() <= other_side and not (line.is_binary and numbers.min() == 0)
    ratio = total / max(other_side, 1)
    closeness = 1.0 if abs(ratio - 1) <= 0.1 else 0.55 * min(ramp(ratio, 0.3, 0.5), ramp(ratio, 4, 3))
    is_numbering = vocabulary.NUMBERING.says(label) and line.variety == 1 and len(numbers) > 4
    return {
        Clue.HEAD_COUNTS_ARE_RARER: 1,
        Clue.LABELLED_AS_HEAD_COUNTS: said,
        Clue.MENTIONS_HOW_MANY: not said and not is_numbering and labels.asks_how_many(label),
        Clue.ADDS_UP_TO_THE_OTHER_SIDE: fits * closeness,
        Clue.FAR_BELOW_THE_COSTS: fits * far_below,
    }
