#!/usr/bin/env python3
"""Run, test, check, measure and package Assignment Planner. Each command installs what it needs."""

import sys

if __name__ == "__main__":
    # Checked before the import, which an older Python would fail on with a traceback.
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Assignment Planner needs Python 3.11 or later. This is Python " + sys.version.split()[0])

    from development.commands import main

    sys.exit(main(sys.argv[1:]))
