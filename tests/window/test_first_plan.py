"""What someone does who has read nothing."""
import re
from itertools import zip_longest

SITES = [(260, 190), (400, 90), (580, 110), (620, 270), (420, 300)]
RIM = 11


def draw_ring(app, names=()):
    """From the start page. Returns where the sites are on the screen."""
    app.start()
    app.click("New Plan")
    canvas = app.find("Network map")
    sites = [app.point(canvas, x, y) for x, y in SITES]
    for site, name in zip_longest(sites, names):
        app.click(site, count=2)
        if name:
            app.key("F2")
            app.type(name)
            app.key("Return")
    app.find("Drag from the rim of one node to another node.")
    for (x, y), other in zip(sites, sites[1:] + sites[:1]):
        app.drag((x + RIM, y), other, steps=2)
    return sites


def test_draw_solve_export_and_save(app):
    sites = draw_ring(app)
    app.click(app.find("Demand", within=app.find("Tools")))
    for one, other in ((0, 2), (1, 3), (4, 2)):
        app.drag(sites[one], sites[other])
    app.click("Solve Now")
    app.find("Proven optimal")
    app.activate("win.export-as", "json")
    app.choose("report.json")
    report = app.read("report.json")

    plan = app.save()
    nodes = [node["id"] for node in plan["nodes"]]
    assert len(nodes) == 5
    assert [(link["a"], link["b"]) for link in plan["links"]] == list(
        zip(nodes, nodes[1:] + nodes[:1]))
    assert [(demand["from"], demand["to"]) for demand in plan["demands"]] == [
        (nodes[0], nodes[2]), (nodes[1], nodes[3]), (nodes[4], nodes[2])]
    assert plan["grid"]["slots"] == 384
    assert all("max_km" in mode for mode in plan["modes"]) and plan["modes"]
    assert len(report["connections"]) == 3 and report["optimal"]
    assert plan["result"]["slots_used"] == report["slots_used"]


def test_paste_demands_protect_two_cut_a_link_and_read_what_survives(app):
    sites = draw_ring(app, ["Oslo", "Bergen", "Alta", "Narvik", "Molde"])
    with app.copied("From\tTo\tGb/s\r\nOslo\tBergen\t400\r\nOslo\tAlta\t100\r\n"
                    "Bergen\tMolde\t200\r\nNarvik\tMolde\t100\r\n"):
        app.paste_rows()
    app.click("Demands")
    demands = app.find("Demands", "tree grid")
    app.click(app.find("D1", within=demands))
    app.click(app.find("D2", within=demands), holding="ctrl")
    app.key("Menu")
    app.click(app.find("Protection", "menu item"))
    app.click(app.find("Link-disjoint", "menu item"))
    app.wait_until_gone("Sort by This Column")
    app.click(tuple((one + other) // 2 for one, other in zip(*sites[:2])), button=3)
    app.click("What if this is cut?")
    app.find(re.compile("^3 demands are hit. Protection keeps 2 of them up.*Nothing is lost"))

    plan = app.save()
    assert [(demand["gbps"], demand.get("protection")) for demand in plan["demands"]] == [
        (400, "link"), (100, "link"), (200, None), (100, None)]
    assert not any(link.get("down") for link in plan["links"])
    assert [scenario["name"] for scenario in plan["scenarios"]] == ["Oslo – Bergen cut"]


def test_an_example_opens_solved_from_the_start_page(app):
    app.start()
    assert not app.is_enabled("win.new-scenario")
    app.click("NSFNET")
    app.find(re.compile(r"^\d+ slots, .*Hz$"))
    app.key("ctrl+w")
    app.wait_for_exit()


def test_help_shortcuts_and_about_open(app):
    app.start()
    app.key("F1")
    app.wait_for_window("Slotwise Help")
    app.click("Reading a Result")
    app.find("Bottlenecks")
    app.key("Escape")
    app.wait_for_window("Slotwise")
    app.key("ctrl+question")
    app.find("Solve all scenarios")
    app.key("Escape")
    app.wait_for_window("Slotwise")
    app.click("Main Menu")
    app.click("About Slotwise")
    app.find("Routing and spectrum assignment")
