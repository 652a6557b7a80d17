"""What stands in the cells: numbers in every notation, marks among them, and grids of marks alone."""

import math
from datetime import timedelta

import pytest

from hungarian_gui.importing.marks import parse_marks
from hungarian_gui.importing.numbers import parse_cost, parse_number
from hungarian_gui.model.errors import ReadError
from hungarian_gui.model.problem import Goal
from hungarian_gui.wording.amounts import ENGLISH, NumberStyle
from tests.importing.formats.samples import sheet_of
from tests.importing.sheets import drawn, fixed, notes, reads, table_of

N = None
GERMAN = NumberStyle(",", ".", currency_first=False)


def square(*cells, **settings):
    return drawn("|A|B\nAnn|{}|{}\nBo|{}|{}".format(*cells), **settings)


def costs(interpretation):
    return [cost for row in table_of(interpretation)[2] for cost in row]


@pytest.mark.parametrize(
    ("text", "decimal", "number"),
    [
        ("$1,234.50", ".", (1234.5, "$")),
        ("1.234,5 €", ",", (1234.5, "€")),
        ("1\u202f234,50\xa0€", ",", (1234.5, "€")),
        ("CHF 1’234.50", ".", (1234.5, "CHF")),
        ("Fr. 12.–", ".", (12, "Fr.")),
        ("₹1,23,456", ".", (123456, "₹")),
        ("($12.50)", ".", (-12.5, "$")),
        ("-£3", ".", (-3, "£")),
        ("−4", ".", (-4, "")),
        ("12-", ".", (-12, "")),
        ("7%", ".", (0.07, "%")),
        ("1.5E+3", ".", (1500, "")),
        ("12 km", ".", (12, "km")),
        ("26:15", ".", (26.25, "h")),
        ("1h30", ".", (1.5, "h")),
        ("１２", ".", (12, "")),
        ("1,5", ".", None),
        ("0,123", ".", None),
        ("1.2.3", ",", None),
        ("--4", ".", None),
        ("(4", ".", None),
        ("3-4", ".", None),
        ("1e999", ".", None),
        ("R1", ".", None),
    ],
)
def test_numbers_as_people_write_them(text, decimal, number):
    assert parse_number(text, decimal) == number


def test_typed_costs_follow_the_planners_style():
    assert parse_cost("1.234", GERMAN) == parse_cost("1,234", ENGLISH) == 1234
    assert parse_cost("1.5", GERMAN) == parse_cost("1,5", GERMAN) == 1.5
    assert parse_cost("50%", ENGLISH, "%") == parse_cost("50 boxes", ENGLISH, "boxes") == 50
    assert all(math.isnan(parse_cost(text, ENGLISH)) for text in ("", " X ", "n/a", "∞"))
    with pytest.raises(ReadError, match="“soon” is not a number"):
        parse_cost("soon", ENGLISH)


@pytest.mark.parametrize(
    ("cells", "separator", "expected", "warns"),
    [
        (("1.234", "2,5", "3", "4"), ";", [1234, 2.5, 3, 4], False),
        (("1.234", "2.5", "3", "4"), ";", [1.234, 2.5, 3, 4], False),
        (("1,234", "950", "3", "4"), ",", [1234, 950, 3, 4], False),
        (("1.234", "950", "3", "4"), ",", [1.234, 950, 3, 4], False),
        (("1.234", "950", "2.100", "800"), ";", [1234, 950, 2100, 800], True),
        (("1,234", "1950", "2,100", "800"), ";", [1.234, 1950, 2.1, 800], True),
        (("$1,234", "$2,000", "$3,100", "$4,000"), "\t", [1234, 2000, 3100, 4000], True),
        (("1,234", "2,000", "3,100", "4,000"), ";", [1.234, 2, 3.1, 4], True),
    ],
)
def test_the_decimal_mark_comes_from_the_table(cells, separator, expected, warns):
    interpretation = reads(square(*cells, separator=separator))
    assert costs(interpretation) == expected
    assert ("--decimal" in notes(interpretation)) == warns


@pytest.mark.parametrize("cells", [("1.234", "2.000", "3.100", "4.000"), ("1.234", "2,5", "3.5", "4")])
def test_a_decimal_mark_in_real_doubt_is_asked_for(cells):
    sheet = square(*cells, separator=";")
    assert "B2 holds “1.234”, which could be 1.234 or 1234" in str(reads(sheet).question)
    assert costs(reads(sheet, decimal="."))[0] == 1.234
    assert costs(fixed("Read it as 1234", sheet))[0] == 1234


def test_units():
    assert reads(square("$1", "$2", "3", "x")).problem.unit == "$"
    assert reads(square("10%", "20%", "5%", "x")).problem.unit == ""
    assert "different units" in notes(reads(square("$1", "$2", "€3", "€4")))
    assert "B2 holds “30 min”, but C2 holds “2 h”" in str(reads(square("30 min", "2 h", 1, 2)).question)


def test_marks_among_numbers_are_counted_and_zero_is_a_number():
    interpretation = reads("|A|B|C|D\nAnn|0||x|–\nBo|N/A|M|∞|2\nCy|1|X|3|4")
    assert costs(interpretation) == [0, N, N, N, N, N, N, 2, 1, N, 3, 4]
    assert "7 pairs are not allowed" in notes(interpretation)


@pytest.mark.parametrize("big", ["9999", "999", "1000000", "-9999", "123456"])
def test_a_stand_in_is_a_number_until_the_planner_bars_it(big):
    sheet = square(12, big, 30, 41)
    assert costs(reads(sheet)) == [12, int(big), 30, 41]
    assert costs(fixed(f"Make {big} not allowed", sheet)) == [12, N, 30, 41]


def test_an_ordinary_high_cost_is_no_stand_in():
    assert not reads(square(720, 999, 830, 410)).notes


def test_zeros_among_ones_can_be_barred():
    assert costs(fixed("Make 0 not allowed", square(1, 0, 1, 1), goal=Goal.MIN)) == [1, N, 1, 1]


def test_errors_can_be_treated_as_not_allowed():
    assert costs(fixed("Treat as not allowed", square(1, "#N/A", "#DIV/0!", 4))) == [1, N, N, 4]


@pytest.mark.parametrize(
    ("able", "unable"),
    [("x", ""), ("✔️", ""), ("Trained", ""), ("Yes", "No"), ("y", "N"), ("ja", "nein"), ("✓", "✗"), ("X", "-"),
     ("", "away"), (True, False)],
)  # fmt: skip
def test_one_mark_against_another_is_able_and_can_be_inverted(able, unable):
    sheet = sheet_of(
        [
            ["Name", "A", "B", "C"],
            ["Ann", able, unable, able],
            ["Bo", able, able, unable],
            ["Cy", unable, able, able],
        ]
    )
    assert costs(reads(sheet)) == [1, N, 1, 1, 1, N, N, 1, 1]
    assert costs(fixed("It is the other way round", sheet)) == [N, 1, N, N, N, 1, 1, N, N]


@pytest.mark.parametrize(
    "sheet",
    [
        "|A|B|C|Skills\nAnn|x||x|2\nBo||||0\nCy|x|x||2\nKokku|2|1|1|4",
        "#|Name|Wage|A|B|C\n1|Ann|12.5|x||x\n2|Bo|14\n3|Cy|11|x|x",
        "Name|Years|A|B|C\nAnn|12|x||x\nBo|3\nCy|7|x|x",
        "|1|2|3\nAnn|x||x\nBo\nCy|x|x",
        "Skills\n|A|B|C\nAnn|x||x\nBo\nCy|x|x\n\nx = trained",
        "|A|B|C\nAnn|x||x\nBo\nCy|x|x\n\nKey|x|trained",
        "|A|B|C\nAnn|OK||OK\nBo\nCy|OK|OK\nCount|2:0:1|1:0:2|1:0:2",
        "|A|B|C\nAnn|x||x\n\nBo\n\nCy|x|x",
    ],
)
def test_numbers_and_notes_around_a_grid_of_marks_are_no_costs(sheet):
    assert costs(reads(sheet)) == [1, N, 1, N, N, N, 1, 1, N]


def test_a_poll_with_three_heading_rows_and_an_answer_in_brackets():
    sheet = drawn(
        """
        Poll "Helpers"
        https://example.org/poll

        |March 2026
        |Mon 2||Tue 3
        |9:00 – 12:00|13:00 – 17:00|9:00 – 12:00
        Ann|OK|(OK)|
        Bo||OK|OK
        Count|1|2|1
        """,
        merges=["B4:D4", "B5:C5"],
    )
    assert table_of(reads(sheet, marks={"(ok)": 5}))[2][0] == [1, 5, N]
    _, jobs, table = table_of(reads(sheet))
    assert jobs == ["Mon 2 9:00 – 12:00", "Mon 2 13:00 – 17:00", "Tue 3 9:00 – 12:00"]
    assert table == [[1, 2, N], [N, 1, 1]]


def test_words_get_their_meaning_from_the_planner():
    sheet = "Name|A|B|C|Anything else?\nAnn|Keen|Fine|Never|no thanks\nBo|Fine|keen|Keen\nCy|Fine||Rather not"
    assert "B2 holds “Keen”" in str(reads(sheet).question)
    marks = parse_marks(["KEEN=1", "Fine=2,5", "Never=forbidden", "Rather not=9", "=5"])
    assert costs(reads(sheet, marks=marks)) == [1, 2.5, N, 2.5, 1, 1, 2.5, 5, 9]
    assert costs(reads(square("Keen", "Fine", "Never", "Rather not"), marks=marks)) == [1, 2.5, N, 9]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("Ann|Love|Love|Hate\nBo|Love|Meh|Hate\nCy|Meh|Love|Hate", [1, 1, 5, 1, 2, 5, 2, 1, 5]),
        ("Ann|Love|Meh|Hate\nBo|Hate|Love|Meh\nCy|Meh|Fine|Love", [1, 2, 5, 5, 1, 2, 2, 3, 1]),
    ],
)
def test_answers_that_all_agree_or_never_repeat_are_still_answers(rows, expected):
    marks = {"love": 1, "meh": 2, "fine": 3, "hate": 5}
    assert costs(reads("Name|Mon|Tue|Wed\n" + rows, marks=marks)) == expected


def test_crosses_beside_another_mark():
    sheet = square("x", "o", "o", "x")
    assert "--mark" in str(reads(sheet).question)
    assert "“o”" in str(reads(sheet, marks={"x": 1}).question)
    assert costs(reads(sheet, marks={"o": 1})) == [N, 1, 1, N]
    assert costs(reads(sheet, marks={"o": None})) == [1, N, N, 1]
    assert costs(reads(square("x", "", "", "x"), marks={"x": None})) == [N, 1, 1, N]


def test_ranks_in_words_are_the_costs():
    sheet = (
        "Name|Rank [A]|Rank [B]|Rank [C]\nAnn|1st choice|2nd choice\nBo|2nd choice||1st choice\n"
        "Cy||1st choice|2nd choice"
    )
    assert table_of(reads(sheet))[1:] == (["A", "B", "C"], [[1, 2, N], [2, N, 1], [N, 1, 2]])


@pytest.mark.parametrize("marks", [["Keen"], ["Keen=soon"], {"Keen": math.inf}])
def test_a_malformed_mark_is_refused(marks):
    with pytest.raises(ReadError, match="Keen"):
        parse_marks(marks)


def test_zero_and_one_are_able_and_not_allowed_unless_said_to_be_costs():
    sheet = square(1, 0, 1, 1)
    assert costs(reads(sheet)) == costs(reads(sheet, goal=Goal.MAX)) == [1, N, 1, 1]
    assert "0 as not allowed" in notes(reads(sheet))
    assert costs(reads(sheet, goal=Goal.MIN)) == costs(fixed("Read 0 as a cost", sheet)) == [1, 0, 1, 1]


@pytest.mark.parametrize("tick", ["x", "Yes", "✓"])
def test_zero_among_ticks_is_not_allowed(tick):
    assert costs(reads(square(tick, 0, tick, tick), goal=Goal.MIN)) == [1, N, 1, 1]


def test_zero_among_ranks_is_not_chosen():
    sheet = "|A|B|C|D\nAnn|1|2|0|0\nBo|0|1|2|0\nCy|0|0|1|2\nDi|2|0|0|1"
    assert table_of(reads(sheet))[2][0] == [1, 2, N, N]


def test_m_is_a_big_number_only_among_numbers():
    assert costs(reads(square(4, "M", 2, 3))) == [4, N, 2, 3]
    assert "“M”" in str(reads(square("M", "Yes", "Yes", "No")).question)


@pytest.mark.parametrize(("goal", "expected"), [(Goal.MIN, [0, 1, 2, N]), (Goal.MAX, [2, 1, 0.5, N])])
def test_meanings_in_words_follow_the_goal(goal, expected):
    marks = parse_marks(["a=prefers", "b=can", "c=if need be", "d=cannot"])
    assert costs(reads(square(*"abcd"), marks=marks, goal=goal)) == expected
    assert costs(reads(square(*"◎○△×"), goal=goal)) == expected


def test_among_numbers_meanings_in_words_take_their_range():
    assert costs(reads(square(10, "a", "c", 30), marks=parse_marks(["a=prefers", "c=if-need-be"]))) == [
        10,
        10,
        30,
        30,
    ]


def test_must_pins_the_pair_and_makes_room_for_it():
    problem = reads(square("!", "!", "ok", "ok"), marks=parse_marks(["!=must"])).problem
    assert problem.pinned == {(0, 0), (0, 1)}
    assert [worker.max for worker in problem.workers] == [2, 1]


def test_race_times_are_in_seconds():
    found = reads(square("58.70", "1:04.95", "1:10", "0:01:02,5"))
    assert (costs(found), found.problem.unit) == ([58.7, 64.95, 70, 62.5], "s")
    laps = sheet_of([[N, "A", "B"], ["Ann", timedelta(seconds=58.7), timedelta(seconds=64.95)]])
    assert costs(reads(laps)) == [58.7, 64.95]


def test_a_footnote_mark_is_no_digit():
    assert "B2 holds “1²”" in str(reads(square("1²", 2, 3, 4)).question)


def test_a_zero_that_may_never_have_been_calculated_is_named():
    assert "The 0 in C2" in notes(reads(square(5, 0, 3, 4, doubtful_zeros=frozenset({(1, 2)}))))


def test_a_stray_number_among_crosses_and_blanks_does_not_make_the_crosses_refusals():
    cells = [["x" if (row + column) % 2 else "" for column in range(5)] for row in range(5)]
    cells[2][2] = "2.5"
    sheet = "\n".join(
        ["Name|Saw|Glue|Pack|Sand|Drill", *(f"Hand {n}|{'|'.join(row)}" for n, row in enumerate(cells))]
    )
    asked = reads(sheet)
    assert "may be a tick" in asked.question.message
    allowed = [reads(sheet, marks=option.reading.marks).problem.allowed.sum() for option in asked.options[:2]]
    assert allowed == [13, 1]
