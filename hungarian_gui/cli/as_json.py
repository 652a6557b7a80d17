"""Answers as JSON. Scripts depend on these keys: add to them, and never rename or remove one."""

from collections.abc import Iterable

from hungarian_gui.model.members import Job, Worker
from hungarian_gui.model.plan import Plan

Json = dict[str, object]


def plan(plan: Plan) -> Json:
    problem = plan.problem
    workers, jobs = problem.workers, problem.jobs
    answer: Json = {
        "status": "complete" if plan.complete else "partial",
        "goal": problem.goal.value,
        "total": _number(plan.total),
        "proven": plan.proven,
        "assignments": [{"worker": w, "job": j, "cost": _number(cost)} for w, j, cost in plan.assignments],
        "idle": _names(workers, plan.idle),
        "unfilled": [{"job": jobs[j].name, "missing": missing} for j, missing in plan.unfilled.items()],
        "underused": [{"worker": workers[w].name, "missing": n} for w, n in plan.underused.items()],
        "causes": [
            {
                "jobs": _names(jobs, cause.jobs),
                "workers": _names(workers, cause.workers),
                "rules": sorted(cause.rules),
                "message": cause.message,
            }
            for cause in plan.causes
        ],
        "warnings": plan.warnings,
    }
    if problem.rules:
        answer["unmet_rules"] = [
            {"rule": unmet.rule, "missing": _number(unmet.missing), "message": unmet.message}
            for unmet in plan.unmet_rules
        ]
    if not plan.proven:
        answer["gap"] = _number(plan.gap)
    if plan.changes is not None:
        answer["changes"] = plan.changes._asdict()
    return answer


def _names(members: tuple[Worker, ...] | tuple[Job, ...], positions: Iterable[int]) -> list[str]:
    return [members[position].name for position in sorted(positions)]


def _number(value: float | None) -> float | None:
    """6, not 6.0; but 1e300 stays as short as it is."""
    if value is None:
        return None
    return int(value) if float(value).is_integer() and abs(value) < 1e16 else float(value)
