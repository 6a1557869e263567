"""The Solve button, its settings and the summary."""
import re
from itertools import combinations

import pytest

HEADLINE = re.compile(r"^\d+ slots, .*Hz$")


@pytest.fixture
def endless(square):
    """15 demands in every order: a search that only Stop will end."""
    ring = "ABCDEF"
    square["nodes"] = [{"id": node} for node in ring]
    square["links"] = [{"id": a + b, "a": a, "b": b, "km": 100}
                       for a, b in zip(ring, ring[1:] + ring[0])]
    square["demands"] = [{"id": a + b, "from": a, "to": b, "gbps": 100}
                         for a, b in combinations(ring, 2)]
    square["settings"] = {"method": "symfree", "k": 2, "c": 12, "exhaustive": True}
    return square


def test_stop_keeps_the_best_so_far_and_it_is_saved(app, endless):
    app.open(endless, "--solve")
    headline = app.find(HEADLINE).name
    app.click("Stop")
    app.find(re.compile("stopped after"))
    result = app.save()["result"]
    assert not result["complete"] and len(result["connections"]) == 15
    assert result["slots_used"] <= int(headline.split()[0])

    app.stop()
    app.start("plan.slotwise")
    app.find(re.compile(f"^{result['slots_used']} slots, "))


def test_closing_during_a_solve_ends_the_program(app, endless):
    app.open(endless, "--solve")
    app.find(re.compile("^Searching"))
    app.click("Close")
    app.wait_for_exit()


def test_an_edit_during_a_solve_makes_the_result_out_of_date(app, endless):
    app.open(endless, "--solve")
    app.find(HEADLINE)
    app.key("ctrl+a", "Delete")
    app.find("Place the nodes")
    app.key("ctrl+z")
    app.click(app.point("Network map", 120, 30), count=2)
    app.find("Out of date")
    assert app.is_enabled("win.stop")
    app.key("Escape", "shift+F5")
    app.wait(lambda: not app.is_enabled("win.stop"), "the solve to end")
    assert app.find_all("Out of date")
    app.click("Undo")
    app.wait_until_gone("Out of date")


def test_a_solve_of_an_undone_edit_leaves_the_earlier_result(app, endless):
    app.open(endless, "--solve")
    app.find(HEADLINE)
    app.click("Stop")
    status = app.find(re.compile("stopped after")).name
    app.add_node()
    app.key("F5")
    app.wait_until_gone("Out of date")
    app.key("ctrl+z", "shift+F5")
    app.wait(lambda: not app.is_enabled("win.stop"), "the solve to end")
    assert app.find_all(status) and not app.find_all("Out of date")


def test_solve_all_takes_over_a_running_solve_and_is_stopped_like_one(app, endless):
    endless["scenarios"] = [{"name": "Quick", "changes": {"settings": {"method": "first-fit"}}}]
    app.open(endless, "--solve")
    app.find(HEADLINE)
    app.key("ctrl+shift+Return")
    app.wait_until_gone(re.compile("^Searching"))
    app.click(app.find("Stop", "button"))
    app.find("Solve", "button")


def test_settings_follow_the_method_and_are_one_undo_step(app, square):
    app.open(square)
    app.click("Solver Settings")
    app.find("Seed")
    assert not app.find_all("Paths per demand (k)")
    app.click("SymFree")
    app.fill("Paths per demand (k)", "2")
    assert not app.find_all("Seed")
    app.click("Revenue")
    app.click("km")
    app.click("Demands to reroute (c)")
    app.key("ctrl+a", "3")
    app.click("Solve with These")
    app.find(re.compile("^SymFree, k = 2, c = 3: finished"))
    wanted = {"method": "symfree", "k": 2, "c": 3, "rank": "revenue", "metric": "km"}
    assert app.save()["settings"].items() >= wanted.items()

    assert app.find("Undo").description == "Undo “Change Solver Settings”"
    app.key("ctrl+z")
    assert "method" not in app.save().get("settings", {})
    assert not app.is_enabled("win.undo")

    # A number that is being typed counts, even if a click elsewhere closes the popover.
    app.click("Solver Settings")
    app.click("Seed")
    app.key("ctrl+a", "7")
    app.click(app.point("Network map", 120, 30))
    app.wait_for_window("• Square – Slotwise")
    assert app.save()["settings"]["seed"] == 7


def test_the_summary_selects_blocked_demands(app, square):
    square["grid"] = {"slots": 8}
    square["demands"][2]["slots"] = 9
    app.open(square, "--solve")
    app.find(re.compile("^1 demand blocked.*would carry everything"))
    app.click("Show the Blocked Demands")
    app.wait(lambda: app.is_enabled("win.delete"), "a selection")
    app.activate("win.delete")
    assert [demand["id"] for demand in app.save()["demands"]] == ["D1", "D2"]


def test_the_summary_names_the_bottleneck_as_typed_and_selects_it(app, square):
    name = '<b>R&D "🚀" שלום'
    square["name"] = square["nodes"][0]["name"] = name
    del square["links"][2]
    square["demands"].pop()
    app.open(square, "--solve")
    app.wait_for_window(f"{name} – Slotwise")
    link = app.find(f"\u200e{name}\u200e – B", within=app.find("Bottleneck").parent)
    app.click(app.point(link, 10))
    app.wait(lambda: app.is_enabled("win.delete"), "a selection")
    app.activate("win.delete")
    assert [link["id"] for link in app.save()["links"]] == ["BC", "DA"]
