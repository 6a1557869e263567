"""The plan file: what is refused and how, encodings, limits, saved results and the schemas."""
import json
import os
import subprocess

import pytest

EXAMPLES = ["nsfnet", "geant", "conus", "in-service"]


@pytest.fixture
def every_feature(source):
    return source / "tests/cli/every-feature.slotwise"


def put(plan, path, value):
    *steps, last = [int(step) if step.isdigit() else step for step in path.split(".")]
    for step in steps:
        plan = plan[step]
    plan[last] = value


def tidy(cli, contents):
    return cli("convert", cli.write("in.slotwise", contents), "-")


@pytest.mark.parametrize("path, value, words", [
    ("version", 2, ["version 2", "newer"]),
    ("format", "slotwise-report", ["slotwise-report"]),
    ("links.1.b", "Lugano", ["links[1].b", "no node “Lugano”", "“C”?"]),
    ("links.2.id", "L1", ["links[2].id", "“L1” is repeated"]),
    ("links.0.km", -5, ["links[0].km", "“L1”", "-5"]),
    ("links.0.km", "80 km", ["links[0].km", '"80 km"', "number"]),
    ("links.0.km", None, ["links[0]", "“km” is missing"]),
    ("links.0.b", "A", ["links[0].b", "Both ends"]),
    ("links.0.reserved", [[7, 4]], ["links[0].reserved", "backwards"]),
    ("links.0.reserved", [4, 7], ["links[0].reserved[0]", "pairs"]),
    ("nodes.0.id", 1, ["nodes[0].id", "double quotes"]),
    ("nodes.0.lat", 147, ["nodes[0].lat", "147"]),
    ("nodes.0.x", 1, ["nodes[0]", "not both"]),
    ("nodes.1", "B", ["nodes[1]", "object"]),
    ("demands.0.gpbs", 1, ["demands[0].gpbs", "“gbps”?"]),
    ("demands.0.slots", 2, ["demands[0].slots", "not both"]),
    ("demands.0.gbps", 1e6, ["demands[0].gbps", "4096"]),
    ("demands.2.slots", 2.5, ["demands[2].slots", "whole number"]),
    ("demands.0.protection", "nod", ["demands[0].protection", "“node”?"]),
    ("demands.0.paths", [["L2"]], ["demands[0].paths", "breaks"]),
    ("demands.0.paths", [["L3"]], ["demands[0].paths", "ends at “C”"]),
    ("demands.0.pin", {"links": ["L3", "L3", "L1"]}, ["demands[0].pin", "loop"]),
    ("demands.0.backup_pin", {"core": 0}, ["demands[0].backup_pin", "no protection"]),
    ("modes", [], ["demands[0].gbps", "needs a mode"]),
    ("modes.0.rates", [], ["modes[0].rates"]),
    ("grid", {"guard": 1}, ["grid.guard", "“guard_slots”?"]),
    ("grid", {"slots": 2 ** 32 + 8}, ["grid.slots", "1048576"]),
    ("grid", {"cores": 2, "adjacent_cores": [[1, 2]]}, ["grid.adjacent_cores", "Core 2"]),
    ("scenarios", [{"name": "S"}, {"name": "S"}], ["scenarios[1].name", "already"]),
    ("scenarios", [{"name": "S", "changes": {"links": {"remove": ["L33"]}}}],
     ["scenarios[0].changes.links.remove[0]", "“L3”?"]),
    ("scenarios", [{"name": "S", "changes": {"links": {"edit": [{"id": "L1", "km": -1}]}}}],
     ["scenarios[0]", "“L1”", "-1"]),
])
def test_malformed_plan_gives_place_and_cause(cli, triangle, path, value, words):
    put(triangle, path, value)
    done = cli("solve", cli.write("bad.slotwise", triangle), "--json", "out.json", code=2)
    for word in ["bad.slotwise", *words]:
        assert word in done.stderr
    assert not done.stdout and not (cli.folder / "out.json").exists()


def test_fault_has_the_right_line(cli, triangle):
    text = json.dumps(triangle, indent=1)
    line = text[:text.index("330")].count("\n") + 1
    for damage in ("-330", "330,", "33O"):
        cli.write("bad.slotwise", text.replace("330", damage))
        assert f"line {line}" in cli("solve", "bad.slotwise", code=2).stderr


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_give_the_same_plan(cli, triangle, encoding):
    text = json.dumps(triangle, indent=1, ensure_ascii=False).replace("\n", "\r\n")
    done = tidy(cli, text.encode(encoding))
    assert done.stdout == tidy(cli, triangle).stdout
    assert ("1252" in done.stderr) == (encoding == "cp1252")


def refusal_and_peak_mb(cli, name):
    process = subprocess.Popen(cli.command("solve", name), cwd=cli.folder, stderr=subprocess.PIPE,
                               env={**os.environ, "LC_ALL": "C.UTF-8"})
    message = process.stderr.read().decode()
    _, status, usage = os.wait4(process.pid, 0)
    assert os.waitstatus_to_exitcode(status) == 2
    return message, usage.ru_maxrss / 1024


@pytest.mark.parametrize("kind, most", [("nodes", 5000), ("links", 20000), ("demands", 250000)])
def test_too_many_items_are_refused_before_parsing(cli, kind, most):
    items = ",".join(['{"id":"x","a":1,"b":2,"c":3,"d":4}'] * (most + 1))
    cli.write("big.slotwise", f'{{"format":"slotwise-plan","version":1,"{kind}":[{items}]}}')
    message, peak = refusal_and_peak_mb(cli, "big.slotwise")
    assert f"“{kind}” has more than {most}" in message and peak < 200


def test_huge_and_deep_files_are_refused(cli):
    with open(cli.folder / "huge.slotwise", "wb") as file:
        file.truncate(64 * 2 ** 20 + 1)
    message, peak = refusal_and_peak_mb(cli, "huge.slotwise")
    assert "64 MB" in message and peak < 200
    cli.write("deep.slotwise", '{"format":"slotwise-plan","name":' + "[" * 100000)
    assert "64 levels" in cli("solve", "deep.slotwise", code=2).stderr


def test_version_1_file_comes_back_whole(cli, every_feature, schema):
    done = cli("convert", every_feature, "-")
    assert done.stdout == every_feature.read_text("utf-8") and not done.stderr
    schema("plan").validate(json.loads(done.stdout))


def test_scenario_is_the_base_with_its_changes(cli, every_feature):
    plan = json.loads(cli("convert", every_feature, "-", "--scenario", "Everything changes").stdout)
    assert [node["id"] for node in plan["nodes"]] == ["A", "B", "C", "1", "E"]
    assert {d["id"]: d["gbps"] for d in plan["demands"]} == {
        "D1": 112.5, "D2": 80, "D3": 42.1875, "D6": 50}
    assert "slots" not in plan["grid"] and plan["grid"]["cores"] == 3


def test_the_base_can_be_written_alone(cli, every_feature):
    assert "scenarios" not in json.loads(
        cli("convert", every_feature, "-", "--scenario", "base").stdout)


def test_reports_fit_their_schema(cli, every_feature, schema):
    report = schema("report")
    blocked = cli.json("solve", every_feature, code=3)
    assert [entry["reason"] for entry in blocked["blocked"]] == ["out-of-reach", "no-path"]
    optimised = cli.json("solve", "nsfnet", "--work-limit", 200)
    for each in (blocked, optimised):
        report.validate(each)
        assert set(each) <= set(report.schema["properties"])
    del optimised["lower_bound"]
    assert not report.is_valid(optimised)


def test_plan_schema_catches_mistakes(triangle, schema):
    schema("plan").validate(triangle)
    triangle["demands"][0]["slots"] = 1
    assert not schema("plan").is_valid(triangle)


@pytest.mark.parametrize("name", EXAMPLES)
def test_examples_are_tidy_and_carry_everything(cli, source, schema, name):
    text = (source / f"data/examples/{name}.slotwise").read_text("utf-8")
    assert cli("convert", name, "-").stdout == text
    plan = json.loads(text)
    schema("plan").validate({**plan, "demands": plan["demands"][:100]})
    assert cli.json("solve", name, "--method", "first-fit")["blocked"] == []


@pytest.fixture
def solved(cli, triangle):
    cli("solve", cli.write("plan.slotwise", triangle), "--save", "plan.slotwise")
    plan = cli.read("plan.slotwise")
    assert plan["result"]["optimal"]
    return plan


def test_saved_result_survives_renaming(cli, solved):
    solved["nodes"][0]["name"] = "Basel"
    done = tidy(cli, solved)
    assert json.loads(done.stdout) == solved and not done.stderr


def test_edited_plan_keeps_the_result_but_not_its_proof(cli, solved):
    solved["links"].append({"id": "L4", "a": "A", "b": "B", "km": 1})
    done = tidy(cli, solved)
    result = json.loads(done.stdout)["result"]
    assert result["connections"] == solved["result"]["connections"]
    assert (result["optimal"], result["lower_bound"]) == (False, 0)
    assert "edited outside" in done.stderr


@pytest.mark.parametrize("path, value", [
    ("result.connections.0.slots", 1), ("result.connections", 5), ("result", []),
    ("demands.0.gbps", 400), ("result.connections.0.links", ["L9"])])
def test_bad_saved_result_is_dropped_and_the_plan_kept(cli, solved, path, value):
    put(solved, path, value)
    done = tidy(cli, solved)
    assert "result" not in json.loads(done.stdout) and "dropped" in done.stderr


def test_files_are_the_same_under_decimal_commas(cli, every_feature, german):
    def files(env):
        report = json.loads(
            cli("solve", every_feature, "--time-limit", "9.5", "--threads", 1, "--json", "-",
                code=3, env=env).stdout, parse_float=str)
        return {**report, "seconds": 0}, cli("convert", every_feature, "-", env=env).stdout
    assert files(german) == files(None)
    assert ",5 GHz" in cli("solve", cli.write("p.slotwise", {
        "format": "slotwise-plan", "version": 1, "nodes": [{"id": "A"}, {"id": "B"}],
        "links": [{"id": "L", "a": "A", "b": "B", "km": 1}],
        "demands": [{"id": "D", "from": "A", "to": "B", "slots": 1}]}), env=german).stdout
