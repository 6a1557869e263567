"""The tables, the inspector and the editing dialogs, judged by the file that is saved."""
import re
import signal

AWKWARD = '<b>A</b> & "co"'


def table(app, name):
    app.click(name)
    return app.find(name, role="tree grid")


def enter(app, text):
    app.type(text)
    app.key("Return")


def by_id(items):
    return {item["id"]: item for item in items}


def open_dialog(app, action, title):
    app.activate(action)
    app.wait_for_window(title)


def close_dialog(app):
    app.key("Escape")
    app.wait(lambda: app.title().endswith("Slotwise"), "the dialog to close")


def test_edit_a_sorted_table_after_a_delete(app, square):
    for link, km in zip(square["links"], (300, 100, 400, 200)):
        link["km"] = km
    app.open(square)
    links = table(app, "Links")
    app.click(app.find("km", within=links))
    app.click(app.find("BC", within=links))
    app.key("Delete")
    app.wait_until_gone("BC", within=links)

    # DA is now first. Its new length sends it to the end, where Tab follows it.
    links = app.find("Links", role="tree grid")
    app.click(app.find("200", within=links), count=2)
    app.wait(lambda: app.find_all("km", "text box", links.parent.parent.parent), "the cell's entry")
    enter(app, "0,9e3 km\t4-7")
    app.key("Up", "Left", "space")
    saved = by_id(app.save()["links"])
    assert {key: link["km"] for key, link in saved.items()} == {"AB": 300, "CD": 400, "DA": 900}
    assert saved["DA"]["reserved"] == [[4, 7]]
    assert [key for key, link in saved.items() if link.get("down")] == ["CD"]


def test_invalid_values_are_explained_where_they_were_typed(app, square):
    square["nodes"][2]["name"] = "Paris"
    app.open(square)
    demands = table(app, "Demands")
    app.click(app.find("D1", within=demands))
    app.key("Right", "Right")
    for letter in "Pariss":  # At a person's pace, since each letter replaces a completion.
        app.key(letter)
    app.key("Return")
    app.find("There is no node “Pariss”. Did you mean “Paris”?")
    app.key("BackSpace", "Return")

    app.wait(lambda: app.title().startswith("•"), "the edit")
    inspector = app.find("Inspector")
    rate = app.find("Gb/s", "text box", inspector)
    app.fill(rate, "fast")
    app.find(re.compile("“fast” is not a rate"), within=inspector)
    assert rate.text == "fast"
    app.key("ctrl+z")
    app.wait(lambda: rate.text != "fast", "the entry's own undo")
    app.fill(rate, "1.2 Tb/s")
    assert app.save()["demands"][0] == {"id": "D1", "from": "A", "to": "C", "gbps": 1200}


def test_protect_two_demands_and_pick_a_path(app, square):
    app.open(square)
    demands = table(app, "Demands")
    inspector = app.find("Inspector")
    app.click(app.find("D1", within=demands))
    app.click(app.find("D3", within=demands), holding="ctrl")
    app.find("2 demands", within=inspector)
    app.click(app.find("Protection", "combo box", inspector))
    app.find("Node-disjoint", within=inspector)
    app.key("Down", "Down", "Return")
    app.find("Node-disjoint", within=demands)

    demands, inspector = app.find("Demands", role="tree grid"), app.find("Inspector")
    app.click(app.find("D2", within=demands))
    detour = app.find("A – D – C – B", within=inspector)
    app.click(app.point(inspector, x=8), button=5, count=20)
    app.click(detour)
    app.find("Pinned", within=demands)
    saved = app.save()["demands"]
    assert [demand.get("protection") for demand in saved] == ["node", None, "node"]
    assert saved[1]["pin"] == {"links": ["DA", "CD", "BC"]}


def test_add_rows_by_keyboard(app, square):
    app.open(square)
    app.click(app.find("D", within=table(app, "Nodes")))
    app.key("Insert")
    enter(app, AWKWARD)
    app.click(app.find("AB", within=table(app, "Links")))
    app.key("Insert")
    enter(app, "<\tc")  # The name is completed from its first character.
    app.find("These nodes have no coordinates, so type the length.")
    enter(app, "80")
    app.find(f"{AWKWARD} – C", within=app.find("Inspector"))
    saved = app.save()
    assert saved["nodes"][-1]["name"] == AWKWARD
    link = saved["links"][-1]
    assert (link["a"], link["b"], link["km"]) == (saved["nodes"][-1]["id"], "C", 80)


def test_a_pages_shortcut_goes_to_its_rows(app, square):
    app.open(square)
    app.key("alt+3", "Down", "Delete", "alt+4", "Down", "Down", "Delete")
    saved = app.save()
    assert list(by_id(saved["demands"])) == ["D1", "D3"]
    assert list(by_id(saved["links"])) == ["AB", "BC", "DA"]


def test_search_sort_and_choose_among_many_rows(app, square):
    """So many rows are listed off the main thread."""
    square["demands"] = [{"id": f"D{i}", "from": "A", "to": "C" if i % 1000 else "B", "gbps": i}
                         for i in range(1, 3001)]
    square["nodes"][1]["name"] = "Zürich"
    app.open(square)
    app.click("Demands")
    app.click("Search demands")
    app.type("zurich")
    app.key("Down")  # Before the search has ended.
    app.find("Demand D1000", within=app.find("Inspector"))
    app.find("3 of 3000")
    app.key("Right", "Right", "alt+Down")
    demands = app.find("Demands", role="tree grid")
    app.wait(lambda: app.find_all(re.compile(r"^D\d"), within=demands)[0].name == "D3000")

    # The focus stays on the top row, and comes back to it from the menu of choices.
    app.key("Right", "Right", "Return")
    app.click(app.find("Risk-disjoint", role="menu item"))
    app.wait(lambda: app.title().startswith("•"), "the edit")
    app.key("Right", "Right")
    enter(app, "5")
    changed = [demand for demand in app.save()["demands"] if len(demand) > 4]
    assert changed == [{**square["demands"][-1], "protection": "risk", "priority": 5}]


def test_fill_paste_and_delete_as_in_a_spreadsheet(app, square):
    app.open(square)
    app.activate("win.show-page", "links")
    app.find("AB")
    app.key("ctrl+a", "Right", "Right")
    with app.copied("10\r\n20,5\r\n30 km\r\n40\r\n"):
        app.key("ctrl+v")
        app.find("20.5")
        app.key("Down", "ctrl+v")
        app.find(re.compile("too few rows"))
    app.key("shift+Down", "ctrl+d", "Right", "space")

    # BC and CD are selected, and the search hides CD.
    app.key("ctrl+f")
    app.type("B")
    app.find("2 of 4")
    app.click("Delete Rows")
    assert [(link["id"], link["km"], "down" in link) for link in app.save()["links"]] == [
        ("AB", 10, False), ("CD", 20.5, True), ("DA", 40, False)]

    app.key("alt+3", "ctrl+a", "Delete")
    app.find("No Demands Yet")
    assert any(button.has("focused") for button in app.find_all("Add Demand", "button"))


def test_rename_a_risk_group_undo_it_and_click_away(app, square):
    square["links"][0]["risks"] = ["Duct", "Tunnel"]
    square["nodes"][0]["name"], square["nodes"][1]["name"] = "א", "ב"
    app.open(square)
    open_dialog(app, "win.edit-risks", "Risk Groups")
    app.find("\u200eא\u200e – ב (AB)")  # Without the marks, the names would swap sides.
    name = app.find("Group name")
    app.fill(name, "Bridge")
    app.click(app.find("Undo", "button", app.find_dialog()))
    app.wait(lambda: name.text == "Duct", "the old name")
    assert not app.find_all("Bridge")

    app.click(name)
    app.type("s")
    app.click("Tunnel")
    app.wait(lambda: name.text == "Tunnel", "the other group")
    close_dialog(app)
    assert sorted(app.save()["links"][0]["risks"]) == ["Ducts", "Tunnel"]


def test_dialogs(app, square):
    app.open(square)
    open_dialog(app, "win.edit-grid", "Grid")
    enter(app, "96\t1")
    app.fill(app.find("Cores per fibre", "text box"), "3")
    app.fill(app.find("Adjacent cores", "text box"), "0-3")
    app.find(re.compile("They count from 0 to 2"))
    app.key("BackSpace", "2", "Return")
    close_dialog(app)

    open_dialog(app, "win.edit-modes", "Modes")
    app.click("By Hops")
    app.click("Add Mode")
    enter(app, "ZR\t120 km\t\t400G: 6")
    close_dialog(app)

    open_dialog(app, "win.edit-risks", "Risk Groups")
    app.click("Add Group")
    enter(app, "Duct")
    app.click("C – D (CD)")
    close_dialog(app)

    open_dialog(app, "win.generate-traffic", "Generate Traffic")
    app.click("Skewed high")
    app.fill(app.find("Seed", "text box"), "7")
    app.wait(lambda: app.title().endswith("Slotwise"), "the dialog to close")
    saved = app.save()
    assert [saved["grid"][key] for key in ("slots", "guard_slots", "cores", "adjacent_cores")] == [
        96, 1, 3, [[0, 2]]]
    assert saved["modes"][0]["max_hops"] == 4
    assert saved["modes"][-1] == {"name": "ZR", "max_km": 120, "rates": [{"gbps": 400, "slots": 6}]}
    assert by_id(saved["links"])["CD"]["risks"] == ["Duct"]
    assert len({(demand["from"], demand["to"]) for demand in saved["demands"]}) == 6

    app.key("ctrl+z")
    assert app.save()["demands"] == square["demands"]


def test_what_crosses_a_link_and_pin_all(app, square):
    square["settings"] = {"method": "first-fit"}
    square["demands"][2]["paths"] = [["BC", "CD"]]
    app.open(square, "--solve")
    app.click(app.find("CD", within=table(app, "Links")))
    app.click("Show All in the Table")
    app.find("1 of 3, on C – D")
    app.find("B – C – D", within=app.find("Connections", role="tree grid"))

    app.activate("win.pin-all")
    pins = [demand["pin"] for demand in app.save()["demands"]]
    assert [(pin["links"], pin["first_slot"]) for pin in pins] == [
        (["AB"], 0), (["AB"], 4), (["BC", "CD"], 0)]
    app.activate("win.unpin-all")
    assert app.save()["demands"] == square["demands"]


def test_menu_key_brings_back_a_field_that_has_scrolled_away(app):
    app.start("--example", "nsfnet", "--solve")
    app.find("Proven optimal")
    app.click(app.find("D1", within=table(app, "Demands")))
    inspector = app.find("Inspector")
    heading = app.point(app.find("Demand D1", within=inspector))
    app.click(app.find("Gb/s", "text box", inspector))
    app.key(*["Tab"] * 8)
    field = app.wait(lambda: next((box for box in app.find_all(role="text box", within=inspector)
                                   if box.has("focused")), None), "a field with the focus")
    screen_height = app.desktop.size[1]
    app.wait(lambda: field.extents[1] < screen_height, "the field to come into view")
    app.wait(lambda: app.click(heading, button=4) or field.extents[1] > screen_height,
             lambda: f"{field} to leave the screen, not {field.extents}")
    app.key("Menu")
    app.wait(lambda: field.extents[1] < screen_height, "the field to come back")


def test_menu_key_on_a_table_that_has_only_just_been_shown(app, square):
    app.open(square)
    app.find("Network map")
    # Stopped, the program gets both keys before it has laid the table out.
    app.process.send_signal(signal.SIGSTOP)
    for key in ("alt+4", "Menu"):
        app.devices.key(key)
    app.process.send_signal(signal.SIGCONT)
    app.wait(lambda: app.find_all(role="menu item"), "the menu")
