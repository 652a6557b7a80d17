"""What the window, the command line and the reports all say about a plan."""

from hungarian_gui.model.amounts import Amounts
from hungarian_gui.model.choices import choices_met
from hungarian_gui.model.phrases import counted, listed
from hungarian_gui.model.plan import Changes, Plan
from hungarian_gui.model.problem import Fairness, Goal, Problem, Replan

GOALS = {Goal.MIN: "Lowest cost", Goal.MAX: "Highest score"}
FAIRNESS = {
    Fairness.NONE: "Best total only",
    Fairness.WORST_PAIR: "Best worst assignment",
    Fairness.EVEN_LOAD: "Even workloads",
}
REPLANS = {
    Replan.COMPARE: "Only compare",
    Replan.KEEP: "Change as little as possible",
    Replan.ROTATE: "Rotate",
}


def cost_word(problem: Problem) -> str:
    return "cost" if problem.goal is Goal.MIN else "score"


def counts_shifts(problem: Problem) -> bool:
    """In a roster where every cost is a plain 1, the total is no more than the number of shifts."""
    return problem.has_days and not problem.unit and problem.cost_range == (1, 1)


def total_title(problem: Problem) -> str:
    return "Shifts planned" if counts_shifts(problem) else f"Total {cost_word(problem)}"


def filling(plan: Plan) -> str:
    """How much of what is needed is filled."""
    jobs = plan.problem.jobs
    needed = sum(job.needs for job in jobs)
    if not needed:
        workers = sum(not worker.absent for worker in plan.problem.workers)
        return f"{workers - len(plan.idle)} of {counted(workers, 'worker')} placed."
    word = "job" if all(job.needs == 1 for job in jobs) else "place"
    if plan.missing:
        return f"{needed - plan.missing} of {counted(needed, word)} filled."
    return f"The {word} is filled." if needed == 1 else f"All {counted(needed, word)} filled."


def standing(plan: Plan, amounts: Amounts) -> str:
    """Whether the plan is known to be best."""
    if plan.proven:
        return "Best possible, checked."
    if plan.gap is None:
        return "Not proven best."
    return f"Not proven best: the total is within {amounts(plan.gap)} of the best."


def verdict(plan: Plan, amounts: Amounts) -> str:
    return f"{filling(plan)} {standing(plan, amounts)}"


def choices(plan: Plan) -> str:
    """How many got which choice, where people are placed in groups by rank; otherwise nothing."""
    met = choices_met(plan) if plan.problem.has_head_counts else []
    return " ".join(f"{choice}: {count}." for choice, count in met if count)


def idle(plan: Plan) -> str:
    """Who has no job, or nothing if all have one."""
    names = [plan.problem.workers[row].name for row in plan.idle]
    return f"{listed(names)} {'has' if len(names) == 1 else 'have'} no job." if names else ""


def moves(changes: Changes) -> list[str]:
    """One sentence for each worker whose jobs differ from the previous plan's."""
    jobs: dict[str, tuple[list[str], list[str]]] = {}
    for side, pairs in enumerate((changes.dropped, changes.added)):
        for worker, job in pairs:
            jobs.setdefault(worker, ([], []))[side].append(job)
    return [_move(worker, listed(lost), listed(gained)) for worker, (lost, gained) in jobs.items()]


def _move(worker: str, lost: str, gained: str) -> str:
    if lost and gained:
        return f"{worker} moves from {lost} to {gained}."
    return f"{worker} takes {gained}." if gained else f"{worker} leaves {lost}."
