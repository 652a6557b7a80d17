"""Which rows of a grid name its columns, under whatever titles stand above them."""

import numpy as np

from hungarian_gui.importing.cells import CellKind
from hungarian_gui.importing.language import vocabulary
from hungarian_gui.importing.language.labels import head_count, is_corner, is_date_and_time, share
from hungarian_gui.importing.marks import mark_key
from hungarian_gui.importing.reading import Reading, Role
from hungarian_gui.importing.regions.cutting import Region
from hungarian_gui.importing.regions.numbering import are_distinct, counts_up, looks_like_ids
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.regions.role_map import RoleMap, given_rows
from hungarian_gui.importing.regions.typed_sheet import CellType, Lines, holds, is_value, take
from hungarian_gui.importing.roles.scales import ranked_share
from hungarian_gui.importing.roles.survey_headings import find_survey_heading
from hungarian_gui.importing.weights import Clue, Evidence, ramp, score
from hungarian_gui.model.arrays import Table

_DEEPEST = 40
_SAMPLED = 200
_MOST_LEVELS = 4
_MOST_DATA_ABOVE = 4  # rows of values, as some settings may be


def find_heading_row(region: Region, reading: Reading) -> tuple[int | None, int]:
    """Positions in the region: the lowest row of the heading, if there is one, and the body's first row.

    Each of the first rows is scored as the heading, and so is there being none.
    """
    given = given_rows(region.contents, reading)
    roles = [given.get(row) for row in region.rows[:_SAMPLED].tolist()]
    if named := [row for row, role in enumerate(roles) if role in (Role.NAMES, Role.JOBS)]:
        return (named[-1], named[-1] + 1)
    if not any(roles[:3]) and (survey := find_survey_heading(region)):
        return survey
    top = _TopOfGrid(region, reading)
    last = min(len(top.rows) - 1, _DEEPEST, roles.index(Role.COSTS) if Role.COSTS in roles else _DEEPEST)
    with_data = [row for row in range(last) if top.is_data(row)]
    rows = range(with_data[_MOST_DATA_ABOVE] if len(with_data) > _MOST_DATA_ABOVE else last)
    scores = {row: score(top.as_heading(row)) for row in rows if roles[row] is None and top.is_wide(row)}
    best = max(scores, key=lambda row: round(scores[row], 6), default=None)
    if best is None or scores[best] <= Clue.NO_HEADING.weight:
        return (None, next(iter(np.flatnonzero(top.values).tolist()), 0) + _starts_with_its_size(region))
    while best + 2 < len(top.rows) and roles[best + 1] is None and top.is_subheading(best + 1):
        best += 1
    return (best, best + 1)


def _starts_with_its_size(region: Region) -> bool:
    """Programs write the number of rows, and perhaps of columns, on a line before a table of numbers."""
    first = region.contents.numbers(region.rows[:1], region.columns).ravel()
    sizes = (len(region.rows) - 1, len(region.columns))
    if min(sizes) < 3 or not np.isnan(first[2:]).all():
        return False
    return bool(first[0] in sizes and (np.isnan(first[1]) or first[1] in sizes))


class _TopOfGrid:
    """The top left of a region. `core` are the columns that hold values, and `sides` those before them."""

    def __init__(self, region: Region, reading: Reading) -> None:
        self.contents = contents = region.contents
        self.rows, columns = region.rows[:_SAMPLED], region.columns[:_SAMPLED]
        types = take(contents.types, self.rows, columns).copy()
        for row, column in (
            np.argwhere(holds(types[:_DEEPEST], CellType.WORD)).tolist() if reading.marks else ()
        ):
            if row and mark_key(contents.text(self.rows[row], columns[column])) in reading.marks:
                types[row, column] = CellType.MARK
        with_values = types[is_value(types).any(axis=1)]
        values, words = is_value(with_values).sum(axis=0), holds(with_values, CellType.WORD).sum(axis=0)
        is_core = (values > 0) & (values >= words)
        is_core[0] &= values[0] > words[0] and not LineProfile(contents, self.rows, columns[0]).is_lettered
        if not is_core.any():
            is_core[1:] = True
        self.core, self.sides = columns[is_core], columns[: is_core.argmax()]
        self.types = types[:, is_core]
        self.words = holds(self.types, CellType.WORD).sum(axis=1)
        self.values = is_value(self.types).sum(axis=1)
        self.numbers = holds(self.types, CellType.NUMBER).sum(axis=1)
        self.filled = self.words + self.values
        self._corners = [self._corner(row) for row in range(min(len(self.rows), _DEEPEST + _MOST_LEVELS))]

    def is_wide(self, row: int) -> bool:
        return bool(self.filled[row] and 2 * self.filled[row] >= len(self.core))

    def as_heading(self, row: int) -> Evidence:
        is_wordy = self.words[row] > self.values[row] and self.words[row] >= min(2, len(self.core))
        is_labelling = not is_wordy and self._labels_columns(row)
        if not (is_wordy or is_labelling):
            return {}
        is_word = holds(self.types[row], CellType.WORD)
        texts = self.contents.texts(self.rows[row], self.core[is_word])
        is_named = self._is_named(row)
        if row and is_named and self._is_an_answer(row, texts):
            return {}
        rows_of_words = sum(
            self.words[above] == len(self.core) and self._is_named(above) for above in range(1, row)
        )
        data_above = sum(self.is_data(above) for above in range(row)) + 0.6 * rows_of_words
        if data_above == 1 and len(set(texts)) == len(self.core) > 2 and len(self.rows) > row + 4:
            data_above = 0.8  # it may be the head counts
        return {
            Clue.WORDS_OVER_VALUES: is_wordy * ramp(self.words[row] / len(self.core), -0.5, 0.8),
            Clue.NUMBERS_THAT_LABEL: is_labelling,
            Clue.CORNER_BEFORE_IT: not is_named,
            Clue.VALUES_FOLLOW: self.words[row + 1] <= self.values[row + 1],
            Clue.SAME_WORD_THROUGHOUT: len(texts) > 2
            and not self._tells_apart_above(row)
            and len(set(texts)) == 1,
            Clue.UNDER_ROWS_OF_VALUES: ramp(data_above, 0.5 if is_wordy else 0, 1.2),
        }

    def is_subheading(self, row: int) -> bool:
        """Numbers or times that tell apart the columns under one word: Mon 1, Mon 2."""
        if self._is_named(row) or not self.sides.size or 4 * self.filled[row] < 3 * len(self.core):
            return False
        above = self._texts(row - 1)
        is_told_apart = all(above) and len(set(above)) == len(above)
        return self._is_named(row + 1) and (not is_told_apart or self._are_times(row))

    def _texts(self, row: int) -> list[str]:
        return self.contents.texts(self.rows[row], self.core)

    def _corner(self, row: int) -> str:
        return " ".join(filter(None, self.contents.texts(self.rows[row], self.sides)))

    def _is_named(self, row: int) -> bool:
        """Whether what stands before the row could be a worker's name."""
        parts = self.contents.texts(self.rows[row], self.sides)
        if not parts and self.core.size and self.types[row, 0] == CellType.NUMBER:
            return bool(self.words[row])  # a staff number before words
        return any(parts) and not any(map(is_corner, parts))

    def _is_an_answer(self, row: int, texts: list[str]) -> bool:
        """Whether it begins with the time when a form was sent, or its words come again in the next rows."""
        if is_date_and_time(self._corners[row]):
            return True
        below = {
            text for later in range(row + 1, min(row + 9, len(self.rows))) for text in self._texts(later)
        }
        return self.words[row + 1] > 0 and share(below.__contains__, texts) > 0.3

    def _tells_apart_above(self, row: int) -> bool:
        """One word can stand under each of several days, as "Late" does."""
        return row > 0 and self._is_whole(row - 1) and not self._is_named(row)

    def _is_whole(self, row: int) -> bool:
        """A different word over every column, and nobody's name before them."""
        if self.words[row] < len(self.core) or self._is_named(row):
            return False
        return len(set(self._texts(row))) == len(self.core)

    def is_data(self, row: int) -> bool:
        """Values across most of the row, or any mark, beside a name."""
        has_values = 2 * self.values[row] > len(self.core) or (self.values[row] and not self.numbers[row])
        return (
            bool(has_values)
            and (self._is_named(row) or not self.sides.size)
            and not head_count(self._corners[row])
        )

    def _are_times(self, row: int) -> bool:
        middle = self.core[len(self.core) // 2 :][:2]
        kinds = self.contents.cells(self.contents.sheet.kinds, self.rows[row:], middle)
        in_text = all(":" in text for text in self.contents.texts(self.rows[row], middle))
        if not in_text or holds(kinds[1:], CellKind.DURATION).any():
            return False
        below = range(row + 1, min(row + 6, len(self.rows)))
        return not any(":" in text for later in below for text in self._texts(later))

    def _labels_columns(self, row: int) -> bool:
        """Whether a row of numbers, times or letters such as X and Y could name the columns."""
        texts = self._texts(row)
        numbers = self.contents.numbers(self.rows[row:], self.core)
        if not self.sides.size:
            return self._heads_numbered_rows(row, texts[0], numbers)
        is_over_marks = bool(self.values[row + 1]) and not self.numbers[row + 1 : row + 4].any()
        if is_over_marks and self._are_times(row):  # which come again each day
            return True
        if len(set(texts)) < len(texts) - 1 or 4 * self.filled[row] < 3 * len(texts):
            return False
        if not self._is_named(row) or self._are_times(row):
            return bool(self._corners[row + 1])
        if not self.numbers[row]:
            return bool(self.words[row]) and len(set(texts)) == len(texts)
        among_marks = not self.numbers[row + 1 : -1].any() and bool(self.values[row + 1 : -1].any())
        among_ones = len(texts) > 3 and len(numbers) > 3 and not (np.nan_to_num(numbers[1:-1]) > 1).any()
        is_run = (among_marks or among_ones) and len(texts) > 1 and counts_up([*numbers[0]])
        return is_run or looks_like_ids(numbers)

    def _heads_numbered_rows(self, row: int, corner: str, numbers: Table) -> bool:
        """Among numbers alone, only the corner can show that the first row and column are names."""
        if self.types[row, 0] == CellType.WORD:
            return len(self.core) > 1
        if (
            row == 0
            and corner == "0"
            and len(self.core) > 3
            and counts_up(numbers[0].tolist())
            and looks_like_ids(numbers)
        ):
            return True  # as a program numbers the columns
        if row == 0 and len(self.core) > 7 and corner in ("0", "1") and (np.diff(numbers[0]) == 1).all():
            return ranked_share(numbers[1:]) < 0.5  # so long a run is no accident, unless it is a ranking
        across, down = numbers[0, 1:], numbers[1:, 0]
        if corner or min(len(across), len(down)) < 2 or not (are_distinct(across) and are_distinct(down)):
            return False
        in_order = [bool((np.diff(line) > 0).all()) for line in (across, down)]
        return all(in_order) or looks_like_ids(numbers[:, 1:]) or looks_like_ids(numbers[1:].T)


def add_upper_headings(table: RoleMap) -> None:
    """Take in the rows above the heading that group its columns. One banner over them all is a title."""
    contents, columns = table.contents, table.columns_of(Role.COSTS)
    for lowest in table.rows_of(Role.NAMES)[-1:].tolist():
        names: list[tuple[str, ...]] = [(text,) for text in contents.texts(lowest, columns)]
        for row in range(lowest - 1, max(lowest - _MOST_LEVELS, -1), -1):
            names_repeat = len(set(names)) < len(names)
            if names_repeat and not contents.types[row].any():
                continue  # a spacer between the days and their shifts
            if table.rows[row] or not _groups_columns(table, row, columns, names_repeat):
                break
            table.rows[row] = Role.NAMES
            names = [(text, *name) for text, name in zip(contents.texts(row, columns), names, strict=True)]


def _groups_columns(table: RoleMap, row: int, columns: Lines, names_repeat: bool) -> bool:
    contents = table.contents
    texts = contents.texts(row, columns)
    is_merged = any(contents.merge(row, column) for column in columns.tolist())
    if len(set(texts) - {""}) < 2:
        below = contents.texts(row + 1, columns)
        return len(texts) > 1 and all(texts) and not is_merged and all(map(str.isdecimal, below))
    if names_repeat or is_merged:
        return bool(texts[0]) or not names_repeat
    corner = table.label(row)
    is_wordy = holds(contents.types[row, columns], CellType.WORD).all()
    is_a_span = all(map(vocabulary.START_OR_END.says, (corner, table.label(row + 1))))
    return bool(is_wordy) and (not corner or is_corner(corner) or is_a_span)
