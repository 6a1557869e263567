"""PNG, SVG, PDF and CSV reports from the command line."""
import csv
import re
import struct
from xml.etree import ElementTree

import pytest

AWKWARD = ["<b>R&D</b>", "\"Côte\" d'Or", "Hub 🌍", "שלום"]
QUICK = ("--method", "first-fit")


def png_size(path):
    contents = path.read_bytes()
    assert contents.startswith(b"\x89PNG")
    return struct.unpack(">II", contents[16:24])


def table(path):
    with open(path, newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert all(None not in row and None not in row.values() for row in rows)
    return rows


@pytest.fixture
def overloaded(triangle):
    """Awkward names, a one-way demand, and a demand that is blocked."""
    triangle["name"] = AWKWARD[0]
    for node, name in zip(triangle["nodes"], AWKWARD[1:]):
        node["name"] = name
    triangle["grid"] = {"slots": 16, "guard_slots": 1}
    triangle["demands"][2].update(id="=SUM(A1)", one_way=True)
    triangle["demands"].append({"id": "TooWide", "from": "A", "to": "C", "slots": 17})
    return triangle


@pytest.mark.parametrize("size", [(1280, 720), (701, 1999), (200, 200), (3001, 203)])
def test_a_picture_has_the_size_that_is_asked_for(cli, overloaded, size):
    cli("solve", cli.write("plan.slotwise", overloaded), *QUICK, "--png", "out.png",
        "--svg", "out.svg", "--size", "{}x{}".format(*size), code=3)
    assert png_size(cli.folder / "out.png") == size
    drawing = ElementTree.parse(cli.folder / "out.svg").getroot()
    assert (drawing.get("width"), drawing.get("height")) == tuple(f"{side}px" for side in size)
    assert len(drawing.findall(".//{http://www.w3.org/2000/svg}path")) > 20


def test_a_picture_grows_with_its_contents(cli, triangle):
    cli("solve", cli.write("plan.slotwise", triangle), *QUICK, "--png", "few.png", "--size", 640)
    triangle["demands"] += [{"id": f"X{i}", "from": "A", "to": "C", "slots": 1} for i in range(40)]
    cli("solve", cli.write("plan.slotwise", triangle), *QUICK, "--png", "many.png", "--size", 640)
    few, many = png_size(cli.folder / "few.png"), png_size(cli.folder / "many.png")
    assert few[0] == many[0] == 640
    assert many[1] - few[1] > 40 * 7


def test_a_pdf_lists_every_connection(cli):
    report = cli.json("solve", "geant", *QUICK, "--pdf", "out.pdf", "--axis", "thz")
    pages = cli.pdf_pages("out.pdf")
    assert f"{report['slots_used']} slots" in pages[0]
    assert "Spectrum" in pages[1] and "THz" in pages[1]
    assert all(f"Page {number}" in page for number, page in enumerate(pages, 1))
    assert all("Connections" in page and "Centre, THz" in page for page in pages[3:])

    rows = re.findall(r"^ *(D\d+) .* (-?\d+) +(\d+) +(\d+\.\d{5})$", "\n".join(pages), re.MULTILINE)
    assert rows == [(c["demand"], str(c["n"]), str(c["m"]), f"{193.1 + c['n'] * 0.00625:.5f}")
                    for c in report["connections"]]


def test_a_pdf_keeps_names_as_typed_and_explains_blocking(cli, overloaded):
    report = cli.json("solve", cli.write("plan.slotwise", overloaded), *QUICK, "--pdf", "out.pdf",
                      "--paper", "letter", code=3)
    text = " ".join(" ".join(cli.pdf_pages("out.pdf")).split())
    for name in (*AWKWARD, "=SUM(A1)"):
        assert name.removesuffix(" 🌍") in text
    # With a colour font, an emoji is a picture and not a character.
    assert "🌍" in text or b"/Subtype /Image" in (cli.folder / "out.pdf").read_bytes()
    assert re.search("Blocked Demands.*TooWide.*Connections", text)
    assert report["blocked"][0]["detail"].split()[-1] in text
    assert b"/MediaBox [ 0 0 792 612 ]" in (cli.folder / "out.pdf").read_bytes()


def test_a_short_path_keeps_its_length(cli, triangle):
    triangle["links"][0]["km"] = 0.4
    cli("solve", cli.write("plan.slotwise", triangle), *QUICK, "--pdf", "out.pdf")
    assert re.search(r"D1 .* 0\.4 ", cli.pdf_pages("out.pdf")[-1])


def test_long_cells_wrap_before_short_ones(cli, triangle):
    triangle["modes"][0]["name"] = "A mode with a long name " * 3
    triangle["demands"][0].update(id="An order with a long name " * 3, pin={"first_slot": 0})
    cli("solve", cli.write("plan.slotwise", triangle), *QUICK, "--pdf", "out.pdf")
    assert re.search("100 Gb/s .* Pinned ", cli.pdf_pages("out.pdf")[-1])


def test_a_plan_with_nothing_in_it_has_a_report(cli, triangle):
    triangle.update(links=[], demands=[{"id": "Stranded", "from": "A", "to": "B", "slots": 1}])
    cli("solve", cli.write("plan.slotwise", triangle), *QUICK, "--pdf", "out.pdf",
        "--png", "out.png", "--loads-csv", "loads.csv", code=3)
    assert "Stranded" in cli.pdf_pages("out.pdf")[-1]
    assert table(cli.folder / "loads.csv") == []


def test_csv_agrees_with_the_json_report(cli, overloaded):
    report = cli.json("solve", cli.write("plan.slotwise", overloaded), *QUICK,
                      "--connections-csv", "connections.csv", "--loads-csv", "loads.csv", code=3)
    *carried, blocked = table(cli.folder / "connections.csv")
    assert [row["demand"] for row in carried] == ["D1", "D2", "'=SUM(A1)"]
    for row, connection in zip(carried, report["connections"], strict=True):
        assert row["links"].split() == connection["links"]
        for field in ("km", "core", "first_slot", "slots", "n", "m"):
            assert float(row[field]) == connection[field]
    assert (blocked["demand"], blocked["role"], blocked["reason"], blocked["first_slot"]) == (
        "TooWide", "blocked", "no-spectrum", "")

    loads = table(cli.folder / "loads.csv")
    assert [(row["link"], row["direction"], row["slots_held"], row["span"]) for row in loads] == [
        ("L1", "ab", "12", "13"), ("L1", "ba", "12", "13"), ("L2", "ab", "2", "2"),
        ("L2", "ba", "0", "0"), ("L3", "ab", "0", "0"), ("L3", "ba", "0", "0")]
    assert (loads[0]["from_name"], loads[0]["percent_of_band"]) == (AWKWARD[1], "75")


def test_reports_are_the_same_with_decimal_commas(cli, triangle, german):
    flags = ("--png", "--svg", "--pdf", "--connections-csv", "--loads-csv")
    triangle["demands"][0]["gbps"] = 12.5
    triangle["grid"] = {"slot_ghz": 6.25}
    triangle["scenarios"] = [
        {"name": "Longer", "changes": {"links": {"edit": [{"id": "L1", "km": 280.5}]}}}]
    cli.write("plan.slotwise", triangle)
    for name, env in (("point", None), ("comma", {**german, "LANGUAGE": "en"})):
        outputs = [f"{flag}={name}{flag}" for flag in flags]
        cli("solve", "plan.slotwise", *QUICK, "--axis", "thz", "--size", 640, *outputs, env=env)
        cli("compare", "plan.slotwise", *QUICK, "--pdf", name + "-compared.pdf", env=env)
    for flag in (*flags, "-compared.pdf"):
        point, comma = ((cli.folder / (name + flag)).read_bytes() for name in ("point", "comma"))
        assert point == comma, flag


def test_a_comparison_shows_all_scenarios_and_what_moved(cli, triangle):
    triangle["scenarios"] = [
        {"name": "Cut <L1> & more", "changes": {"links": {"edit": [{"id": "L1", "down": True}]}}}]
    cli("compare", cli.write("plan.slotwise", triangle), "--pdf", "out.pdf", "--png", "out.png")
    text = " ".join(" ".join(cli.pdf_pages("out.pdf")).split())
    for part in ("All Scenarios", "Spectrum: Base", "Spectrum: Cut <L1> & more", "Out of service"):
        assert part in text
    assert re.search("Demands That Differ.*D[12] .*Rerouted.*Zürich – Lugano – Genève", text)
    assert png_size(cli.folder / "out.png")[0] == 1600
