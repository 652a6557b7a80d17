"""Failures that the planner can act on. Each message is one or two plain sentences, shown as it is."""


class PlannerError(Exception):
    """Says where, what, and what to do."""


class ProblemError(PlannerError, ValueError):
    """Settings contradict each other or pass a limit."""


class ReadError(PlannerError):
    """A file or a paste cannot be read, or could be read in more than one way."""


class WriteError(PlannerError):
    """A file cannot be written. Whatever was at its place is still whole."""
