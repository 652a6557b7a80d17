"""The list of shortcuts, made from the window's own actions so that it cannot go out of date."""

import re
from collections.abc import Iterable

from PySide6.QtGui import QAction, QKeySequence

from hungarian_gui.ui.actions import Action


def shortcut_tables(actions: Iterable[Action]) -> str:
    """A Markdown table for each menu that has shortcuts, with the keys as this system names them."""
    rows: dict[str, list[str]] = {}
    for action in actions:
        if action.keys:
            menu = _caption(action.menu.partition("/")[0])
            rows.setdefault(menu, []).append(f"| {_caption(action.text)} | {_keys(action)} |\n")
    return "".join(
        f"\n## {menu} menu\n\n| Command | Keys |\n|---|---|\n{''.join(rows[menu])}" for menu in rows
    )


def _caption(menu_text: str) -> str:
    return _escaped(QAction(menu_text).iconText().removesuffix("…"))


def _keys(action: Action) -> str:
    native = QKeySequence.SequenceFormat.NativeText
    return " or ".join(_escaped(QKeySequence(keys).toString(native)) for keys in action.keys.split("|"))


def _escaped(text: str) -> str:
    return re.sub(r"([\\`*_|<&\[])", r"\\\1", text)
