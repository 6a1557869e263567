"""The window in German, whose words are the longest and whose numbers have a decimal comma."""
import subprocess

import pytest

PAGES = ("spectrum", "connections", "demands", "links", "nodes", "whatif")
DIALOGS = ("win.export", "win.edit-grid", "win.edit-modes", "win.edit-risks",
           "win.generate-traffic", "app.shortcuts")


@pytest.fixture(scope="session")
def german(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locale")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", folder / "de_DE.UTF-8"], check=True)
    return {"LOCPATH": str(folder), "LC_ALL": "de_DE.UTF-8"}


@pytest.fixture
def app(new_app, german):
    return new_app(env=german)


def test_every_page_and_dialog_fits_the_screen(app, square):
    square["grid"] = {"slots": 8}
    square["demands"][2]["slots"] = 9
    app.open(square, "--solve")
    app.wait(lambda: app.is_enabled("win.pin-all"), "a result")
    app.find("Spektrum", "tab")
    for page in PAGES:
        app.activate("win.show-page", page)
        app.key("Down")
        assert not app.oversized_windows()
    for action in DIALOGS:
        app.activate(action)
        app.find_dialog()
        assert not app.oversized_windows()
        app.key("Escape")
        app.wait_for_window("Square – Slotwise")


def test_copied_rows_paste_back_as_they_were(app, square):
    square["demands"][0].update(gbps=12.5, protection="node", one_way=True, revenue=1.25)
    square["links"][0].update(km=80.25, down=True, reserved=[[4, 7]], risks=["Duct"])
    app.open(square)
    for page, first in (("demands", "D1"), ("links", "AB")):
        app.activate("win.show-page", page)
        app.find(first)
        app.key("ctrl+a", "ctrl+c")
        app.wait(lambda: first in app.clipboard(), "the rows")
        app.paste_rows()
    plan = app.save()
    for kind in ("demands", "links"):
        rows = [{**row, "id": None} for row in plan[kind]]
        assert rows == rows[:len(square[kind])] * 2
