"""What only a real process shows: code pages, pipes, and which modules get loaded."""

import json
import os
import subprocess
import sys

from tests.cases import chores
from tests.reports.depot import named

COMMAND = [sys.executable, "-m", "hungarian_gui", "solve"]


def run(*words, **variables):
    return subprocess.run(words, capture_output=True, env=os.environ | variables, timeout=120, check=True)


def test_a_legacy_code_page_loses_no_name(saved):
    path = saved(named(["Émile", "陈", "\x1b[2J"]))
    text = run(*COMMAND, path, PYTHONIOENCODING="ascii").stdout
    assert b"Emile" in text
    assert b"\\u9648" in text
    assert b"\x1b" not in text
    answer = json.loads(run(*COMMAND, path, "--json", PYTHONIOENCODING="cp437").stdout)
    assert answer["assignments"][1]["worker"] == "陈"


def test_a_reader_that_leaves_early_is_no_error(saved):
    with subprocess.Popen(
        [*COMMAND, saved(chores())], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as child:
        child.stdout.close()
        assert (child.stderr.read(), child.wait()) == (b"", 0)


def test_a_pdf_needs_no_display(saved, tmp_path):
    report = tmp_path / "plan.pdf"
    platform = "xcb" if sys.platform == "linux" else ""
    ran = run(*COMMAND, saved(chores()), "--report", report, DISPLAY="", QT_QPA_PLATFORM=platform)
    assert ran.stderr == b""
    assert report.read_bytes().startswith(b"%PDF")


def test_only_a_pdf_loads_qt_and_only_rules_load_highs(saved, tmp_path):
    script = (
        "import sys; from hungarian_gui import *; from hungarian_gui.cli import main;"
        "assert solve(read(sys.argv[2])).total == 6 and not main(sys.argv[1:]);"
        "assert not {'PySide6', 'highspy'} & set(sys.modules); print('light')"
    )
    reports = [f"--report={tmp_path / 'plan'}.{suffix}" for suffix in ("xlsx", "html", "csv")]
    assert (
        run(sys.executable, "-c", script, "solve", saved(chores()), *reports).stdout.split()[-1] == b"light"
    )
