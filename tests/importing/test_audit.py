"""A reading whose result has a seam is asked about, with the names that show it."""

import random

import pytest

from hungarian_gui.importing.interpretation import interpret
from hungarian_gui.importing.reading import Layout, Reading
from tests.importing.kinds import TICKS, WEEK, crew
from tests.importing.sheets import notes, reads, scan_of

TOWNS = "Hull York Bath Ely Rye"
ROOMS = "|".join(f"Room {number}" for number in range(1, 6))
NAMES = ["Orla", "Bex", "Tariq", "Kofi", "Wren", "Una", "Pia", "Sven", "Noor", "Yuki"]


def ticking(*cells, names=NAMES):
    return " / ".join(["Name|Which jobs can you do?", *map("|".join, zip(names, cells, strict=False))])


def rooms(last):
    return crew(f"Name|Town|{ROOMS}|{last}", TOWNS, WEEK, "1 0 0 1 1")


BOXES = ["Saw, Glue", "Glue, Pack", "Saw, Pack", "Saw, Glue, Pack", "Pack"]
MORE, AGAIN = ([f"{name}|Ayr|x||x" for name in names] for names in (NAMES[5:], NAMES[:3]))
SEAMS = {
    "a stranger among numbered jobs": (
        "“First aid” is unlike the other jobs",
        rooms("First aid"),
        rooms("Room 6"),
    ),
    "a job that comes twice": (
        "repeated or missing: “Saw (2)”",
        crew("Name|Town|Saw|Glue|Saw", TOWNS, TICKS),
        crew("Name|Town|Saw|Glue|Pack", TOWNS, TICKS),
    ),
    "the same few names": (
        "repeated or missing: “Orla (2)”, “Bex (2)”",
        crew("Name|Town|Saw|Glue|Pack", TOWNS, TICKS, foot=" / ".join([*MORE, *AGAIN])),
        crew("Name|Town|Saw|Glue|Pack", TOWNS, TICKS, foot=" / ".join([*MORE, AGAIN[0]])),
    ),
    "ticks that would pass for a list of pairs": (
        "several of the others: “Saw, Glue”",
        ticking(*BOXES * 2, "Saw", "Glue", names=NAMES[:9] + NAMES[:3]),
        ticking(*BOXES * 2, "Saw", "Glue", names=[*NAMES, "Ivo", "Zed"]),
    ),
    "routes for workers": (
        "days or times: “Mon route”",
        ticking(*BOXES, names=[f"{day} route" for day in ("Mon", "Tue", "Wed", "Thu", "Fri")]),
        ticking(*BOXES),
    ),
    "a job's name among the workers": (
        "both workers and jobs: “Packer”",
        crew("Name|Town|Sawyer|Gluer|Packer", TOWNS, TICKS, foot="Packer|Ayr|x|x|"),
        crew("Name|Town|Sawyer|Gluer|Packer", TOWNS, TICKS, foot="Parker|Ayr|x|x|"),
    ),
    "remarks among ticks": (
        "listed only once, and may not be jobs: “not sure”",
        ticking(*BOXES, "Saw, not sure", "Glue, if asked", "Pack, ring me", "Saw", "Glue"),
        ticking(*BOXES * 2),
    ),
}
"""What the question must say, a sheet with the seam, and nearly the same sheet without it."""


@pytest.mark.parametrize("seam", SEAMS)
def test_a_seam_is_named_and_every_option_settles_it(seam):
    cause, sheet, _ = SEAMS[seam]
    scan = scan_of(sheet)
    found = interpret(scan, Reading())
    assert found.options
    assert cause in found.question.message
    assert all(interpret(scan, option.reading).problem for option in found.options)


@pytest.mark.parametrize("seam", SEAMS)
def test_the_sheet_without_the_seam_is_read_with_no_question(seam):
    found = interpret(scan_of(SEAMS[seam][2]), Reading())
    assert found.problem, found.question


def test_the_table_is_offered_without_the_stranger_and_with_it():
    without, whole = interpret(scan_of(rooms("First aid")), Reading()).options[:2]
    assert without.jobs == tuple(ROOMS.split("|"))
    assert whole.jobs == (*without.jobs, "First aid")


def test_a_remark_among_ticked_times_can_be_left_out():
    cells = ["Mon, Tue", "Wed, Thu, Fri", "Mon, Fri", "Tue, Wed, Thu", "Mon, ring me"]
    first = interpret(scan_of(ticking(*cells)), Reading()).options[0]
    assert set(first.jobs) == {"Mon", "Tue", "Wed", "Thu", "Fri"}


def test_a_stranger_is_only_a_warning_where_nothing_was_left_to_judge():
    as_it_stands = interpret(scan_of(crew(f"Name|{ROOMS}|First aid", WEEK, "1 0 0 1 1")), Reading())
    said = interpret(scan_of(rooms("First aid")), Reading(layout=Layout.TABLE))
    for found, column in ((as_it_stands, "G"), (said, "H")):
        assert found.problem.shape == (5, 6)
        assert f"something else. To leave it out, use --column {column}=ignore." in notes(found)


def test_a_plain_table_may_call_its_jobs_anything():
    costs = "14|52|37|20|31|45 61|28|45|33|19|27 33|79|16|41|52|38 48|22|57|36|29|50 29|66|41|18|47|35"
    found = interpret(scan_of(crew(f"Name|{ROOMS}|First aid", costs)), Reading())
    assert found.problem.shape == (5, 6)
    assert not found.notes


def test_ticks_are_offered_where_the_jobs_of_a_list_would_join_one_another():
    options = interpret(scan_of(SEAMS["ticks that would pass for a list of pairs"][1]), Reading()).options
    assert ("Saw", "Glue", "Pack") in [option.jobs for option in options]


def test_a_list_of_only_pairs_and_costs_is_read_whatever_its_jobs_are_called():
    jobs = [*ROOMS.split("|"), "First aid"]
    rows = (
        f"{name}|{job}|{10 + (7 * n + 3 * m) % 23}"
        for n, name in enumerate(NAMES[:4])
        for m, job in enumerate(jobs)
    )
    found = interpret(scan_of(" / ".join(["Worker|Job|Cost", *rows])), Reading())
    assert list(found.problem.job_index) == jobs


def test_a_refusal_in_words_among_the_shifts_of_each_day_can_be_left_out():
    early, late, never = "8:00-12:00", "12:00-16:00", "Kan ikke jobbe"
    night, both = "16:00-20:00", f"{early}, {late}"
    days = [(both, never), (late, both), (never, night), (f"{late}, {night}", early), (night, both)]
    rows = ("|".join((name, *own)) for name, own in zip(NAMES, days, strict=False))
    found = interpret(scan_of(" / ".join(["Name|Monday|Tuesday", *rows])), Reading())
    assert "“kan ikke jobbe”" in found.question.message
    assert set(found.options[0].jobs) == {
        f"{day} {own}" for day in ("Monday", "Tuesday") for own in (early, late, night)
    }


def test_a_turned_table_whose_workers_all_have_one_name_is_asked_about():
    days = "Mon|x||x|x / Tue||x|x| / Wed|x|x||x / Thu|x|||x / Fri||x|x|x"
    found = interpret(scan_of(f"|Helper|Helper|Helper|Helper / {days}"), Reading())
    assert "repeated or missing: “Helper (2)”" in found.question.message


def test_rows_that_slipped_into_the_names_are_asked_about():
    people = [f"Guard {n}|{20 + n}|yes|no|{('yes', 'no')[n % 2]}" for n in range(20)]
    found = reads("\n".join(["Name|Age|Mon|Tue|Wed", *people, "Yes||no|yes|", "Yes||yes|no|"]))
    assert "are answers" in found.question.message


def test_headings_that_grade_one_pool_of_things_are_not_taken_for_parts_of_jobs():
    pool, shuffler = ["Art", "Band", "Chess", "Drama", "Film", "Golf", "Judo"], random.Random(1)
    orders = [shuffler.sample(pool, len(pool)) for _ in range(12)]
    cells = [[", ".join(sorted(part)) for part in (own[:3], own[3:5], own[5:])] for own in orders]
    rows = [f"Pupil {n}|{'|'.join(own)}" for n, own in enumerate(cells)]
    assert "seem to grade" in reads("\n".join(["Name|Keen|Meh|Never", *rows])).question.message
    assert len(reads("\n".join(["Name|Mon|Tue|Wed", *rows])).problem.jobs) == 21
    assert len(reads("\n".join(["Name|Most|Okay|No", *rows])).problem.jobs) == 7
