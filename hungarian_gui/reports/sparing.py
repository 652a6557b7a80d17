"""A report must never take the place of the spreadsheet that its plan was read from."""

from contextlib import suppress
from pathlib import Path

from hungarian_gui.model.errors import WriteError
from hungarian_gui.model.problem import Problem


def check_spares_source(report: Path, problem: Problem) -> None:
    with suppress(OSError, ValueError):  # one of the two is not there
        if problem.source and report.samefile(str(problem.source.get("path"))):
            raise WriteError(
                f"The report would overwrite “{report.name}”, which the table was read from. "
                "Give it another name."
            )
