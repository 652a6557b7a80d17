"""The frame of a block that is laid out as a table: names down one side, names across, costs between."""

import re
from collections import Counter

import numpy as np

from hungarian_gui.files import vocabulary
from hungarian_gui.files.finding.blocks import Block
from hungarian_gui.files.finding.contents import Contents, Lines, Sort, holds, is_value, rows_with, take
from hungarian_gui.files.finding.frame import Frame
from hungarian_gui.files.finding.headings import HeadingSearch, add_upper_headings, is_corner, looks_like_ids
from hungarian_gui.files.finding.margins import count_role, find_margins
from hungarian_gui.files.finding.profile import Column, name_columns
from hungarian_gui.files.numbers import NOT_ALLOWED
from hungarian_gui.files.reading import Layout, Role
from hungarian_gui.model.problem import Mask

_LEADING_COLUMNS = 12
_REMARK_SIGN = re.compile(r"^[*†(]|:(?!\d)|=")


def frame_table(contents: Contents, block: Block, *, exact: bool = False) -> Frame:
    """An `exact` block was drawn by the planner, so a line stays in unless it says that it is no cost."""
    frame = Frame.empty(contents, Layout.TABLE)
    heading, start = HeadingSearch(contents, block).find()
    body = block.rows[start:]
    labels = [""] * len(block.columns)
    if heading is not None:
        top = int(block.rows[heading])
        frame.rows[top] = Role.NAMES
        body = _without_repeats(contents, top, body, block.columns)
        labels = [_heading(contents, top, column, block) for column in block.columns.tolist()]
    frame.rows[body] = Role.COSTS
    solid = body[np.count_nonzero(take(contents.sorts, body, block.columns), axis=1) >= 2]
    columns = [
        Column(contents, solid if solid.size else body, at, label)
        for at, label in zip(block.columns.tolist(), labels, strict=True)
    ]
    _assign_columns(frame, columns, has_heading=heading is not None)
    if heading is not None:
        _question_heading(frame, int(block.rows[heading]))
    _drop_loose_lines(frame, exact)
    _drop_loose_lines(frame.turned, exact)
    for row in block.rows[max(0, (heading or 0) - 2) : heading or 0].tolist():
        frame.rows[row] = count_role(frame, row, frame.label(row)) or Role.OUTSIDE
    if min(frame.shape):
        find_margins(frame, labels=dict(zip(block.columns.tolist(), labels, strict=True)), exact=exact)
        add_upper_headings(frame)
    return frame


def _question_heading(frame: Frame, row: int) -> None:
    """A name with numbers beside it could also have been the first worker."""
    corner, columns = frame.label(row), frame.columns_of(Role.COSTS)
    is_numeric = columns.size and holds(frame.contents.sorts[row, columns], Sort.NUMBER).all()
    if is_numeric and corner and not is_corner(corner):
        frame.doubt(
            row, f"The numbers in {frame.mention(row)} were read as names.", "Read them as costs", Role.COSTS
        )


def _heading(contents: Contents, row: int, column: int, block: Block) -> str:
    """Beside a heading of two rows, "Name" or "Total" may stand in the upper one."""
    has_row_above = row > 0 and row - 1 in block.rows[:50] and column != block.columns[0]
    merge = has_row_above and contents.merge(row - 1, column)
    above = contents.text(row - 1, column) if has_row_above and not merge else ""
    return contents.text(row, column) or above


def _without_repeats(contents: Contents, heading: int, body: Lines, columns: Lines) -> Lines:
    """A printed table has its heading again on every page."""
    cells = contents.cells(contents.sheet.values, body, columns[1:9])
    own = contents.cells(contents.sheet.values, np.array([heading]), columns[1:9])
    if not holds(contents.sorts[heading, columns[1:9]], Sort.WORD).any():
        return body
    is_word = holds(take(contents.sorts, body, columns[1:9]), Sort.WORD).any(axis=1)
    is_same = ((cells == own) | (np.isnan(cells) & np.isnan(own))).all(axis=1)
    return np.compress(~(is_word & is_same), body)


def _assign_columns(frame: Frame, columns: list[Column], has_heading: bool) -> None:
    at = np.array([column.at for column in columns])
    sorts = take(frame.contents.sorts, columns[0].rows, at)
    words, values = (np.count_nonzero(cells, axis=0) for cells in (holds(sorts, Sort.WORD), is_value(sorts)))
    is_wordy = words > values
    is_wordy[0] |= words[0] == values[0] > 0 or columns[0].is_lettered
    wordy = [column for column, flag in zip(columns, is_wordy, strict=True) if flag]
    frame.columns[at] = Role.COSTS
    names = _names(frame, columns, wordy[:_LEADING_COLUMNS], has_heading)
    for column in wordy:
        frame.columns[column.at] = Role.LEFT_OUT
    costs = frame.columns_of(Role.COSTS)
    if names and np.count_nonzero(costs < names[0].at) <= np.count_nonzero(costs > names[0].at):
        frame.columns[at[at < names[0].at]] = Role.LEFT_OUT
    costs = frame.columns_of(Role.COSTS)
    for column in wordy:
        if column not in names and _holds_unknown_marks(column, costs, names):
            frame.columns[column.at] = Role.COSTS
    _set_details_aside(frame, columns)
    frame.columns[[column.at for column in names]] = Role.NAMES


def _names(frame: Frame, columns: list[Column], wordy: list[Column], has_heading: bool) -> list[Column]:
    """Names are words if any column of words will do, and else the numbers of the first column."""
    first = columns[0]
    leading = [column for column in wordy if column.at - first.at < _LEADING_COLUMNS]
    names = name_columns(leading or wordy)
    if names and (first in names or len(names) > 1 or (names[0].variety >= 0.5 and not names[0].is_detail)):
        return names
    if len(columns) > 1 and first.filled and has_heading:
        if not first.label or is_corner(first.label):
            return [first]
        (heading,) = frame.rows_of(Role.NAMES)
        over_numbers = frame.contents.sorts[heading, [first.at, columns[1].at]].tolist() == [
            Sort.WORD,
            Sort.NUMBER,
        ]
        if over_numbers:
            return [first]
        at = np.array([column.at for column in columns[:50]])
        if looks_like_ids(frame.contents.numbers(first.sample[:50], at).T):
            message = f"The numbers under “{first.label}” were read as names."
            frame.turned.doubt(first.at, message, "Read them as costs", Role.COSTS)
            return [first]
    return names if names and names[0].at < frame.columns_of(Role.COSTS).max(initial=0) else []


def _holds_unknown_marks(column: Column, costs: Lines, names: list[Column]) -> bool:
    """Whether a column of mostly words is a job all the same, whose words the planner must explain."""
    if names and column.at < names[0].at:
        return False
    if column.is_detail or vocabulary.TAG.says(column.label) or vocabulary.NUMBERING.says(column.label):
        return False
    if column.entries <= vocabulary.AT_MOST | vocabulary.AT_LEAST:
        return False
    if not costs.size or column.count(Sort.NUMBER) or vocabulary.bracketed(column.label)[0]:
        return True
    neighbours = costs[np.argsort(np.abs(costs - column.at))[:4]].tolist()
    others = [Column(column.contents, column.rows, at, "") for at in neighbours]
    shares_words = any((column.entries & other.entries) - NOT_ALLOWED - vocabulary.NO for other in others)
    return shares_words or (costs[0] < column.at < costs[-1] and len(column.entries) == 1)


def _set_details_aside(frame: Frame, columns: list[Column]) -> None:
    """Columns that say something else about a worker: a team, a staff number, a form's other questions."""
    questions = Counter(vocabulary.bracketed(column.label)[0] for column in columns)
    is_form = any(question not in ("", "[") and count > 1 for question, count in questions.items())
    aside = []
    for column in columns:
        if vocabulary.TAG.says(column.label) and (not column.is_numeric or column.variety <= 0.5):
            frame.columns[column.at] = Role.TAGS
        elif is_form and not vocabulary.bracketed(column.label)[0]:
            if not (vocabulary.MOST.says(column.label) or vocabulary.LEAST.says(column.label)):
                aside.append(column.at)
        elif _is_labelled_detail(column):
            aside.append(column.at)
    if len(np.setdiff1d(frame.columns_of(Role.COSTS), aside)) >= min(len(aside), 2):
        frame.columns[aside] = Role.LEFT_OUT


def _is_labelled_detail(column: Column) -> bool:
    label = column.label
    could_be = (
        vocabulary.DETAIL.says(label) or vocabulary.PHONE.within(label) or vocabulary.REMARK.within(label)
    )
    return vocabulary.NUMBERING.says(label) or (could_be and column.is_detail)


def _drop_loose_lines(frame: Frame, exact: bool) -> None:
    """Footnotes, section titles, legends and settings. A name with no cost beside it stays a name."""
    rows, columns = frame.body
    if not rows.size or not columns.size:
        return
    sorts = take(frame.contents.sorts, rows, columns)
    filled, values = np.count_nonzero(sorts, axis=1), np.count_nonzero(is_value(sorts), axis=1)
    after_gap = _after_gaps(frame, rows) & (not exact)
    is_trailing = np.arange(len(rows)) > np.flatnonzero(values).max(initial=0)
    is_apart = (after_gap & (not frame.contents.is_turned)) | (np.cumsum(after_gap & is_trailing) > 0)
    has_names = bool(frame.columns_of(Role.NAMES).size)
    longest = max(map(len, map(str.split, frame.labels(rows[values > 0][:50]))), default=0)
    for index in np.flatnonzero((values == 0) & (filled <= 1)).tolist():
        row = int(rows[index])
        label = frame.label(row) if has_names else ""
        if filled[index]:
            is_banner = is_trailing[index] or frame.contents.merge(row, columns[sorts[index].argmax()])
            frame.rows[row] = Role.OUTSIDE if is_banner and not label else Role.COSTS
        elif not label:
            frame.rows[row] = Role.OUTSIDE
        elif _is_remark(frame, row, label, longest):
            frame.rows[row] = Role.OUTSIDE if is_apart[index] else Role.LEFT_OUT
        elif is_apart[index]:
            frame.rows[row] = Role.LEFT_OUT
    has_numbers = rows_with(holds(sorts[:2], Sort.NUMBER)).tolist()
    if has_names and has_numbers == [False, True] and not (frame.contents.is_turned or frame.label(rows[0])):
        frame.rows[rows[0]] = Role.LEFT_OUT  # a row of units under the heading
    _drop_thin_tail(frame, rows, values, after_gap)
    for start in rows[after_gap][-3:].tolist():
        if not frame.contents.is_turned and vocabulary.REMARK.says(frame.label(start)):
            frame.rows[start:] = Role.OUTSIDE


def _after_gaps(frame: Frame, rows: Lines) -> Mask:
    """The rows under an empty one. Where most are, the gaps are only for looks."""
    is_filled = rows_with(take(frame.contents.sorts, np.arange(rows[-1]), np.flatnonzero(frame.columns)))
    after_gap = np.append(False, ~is_filled[rows[1:] - 1])
    return after_gap & (2 * np.count_nonzero(after_gap) <= len(rows))


def _is_remark(frame: Frame, row: int, label: str, longest_name: int) -> bool:
    """`longest_name` is in words."""
    if frame.contents.is_turned:
        return False
    merge = frame.contents.merge(row, frame.columns_of(Role.NAMES)[-1])
    spans_costs = merge is not None and merge.right > frame.columns_of(Role.COSTS)[0]
    is_sentence = len(label.split()) > max(longest_name, 2) and not label.istitle()
    return spans_costs or is_sentence or bool(_REMARK_SIGN.search(label))


def _drop_thin_tail(frame: Frame, rows: Lines, values: Lines, after_gap: Mask) -> None:
    """Lines after a gap with a number or two, such as "Budget, 400", under a table that is well filled."""
    for start in np.flatnonzero(after_gap)[::-1][:5].tolist():
        above = values[:start][values[:start] > 0]
        if not above.size or 2 * values[start:].max() > np.median(above) or values[start:].max() > 2:
            return
        if not holds(take(frame.contents.sorts, rows[start:], frame.body[1]), Sort.MARK).any():
            tail = rows[start:]
            frame.rows[tail[frame.rows[tail] == Role.COSTS]] = Role.LEFT_OUT
