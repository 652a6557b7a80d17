"""`python -m hungarian_gui` is the `hungarian` command."""

from hungarian_gui.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
