import re

import pytest

import hungarian_gui
from hungarian_gui.locator import manual

PAGE = manual("scripting.md").read_text("utf-8")


def test_the_manual_lists_exactly_the_public_names():
    listed = re.findall(
        r"`([A-Za-z]\w*)", "".join(re.findall(r"^\|[^|]*", PAGE.partition("## Python")[2], re.M))
    )
    assert sorted(listed) == sorted(hungarian_gui.__all__)
    assert all(getattr(hungarian_gui, name).__name__ == name for name in listed)


def test_the_manual_s_example_runs(capsys):
    exec(re.search(r"```python\n(.*?)```", PAGE, re.DOTALL)[1], {})
    assert "Amara Phones 380" in capsys.readouterr().out


def test_an_unknown_name_is_an_attribute_error():
    with pytest.raises(AttributeError, match="munkres"):
        _ = hungarian_gui.munkres
