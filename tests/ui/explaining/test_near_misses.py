from hungarian_gui.model.rules import Limit
from tests.cases import chores


def test_the_nearer_miss_has_the_stronger_shade_and_each_its_figure(office):
    office.trigger("near-misses")
    shading = office.settle().grid.overlays["near-misses"]
    assert [shading.note(pair) for pair in ((0, 1), (2, 0), (2, 1))] == ["+30", "+40", "+125"]
    assert shading.shade((0, 1)) > shading.shade((2, 0)) > shading.shade((2, 1))


def test_it_follows_an_edit_until_it_is_switched_off(office):
    office.trigger("near-misses")
    office.click("Amara", "Phones")
    with office.next_plan():
        office.type("370\r")
    shading = office.settle().grid.overlays["near-misses"]
    assert (shading.note((0, 1)), shading.shade((0, 1))) == ("tie", 1)
    office.trigger("near-misses")
    assert not office.grid.overlays


def test_under_rules_it_says_that_it_does_not_apply(app):
    app.load(chores(rules=[Limit(max=3)])).trigger("near-misses")
    assert "do not apply under rules" in app.settle().window.pane.legend.text()
