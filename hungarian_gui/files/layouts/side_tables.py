"""Head counts that stand in a small table of their own, such as "Project, Places" beside a form's answers."""

import numpy as np

from hungarian_gui.files import vocabulary
from hungarian_gui.files.finding.frame import Frame
from hungarian_gui.files.layouts.draft import Members
from hungarian_gui.files.layouts.members import counts_in
from hungarian_gui.files.layouts.remarks import Remarks
from hungarian_gui.files.reading import Layout, Role, mark_key
from hungarian_gui.model.limits import MAX_SIDE


def take_side_counts(members: Members, frames: list[Frame], remarks: Remarks) -> None:
    """Only from a table that names them all, and only if they have no head counts yet."""
    for frame in (side for table in frames for side in (table, table.turned)):
        if members.counts or not (columns := _count_columns(frame)):
            continue
        rows = frame.rows_of(Role.COSTS)
        row_of = dict(zip(map(mark_key, frame.labels(rows)), rows.tolist(), strict=True))
        keys = [mark_key(name) for name in members.names]
        if all(key in row_of for key in keys):
            own = np.array([row_of[key] for key in keys])
            members.counts = {role: counts_in(frame, own, column) for role, column in columns.items()}
            remarks.tell(f"Head counts were taken from {frame.place}.")


def _count_columns(frame: Frame) -> dict[Role, int]:
    """None, unless head counts are all that the frame holds."""
    columns = np.flatnonzero(np.isin(frame.columns, (Role.COSTS, Role.LEAST, Role.MOST)))
    if frame.layout is not Layout.TABLE or len(columns) > 2 or frame.shape[0] > MAX_SIDE:
        return {}
    roles = {}
    for column, label in zip(columns.tolist(), frame.turned.labels(columns), strict=True):
        if (role := vocabulary.head_count(label)) is None:
            return {}
        roles[role] = column
    return roles
