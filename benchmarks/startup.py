"""The time from starting a process to its drawn window, beside a bare Qt and numpy window.

The installed app is timed and weighed where `python dev.py package` has built it.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from development.system import draw_offscreen_without_display
from installer.product import CHECKOUT, DIST, PROGRAMS, SLUG, WINDOW_PROGRAM

ROUNDS = 9
TIMED = "from installer.launchers.first_paint import exit_when_drawn; application = exit_when_drawn()\n"
BARE = """
import numpy
from PySide6.QtWidgets import QLabel
window = QLabel("Hello", minimumWidth=800, minimumHeight=600)
window.show()
application.exec()
"""
APP = "from hungarian_gui.ui.app import main; main()"


def seconds(command: list[str], environment: dict[str, str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=CHECKOUT, env=environment, check=True, capture_output=True)
    return time.perf_counter() - start


def print_times(commands: dict[str, list[str]], home: str) -> None:
    environment = os.environ | {f"XDG_{kind}_HOME": home for kind in ("CONFIG", "DATA", "STATE")}
    # Or every start from the checkout would compile the whole app again.
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    # Taken in turns, so that a busy moment slows all alike. The first round only warms the caches.
    rounds = [[seconds(command, environment) for command in commands.values()] for _ in range(ROUNDS + 1)]
    medians = [statistics.median(times) for times in zip(*rounds[1:], strict=True)]
    print(f"| Start-up, median of {ROUNDS} | Time | Against bare |\n|---|--:|--:|")
    for name, median in zip(commands, medians, strict=True):
        print(f"| {name} | {median * 1000:.0f} ms | {median / medians[0]:.2f} × |")


def print_sizes(installed: Path) -> None:
    files = [file for file in installed.rglob("*") if file.is_file() and not file.is_symlink()]
    sizes = {"Installed": sum(file.stat().st_size for file in files)}
    sizes |= {file.name: file.stat().st_size for file in sorted(DIST.glob(f"{SLUG}*"))}
    print("\n| Size | MB |\n|---|--:|")
    for name, size in sizes.items():
        print(f"| {name} | {size / 1e6:.0f} |")


def main() -> None:
    draw_offscreen_without_display()
    commands = {
        "A bare Qt and numpy window": [sys.executable, "-c", TIMED + BARE],
        "The app, from a checkout": [sys.executable, "-c", TIMED + APP],
    }
    if PROGRAMS.exists():
        commands["The app, installed"] = [str(PROGRAMS / WINDOW_PROGRAM), "--exit-when-drawn"]
    with tempfile.TemporaryDirectory() as home:
        print_times(commands, home)
    if PROGRAMS.exists():
        print_sizes(PROGRAMS)


if __name__ == "__main__":
    main()
