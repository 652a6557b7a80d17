"""Why a plan under rules is short. Every unfilled job, unmet minimum and unmet rule is in a cause."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from hungarian_gui.model.causes import Cause
from hungarian_gui.model.certificate import Aim
from hungarian_gui.model.phrases import listed
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Problem
from hungarian_gui.model.rule_sentences import cited
from hungarian_gui.model.rule_status import status
from hungarian_gui.model.rule_sums import Scope, scopes
from hungarian_gui.model.rules import Limit
from hungarian_gui.solver.roster.blame import Blame, Inquiry
from hungarian_gui.solver.roster.clock import Clock, Stopped


def causes(plan: Plan, clock: Clock) -> tuple[Cause, ...]:
    if plan.complete:
        return ()
    blames: list[Blame] = []
    finished = False
    if plan.proven:
        with suppress(Stopped):
            blames.extend(Inquiry(plan, clock).blames())
            finished = True
    found = [_of_rules(plan.problem, blame) for blame in blames]
    return (*found, *_of_the_rest(plan, found, finished), *_of_unmet_rules(plan, blames, finished))


def _of_rules(problem: Problem, blame: Blame) -> Cause:
    rules = blame.rules
    if blame.tier.aim is Aim.PLACES:
        jobs, workers = blame.keys, _able(problem, blame.keys)
        what, gain = f"{_are([problem.jobs[column].name for column in jobs])} short", "fills a place"
    elif blame.tier.aim is Aim.WORKER_MINIMUMS:
        jobs, workers = (), blame.keys
        what, gain = (
            f"{_are([problem.workers[row].name for row in workers])} short of work",
            "gives them more",
        )
    else:
        position = blame.tier.which
        limit = problem.rules[position]
        assert isinstance(limit, Limit)
        every = scopes(problem, limit)
        jobs, workers = _members([every[key] for key in blame.keys])
        what, gain = f"The plan misses {cited(problem.rules, position)}", "brings it closer"
        rules = tuple(sorted((position, *rules)))
    because = listed(cited(problem.rules, at) for at in blame.rules)
    relaxing = f"rule {blame.rules[0] + 1}" if len(blame.rules) == 1 else "them together"
    return Cause(jobs, workers, f"{what} because of {because}. Relaxing {relaxing} {gain}.", rules)


def _of_the_rest(plan: Plan, found: list[Cause], finished: bool) -> Iterator[Cause]:
    problem = plan.problem
    why = "Switching rules off would not help." if finished else _STOPPED
    if jobs := tuple(sorted(set(plan.unfilled).difference(*(cause.jobs for cause in found)))):
        yield Cause(jobs, _able(problem, jobs), f"{_are([problem.jobs[j].name for j in jobs])} short. {why}")
    if rows := tuple(sorted(set(plan.underused).difference(*(cause.workers for cause in found)))):
        yield Cause((), rows, f"{_are([problem.workers[w].name for w in rows])} short of work. {why}")


def _of_unmet_rules(plan: Plan, blames: list[Blame], finished: bool) -> Iterator[Cause]:
    """Those in whose way no other rule stands."""
    rules = plan.problem.rules
    blamed = {blame.tier.which for blame in blames if blame.tier.aim is Aim.RULE_MINIMUMS}
    why = "Too few of its workers are able and free to take its jobs." if finished else _STOPPED
    for unmet in plan.unmet_rules:
        if unmet.rule not in blamed:
            jobs, workers = _members(status(plan, rules[unmet.rule]).short)
            yield Cause(jobs, workers, f"{unmet.message} {why}", (unmet.rule,))


_STOPPED = "The search was stopped before it found out why."


def _able(problem: Problem, columns: Sequence[int]) -> tuple[int, ...]:
    return tuple(problem.allowed[:, list(columns)].any(axis=1).nonzero()[0].tolist())


def _members(short: Sequence[Scope]) -> tuple[tuple[int, ...], tuple[int, ...]]:
    jobs = {column for scope in short for column in scope.jobs}
    workers = {row for scope in short for row in scope.workers}
    return tuple(sorted(jobs)), tuple(sorted(workers))


def _are(names: Sequence[str]) -> str:
    return f"{listed(names)} {'is' if len(names) == 1 else 'are'}"
