"""What `solve` and `explain` do: read, solve, write the reports, and only then print."""

import json
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from hungarian_gui.cli import as_json, as_text, console
from hungarian_gui.cli.arguments import PLAN_SUFFIX, WrongCall
from hungarian_gui.files.load import load
from hungarian_gui.files.plan_file import is_plan_file, save_plan
from hungarian_gui.model.plan import Plan
from hungarian_gui.solver.solve import solve


def run(call: Namespace) -> None:
    for report in call.report:
        _check_spares_input(report, call.file)
    plan = _best_plan(call)
    for report in call.report:
        _write(plan, report)
    for warning in plan.warnings:
        console.complain(f"Warning: {warning}")
    console.say(json.dumps(as_json.plan(plan), indent=2) if call.json else as_text.plan(plan))


def _best_plan(call: Namespace) -> Plan:
    loaded = load(
        call.file,
        sheet=call.sheet,
        range=call.range,
        layout=call.layout,
        transpose=call.transpose,
        goal=call.goal,
        marks=dict(call.mark),
    )
    plan = solve(loaded.problem, time_limit=call.time_limit)
    return replace(plan, warnings=(*loaded.warnings, *plan.warnings))


def _check_spares_input(report: Path, source: Path) -> None:
    """A plan file may be saved over itself, as the window does. Nothing else may replace the input."""
    try:
        same = report.samefile(source)
    except OSError:
        return
    if same and not (report.suffix.lower() == PLAN_SUFFIX and is_plan_file(source)):
        raise WrongCall(f"The report would overwrite “{source.name}” itself. Give the report another name.")


def _write(plan: Plan, path: Path) -> None:
    if path.suffix.lower() == PLAN_SUFFIX:
        save_plan(replace(plan.problem, chosen=plan.pairs), path)
