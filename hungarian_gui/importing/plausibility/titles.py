"""What titles and headings say that the cells under them are: wishes, absences, answers or traits."""

import re
from collections.abc import Sequence

from hungarian_gui.importing.language import labels, vocabulary
from hungarian_gui.importing.language.words import words
from hungarian_gui.importing.regions.role_map import RoleMap

_NUMBERED_QUESTION = re.compile(r"(?:q|question|frage|pregunta)[ _]?\d+", re.I)
_FIRST_PERSON = ("I ", "I'", "I’", "My ", "Ich ", "Je ")
_YEAR = re.compile(r"(?:19|20)\d\d")


def is_announced(table: RoleMap) -> bool:
    """Whether the sheet's name or the corner says that these are costs, wishes or what people can do."""
    return any(
        speaks_of_choosing(title) or vocabulary.MONEY.within(title)
        for title in (table.contents.sheet.name, table.corner)
    )


def is_named_for_refusals(table: RoleMap) -> bool:
    """Whether there are no figures, on a sheet or in a file whose name speaks only of what cannot be done."""
    sheet = table.contents.sheet
    names = (name for name in (sheet.name, sheet.file_stem) if not vocabulary.CHOICE.within(name))
    is_named = any(labels.speak_of_inability([name]) or vocabulary.EXCLUSION.within(name) for name in names)
    return is_named and not (table.contents.numbers(*table.sample) > 1).any()


def speaks_of_choosing(label: str) -> bool:
    topics = (vocabulary.AVAILABLE, vocabulary.CHOICE, vocabulary.SKILL, vocabulary.SELECTING)
    return any(topic.within(label) for topic in topics)


def are_survey_questions(headings: Sequence[str]) -> bool:
    """One question that is put about each job in turn begins alike each time, or speaks of the work."""

    def is_of_a_survey(heading: str) -> bool:
        is_asked = labels.is_question(heading) or heading.startswith(_FIRST_PERSON)
        is_of_work = speaks_of_choosing(heading) or vocabulary.JOB.within(heading) or labels.is_slot(heading)
        return bool(_NUMBERED_QUESTION.fullmatch(heading)) or (
            is_asked and len(words(heading)) > 2 and not (is_of_work or labels.bracketed(heading)[0])
        )

    def is_a_statement_to_agree_with(heading: str) -> bool:
        question, item = labels.bracketed(heading)
        return bool(question) and item.startswith(_FIRST_PERSON)

    if labels.share(is_a_statement_to_agree_with, headings) > 0.5:
        return True
    asked = [one for one in headings if labels.is_question(one) and len(words(one)) > 2]
    if len({words(one)[:2] for one in asked if not labels.is_slot(one)}) > max(2, 0.7 * len(headings)):
        return True
    begin_alike = len({words(heading)[:3] for heading in headings}) == 1
    return labels.share(is_of_a_survey, headings) >= 0.5 and not begin_alike


def name_traits(headings: Sequence[str]) -> float:
    """A strength, which is above 1 where they say nothing else: "Sleep lab" may be a job, and "Sleep" not."""
    is_outright = labels.share(vocabulary.TRAIT.says, headings) >= 0.4
    return (labels.share(vocabulary.TRAIT.within, headings) >= 0.5) * (1.4 if is_outright else 1)


def are_tallies(headings: Sequence[str]) -> bool:
    return (
        labels.share(lambda one: vocabulary.TALLY.within(one) and not speaks_of_choosing(one), headings) > 0.7
    )


def are_totals(headings: Sequence[str]) -> bool:
    """As "Weekends total" is. "Total cost at the mill" may still be a job's."""
    return all(vocabulary.TOTAL.within(one) and not vocabulary.COST.within(one) for one in headings)


def mention_attributes(headings: Sequence[str]) -> bool:
    share = labels.share(lambda one: vocabulary.ATTRIBUTE.within(one) and not labels.is_slot(one), headings)
    return share >= 0.5 and not labels.main_series(headings)[1]


def are_months_or_years(headings: Sequence[str]) -> bool:
    def is_period(heading: str) -> bool:
        return vocabulary.MONTH.says(_YEAR.sub("", heading)) or bool(_YEAR.fullmatch(heading))

    return labels.share(is_period, headings) > 0.7
