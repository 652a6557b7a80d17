"""Sign-up sheets, whose cells name the people who are free."""

from hungarian_gui.importing.interpretation import interpret
from hungarian_gui.importing.outcomes import DataKind
from tests.importing.sheets import drawn, fixed, reads, scanned, table_of

N = None
WEEK = """
    Time|Mon|Tue
    9-12|Anna, Paul|Eva, Paul
    12-15|Eva, John|
    15-18|Paul|Anna, John
"""
JOBS = [f"{day} {time}" for day in ("Mon", "Tue") for time in ("9-12", "12-15", "15-18")]
FREE = {
    "Anna": [1, N, N, N, N, 1],
    "Paul": [1, N, 1, 1, N, N],
    "Eva": [N, 1, N, 1, N, N],
    "John": [N, 1, N, N, N, 1],
}
TABLE = (list(FREE), JOBS, list(FREE.values()))


def test_with_no_title_it_is_a_finished_rota_until_one_click():
    assert [data.kind for data in reads(WEEK).other_data] == [DataKind.ROTA]
    assert table_of(fixed("The names say who is free", WEEK)) == TABLE


def test_a_sheet_that_is_called_availability_needs_no_click():
    assert table_of(reads(drawn(WEEK, "Availability"))) == TABLE


def test_the_people_needed_may_stand_beside_the_times_or_under_the_days():
    def needs(sheet):
        return [job.needs for job in reads(drawn(sheet, "Availability")).problem.jobs]

    rows = [row.strip() for row in WEEK.strip().splitlines()]
    beside = [f"{row}|{count}" for row, count in zip(rows, ("Needed", 2, 1, 3), strict=True)]
    assert needs("\n".join(beside)) == [2, 1, 3, 2, 1, 3]
    assert needs("\n".join([*rows, "Needed|2|1"])) == [2, 2, 2, 1, 1, 1]


def test_the_names_may_say_who_is_not_free():
    sheet = drawn(WEEK, "Not available")
    asked = reads(sheet)
    assert "cannot do" in asked.question.message
    found = interpret(scanned(sheet), asked.options[0].reading)
    assert table_of(found)[2] == [[N if cell else 1 for cell in row] for row in FREE.values()]


def test_the_sides_can_be_swapped():
    assert table_of(reads(drawn(WEEK, "Availability"), transpose=True))[:2] == (JOBS, list(FREE))


def test_names_need_not_be_known_between_days_and_times():
    sheet = drawn(
        WEEK.replace("Anna", "Zuzu").replace("Paul", "Quill").replace("Eva", "Oxo").replace("John", "Vex"),
        "Free",
    )
    assert table_of(reads(sheet))[0] == ["Zuzu", "Quill", "Oxo", "Vex"]


def test_periods_that_are_no_known_times_are_not_taken_for_workers():
    sheet = WEEK.replace("9-12", "Opening").replace("12-15", "Lunch rush").replace("15-18", "Wind-down")
    assert reads(sheet).problem is None
    assert table_of(fixed("The names say who is free", sheet))[0] == list(FREE)
