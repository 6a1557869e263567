"""Opening, saving and closing, and what can go wrong meanwhile."""
import ctypes
import json
import os
import re
import resource
import subprocess
import sys
from pathlib import Path

PR_CAPBSET_DROP, CAP_DAC_OVERRIDE = 24, 1
CHANGED = "The file has been changed by another program or window."


def obey_permissions():
    """Even as root. For anyone else the call fails, and is not needed."""
    ctypes.CDLL(None).prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE, 0, 0, 0)


def test_closing_asks_about_unsaved_work(app, square):
    app.open(square).add_node()
    app.key("ctrl+w")
    app.answer("Save Changes?", "Cancel")
    app.key("ctrl+q")
    app.answer("Save Changes?", "Save")
    app.wait_for_exit()
    assert len(app.read()["nodes"]) == 5

    app.start()
    app.click("plan.slotwise")
    app.wait_for_window("Square – Slotwise")
    app.add_node()
    app.key("ctrl+w")
    app.answer("Save Changes?", "Discard")
    app.wait_for_exit()
    assert len(app.read()["nodes"]) == 5
    assert not app.drafts()


def test_a_full_disk_loses_nothing(app, square):
    app.open(square).add_node()
    before = sorted(app.folder.iterdir())
    # The file is cut off part of the way through, as on a disk that fills.
    no_limit = resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, (500, no_limit[1]))
    app.key("ctrl+s")
    app.find(re.compile("plan.slotwise.*still in this window", re.S))
    app.answer("The Plan Could Not Be Saved", "Close")
    assert app.read() == square
    assert {path.name for path in app.folder.iterdir() if path not in before} <= {".local"}

    resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, no_limit)
    assert len(app.save()["nodes"]) == 5


def test_a_read_only_folder_offers_to_save_elsewhere(app, square):
    (app.folder / "locked").mkdir()
    app.write("locked/plan.slotwise", square).chmod(0o444)
    (app.folder / "locked").chmod(0o555)
    app.start("locked/plan.slotwise", preexec_fn=obey_permissions)
    app.wait_for_window("Square – Slotwise")
    app.add_node()
    app.key("ctrl+w")
    app.answer("Save Changes?", "Save")
    app.answer("The Plan Could Not Be Saved", "Save As…")
    app.choose("elsewhere")
    assert len(app.read("elsewhere.slotwise")["nodes"]) == 5
    assert app.read("locked/plan.slotwise") == square


def test_exports_to_a_read_only_folder_or_a_full_disk_are_explained(app, square):
    app.write("plan.slotwise", square)
    (app.folder / "locked").mkdir(0o555)
    (app.folder / "full").mkdir()
    app.start("plan.slotwise", "--solve", preexec_fn=obey_permissions)
    app.find("Proven optimal")
    app.activate("win.export-as", "pdf")
    app.choose("locked/report.pdf")
    app.find(re.compile("report.pdf.*read-only"))
    app.answer("The Export Failed", "Close")

    app.key("alt+6")
    app.click("Failures")
    app.find("Sweep Again")
    resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, (1000, 1000))
    app.click("Export Analysis")
    app.choose("full/failures.json")
    app.find(re.compile("failures.json.*Choose another folder"))
    assert not list((app.folder / "full").iterdir())


def test_an_edit_made_during_a_reload_is_asked_about(app, square):
    app.open(square)
    # A pipe in the file's place stands for a file that is slow to read.
    os.mkfifo(app.folder / "slow")
    (app.folder / "slow").rename(app.folder / "plan.slotwise")
    app.click("Reload")
    with open(app.folder / "plan.slotwise", "w") as pipe:
        app.add_node()
        json.dump({**square, "name": "Theirs"}, pipe)
    app.answer("Discard Your Changes?", "Cancel")
    app.wait_for_window("• Square – Slotwise")


def test_save_as_starts_beside_the_plan_and_recent_files_are_told_apart(app, square):
    paths = [f"{app.folder}/{name}.slotwise".encode() for name in ("old/R&D_1", "long " * 45)]
    with open(app.folder / ".config/glib-2.0/settings/keyfile", "a") as settings:
        settings.write(f"recent-files={paths}\n")
    (app.folder / "new").mkdir()
    app.open(square, name="new/plan.slotwise")
    app.key("ctrl+shift+s")
    app.choose("R&D_1", whole_path=False)
    assert app.read("new/R&D_1.slotwise")["name"] == "Square"

    app.click("Recent Files and Examples")
    for label in ("~/new/R&D_1.slotwise", "~/old/R&D_1.slotwise", "plan.slotwise"):
        app.find(label, "label", app.find("Recent Files and Examples").parent)
    assert not app.oversized_windows()


def test_a_file_changed_on_disk_can_be_reloaded(app, square):
    app.open(square)
    app.write("plan.slotwise", {**square, "name": "Theirs"})
    app.find(CHANGED)
    app.click("Reload")
    app.wait_for_window("Theirs – Slotwise")
    app.wait_until_gone(CHANGED)

    (app.folder / "plan.slotwise").unlink()
    app.wait_for_window("• Theirs – Slotwise")
    app.key("ctrl+s")
    assert app.read()["name"] == "Theirs"


def test_opening_an_open_file_goes_to_its_window(app, square):
    app.open(square)
    (app.folder / "alias.slotwise").symlink_to("plan.slotwise")
    subprocess.run(app.command("alias.slotwise"), cwd=app.folder, env=app.env, check=True)
    app.find("This file is already open in this window")
    assert len(app.root.read_children()) == 1


def test_two_windows_on_one_file_do_not_overwrite_each_other(new_app, square):
    first = new_app().open(square)
    second = new_app().start("--standalone", "plan.slotwise")
    second.add_node()
    theirs = second.save()
    second.stop()

    first.find(CHANGED)
    first.key("ctrl+s")
    first.answer("File Changed on Disk", "Cancel")
    assert first.read() == theirs
    first.key("ctrl+s")
    first.answer("File Changed on Disk", "Overwrite")
    first.wait(lambda: len(first.read()["nodes"]) == 4, "the file to be overwritten")


def test_save_never_overwrites_an_imported_file(app):
    rows = "from,to,km\nOslo,Bergen,460\nBergen,Bodø,1100\n"
    app.write("links.csv", rows)
    app.start("links.csv")
    app.click(app.find(re.compile("^(Open|Import)$"), "button", app.find_dialog()))
    app.wait(lambda: app.title().startswith("•"), "an unsaved plan")
    assert len(app.save("links.slotwise")["links"]) == 2
    assert (app.folder / "links.csv").read_text(encoding="utf-8") == rows


def test_a_bad_file_is_explained_and_a_dropped_one_opens(app, square):
    app.write("bad.slotwise", {**square, "links": [{"id": "L", "a": "A", "b": "Z", "km": 1}]})
    app.start("bad.slotwise")
    app.find(re.compile("bad.slotwise.*Z", re.S))
    app.answer("The File Could Not Be Opened", "Close")

    script = Path(__file__).parent / "harness" / "drag_source.py"
    with subprocess.Popen([sys.executable, script, app.write("plan.slotwise", square)],
                          env={**app.env, "GTK_A11Y": "none"}) as source:
        try:
            window = app.wait(lambda: app.desktop.windows(source.pid), "the drag source")[0]
            app.drag((window.x + 40, window.y + 40), (200, 150), release=False, steps=10)
            app.release()
            app.find("Network map")
        finally:
            source.terminate()
    app.wait_for_window("Square – Slotwise")
