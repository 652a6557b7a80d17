from tests.cases import chores, table


def test_why_not_gives_the_best_plan_with_the_pair(hungarian, saved):
    why = hungarian("explain", saved(chores()), "--json", "--why", "Paul", "Sweep floors").json["why"]
    assert "$2 more" in why.pop("message")
    assert why == {
        "worker": "Paul",
        "job": "Sweep floors",
        "chosen": False,
        "total": 8,
        "missing": 0,
        "worse_on": 7,
        "added": [["Paul", "Sweep floors"], ["Dave", "Clean bathroom"]],
        "dropped": [["Paul", "Clean bathroom"], ["Dave", "Sweep floors"]],
    }


def test_a_pinned_pair_has_no_other_plan(hungarian, saved):
    why = hungarian("explain", saved(table([[1]], pinned={(0, 0)})), "--json", "--why", "W0", "J0").json[
        "why"
    ]
    assert (why["chosen"], why["total"], why["added"]) == (True, None, [])
    assert "pinned" in why["message"]


def test_an_unknown_name_is_a_wrong_call(hungarian, saved):
    ran = hungarian("explain", saved(chores()), "--why", "Pam", "Sweep floors")
    assert (ran.status, ran.err) == (2, "There is no worker named “Pam”.\n")


def test_alternatives_and_stand_ins(hungarian, saved):
    answer = hungarian("explain", saved(chores()), "--json", "--alternatives", 99, "--stand-ins").json
    assert [plan["total"] for plan in answer["alternatives"]] == [6, 8, 8, 8, 9, 9]
    assert answer["alternatives"][0]["pairs"] == [
        [each["worker"], each["job"]] for each in answer["assignments"]
    ]
    paul = answer["stand_ins"][0]
    assert (paul["worker"], paul["total"], paul["missing"], paul["worse_on"]) == ("Paul", 4, 1, 1)


def test_steps_show_a_forbidden_pair_as_m_and_say_what_they_leave_out(hungarian, saved):
    path = saved(table([[1, None], [2, 0.5]], pinned={(0, 0)}))
    first, *_, last = hungarian("explain", path, "--json", "--steps").json["steps"]
    assert first["table"] == [[1, "M"], [2, 0.5]]
    assert "plain one-to-one table" in first["message"]
    assert last["assigned"] == [[0, 0], [1, 1]]


def test_a_table_too_large_for_steps_still_gets_its_plan(hungarian, saved):
    ran = hungarian("explain", saved(table([[1] * 21])), "--json", "--steps")
    assert (ran.json["total"], ran.json["steps"]) == (1, [])
    assert "20 × 20" in ran.err


def test_with_no_question_it_gives_other_plans_and_stand_ins(hungarian, saved):
    text = hungarian("explain", saved(chores())).out
    assert "This is the only best plan." in text
    assert "If Dave is away" in text
