"""Lists of pairs, and ranked choices."""

import pytest

from hungarian_gui.importing.reading import Layout
from tests.importing.sheets import fixed, notes, reads, table_of

N = None
PAIRS = [
    ("Ann", "Desk", 14),
    ("Ann", "Van", 52),
    ("Bo", "Desk", 61),
    ("Cy", "Desk", 33),
    ("Cy", "Van", 79),
    ("Bo", "Van", 28),
]
LISTED = (["Ann", "Bo", "Cy"], ["Desk", "Van"], [[14, 52], [61, 28], [33, 79]])


def listing(heading, row):
    rows = (row.format(w=w, j=j, c=c, n=n, id=ord(w[0])) for n, (w, j, c) in enumerate(PAIRS, 1))
    return "\n".join([heading, *rows])


LISTS = {
    "plain": listing("Worker|Job|Cost", "{w}|{j}|{c}"),
    "no heading": listing("", "{w}|{j}|{c}"),
    "unknown language": listing("Kes|Mis|Hind", "{w}|{j}|{c}"),
    "job first": listing("Task|Employee|Hours", "{j}|{w}|{c}"),
    "cost first": listing("Cost|Name|Project", "{c}|{w}|{j}"),
    "title and total": "Quotes for March\n\n" + listing("Name|Task|Price", "{w}|{j}|${c}") + "\nTotal||$267",
    "footnote": listing("Name|Task|Price", "{w}|{j}|{c}") + "\n\nDraft",
    "row numbers": listing("|Name|Task|Quote", "{n}|{w}|{j}|{c}"),
    "extra columns": listing(
        "ID|Date|Region|Name|Task|Hours|Cost|Notes", "{n}|2026-03-0{n}|East|{w}|{j}|{n}|{c}|ok {n}"
    ),
    "staff numbers too": listing("Employee ID|Employee|Job|Cost", "{id}|{w}|{j}|{c}"),
    "written once": "Name|Task|Cost\nAnn|Desk|14\n|Van|52\nBo|Desk|61\n|Van|28\nCy|Desk|33\n|Van|79",
    "gaps between workers": "Name|Task|Cost\nAnn|Desk|14\nAnn|Van|52\n\nBo|Desk|61\nBo|Van|28\n\n"
    "Cy|Desk|33\nCy|Van|79",
    "gap between jobs": "Name|Task|Cost\nAnn|Desk|14\nBo|Desk|61\nCy|Desk|33\n\nAnn|Van|52\n"
    "Bo|Van|28\nCy|Van|79",
    "same pair, same cost": listing("Worker|Job|Cost", "{w}|{j}|{c}") + "\nann|DESK|14",
}


@pytest.mark.parametrize("sheet", LISTS.values(), ids=LISTS)
def test_lists(sheet):
    assert table_of(reads(sheet)) == LISTED


def test_a_list_can_swap_sides():
    assert table_of(reads(LISTS["plain"], transpose=True))[:2] == (LISTED[1], LISTED[0])


def test_pairs_not_listed_are_not_allowed():
    interpretation = reads("Name|Task|Cost\nAnn|Desk|1\nBo|Van|2\nCy|Till|x")
    assert table_of(interpretation)[2] == [[1, N, N], [N, 2, N], [N, N, N]]
    assert "6 pairs are not listed" in notes(interpretation)


def test_names_that_differ_only_in_encoding_are_one_and_lookalikes_are_pointed_out():
    interpretation = reads("Name|Task|Cost\nÉmile|Post room|1\nE\u0301mile|Van|2\nBo|Postroom.|3\nBo|Ｖan|4")
    assert table_of(interpretation)[:2] == (["Émile", "Bo"], ["Post room", "Postroom.", "Van"])
    assert "“Post room” and “Postroom.”" in notes(interpretation)


def test_lists_of_who_is_able():
    expected = [[1, 1], [N, 1]]
    assert table_of(reads("Name|Skill\nAnn|Desk\nAnn|Van\nBo|Van"))[2] == expected
    assert table_of(reads("Name|Task|Able\nAnn|Desk|yes\nAnn|Van|yes\nBo|Desk|no\nBo|Van|yes"))[2] == expected


def test_a_long_list_with_staff_numbers_and_unknown_headings():
    rows = (f"{1040 + worker}|Site {job}|{worker * job % 17}" for worker in range(3) for job in range(300))
    assert reads("Kes|Mis|Hind\n" + "\n".join(rows)).problem.shape == (3, 300)


def test_lists_of_numbers():
    rows = "1|1|14\n1|2|52\n2|1|61\n2|2|28"
    expected = (["1", "2"], ["1", "2"], [[14, 52], [61, 28]])
    assert table_of(reads("worker_id|job_id|cost\n" + rows)) == expected
    assert "--layout" in str(reads(rows).question)
    assert table_of(reads(rows, layout=Layout.LIST)) == expected
    assert len(table_of(reads(rows, layout=Layout.TABLE))[0]) == 4


@pytest.mark.parametrize(
    ("sheet", "says"),
    [
        (
            LISTS["plain"] + "\nAnn|Desk|15",
            "“Ann” is listed twice for “Desk” with different costs, in C2 and C8",
        ),
        (LISTS["plain"] + "\nAnn||15", "B8 is blank"),
        (LISTS["plain"] + "\n|Till|15", "A8 is blank"),
        (LISTS["plain"] + "\nAnn|Till|soon", "C8 holds “soon”"),
        (listing("Name|Task|Hours|Km", "{w}|{j}|{c}|{n}"), "column C (“Hours”) or column D (“Km”)"),
    ],
)
def test_a_list_that_is_unclear_is_refused(sheet, says):
    assert says in str(reads(sheet).question)


def test_head_counts_and_tags_in_a_list():
    problem = reads(
        "Name|Team|Max jobs|Task|Needed|Cost\nAnn|A|2|Desk|1|5\nAnn|A|2|Van|3|6\nBo|B|1|Van|3|7"
    ).problem
    assert [(worker.max, worker.tags) for worker in problem.workers] == [(2, ("A",)), (1, ("B",))]
    assert [job.needs for job in problem.jobs] == [1, 3]


RANKED = [("Ann", "Art", "Band"), ("Bo", "Band", "Chess"), ("Cy", "Chess", "Art"), ("Di", "Art", "Chess")]
CHOSEN = (["Ann", "Bo", "Cy", "Di"], ["Art", "Band", "Chess"], [[1, 2, N], [N, 1, 2], [2, N, 1], [1, N, 2]])


def form(heading, row):
    return "\n".join([heading, *(row.format(w=w, a=a, b=b, n=n) for n, (w, a, b) in enumerate(RANKED, 1))])


FORMS = {
    "ordinals": form("Name|1st|2nd", "{w}|{a}|{b}"),
    "words": form("Student|First choice|Second choice", "{w}|{a}|{b}"),
    "German": form("Schüler|Klasse|Erstwunsch|Zweitwunsch", "{w}|7b|{a}|{b}"),
    "French": form("Nom|Vœu 1|Vœu 2", "{w}|{a}|{b}"),
    "unknown language": form("Nimi|Valik üks|Valik kaks", "{w}|{a}|{b}"),
    "bare numbers": form("Name|1|2", "{w}|{a}|{b}"),
    "no heading": form("", "{w}|{a}|{b}"),
    "questions": form(
        "Timestamp|Email|What is your name?|Year|What is your first choice?|Why is it your first choice?"
        "|What is your second choice?",
        "3/2/2026 9:0{n}|{w}@x.org|{w}|9|{a}|fun {n}|{b}",
    ),
    "a grid question": form("Name|Clubs [Choice 1]|Clubs [Choice 2]", "{w}|{a}|{b}"),
    "an unused rank": form("Name|Choice 1|Choice 2|Choice 3", "{w}|{a}|{b}|n/a"),
    "name last": form("Choice 1|Choice 2|Name", "{a}|{b}|{w}"),
    "numbered rows under a title": "Clubs\n\n" + form("No.|Pupil|Pref 1|Pref 2", "{n}|{w}|{a}|{b}"),
    "spacer rows": form("Name|1st choice|2nd choice", "{w}|{a}|{b}\n"),
    "one cell": form("ID|Name|Rank the clubs", "{n}|{w}|{a};{b};"),
    "another spelling": form("Name|1st|2nd", "{w}|{a}|{b}").replace("Di|Art", "Di|ART"),
    "beside a list of places": form("Name|1st|2nd||Club|Room", "{w}|{a}|{b}||C{n}|{n}"),
}


@pytest.mark.parametrize("sheet", FORMS.values(), ids=FORMS)
def test_ranked_choices(sheet):
    assert table_of(reads(sheet)) == CHOSEN


def test_the_heading_gives_the_rank_and_jobs_can_be_numbers():
    interpretation = reads("Name|Choice 2|Choice 1\nAnn|7|3\nBo|3|12")
    assert table_of(interpretation)[1:] == (["7", "3", "12"], [[2, 1, N], [N, 2, 1]])


def test_a_job_chosen_twice_is_asked_about():
    sheet = FORMS["words"] + "\nEd|Band|Band"
    assert "“Ed” chose “Band” twice, in B6 and C6" in str(reads(sheet).question)
    assert table_of(fixed("Keep the better rank", sheet))[2][-1] == [N, 1, N]


def test_everyone_gets_one_and_each_job_takes_up_to_some():
    problem = reads(FORMS["words"], places=2).problem
    assert {(worker.min, worker.max) for worker in problem.workers} == {(1, 1)}
    assert {(job.needs, job.max) for job in problem.jobs} == {(0, 2)}


@pytest.mark.parametrize(("jobs", "is_told"), [(["P1", "P2", "Q7"], True), (["Art", "Band", "Golf"], False)])
def test_a_remark_among_coded_choices_is_pointed_out(jobs, is_told):
    rows = [f"S{n}|{jobs[n % 3]}|{jobs[(n + 1) % 3]}" for n in range(12)]
    sheet = "\n".join(["Name|1st choice|2nd choice", *rows, f"Ed|{jobs[0]}|ask my tutor"])
    assert ("“ask my tutor” is unlike the other jobs" in notes(reads(sheet))) == is_told
    if is_told:
        assert table_of(fixed("Leave out “ask my tutor”", sheet))[1] == jobs


def test_a_row_with_no_job_is_asked_about_and_left_out_with_one_click():
    rows = [*PAIRS[:3], ("Bo", "", 40), *PAIRS[3:]]
    sheet = "\n".join(["Worker|Job|Cost", *("|".join(map(str, row)) for row in rows)])
    asked = reads(sheet)
    assert "B5 is blank" in asked.question.message
    assert list(asked.options[0].flags) == ["--row", "5=ignore"]
    found = fixed("Leave out 1 row with no job", sheet)
    assert table_of(found) == (["Ann", "Bo", "Cy"], ["Desk", "Van"], [[14, 52], [61, 28], [33, 79]])


def test_a_most_of_0_or_1_for_each_pair_says_whether_it_is_allowed():
    days = {"Ann": "101", "Bo": "011", "Cy": "110"}
    rows = (
        f"{name}|{day}|{own[at]}"
        for name, own in days.items()
        for at, day in enumerate(("Mon", "Tue", "Wed"))
    )
    found = reads("\n".join(["Employee|Day|Max shifts", *rows]))
    assert table_of(found)[2] == [[1, N, 1], [N, 1, 1], [1, 1, N]]


def test_a_choice_may_take_two_columns_and_half_of_one_is_named():
    found = reads("""
        Name|Choice 1 day|Choice 1 room|Choice 2 day|Choice 2 room
        Ann|Mon|Hall|Mon|Gym
        Bo|Tue|Gym|Mon|Gym
        Cy|Mon|Gym|Mon|Hall
        Di|Tue|Gym|Tue|
        Ed|Mon|Gym|Tue|Gym
    """)
    jobs = ["Mon Hall", "Mon Gym", "Tue Gym"]
    assert table_of(found)[1:] == (jobs, [[1, 2, N], [N, 2, 1], [2, 1, N], [N, N, 1], [N, 1, 2]])
    assert "blank in E5" in notes(found)


def test_two_rankings_stay_apart_though_a_question_has_the_number_of_a_rank():
    found = reads("""
        Name|Day 1: choice 1|Day 1: choice 2|Day 2: choice 1|Day 2: choice 2
        Ann|Art|Golf|Judo|Yoga
        Bo|Golf|Art|Yoga|Judo
        Cy|Art|Golf|Yoga|Judo
    """)
    assert [option.jobs for option in found.options[:2]] == [("Art", "Golf"), ("Judo", "Yoga")]
