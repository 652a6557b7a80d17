from hungarian_gui.model.rules import Limit
from tests.cases import chores


def test_it_opens_on_the_potentials_that_add_up_to_the_total(office, view):
    office.trigger("proof")
    proof = view("proof")
    assert "add up to $805, which is the total" in proof.argument.text()
    models = proof.workers.model(), proof.jobs.model()
    shown = [model.index(row, 1).data() for model in models for row in range(model.rowCount())]
    assert sum(int(text.replace("$", "")) for text in shown) == 805
    proof.aims.setCurrentIndex(0)
    assert proof.argument.text().startswith("Every needed place is filled.")


def test_under_rules_it_has_no_potentials(app, view):
    app.load(chores(rules=[Limit(max=3)])).trigger("proof")
    assert view("proof").summary.text().startswith("Potentials do not apply under rules.")
    assert not view("proof").workers.isVisible()
