"""Everything the planner can ask for, declared as data, and the menus that are made from it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Literal, Protocol

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from hungarian_gui.model.errors import PlannerError
from hungarian_gui.ui.icons import icon

Place = Literal["cell", "worker", "job"]

_MENUS = ("&File", "&Edit", "&Table", "&Plan", "&View", "&Help")
_MAC_ROLES = {"about": QAction.MenuRole.AboutRole, "quit": QAction.MenuRole.QuitRole}


@dataclass(frozen=True, slots=True)
class Action:
    """A `PlannerError` from `run` is shown in the notice bar.

    `menu` is a path such as "&Plan/&Fairness". A menu is sorted by `order`, with a line between each ten.
    `keys` are alternatives with "|" between them. `context` lists the right-click menus that offer it too.
    """

    name: str
    text: str
    run: Callable[[], object]
    menu: str
    order: float
    keys: str = ""
    icon: str = ""
    enabled: Callable[[], bool] | None = None
    checked: Callable[[], bool] | None = None
    context: tuple[Place, ...] = ()


class Feature(Protocol):
    actions: list[Action]


class Menus:
    """The window's `QAction`s, by name. `refresh` brings their state up to date."""

    def __init__(
        self, window: QMainWindow, before: Callable[[], None], refuse: Callable[[str], None]
    ) -> None:
        self._window, self._before, self._refuse = window, before, refuse
        self._menus = {title.replace("&", ""): window.menuBar().addMenu(title) for title in _MENUS}
        self._last_ten: dict[QMenu, float] = {}
        self._made: dict[str, QAction] = {}
        self.declared: list[Action] = []

    def __getitem__(self, name: str) -> QAction:
        return self._made[name]

    def add(self, actions: Iterable[Action]) -> None:
        for action in sorted(actions, key=lambda each: each.order):
            made = QAction(action.text, self._window, checkable=action.checked is not None)
            made.setObjectName(action.name)
            made.setIconVisibleInMenu(False)
            made.setShortcuts([QKeySequence(keys) for keys in action.keys.split("|") if keys])
            made.setMenuRole(_MAC_ROLES.get(action.name, QAction.MenuRole.NoRole))
            if action.keys:
                keys = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
                made.setToolTip(f"{made.iconText()} ({keys})")
            made.triggered.connect(partial(self._run, action))
            self._section(self.menu(action.menu, action.order), action.order).addAction(made)
            self._made[action.name] = made
            self.declared.append(action)
        self.retint()
        self.refresh()

    def menu(self, path: str, order: float = 0) -> QMenu:
        key = path.replace("&", "")
        if key not in self._menus:
            parent, _, title = path.rpartition("/")
            self._menus[key] = self._section(self.menu(parent, order), order).addMenu(title)
        return self._menus[key]

    def context_menu(self, place: Place) -> QMenu:
        """Planning actions first, then the table's, then the clipboard's."""
        menu = QMenu(self._window)
        for title in ("Plan", "Table", "Edit"):
            for action in self.declared:
                if place in action.context and action.menu.replace("&", "").startswith(title):
                    menu.addAction(self._made[action.name])
            menu.addSeparator()
        return menu

    def refresh(self) -> None:
        for action in self.declared:
            if action.enabled:
                self._made[action.name].setEnabled(action.enabled())
            if action.checked:
                self._made[action.name].setChecked(action.checked())

    def retint(self) -> None:
        for action in self.declared:
            if action.icon:
                self._made[action.name].setIcon(icon(action.icon))

    def _section(self, menu: QMenu, order: float) -> QMenu:
        if self._last_ten.get(menu, order // 10) != order // 10:
            menu.addSeparator()
        self._last_ten[menu] = order // 10
        return menu

    def _run(self, action: Action, _checked: bool = False) -> None:
        try:
            self._before()
            action.run()
        except PlannerError as error:
            self._refuse(str(error))
        self.refresh()
