"""The commands compare, failures and growth."""
import json
import re
import struct

import pytest


@pytest.fixture
def plan(cli, triangle):
    """The triangle with a spur, L4, that alone reaches the node D."""
    triangle["nodes"].append({"id": "D", "name": "Chur", "lon": 9.53, "lat": 46.85})
    triangle["links"].append({"id": "L4", "a": "C", "b": "D", "km": 150, "risks": ["pass"]})
    triangle["links"][1]["risks"] = ["pass"]
    triangle["demands"] = [{"id": "D1", "from": "A", "to": "B", "gbps": 100},
                           {"id": "D2", "from": "C", "to": "D", "gbps": 200}]
    return cli.write("plan.slotwise", triangle)


def test_a_cut_moves_only_what_it_hits(cli, plan):
    base, cut = cli.json("compare", plan, "--cut", "L1")["scenarios"]
    assert (base["scenario"], cut["scenario"]) == (None, "Zürich – Genève cut")
    assert (cut["slots_used"], cut["lower_bound"], cut["carried_gbps"]) == (8, 8, 300)
    assert cut["moved"] == 1
    assert cut["demands"] == [{"demand": "D1", "change": "rerouted", "hit": True}]
    assert {"link": "L1", "change": "cut", "load_before": 4, "load_after": 0} in cut["links"]
    assert cut["report"]["connections"][0]["links"] == ["L3", "L2"]


def test_fewest_moves_trades_slots_for_calm(cli):
    cli("compare", "nsfnet", "--cut", "L3", "--work-limit", 30000, "--save", "net.slotwise")
    packed = cli.json("compare", "net.slotwise")["scenarios"][1]
    calm = cli.json("compare", "net.slotwise", "--fewest-moves")["scenarios"][1]
    assert calm["moved"] == sum(demand["hit"] for demand in calm["demands"]) < packed["moved"]
    assert calm["slots_used"] > packed["slots_used"]


def test_the_table_and_the_exit_code_tell_of_a_loss(cli, plan):
    lines = cli("compare", plan, "--cut", "pass", "--grow", 100, code=3).stdout.splitlines()
    assert lines[0].split() == ["Scenario", "Slots", "Bound", "Blocked", "Carried", "Moved"]
    assert lines[3].split() == ["100%", "growth", "16", "16", "0", "600", "Gb/s", "2"]
    assert len({len(line) for line in lines[:4]}) == 1
    assert "  1 demand is hit. No connection moves. 1 demand is lost (200 Gb/s)." in lines


def test_saved_results_serve_until_the_settings_differ(cli, plan):
    first = cli.json("compare", plan, "--cut", "L1", "--method", "first-fit", "--save", plan)

    def methods(*flags):
        return [row["report"]["method"] for row in cli.json("compare", plan, *flags)["scenarios"]]

    assert methods() == ["first-fit"] * 2
    assert methods("--method", "symfree") == ["symfree"] * 2
    assert methods("--afresh") == ["optimize"] * 2
    cli.write("report.json", first["scenarios"][0]["report"])
    cli("verify", plan, "report.json")


def test_two_named_scenarios_are_the_pair(cli, plan):
    cli("compare", plan, "--grow", 50, "--grow", 100, "--grow", 200, "--save", plan)
    comparison = cli.json("compare", plan, "200% growth", "100% growth")
    assert [row["scenario"] for row in comparison["scenarios"]] == [
        None, "100% growth", "200% growth"]
    pair = comparison["pair"]
    assert (pair["before"], pair["after"]) == ("200% growth", "100% growth")
    assert {"link": "L4", "change": "kept", "load_before": 24, "load_after": 16} in pair["links"]


def test_scenarios_of_the_flags_take_part(cli, plan):
    cli("compare", plan, "--cut", "L1", "--grow", 50, "--save", plan)
    assert cli.json("compare", plan, "--cut", "L1")["pair"]["after"] == "Zürich – Genève cut"
    comparison = cli.json("compare", plan, "50% growth", "--grow", 100)
    assert [row["scenario"] for row in comparison["scenarios"]] == [
        None, "50% growth", "100% growth"]


def test_a_scenario_is_solved_with_its_own_settings(cli, plan):
    cli("compare", plan, "--grow", 0, "--save", plan)
    saved = cli.read(plan)
    saved["scenarios"][0]["changes"] = {"settings": {"method": "first-fit"}}
    scenarios = cli.json("compare", cli.write(plan, saved))["scenarios"]
    assert [row["report"]["method"] for row in scenarios] == ["optimize", "first-fit"]


def test_reports_give_the_time_limit_as_it_was_asked(cli, plan):
    scenarios = cli.json("compare", plan, "--grow", 50, "--time-limit", 30)["scenarios"]
    assert [row["report"]["settings"]["time_limit"] for row in scenarios] == [30, 30]


def test_a_document_on_standard_output_is_alone(cli, plan):
    assert json.loads(cli("failures", plan, "--json", "/dev/stdout").stdout)["failures"]


def test_documents_are_the_same_under_decimal_commas(cli, plan, german):
    def document(command, env):
        text = cli(command[0], plan, *command[1:], "--method", "first-fit", "--time-limit", "9.5",
                   "--json", "-", env=env).stdout
        return re.sub('"seconds": .*', "", text)
    for command in ("compare", "--grow", "12.5"), ("failures",), ("growth", "--up-to", 7):
        assert document(command, {**german, "LANGUAGE": "en"}) == document(command, None)


def test_failures_come_worst_first(cli, plan):
    failures = cli.json("failures", plan)["failures"]
    assert [(each["risk"], each["links"]) for each in failures[:3]] == [
        ("pass", ["L2", "L4"]), (None, ["L4"]), (None, ["L1"])]
    assert failures[1]["lost"] == {"demands": 1, "gbps": 200}
    assert failures[1]["demands"] == [{"demand": "D2", "fate": "lost", "reason": "no-path"}]
    assert failures[2]["restorable"] == {"demands": 1, "gbps": 100}
    assert "2 failures of 5 lose traffic." in cli("failures", plan).stdout


def test_failures_of_a_scenario(cli, plan):
    cli("compare", plan, "--cut", "L3", "--save", plan)
    sweep = cli.json("failures", plan, "--scenario", "Zürich – Lugano cut")
    by_link = {each["links"][0]: each for each in sweep["failures"] if not each["risk"]}
    assert set(by_link) == {"L1", "L2", "L4"}
    assert by_link["L1"]["lost"]["demands"] == 1


def test_growth_finds_where_the_band_runs_out(cli, plan):
    sweep = cli.json("growth", plan, "--band", 20)
    assert (sweep["fits_up_to"], sweep["runs_out_at"], sweep["proven"]) == (150, 151, True)
    assert sweep["points"][0] == {
        "percent": 0, "carried_gbps": 300, "slots_used": 8, "lower_bound": 8, "blocked": 0}
    assert "The band of 384 slots still holds 50% growth." in cli(
        "growth", plan, "--up-to", 50).stdout


@pytest.mark.parametrize("command", [("compare", "--cut", "L1"), ("failures",), ("growth",)])
def test_pictures(cli, plan, command):
    cli(command[0], plan, *command[1:], "--png", "a.png", "--svg", "a.svg", "--pdf", "a.pdf")
    for name, start in ("a.png", b"\x89PNG"), ("a.svg", b"<?xml"), ("a.pdf", b"%PDF"):
        assert (cli.folder / name).read_bytes().startswith(start)


@pytest.mark.parametrize("name, command", [
    ("comparison", ("compare", "--cut", "pass", "--cut", "L1", "--grow", 100)),
    ("failures", ("failures",)),
    ("growth", ("growth", "--band", 20)),
])
def test_documents_fit_their_schemas(cli, plan, schema, name, command):
    document = cli.json(command[0], plan, *command[1:], code=None)
    schema(name).validate(document)
    assert set(document) == set(schema(name).schema["properties"])


def test_the_bundled_cut_loses_no_traffic(cli):
    scenarios = cli.json("compare", "in-service", "--method", "first-fit")["scenarios"]
    assert [scenario["blocked"] for scenario in scenarios] == [0, 0, 0]


def test_a_comparison_says_what_the_scenario_changes(cli, plan):
    cli("compare", plan, "--grow", 50, "--pdf", "a.pdf")
    assert re.search(r"[Tt]raffic.*50%", cli.pdf_pages("a.pdf")[0])


def test_the_failures_report_holds_the_table(cli, plan):
    cli("failures", plan, "--pdf", "a.pdf")
    assert re.search(r"Lugano – Chur +1 +0 +0 +1 \(200 Gb/s\)", cli.pdf_pages("a.pdf")[1])


@pytest.mark.parametrize("command", [("compare", "--cut", "L1"), ("failures",)])
def test_a_picture_at_a_chosen_size(cli, plan, command):
    cli(command[0], plan, *command[1:], "--png", "a.png", "--size", "900x700")
    assert struct.unpack(">II", (cli.folder / "a.png").read_bytes()[16:24]) == (900, 700)


@pytest.mark.parametrize("args, message", [
    (("compare",), "no scenario to compare"),
    (("compare", "--cut", "L9"), "“L9” is no link"),
    (("compare", "--grow", "lots"), "--grow"),
    (("compare", "--grow", 5, "Other"), "Other"),
    (("compare", "--grow", 5, "base"), "compared with itself"),
    (("compare", "--grow", 5, "--fewest-moves", "-k", 2), "--fewest-moves"),
    (("failures", "--json", "plan.slotwise"), "destroy"),
    (("failures", "--json", "a.png", "--png", "a.png"), "Two reports"),
    (("failures", "--scenario", "Other"), "Other"),
    (("failures", "--png", "map.jpg"), "map.jpg"),
    (("failures", "--pdf", "a.pdf", "--axis", "thz"), "--axis"),
    (("growth", "--band", 0), "--band"),
    (("growth", "--objective", "min-frag"), "--objective"),
])
def test_refusals(cli, plan, args, message):
    done = cli(args[0], plan, *args[1:], code=2)
    assert message in done.stderr and not done.stdout
