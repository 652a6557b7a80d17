"""A small problem with one of everything that a report has to show."""

from hungarian_gui import Job, Previous, Worker
from tests.cases import table

AWKWARD_NAMES = [
    "=1+1",
    "<b>x</b>",
    "+A1",
    "-2",
    "@home",
    "#N/A",
    "'=quoted",
    'a,"b";c',
    "R&D",
    "陈伟",
    "Émile",
    "007",
]


def depot(**settings):
    workers = [Worker("Amara", max=2), Worker("Bruno"), Worker("Chen"), Worker("Dana", absent=True)]
    jobs = [
        Job("Front desk", needs=2, day="Mon", hours=8),
        Job("Phones", day="Tue", hours=6),
        Job("Post room", day="Tue", hours=4),
    ]
    costs = [[410, 380.5, None], [455, 495, None], [435, 520, None], [400, 400, 300]]
    previous = Previous((("Amara", "Front desk"), ("Dana", "Phones"), ("Zoe", "Post room")))
    usual = {"unit": "$", "title": "Depot", "pinned": {(2, 0)}, "previous": previous}
    return table(costs, workers=workers, jobs=jobs, **usual | settings)


def named(names):
    """Each worker is best at the job of the same name."""
    costs = [[1 if row == column else 2 for column in names] for row in names]
    return table(costs, workers=[Worker(name) for name in names], jobs=[Job(name) for name in names])
