"""Writing when things go wrong: a clear message, and nothing lost."""
import os
import resource
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

QUICK = ["solve", "nsfnet", "--method", "first-fit"]
NOBODY = 65534


def test_full_disk(cli):
    done = cli(*QUICK, "--json", "/dev/full", "--save", "kept.slotwise", code=1)
    assert "disk is full" in done.stderr and "result" in cli.read("kept.slotwise")


def test_write_that_fails_half_way_keeps_the_old_file(cli):
    cli.write("plan.slotwise", "old")
    done = cli("convert", "conus", "plan.slotwise", code=1,
               preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000)))
    assert "plan.slotwise" in done.stderr
    assert {f.name: f.read_text() for f in cli.folder.iterdir()} == {"plan.slotwise": "old"}


def test_read_only_folder_is_noticed_before_solving(cli):
    """Permissions do not bind root, so root runs a copy of the program as another user."""
    with tempfile.TemporaryDirectory() as name:
        cli.folder = Path(name)
        cli.program = shutil.copy(cli.program, name)
        cli.write("r.json", "old")
        cli.folder.chmod(0o555)
        done = cli("solve", "geant", "-k", 7, "-c", 12, "--exhaustive", "--json", "r.json", code=1,
                   user=NOBODY if os.geteuid() == 0 else None)
        assert "read-only" in done.stderr and (cli.folder / "r.json").read_text() == "old"


@pytest.mark.parametrize("path, words", [("no/r.json", "does not exist"), (".", "is a folder")])
def test_unusable_output(cli, path, words):
    done = cli(*QUICK, "--json", path, code=1)
    assert words in done.stderr and not done.stdout


def test_a_failed_output_does_not_cost_the_others(cli, triangle):
    cli("compare", cli.write("plan.slotwise", triangle), "--grow", 5, "--json", "/dev/full",
        "--save", "kept.slotwise", code=1)
    assert "result" in cli.read("kept.slotwise")["scenarios"][0]


@pytest.mark.parametrize("arguments", [
    "solve plan.slotwise --json ./plan.slotwise",
    "solve plan.slotwise --json link.services.json",
    "solve - --json plan.slotwise",
    "solve plan.slotwise --demands table.csv --connections-csv table.csv",
    "convert plan.slotwise table.csv --demands table.csv",
    "convert plan.slotwise plan.slotwise --scenario Other",
    "convert plan.slotwise link.gnpy.json",
    "convert table.csv table.csv",
    "generate table.csv table.csv",
    "compare plan.slotwise --demands table.csv --json table.csv",
])
def test_no_output_replaces_an_input(cli, triangle, arguments):
    triangle["scenarios"] = [{"name": "Other"}]
    table = "from,to,km,gbps\nA,B,5,100\n"
    cli.write("table.csv", table)
    (cli.folder / "link.services.json").symlink_to(cli.write("plan.slotwise", triangle))
    with open(cli.folder / "plan.slotwise") as plan:
        assert "would destroy" in cli(*arguments.split(), code=2, stdin=plan).stderr
    assert cli.read("plan.slotwise") == triangle and (cli.folder / "table.csv").read_text() == table


def test_links_and_permissions_are_kept(cli):
    real, link = cli.folder / cli.write("real.slotwise", "old"), cli.folder / "link.slotwise"
    real.chmod(0o640)
    link.symlink_to("real.slotwise")
    cli("convert", "nsfnet", link)
    assert link.is_symlink() and real.stat().st_mode & 0o777 == 0o640
    assert cli.read("real.slotwise")["name"] == "NSFNET"


def test_redirected_standard_output_is_written_in_place(cli):
    with open(cli.folder / cli.write("log", "before\n"), "a") as log:
        subprocess.run(cli.command(*QUICK, "--json", "/dev/stdout"), stdout=log, check=True)
    assert (cli.folder / "log").read_text().startswith("before\n{")


@pytest.mark.parametrize("flags", [[], ["--json", "-"], ["--help"]])
def test_closed_pipe(cli, flags):
    reading_end, writing_end = os.pipe()
    os.close(reading_end)
    done = subprocess.run(cli.command(*QUICK, *flags), stdout=writing_end, stderr=subprocess.PIPE,
                          env={**os.environ, "LC_ALL": "C.UTF-8"})
    os.close(writing_end)
    assert done.returncode == 1 and done.stderr.count(b"closed the pipe") == 1


def test_kill_during_a_save_leaves_the_old_file_or_the_new(cli):
    new, target = cli("convert", "conus", "-").stdout, cli.folder / "plan.slotwise"
    for _ in range(8):
        target.write_text("old")
        before = set(os.listdir(cli.folder))
        process = subprocess.Popen(cli.command("convert", "conus", target))
        while (process.poll() is None and set(os.listdir(cli.folder)) == before
               and target.stat().st_size == len("old")):
            pass
        process.kill()
        process.wait()
        assert target.read_text("utf-8") in ("old", new)
