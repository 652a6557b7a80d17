"""Plans under rules, by integer programming. Importing this package loads HiGHS."""

from hungarian_gui.solver.roster.search import solve_roster

__all__ = ["solve_roster"]
