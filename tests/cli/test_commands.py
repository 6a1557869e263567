"""solve, verify and generate: flags, output and exit codes."""
import json
import os
import pty
import signal
import subprocess

import pytest

ENDLESS = ["solve", "geant", "-k", 7, "-c", 12, "--exhaustive"]


def test_help_and_version(cli):
    assert cli("--version").stdout.startswith("slotwise-cli 1.")
    overview = cli("--help").stdout
    for command in ("solve", "verify", "convert", "generate"):
        assert f"  {command} " in overview
        text = cli(command, "--help").stdout
        assert f"  slotwise-cli {command} " in text.split("Examples:")[1] and "--demands" in text


@pytest.mark.parametrize("arguments, words", [
    ("", "Give a command"),
    ("slove nsfnet", "“solve”?"),
    ("solve", "missing"),
    ("solve nsfnet geant", "“geant” is one argument too many"),
    ("solve nowhere.slotwise", "no such file"),
    ("solve nsfnet --time-limt 1", "“--time-limit”?"),
    ("solve nsfnet -method symfree", "“--method”?"),
    ("solve nsfnet --exhaustive=no", "--exhaustive does not take “no”"),
    ("solve nsfnet --demands a.csv --demands b.csv", "--demands is given twice"),
    ("solve nsfnet --paths=2 -k3", "-k is given twice"),
    ("solve nsfnet --json", "--json"),
    ("solve -- --json", "--json: There is no such file"),
    ("solve nsfnet --time-limit 0", "--time-limit does not take “0”"),
    ("solve nsfnet --time-limit nan", "--time-limit does not take “nan”"),
    ("solve nsfnet --method optimise", "“optimize”?"),
    ("solve nsfnet -k 0", "-k does not take “0”"),
    ("solve nsfnet -c -1", "-c does not take “-1”"),
    ("solve nsfnet --method optimize -k 2", "-k does not apply"),
    ("solve nsfnet --method first-fit --exhaustive", "--exhaustive does not apply"),
    ("solve nsfnet --method symfree --work-limit 5", "--work-limit does not apply"),
    ("solve nsfnet --size 800x600", "--size has no effect"),
    ("solve nsfnet --json - --svg -", "Two reports"),
    ("solve nsfnet --json - --svg /dev/stdout", "Two reports"),
    ("solve nsfnet --json r --svg ./r", "Two reports"),
    ("solve in-service --scenario Nope", "New Boulder"),
    ("solve nsfnet --traffic-scale 2", "bundled plan"),
    ("convert nsfnet out.docx", ".graphml"),
    ("generate nsfnet --mix low", "skewed-low"),
    ("generate nsfnet --demands a.csv", "generate replaces them"),
])
def test_bad_usage(cli, arguments, words):
    done = cli(*arguments.split(), code=2)
    assert words in done.stderr and not done.stdout


def test_report_holds_what_repeats_the_run(cli):
    flags = ["--work-limit", 300, "--seed", 5, "--threads", 2, "--metric", "km"]
    report, again = (cli.json("solve", "nsfnet", *flags) for _ in range(2))
    assert report["settings"] == {
        "method": "optimize", "objective": "min-max", "metric": "km", "rank": "size",
        "time_limit": 0, "work_limit": 300, "seed": 5}
    assert report["threads"] == 2 and report["connections"] == again["connections"]


def test_symfree_flags_imply_the_method(cli):
    report = cli.json("solve", "nsfnet", "-k2", "-c", 3)
    assert (report["method"], report["settings"]["k"], report["complete"]) == ("symfree", 2, True)


def test_blocked_demands_exit_3_with_reasons(cli, triangle):
    triangle["grid"] = {"slots": 6}
    summary = cli("solve", cli.write("plan.slotwise", triangle), "--json", "r.json", code=3).stdout
    assert "1 demand blocked (200 Gb/s)" in summary and "D2  Zürich – Genève" in summary
    assert "needs 8 slots" in cli.read("r.json")["blocked"][0]["detail"]
    assert "is valid" in cli("verify", "plan.slotwise", "r.json", code=3).stdout


def test_names_cannot_steer_the_terminal(cli, triangle):
    triangle["name"] = "a\x1b[2Jb\x9b2J°"
    assert cli("solve", cli.write("plan.slotwise", triangle)).stdout.startswith("a [2Jb  2J°:")


def test_time_limit_keeps_the_best(cli):
    report = cli.json(*ENDLESS, "--time-limit", 0.2)
    assert not report["complete"] and len(report["connections"]) == 561


def test_terminal_shows_progress_and_ctrl_c_keeps_the_best(cli):
    terminal, its_far_end = pty.openpty()
    process = subprocess.Popen(
        cli.command(*ENDLESS, "--time-limit", 60, "--json", "r.json"), cwd=cli.folder,
        stdout=subprocess.PIPE, stderr=its_far_end,
        env={**os.environ, "TERM": "xterm", "LC_ALL": "C.UTF-8"})
    os.close(its_far_end)
    shown = b""
    while b"slots" not in shown:
        shown += os.read(terminal, 1000)
    process.send_signal(signal.SIGINT)
    assert b"was stopped" in process.communicate(timeout=30)[0] and process.returncode == 0
    os.close(terminal)
    assert not cli.read("r.json")["complete"]
    cli("verify", "geant", "r.json")


def test_verify_follows_the_reports_scenario(cli):
    name = "New Boulder – Atlanta link"
    report = cli("solve", "in-service", "--scenario", name, "-c", 0, "--json", "-").stdout
    assert "L22" in report and "is valid" in cli("verify", "in-service", "-", input=report).stdout
    assert "L22" in cli("verify", "in-service", "-", "--scenario", "base", input=report,
                        code=2).stderr


@pytest.fixture
def foreign(cli, triangle):
    """The least that another tool has to write, in an order of its own."""
    cli.write("plan.slotwise", triangle)
    return {"format": "slotwise-report", "version": 1, "method": "ilp", "slots_used": 12,
            "connections": [{"demand": "D3", "links": ["L2"], "first_slot": 0, "slots": 2},
                            {"demand": "D2", "links": ["L1"], "first_slot": 4, "slots": 8},
                            {"demand": "D1", "links": ["L1"], "first_slot": 0, "slots": 4}]}


def certificate(bound):
    return {"bound": bound, "weights": [
        {"link": link, "direction": "ab", "weight": 1} for link in ("L1", "L2")]}


def test_verify_says_what_is_proven(cli, foreign):
    assert "3 connections" in cli("verify", "plan.slotwise", cli.write("r.json", foreign)).stdout
    foreign.update(certificate=certificate(7), lower_bound=12, optimal=True)
    verdict = cli("verify", "plan.slotwise", cli.write("r.json", foreign)).stdout
    assert "at least 7 slots" in verdict and "not checked" in verdict
    assert "No valid plan" not in verdict


@pytest.mark.parametrize("connection, figures, words", [
    ({"first_slot": 3}, {}, ["“D1” (Zürich – Genève)", "“D2”", "“L1”"]),
    ({"slots": 3}, {}, ["“D1”"]),
    ({"links": ["L3"]}, {}, ["“D1”"]),
    ({"n": -283}, {}, ["connections[2].n", "-284"]),
    ({"nodes": ["A", "C"]}, {}, ["connections[2].nodes", "A, B"]),
    ({"km": 80}, {}, ["connections[2].km", "280.5"]),
    ({"width_ghz": 25}, {}, ["connections[2].width_ghz", "50"]),
    ({}, {"carried_gbps": 900}, ["carried_gbps", "300"]),
    ({}, {"slots_used": 11}, ["11"]),
    ({}, {"total_span": 5}, ["span"]),
    ({}, {"shortest_path_bound": 12, "h": 0.5}, ["“h”"]),
    ({}, {"certificate": certificate(8)}, ["8", "7"]),
    ({}, {"lower_bound": 7, "optimal": True}, ["optimal"]),
])
def test_verify_rejects(cli, foreign, connection, figures, words):
    foreign["connections"][2].update(connection)
    done = cli("verify", "plan.slotwise", cli.write("r.json", {**foreign, **figures}), code=1)
    for word in words:
        assert word in done.stderr


def test_verify_repeats_the_baselines(cli):
    report = cli.json("solve", "nsfnet", "-c", 2, "--metric", "km", "--rank", "distance")
    cli("verify", "nsfnet", cli.write("r.json", report))
    report["first_fit"]["slots_used"] += 1
    assert "first_fit" in cli("verify", "nsfnet", cli.write("r.json", report), code=1).stderr


def test_generate_is_seeded(cli):
    def generate(seed):
        return json.loads(cli("generate", "nsfnet", "--mix", "skewed-high", "--seed", seed).stdout)
    demands = generate(7)["demands"]
    assert len({frozenset((d["from"], d["to"])) for d in demands}) == len(demands) == 91
    assert {d["gbps"] for d in demands} == {10, 40, 100, 400, 1000}
    assert demands == generate(7)["demands"] != generate(8)["demands"]
