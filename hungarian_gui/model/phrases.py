"""The small pieces of English from which the planner's sentences are made.

Counts are plain digits: in much of the world, the comma of 2,000 would read as a decimal mark.
"""

from collections.abc import Iterable

MOST_LISTED = 6


def counted(count: int, one: str, many: str = "") -> str:
    """ "1 job", "2 jobs"; `many` is for words such as "people"."""
    return f"{count} {one if count == 1 else many or one + 's'}"


def listed(names: Iterable[str], most: int = MOST_LISTED, last: str = "and") -> str:
    """ "A", "A and B", "A, B and C"; a long list ends with "and 12 more"."""
    items = list(names)
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1} more"]
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {last} {items[-1]}"
