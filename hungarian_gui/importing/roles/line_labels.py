"""What the label of a grid's column says about it, beside the labels of the others."""

from hungarian_gui.importing.language import answers, labels, vocabulary
from hungarian_gui.importing.language.words import words
from hungarian_gui.importing.marks import mark_key
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.regions.typed_sheet import CellType
from hungarian_gui.importing.roles import scales
from hungarian_gui.importing.roles.core import GridValues
from hungarian_gui.importing.roles.grid_side import GridSide
from hungarian_gui.importing.roles.head_counts import could_be_head_counts
from hungarian_gui.importing.weights import ramp


def labelled_as_attribute(side: GridSide, line: LineProfile) -> float:
    """Age or Wage always is one. Email, Credits and Notes are jobs wherever they hold costs."""
    label = line.label
    topics = (vocabulary.ATTRIBUTE, vocabulary.NUMBERING, vocabulary.TAG, vocabulary.TIMESTAMP)
    if any(topic.says(label) for topic in topics) and not side.is_in_series(line):
        return _despite_its_cells(side, line)
    if _counts_an_answer(side, line) or _is_a_key(side, line):
        return 1.0
    if _marks_the_answer(side, line):
        return 2.0  # its heading is one of the series, and still it is no job
    if _is_own_shift(side, line):
        return 0.3
    if labels.head_count(label) and not labels.is_also_a_name(label):
        return float(not could_be_head_counts(line))
    if vocabulary.REMARK.within(label) and line.is_detail:
        return float(line.count(CellType.WORD) > 0 or line.entries <= answers.REFUSALS)
    if line.filled:
        return float(vocabulary.CONTACT.within(label) and line.numbers.size and line.numbers.min() > 1e5)
    if side.are_rows:
        return 1.8 * labels.is_corner(label)  # the heading of the names, on a row of its own
    return line.is_detail * (1.0 if line.at <= side.core.columns[0] else 0.8)


def _despite_its_cells(side: GridSide, line: LineProfile) -> float:
    """How far the word for an attribute still counts, where the numbers under it are like the costs."""
    label = line.label
    if vocabulary.NUMBERING.says(label) and line.count(CellType.MARK) and len(line.entries) < 4:
        return 0.0  # ticks number nobody
    is_inner = side.core.columns[0] < line.at < side.core.columns[-1]
    is_ticked = is_inner and line.are_answers and line.entries <= side.answers_beside(line)
    if side.are_rows or not (is_ticked or scales.blends_in(line, side.peers_of(line))):
        return 1.0
    if vocabulary.ATTRIBUTE_OR_JOB.says(label):
        return 0.05
    if vocabulary.NUMBERING.says(label) and line.variety < 1 and line.at > side.core.columns[0]:
        return 0.42
    is_alone = not any(mentions_attribute(other.label) for other in side.lines.values() if other is not line)
    return 0.78 if is_inner and is_alone else 1.0


def _counts_an_answer(side: GridSide, line: LineProfile) -> bool:
    """A poll has columns such as "○" and "Yes", with how many answered so."""
    key = mark_key(line.label)
    is_an_answer = key in ("yes", "no") or (key in answers.KNOWN and not key.isascii())
    return is_an_answer and side.core.kind is GridValues.MARKS and line.digit_share == 1


def _marks_the_answer(side: GridSide, line: LineProfile) -> bool:
    """Beside the costs, a Solver sheet has the same headings again, over 0 and 1."""
    earlier = (other for other in side.lines.values() if other.at < line.at and other.label == line.label)
    is_again = any(other.numbers.size and not other.is_binary for other in earlier)
    return bool(line.label) and line.is_binary and is_again and side.core_labels.count(line.label) <= 2


def _is_a_key(side: GridSide, line: LineProfile) -> bool:
    """A short column beyond a gap, which explains the numbers."""
    is_beyond_a_gap = line.at > 0 and not side.table.columns[line.at - 1]
    return is_beyond_a_gap and line.fill < 0.6 and vocabulary.REMARK.says(line.label)


def _is_own_shift(side: GridSide, line: LineProfile) -> bool:
    """Under "Shift" or "Site", with no more said, a few whole numbers tell which is each person's own."""
    label = line.label
    is_bare = len(words(label)) == 1 and vocabulary.JOB.says(label) and not labels.asks_how_many(label)
    return is_bare and line.is_whole and line.variety <= 0.5 and not side.are_rows


def mentions_attribute(label: str) -> bool:
    return vocabulary.ATTRIBUTE.within(label) or vocabulary.COST.says(label) or vocabulary.TAG.within(label)


def outside_series(side: GridSide, line: LineProfile) -> float:
    """A form's grid, or a long run of slots, has no stranger in it. Numbered jobs may have."""
    (series, size), total = side.series, len(side.core_labels)
    is_last = side.neighbour(line, 1) is None and line.at in side.core.columns and not side.are_rows
    if not size or side.is_in_series(line) or (is_last and not line.label):  # a heading may be one cell short
        return 0.0
    if series.endswith("[]"):
        return float(not labels.bracketed(line.label)[0])
    comes_again = sum(other.label == line.label for other in side.lines.values()) > 2 and bool(line.label)
    if size < 3 or 2 * size < total or comes_again:
        return 0.0
    is_long = ramp(size / total, 0.5, 0.8) * ramp(size, 3, 10)
    if series != labels.SLOTS:
        return max(0.3, 0.55 * is_long * (not (side.are_rows or (size < 24 and is_one_more_job(side, line)))))
    if side.core.kind is GridValues.NUMBERS:
        return max(0.3, is_long)
    is_leading = not any(side.is_in_series(other) for other in side.in_core if other.at < line.at)
    return max(0.85 if is_leading and size > 4 else 0.7, is_long)


def is_one_more_job(side: GridSide, line: LineProfile) -> bool:
    """Whether it follows numbered jobs, with a plain name and like cells, as "Cover" may follow rooms."""
    is_named = line.label.istitle() or line.label == line.label.capitalize()
    if not (is_named and line.label.replace(" ", "").rstrip(".").isalpha()) or vocabulary.MEASURE.within(
        line.label
    ):
        return False
    follows = any(side.is_in_series(other) for other in side.in_core if other.at < line.at)
    return follows and (
        not line.numbers.size
        or line.is_binary
        or any(scales.are_alike(line, peer) for peer in side.peers_of(line))
    )
