"""Ends the process once its window has been drawn, so that start-up can be timed from outside."""

import os

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication


def exit_when_drawn() -> QApplication:
    application = QApplication([])
    timer = QTimer(application, interval=1)
    timer.timeout.connect(_look)
    timer.start()
    return application


def _look() -> None:
    for window in QApplication.topLevelWidgets():
        if window.isVisible() and window.windowHandle().isExposed():
            window.repaint()
            os._exit(0)
