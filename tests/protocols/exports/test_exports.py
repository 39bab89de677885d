import csv
import io
import json
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import odd_machine
import pytest
from lxml import etree
from openpyxl import load_workbook

from plantbench.bench.loading import load_machine
from plantbench.cli import main
from plantbench.maps.mapfile import load_map
from plantbench.plant.built_in import BUILT_IN

ODD = f"{odd_machine.__file__}:Odd"
MODBUS_MAP = """tag,table,address,type,scale,offset,word_order,invert,unit_id
estop_ok,coil,8000,,,,,yes,
km_star,holding,10.10,,,,,,
km_delta,holding,10.1,,,,,,
motor_speed,input,300,float32,,,CDAB,,7
motor_current,,440001,int16,0..27648,,,,
rotor_speed,input,20,int32,-0.001,-5,,,
jam_lamp,none,,,,,,,
"""
PEER_MAP = 'tag;address;type\nkm_star;DB1.DBX0.0;\nmotor_speed;"nsu=urn:plc;s=""IO"".""speed""";REAL\n'


@pytest.fixture
def tags(capsys):
    def run(*words, status=0):
        assert main(["tags", *map(str, words)]) == status
        return capsys.readouterr()[1 if status else 0]

    return run


@pytest.fixture
def map_file(tmp_path):
    def write(text):
        (tmp_path / "map.csv").write_text(text)
        return tmp_path / "map.csv"

    return write


def test_json_has_exactly_the_promised_keys(tags):
    entries = {entry["name"]: entry for entry in json.loads(tags("shredder", "--format", "json"))}
    assert list(entries) == list(load_machine("shredder").tags)
    assert entries["motor_speed"] == {
        "name": "motor_speed",
        "kind": "sensor",
        "type": "float",
        "unit": "rpm",
        "description": "Motor speed, negative in reverse",
        "opcua": "shredder.motor_speed",
        "modbus": {"table": "input", "address": 2, "type": "int16", "scale": 10},
    }
    assert entries["km_forward"]["modbus"] == {"table": "coil", "address": 0, "type": "bool", "scale": 1}
    assert entries["shaft_speed"]["modbus"] is None


def test_the_map_in_effect_is_shown_with_both_forms_of_address(tags, map_file):
    table = tags("shredder", "--map", map_file(MODBUS_MAP), "--set", "motor_power=30 kW")
    assert re.search(r"Address +Reference.*\n +\(0-based\) +\(1-based\)", table)
    assert re.search(r"state +actuator +holding +0 +40001 ", table)
    assert re.search(r"estop_ok +sensor +coil +8000 +08001 +bool +inverted", table)
    listed = json.loads(tags("shredder", "--map", map_file(MODBUS_MAP), "--format", "json"))
    entries = {entry["name"]: entry["modbus"] for entry in listed}
    assert entries["km_star"] == {"table": "holding", "address": 10, "type": "bool", "scale": 1, "bit": 10}
    assert entries["jam_lamp"] is None


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("machine", "text"),
    [*((name, None) for name in (*BUILT_IN, ODD)), ("shredder", MODBUS_MAP), ("shredder", PEER_MAP)],
)
def test_export_then_import_is_lossless(tags, map_file, tmp_path, machine, text, suffix):
    def content(path):
        io_map = load_map([load_machine(machine)], path)
        return [vars(replace(point, origin="")) for point in (*io_map.points, *io_map.panel)]

    source = text and map_file(text)
    tags(machine, "-o", tmp_path / f"out.{suffix}", *(["--map", source] if source else []))
    assert content(tmp_path / f"out.{suffix}") == content(source)


def test_text_stays_text_in_spreadsheets(tags, tmp_path):
    tags(ODD, "-o", tmp_path / "odd.xlsx")
    cells = {cell.value: cell for row in load_workbook(tmp_path / "odd.xlsx").active for cell in row}
    assert [cells[text].data_type for text in ("=HYPERLINK(A1)", "-Y1", "00001")] == ["s"] * 3
    rows = {row["tag"]: row for row in csv.DictReader(io.StringIO(tags(ODD, "--format", "csv")))}
    assert (rows["valve"]["description"], rows["valve"]["label"]) == ("'=HYPERLINK(A1)", "'-Y1")
    assert rows["level"]["low"] == "-10"


def declarations(text):
    code = re.sub(r"\(\*.*?\*\)", "", text).split()
    assert (code[0], code[-1]) == ("VAR", "END_VAR")
    found = [
        re.fullmatch(r"(\w+)(?: AT (\S+))? : (\w+)", each.strip()) for each in " ".join(code[1:-1]).split(";")[:-1]
    ]
    return {each[1]: (each[2], each[3]) for each in found}


def test_structured_text_is_located_as_openplc_packs_its_blocks(tags, map_file):
    declared = declarations(tags("shredder", "--format", "st"))
    assert declared["start_pb"] == ("%IX100.0", "BOOL")
    assert declared["km_star_aux"] == ("%IX101.0", "BOOL")  # the ninth discrete input
    assert declared["km_delta"] == ("%QX100.3", "BOOL")
    assert (declared["motor_speed"], declared["state"]) == (("%IW102", "INT"), ("%QW100", "UINT"))

    moved = map_file("tag,table,address\n*,none\nmotor_speed,input,7\nmotor_current,input,9\nsim_time,holding,50")
    located = {name: at for name, (at, _) in declarations(tags("shredder", "--format", "st", "--map", moved)).items()}
    assert located == {"motor_speed": "%IW100", "motor_current": "%IW102", "sim_time": "%IW103"}
    assert declarations(tags("shredder", "--format", "st", "--map", map_file(MODBUS_MAP)))["motor_speed"] == (
        None,
        "REAL",
    )


def test_a_keyword_or_a_comment_mark_cannot_break_structured_text(tags):
    text = tags(ODD, "--format", "st")
    assert text.isascii()
    assert declarations(text)["step_io"] == ("%QX100.0", "BOOL")


def test_modbus_master_json_puts_each_block_where_the_declarations_expect_it(tags, map_file):
    rows = "*,none\nkm_star,coil,16\nkm_delta,coil,19\nmotor_speed,input,7\nmotor_current,holding,300"
    moved = ["shredder", "--map", map_file(f"tag,table,address\n{rows}")]
    (device,) = json.loads(tags(*moved, "--format", "modbus_master", "--host", "192.0.2.7", "--modbus-port", "502"))
    config = device["config"]
    assert (device["protocol"], config["type"], config["host"], config["port"]) == ("MODBUS", "SLAVE", "192.0.2.7", 502)
    assert [(each["fc"], each["offset"], each["iec_location"], each["len"]) for each in config["io_points"]] == [
        (15, "0x0010", "%QX100.0", 4),
        (4, "0x0007", "%IW100", 1),
        (3, "0x012C", "%IW101", 1),
    ]
    assert "motor_current AT %IW101" in tags(*moved, "--format", "st")


def test_mbconfig_has_the_blocks_of_the_map(tags, map_file):
    moved = map_file("tag,table,address\n*,none\nkm_star,coil,16\nkm_delta,coil,19\nmotor_speed,input,7")
    text = tags("shredder", "--format", "mbconfig", "--map", moved, "--host", "192.0.2.7", "--modbus-port", "502")
    settings = dict(re.findall(r'^(?:device0\.)?(\w+) = "(.*)"$', text, re.MULTILINE))
    assert text.startswith('Num_Devices = "1"\n')
    expected = {"address": "192.0.2.7", "IP_Port": "502", "Coils_Start": "16", "Coils_Size": "4"}
    expected |= {"Input_Registers_Start": "7", "Input_Registers_Size": "1", "Discrete_Inputs_Size": "0"}
    assert {key: settings[key] for key in expected} == expected


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("estop_ok,coil,8000", "map.csv:2: OpenPLC cannot read estop_ok at coil 8000"),
        ("motor_speed,input,125", "at most 125 input addresses"),
        ("state,holding,9\nmotor_speed,holding,5", "would overwrite motor_speed at holding 5"),
    ],
)
def test_a_map_that_openplc_cannot_poll_is_refused(tags, map_file, row, words):
    assert words in tags("shredder", "--format", "mbconfig", "--map", map_file(f"tag,table,address\n{row}"), status=2)


def test_plcopen_xml_declares_what_structured_text_does(tags):
    project = etree.fromstring(tags(ODD, "--format", "plcopen").encode())
    spaces = {"": "http://www.plcopen.org/xml/tc6_0201"}
    found = {
        each.get("name"): (each.get("address"), etree.QName(each.find("type", spaces)[0]).localname)
        for each in project.findall("types/pous/pou/interface/localVars/variable", spaces)
    }
    assert found == declarations(tags(ODD, "--format", "st"))


@pytest.mark.parametrize("machine", [*BUILT_IN, ODD])
def test_the_nodeset_is_valid_by_the_published_schema(tags, need, machine):
    need("node-opcua")
    schema = Path(__file__).parents[2] / "peers/node_modules/node-opcua-nodesets/nodesets/UANodeSet.xsd"
    etree.XMLSchema(file=str(schema)).assertValid(etree.fromstring(tags(machine, "--format", "nodeset").encode()))


def test_bad_input_exits_with_2_and_loses_nothing(tags, map_file, tmp_path):
    source = map_file(MODBUS_MAP)
    assert "would overwrite the map" in tags("shredder", "--map", source, "-o", source, status=2)
    assert source.read_text() == MODBUS_MAP
    assert "which --format" in tags("shredder", "-o", tmp_path / "out.xml", status=2)
    assert "No such file" in tags("shredder", "-o", tmp_path / "no/out.csv", status=2)
    assert "motor_power" in tags("shredder", "--set", "motor_powr=1", status=2)


def test_a_workbook_goes_down_a_pipe_and_no_server_library_is_imported():
    code = "import sys; from plantbench.cli import main; main(['tags', 'shredder', '--format', 'xlsx']); "
    code += "sys.exit(bool({'asyncua', 'nicegui', 'snap7'} & set(sys.modules)))"
    output = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout
    assert load_workbook(io.BytesIO(output)).active["A2"].value == "state"
