"""The rank that a heading or an answer states: "2nd", "Choice 2", "Zweitwunsch"."""

import re
from collections.abc import Sequence

from hungarian_gui.importing.language import vocabulary
from hungarian_gui.importing.language.words import words

_ORDINALS = {
    word: rank
    for rank, entries in enumerate(
        (
            """first top erste erster erst premier premiere primera primero primeira prima primo eerste
            forsta pierwszy первый pertama birinci""",
            """second zweite zweiter zweit deuxieme segunda segundo seconda secondo tweede andra drugi
            второй kedua ikinci""",
            """third dritte dritter dritt troisieme tercera tercero terceira terza terzo derde tredje
            trzeci третий ketiga ucuncu""",
            "fourth vierte vierter viert quatrieme cuarta quarta vierde",
            "fifth funfte funfter funft cinquieme quinta vijfde",
            *("sixth", "seventh", "eighth", "ninth", "tenth"),
        ),
        1,
    )
    for word in words(entries)
}
_SUFFIXES = ("st", "nd", "rd", "th")
_FIGURES = str.maketrans("一二三四五六七八九", "123456789", "第")
_SPELLED = {
    word: str(number) for number, word in enumerate(["one", "two", "three", "four", "five", "six"], 1)
}
_TIERS = {
    entry.replace("_", " "): tier
    for tier, entries in enumerate(
        (
            "favorite favorites favourite favourites preferred prefer prefers love loves best most ideal",
            "good like likes happy",
            "okay ok acceptable fine neutral willing",
            "if_needed if_need_be if_necessary last_resort reluctant",
        ),
        1,
    )
    for entry in entries.split()
}


def tier_said(label: str) -> int | None:
    """How keen a heading such as "Favourite" or "Acceptable shifts" is, the keenest being 1."""
    return _TIERS.get(" ".join(word for word in words(label) if not vocabulary.JOB.within(word)))


def tiers_said(headings: Sequence[str]) -> list[int]:
    """The rank of each, or none at all unless each of several names a tier of its own."""
    said = [tier for tier in map(tier_said, headings) if tier]
    if not 1 < len(set(said)) == len(headings):
        return []
    return [sorted(said).index(tier) + 1 for tier in said]


def rank_within(label: str) -> int | None:
    """2 for "What is your second choice?", and nothing for "Reason for choice 2" or "2nd shift"."""
    rank, others = _rank_and_other_words(label)
    rest = " ".join(others)
    is_about_choice = vocabulary.CHOICE.within(rest) and not (
        vocabulary.REMARK.within(rest) or "last" in others
    )
    return rank if is_about_choice else rank_said(label)


def rank_said(label: str) -> int | None:
    """2 for "2nd", "Second" or "Choice 2", which say nothing else."""
    rank, others = _rank_and_other_words(label)
    rest = " ".join(others)
    is_bare_word = not rest and not any(map(str.isdecimal, words(label))) and label.lower() not in _SPELLED
    is_weekday = vocabulary.WEEKDAY.within(label) and not rest  # "Segunda" is Monday too
    is_bare = rest in (*_SUFFIXES, "#") or (is_bare_word and not is_weekday)
    return rank if is_bare or vocabulary.CHOICE.says(rest) else None


def besides_rank(label: str) -> tuple[str, ...]:
    """The words that "Topic: 1st choice" and "Topic: 2nd choice" have in common."""
    return tuple(word for word in _rank_and_other_words(label)[1] if word not in _SUFFIXES)


def _rank_and_other_words(label: str) -> tuple[int | None, list[str]]:
    spaced = re.sub(r"(?i)(?<=t)(?=wunsch|wahl)", " ", label.translate(_FIGURES))
    found = list(words(spaced))
    found[-1:] = [_SPELLED.get(word, word) for word in found[-1:]]
    spelled = [word for word in found if word in _ORDINALS]
    figures = [word for word in found if word.isdecimal() and len(word) < 3]
    if not (ranks := figures[-1:] if spelled == ["top"] and figures else spelled or figures):
        return None, found
    del found[len(found) - 1 - found[::-1].index(ranks[-1])]  # "Day 1: choice 1" keeps its day
    return _ORDINALS.get(ranks[-1]) or int(ranks[-1]), found
