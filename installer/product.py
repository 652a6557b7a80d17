"""What every platform's installer says about the app, and where a build keeps its files."""

import platform
from pathlib import Path
from string import Template

from hungarian_gui.about import NAME, PLAN_SUFFIX, VERSION

SUMMARY = "Decide who should do which job, from your own spreadsheet"
PUBLISHER = f"The {NAME} contributors"
SLUG = "assignment-planner"
WINDOW_PROGRAM = "hungarian-gui"
COMMAND_PROGRAM = "hungarian"
PLAN_EXTENSION = PLAN_SUFFIX.removeprefix(".")
PLAN_KIND = f"{NAME} plan"
PLAN_MIME_TYPE = f"application/x-{SLUG}"

CHECKOUT = Path(__file__).resolve().parent.parent
ICON_SOURCE = CHECKOUT / "resources" / "icons" / "app.svg"
WORK = CHECKOUT / "build" / "installer"
FROZEN = WORK / "frozen"
# The folder that holds both programs and their libraries. On macOS it is then rearranged into an .app.
PROGRAMS = FROZEN / SLUG
DIST = CHECKOUT / "dist"

FACTS = {
    "NAME": NAME,
    "VERSION": VERSION,
    "SUMMARY": SUMMARY,
    "PUBLISHER": PUBLISHER,
    "SLUG": SLUG,
    "WINDOW_PROGRAM": WINDOW_PROGRAM,
    "COMMAND_PROGRAM": COMMAND_PROGRAM,
    "PLAN_EXTENSION": PLAN_EXTENSION,
    "PLAN_KIND": PLAN_KIND,
    "PLAN_MIME_TYPE": PLAN_MIME_TYPE,
}


class _Form(Template):
    # `$` belongs to the shell scripts that are filled in.
    delimiter = "@"


def filled_in(form: Path, **more: str) -> str:
    """The file's text, with each @{FACT} replaced."""
    return _Form(form.read_text(encoding="utf-8")).substitute(FACTS, **more)


def release_file(system: str, ending: str) -> Path:
    return DIST / f"{SLUG}-{VERSION}-{system}-{platform.machine().lower()}{ending}"
