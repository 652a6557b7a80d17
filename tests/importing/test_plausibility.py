"""A reading that wins only for want of a rival is asked about. One that differs in a telling way is not."""

from dataclasses import replace

import pytest

from hungarian_gui import solve
from hungarian_gui.importing.interpretation import interpret
from hungarian_gui.importing.load import scan_file, suggestion_of_lists
from hungarian_gui.importing.reading import Layout, Reading
from hungarian_gui.model.problem import Goal
from tests.importing.kinds import COSTS, ONES, RANKS, SCORES, THREE_CHOICES, TICKS, crew, form
from tests.importing.sheets import scan_of

NEEDED = "2|3|1 / {}|2|2|4 / {}|3|1|2 / {}|1|4|2"
THREE_OF_FIVE = "Lab|Ward|Desk Ward|Van|Lab Desk|Lab|Gate Gate|Desk|Van Van|Gate|Ward"
LISTED = "golf,_chess chess,_art art,_golf,_yoga yoga,_chess golf,_art"
PAIRS = "Orla|Saw|{} / Orla|Glue|{} / Bex|Saw|{} / Bex|Pack|{} / Kofi|Glue|{} / Kofi|Pack|{}"
DAYS_WORKED = PAIRS.replace("Saw", "2031-03-10").replace("Glue", "2031-03-11").replace("Pack", "2031-03-12")
ROTA = "Date|Saw|Glue|Pack / " + " / ".join(
    f"2031-03-{day}|{'Anna|David|Maria' if day % 2 else 'Maria|Anna|Peter'}" for day in range(10, 20)
)
CLASS_DAYS = ("Mon;Wed", "Tue;Thu", "Mon;Wed;Fri", "Fri")
BOOKED = " ".join(f"2031-03-10|{hour}:00|{hour}:30" for hour in range(9, 14))
TOWNS = "Leeds York Hull York Bath"
OTHER_BLOCKS = " /  / Wood|Price / Oak|30 / Elm|45 /  / Part|Stock / Glue|90 / Nails|70"
EIGHT_WITH_TOWNS = " / Una|Hull|6|2|7 / Ivo|Bath|3|9|4 / Pia|York|8|5|6"
UNEVEN = (
    "Orla|2|10|22|| / Bex|3|23|11|14| / Tariq|3|3|15|16|2 / Kofi|1|12||| / Wren|3|3|4|21|22"
    " / Una|2|9|17|| / Ivo|2|2|19|5| / Pia|1|8|13|20|7"
)


def register(heading, size, row):
    return " / ".join([heading, *(f"P{n}|{row(n)}" for n in range(size))])


STOCK = register("Part|Price|Year", 40, lambda n: f"{n * 37 % 90}.5|{2001 + n % 9}")

# The cause that the question names, the sheet that is asked about, and a near miss that is simply read.
KINDS = {
    "a tally that has hardly begun": (
        "nothing listed",
        register("Name|Saw|Glue|Pack", 8, lambda n: "0|0|0" if n > 2 else f"{n}|3|{2 * n}"),
        register("Name|Saw|Glue|Pack", 8, lambda n: "0|0|0" if n > 5 else f"{n}|3|{2 * n}"),
    ),
    "two shifts with a number between them": (
        "choices",
        crew("", "Early|240|Late Night|110|Early Late|240|Night Early|240|Night Late|110|Early"),
        crew("", "Early|Late Night|Early Late|Night Early|Night Late|Early"),
    ),
    "months down the side": (
        "month",
        "|Town|Print|Radio|Web / ene|York|4|7|2 / feb|Hull|6|3|8 / mar|York|5|9|4 / abr|York|8|2|6",
        "|Town|Print|Radio|Web / Anna|York|4|7|2 / Jan|Hull|6|3|8 / May|York|5|9|4 / Paul|York|8|2|6",
    ),
    "projects with figures of their own": (
        "Nothing in",
        "Project|Heft|Given|Open|Why / Project 1|10|29|4|Late / Project 2|8|12|25|New / Project 3|9|27|7|Big",
        "Project|Heft|Given|Open / Project 1|10|29|4 / Project 2|8|12|25 / Project 3|9|27|7",
    ),
    "questions": (
        "survey",
        crew("Name|Do you drive?|Are you vegan?|Is it far to come?", ONES),
        crew("Name|Can you saw?|Can you glue?|Can you pack?", ONES),
    ),
    "statements": (
        "survey",
        crew("Name|Town|I get up early|My desk is tidy|I enjoy a crowd", TOWNS, SCORES),
        crew("Name|I would enjoy sawing|I would enjoy glueing|I would enjoy packing", SCORES),
    ),
    "numbered questions": (
        "survey",
        crew("Name|Town|Q1|Q2|Q3", TOWNS, SCORES),
        crew("Name|Town|J1|J2|J3", TOWNS, SCORES),
    ),
    "qualities": (
        "qualities",
        crew("Name|Town|Teamwork|Punctuality|Humour", TOWNS, SCORES),
        crew("Name|Town|Sleep clinic|Surgery|Reception", TOWNS, SCORES),
    ),
    "nothing but qualities": (
        "qualities",
        crew("Name|Teamwork|Punctuality|Creativity", SCORES),
        crew("Name|Sleep clinic|Noise survey|Reception", SCORES),
    ),
    "a tally of shifts": (
        "tallies",
        crew("Name|Town|Desk shifts|Van shifts|Gate shifts", TOWNS, SCORES) + EIGHT_WITH_TOWNS,
        crew("Name|Town|Desk shift|Van shift|Gate shift", TOWNS, SCORES) + EIGHT_WITH_TOWNS,
    ),
    "past workloads": (
        "tallies",
        crew("Name|Town|Workload_desk|Workload_van|Workload_gate", TOWNS, SCORES) + EIGHT_WITH_TOWNS,
        crew("Name|Town|Cost_desk|Cost_van|Cost_gate", TOWNS, SCORES) + EIGHT_WITH_TOWNS,
    ),
    "earlier jobs among the ticks": (
        "already does",
        crew("Name|Previous|Spring|Autumn", LISTED, LISTED, LISTED),
        crew("Name|Summer|Spring|Autumn", LISTED, LISTED, LISTED),
    ),
    "two people's details": (
        "may describe each row",
        "Name|Login|Ext|Shift / Orla|orla_k|4471|Early / Bex|bex_t|9032|Late",
        "Name|Login|Cost|Shift / Orla|orla_k|4471|Early / Bex|bex_t|9032|Late",
    ),
    "a form with only its rows numbered": (
        "not filled in",
        "Step|Action|Owner|Due / 12||| / 15||| / 11||| / 19|||",
        "Step|Action|Owner|Due / 12|14|30|22 / 15|9|17|25 / 11|28|13|16 / 19|21|18|10",
    ),
    "the days of each course's classes": (
        "repeated or missing",
        "Title|Days / "
        + " / ".join(f"{('Art', 'Band', 'Golf')[n % 3]}|{CLASS_DAYS[n % 4]}" for n in range(16)),
        "Title|Days / " + " / ".join(f"P{n}|{CLASS_DAYS[n % 4]}" for n in range(16)),
    ),
    "examiners who are booked": (
        "already does",
        crew("Name|Date|Start|End|Panel A|Panel B|Panel C", BOOKED, THREE_OF_FIVE),
        crew("Name|Panel A|Panel B|Panel C", THREE_OF_FIVE),
    ),
    "a schedule with a number in each row": (
        "already does",
        {"Schedule": "Referee|Day|Pitch / " + DAYS_WORKED.format(1, 2, 3, 1, 2, 4)},
        {"Sheet1": "Referee|Day|Pitch / " + DAYS_WORKED.format(1, 2, 3, 1, 2, 4)},
    ),
    "a column of dates for each person": (
        "nobody",
        "Doctor 1|Doctor 2|Doctor 3|Doctor 4 / "
        + " / ".join(f"|2031-03-1{n}|2031-03-{n + 15}|2031-04-2{n}" for n in range(8)),
        "Name|Date 1|Date 2 / " + " / ".join(f"P{n}|2031-04-1{n % 3}|2031-04-1{n % 3 + 1}" for n in range(8)),
    ),
    "months": (
        "month or year",
        crew("Name|Town|March|April|May", TOWNS, SCORES),
        crew("Name|Town|March|April|May|June", TOWNS, RANKS),
    ),
    "years": (
        "month or year",
        crew("Name|Town|2029|2030|2031", TOWNS, COSTS),
        crew("Name|Town|101|102|103", TOWNS, COSTS),
    ),
    "a timesheet": (
        "working hours",
        crew("Name|Mon|Tue|Wed", "8|8|4 8|7.5|8 6|8|8 8|8|8 4|8|7.5"),
        crew("Name|Mon|Tue|Wed", SCORES),
    ),
    "paid hours": (
        "working hours",
        crew("Name|Mon paid hours|Tue paid hours|Wed paid hours", SCORES),
        crew("Name|Mon hours|Tue hours|Wed hours", SCORES),
    ),
    "starting times": (
        "working hours",
        crew("Name|Mon|Tue", "9:00|14:00 8:30|9:00 14:00|8:30 9:00|9:00 7:00|14:00"),
        crew("Name|Mon|Tue", "1:10|0:45 0:30|1:00 2:05|0:50 1:15|1:20 0:40|1:35"),
    ),
    "a timesheet as a list": (
        "working hours",
        "Employee|Date|Hours / " + DAYS_WORKED.format(8, 6, 7, 8, 4, 5),
        "Employee|Date|Cost / " + DAYS_WORKED.format(8, 6, 7, 8, 4, 5),
    ),
    "people needed in each place": (
        "nobody",
        "Location|Mon|Tue|Wed / Quay|" + NEEDED.format("Mall", "Pier", "Mill"),
        "|Mon|Tue|Wed / Okoro|" + NEEDED.format("Vance", "Pruitt", "Hale"),
    ),
    "distances": (
        "distances",
        "|Leeds|York|Hull / Leeds|0|24|60 / York|24|0|38 / Hull|60|38|0",
        "|Leeds|York|Hull / Leeds|15|24|60 / York|24|31|38 / Hull|60|38|12",
    ),
    "distances as a list": (
        "distances",
        "From|To|Cost / Leeds|York|24 / Leeds|Hull|60 / York|Leeds|24 / York|Hull|38"
        " / Hull|York|38 / Hull|Leeds|60",
        "From|To|Cost / " + PAIRS.format(24, 60, 24, 38, 38, 60),
    ),
    "headings of which many name quantities": (
        "may describe each row",
        crew("Name|Saw|Glue|Pack|Sand cost|Drill cost", SCORES, "4|6 7|3 5|8 9|2 6|5")
        + " / Una|6|2|7|3|8 / Ivo|3|9|4|7|5",
        crew("Name|Saw|Glue|Pack|Sand|Drill", SCORES, "4|6 7|3 5|8 9|2 6|5")
        + " / Una|6|2|7|3|8 / Ivo|3|9|4|7|5",
    ),
    "rotations": (
        "already does",
        crew("Name|Block A|Block B|Block C", THREE_OF_FIVE),
        crew("Name|Toive 1|Toive 2|Toive 3", THREE_OF_FIVE),
    ),
    "who does what, and where": (
        "already does",
        "Worker|Task|Room / " + PAIRS.format(*["Annex", "Loft", "Shed", "Annex", "Barn", "Yard"]),
        "Worker|Task / " + PAIRS.replace("|{}", ""),
    ),
    "who does what, and with whom": (
        "already does",
        "Worker|Task|Buyer / " + PAIRS.format("Acme", "Bolt", "Core", "Acme", "Dyno", "Eko"),
        "Worker|Task|Notes / " + PAIRS.format("new", "", "slow", "", "", "left-handed"),
    ),
    "hobbies": ("are jobs", crew("Name|Hobbies", LISTED), crew("Name|Can teach", LISTED)),
    "unnamed columns among named ones": (
        "no name",
        "Part|Oak|Ash|Elm|| / Seat|4|7|5|2|8 / Top|6|2|3|9|4 / Back|3|5|8|1|6",
        "Part|Oak|Ash|Elm|Fir| / Seat|4|7|5|2|8 / Top|6|2|3|9|4 / Back|3|5|8|1|6",
    ),
    "one figure for each number": (
        "only one worker or one job",
        "Id|Jolts / 1|6 / 2|7 / 3|16 / 4|2 / 5|5",
        crew("Name|Saw", "6 7 16 2 5"),
    ),
    "dates and topics by number": (
        "several sets",
        crew("Name|Town|Hall 1|Hall 2|Topic 1|Topic 2", TOWNS, "7|5|9|9 2|2|8|1 4|6|3|5 8|9|5|5 6|7|7|4"),
        crew("Name|Town|Hall 1|Hall 2|Hall 3|Hall 4", TOWNS, "7|5|9|9 2|2|8|1 4|6|3|5 8|9|5|5 6|7|7|4"),
    ),
    "exceptions for a few": (
        "nothing listed",
        "Name|Days / Orla|Mon, Tue / Bex|Tue, Wed / Ivo|Mon, Wed / " + " / ".join(f"P{n}|" for n in range(6)),
        "Name|Days / Orla|Mon, Tue / Bex|Tue, Wed / Ivo|Mon, Wed / Una| / Pia|Tue / Zed|Wed",
    ),
    "two details that never agree": (
        "best to worst",
        crew("Name|Town|Trained as|Works as", TOWNS, "Cook|Host Host|Clerk Clerk|Cook Cook|Clerk Host|Cook"),
        crew("Name|Town|Post 1|Post 2", TOWNS, "Cook|Host Host|Clerk Clerk|Cook Cook|Clerk Host|Cook"),
    ),
    "the same for everyone": (
        "the same figure",
        crew("Name|Town|Saw|Glue|Pack", TOWNS, "3|4|4 2|4|4 9|4|4 4|4|4 2|4|4")
        + " / Una|Hull|3|4|4 / Ivo|Bath|5|4|4",
        crew("Name|Town|Saw|Glue|Pack", TOWNS, SCORES) + EIGHT_WITH_TOWNS,
    ),
    "a register of flags": (
        "many rows",
        register(
            "Name|Phone|Vetted|Photo|Subs",
            16,
            lambda n: f"0770 09{n}1|{'YN'[n % 2]}|{'YN'[n % 3 > 0]}|{'YN'[n % 5 < 2]}",
        ),
        register(
            "Name|Phone|Mon|Tue|Wed",
            16,
            lambda n: f"0770 09{n}1|{'YN'[n % 2]}|{'YN'[n % 3 > 0]}|{'YN'[n % 5 < 2]}",
        ),
    ),
    "figures on scales of their own": (
        "different scales",
        register("Name|Iga|Lapsi|Puhkus", 10, lambda n: f"{8 + n % 3}|{n % 4}|{n * 7 % 19}"),
        register("Name|Iga|Lapsi|Puhkus", 10, lambda n: f"{8 + n % 3}|{3 + n % 2}|{15 + n % 5}"),
    ),
    "places in each department": (
        "nobody",
        "Hospital department|Term 1|Term 2|Term 3 / Eyes|" + NEEDED.format("Ears", "Skin", "Bones"),
        "Student|Term 1|Term 2|Term 3 / Okoro|" + NEEDED.format("Vance", "Pruitt", "Hale"),
    ),
    "duties that clash": (
        "both sides",
        "|Door|Desk|Till|Gate / Door|1|1|| / Desk|1|1||1 / Till|||1| / Gate||1||1",
        "|Door|Desk|Till|Gate / Orla|1|1|| / Bex|1|1||1 / Una|||1| / Ivo||1||1",
    ),
    "a job's figures beside its place": (
        "workers against jobs",
        "Event|Town|Tage|Zahl|Stufen / 5|Hull|2|2|6 / 6|Bath|3|2|4 / 7|York|2|4|3 / 8|Hull|5|3|4",
        "Event|Town|Anna|Peter|Maria / 5|Hull|2|2|6 / 6|Bath|3|2|4 / 7|York|2|4|3 / 8|Hull|5|3|4",
    ),
    "totals so far": (
        "tallies",
        crew("Name|Weekdays total|Weekends total", "16|6 15|7 16|7 14|6 16|8"),
        crew("Name|Total cost at the mill|Total cost at the quay", "16|6 15|7 16|7 14|6 16|8"),
    ),
    "lists of numbered slots": (
        "end unevenly",
        UNEVEN,
        UNEVEN.replace("23|11|14|", "23||14|11").replace("12||", "||12"),
    ),
    "topics on a sheet that is called a plan": (
        "already does",
        {"Allocation": crew("Name|Topic 1|Topic 2|Topic 3", THREE_OF_FIVE)},
        {"Answers": crew("Name|Topic 1|Topic 2|Topic 3", THREE_OF_FIVE)},
    ),
    "two sides that rank each other": (
        "both sides",
        {
            "Sheet1": crew("Name|1st|2nd", "Lab|Van Van|Desk Desk|Lab Lab|Desk Van|Lab")
            + " / Lab:2|Orla|Bex / Van:2|Bex|Kofi / Desk:1|Wren|Orla"
        },
        crew("Name|1st|2nd", "Lab|Van Van|Desk Desk|Lab Lab|Desk Van|Lab") + " / Una|Lab|Van / Ivo|Van|Desk",
    ),
    "a few figures above a large list": (
        "several blocks",
        "|Oak|Elm / Cut|4|7 / Fit|6|2 /  / " + STOCK,
        "|Oak|Elm / Anna|4|7 / Peter|6|2 /  / " + STOCK,
    ),
    "one block of a model": (
        "several blocks",
        "|Oak|Elm|Ash / Cut|4|7|1 / Fit|6|2|9 / Oil|3|5|2" + OTHER_BLOCKS,
        "|Oak|Elm|Ash / Anna|4|7|1 / Peter|6|2|9 / Maria|3|5|2" + OTHER_BLOCKS,
    ),
    "a tally beside a rota": (
        "finished rota",
        {"March": ROTA, "Fairness": crew("Name|Saw|Glue|Pack", SCORES)},
        {"March": ROTA, "Preferences": crew("Name|Saw|Glue|Pack", SCORES)},
    ),
}


@pytest.mark.parametrize("kind", KINDS)
def test_the_question_names_its_cause_and_its_first_option_gives_a_problem(kind):
    cause, sheets, _ = KINDS[kind]
    scan = scan_of(sheets)
    found = interpret(scan, Reading())
    assert found.problem is None
    assert cause in found.question.message
    assert interpret(scan, found.options[0].reading).problem


@pytest.mark.parametrize("kind", KINDS)
def test_a_near_miss_is_read_with_no_question(kind):
    found = interpret(scan_of(KINDS[kind][2]), Reading())
    assert found.problem, found.question


# No title makes costs of distances or workers of dates, and some kinds have sheets with names of their own.
UNDER_ANY_TITLE = (
    "distances as a list",
    "a column of dates for each person",
    "the days of each course's classes",
)
READ_UNDER_A_TITLE = [
    kind for kind, (_, sheets, _) in KINDS.items() if isinstance(sheets, str) and kind not in UNDER_ANY_TITLE
]


@pytest.mark.parametrize("kind", READ_UNDER_A_TITLE)
def test_a_sheet_that_is_called_preferences_is_read_all_the_same(kind):
    found = interpret(scan_of({"Preferences": KINDS[kind][1]}), Reading())
    assert found.problem, found.question


def test_words_that_the_planner_explained_show_that_it_is_a_table():
    sheet = crew(
        "Name|Do you drive?|Are you vegan?|Is it far to come?", ONES.replace("1", "Sure").replace("0", "Nope")
    )
    assert interpret(scan_of(sheet), Reading(marks={"sure": 1, "nope": None})).problem


def test_a_table_wins_over_a_larger_one_about_which_there_is_a_reservation():
    survey = crew("Name|Town|Q1|Q2|Q3|Q4", TOWNS, RANKS)
    found = interpret(scan_of({"A": survey, "B": crew("Name|Saw|Glue|Pack", COSTS)}), Reading())
    assert list(found.problem.job_index) == ["Saw", "Glue", "Pack"]


@pytest.mark.parametrize(("larger", "is_asked"), [("Sheet1", True), ("Costs", False)])
def test_size_does_not_choose_between_two_sheets_about_the_same_people(larger, is_asked):
    sheets = {
        larger: crew("Name|Art|Band|Chess|Drama|Film|Golf|Judo", SCORES, RANKS),
        "Sheet2": crew("Name|Saw|Glue|Pack", SCORES),
    }
    found = interpret(scan_of(sheets), Reading())
    assert [option.reading.sheet for option in found.options] == [larger, "Sheet2"] * is_asked


def test_race_times_with_each_swimmer_once_are_asked_about():
    swims = crew("Swimmer|Event|Time", "Free|28.5 Back|33.1 Fly|31.7 Free|27.9 Back|34.4") + " / Una|Fly|30.2"
    first = interpret(scan_of(swims), Reading()).options[0]
    assert (len(first.workers), first.jobs) == (6, ("Free", "Back", "Fly"))


def test_a_grid_of_skills_among_other_sheets_is_not_taken_for_a_list_of_staff(tmp_path):
    scan = scan_of(
        {
            "Crew": crew("Name|Saw|Glue|Pack", TICKS),
            "Last year": crew("Name|Sand|Drill|Paint", TICKS),
            "Shifts": "Shift|Start|End / Early|6:00|14:00 / Late|14:00|22:00",
        }
    )
    found = interpret(scan, Reading())
    assert found.options[0].jobs == ("Saw", "Glue", "Pack")
    assert suggestion_of_lists(found, scan, tmp_path / "rota.xlsx") is None


def test_each_of_two_figures_under_a_person_is_offered_whatever_the_title():
    sheet = (
        "|Okoro|Okoro|Vance|Vance|Hale|Hale / Task|Grip|Zeal|Grip|Zeal|Grip|Zeal"
        " / Saw|4|2|1|3|5|2 / Glue|2|5|4|1|3|4 / Pack|3|1|5|4|1|5"
    )
    scan = scan_of({"Skills": sheet})
    first, second, _ = (interpret(scan, one.reading).problem for one in interpret(scan, Reading()).options)
    assert first.costs.tolist() == [[4, 2, 3], [1, 4, 5], [5, 3, 1]]
    assert second.costs.tolist() == [[2, 5, 1], [3, 1, 4], [2, 4, 5]]


def test_each_numbered_set_of_headings_is_offered():
    options = interpret(scan_of(KINDS["dates and topics by number"][1]), Reading()).options
    assert [option.jobs for option in options[:2]] == [("Hall 1", "Hall 2"), ("Topic 1", "Topic 2")]


def test_a_table_of_people_is_not_passed_over_for_lists_that_lack_them(tmp_path):
    scan = scan_of(
        {
            "Events": "Event|Size / Saw|2 / Glue|1 / Pack|1 / Sand|1",
            "Scores": "Event|Hands|Member 1|Member 2|Member 3 / Saw|2|90|0|40 / Glue|1|20|75|0"
            " / Pack|1|0|60|35 / Sand|1|55|10|80",
            "Staff": "Member 1|Member 2|Member 3 / 11|10|12",
        }
    )
    found = interpret(scan, Reading())
    assert found.options
    assert suggestion_of_lists(found, scan, tmp_path / "team.xlsx") is None


def test_a_repeated_name_is_pointed_out_by_its_row():
    found = interpret(scan_of(crew("Name|Saw|Glue|Pack", COSTS, foot="Bex|40|35|52")), Reading())
    assert "“Bex (2)” in row 7" in found.notes[0].message


def test_ranks_under_partly_numbered_headings_are_one_table():
    def ranks(n):
        return "|".join("-1" if k == 2 and n % 2 else str((k + n) % 9 + 1) for k in range(9))

    sheet = register("Name|Oak 1|Oak 2|Elm|Ash 1|Ash 2|Ash 3|Yew|Fir 1|Fir 2", 100, ranks)
    assert interpret(scan_of(sheet), Reading(marks={"-1": None})).problem.shape == (100, 9)


def test_choices_that_hardly_anyone_made_are_asked_about():
    sheet = register("Name|1st choice|2nd choice", 12, lambda n: "|" if n else "Art|Band")
    assert "nothing listed" in interpret(scan_of(sheet), Reading()).question.message


def test_each_of_two_grids_under_the_same_headings_is_offered():
    sheet = crew("Name|Saw|Glue|Pack|Second site|Saw|Glue|Pack", SCORES, TOWNS, COSTS)
    scan = scan_of({"Preferences": sheet})
    first, second, _ = (interpret(scan, one.reading).problem for one in interpret(scan, Reading()).options)
    assert (first.costs[0].tolist(), second.costs[0].tolist()) == ([8, 3, 5], [14, 52, 37])


def test_hours_that_each_writes_in_are_asked_about():
    def hours(n):
        return f"2031-03-10 {8 + n}:00-{9 + n}:30;2031-03-11 9:00-12:00;2031-03-12 {7 + n}:15-22:00"

    found = interpret(scan_of(register("Name|Availability", 12, hours)), Reading())
    assert "listed only once" in str(found.question)


def test_the_same_costs_as_a_table_and_as_a_list_are_no_question():
    table = "|Saw|Glue|Pack / Orla|4|7| / Bex|6||2 / Kofi||3|5"
    listed = "Worker|Job|Cost / " + PAIRS
    assert interpret(scan_of({"A": table, "B": listed.format(4, 7, 6, 2, 3, 5)}), Reading()).problem
    assert interpret(scan_of({"A": table, "B": listed.format(4, 7, 6, 2, 3, 9)}), Reading()).options


def test_blanks_among_wishes_and_refusals_are_asked_about():
    sheet = crew("Name|Mon|Tue|Wed|Thu", "keen||| |out|| ||out/leave|out |||keen out/leave|||")
    scan, reading = scan_of(sheet), Reading(goal=Goal.MAX, marks={"keen": 3, "out": None, "out/leave": None})
    free, barred = (interpret(scan, one.reading).problem for one in interpret(scan, reading).options[:2])
    assert free.costs[0].tolist() == [3, 2, 2, 2]
    assert barred.allowed.sum() == 2


@pytest.mark.parametrize(("goal", "wish"), [(Goal.MIN, 0), (Goal.MAX, 2)])
def test_a_blank_that_is_allowed_stays_below_a_wish_when_the_goal_changes(goal, wish):
    scan = scan_of(crew("Name|Mon|Tue|Wed", "◎|| |×| ||× || ×||"))
    allowed = interpret(scan, Reading()).options[0].reading
    assert interpret(scan, replace(allowed, goal=goal)).problem.costs[0].tolist() == [wish, 1, 1]


def test_questions_between_the_grids_of_a_long_form_are_no_jobs():
    def grid(duty):
        return "|".join(f"{duty} [{day} March]" for day in range(1, 26))

    def answers(n):
        days = "|".join("ok" if (day + n) % 3 else "out" for day in range(25))
        return f"{days}|{'yes' if n % 2 else 'no'}|{days}"

    sheet = register(f"Name|{grid('Days')}|Do you work nights?|{grid('Nights')}", 6, answers)
    assert interpret(scan_of(sheet), Reading(marks={"out": None})).problem.shape == (6, 50)


def test_swimmers_with_their_ages_are_read_by_stroke():
    def times(n):
        return f"{30 + n * 7 % 9}.2|{33 + n * 5 % 8}.4|{36 + n * 3 % 7}.1|{28 + n * 2 % 9}.6|{9 + n % 7}"

    found = interpret(scan_of(register("Name|Fly|Back|Breast|Free|Age", 24, times)), Reading())
    assert list(found.problem.job_index) == ["Fly", "Back", "Breast", "Free"]


def test_a_tick_that_follows_the_majority_is_no_average_and_a_grade_is_no_tick():
    def row(n):
        ticks = "1|1|1|0|1|1" if n % 3 else "0|1|0|0|0|0"
        return f"{2 if n % 5 == 0 else 1}|{2 + n % 4 * 2}|{ticks}"

    sheet = register("Name|Tier|Weeks off|Saw|Glue|Pack|Sand|Drill|Cover", 30, row)
    found = interpret(scan_of(sheet), Reading())
    assert list(found.problem.job_index) == ["Saw", "Glue", "Pack", "Sand", "Drill", "Cover"]


def test_a_list_that_would_leave_out_its_people_is_asked_about():
    sheet = (
        "Name|Score|Subject|Band / John|85|Maths|B1 / Alice|90|Art|A2 / Maria|78|Art|C1 / Frank|76|Maths|C1"
        " / David|88|Music|B1 / John|71|Music|A2 / Anna|64|Art|B1 / Peter|93|Maths|A2"
    )
    assert "would be left out" in str(interpret(scan_of(sheet), Reading()).question)


def test_a_total_competes_with_a_column_that_mentions_a_score():
    pairs = PAIRS.format("51|3", "39|8", "44|2", "20|6", "35|9", "48|1")
    found = interpret(scan_of("Worker|Job|Total|Travel fit score / " + pairs), Reading())
    assert "“Total”" in found.question.message


def test_rankings_with_no_headings_can_be_read_as_lists_of_jobs():
    scan = scan_of(crew("", RANKS))
    (note,) = (note for note in interpret(scan, Reading()).notes if "list jobs by number" in note.message)
    listed = interpret(scan, note.fix.reading).problem
    assert listed.costs[listed.worker_index["Tariq"], listed.job_index["4"]] == 1


def test_a_forms_first_answer_is_never_its_heading():
    usual = ("Mon;Wed|Mon;Wed|Mon;Wed", "Tue;Thu|Tue;Thu|Tue;Thu")
    heading = "Sent|Enter your name|Can work [Week 1]|Can work [Week 2]|Can work [Week 3]"
    scan = scan_of(form(heading, "Mon;Tue;Sat|Wed;Sun|Thu;Sat;Sun", *usual, *usual))
    assert interpret(scan, Reading(layout=Layout.TABLE)).table.shape == (5, 3)


def test_a_ranking_by_letter_and_one_by_number_are_both_offered():
    heading = "Name|group_prio1|group_prio2|ward_prio1|ward_prio2"
    found = interpret(scan_of(crew(heading, "A|B|1|2 C|B|2|5 B|A|1|3 A|C|3|2 C|A|5|1")), Reading())
    assert [option.jobs for option in found.options[:2]] == [("A", "B", "C"), ("1", "2", "5", "3")]


@pytest.mark.parametrize(
    ("other", "is_told"),
    [("Archey", True), ("Archerry", True), ("Arhcery", True), ("Archery 2", False), ("Armoury", False)],
)
def test_a_job_that_is_one_slip_from_another_is_pointed_out(other, is_told):
    choices = f"Archery|Hall_A Hall_B|Archery Hall_A|{other.replace(' ', '_')} Archery|Hall_B Hall_A|Archery"
    notes = interpret(scan_of(crew("Name|Choice 1|Choice 2", choices)), Reading()).notes
    told = [note.message for note in notes if "look like one name" in note.message]
    assert [message.endswith(f"“Archery” and “{other}”.") for message in told] == [True] * is_told


def test_choices_fill_every_place_when_there_are_too_few():
    projects = "Project|Min|Max / Art|0|1 / Band|1|1 / Golf|0|1 / Judo|0|1"
    choices = crew("Name|Choice 1|Choice 2|Choice 3", THREE_CHOICES)
    problem = interpret(scan_of({"Projects": projects, "Pupils": choices}), Reading()).problem
    assert len(solve(problem).pairs) == 4


def test_a_week_whose_cells_list_people_has_no_column_of_workers():
    sheet = (
        "D2|D3|D4 / AB,CD,EF|CD,GH|AB,GH / CD,EF,GH|AB,EF|CD / AB,GH,EF,CD|EF,GH,AB|AB,CD / EF,AB|CD,AB|GH,EF"
    )
    assert "name nobody" in str(interpret(scan_of(sheet), Reading()).question)


def test_choices_on_a_sheet_for_each_class_are_not_taken_for_lists(tmp_path):
    heading = "Camper|Grade|1st choice|2nd choice|3rd choice"
    second = " / ".join(
        f"{name}|{n % 2 + 5}|{own}"
        for n, (name, own) in enumerate(
            zip(["Una", "Pia", "Sven", "Noor", "Yuki"], THREE_CHOICES.split(), strict=True)
        )
    )
    scan = scan_of({"Cabin 1": crew(heading, "5 6 6 5 7", THREE_CHOICES), "Cabin 2": f"{heading} / {second}"})
    found = interpret(scan, Reading())
    assert [option.table.layout for option in found.options[:2]] == [Layout.CHOICES] * 2
    assert suggestion_of_lists(found, scan, tmp_path / "camp.xlsx") is None
    assert interpret(scan, Reading(sheet="Cabin 2")).problem.shape == (5, 4)


def test_details_down_the_side_are_no_list_of_staff(tmp_path):
    people = "Okoro|Vance|Hale|Quill"
    days = " / ".join(f"{day}|{day % 2}|{day % 3 % 2}|1|{int(day > 11)}" for day in range(9, 17))
    scan = scan_of(
        {"Shift": f"|{people} / {days}", "Member": f"|{people} / amount|1|4|1|2 / sex|1|1|0|1 / rank|1|0|1|1"}
    )
    assert suggestion_of_lists(interpret(scan, Reading()), scan, tmp_path / "month.xlsx") is None


@pytest.mark.parametrize(
    ("work", "people"),
    [
        (
            "Date|Front|Back|Yard / Mon|" + NEEDED.format("Tue", "Wed", "Thu"),
            "Date|Anna|David|Maria / Mon|" + NEEDED.format("Tue", "Wed", "Thu"),
        ),
        (
            "Shift|Days / Desk|Mon, Tue / Gate|Tue, Wed, Fri / Van|Mon, Fri / Till|Wed, Fri",
            "Name|Days / Orla|Mon, Tue / Bex|Tue, Wed, Fri / Kofi|Mon, Fri / Wren|Wed, Fri",
        ),
    ],
)
def test_a_sheet_that_names_only_work_is_called_a_list_of_jobs(work, people):
    assert "holds a list of jobs or shifts" in interpret(scan_of(work), Reading()).question.message
    assert interpret(scan_of(people), Reading()).problem


def test_ticks_in_a_file_that_is_called_for_refusals_are_asked_about(tmp_path):
    def found(name, cells=TICKS, **said):
        return _from_a_file(tmp_path, name, crew("Name|Mon|Tue|Wed", cells), **said)

    asked = found("Unavailable days")
    assert "what people cannot do" in asked.question.message
    refusals = found("Unavailable days", marks=asked.options[0].reading.marks).problem
    assert (refusals.allowed == ~found("Available days").problem.allowed).all()
    assert found("Conflicts", COSTS).problem
    assert found("Conflicts", ONES, goal=Goal.MIN).problem


def test_columns_with_no_headings_and_a_figure_between_them_are_not_surely_choices():
    present, marks = "Judo Golf Band Judo Art", "9.9 8.9 8.8 7.5 8.1"
    assert (
        "Nothing says"
        in interpret(scan_of(crew("", present, marks, THREE_CHOICES)), Reading()).question.message
    )


def _from_a_file(folder, name, sheet, **said):
    path = folder / f"{name}.csv"
    path.write_text(sheet.replace(" / ", "\n").replace("|", ","), "utf-8")
    return interpret(scan_file(path), Reading(**said))


def test_days_with_no_ranks_in_a_file_of_days_off_are_not_surely_choices(tmp_path):
    sheet = crew("Name|Date 1|Date 2", "3/5|4/5 4/5|3/5 6/5|3/5 3/5|7/5 7/5|4/5")
    assert _from_a_file(tmp_path, "Talks", sheet).problem
    assert "Nothing says" in _from_a_file(tmp_path, "Days off", sheet).question.message


def test_names_with_days_and_posts_are_no_rota_in_a_file_that_is_called_availability(tmp_path):
    posts = zip(
        ["Orla", "Orla", "Bex", "Bex", "Kofi", "Kofi", "Wren", "Wren"], "12121212", "ABCABBAC", strict=True
    )
    names = {"A": "Door", "B": "Till", "C": "Bar"}
    sheet = " / ".join(
        ["Employee|Date|Position", *(f"{who}|2031-03-0{day}|{names[at]}" for who, day, at in posts)]
    )
    assert "finished rota" in _from_a_file(tmp_path, "March", sheet).question.message
    assert len(_from_a_file(tmp_path, "March availability", sheet).problem.jobs) == 6


def test_a_poll_that_nobody_has_filled_in_is_read_with_a_warning():
    found = interpret(
        scan_of(" / ".join(["Slot|Anna|Eva|Paul", *(f"Mon {n}:00|0|0|0" for n in range(9, 17))])), Reading()
    )
    assert [worker.name for worker in found.problem.workers] == ["Anna", "Eva", "Paul"]
    assert "same figure for everyone" in " ".join(note.message for note in found.notes)


def test_a_grid_that_is_empty_but_for_its_margins_is_asked_about():
    people = [f"Guard {letter}|||" for letter in "ABCDEFGHIJ"]
    sheet = " / ".join(["Name|Mon|Tue|Wed", *people, "NC|3|3|4", "Cruz|2|5|4"])
    assert "have nothing listed" in interpret(scan_of(sheet), Reading()).question.message


def test_a_few_kinds_of_one_trade_are_jobs_however_many_people_there_are():
    def found(headings):
        rows = (f"W{n}|Worker {n}|{n % 4 + 4}|{n * 3 % 4 + 4}|{n // 2 % 4 + 4}" for n in range(24))
        return interpret(scan_of(" / ".join([f"ID|Name|{headings}", *rows])), Reading())

    assert len(found("Arc welding|Gas welding|Spot welding").problem.jobs) == 3
    assert "few columns" in found("Arc|Gas|Spot").question.message
