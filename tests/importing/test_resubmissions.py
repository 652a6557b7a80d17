"""Somebody who sends a form twice is one person."""

import pytest

from hungarian_gui.importing.interpretation import interpret
from hungarian_gui.importing.reading import Reading
from tests.importing.sheets import notes, reads, scanned, table_of

PEOPLE = ["Orla Ames", "Bex Bell", "Tariq Cole", "Kofi Dunn", "Wren Eden"]
ANSWERS = {
    "choices": ("First choice|Second choice", "Art|Golf", "Golf|Art"),
    "ticks": ("Which clubs can you run?", "Art, Golf", "Golf"),
    "grid": ("Rate [Art]|Rate [Golf]", "1|2", "4|3"),
}
LAST_ANSWERS = {"choices": [2, 1], "ticks": [None, 1], "grid": [4, 3]}


def responses(names, kind="choices", emails=None, newest_first=False):
    """All answer alike, but for the last."""
    heading, usual, last = ANSWERS[kind]
    rows = [
        f"2031-03-10 09:0{n + 1}:17|{name}|{f'{emails[n]}@example.org|' if emails else ''}"
        + (last if n == len(names) - 1 else usual)
        for n, name in enumerate(names)
    ]
    return "\n".join(
        [f"Timestamp|Name|{'Email|' * bool(emails)}{heading}", *rows[:: -1 if newest_first else 1]]
    )


@pytest.mark.parametrize("kind", ANSWERS)
def test_the_last_answer_counts_and_the_earlier_one_is_named(kind):
    found = reads(responses([*PEOPLE, "orla  ames"], kind))
    workers, _, costs = table_of(found)
    assert workers == [*PEOPLE[1:], "orla ames"]
    assert costs[-1] == LAST_ANSWERS[kind]
    assert "sent the form again. That leaves out row 2 (“Orla Ames”)" in notes(found)


def test_the_last_answer_is_the_first_row_where_the_newest_come_first():
    workers, jobs, costs = table_of(reads(responses([*PEOPLE, "Orla Ames"], newest_first=True)))
    assert (len(workers), workers[0], costs[0][jobs.index("Golf")]) == (5, "Orla Ames", 1)


def test_every_answer_can_be_kept():
    scan = scanned(responses([*PEOPLE, "Orla Ames"]))
    fix = next(note.fix for note in interpret(scan, Reading()).notes if "form again" in note.message)
    assert table_of(interpret(scan, fix.reading))[0] == [*PEOPLE, "Orla Ames (2)"]


@pytest.mark.parametrize(
    ("names", "emails", "workers"),
    [
        ([*PEOPLE, "Orla Ames"], "abcdef", 6),
        (["Orla", "Bex", "Tariq", "Kofi", "Wren", "Orla"], None, 6),
        (["Orla", "Bex", "Tariq", "Kofi", "Wren", "Orla"], "abcdea", 5),
    ],
)
def test_namesakes_are_told_apart_from_one_person(names, emails, workers):
    assert len(table_of(reads(responses(names, emails=emails)))[0]) == workers


def test_a_timestamp_is_known_by_its_heading_where_its_dates_are_not():
    sheet = responses([*PEOPLE, "Orla Ames"]).replace("2031-03-10", "10 Mar 2031")
    assert table_of(reads(sheet))[0] == [*PEOPLE[1:], "Orla Ames"]


@pytest.mark.parametrize(
    ("heading", "last", "workers"),
    [("Staff no.", "S77", 6), ("Staff no.", "S10", 5), ("USN", "S77", 6), ("Response ID", "S77", 5)],
)
def test_a_staff_number_tells_namesakes_apart_and_the_number_of_a_response_does_not(heading, last, workers):
    ids = [heading, "S10", "S52", "S33", "S41", "S28", last]
    rows = responses([*PEOPLE, "Orla Ames"]).splitlines()
    sheet = "\n".join(f"{row}|{own}" for row, own in zip(rows, ids, strict=True))
    assert len(table_of(reads(sheet))[0]) == workers
