"""A path to a `Problem`, whether the file is a plan or a spreadsheet."""

from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from hungarian_gui.files.formats import read_workbook
from hungarian_gui.files.numbers import parse_cost
from hungarian_gui.files.plan_file import is_plan_file, load_plan
from hungarian_gui.files.reading import Marks
from hungarian_gui.model.amounts import ENGLISH
from hungarian_gui.model.members import Job, Worker
from hungarian_gui.model.problem import Goal, Problem
from hungarian_gui.model.watch import Watch


class Loaded(NamedTuple):
    problem: Problem
    warnings: tuple[str, ...] = ()


def load(
    path: str | PathLike[str],
    *,
    sheet: str | None = None,
    range: str | None = None,
    layout: str | None = None,
    transpose: bool = False,
    goal: str | None = None,
    marks: Marks | None = None,
    decimal: str | None = None,
    places: int | None = None,
    watch: Watch | None = None,
) -> Loaded:
    if is_plan_file(Path(path)):
        problem = load_plan(Path(path))
    else:
        cells = read_workbook(Path(path), watch).sheets[0]
        rows = [[cells.text(r, c) for c, _ in enumerate(cells.columns)] for r, _ in enumerate(cells.rows)]
        problem = Problem(
            tuple(Worker(row[0]) for row in rows[1:]),
            tuple(Job(name) for name in rows[0][1:]),
            [[parse_cost(text, ENGLISH) for text in row[1:]] for row in rows[1:]],
            unit=cells.unit(1, 1),
        )
    return Loaded(replace(problem, goal=Goal(goal)) if goal else problem)


def read(path: str | PathLike[str], **reading: Any) -> Problem:
    return load(path, **reading).problem
