import pytest
from PySide6.QtWidgets import QWidget

from hungarian_gui.model.members import Job, Worker
from tests.cases import table


@pytest.fixture
def office(app):
    """Amara is on Front desk and Bruno on Phones, for $805; Chen has no job."""
    workers, jobs = [Worker(name) for name in ("Amara", "Bruno", "Chen")], [Job("Front desk"), Job("Phones")]
    return app.load(table([[410, 400], [435, 395], [450, 520]], workers=workers, jobs=jobs, unit="$"))


@pytest.fixture
def view(app):
    """The view of this name, once it has its answer."""

    def find(name):
        app.settle()
        return app.window.findChild(QWidget, name)

    return find
