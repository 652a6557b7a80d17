"""Sending the plan out of the window: as a file, or to a printer. Only a current plan ever leaves."""

OUT_OF_DATE = "The table has changed, so the plan is out of date. Solve it again (F5) first."
