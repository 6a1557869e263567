"""Drawing on the map with real pointer and key events. What counts is the saved file."""
import re
from math import dist

import pytest

EMPTY = {"format": "slotwise-plan", "version": 1}


class Map:
    """Takes points in the canvas's own coordinates."""

    def __init__(self, app):
        self.app = app
        self.widget = app.find("Network map")
        self.corner = app.point(self.widget, 0, 0)

    def at(self, x, y):
        return round(self.corner[0] + x), round(self.corner[1] + y)

    def click(self, x, y, **options):
        self.app.click(self.at(x, y), **options)

    def drag(self, start, end, **options):
        self.app.drag(self.at(*start), self.at(*end), steps=2, **options)

    def fitted(self, dx, dy):
        """The point that lies this far from the middle of a fitted network."""
        width, height = self.widget.extents[2:]
        return (width + 36) // 2 + dx, (height - 26) // 2 + dy


def places(plan):
    return [(node["x"], node["y"]) for node in plan["nodes"]]


def ends(plan):
    return [(link["a"], link["b"]) for link in plan.get("links", [])]


def test_drawing_with_the_pointer(app):
    canvas = Map(app.open(EMPTY))
    canvas.click(200, 100, count=2)
    canvas.click(500, 100, count=2)
    app.drag(app.find("Node", "button"), canvas.at(350, 280), steps=2)
    canvas.drag((209, 100), (498, 103))
    canvas.drag((500, 112), (350, 280))
    canvas.drag((350, 268), (700, 250))  # from a rim to nowhere
    app.click(app.find("Demand", "button"))
    canvas.drag((200, 100), (350, 280))
    app.click(app.find("Link", "button"))
    canvas.click(350, 280)
    canvas.click(200, 100)
    app.key("Escape")
    canvas.click(200, 100, count=2)
    app.find("Node name")
    app.type("R&D <1>")
    app.key("Return")
    plan = app.save()
    assert places(plan) == [(200, 100), (500, 100), (350, 280)]
    assert ends(plan) == [("N1", "N2"), ("N2", "N3"), ("N3", "N1")]
    assert [(demand["from"], demand["to"]) for demand in plan["demands"]] == [("N1", "N3")]
    assert plan["nodes"][0]["name"] == "R&D <1>"

    app.key(*["ctrl+z"] * 4)
    plan = app.save()
    assert ends(plan) == [("N1", "N2")] and "name" not in plan["nodes"][0]


def test_dragging_is_exact_after_a_pan_and_a_zoom(app, square):
    canvas = Map(app.open(square))
    x, y = canvas.fitted(-150, -100)
    canvas.drag((700, 60), (760, 90), button=2)
    x, y = x + 60, y + 30
    for _ in range(4):
        canvas.click(x, y, button=5)
    app.find("50%")
    canvas.drag((x + 150, y), (x + 190, y - 25))
    moved = [(0, 0), (380, -50), (300, 200), (0, 200)]
    assert places(app.save()) == moved

    canvas.drag((x, y), (x - 50, y + 40), release=False)
    app.key("Escape")
    app.release()
    canvas.drag((x - 40, y + 70), (x + 200, y + 130))
    canvas.click(x, y, holding="ctrl")
    canvas.drag((x, y + 100), (x - 10, y + 105))
    plan = app.save()
    assert places(plan) == [(-20, 10), (380, -50), (280, 210), (-20, 210)]
    assert [link["km"] for link in plan["links"]] == [100] * 4

    app.key("ctrl+z")
    assert places(app.save()) == moved


def test_copy_paste_delete_and_menus(app, square):
    canvas = Map(app.open(square))
    canvas.drag(canvas.fitted(-200, -135), canvas.fitted(200, -60))
    app.key("ctrl+c", "ctrl+v")
    app.wait(lambda: app.is_enabled("undo"), "the paste")
    plan = app.save()
    assert places(plan)[4:] == [(32, 32), (332, 32)]
    assert ends(plan)[4:] == [tuple(node["id"] for node in plan["nodes"][4:])]
    assert len(plan["demands"]) == 5

    app.key("Delete")
    canvas.click(*canvas.fitted(-150, 40), button=3)
    app.find("What if this is cut?")
    app.click("Take Out of Service")
    canvas.click(*canvas.fitted(250, 0), button=3)
    app.click("Add Node Here")
    canvas.click(*canvas.fitted(250, 0), button=3)
    app.click("Rename")
    app.find("Node name")
    app.type("Depot")
    app.key("Return")
    canvas.click(*canvas.fitted(250, 0), button=3)
    app.click("Link To…")
    app.find(re.compile("^Click the other node"))
    canvas.click(*canvas.fitted(150, 100))
    plan = app.save()
    assert ends(plan)[4:] == [(plan["nodes"][4]["id"], "C")]
    assert plan["nodes"][4]["name"] == "Depot"
    assert [link.get("down", False) for link in plan["links"][:4]] == [False] * 3 + [True]
    assert places(plan)[4:] == [pytest.approx((400, 100), abs=1)]


def test_drawing_with_the_keyboard_alone(app):
    app.open(EMPTY).find("Network map")
    app.key("n", "n")
    assert len(app.save()["nodes"]) == 2
    app.key("l", "Left", "Return", "Right", "n", "F2")
    app.find("Node name")
    app.type("Oslo")
    app.key("Return")
    app.key("d", "period", "Return", "period", "period", "ctrl+Right", "ctrl+space", "l")
    plan = app.save()
    assert ends(plan) == [("N2", "N1"), ("N2", "N3")]
    assert [(demand["from"], demand["to"]) for demand in plan["demands"]] == [("N3", "N1")]
    assert plan["nodes"][2]["name"] == "Oslo"

    x, y = places(plan)[0]
    app.key("period", "shift+Up", "shift+Up", "F2")
    app.find("Node name")
    app.type("Bergen")
    app.key("Escape", "Next", "Menu")
    app.find("Take Out of Service")
    app.key("Escape")
    app.wait_until_gone("Take Out of Service")
    app.key("Delete")
    plan = app.save()
    assert places(plan)[0] == (x, y - 20) and "name" not in plan["nodes"][0]
    assert ends(plan) == [("N2", "N3")]


def test_lengths_come_from_geography_and_then_stay(app):
    nodes = [{"id": "Paris", "lon": 2.35, "lat": 48.86},
             {"id": "Berlin", "lon": 13.4, "lat": 52.52}]
    app.open({**EMPTY, "nodes": nodes}).find("Network map")
    app.key("period", "l", "Right", "Return")
    km = app.save()["links"][0]["km"]
    assert km == pytest.approx(877, abs=2)

    app.key("Right", *["shift+Right"] * 3)
    plan = app.save()
    assert plan["nodes"][1]["lon"] > 13.6 and plan["nodes"][1]["lat"] == 52.52
    assert plan["links"][0]["km"] == km

    app.key("Menu")
    app.click(app.find(re.compile("from Geography")))
    assert app.save()["links"][0]["km"] > km + 10


def test_nodes_on_a_world_map_are_large_enough_to_link_by_the_rim(app):
    canvas = Map(app.open(EMPTY))
    app.click("Draw on a World Map")
    app.find("Draw on Plain Paper")
    canvas.click(260, 120, count=2)
    canvas.click(700, 130, count=2)
    canvas.drag((260 + 15, 120), (700, 130))
    plan = app.save()
    america, asia = plan["nodes"]
    assert america["lon"] < -60 and asia["lon"] > 60
    assert plan["links"][0]["km"] > 8000


def test_arranging_untangles_a_drawing_and_keeps_its_lengths(app, square):
    square["nodes"][1]["y"], square["nodes"][2]["y"] = 200, 0
    canvas = Map(app.open(square))
    canvas.click(*canvas.fitted(300, 0), button=3)
    app.click("Arrange Automatically")
    plan = app.save()
    a, b, c, d = places(plan)
    assert min(dist(a, c), dist(b, d)) > max(dist(a, b), dist(b, c), dist(c, d), dist(d, a))
    assert [link["km"] for link in plan["links"]] == [100] * 4


def test_drawing_in_a_scenario_leaves_the_base_alone(app, square):
    canvas = Map(app.open(square))
    app.key("ctrl+t")
    app.wait(lambda: len(app.x_windows()) > 1, "the scenario's popover")
    app.key("Escape")
    app.wait(lambda: len(app.x_windows()) == 1, "the popover to close")
    app.click(app.find("Node", "button"))
    depot, b, c = canvas.fitted(300, 0), canvas.fitted(150, -100), canvas.fitted(150, 100)
    canvas.click(*depot)
    app.key("3")
    canvas.drag(b, depot)
    app.key("4")
    canvas.drag(depot, c)
    app.key("1")
    canvas.drag(c, canvas.fitted(170, 110))
    canvas.click(*canvas.fitted(-150, 40))
    app.key("Delete")
    plan = app.save()
    assert all(plan[kind] == square[kind] for kind in ("nodes", "links", "demands"))
    changes = plan["scenarios"][0]["changes"]
    assert changes["nodes"]["edit"] == [{"id": "C", "x": 320, "y": 210}]
    assert [node["id"] for node in changes["nodes"]["add"]] == ["N5"]
    assert changes["links"] == {
        "remove": ["DA"], "add": [{"id": "L5", "a": "B", "b": "N5", "km": 100}]}
    assert changes["demands"] == {"add": [{"id": "D4", "from": "N5", "to": "C", "gbps": 100}]}


def test_the_hint_keeps_to_the_foot_of_the_map(app, square):
    del square["demands"]
    canvas = Map(app.open(square))
    hint = app.find(re.compile("^To add traffic"))
    lowest_node = canvas.at(*canvas.fitted(0, 100))
    assert app.point(hint, 0, 0)[1] > lowest_node[1] + 20


def test_taking_a_tool_leaves_a_crowded_map_where_it_is(app):
    nodes = [{"id": f"N{i}", "x": 0, "y": 40 * i} for i in range(20)]
    links = [{"id": f"L{i}", "a": f"N{i}", "b": f"N{i + 1}", "km": 1} for i in range(19)]
    demands = [{"id": "D1", "from": "N1", "to": "N2", "slots": 1}]
    plan = {**EMPTY, "nodes": nodes, "links": links, "demands": demands}
    canvas = Map(app.open(plan, "--solve"))
    app.find("Proven optimal")
    foot = canvas.fitted(0, 0)[0], canvas.widget.extents[3] - 14
    canvas.click(700, 100)
    app.key("4")
    app.point(app.find(re.compile("^Drag from one node")))
    canvas.drag((foot[0], 14), foot)
    added = app.save()["demands"][-1]
    assert (added["from"], added["to"]) == ("N0", "N19")
