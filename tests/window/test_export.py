"""Exports from the window, through the real file chooser."""
import csv
import re
import resource
import struct


def png_size(app, name):
    app.wait((app.folder / name).exists, f"the file {name}")
    contents = (app.folder / name).read_bytes()
    assert contents.startswith(b"\x89PNG")
    return struct.unpack(">II", contents[16:24])


def export_as(app, kind, name):
    app.activate("win.export-as", kind)
    app.choose(name)


def pick(app, row, index):
    """Chooses from the list of a row of the dialog, by its mnemonic."""
    app.key(f"alt+{row}")
    app.wait(lambda: len(app.x_windows()) == 3, "the list to open")
    app.key("Home", *["Down"] * index, "Return")
    app.wait(lambda: len(app.x_windows()) == 2, "the list to close")


def test_solve_and_export_both_reports(app, square):
    app.open(square).click("Solve")
    app.find("Proven optimal")

    app.key("ctrl+e")
    app.wait_for_window("Export Options")
    pick(app, "f", 0)
    pick(app, "s", 1)
    app.key("alt+e")
    app.choose("report.png")
    assert png_size(app, "report.png") == (1920, 1080)

    export_as(app, "json", "report.json")
    report = app.read("report.json")
    assert report["optimal"]
    assert [connection["demand"] for connection in report["connections"]] == ["D1", "D2", "D3"]


def test_an_old_result_is_solved_again_first(app, square):
    app.open(square).click("Solve")
    app.find("Proven optimal")
    app.activate("win.pin-all")
    app.wait(lambda: not app.is_enabled("win.stop"), "the pinned plan's result")
    export_as(app, "json", "pinned.json")
    assert len(app.read("pinned.json")["connections"]) == 3
    app.activate("win.unpin-all")
    app.activate("win.export-as", "connections-csv")
    app.find("The Result Is Out of Date")
    app.click("Solve and Export")
    app.choose("connections.csv")
    app.find("Exported “connections.csv”")
    with open(app.folder / "connections.csv", newline="", encoding="utf-8") as file:
        assert [row["demand"] for row in csv.DictReader(file)] == ["D1", "D2", "D3"]


def test_a_full_disk_is_explained_and_leaves_nothing(app, square):
    app.write("plan.slotwise", square)
    # Python ignores SIGXFSZ, so a write past the limit fails as one on a full disk does.
    app.start("plan.slotwise", "--solve", restore_signals=False)
    app.find("Proven optimal")
    (app.folder / "out").mkdir()
    resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, (8192, 8192))
    export_as(app, "png", "out/report.png")
    app.find("The Export Failed")
    app.find(re.compile("report.png.*Choose another folder"))
    assert not list((app.folder / "out").iterdir())
