"""Importing and pasting, with real pointer and key events."""
import re


def sizes(plan):
    return [(demand["from"], demand["to"], demand.get("gbps")) for demand in plan["demands"]]


def choose(app, control, steps):
    """Opens a list and takes the item so many steps from its top."""
    app.click(control)
    app.key("Home", *["Down"] * steps, "Return")


def test_pasted_demands_are_one_undo_step(app, square):
    app.open(square)
    with app.copied("A\tC\t400G\r\nb\tC\t1.2 Tb/s\r\n"):
        app.activate("win.paste-rows")
        app.find("0 nodes, 0 links, 2 demands")
    app.click(app.find("Add", role="button"))
    app.find("Imported: 2 demands")
    app.wait_until_gone("Cancel")
    assert sizes(app.save())[3:] == [("A", "C", 400), ("B", "C", 1200)]
    app.key("ctrl+z")
    assert sizes(app.save()) == sizes(square)


def test_columns_are_assigned_in_the_preview(app, square):
    app.write("more.csv", "Start;End;Cost;Way\nA;C;7;80,5\nC;Essen;9;60\n")
    app.open(square)
    app.activate("win.import")
    app.choose("more.csv")
    app.find("1 node, 2 links, 0 demands")
    choose(app, app.find("Column 4"), 4)
    app.find("Columns that were not used: “Cost”")
    app.click(app.find("Import", role="button"))
    app.wait_until_gone("Cancel")
    links = [(link["a"], link["b"], link["km"]) for link in app.save()["links"]]
    assert links[4:] == [("A", "C", 80.5), ("C", "Essen", 60)]


def test_a_failed_import_changes_nothing(app, square):
    square["nodes"][0]["name"] = "Paris"
    app.write("traffic.csv", "from,to,gbps\n" + "B,C,10\n" * 6 + "Pariss,B,10\n")
    app.open(square)
    app.activate("win.import-demands")
    app.choose("traffic.csv")
    app.find(re.compile("row 8.*“Pariss”.*Paris\\?"))
    app.find("Pariss", "label")
    app.key("Return")
    app.key("Escape")
    app.wait_until_gone("Cancel")
    assert not app.is_enabled("win.undo")
    assert sizes(app.save()) == sizes(square)


def test_a_doubtful_mark_is_settled_in_the_dialog(app):
    app.write("net.csv", "from;to;km\nA;B;1.200\n")
    app.start("net.csv")
    app.find(re.compile("row 2.*“1.200”.*decimal mark is\\.$"))
    choose(app, app.find("Decimal Mark"), 2)
    app.find("2 nodes, 1 link, 0 demands")
    app.click(app.find("Open", role="button"))
    app.wait_until_gone("Cancel")
    assert app.save()["links"][0]["km"] == 1200


def test_an_opened_file_is_scaled_and_never_overwritten(app):
    text = "from,to,km\nA,B,80\n\nfrom,to,traffic\nA,B,4\n"
    source = app.write("net.csv", text)
    app.start("net.csv")
    app.find("2 nodes, 1 link, 1 demand")
    app.click(app.find("Multiply Traffic By", role="spin button"))
    app.key("ctrl+a")
    app.type("2.5")
    app.click(app.find("Open", role="button"))
    app.wait_until_gone("Cancel")
    assert sizes(app.save()) == [("A", "B", 10)]
    assert source.read_text() == text
