"""Every table that a workbook holds, and the one that a reading means."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hungarian_gui.files.cells import Area, Workbook
from hungarian_gui.files.finding.blocks import Block, blocks
from hungarian_gui.files.finding.contents import Contents, is_value, take
from hungarian_gui.files.finding.frame import Frame
from hungarian_gui.files.finding.own_report import report_costs
from hungarian_gui.files.finding.records import Records, could_be_numbered_list, frame_choices, frame_list
from hungarian_gui.files.finding.solver_model import without_solver_tables
from hungarian_gui.files.finding.tables import frame_table
from hungarian_gui.files.reading import Fix, Layout, Note, Reading, Role, Unsettled
from hungarian_gui.model.phrases import listed
from hungarian_gui.model.watch import Watch

_BLOCKS_PER_SHEET = 30
_NO_TABLE = "It should have workers down the side, jobs across the top, and costs between them."


@dataclass(frozen=True, eq=False)
class Choice:
    """The frame to read, the other tables that were passed over, and a question that must come first."""

    frame: Frame
    others: tuple[Frame, ...] = ()
    question: Note | None = None


@dataclass(frozen=True, eq=False)
class Survey:
    """All the slow work on a workbook, done once, so that each further reading of it is quick."""

    sheets: list[Contents]
    frames: list[Frame]
    blocks: list[Block]  # from which each frame was made

    @classmethod
    def of(cls, workbook: Workbook, watch: Watch | None = None) -> "Survey":
        watch = watch or Watch()
        sheets = [Contents.of(sheet, watch) for sheet in workbook.sheets]
        frames, sources = [], []
        for contents in sheets:
            found = list(blocks(contents, watch))
            least = sorted((block.size for block in found), reverse=True)[:_BLOCKS_PER_SHEET][-1:]
            for block in [block for block in found if block.size >= max(*least, 1)][:_BLOCKS_PER_SHEET]:
                watch.check()
                if _is_table(frame := _frame(contents, block, None)):
                    frames.append(frame)
                    sources.append(block)
        return cls(sheets, frames, sources)

    @property
    def is_empty(self) -> bool:
        return not any(contents.sorts.size for contents in self.sheets)

    def sheet(self, name: str) -> Contents:
        for fold in (str, str.casefold):
            for contents in self.sheets:
                if fold(contents.sheet.name.strip()) == fold(name.strip()):
                    return contents
        names = listed(
            (f"“{contents.sheet.name}”" for contents in self.sheets if contents.sheet.name), most=12
        )
        raise Unsettled(
            Note(
                f"There is no sheet “{name}”. "
                + (f"The file has {names}." if names else "The file has no sheets.")
            )
        )

    def likeliest_sheet(self, reading: Reading) -> Contents:
        """The one to show where no table was found."""
        named = [contents for contents in self.sheets if contents.sheet.name == reading.sheet]
        return max(named or self.sheets, key=lambda contents: contents.sorts.size)

    def choose(self, reading: Reading) -> Choice:
        sheets = self.sheets if reading.sheet is None else [self.sheet(reading.sheet)]
        of_costs = report_costs(self.frames, self.sheets) or without_solver_tables(self.frames, self.sheets)
        likely = [frame for frame in of_costs if frame.contents in sheets]
        if reading.range is not None:
            return self._in_range(reading, sheets, likely)
        found = [frame for frame in self.frames if frame.contents in sheets]
        if reading.near is not None and (
            near := _nearest(likely, reading.near) or _nearest(found, reading.near)
        ):
            return Choice(self._as(near, reading.layout))
        frames = likely or found or self._last_resort(reading, sheets)
        if reading.layout and (fitting := [frame for frame in frames if frame.layout is reading.layout]):
            frames = fitting
        best, *others = _distinct(sorted(frames, key=_standing, reverse=True))
        rivals = [other for other in others if _rivals(other, best)]
        question = _which_table(reading, [best, *rivals]) if rivals else self._which_layout(reading, best)
        mentioned = tuple(other for other in others if _standing(other).is_full)
        return Choice(self._as(best, reading.layout), () if rivals else mentioned, question)

    def _block(self, frame: Frame) -> Block:
        """The block of this frame, or of the frame that it was derived from."""
        rows, columns = frame.body
        for found, block in zip(self.frames, self.blocks, strict=True):
            if (
                found.contents is frame.contents
                and rows[0] in block.rows
                and (not columns.size or columns[0] in block.columns)
            ):
                return block
        return Block.within(frame.contents, frame.area)

    def _as(self, frame: Frame, layout: Layout | None) -> Frame:
        return frame if layout in (None, frame.layout) else _frame(frame.contents, self._block(frame), layout)

    def _which_layout(self, reading: Reading, frame: Frame) -> Note | None:
        if (
            reading.layout
            or frame.shape[1] != 3
            or not could_be_numbered_list(Records.of(frame.contents, self._block(frame)))
        ):
            return None
        return Note(
            f"{frame.place} could be a table of three jobs, or a list of worker, job and cost.",
            Fix("Read it as a list", replace(reading, layout=Layout.LIST)),
            "Say which with --layout table or --layout list.",
        )

    def _in_range(self, reading: Reading, sheets: list[Contents], likely: list[Frame]) -> Choice:
        name, _, cells = str(reading.range).rpartition("!")
        if Area.parse(cells) is None:
            raise Unsettled(Note(f"“{reading.range}” is not a range. Write it like B4:G10, labels included."))
        frames = []
        for contents in [self.sheet(name.strip("'"))] if name else sheets:
            area = contents.sheet.area(cells)
            if area and (block := Block.within(contents, area)).size:
                frames.append(_frame(contents, block, reading.layout, exact=True))
        frames = [frame for frame in frames if _is_table(frame)] or [f for f in frames if min(f.shape)]
        if not frames:
            raise Unsettled(Note(f"There is no table in {reading.range}. {_NO_TABLE}"))
        best, *others = _distinct(sorted(frames, key=_standing, reverse=True))
        for model in likely:
            if model.contents is best.contents and all(map(np.array_equal, model.body, best.body)):
                best = replace(best, goal=model.goal, limits=model.limits)
        rivals = [other for other in others if _rivals(other, best)]
        return Choice(best, question=_which_table(reading, [best, *rivals]) if rivals else None)

    def _last_resort(self, reading: Reading, sheets: list[Contents]) -> list[Frame]:
        """A block of words alone is a table only if the planner says how to read it."""
        if reading.marks or reading.layout:
            found = [_frame(c, block, reading.layout) for c in sheets for block in blocks(c, Watch())]
            if frames := [frame for frame in found if min(frame.shape)]:
                return frames
        where = f"Sheet “{reading.sheet}”" if reading.sheet else "The file"
        if not any(contents.sorts.any() for contents in sheets):
            raise Unsettled(Note(f"{where} is empty."))
        flag = "If it is there, point at it with --range."
        raise Unsettled(Note(f"{where} has no table of costs. {_NO_TABLE}", flag=flag))


@np.errstate(over="ignore", invalid="ignore")  # sums of costs near the largest number simply do not match
def _frame(contents: Contents, block: Block, layout: Layout | None, exact: bool = False) -> Frame:
    if layout is not Layout.TABLE and (layout or len(block.columns) <= 100):
        records = Records.of(contents, block)
        for own, finder in ((Layout.CHOICES, frame_choices), (Layout.LIST, frame_list)):
            if layout in (None, own) and (frame := finder(records, layout is own)):
                return frame
        if layout:
            return records.frame(layout, records.columns[:1], {})
    return frame_table(contents, block, exact=exact)


def _is_table(frame: Frame) -> bool:
    rows, columns = frame.body
    if frame.layout is not Layout.TABLE:
        return bool(rows.size)
    return bool(is_value(take(frame.contents.sorts, rows, columns)).any())


class _Standing(NamedTuple):
    """Compared in this order. A full table has two lines each way, unlike a column of settings."""

    is_full: bool
    is_in_view: bool
    is_full_or_headed: bool
    size: int


def _standing(frame: Frame) -> _Standing:
    height, width = frame.shape
    is_full = height > 1 and (width > 1 or frame.layout is not Layout.TABLE)
    is_headed = bool(frame.rows_of(Role.NAMES).size)
    return _Standing(is_full, not frame.contents.sheet.hidden, is_full or is_headed, height * max(width, 1))


def _rivals(one: Frame, best: Frame) -> bool:
    *own, size = _standing(one)
    *others, best_size = _standing(best)
    return own == others and 2 * size > best_size


def _distinct(frames: list[Frame]) -> list[Frame]:
    """Without the exact copies of the first."""

    def cells(frame: Frame) -> list[list[str]]:
        rows, columns = (np.flatnonzero(roles > Role.LEFT_OUT) for roles in (frame.rows, frame.columns))
        return [frame.contents.texts(row, columns) for row in rows.tolist()]

    first, *rest = frames
    is_small = _standing(first).size <= 10_000
    return [
        first,
        *(f for f in rest if not (is_small and f.shape == first.shape and cells(f) == cells(first))),
    ]


def _nearest(frames: list[Frame], reference: str) -> Frame | None:
    """The frame that covers most of a range, if it covers any."""

    def overlap(frame: Frame) -> int:
        area = frame.contents.sheet.area(reference) or Area(0, 0, 0, 0)
        rows, columns = area.slices
        return int(np.count_nonzero(frame.rows[rows]) * np.count_nonzero(frame.columns[columns]))

    return max(filter(overlap, frames), key=overlap, default=None)


def _which_table(reading: Reading, frames: list[Frame]) -> Note:
    best = frames[0]
    sheet = best.contents.sheet.name
    needs_sheet = any(frame.contents is not best.contents for frame in frames)
    needs_range = len({frame.contents for frame in frames}) < len(frames)
    flags = [f'--sheet "{sheet}"'] * needs_sheet + [f"--range {best.reference}"] * needs_range
    return Note(
        f"More than one table could be meant: {listed((frame.place for frame in frames), most=4)}.",
        Fix("Use this one", replace(reading, sheet=sheet, near=best.reference)),
        f"Say which, for instance with {' '.join(flags)}.",
    )
