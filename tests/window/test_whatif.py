"""Scenarios, live mode, comparison and sweeps in the real window."""
import re

import pytest


@pytest.fixture
def ring(square):
    """The square with a spur to E, so that one cut loses traffic and the others do not."""
    square["nodes"].append({"id": "E", "x": 500, "y": 200})
    square["links"].append({"id": "CE", "a": "C", "b": "E", "km": 100})
    square["demands"] = [{"id": "D1", "from": "A", "to": "B", "gbps": 100},
                         {"id": "D2", "from": "C", "to": "E", "gbps": 200}]
    return square


def open_solved(app, plan):
    app.open(plan, "--solve")
    app.find(re.compile("^8 slots"))


def show(app, page):
    app.key("alt+6")
    app.click(app.find(page, "label", within=app.find("Analyses")))


def fill(app, field, text):
    switcher = app.find("Scenarios", "button")
    app.fill(app.find(re.compile(f"{field}$"), within=switcher), text)


def cells(app, table):
    labels = app.find_all(role="label", within=app.find(table, "tree grid"))
    return [label.name for label in labels]


def expect_row(app, table, *row):
    def present():
        names = cells(app, table)
        return any(tuple(names[i:i + len(row)]) == row for i in range(len(names)))
    app.wait(present, lambda: f"{row} in {cells(app, table)}")


def test_a_cut_is_compared_saved_and_reopened(new_app, ring):
    app = new_app()
    open_solved(app, ring)
    app.activate("win.cut-link", "AB")
    app.find("1 demand is hit. 1 connection moves. Nothing is lost.")
    app.click("List the Demands That Differ")
    expect_row(app, "Demands That Differ", "A – B", "Hit, rerouted", "A – B", "A – D – C – B")
    app.click("Export Comparison")
    app.choose("comparison.pdf")
    app.find("Exported “comparison.pdf”")
    assert (app.folder / "comparison.pdf").read_bytes().startswith(b"%PDF")
    app.activate("win.export")
    app.find("Base", within=app.find("Compare With"))
    app.click("Cancel")
    app.wait_until_gone("Cancel")

    saved = app.save()
    assert not any(link.get("down") for link in saved["links"])
    assert [scenario["name"] for scenario in saved["scenarios"]] == ["A – B cut"]
    app.stop()

    app = new_app().start("plan.slotwise")
    app.find(re.compile("^8 slots"))
    show(app, "Scenarios")
    expect_row(app, "Scenario Results", "Base", "8", "8", "0", "300 Gb/s", "–")
    expect_row(app, "Scenario Results", "A – B cut", "8", "8", "0", "300 Gb/s", "1")


def test_a_scenario_is_named_grown_reverted_and_applied(app, ring):
    open_solved(app, ring)
    show(app, "Scenarios")
    app.key("ctrl+t")
    fill(app, "Name", "Base")
    app.find(re.compile("Choose another name"))
    fill(app, "Name", "Busy <year>")
    fill(app, "Traffic growth, %", "100")
    app.find("1 change")
    app.key("Escape")
    expect_row(app, "Scenario Results", "Busy <year>", "–", "–", "–", "Out of date", "–")
    app.click("Solve All")
    expect_row(app, "Scenario Results", "Busy <year>", "16", "16", "0", "600 Gb/s", "2")

    app.click(app.find("Scenarios", "button"))
    app.click("Revert This Change")
    app.find("No changes yet")
    app.key("Escape")
    app.wait_until_gone("Apply to Base")
    app.activate("win.undo")
    expect_row(app, "Scenario Results", "Busy <year>", "16")

    app.click(app.find("Scenarios", "button"))
    app.click("Apply to Base")
    expect_row(app, "Scenario Results", "Base", "16")
    saved = app.save()
    assert [demand["gbps"] for demand in saved["demands"]] == [200, 400]
    assert not saved.get("scenarios")


def test_a_scenario_is_duplicated_deleted_and_brought_back(app, ring):
    name = '<b>R&D_1 "🚀"'
    ring["scenarios"] = [{"name": name, "changes": {
        "links": {"edit": [{"id": "AB", "down": True}]}}}]
    open_solved(app, ring)
    app.key("ctrl+Next")
    app.click(app.find("Scenarios", "button"))
    app.click("Duplicate")
    app.find(f"{name} 2")
    app.click("Delete Scenario")
    app.find(f"“{name} 2” deleted")
    app.activate("win.undo")
    # Opening the switcher must not bring back the scenario that it last showed.
    app.key("ctrl+Prior")
    app.click(app.find("Scenarios", "button"))
    entry = app.find(re.compile("Name$"), "text box", app.find("Scenarios", "button"))
    assert entry.text == name
    app.key("Escape")
    app.wait_until_gone("Duplicate")
    original, copy = app.save()["scenarios"]
    assert (copy["name"], copy["changes"]) == (f"{name} 2", original["changes"])


def test_what_is_being_typed_stays_in_its_scenario(app, ring):
    ring["scenarios"] = [{"name": "Other", "changes": {}}]
    app.open(ring)
    app.key("period", "F2")
    app.type("Oslo")
    app.key("ctrl+Next")
    app.find("Other")
    saved = app.save()
    assert "Oslo" in [node.get("name") for node in saved["nodes"]]
    assert not saved["scenarios"][0].get("changes")


def test_solve_in_a_scenario_starts_from_the_base(app, square):
    """The base's pin puts D1 above D2, where a solve from nothing would not."""
    square["demands"] = [{"id": "D1", "from": "A", "to": "B", "slots": 4, "paths": [["AB"]],
                          "pin": {"first_slot": 4}},
                         {"id": "D2", "from": "A", "to": "B", "slots": 4, "paths": [["AB"]]}]
    square["scenarios"] = [{"name": "Free", "changes": {
        "demands": {"edit": [{"id": "D1", "pin": {}}]}}}]
    open_solved(app, square)
    show(app, "Scenarios")
    app.key("ctrl+Next")
    app.click(app.find("Solve", "button"))
    expect_row(app, "Scenario Results", "Free", "8", "8", "0", "–", "0")


def test_live_mode_answers_each_edit(app, ring):
    open_solved(app, ring)
    show(app, "Scenarios")
    app.key("ctrl+t")
    fill(app, "Traffic growth, %", "100")
    expect_row(app, "Scenario Results", "Scenario", "–", "–", "–", "Out of date")
    app.activate("win.live")
    expect_row(app, "Scenario Results", "Scenario", "16")
    fill(app, "Traffic growth, %", "200")
    expect_row(app, "Scenario Results", "Scenario", "24")
    app.key("Escape")
    app.click("Live")
    app.find("Live mode is off")
    app.wait_until_gone("Live")


def test_sweeps_are_shown_only_while_they_hold(app, ring):
    ring["nodes"][0]["name"], ring["nodes"][1]["name"] = "חיפה", "عمّان"
    open_solved(app, ring)
    show(app, "Failures")
    app.find("1 failure of 5 loses traffic.")
    assert cells(app, "Failure Sweep")[6:18] == [
        "C – E", "1", "0", "0", "1 (200 Gb/s)", "4",
        "\u200eחיפה\u200e – عمّان", "1", "0", "1 (100 Gb/s)", "0", "8"]
    app.click("Export Analysis")
    app.choose("failures.json")
    assert app.read("failures.json")["failures"][0]["links"] == ["CE"]

    show(app, "Growth")
    app.click("Sweep Growth")
    app.find("The band of 384 slots runs out at 4701% growth.")
    app.activate("win.cut-link", "CE")
    app.find("1 demand is hit. No connection moves. 1 demand is lost (200 Gb/s).")
    show(app, "Growth")
    app.find("The plan has changed since the last sweep.")
    app.activate("win.undo")
    app.find("The band of 384 slots runs out at 4701% growth.")

    show(app, "k and c")
    app.click("Sweep k and c")
    app.find("SymFree gets down to 8 slots at k = 2, c = 1.")


def test_a_long_sweep_stops_and_the_window_closes_on_one(app):
    app.start("--example", "conus")
    show(app, "Growth")
    app.click("Sweep Growth")
    app.click(app.find("Stop", "button"))
    app.find("Stopped")
    app.click("Sweep Growth")
    app.find("Sweeping…")
    app.key("ctrl+w")
    app.wait_for_exit()
