import re

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QKeySequence
from PySide6.QtWidgets import QLabel, QLineEdit, QListWidget, QPlainTextEdit, QPushButton

from hungarian_gui import locator
from hungarian_gui.about import VERSION
from hungarian_gui.ui.help import manual
from hungarian_gui.ui.help.markdown_browser import MarkdownBrowser

FILLER = "A line.\n\n" * 100
REAL_PAGES = sorted(locator.manual().rglob("*.md"))


@pytest.fixture
def pages(app, tmp_path, monkeypatch):
    """The manual, opened by F1 on a few pages made for the test."""
    docs = tmp_path / "Hïlfe 帮助"
    (docs / "tasks").mkdir(parents=True)
    (docs / "README.md").write_text("# Contents\n\n[Pinning](tasks/pin.md#pin-a-pair)", encoding="utf-8")
    page = f"# Pins\n\n![Window](../wide.png)\n\n{FILLER}## Pin a pair!\n\nZoë\n\n{FILLER}"
    (docs / "tasks" / "pin.md").write_text(page, encoding="utf-8")
    picture = QImage(3000, 1500, QImage.Format_RGB32)
    picture.fill(Qt.red)
    picture.save(str(docs / "wide.png"))
    monkeypatch.setattr(manual, "manual", docs.joinpath)
    app.press("F1")
    return app.window.findChild(MarkdownBrowser)


def test_a_link_followed_by_keyboard_lands_on_its_heading_and_back_returns(pages, qtbot):
    qtbot.keyClick(pages, Qt.Key_Tab)
    qtbot.keyClick(pages, Qt.Key_Return)
    heading = pages.cursorRect(pages.document().find("Pin a pair"))
    assert 0 <= heading.top() < 60

    (back,) = (button for button in pages.window().findChildren(QPushButton) if "Back" in button.text())
    qtbot.mouseClick(back, Qt.LeftButton)
    assert pages.toPlainText().startswith("Contents")


def test_a_wide_picture_is_drawn_and_fits_a_narrow_window(pages):
    pages.window().resize(560, 500)
    pages.anchorClicked.emit(QUrl("tasks/pin.md"))
    assert pages.viewport().grab().toImage().pixelColor(200, 200) == Qt.red
    assert pages.horizontalScrollBar().maximum() == 0


def test_links_out_of_the_manual_go_to_the_browser_or_say_so(pages, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    pages.anchorClicked.emit(QUrl("https://example.org/"))
    assert opened == [QUrl("https://example.org/")]
    pages.anchorClicked.emit(QUrl("../dev.py"))
    assert pages.toPlainText().startswith("Not in this manual")


def test_find_selects_a_word_or_says_that_it_is_absent(pages, qtbot):
    field = pages.window().findChild(QLineEdit)
    qtbot.keyClicks(field, "pinning\r")
    assert pages.textCursor().selectedText() == "Pinning"
    qtbot.keyClicks(field, "s\r")
    assert "Not on this page" in [label.text() for label in pages.window().findChildren(QLabel)]


def test_the_shortcuts_page_has_every_shortcut_of_the_menus(app):
    app.trigger("shortcuts")
    text = app.window.findChild(MarkdownBrowser).toPlainText()
    keys = [key for action in app.window.bench.menus.declared for key in action.keys.split("|") if key]
    assert len(keys) > 15
    assert "\nOpen\n" in text
    assert not [key for key in keys if QKeySequence(key).toString(QKeySequence.NativeText) not in text]


@pytest.mark.parametrize("page", REAL_PAGES, ids=lambda page: page.name)
def test_every_link_and_picture_of_the_real_manual_leads_somewhere(page, qtbot):
    links = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)", page.read_text(encoding="utf-8"))
    assert not [file for file, _ in links if not (page.parent / file).exists()]
    browser = MarkdownBrowser({})
    qtbot.addWidget(browser)
    for file, heading in links:
        if heading:
            browser.go_to(QUrl.fromLocalFile(page.parent / (file or page.name)))
            assert f'<a name="{heading}">' in browser.toHtml(), f"{file}#{heading}"


def test_every_menu_path_in_the_real_manual_is_in_the_menus(app):
    def paths(actions, above=()):
        for action in actions:
            path = (*above, action.iconText().removesuffix("…"))
            yield " > ".join(path)
            if action.menu():
                yield from paths(action.menu().actions(), path)

    text = " ".join(" ".join(page.read_text(encoding="utf-8").split()) for page in REAL_PAGES)
    named = set(re.findall(r"\*\*((?:File|Edit|Table|Plan|View|Help) > [^*]+)\*\*", text))
    assert len(named) > 20
    assert sorted(named - set(paths(app.window.menuBar().actions()))) == []


def test_about_names_the_version_and_the_solver_and_shows_the_licences(app, monkeypatch, qtbot):
    monkeypatch.setenv("HUNGARIAN_KERNEL", "numpy")
    app.trigger("about")
    box = app.dialog()
    text = " ".join(label.text() for label in box.findChildren(QLabel))
    assert VERSION in text
    assert "Solver: numpy" in text
    qtbot.keyClicks(box.findChild(QListWidget), "GNU L")
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in box.findChild(QPlainTextEdit).toPlainText()


def test_enter_in_the_manual_presses_no_button_of_another_window(app, pages, qtbot):
    behind = QPushButton()
    qtbot.addWidget(behind)
    behind.show()
    app.activate(behind)
    behind.setFocus()
    with qtbot.assertNotEmitted(behind.clicked):
        qtbot.keyClicks(pages.window().findChild(QLineEdit), "pinning\r")
