"""Invented sheets of the kinds that planners have, each with what it must be read as.

Cells stand between | and rows between / or on lines of their own. Names are lists with commas.
"""

from dataclasses import dataclass, field

from hungarian_gui.importing.flags import reading_from
from hungarian_gui.importing.interpretation import interpret
from hungarian_gui.importing.outcomes import DataKind
from tests.importing.sheets import scan_of


@dataclass(frozen=True)
class Case:
    """With `asks`, the first option must be the reading described. With `holds`, there is no reading.

    With `says`, the meaning of a cell is asked for in those words.
    """

    sheets: str | dict[str, str]
    workers: str = ""
    jobs: str = ""
    loads: str = ""
    needs: str = ""
    asks: bool = False
    holds: DataKind | None = None
    says: str = ""
    flags: dict = field(default_factory=dict)

    def check(self):
        scan = scan_of(self.sheets)
        found = interpret(scan, reading_from(**self.flags))
        if self.says:
            assert self.says in str(found.question)
            return
        if self.holds:
            assert self.holds in [data.kind for data in found.other_data], found.question or found.summary
            return
        assert bool(found.options) == self.asks, found.question or found.summary
        if self.asks:
            found = interpret(scan, found.options[0].reading)
        problem = found.problem
        assert problem, found.question
        assert ", ".join(worker.name for worker in problem.workers) == self.workers
        assert ", ".join(job.name for job in problem.jobs) == self.jobs
        assert [worker.max for worker in problem.workers] == _counts(self.loads, len(problem.workers))
        assert [job.needs for job in problem.jobs] == _counts(self.needs, len(problem.jobs))


def _counts(text, size):
    return list(map(int, text.split())) or [1] * size


FIVE = "Orla, Bex, Tariq, Kofi, Wren"


def crew(heading, *columns, foot=""):
    """Five people, with the cells of each further column, or group of columns, parted by spaces."""
    cells = zip(FIVE.split(", "), *(column.split(" ") for column in columns), strict=True)
    rows = ("|".join(row).replace("_", " ") for row in cells)
    return " / ".join(filter(None, (heading, *rows, foot)))


COSTS = "14|52|37 61|28|45 33|79|16 48|22|57 29|66|41"
SCORES = "8|3|5 4|9|6 7|7|2 5|6|9 3|8|7"
TICKS = "x||x |x|x x|x| ||x x|x|x"
ONES = "1|0|1 0|1|1 1|1|0 0|0|1 1|1|1"
WEEK = "1|0|1|1|0 0|1|1|0|1 1|1|0|0|1 0|0|1|1|1 1|1|1|0|0"
RANKS = "1|2|3|4 2|1|4|3 4|3|1|2 3|1|2|4 2|4|3|1"
THREE_CHOICES = "Art|Band|Golf Band|Judo|Art Golf|Art|Judo Art|Golf|Band Judo|Band|Golf"
UNNAMED = ", ".join(f"Worker {number}" for number in range(1, 6))
JOBS, DAYS = "Saw, Glue, Pack", "Mon, Tue, Wed, Thu, Fri"


def shop(before="", after="", *, cells=COSTS, foot="", **expected):
    """Three jobs, with a column ("Heading: cells") before or after them."""
    (left, *lefts), (right, *rights) = (side.split(": ") for side in (before, after))
    heading = "|".join(filter(None, ("Nimi", left, "Saw|Glue|Pack", right)))
    return Case(
        crew(heading, *lefts, cells, *rights, foot=foot), FIVE, expected.pop("jobs", JOBS), **expected
    )


_CODES = "M9|M10|M11|MX|T9|T10|T11|TX|W9|W10|W11|WX|F9|F10|F11|FX"
_FLAGS = "1|0|1|1 0|1|1|0 1|1|0|1 0|0|1|1 1|1|1|0".replace("1", "TRUE").replace("0", "FALSE")

DESCRIBING_COLUMNS = {
    "the number of the choice that each got": Case(
        crew(
            "Name|Choice 1|Choice 2|Choice 3|Got|Preference number", THREE_CHOICES, "a b c d e", "1 2 1 1 3"
        ),
        FIVE,
        "Art, Band, Golf, Judo",
    ),
    "coded hours, and a letter in place of each day's last": Case(
        crew(f"Name|Wage|{_CODES}", "12 18 13 15 14", *[_FLAGS] * 4), FIVE, _CODES.replace("|", ", ")
    ),
    "a shortened job after numbered ones, in rankings": Case(
        crew(
            "Name|Team|" + "|".join(f"S{n}" for n in range(1, 12)) + "|Indep.",
            "A A B B A",
            "1|2|3|||||||||4 ||1|2|3||||||| |||||1|2|3|||| ||||||||3|2|1|4 2|||1|||3|||||",
        ),
        FIVE,
        ", ".join(f"S{n}" for n in range(1, 12)) + ", Indep.",
    ),
    "a post called start, between ticks": Case(
        crew("Name|timing|start|gate|grid", _FLAGS), FIVE, "timing, start, gate, grid"
    ),
    "a setting after prefixed skills": Case(
        crew("Name|skill_saw|skill_glue|skill_pack|skill_sand|clinic_only", WEEK),
        FIVE,
        "skill_saw, skill_glue, skill_pack, skill_sand",
    ),
    "a pay band before a known detail": shop(
        "Band|FTE: 5|1 6|0.6 5|0.6 7|1 5|0.8", cells="34|52|37 61|28|45 33|79|26 48|32|57 39|66|41"
    ),
    "a grand total under any name": Case(
        "|Saw|Glue|Pack / Orla|16|5|25 / Bex|11|22|26 / Una|4|9|3 / Days subtotal|31|36|54"
        " / Kofi|14|23|22 / Wren|27|16|21 / Ivo|2|8|5 / Nights subtotal|43|47|48 / Site|74|83|102",
        "Orla, Bex, Una, Kofi, Wren, Ivo",
        JOBS,
    ),
    "a tally of first ranks": Case(
        crew(
            "Name|Saw|Glue|Pack|Sand|Drill|Paint",
            "1|2|3||| 1||2|3|| |1||2|3| ||1||2|3 2|||1||3",
            foot="Tops|2|1|1|1|0|0",
        ),
        FIVE,
        "Saw, Glue, Pack, Sand, Drill, Paint",
    ),
    "a job called Sr, among ticks": Case(
        crew("Name|Door|Jr|Sr", "Y|0|Y 0|Y|Y Y|Y|0 0|0|Y Y|Y|0"), FIVE, "Door, Jr, Sr"
    ),
    "Solver's answer beside the costs, under the same headings": Case(
        crew("|Leg 1|Leg 2|Leg 3|Leg 1|Leg 2|Leg 3", COSTS, "1|0|0 0|1|0 0|0|1 0|0|0 0|0|0"),
        FIVE,
        "Leg 1, Leg 2, Leg 3",
    ),
    "a course with two numbers, last": Case(
        crew("Name|CS101|CS102|MA201|MA202|PH110|PH111|MA305/505", SCORES, SCORES, "4 7 2 9 5"),
        FIVE,
        "CS101, CS102, MA201, MA202, PH110, PH111, MA305/505",
    ),
    "several flags before the ranks": Case(
        "Name|Car|Van|Art|Band|Chess|Drama|Film / "
        + " / ".join(
            f"P{n}|{n % 2}|{n // 3 % 2}|" + "|".join(str((n + k) % 5 + 1) for k in range(5))
            for n in range(12)
        ),
        ", ".join(f"P{n}" for n in range(12)),
        "Art, Band, Chess, Drama, Film",
        asks=True,
    ),
    "how many miles": Case(
        crew(
            "Name|Which days can you do?|How many miles will you drive?",
            "Sat;Sun Sun Fri;Sat Sat Fri;Sun",
            "5 2 10 2 3",
        ),
        FIVE,
        "Fri, Sat, Sun",
    ),
    "salary under an unknown heading": shop(after="Palk: 41000 38500 44200 52000 36100"),
    "staff numbers before the costs": shop("Sorszám: 70412 70388 71950 70021 70733"),
    "row numbers with no heading": Case(
        "1|14|52 / 2|61|28 / 3|33|79 / 4|48|22 / 5|29|66", UNNAMED, "Job 1, Job 2"
    ),
    "costs that happen to count up": shop("Sand: 1 2 3 4 5", cells=SCORES, jobs="Sand, " + JOBS),
    "a long question among short jobs": Case(
        crew("Name|Art|Band|Chess|Drama|Happy with us?", RANKS.replace("4", "6"), "3 5 2 4 1"),
        FIVE,
        "Art, Band, Chess, Drama",
        asks=True,
    ),
    "a column with words among its costs": Case(
        crew("Name|Saw|Glue", "tbd|52 tbd|28 33|79 tbd|22 29|66"), says="B2 holds “tbd”"
    ),
    "a wage among ticks": shop("Tunnitasu: 12.5 14 11.25 16 13", cells=TICKS),
    "hours among ones": shop(after="Tunnid: 40 32 20 38 24", cells=ONES),
    "an age": shop("Age: 31 45 28 52 39"),
    "a flag among costs": shop(after="Autojuht: 1 0 0 1 1"),
    "beyond a column of text": shop(
        after="Linn|Staaž: Tartu|21 Narva|35 Pärnu|18 Tartu|40 Valga|27", asks=True, jobs=JOBS + ", Staaž"
    ),
    "a survey's other question": shop(
        after="How happy are you here?: 7 4 9 6 8",
        cells=SCORES,
        asks=True,
        jobs=JOBS + ", How happy are you here?",
    ),
    "a question about hours": shop(after="What hours suit you?: 7 4 9 6 8", cells=SCORES),
    "a rate in another notation and scale": shop(
        after="Tasu määr: 2.25 1.75 3.15 2.85 1.95", asks=True, jobs=JOBS + ", Tasu määr"
    ),
    "a year among ranks": Case(
        crew("Õpilane|Klass|Art|Band|Chess|Drama", "3 2 4 3 2", RANKS), FIVE, "Art, Band, Chess, Drama"
    ),
    "a licence among answers": Case(
        crew(
            "Name|Saw|Glue|Pack|Sand|Luba",
            "Keen|Fine|Never|Fine Fine|Keen|Keen|Never Never|Fine|Fine|Keen Keen|Keen|Fine|Fine"
            " Fine|Never|Keen|Keen",
            "yes no yes yes no",
        ),
        FIVE,
        "Saw, Glue, Pack, Sand",
        flags={"mark": ["Keen=prefers", "Fine=can", "Never=cannot"]},
    ),
    "a flag after the week": Case(
        crew("Name|Mon|Tue|Wed|Thu|Fri|Võti", WEEK, "1 0 0 1 0"), FIVE, DAYS, asks=True
    ),
    "a job after the week": Case(
        crew("Name|Mon|Tue|Wed|Cover", COSTS, "40 35 52 31 47"), FIVE, "Mon, Tue, Wed, Cover"
    ),
    "a dear job between cheap ones": Case(
        crew("Name|Saw|Haul|Glue|Pack", "4|610|7|5 6|480|3|8 5|720|6|4 8|550|4|7 3|660|8|6"),
        FIVE,
        "Saw, Haul, Glue, Pack",
    ),
    "jobs of different sizes": Case(
        crew("Name|Saw|Glue|Pack|Ship", "2|9|31|110 3|12|26|95 2|8|38|140 3|11|29|120 2|10|35|88"),
        FIVE,
        "Saw, Glue, Pack, Ship",
    ),
    "jobs called Code and Email": Case(crew("Name|Code|Design|Email", COSTS), FIVE, "Code, Design, Email"),
    "a job that nobody can do, last": shop(
        after="Email: no no no no no",
        cells="yes|no|yes no|yes|yes yes|yes|no no|no|yes yes|no|no",
        jobs=JOBS + ", Email",
    ),
    "a worker called Summa, last": Case(
        crew("Name|Saw|Glue|Pack", COSTS, foot="Summa|40|35|52"), FIVE + ", Summa", JOBS
    ),
    "a worker called Grace Rank": Case(
        crew("Name|Saw|Glue|Pack", COSTS, foot="Will Best|40|35|52"), FIVE + ", Will Best", JOBS
    ),
    "a worker who is simply cheap": Case(
        crew("Name|Saw|Glue|Pack", SCORES, foot="Anna|1|2|2"), FIVE + ", Anna", JOBS
    ),
    "a tally under ticks": shop(cells=TICKS, foot="Yhteensä kpl|3|3|4"),
    "a tally under ones": shop(cells=ONES, foot="Paikalla|3|3|4"),
    "a row of ids": Case("Name|Saw|Glue|Pack / job_id|11|12|13" + crew(" ", SCORES)[1:], FIVE, JOBS),
    "a total that is out of date": shop(foot="Razem|180|250|190"),
    "a total without a label": Case("|Saw|Glue / Orla|1|2 / Bex|2|2 / |3|4", "Orla, Bex", "Saw, Glue"),
}

HEADINGS_AND_NAMES = {
    "a poll with a row for from and a row for to": Case(
        crew("from|Mon 9am|Mon 2pm|Tue 9am / to|Mon 1pm|Mon 5pm|Tue 11am", TICKS),
        FIVE,
        "Mon 9am Mon 1pm, Mon 2pm Mon 5pm, Tue 9am Tue 11am",
    ),
    "an empty row between the days and their shifts": Case(
        crew("|Mon|Mon|Mon|Tue|Tue|Tue / | / Name|a|b|c|a|b|c", ONES, ONES),
        FIVE,
        "Mon a, Mon b, Mon c, Tue a, Tue b, Tue c",
    ),
    "a kind of shift under each day": Case(
        crew("|Mon|Tue|Wed|Thu|Fri|Sat|Sun / |desk|desk|desk|yard|yard|yard|yard", TICKS, TICKS, "x x x x x"),
        FIVE,
        "Mon desk, Tue desk, Wed desk, Thu yard, Fri yard, Sat yard, Sun yard",
    ),
    "its size on the first line": Case("5|3 / " + COSTS.replace(" ", " / "), UNNAMED, "Job 1, Job 2, Job 3"),
    "sections in the column of codes, and a row with only a code": Case(
        "Code|Course name|Anna|Peter / Core / C1|Algebra|1|2 / C2|Botany|3|1 / Options"
        " / C3|Drawing|2|2 / C4||1|3 / C5|Ethics|3|3",
        "Anna, Peter",
        "Algebra, Botany, Drawing, C4, Ethics",
    ),
    "a row of words where there is no heading": Case(
        "Orla|14|52|37 / Bex|sick|ill|away / Kofi|48|22|57", says="B2 holds “sick”"
    ),
    "numbered jobs under a row of settings": Case(
        "Depot|North|Yard|Two / |7|3|12" + crew(" ", COSTS)[1:], FIVE, "7, 3, 12"
    ),
    "someone on leave throughout": Case(
        "Nimi|1|2|3 / Orla|L|L|L / Bex|x||x / Kofi||x|x", says="B2 holds “L”"
    ),
    "a stray note and no names": Case(
        "Märkus|Saw|Glue / uus|14|52 / |61|28 / |33|79 / |48|22 / |29|66", UNNAMED, "Saw, Glue"
    ),
    "notes behind the costs and no names": Case(
        "Saw|Glue|Märkus / 14|52|uus / 61|28|vana / 33|79| / 48|22|haige / 29|66|", UNNAMED, "Saw, Glue"
    ),
    "a name twice beside towns": Case(
        "Kes|Linn|Saw|Glue / Orla|Tartu|14|52 / Bex|Narva|61|28 / Kofi|Valga|33|79"
        " / Wren|Elva|48|22 / Orla|Türi|29|66",
        "Orla, Bex, Kofi, Wren, Orla (2)",
        "Saw, Glue",
    ),
    "the unit in the corner": Case("Hours|Saw|Glue / Van 1|14|52 / Van 2|61|28", "Van 1, Van 2", "Saw, Glue"),
    "jobs called Start line and Finish": Case(
        crew("Name|Start line|Water|Finish", SCORES), FIVE, "Start line, Water, Finish"
    ),
    "machines by day": Case(
        "|Mon|Tue / Machine 1|3|1 / Machine 2|2|4 / Machine 3|5|2",
        "Machine 1, Machine 2, Machine 3",
        "Mon, Tue",
    ),
    "staff numbers after a timestamp": Case(
        "Timestamp|Matricule|Mon|Tue / 3/2/2031 9:11:07|4471|3|1 / 3/2/2031 9:12:41|4642|2|4"
        " / 3/2/2031 9:17:03|4419|5|2",
        "4471, 4642, 4419",
        "Mon, Tue",
    ),
    "codes before the names": Case(
        "Kood|Kes|Saw|Glue / E07|Orla|14|52 / E02|Bex|61|28", "Orla, Bex", "Saw, Glue"
    ),
    "teams before the names": Case(
        "Team|Kes|Saw|Glue / Red|Orla|14|52 / Blue|Bex|61|28", "Orla, Bex", "Saw, Glue"
    ),
}

HEAD_COUNTS = {
    "a load that happens to count the columns": Case(
        "|Saw|Glue|Pack|Sand|Max jobs / Orla|40.9|58.1|42.5|35.1|3 / Bex|33.4|26.1|32.6|44.1|3",
        "Orla, Bex",
        "Saw, Glue, Pack, Sand",
        loads="3 3",
    ),
    "a job whose name begins like a head count": Case(
        crew("Name|Saw|Glue|Capacity review", "5|4|1 5|3|1 3|4|2 4|3|1 2|5|1"),
        FIVE,
        "Saw, Glue, Capacity review",
    ),
    "needs that look like the costs, but place just everyone": shop(
        cells="4|2|5 3|5|1 2|4|4 5|1|3 1|3|2", foot="Potrebno|2|1|2", needs="2 1 2", asks=True
    ),
    "needs labelled under a column with a mark of its own": Case(
        crew(
            "名前|責任者|A|B|C|D|E|F",
            "◎ ◎ _ _ ◎",
            TICKS.replace("x", "○"),
            TICKS.replace("x", "○"),
            foot="|必要人数|2|1|1|2|1|1",
        ),
        FIVE,
        "A, B, C, D, E, F",
        needs="2 1 1 2 1 1",
    ),
    "a column beyond a short scale, with no headings": Case(
        crew("", "0|3|1|1|0|2|2 1|0|0|2|3|0|1 2|2|0|1|0|3|0 0|1|3|0|1|0|2 3|0|1|2|2|1|0", "4 5 4 6 5"),
        FIVE,
        ", ".join(f"Job {n}" for n in range(1, 8)),
        asks=True,
    ),
    "needs as large as the costs": shop(foot="Needed|20|30|25", needs="20 30 25"),
    "loads after a relation sign": shop(after="|: <=|30 <=|40 <=|25 <=|35 <=|20", loads="30 40 25 35 20"),
    "needs in Finnish, below": shop(foot="Tarve|2|1|2", needs="2 1 2"),
    "needs in Greek, above": Case(
        "Όνομα|Saw|Glue|Pack / Ανάγκη|1|3|1" + crew(" ", COSTS)[1:], FIVE, JOBS, needs="1 3 1"
    ),
    "needs with no label": shop(foot="|2|2|1", needs="2 2 1"),
    "needs among small scores": shop(cells=SCORES, foot="Määrä|1|2|2", needs="1 2 2", asks=True),
    "needs under a word for how many": shop(cells=SCORES, foot="Cantidad|1|2|3", needs="1 2 3"),
    "needs under ticks": shop(cells=TICKS, foot="Potřeba|2|1|2", needs="2 1 2"),
    "needs labelled on the right": Case(
        crew("Nimi|Saw|Glue|Pack|", COSTS, foot="|2|1|2|people needed"), FIVE, JOBS, needs="2 1 2"
    ),
    "loads before costs, one of them 0": shop("Koormus: 1 0 2 1 1", loads="1 0 2 1 1"),
    "loads after ticks": Case(
        crew("Név|Mon|Tue|Wed|Thu|Fri|Műszakok száma", WEEK.replace("1", "x").replace("0", ""), "2 1 0 1 1"),
        FIVE,
        DAYS,
        loads="2 1 0 1 1",
    ),
    "loads that may be something else": Case(
        crew("Név|Mon|Tue|Wed|Thu|Fri|Keret", WEEK, "3 2 4 2 3"), FIVE, DAYS, loads="3 2 4 2 3", asks=True
    ),
    "loads asked for in a form": Case(
        crew("Name|How many shifts would you like?|Mon|Tue|Wed|Thu|Fri", "3 2 4 2 3", WEEK),
        FIVE,
        DAYS,
        loads="3 2 4 2 3",
    ),
    "a most of 0": shop(after="Max: 2 0 1 1 3", loads="2 0 1 1 3"),
    "loads beside choices": Case(
        "Opettaja|Kursseja|Toive 1|Toive 2 / Orla|2|Art|Band / Bex|0|Band|Chess / Tariq|2|Drama|Art",
        "Orla, Bex, Tariq",
        "Art, Band, Chess, Drama",
        loads="2 0 2",
    ),
    "needs beside slots that run down": Case(
        "Vuoro|Orla|Bex|Tariq|Tarve / 3.3. 9:00|x|x||2 / 3.3. 14:00||x|x|1 / 4.3. 9:00|x|x|x|2"
        " / 4.3. 14:00|x||x|1",
        "Orla, Bex, Tariq",
        "3.3. 9:00, 3.3. 14:00, 4.3. 9:00, 4.3. 14:00",
        needs="2 1 2 1",
        asks=True,
    ),
}

POLL = "Orla, Bex, Tariq"
SIDES = {
    "a client and a day down": Case(
        "Firm|Day|Hou|Zhong|Qiu / Acme|1|2|1|3 / Acme|2|1|3|2 / Bolt|1|3|2|2 / Bolt|2|1|1|3",
        "Hou, Zhong, Qiu",
        "Acme 1, Acme 2, Bolt 1, Bolt 2",
    ),
    "a word beside the names, and the jobs' word in the corner": Case(
        "|Shift|1|2|3|4 / Employee|1|14|52|37|20 / |2|61|28|45|33 / |3|33|79|16|41", "1, 2, 3", "1, 2, 3, 4"
    ),
    "times that come again, and an empty row for comments": Case(
        "日程|Orla|Bex|Tariq / 8/4 9:00|○|×|○ / 17:00|○|○|× / 8/5 9:00|×|○|○ / 17:00|○|○|○"
        " / 8/6 9:00|○|×|× / 17:00|×|×|○ / コメント",
        POLL,
        "8/4 9:00, 17:00, 8/5 9:00, 17:00 (2), 8/6 9:00, 17:00 (3)",
    ),
    "dates down": Case(
        "|Orla|Bex|Tariq / 2031-03-03|1|0|1 / 2031-03-04|0|1|1", POLL, "2031-03-03, 2031-03-04"
    ),
    "Polish weekdays down": Case(
        "Dzień|Orla|Bex|Tariq / Wtorek|tak|nie|tak / Środa|nie|tak|tak", POLL, "Wtorek, Środa"
    ),
    "a day and a time down": Case(
        "Day|Time|Orla|Bex|Tariq / Mon|9:00|x||x / Mon|14:00||x|x / Tue|9:00|x|x|",
        POLL,
        "Mon 9:00, Mon 14:00, Tue 9:00",
    ),
    "a day written once": Case(
        "||Orla|Bex|Tariq / Mon|am|1|2|3 / |pm|2|3|1 / Tue|am|3|1|2", POLL, "Mon am, Mon pm, Tue am"
    ),
    "times down": Case("|Orla|Bex|Tariq / 9:00|x||x / 10:00||x|x / 11:00|x|x|", POLL, "9:00, 10:00, 11:00"),
    "circles, triangles and comments": Case(
        "日程|佐藤|鈴木|高橋 / 8/4(月)|○|×|△ / 8/5(火)|△|○|○ / 8/6(水)|×|○|× / コメント|遅れます||よろしく",
        "佐藤, 鈴木, 高橋",
        "8/4(月), 8/5(火), 8/6(水)",
    ),
    "tasks down, by the corner": Case(
        "Task|Orla|Bex|Tariq / Saw|14|52|37 / Glue|61|28|45", POLL, "Saw, Glue"
    ),
    "people across, by their names": Case(
        "|Anna|Peter|Maria / Saw|14|52|37 / Glue|61|28|45", "Anna, Peter, Maria", "Saw, Glue"
    ),
    "a demand down the side": Case(
        "|Orla|Bex|Tariq|Demand / Saw|14|52|37|2 / Glue|61|28|45|1", POLL, "Saw, Glue", needs="2 1"
    ),
    "a job that is a name too": Case(
        crew("|Bill|Saw|Glue|Pack|Sand", COSTS, "20|30 41|25 37|50 28|33 45|19"),
        FIVE,
        "Bill, Saw, Glue, Pack, Sand",
    ),
    "told to run down": Case(
        "|Orla|Bex / Mon|1|2 / Tue|2|1", "Mon, Tue", "Orla, Bex", flags={"no_transpose": True}
    ),
}

STAMP = "3/2/2031 9:1{}:07"


def form(heading, *answers):
    rows = (
        f"{STAMP.format(n)}|{name}|{own}"
        for n, (name, own) in enumerate(zip(FIVE.split(", "), answers, strict=True))
    )
    return " / ".join((heading, *rows))


SHIFTS = ("Sat am, Sun am", "Sat pm", "Sat am, Sat pm, Sun am", "Sun am", "Sat pm, Sun am")
FORMS = {
    "ticks in one cell, and again a column for each": Case(
        crew(
            "Name|Your help|Your help (Art)|Your help (Golf)|Your help (Judo)",
            "Art,_Judo Golf,_Judo Art,_Golf Judo Art,_Golf,_Judo",
            ONES.replace("1", "true").replace("0", "false"),
        ),
        FIVE,
        "Your help (Art), Your help (Golf), Your help (Judo)",
    ),
    "a poll in which each can make one time": Case(
        crew("|Mon|Tue|Wed|Thu|Fri", "OK|||| |OK||| ||OK|| |||OK| ||||OK"), FIVE, DAYS
    ),
    "shifts that one is able to take, and those one would like to": Case(
        crew(
            "Name|Mark the shifts you are able to take|Mark the shifts you hope to get",
            "Mon_8-10;Mon_10-12 Mon_10-12;Tue_8-10 Mon_8-10;Tue_8-10 Tue_8-10 Mon_8-10;Mon_10-12;Tue_8-10",
            "Mon_8-10;Mon_10-12 Tue_8-10 Mon_8-10;Tue_8-10 Tue_8-10 Mon_10-12;Tue_8-10",
        ),
        FIVE,
        "Mon 8-10, Mon 10-12, Tue 8-10",
    ),
    "choices under a form's own names for rows": Case(
        crew("Name|Club [Row 1]|Club [Row 2]|Club [Row 3]", THREE_CHOICES), FIVE, "Art, Band, Golf, Judo"
    ),
    "choices under the number of each selection": Case(
        crew("Name|Select a club [1]|Select a club [2]", "Art|Band Band|Art Art|Golf Golf|Art Band|Golf"),
        FIVE,
        "Art, Band, Golf",
    ),
    "a primary and a secondary part, after details": Case(
        crew(
            "Singer|Height|Primary part|Secondary part",
            "170 165 181 158 176",
            "Alto|Bass Bass|Tenor Tenor|Alto Alto|Tenor Bass|Alto",
        ),
        FIVE,
        "Alto, Bass, Tenor",
    ),
    "preferred positions, after details": Case(
        crew(
            "Name|Age|Height|Preferred positions",
            "9 10 9 11 9",
            "131 140 128 144 135",
            "Wing,Back Back,Goal Wing,Goal Goal Wing,Back,Goal",
        ),
        FIVE,
        "Wing, Back, Goal",
    ),
    "choices, and a mark that few have": Case(
        crew("Name|Choice 1|Choice 2|Choice 3|Latin", THREE_CHOICES, "- 4 - - -"),
        FIVE,
        "Art, Band, Golf, Judo",
    ),
    "choices with no names": Case(
        "Choice 1|Choice 2|Choice 3 / " + THREE_CHOICES.replace(" ", " / "), UNNAMED, "Art, Band, Golf, Judo"
    ),
    "a last item with an ampersand of its own": Case(
        crew("Name|Can do", "Saw,_Fit_&_Trim,_Glue Saw,_Pack_and_Fit_&_Trim Glue Saw,_Glue Fit_&_Trim"),
        FIVE,
        "Saw, Pack, Fit & Trim, Glue",
    ),
    "an answer that only says there is no other choice": Case(
        crew("Name|Choice 1|Choice 2", "Art|Band Band|Only_my_first_choice_works Golf|Art Art|Golf Band|Art"),
        FIVE,
        "Art, Band, Golf",
    ),
    "named choices filled up with noughts": Case(
        crew(
            "Name|1|2|3|4",
            "Art|Band|Golf|Judo Band|Judo|Art|0 Golf|Art|Judo|Band Judo|Golf|Band|0 Art|Judo|Band|Golf",
        ),
        FIVE,
        "Art, Band, Golf, Judo",
    ),
    "a last box that only ever follows an ampersand": Case(
        crew("Name|Can do", "Saw,_Glue_&_Pack Saw_&_Pack Glue Saw,_Glue Glue,_Sand"),
        FIVE,
        "Saw, Glue, Pack, Sand",
    ),
    "ones and noughts in one cell": Case(
        crew("Name|Availability", "[1,0,1,1,0,0] [0,1,1,0,1,0] [1,1,0,0,0,1] [0,0,1,1,1,0] [1,0,0,1,0,1]"),
        holds=DataKind.STAFF,
    ),
    "two sets of choices under no ranks": Case(
        crew(
            "Name|Land|Land|Land|Water|Water|Water",
            THREE_CHOICES,
            "Sail|Row|Dive Row|Sail|Swim Swim|Dive|Row Dive|Dive|Sail Sail|Swim|Row",
        ),
        FIVE,
        "Art, Band, Golf, Judo",
        asks=True,
    ),
    "leaders and cabins before the names": Case(
        "4|Eva & Mia|Anna|Reed|Art|Band|Golf / Oak|Kim & Sam|Anna|Holt|Band|Judo|Art"
        " / Oak|Kim & Sam|David|Pike|Golf|Art|Judo / Oak|Kim & Sam|Maria|Holt|Art|Golf|Band"
        " / 4|Eva & Mia|Peter|Voss|Judo|Band|Golf / Elm|Jo & Lea|Paul|Pike|Band|Art|Golf"
        " / 7|Tom & Ben|Laura|Lund|Golf|Judo|Art / Elm|Jo & Lea|Emma|Reed|Judo|Golf|Art",
        "Anna Reed, Anna Holt, David Pike, Maria Holt, Peter Voss, Paul Pike, Laura Lund, Emma Reed",
        "Art, Band, Golf, Judo",
    ),
    "choices beside the hours that cannot be done": Case(
        crew(
            "Name|1st choice|2nd choice|3rd choice|When are you not available? [Mon]"
            "|When are you not available? [Tue]",
            THREE_CHOICES,
            "9am,_10am|9am 10am|9am,_11am 9am,_11am|10am 11am|10am,_11am 9am,_10am,_11am|9am",
        ),
        FIVE,
        "Art, Band, Golf, Judo",
    ),
    "a first person whose answers could be headings": Case(
        "Tên|Ca 2|Ca 3|Ca 4 / Võ Đạt|16-22|08-12;16-22|08-12 / Lê Tú|08-12;16-22|16-22|08-12;16-22"
        " / Hà Vy|08-12|08-12;16-22|16-22",
        "Võ Đạt, Lê Tú, Hà Vy",
        "08-12, 16-22",
    ),
    "noughts for someone who made no choice": Case(
        crew("Name|Choice 1|Choice 2|Choice 3", "4|7|2 7|2|9 0|0|0 9|4|7 2|9|4"), FIVE, "4, 7, 2, 9"
    ),
    "a program's values in one cell": Case(
        crew("Name|Availability", "{0:_1,_1:_0} {0:_0,_1:_1} {0:_1,_1:_1,_2:_1} {0:_1,_1:_0,_2:_1} {0:_0}"),
        holds=DataKind.STAFF,
    ),
    "a rank that is a job title, beside bids": Case(
        crew("Name|Rank|Bid 1|Bid 2|Bid 3", "Cook Cook/Porter Porter Cook Cook", THREE_CHOICES),
        FIVE,
        "Art, Band, Golf, Judo",
    ),
    "projects and friends, both numbered": Case(
        crew(
            "Name|Pal 1|Pal 2|Pal 3|Project 1|Project 2|Project 3",
            "Bex|Kofi|Wren Orla|Wren|Tariq Kofi|Bex|Orla Wren|Tariq|Bex Tariq|Orla|Kofi",
            THREE_CHOICES,
        ),
        FIVE,
        "Art, Band, Golf, Judo",
    ),
    "lettered people who choose lettered jobs": Case(
        "Name|Choice 1|Choice 2 / A|B|C / B|A|D / C|D|A / D|C|B / ||A", "A, B, C, D", "B, C, A, D"
    ),
    "course numbers that look like millions": Case(
        crew(
            "Name|Can teach|Keen on",
            "412,415,531|531,412,415 415,531,640|640,415,531 412,531,640|412,640,531"
            " 412,415,531,640|531,412,415 412,415,640|415,640,412",
        ),
        FIVE,
        "412, 415, 531, 640",
    ),
    "teams to select": Case(
        crew(
            "Name|Age|Select the teams you can join",
            "31 24 45 28 39",
            "Red,_Blue Blue Red,_Gold Blue,_Gold Red",
        ),
        FIVE,
        "Red, Blue, Gold",
    ),
    "other questions before the ratings": Case(
        crew(
            "Name|Book|Town|Consent|Saw|Glue|Pack",
            "3|Leeds 1|York 2|Hull 1|Bath 4|Ely",
            "Yes,_I_have_read_the_rules_of_the_shop  Yes,_I_have_read_the_rules_of_the_shop  ",
            SCORES,
        ),
        FIVE,
        JOBS,
    ),
    "a wish and its fallbacks": Case(
        crew("Name|Preferred module|Backup 1|Backup 2", THREE_CHOICES), FIVE, "Art, Band, Golf, Judo"
    ),
    "days with an and in another language": Case(
        crew(
            "Name|Dias disponíveis",
            "Segunda,_terça_e_quinta Quarta_e_Quinta Segunda,_Quarta terça,_quarta_e_quinta Segunda,_terça",
        ),
        FIVE,
        "Segunda, terça, Quarta, quinta",
    ),
    "a grid whose rows are the ranks": Case(
        crew("Name|Rankings [1]|Rankings [2]", "Art|Band Band|Golf Golf|Art Art|Golf Band|"),
        FIVE,
        "Art, Band, Golf",
    ),
    "roles that are wished, and days that are free": Case(
        crew(
            "Name|Which roles would you like?|When are you free?",
            "Saw;Glue Glue Glue;Pack Saw Saw;Pack",
            "Sat;Sun Sun Fri;Sat Sat Fri;Sun",
        ),
        FIVE,
        JOBS,
        asks=True,
    ),
    "numbers between spaces, one of them twice": Case(
        "Name|Tasks that you can do / Orla|1 2 3 / Bex|2 3 4 / Tariq|1 3 1 4 / Kofi|2 4 / Wren|1 4 / Una|3 4",
        FIVE + ", Una",
        "1, 2, 3, 4",
    ),
    "choices under numbered jobs, of which one is everyone's last": Case(
        "Pupil|Course 1|Course 2|Course 3 / P1|Art|Band|Golf / P2|Band|Art|Golf / P3|Band|Art|Golf",
        "P1, P2, P3",
        "Art, Band, Golf",
    ),
    "ticks before the names": Case(
        "Which days?|Name / Sat;Sun|Orla / Sun|Bex / Fri;Sat;Sun|Tariq", "Orla, Bex, Tariq", "Fri, Sat, Sun"
    ),
    "free days before the names": Case(
        "Days available|Name / Sat;Sun|Anna / Sun|David / Fri;Sat;Sun|Maria",
        "Anna, David, Maria",
        "Fri, Sat, Sun",
    ),
    "numbered choices under bare ordinals": Case(
        crew("Name|First|Second", "7|3 3|9 9|7 7|9 3|7"), FIVE, "7, 3, 9"
    ),
    "numbered choices with no headings": Case(
        crew("", "7|3|9|4|2 3|9|5|8|7 9|7|4|2|5 5|4|3|7|8 8|5|2|3|9"), FIVE, "7, 3, 9, 4, 2, 5, 8"
    ),
    "numbered choices under numbered headings": Case(
        "Pupil|Project 1|Project 2|Project 3 / "
        + " / ".join(f"P{n}|{n % 6 + 1}|{(n + 1 + n // 6 % 2) % 6 + 1}|{(n + 4) % 6 + 1}" for n in range(30)),
        ", ".join(f"P{n}" for n in range(30)),
        "1, 2, 5, 3, 6, 4",
    ),
    "costs that happen not to meet in a row": Case(
        crew("Name|Room 1|Room 2|Room 3", COSTS), FIVE, "Room 1, Room 2, Room 3"
    ),
    "dates as choices, with no headings": Case(
        crew("", "9/6/31|2/6/31 2/6/31|4/6/31 4/6/31|9/6/31 9/6/31|4/6/31 2/6/31|9/6/31"),
        FIVE,
        "9/6/31, 2/6/31, 4/6/31",
    ),
    "three ticks each, one with a comma in it": Case(
        crew(
            "Name|Tick_three",
            "Art,_Band,_Chess Art,_Chess,_Up,_down Band,_Chess,_Up,_down Art,_Band,_Up,_down"
            " Art,_Band,_Chess",
        ),
        FIVE,
        "Art, Band, Chess, Up, down",
    ),
    "a slip among many choices": Case(
        "Name|1st|2nd / " + " / ".join(f"P{n}|Art|{'Band' if n else 'Art'}" for n in range(10)),
        ", ".join(f"P{n}" for n in range(10)),
        "Art, Band",
    ),
    "ticks with commas": Case(
        form("Timestamp|Name|When can you help?", *SHIFTS), FIVE, "Sat am, Sat pm, Sun am"
    ),
    "ticks in Hungarian": Case(
        form(
            "Időbélyeg|Hogy hívnak?|Mit vállalsz?",
            "Kassza;Grill",
            "Grill",
            "Kassza;Grill;Pult",
            "Pult",
            "Kassza;Pult",
        ),
        FIVE,
        "Kassza, Grill, Pult",
    ),
    "ticks are not ranks": Case(
        form("Timestamp|Name|Shift preferences", *SHIFTS), FIVE, "Sat am, Sat pm, Sun am"
    ),
    "ticks with commas in them": Case(
        form(
            "Timestamp|Name|Dates",
            "Monday, 3 March, Friday, 7 March",
            "Friday, 7 March",
            "Monday, 3 March, Tuesday, 4 March",
            "Tuesday, 4 March",
            "None",
        ),
        FIVE,
        "Monday, 3 March, Friday, 7 March, Tuesday, 4 March",
        flags={"goal": "max"},
    ),
    "ticks beside a size and a comment": Case(
        form(
            "Timestamp|Name|Shirt|Which shifts?|Anything else?",
            *(f"{size}|{own}|" for size, own in zip("SMLMS", SHIFTS, strict=True)),
        ),
        FIVE,
        "Sat am, Sat pm, Sun am",
    ),
    "two questions of ticks": Case(
        form(
            "Timestamp|Name|Which roles?|When can you help?",
            *(
                f"{role}|{own}"
                for role, own in zip(("Bar, Door", "Bar", "Door", "Bar, Door", "Door"), SHIFTS, strict=True)
            ),
        ),
        FIVE,
        "Sat am, Sat pm, Sun am",
    ),
    "a grid of ticks, one of them by nobody": Case(
        form(
            "Zeitstempel|Name|Wann? [Mo]|Wann? [Di]|Wann? [Mi]",
            "früh, spät|früh|spät",
            "spät|früh|früh, spät",
            "früh||früh",
            "|früh|",
            "früh, spät|früh|spät",
        ),
        FIVE,
        "Mo früh, Mo spät, Di früh, Di spät, Mi früh, Mi spät",
    ),
    "days ticked under times": Case(
        form(
            "Timestamp|Name|Free [9-12]|Free [12-3]",
            "Mon;Tue|Tue",
            "Tue|Mon;Tue",
            "Mon|",
            "|Mon",
            "Mon;Tue|Mon",
        ),
        FIVE,
        "9-12 Mon, 9-12 Tue, 12-3 Mon, 12-3 Tue",
    ),
    "one answer a day, or both": Case(
        form(
            "Timestamp|Name|Saturday|Sunday",
            "Morning|Evening",
            "Evening|Both",
            "Morning|",
            "Both|Morning",
            "|Evening",
        ),
        FIVE,
        "Saturday Morning, Saturday Evening, Sunday Morning, Sunday Evening",
    ),
    "a grid of days beside a question of ticks": Case(
        crew("Name|Mon|Tue|Wed|What can you do?", ONES, "Bar;Till Door;Till Till Door Bar;Door"),
        FIVE,
        "Mon, Tue, Wed",
    ),
    "answers that never repeat in a row, explained": Case(
        crew("Name|Saw|Glue", "Love|Meh Hate|Love Meh|Hate Love|Hate Meh|Love"),
        FIVE,
        "Saw, Glue",
        flags={"mark": {"Love": 1, "Meh": 2, "Hate": 5}},
    ),
    "shift letters": Case(
        crew("Nom|Lundi|Mardi", "FS|F S|FS F| |S FS|FS"), FIVE, "Lundi F, Lundi S, Mardi F, Mardi S"
    ),
    "a column for each box": Case(
        crew("Name|Q1|Q2|Q3", "Bar||Till |Door|Till Bar|Door| ||Till Bar||"), FIVE, "Bar, Door, Till"
    ),
    "skills, one in each column": Case(
        crew("Name|Skill 1|Skill 2", "Bar|Till Door|Till Till|Bar Door| Bar|Door"), FIVE, "Bar, Door, Till"
    ),
    "skills in one cell": Case(
        crew("Name|Skills", "Bar;Till Door;Till Till Door Bar;Door"), FIVE, "Bar, Door, Till", asks=True
    ),
    "who can do each job": Case(
        "Task|Able / Bar|Anna, Peter / Door|Peter / Till|Anna, Peter, Maria / Grill|Maria",
        "Anna, Peter, Maria",
        "Bar, Door, Till, Grill",
    ),
    "a ranking in one cell": Case(
        crew("Nimi|Järjesta", "Art;Band;Chess Band;Art;Chess Chess;Band;Art Art;Chess;Band Band;Chess;Art"),
        FIVE,
        "Art, Band, Chess",
    ),
    "choices in Japanese": Case(
        "氏名|第1希望|第2希望 / 佐藤|美術|音楽 / 鈴木|音楽|将棋", "佐藤, 鈴木", "美術, 音楽, 将棋"
    ),
    "choices in Welsh, with names in two columns": Case(
        "Enw|Cyfenw|Dewis un|Dewis dau / Rhys|Owen|Celf|Drama / Rhys|Bevan|Drama|Côr"
        " / Nia|Owen|Côr|Celf / Nia|Puw|Celf|Côr",
        "Rhys Owen, Rhys Bevan, Nia Owen, Nia Puw",
        "Celf, Drama, Côr",
    ),
    "numbered choices": Case(
        "student_id|choice_1|choice_2 / 1|12|7 / 2|7|30 / 3|30|12", "1, 2, 3", "12, 7, 30"
    ),
    "a name under a long question": Case(
        form(
            "Ajatempel|Kuidas me sind kutsume?|Hinda [Saw]|Hinda [Glue]|Hinda [Pack]|Vanus",
            *(f"{own}|{n + 4}" for n, own in enumerate(SCORES.split())),
        ),
        FIVE,
        JOBS,
    ),
    "ranks with 0 for the rest": Case(
        crew("Name|A|B|C|D", "1|2|0|0 0|1|2|0 0|0|1|2 2|0|0|1 1|0|2|0"), FIVE, "A, B, C, D"
    ),
}


def pairs(heading, row, jobs=("Saw", "Glue", "Pack")):
    costs = iter(COSTS.replace("|", " ").split())
    lines = (
        row.format(w=w, j=j, c=next(costs), a=20 + 3 * n, n=n)
        for n, w in enumerate(FIVE.split(", "))
        for j in jobs
    )
    return " / ".join((heading, *lines))


LISTS = {
    "ranks among so many codes that few come twice": Case(
        "fid|code|rank / " + " / ".join(f"F{n // 2}|C{n % 12 + 10}|{n % 2 + 1}" for n in range(14)),
        "F0, F1, F2, F3, F4, F5, F6",
        ", ".join(f"C{n}" for n in range(10, 22)),
    ),
    "a duty in each shift": Case(
        "Employee|Duty|Shift|Bid / "
        + " / ".join(
            f"E{n}|{JOBS.split(', ')[(n + k) % 3]}|{shift}|{n % 4 + k}"
            for n in range(6)
            for k, shift in enumerate(("Early", "Late"))
        ),
        "E0, E1, E2, E3, E4, E5",
        "Saw Early, Glue Late, Glue Early, Pack Late, Pack Early, Saw Late",
    ),
    "under Team member": Case(
        "Team member|Site|Town / E1|Saw|York / E1|Glue|York / E2|Saw|Hull / E2|Pack|Hull"
        " / E3|Glue|York / E3|Pack|York",
        "E1, E2, E3",
        JOBS,
    ),
    "a full column of costs beside a thin one": Case(
        pairs("Kes|Mis|Muu|Hind", "{w}|{j}||{c}")
        .replace("Saw||", "Saw|5|")
        .replace("Orla|Glue||", "Orla|Glue|7|"),
        FIVE,
        JOBS,
    ),
    "from, to and cost": Case(pairs("From|To|Cost", "{w}|{j}|{c}"), FIVE, JOBS),
    "times of day as jobs": Case(
        pairs("Driver|Route|Minutes", "{w}|{j}|{c}", ("9:00", "10:00")), FIVE, "9:00, 10:00"
    ),
    "jobs under the heading Code": Case(pairs("Name|Code|Preference", "{w}|{j}|{c}"), FIVE, JOBS),
    "results with the date of each": Case(
        pairs("Swimmer|Date|Event|Time", "{w}|2031-03-{c}|{j}|{c}"), FIVE, JOBS
    ),
    "an age before the cost": Case(pairs("Ujuja|Ala|Vanus|Aeg", "{w}|{j}|{a}|{c}"), FIVE, JOBS),
    "an age after the cost": Case(pairs("Ujuja|Ala|Aeg|Vanus", "{w}|{j}|{c}|{a}"), FIVE, JOBS),
    "two columns of costs": Case(pairs("Name|Task|Hours|Km", "{w}|{j}|{c}|1{c}"), FIVE, JOBS, asks=True),
    "dates as jobs": Case(
        pairs("Päev|Kes|Hind", "{j}|{w}|{c}", ("2031-03-03", "2031-03-04")), FIVE, "2031-03-03, 2031-03-04"
    ),
    "a date and a shift as the job": Case(
        pairs("Nurse|Date|Shift|Preference", "{w}|{j}|{c}", ("3/3|Early", "3/3|Late", "4/3|Early")),
        FIVE,
        "3/3 Early, 3/3 Late, 4/3 Early",
    ),
    "a day and a start as the job": Case(
        pairs(
            "Tutor|Day|Start|End|Preference",
            "{w}|{j}|{c}",
            ("Mon|9:00|12:00", "Mon|13:00|16:00", "Tue|9:00|12:00"),
        ),
        FIVE,
        "Mon 9:00, Mon 13:00, Tue 9:00",
    ),
    "people second, by their names": Case(
        "Mis|Kes|Hind / Saw|Anna|4 / Saw|Peter|6 / Glue|Anna|3 / Glue|Peter|5", "Anna, Peter", "Saw, Glue"
    ),
    "a pair that is there twice": Case(
        pairs("Swimmer|Event|Time", "{w}|{j}|{c}") + " / Orla|Saw|12", FIVE, JOBS, asks=True
    ),
    "a labelled cost beside another figure": Case(
        pairs("Name|Task|Kaugus|Score", "{w}|{j}|1{c}|{c}"), FIVE, JOBS
    ),
    "times from two meetings": Case(
        pairs("Swimmer|Meet|Event|Time", "{w}|Spring|{j}|{c}")
        + " / Orla|Autumn|Saw|12 / Orla|Autumn|Glue|50 / Zed|Autumn|Saw|20 / Zed|Autumn|Glue|21",
        FIVE + ", Zed",
        JOBS,
        asks=True,
    ),
    "rows of two kinds": Case(
        pairs("Kes|Liik|Mis|Väärtus", "{w}|hinne|{j}|{c} / {w}|märkus|{j}|tekst {c}"), FIVE, JOBS, asks=True
    ),
    "a filter": Case(
        pairs("Name|Week|Task|Cost", "{w}|1|{j}|{c} / {w}|2|{j}|1{c}"),
        FIVE,
        JOBS,
        flags={"where": {"week": 2}},
    ),
    "a table with two columns of names": Case(
        "Site|Crew|Saw|Glue|Pack / East|red|14|52|37 / East|blue|61|28|45 / West|red|33|79|16"
        " / West|blue|48|22|57",
        "East red, East blue, West red, West blue",
        JOBS,
    ),
    "a table with a worker twice": Case(
        crew("Name|Saw|Glue|Pack", COSTS, foot="Orla|20|30|40"), FIVE + ", Orla (2)", JOBS
    ),
}

_WORK = "Task|Site / Saw|Mill / Glue|Yard / Pack|Mill"
OTHER_DATA = {
    "free times as plain numbers": Case(
        "Name|Day|Free time start|Free time end / "
        + " / ".join(
            f"{name}|{day}|{800 + 100 * len(name + day)}|2000"
            for name in ("Orla", "Bex", "Tariq")
            for day in ("Mon", "Tues", "Thurs")
        ),
        holds=DataKind.BUSY_TIMES,
    ),
    "hours from and to as bare numbers": Case(
        crew(
            "Name|Fri|Sat|Sun",
            "15_18|10_19|10_14_19_21 15_18|10_19| |12_17|10_14 16_17|12_17|10_12_20_21 15_20||10_19",
        ),
        holds=DataKind.BUSY_TIMES,
    ),
    "many people's answers to a survey": Case(
        "Name|Room|How tidy are you?|When do you get up?|Do you like loud music? / "
        + " / ".join(f"Student {n}|R{n}|{n % 5 + 1}|{n * 2 % 5 + 1}|{n * 3 % 4 + 1}" for n in range(14)),
        holds=DataKind.STAFF,
    ),
    "wished shifts with their hours": Case(
        "Nurse|Date|Preferred shift|Start|End / Anna|2031-03-10|Early|7:00|15:00"
        " / Anna|2031-03-11|Late|13:00|21:00 / Paul|2031-03-10|Late|13:00|21:00"
        " / Paul|2031-03-11|Early|7:00|15:00",
        holds=DataKind.BUSY_TIMES,
    ),
    "shifts with times under unknown headings, and people needed": Case(
        "Vuoro|Alkaa|Loppuu|People / T1|10:00|15:00|4 / T2|7:00|18:00|1 / T3|8:30|16:30|3",
        holds=DataKind.JOBS,
    ),
    "a rota in numbers": Case(
        "Staff|Day|Shift / 1|1|2 / 1|2|1 / 1|3|2 / 2|1|1 / 2|2|2 / 2|3|1 / 3|1|1 / 3|2|1 / 3|3|2",
        holds=DataKind.ROTA,
    ),
    "tasks with their opening hours": Case(
        "Task|Opening time|Closing time / Saw|8:00am|1:00pm / Glue|1:00pm|6:00pm / Pack|8:00am|6:00pm",
        holds=DataKind.JOBS,
    ),
    "a rota by day and shift": Case(
        "Day|Early|Late / Monday|Orla|Bex / Tuesday|Bex|Kofi", holds=DataKind.ROTA
    ),
    "duties that are given out, with their length": Case(
        pairs("Kes|Mis|Kestus", "{w}|{j}|150"), holds=DataKind.OTHER
    ),
    "a name in every row of a long sheet of figures": Case(
        "Kes|Saw|Glue|Pack / Orla|4|7|5 / Orla|6|2|3 / Orla|3|5|8 / Bex|8|4|2 / Bex|5|5|7 / Bex|2|9|4",
        holds=DataKind.OTHER,
    ),
    "staff with flags": Case(crew("name|senior|part_time|can_drive", ONES), holds=DataKind.STAFF),
    "staff with one figure and no heading": Case(crew("", "3 1 4 2 2"), holds=DataKind.OTHER),
    "places on a map": Case(crew("name|x|y", "14|52 61|28 33|79 48|22 29|66"), holds=DataKind.STAFF),
    "hours in whole numbers": Case(
        crew(
            "Name|Mon start|Mon end|Tue start|Tue end", "9|17|8|16 8|15|9|17 10|18|9|15 9|16|8|17 8|17|10|18"
        ),
        holds=DataKind.STAFF,
    ),
    "people needed by numbered day": Case("day|early|late / 1|3|2 / 2|2|2 / 3|1|4", holds=DataKind.JOBS),
    "people needed by occupation": Case(
        "Day|Cashier|Cook|Server / Mon|3|2|2 / Tue|2|2|4", holds=DataKind.JOBS
    ),
    "a rota of times and posts": Case(
        crew(
            "Name|Mon|Tue|Wed",
            "9:00_Bar|-|16:00_Door -|9:00_Door|- 16:00_Bar|-|9:00_Bar -|16:00_Bar|- 9:00_Till|9:00_Bar|-",
        ),
        holds=DataKind.ROTA,
    ),
    "a rota of numbered shifts": Case(
        crew("Name|Mon|Tue|Wed", "A1|A1|B2 B2|休|A1 A2|A2|休 休|B2|B2 A1|A2|A1"), holds=DataKind.ROTA
    ),
    "staff, in English": Case(
        crew("Name|Years of service|Weekly hours|Skill level", SCORES), holds=DataKind.STAFF
    ),
    "staff, with quantities for headings": Case(
        crew("employee|max_night_run|pref_weight|min_rest_gap", SCORES), holds=DataKind.STAFF
    ),
    "wishes about one another, by number": Case(
        "Badge|Green|Green|Red / 412|875|230|661 / 875|412|509| / 230|661||148 / 661|148|230|875"
        " / 509|993|412|230 / 148|509|993| / 993|875|661|412",
        holds=DataKind.WISHES,
    ),
    "pairs of people by number": Case(
        "Pupil A|Pupil B / 4|9 / 7|3 / 12|7 / 4|7 / 10|2 / 10|5", holds=DataKind.WISHES
    ),
    "partners by row number": Case(
        "Id|Partner 1|Partner 2 / 1|2|5 / 2|1|6 / 3|4|1 / 4|3|2 / 5|6|3 / 6|5|4", holds=DataKind.WISHES
    ),
    "staff, in Estonian": Case(
        crew(
            "Name|Vanus|Palk|Koef|Juht",
            "31 45 28 52 39",
            "41000 38500 44200 52000 36100",
            "0.5 0.8 1.0 0.75 0.6",
            "1 0 0 1 0",
        ),
        holds=DataKind.STAFF,
    ),
    "staff with one figure among text": Case(
        crew("Name|Linn|Hinne|Keel", "Tartu Narva Pärnu Valga Võru", "7 4 9 6 8", "et ru et en fi"),
        holds=DataKind.STAFF,
    ),
    "staff with figures between text": Case(
        crew(
            "Name|Hinne|Linn|Punktid|Keel|Tase",
            "7 4 9 6 8",
            "Tartu Narva Pärnu Valga Võru",
            "5 8 3 9 4",
            "et ru et en fi",
            "6 2 7 5 9",
        ),
        holds=DataKind.STAFF,
    ),
    "staff with one flag": Case(crew("Name|Juht", "yes no no yes no"), holds=DataKind.STAFF),
    "staff with a role and a rate": Case(
        crew("Name|Role|Rate", "Clerk Lead Clerk Cook Cook", "12 18 13 15 14"), holds=DataKind.STAFF
    ),
    "staff with a team and a site": Case(
        crew(
            "Name|Maakond|Ametikoht|Hinne", "Ida Ida Lääne Lääne Ida", "kokk juht kokk juht abi", "7 4 9 6 8"
        ),
        holds=DataKind.STAFF,
    ),
    "staff with skills and a wage": Case(
        crew("Name|Skills|Wage", "Bar;Till Door;Till Till Door Bar;Door", "12 18 13 15 14"),
        holds=DataKind.STAFF,
    ),
    "staff with days off": Case(
        crew("Name|Days off", "Mon;Tue Tue Wed;Fri Mon;Fri Wed"), holds=DataKind.STAFF
    ),
    "staff on their side": Case(
        "|Van 1|Van 2|Van 3|Van 4|Van 5|Van 6 / osa|0.25|0.5|0.3|0.2|0.4|0.3"
        " / maht|6100|6400|2400|2000|4000|2400 / istmed|3|2|3|5|2|3",
        holds=DataKind.OTHER,
    ),
    "days beside roles": Case(crew("|Fri|Sat|Sun|Bar|Door", WEEK), holds=DataKind.STAFF),
    "shifts": Case(
        "Vuoro|Päivä|Alkaa|Päättyy / A|3.3.2031|6:00|14:00 / B|3.3.2031|14:00|22:00 / C|4.3.2031|6:00|14:00",
        holds=DataKind.JOBS,
    ),
    "tasks": Case(
        "Task|Duration|Priority|People needed / Saw|4|2|1 / Glue|2|1|2 / Pack|6|3|1", holds=DataKind.JOBS
    ),
    "people needed by shift and day": Case(
        "|Mon|Tue|Wed / Early|3|2|2 / Late|2|2|4 / Night|1|1|2", holds=DataKind.JOBS
    ),
    "people needed by role and day": Case(
        "Required|Mon|Tue|Wed / Cook|3|2|2 / Bar|2|2|4 / Door|1|1|2", holds=DataKind.JOBS
    ),
    "people needed, as a list": Case(
        "Task|Site|Count / Saw|Mill|2 / Saw|Yard|1 / Glue|Mill|3 / Glue|Yard|2", holds=DataKind.JOBS
    ),
    "how long each task takes at each site": Case(
        "Task|Site|Minutes / Saw|Mill|20 / Saw|Yard|15 / Glue|Mill|35 / Glue|Yard|25",
        "Mill, Yard",
        "Saw, Glue",
    ),
    "leave": Case(
        "Name|Alates|Kuni / Anna|2031-03-03|2031-03-07 / Peter|2031-03-10|2031-03-12", holds=DataKind.LEAVE
    ),
    "leave, a day a row": Case(
        "Name|Day off / Anna|2031-03-03 / Anna|2031-03-04 / Peter|2031-03-03 / Peter|2031-03-05"
        " / Maria|2031-03-04",
        holds=DataKind.LEAVE,
    ),
    "busy times": Case(
        "Name|Day|Start|End / Anna|Mon|9:00|11:00 / Anna|Tue|13:00|15:00 / Peter|Mon|10:00|12:00"
        " / Peter|Tue|9:00|10:00",
        holds=DataKind.BUSY_TIMES,
    ),
    "a rota with names in it": Case(
        "|Mon|Tue|Wed / Bar|Anna|Peter|Maria / Door|Peter|Maria|Anna / Till|Maria|Anna|Peter",
        holds=DataKind.ROTA,
    ),
    "a rota with unknown names in it": Case(
        "Datum|Bar|Door / 3.3.2031|Orla|Bex / 4.3.2031|Tariq|Orla / 5.3.2031|Bex|Kofi / 6.3.2031|Kofi|Tariq",
        holds=DataKind.ROTA,
    ),
    "a rota of shift letters": Case(
        crew("Name|Mon|Tue|Wed", "D|D|N E|off|D N|N|off off|E|E D|E|D"), holds=DataKind.ROTA
    ),
    "a rota as a list": Case(
        "Date|Shift|Name / 3/3|Early|Anna / 3/3|Late|Peter / 4/3|Early|Anna / 4/3|Late|Maria"
        " / 5/3|Early|Peter",
        holds=DataKind.ROTA,
    ),
    "a finished plan with its costs": Case(
        "Job|Worker|Cost / Saw|Anna|4 / Glue|Peter|6 / Pack|Anna|3 / Sand|Maria|5 / Ship|Peter|2"
        " / Mop|Maria|7",
        holds=DataKind.ROTA,
    ),
    "a finished plan in ticks": Case(
        crew("Name|Saw|Glue|Pack|Ship", "x||| |x|| ||x| |||x |x||"), holds=DataKind.ROTA
    ),
    "wishes about one another": Case(
        crew("Name|Choice 1|Choice 2", "Bex|Kofi Orla|Wren Kofi|Bex Wren|Orla Tariq|Bex"),
        holds=DataKind.WISHES,
    ),
    "wishes in one cell": Case(
        crew("Nimi|Sõbrad", "Bex;Kofi Orla Kofi;Bex Wren;Orla Tariq;Bex"), holds=DataKind.WISHES
    ),
    "lists of staff and jobs, and a table that they look up": Case(
        {
            "Km": "|Mill|Yard / North|4|7 / South|6|2",
            "Staff": crew("Name|Depot", "North South North South North"),
            "Jobs": _WORK,
        },
        holds=DataKind.JOBS,
    ),
    "free text under days": Case(
        crew(
            "Name|Mon|Tue|Wed",
            "9-5|after_2|all_but_lunch 9-5|till_noon|9-5 mornings_only|9-5|not_sure ask_me|from_10|9-5"
            " 8-4|9-5|late_if_need_be",
        ),
        holds=DataKind.STAFF,
    ),
}

_TABLE = crew("Name|Saw|Glue|Pack", COSTS)
REGIONS = {
    "a drop-down list's words, below and beside the table": Case(
        crew(
            "|Saw|Glue|Pack|",
            "yes|no|yes no|yes|yes yes|yes|no no|no|yes yes|no|no",
            foot="| / ||||yes / ||||no",
        ),
        FIVE,
        JOBS,
    ),
    "a table and a larger one that is yet to be filled in": Case(
        {
            "A": "|Saw|Glue / Orla|x| / Bex|x|x",
            "B": crew("Name|Saw|Glue|Pack", "s|s|s s|s|s s|s|s s|s|s s|s|s"),
        },
        "Orla, Bex",
        "Saw, Glue",
    ),
    "a table beside its lists": Case(
        {"Costs": _TABLE, "Staff": crew("Name|Wage", "12 18 13 15 14"), "Jobs": _WORK}, FIVE, JOBS
    ),
    "a table and a larger doubtful one": Case(
        {
            "Costs": "|Saw|Glue / Orla|4|7 / Bex|6|2 / Kofi|3|5 / Wren|8|4",
            "More": crew("Name|Saw|Glue|Pack level|Sand cost", RANKS),
        },
        "Orla, Bex, Kofi, Wren",
        "Saw, Glue",
    ),
    "a small table and a long column": Case(
        {"A": "|Saw|Glue / Orla|4|7 / Bex|6|2", "B": crew("Name|Pack", "7 4 9 6 8")}, "Orla, Bex", "Saw, Glue"
    ),
    "one headed job and a bare column": Case(
        {"A": "Name|Saw / Orla|4 / Bex|6", "B": "5 / 9 / 7"}, "Orla, Bex", "Saw"
    ),
    "choices, and the same people listed by job": Case(
        {
            "Answers": crew("Name|First choice|Second choice", "Lab|Van Van|Desk Desk|Lab Lab|Desk Van|Lab"),
            "Lists": "No.|Lab|Van|Desk / 1|Bex|Tariq|Orla / 2|Tariq|Orla|Bex / 3|Wren|Bex|Tariq"
            " / 4|Bex|Orla|Wren",
        },
        FIVE,
        "Lab, Van, Desk",
    ),
}

CASES = DESCRIBING_COLUMNS | HEADINGS_AND_NAMES | HEAD_COUNTS | SIDES | FORMS | LISTS | OTHER_DATA | REGIONS
