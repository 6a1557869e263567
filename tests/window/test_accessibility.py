"""The window for those who use a screen reader, the keyboard or a small screen."""
import re

CONTROLS = {"button", "checkbox", "combo box", "menu item", "radio", "search box", "slider",
            "spin button", "switch", "tab", "text box", "toggle button"}
# What GTK calls a widget that nobody has named.
UNNAMED = re.compile(r"((Gtk|Adw|Sw)[A-Z]\w+)?")


def unnamed_controls(app):
    found = []
    for widget in app.root.walk(into_tables=False)[1:]:
        if UNNAMED.fullmatch(widget.name) and widget.role in CONTROLS:
            # The inner parts of a named control, such as a spin button's steps, are GTK's.
            if not any(outer.role in CONTROLS for outer in widget.lineage()[1:3]):
                found.append(" in ".join(outer.name for outer in widget.lineage() if outer.name))
    return found


def test_every_control_has_a_name_and_every_page_fits(app, square):
    app.start()
    unnamed = unnamed_controls(app)
    app.stop()
    app.open(square, "--solve")
    app.find("Proven optimal")
    for number, page in enumerate(["Spectrum", "Connections", "Demands", "Links", "Nodes",
                                   "What If"], 1):
        app.key(f"alt+{number}")
        tab = app.find(page, "tab")
        app.wait(lambda: tab.has("selected"), f"the page {page}")
        app.key("Down")
        unnamed += unnamed_controls(app)
        assert not app.oversized_windows()
    for button, content in (("Solver Settings", "Seed"), ("Scenarios", re.compile("New Scenario"))):
        app.click(button)
        app.find(content)
        unnamed += unnamed_controls(app)
        app.key("Escape")
    for action in ("export", "edit-grid", "edit-modes", "edit-risks", "generate-traffic"):
        app.activate("win." + action)
        app.find_dialog()
        unnamed += unnamed_controls(app)
        app.key("Escape")
        app.wait_for_window("Square – Slotwise")
    assert sorted(set(unnamed)) == []


def test_undo_in_an_entry_is_the_entrys_own(app, square):
    app.open(square).add_node()
    app.key("alt+5", "ctrl+f")
    entry = app.find("Search nodes")
    app.click(entry)
    app.type("xyz")
    app.wait(lambda: entry.text == "xyz", "the typed text")
    app.key("ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z")
    app.wait(lambda: entry.text == "", "the entry's undo")
    assert app.title().startswith("•")
    app.key("alt+0", "ctrl+z")
    app.wait_for_window("Square – Slotwise")
