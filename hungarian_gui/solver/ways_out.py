"""The changes that can end a shortage, each with the words that offer it."""

from dataclasses import replace

from hungarian_gui.model.causes import WayOut
from hungarian_gui.model.phrases import counted
from hungarian_gui.model.problem import Problem


def bring_back(problem: Problem, row: int) -> WayOut:
    worker = problem.workers[row]
    return WayOut(f"Mark {worker.name} as present", worker=(row, replace(worker, absent=False)))


def allow(problem: Problem, row: int, column: int) -> WayOut:
    worker, job = problem.names((row, column))
    return WayOut(f"Allow {worker} on {job}", allow=(row, column))


def unpin(problem: Problem, row: int, column: int) -> WayOut:
    worker, job = problem.names((row, column))
    return WayOut(f"Unpin {worker} from {job}", unpin=(row, column))


def raise_load(problem: Problem, row: int) -> WayOut:
    worker = replace(problem.workers[row], max=problem.workers[row].max + 1)
    return WayOut(f"Let {worker.name} take {counted(worker.max, 'job')}", worker=(row, worker))


def raise_places(problem: Problem, column: int) -> WayOut:
    job = replace(problem.jobs[column], max=problem.jobs[column].places + 1)
    return WayOut(f"Let {job.name} have {counted(job.places, 'person', 'people')}", job=(column, job))
