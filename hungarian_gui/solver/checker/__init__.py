"""Checks a plan against its certificate, with none of the solvers' logic."""

from hungarian_gui.solver.checker.verdict import is_proven

__all__ = ["is_proven"]
