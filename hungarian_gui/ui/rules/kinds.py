"""The sentences that a rule is written in. Each blank is named after the rule's field that it fills."""

from dataclasses import dataclass, replace
from string import Formatter

from hungarian_gui.model.geometry import Side
from hungarian_gui.model.rules import Each, Limit, Measure, Rule, Together

SIDES = {"workers": Side.WORKER, "jobs": Side.JOB}


@dataclass(frozen=True, slots=True)
class Kind:
    """`start` is the rule before its blanks are filled. With `names_only`, it takes two or more names."""

    title: str
    lines: tuple[str, ...]
    start: Rule
    names_only: bool = False

    @property
    def blanks(self) -> list[str]:
        return [blank for line in self.lines for _, blank in pieces(line) if blank]

    def can_say(self, rule: Rule) -> bool:
        if type(rule) is not type(self.start):
            return False
        filled = {blank: getattr(rule, blank) for blank in self.blanks}
        named = all(isinstance(value, tuple) for value in filled.values())
        return replace(self.start, off=rule.off, **filled) == rule and (named or not self.names_only)


KINDS = (
    Kind(
        "At most one shift a day",
        ("Each of {workers}", "takes at most {max} a day."),
        Limit(each=Each.WORKER_DAY, max=1),
    ),
    Kind(
        "Hours for each worker",
        ("Each of {workers}", "takes between {min} and {max} hours."),
        Limit(each=Each.WORKER, measure=Measure.HOURS, min=20, max=40),
    ),
    Kind(
        "A skill on every job",
        ("Each of {jobs}", "has at least {min} of {workers}"),
        Limit(workers=(), each=Each.JOB, min=1),
    ),
    Kind(
        "A team’s share of some jobs",
        ("In all, {workers}", "take at most {max} of {jobs}"),
        Limit(workers=(), max=2),
    ),
    Kind(
        "Keep workers apart",
        ("No job has more than one of these workers:{workers}",),
        Limit(workers=(), each=Each.JOB, max=1),
        names_only=True,
    ),
    Kind(
        "Keep workers together",
        ("These workers get exactly the same jobs:{workers}",),
        Together(()),
        names_only=True,
    ),
    Kind(
        "Nobody does both jobs",
        ("Nobody does more than one of these jobs:{jobs}",),
        Limit(jobs=(), each=Each.WORKER, max=1),
        names_only=True,
    ),
    Kind(
        "Any other limit",
        (
            "Add up the {measure} of {workers}",
            "on {jobs}",
            "with one sum {each}",
            "and keep it between {min} and {max}",
        ),
        Limit(each=Each.WORKER, max=1),
    ),
)


def kind_of(rule: Rule) -> Kind:
    """The plainest sentence that says all of the rule. The last one can say any limit."""
    return next(kind for kind in KINDS if kind.can_say(rule))


def pieces(line: str) -> list[tuple[str, str]]:
    """A line as runs of words, each with the blank that follows it, if any."""
    return [(words.strip(), blank or "") for words, blank, _, _ in Formatter().parse(line)]
