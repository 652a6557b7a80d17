"""The two kinds of modal dialog that features share: a question, and a short form."""

from collections.abc import Callable, Container, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QMessageBox,
    QVBoxLayout,
    QWidget,
)

from hungarian_gui.about import NAME
from hungarian_gui.model.errors import PlannerError
from hungarian_gui.ui.text import label
from hungarian_gui.ui.theme import GAP

Answer = tuple[QMessageBox.StandardButton, str, Callable[[], object]]


def ask(parent: QWidget, question: str, answers: Sequence[Answer]) -> None:
    """Offer `answers` and Cancel; the first is the default. Returns at once."""
    box = QMessageBox(QMessageBox.Icon.Question, NAME, question, QMessageBox.StandardButton.Cancel, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    for button, caption, _ in answers:
        box.addButton(button).setText(caption)
    box.setDefaultButton(answers[0][0])
    runs = {button.value: run for button, _, run in answers}
    box.finished.connect(lambda pressed: runs[pressed]() if pressed in runs else None)
    box.open()


def ask_where(
    parent: QWidget,
    title: str,
    suggested: Path,
    kind: str,
    then: Callable[[Path], object],
    suffixes: Container[str] = (),
) -> None:
    """Ask for a file to write. A name that has none of `suffixes` gets that of `suggested`."""
    name, _ = QFileDialog.getSaveFileName(parent, title, str(suggested), f"{kind} (*{suggested.suffix})")
    if not name:
        return
    suffix = Path(name).suffix.lower()
    path = Path(name if suffix == suggested.suffix or suffix in suffixes else name + suggested.suffix)
    if path != Path(name) and path.exists():  # the file dialog asked about another name
        replacing = (QMessageBox.StandardButton.Yes, "&Replace", lambda: then(path))
        ask(parent, f"“{path.name}” already exists. Replace it?", [replacing])
    else:
        then(path)


class Form(QDialog):
    """Fields above OK and Cancel. If `apply` raises a `PlannerError`, the form says why and stays open."""

    def __init__(self, parent: QWidget, title: str, intro: str, apply: Callable[[], object]) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(48 * GAP)
        self._apply = apply
        self._fields = QFormLayout()
        self.reason = label(tone="error")
        self.reason.hide()
        button = QDialogButtonBox.StandardButton
        self._buttons = QDialogButtonBox(button.Ok | button.Cancel)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(2 * GAP, 2 * GAP, 2 * GAP, 2 * GAP)
        self._column.setSpacing(GAP + GAP // 2)
        self._column.addWidget(label(intro))
        self._column.addLayout(self._fields)

    def add(self, caption: str, field: QWidget) -> None:
        field.setAccessibleName(caption.replace("&", "").rstrip(":"))
        self._fields.addRow(caption, field)

    def add_check(self, box: QCheckBox) -> None:
        self._fields.addRow(box)

    def open(self) -> None:
        # Added last, so that the fields come first in the order of focus.
        self._column.addWidget(self.reason)
        self._column.addWidget(self._buttons)
        super().open()

    def accept(self) -> None:
        try:
            self._apply()
        except PlannerError as error:
            self.reason.setText(str(error))
            self.reason.show()
        else:
            super().accept()
