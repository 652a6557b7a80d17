"""What a label looks like, whatever its language: a time slot, a person, a question, one of a series."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise

from hungarian_gui.importing.language import vocabulary
from hungarian_gui.importing.language.given_names import EAST_ASIAN_NAME, GIVEN_NAMES
from hungarian_gui.importing.language.words import words
from hungarian_gui.importing.reading import Role

SLOTS = "<slots>"
"""The series of all days, dates, times and shifts."""
NO_HEADING = "Unnamed: "
"""With a number, what pandas writes for a heading that was blank."""
CODES = "<codes>"
"""The series of labels such as "CS101", "M08" and "12N"."""

_DATE = re.compile(
    r"(?<![\d.])(?:\d{4}[-./]\d\d?[-./]\d\d?|\d\d?([-./])\d\d?\1\d{2,4}|\d\d?/\d\d?|\d\d?\.\d\d?\.)(?!\d)"
    r"|\d\d?[月월] ?\d\d?[日일]"
)
_TIME = re.compile(
    r"\d:\d\d|\d : ?[03]0\b|\d ?[ap]\.?m\d{0,2}\b|\b\d\d? ?h ?(?:\d\d\b|[-–]|$)|\b\d\d?h\b|\d ?(?:uhr|時)"
    r"|^\d\d?(?:\.[0-5][05])? ?[-–] ?\d\d?(?:\.[0-5][05])?$",
    re.I,
)
_HOUR = r"\d\d?(?:[:.h]\d\d)? ?(?:h|[ap]\.?m\.?)?"
_HOURS = re.compile(rf"{_HOUR} ?(?:[-–]|to|bis|à) ?{_HOUR}(?![\d/-])", re.I)
_CODE = re.compile(r"[^\W\d_]{0,5}[ _-]?\d[\w .:/-]{0,6}")
_PERIOD = re.compile(r"(?:day|week|wk|shift|slot|period|tag|jour|dia|día|kw)[ _-]?\d", re.I)
_SHORT_WEEKDAYS = (
    "mo tu we th fr sa su",
    "mo di mi do fr sa so",
    "月 火 水 木 金 土 日",
    "월 화 수 목 금 토 일",
    "ma di wo do vr za zo",
    "lu ma me je ve sa di",
    "m t w th r f s tu sa su",
    "lun mar mer jeu ven sam dim",
    "lun mar mer gio ven sab dom",
    "lun mar mie jue vie sab dom",
    "seg ter qua qui sex sab dom",
    "man tir tis ons tor fre lor son",
    "pon pn wt sr czw pt sob nd",
)
_NAMES_TOO = frozenset({"max", "min", "media", "best"})
_PROSE_WORDS = 7


@lru_cache(maxsize=2**14)
def is_day(label: str) -> bool:
    """Whether it holds a date or a weekday. May and Jan are people unless a number stands beside them."""
    if _DATE.search(label):
        return True
    is_dated = vocabulary.MONTH.within(label) and any(map(str.isdecimal, words(label)))
    return is_dated or vocabulary.WEEKDAY.within(label)


def has_time(label: str) -> bool:
    return bool(_TIME.search(label))


def are_hours(text: str) -> bool:
    """Whether it begins as "9am-2pm" and "18h-19h" do."""
    return bool(_HOURS.match(text)) and has_time(text)


def is_date(text: str) -> bool:
    return bool(_DATE.match(text))


def is_date_and_time(text: str) -> bool:
    return is_date(text) and has_time(text)


@lru_cache(maxsize=2**14)
def is_slot(label: str) -> bool:
    """Whether it says when: a day, a time or a shift."""
    return bool(is_day(label) or has_time(label) or _PERIOD.match(label) or vocabulary.SHIFT_NAME.says(label))


def slot_share(labels: Sequence[str]) -> float:
    short = short_weekdays(labels)
    return share(lambda label: label in short or is_slot(label), labels)


def are_distinct_slots(labels: Sequence[str]) -> bool:
    return len(labels) == len(set(labels) - {""}) > 1 and slot_share(labels) == 1


def short_weekdays(labels: Sequence[str]) -> set[str]:
    """The labels that start with one. "Mo" and "Mar" are weekdays only among most of a week."""
    starts = {label: own[0] for label in labels if (own := words(label))}
    used = set(starts.values())
    for week in map(words, _SHORT_WEEKDAYS):
        days = used.intersection(week)
        is_lettered = all(len(day) == 1 and day.isascii() for day in days)
        if len(days) > 2 + is_lettered and (days == used or (len(days) > 4 and not is_lettered)):
            return {label for label, start in starts.items() if start in days}
    return set()


def has_given_name(label: str) -> bool:
    own = words(label)
    if not label.isascii() and EAST_ASIAN_NAME.fullmatch(label):
        return True
    return len(own) <= 4 and "@" not in label and not GIVEN_NAMES.isdisjoint(own)


def people_share(labels: Sequence[str]) -> float:
    """How surely these name people, from 0 to 1. No list has every name, so two in five are enough."""
    named = 2.5 * share(has_given_name, labels) + share(vocabulary.PERSON.within, labels) ** 2
    initials = share(lambda label: label.isupper() and label.isalpha() and 1 < len(label) < 4, labels)
    return max(min(1.0, named), 0.7 * (initials == 1 and len(labels) > 4 and not slot_share(labels)))


def share(test: Callable[[str], object], labels: Sequence[str]) -> float:
    """Of the labels that are not blank."""
    filled = [label for label in labels if label]
    return sum(bool(test(label)) for label in filled) / max(len(filled), 1)


def is_prose(text: str) -> bool:
    return len(text.split()) >= _PROSE_WORDS


def is_question(label: str) -> bool:
    return "?" in label or "？" in label


def asks_something(heading: str) -> bool:
    """As a question does, and "Days available" too."""
    return is_question(heading) or vocabulary.AVAILABLE.within(heading)


def speak_of_inability(headings: Sequence[str]) -> bool:
    """Whether most are like "Absent" or "When are you not available?"."""

    def says_so(heading: str) -> bool:
        is_denied = any(
            (first in vocabulary.NEGATION.keys and vocabulary.AVAILABLE.within(second))
            or (first, second) == ("can", "t")
            for first, second in pairwise(words(heading))
        )
        return is_denied or vocabulary.INABILITY.within(heading)

    return share(says_so, headings) > 0.5


def is_also_a_name(label: str) -> bool:
    """Max is a person as often as a limit, and Media a job as often as a mean."""
    return label.casefold() in _NAMES_TOO


def is_corner(label: str) -> bool:
    """Whether the label says what the rows or the columns are, and so is nobody's name."""
    topics = (vocabulary.WORKER, vocabulary.JOB, vocabulary.NAME, vocabulary.NUMBERING, vocabulary.COST)
    names_a_side = vocabulary.WORKER.within(label) or vocabulary.JOB.within(label)
    if any(sign in label for sign in "/\\") and names_a_side:
        return True
    is_one_of_many = any(map(str.isdecimal, words(label)))
    return not is_one_of_many and any(topic.says(label) for topic in (*topics, vocabulary.WHEN))


def names_work(label: str) -> bool:
    """ "Task 2" does. "Machine 2" may as well do the work."""
    is_work = vocabulary.JOB.within(label) and len(label.split()) <= 2
    return is_work and not (vocabulary.EITHER_SIDE.within(label) or vocabulary.PERSON.within(label))


def head_count(label: str) -> Role | None:
    """The kind of head count that the label announces, if it says nothing else."""
    return Role.MOST if vocabulary.MOST.says(label) else Role.LEAST if vocabulary.LEAST.says(label) else None


def asks_how_many(label: str) -> bool:
    """ "Classes to give", "Players" and "Shift count" do. "Stock count" and "Capacity review" are jobs."""
    own = words(label)
    if len(own) == 2 and label[0].isupper() and vocabulary.PLANNED_FOR.says(own[0]) and not head_count(label):
        return vocabulary.HOW_MANY.says(own[1])
    rest = " ".join(word for word in own if not vocabulary.COUNT.says(word))
    counts_work = not rest or vocabulary.JOB.within(rest) or vocabulary.PERSON.within(rest)
    is_brief = len(own) < 5 and not (label.istitle() and label.replace(" ", "").isalpha())
    if is_brief and any(topic.within(label) for topic in (vocabulary.LEAST, vocabulary.MOST)):
        return not vocabulary.AVAILABLE.within(label)
    are_people = vocabulary.PERSON.says(label) and label.casefold().endswith(("s", "people", "personen"))
    return are_people or vocabulary.HOW_MANY.within(rest) or (vocabulary.COUNT.within(label) and counts_work)


def is_odd_one_out(label: str, others: Sequence[str]) -> bool:
    """Whether nearly all the others share what it lacks, such as a digit, a capital or a first word."""
    if len(others := [other for other in others if other and other != label]) < 4 or not label:
        return False
    forms = Counter(form for other in others for form in _forms(other))
    return any(count >= 0.85 * len(others) for form, count in forms.items() if form not in _forms(label))


@lru_cache(maxsize=2**12)
def _forms(label: str) -> frozenset[str]:
    own = words(label)
    shown = {
        "digit": any(map(str.isdigit, label)),
        "capital": label[:1].isupper(),
        "capitals": label.isupper(),
        "one word": len(own) == 1,
        "several words": len(own) > 1,
        "brief": len(own) < 5,
        "no question": not is_question(label),
        "unshortened": not re.search(r"[^\W\d]\.|[(%/]", label),
    }
    ends = (f"{place} {word}" for place, word in zip(("first", "last"), own[:1] + own[-1:], strict=False))
    return frozenset((*(form for form, is_so in shown.items() if is_so), *ends))


def bracketed(label: str) -> tuple[str, str]:
    """A form's "Question [Job]" or "Question? - Job" as its two parts. Any other label has no question."""
    question, dash, rest = label.partition(" - ")
    if (
        dash
        and len(question.split()) > (2 if question[-1:] in ".?:" else 6)
        and not (is_slot(question[-12:]) or rest.endswith(" - Text"))
    ):
        return question, rest.removeprefix("Selected Choice - ")
    question, bracket, rest = label.partition("[") if label.endswith("]]") else label.rpartition("[")
    if bracket and rest.endswith("]") and rest[:-1].strip():
        return question.strip() or bracket, rest[:-1].strip()
    return "", label


def series_of(label: str) -> str:
    """What the label has in common with the others of its kind: "Job #" for "Job 2" and "Job B"."""
    if question := bracketed(label)[0]:
        return f"{question} []"
    if is_slot(label):
        return SLOTS
    return re.sub(r"\d+|(?<![^\W_])[A-Za-z](?![^\W_])", "#", label).replace("#/#", "#")


def series_among(labels: Sequence[str]) -> dict[str, str]:
    """The series of each label, where the others may show what it is."""
    series = {label: series_of(label) for label in labels if label}
    days = short_weekdays(labels)
    series |= dict.fromkeys(days, SLOTS)
    slots = [label for label, own in series.items() if own == SLOTS]
    if len(slots) > len(series) / 2:  # what comes again with each day is a time of day
        series |= {label: SLOTS for label, count in Counter(labels).items() if label and count > 1}
    if len(slots) > 7 and share(is_day, slots) > 0.75:
        # Among shifts on given days, "Nights" is a limit or a tally.
        series |= {s: s for s in slots if not (s in days or is_day(s) or any(map(str.isdigit, s)))}
    asked = [label for label in series if series[label] != SLOTS and _is_prefixed(label)]
    if len(asked) > max(3, len(series) / 2) and len({words(label)[0] for label in asked}) == 1:
        series |= dict.fromkeys(asked, f"{words(asked[0])[0]} []")  # as a form's grid is
    codes = [label for label, own in series.items() if own != SLOTS and _CODE.fullmatch(label)]
    if len(codes) > 5 and len({series[code] for code in codes}) > 1:
        series |= dict.fromkeys(codes + _lettered_codes(codes, labels), CODES)
    return series


def _lettered_codes(codes: Sequence[str], labels: Sequence[str]) -> list[str]:
    """Those with the same letter where the codes have a number: "MX" and "TX" beside "M9" and "T9"."""
    stems = {re.split(r"\d", code)[0] for code in codes} - {""}
    lettered = [label for label in labels if label.isalpha() and label[:-1] in stems]
    return lettered if len(lettered) > 1 and len({label[-1] for label in lettered}) == 1 else []


def _is_prefixed(label: str) -> bool:
    """A program writes "skill_welding" where a form has "Skill [Welding]"."""
    prefix, sign, _ = label.replace(":", "_").partition("_")
    topics = (vocabulary.SKILL, vocabulary.AVAILABLE, vocabulary.CHOICE)
    return bool(sign) and any(topic.says(prefix) for topic in topics)


def main_series(labels: Sequence[str]) -> tuple[str, int]:
    """The series with the most members among these labels, and how many it has. One alone is no series."""
    of_labels = series_among(labels)
    counts = Counter(of_labels[label] for label in labels if label)
    series, count = counts.most_common(1)[0] if counts else ("", 0)
    return (series, count) if count > 1 else ("", 0)


def numbered_sets(labels: Sequence[str]) -> list[list[int]]:
    """The positions of each set of labels that count from 0 or 1, as "Topic 1", "Topic 2" do."""
    sets: dict[str, list[int]] = {}
    last: dict[str, int] = {}
    for index, label in enumerate(labels):
        if numbers := list(re.finditer(r"\d+", label)):
            stem = label[: numbers[-1].start()].casefold().rstrip(" _")
            own = sets.setdefault(stem, [])
            number = int(numbers[-1][0][:9])
            if (own and number == last[stem] + 1) or (not own and number <= 1):
                own.append(index)
                last[stem] = number
    return [own for own in sets.values() if len(own) > 1]
