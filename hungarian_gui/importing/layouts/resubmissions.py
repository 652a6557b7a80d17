"""Somebody who sends a form twice is still one person, and means their last answer."""

import re
from dataclasses import replace

from hungarian_gui.importing.language import labels, vocabulary
from hungarian_gui.importing.layouts.candidate import Candidate
from hungarian_gui.importing.marks import mark_key
from hungarian_gui.importing.reading import Layout, Role
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.regions.role_map import given_rows
from hungarian_gui.importing.roles.records import Records
from hungarian_gui.model.limits import MAX_SIDE

_CODE = re.compile(r"(?=.*\d)[^\W_]{3,14}")
_MOST_REPEATED = 0.25
"""With a larger share of repeats, the form is meant to be sent several times."""


def without_earlier_answers(candidate: Candidate, records: Records) -> Candidate:
    """With those rows left out, unless the planner gave them a role."""
    table = candidate.table
    is_a_row_each = not (candidate.kind or candidate.is_transposed or table.layout is Layout.LIST)
    sent = next(filter(_says_when_sent, records.columns[:4]), None) if is_a_row_each else None
    if not sent or table.shape[0] > MAX_SIDE:
        return candidate
    rows = table.rows_of(Role.COSTS).tolist()[:: -1 if _runs_from_the_newest(sent) else 1]
    addresses = [c for c in records.columns if c.is_email and not vocabulary.COMPANION.within(c.label)][:1]
    keys = addresses or [c for c in records.columns if c.at > sent.at and _numbers_people(c)][:1]
    people = {
        row: (mark_key(table.label(row)), *(mark_key(table.contents.text(row, c.at)) for c in keys))
        for row in rows
    }
    last = {person: row for row, person in people.items()}
    given = given_rows(table.contents, records.reading)
    earlier = [row for row, person in people.items() if row != last[person] and _is_one_person(person)]
    if len(earlier) > _MOST_REPEATED * len(rows):
        return candidate
    earlier = sorted(row for row in earlier if row not in given and last[people[row]] not in given)
    if not earlier:
        return candidate
    table = table.copy()
    table.rows[earlier] = Role.LEFT_OUT
    return replace(candidate, table=table, earlier_answers=tuple(earlier))


def _says_when_sent(column: LineProfile) -> bool:
    return column.is_timestamp or (vocabulary.TIMESTAMP.says(column.label) and column.variety > 0.5)


def _numbers_people(column: LineProfile) -> bool:
    """As a staff number does. The form's own number for each answer tells no namesakes apart."""
    if column.variety <= 0.7 or column.counts_rows or vocabulary.SUBMISSION.within(column.label):
        return False
    are_codes = (
        column.is_wordy and not column.slot_share and labels.share(_CODE.fullmatch, column.texts) > 0.8
    )
    return are_codes or vocabulary.NUMBERING.within(column.label)


def _runs_from_the_newest(sent: LineProfile) -> bool:
    """Only times that begin with their year can be told apart as text. Most forms add each at the end."""
    times = sent.texts
    return times[0][:4].isdecimal() and times[0] > times[-1]


def _is_one_person(person: tuple[str, ...]) -> bool:
    """A name and perhaps an email address. Two people may well share a given name alone."""
    return bool(person[0]) and (" " in person[0] or any("@" in part for part in person))
