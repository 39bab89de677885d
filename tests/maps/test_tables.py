"""Tag tables as their tools export them. The expected addresses are worked out from each maker's rules."""

import json
from pathlib import Path

import openpyxl
import pytest

from plantbench.bench.loading import load_machine
from plantbench.cli import main
from plantbench.errors import InputError
from plantbench.maps.draft.project import Draft
from plantbench.maps.mapfile import load_map
from plantbench.maps.tables import read_tag_table

CASES = Path(__file__).parent / "cases"
SHREDDER = load_machine("shredder")
S7, MODBUS = "s7://127.0.0.1", "modbus://127.0.0.1"
KEPWARE = "Tag Name,Address,Data Type,Respect Data Type,Scaling,Raw Low,Raw High,Scaled Low,Scaled High,Negate Value\n"


def summary(io_map):
    def words(point):
        scaling = [f"x{point.scale:g}"] * (point.scale != 1) + [f"{point.offset:+g}"] * bool(point.offset)
        rare = [point.word_order] * (point.word_order != "ABCD") + [f"unit {point.unit_id}"] * bool(point.unit_id)
        return " ".join(filter(None, [point.place, point.type if point.tag.type is not bool else "", *scaling, *rare]))

    return {point.tag.name: words(point) for point in io_map.named if point.has_row}


@pytest.fixture
def load(tmp_path):
    def load(text, options="", connect=False, name="table.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return load_map([SHREDDER], f"{tmp_path / name}{options}", connect=connect)

    return load


TIA = {"estop_ok": "I0.0", "km_forward": "Q0.0", "motor_speed": "IW64 int16"}
BOTH = {"estop_ok": "I0.0", "km_forward": "Q0.0"}


@pytest.mark.parametrize(
    ("name", "connect", "wanted", "words"),
    [
        ("tia_tags.xlsx", S7, TIA, "not used: Path, Hmi Visible"),
        ("tia_tags.xml", S7, TIA, "3 rows used, 1 passed over"),
        (
            "tia_block.db?db=5",
            S7,
            {
                "estop_ok": "DB5.DBX0.0",
                "km_forward": "DB5.DBX0.1",
                "state": "DB5.DBW2 int16",
                "motor_speed": "DB5.DBD4 float32",
            },
            "Plant_IO is DB5",
        ),
        ("own_names.csv", S7, BOTH, "2 rows used, 1 passed over"),
        ("io_list_signal_type.csv", S7, BOTH, "an I/O list"),
        ("two_sheets.xlsx", S7, BOTH, "sheets: Inputs, Outputs"),
        (
            "kepware_s7.csv",
            S7,
            {"estop_ok": "DB5.DBX0.0", "state": "DB5.DBW2 uint16", "motor_speed": "DB5.DBD4 float32"},
            "Kepware",
        ),
        (
            "kepware_group.csv",
            False,
            {"estop_ok": "coil 100", "km_forward": "coil 101", "motor_speed": "holding 10 float32 CDAB"},
            "as is Kepware's default",
        ),
        (
            "click.csv",
            MODBUS,
            {"km_forward": "coil 8192", "estop_ok": "coil 16384", "motor_speed": "holding 28672 float32 CDAB"},
            "CLICK",
        ),
        ("schneider_addresses.csv", MODBUS, {"estop_ok": "coil 10", "motor_speed": "holding 100 int16"}, "Modicon"),
        ("word_swap.csv", MODBUS, {"motor_speed": "holding 100 float32 CDAB unit 3"}, "Slave as unit_id"),
        ("vendor_scalefactor.csv", False, {"motor_current": "holding 800 uint16 x10"}, "Scalefactor as scale"),
        ("vendor_multiplier.csv", False, {"motor_current": "input 100 uint16 x0.1"}, "now has 66 steps"),
        ("address_and_offset.csv", False, {"motor_speed": "holding 100 int16"}, "not used: Offset"),
        ("studio5000.csv", "enip://127.0.0.1", {"estop_ok": "estop_ok", "motor_speed": "motor_speed float32"}, "5000"),
        ("codesys.csv", False, {"estop_ok": "discrete 3"}, "its IEC addresses are the PLC's own"),
        ("io_list.xlsx?column.address=Address Internal", MODBUS, {"estop_ok": "coil 0"}, "not used: Address Pin"),
        ("header_only.csv", False, {}, "there are no rows"),
    ],
)
def test_the_cases(name, connect, wanted, words, caplog):
    io_map = load_map([SHREDDER], CASES / name, connect=connect)
    assert summary(io_map) == wanted
    assert words in io_map.reading + caplog.text


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("tia_block.db", "--map-set db=5"),
        ("codesys.csv", "read as a CODESYS I/O mapping.* column called address"),
        (
            "io_list.xlsx",
            "in row 2, are: Name, Address Internal, Address Pin, Type, I/O Type, Read/Write.*--map-column",
        ),
        ("io_list.xlsx?column.address=Adress", "there is no heading 'Adress'; there are Name"),
        ("io_list.xlsx?column.adress=Name", "did you mean 'address'"),
        ("tia_block.db?db=0", "from 1 to 65535"),
        ("tia_block.db?bd=1", "unknown setting"),
    ],
)
def test_a_refusal_says_what_to_do(name, message):
    with pytest.raises(InputError, match=message):
        load_map([SHREDDER], CASES / name, connect=S7)


def asc(name, address, kind, comment=""):
    return f"126,{name:24}{address:12}{kind:10}{comment:80}\n"


LAYOUTS = {
    "a.asc": (
        asc("Main", "OB      1", "OB      1")
        + asc("Estop OK", "E       0.0", "BOOL")
        + asc("state", "AW     4", "INT"),
        {"estop_ok": "I0.0", "state": "QW4 int16"},
    ),
    "a.sdf": (
        '"estop_ok","%I0.0","Bool","True","True","False","Relay","","True"\n"Tag 1","%M0.0","Bool"\n',
        {"estop_ok": "I0.0"},
    ),
    "a.xsy": (
        '<?xml version="1.0"?><VariablesExchangeFile><dataBlock>'
        '<variables name="ESTOP_OK" typeName="EBOOL" topologicalAddress="%M10"><comment>Relay</comment></variables>'
        '<variables name="motor_speed" typeName="REAL" topologicalAddress="%MW100"/>'
        '<variables name="km_star" typeName="BOOL" topologicalAddress="%MW7.3"/></dataBlock>'
        '<DDTSource><structure><variables name="state" typeName="INT"/></structure></DDTSource>'
        "</VariablesExchangeFile>",
        {"estop_ok": "coil 10", "motor_speed": "holding 100 float32 CDAB", "km_star": "holding 7.3"},
    ),
    "productivity.csv": (
        "## System ID,Tag Name,MODBUS Start Address,MODBUS End Address,Comment,\n## 2.0,,,,,\n"
        "DO-0.1.3.1,km_star,1,1,,\nF32-000003,motor_speed,400003,400004,,\nS16-000001,state,400009,400009,,\n"
        "STR-000001,Recipe,400019,400022,,\n",
        {"km_star": "coil 0", "motor_speed": "holding 2 float32 CDAB", "state": "holding 8 int16"},
    ),
    "kepware scaling.csv": (
        KEPWARE + "motor_current,400011,Word,1,Linear,4000,20000,0,400,0\nstate,400012,Short,1,,0,9,0,1,\n"
        "km_star,17,Boolean,1,,,,,,\nmotor_speed,300001,Short,1,Linear,0,1000,0,100,1\n",
        {
            "motor_current": "holding 10 uint16 x40 +4000",
            "state": "holding 11 int16",
            "km_star": "coil 16",
            "motor_speed": "input 0 int16 x-10",
        },
    ),
    "register map.csv": (
        "Drive manual\n\nNo.,Name,Register Type,Address,Data Type,Scale Factor,Unit\n"
        "#1,Motor Current,Input Register,0x0064,U16,1/10,A\n#2,motor_speed,Holding Register,40011,S16,-,rpm\n"
        "#3,DC bus,Input Register,0x0065,BCD,?,V\n# motor_torque is not fitted\n",
        {"motor_current": "input 100 uint16 x10", "motor_speed": "holding 10 int16"},
    ),
    "function codes.csv": (
        "Signal;Address (hex);FC;Type;Multiplier;Byte swap\nmotor_current;00C8;04;INT;0,1;no\nkm_star;10;01/05;BOOL;;\n"
        "motor_speed;1F;3, 6, 16;REAL;;yes\n",
        {"motor_current": "input 200 int16 x10", "km_star": "coil 16", "motor_speed": "holding 31 float32 BADC"},
    ),
    "german.csv": ("Symbol;Adresse;Datentyp;Kommentar\nestop_ok;E 0.0;BOOL;Not-Halt\n", {"estop_ok": "E 0.0"}),
    "two types.csv": (
        "Tag,Type,Data Type,Address\nmotor_speed,Holding Register,INT,7\nkm_star,Coil,BOOL,30\n",
        {"motor_speed": "holding 7 int16", "km_star": "coil 30"},
    ),
    "lines in quotes.csv": ('"tag;table;address"\n"km_star;coil;30"\n', {"km_star": "coil 30"}),
    "exponent.csv": ("tag,table,address\nkm_star,coil,8.193E+03\n", {"km_star": "coil 8193"}),
    "own offset.csv": (
        "tag,table,address,type,offset\nmotor_speed,input,90,uint16,2000\n",
        {"motor_speed": "input 90 uint16 +2000"},
    ),
    "own notes.csv": (
        "tag,address,offset,Match,Function,Typ,Factor\n"
        "km_star,00101,,no,Trip 2,Schütz,x\nstate,40111,500,yes,Step 3,,\n",
        {"km_star": "coil 100", "state": "holding 110 uint16 +500"},
    ),
    "negative offset.csv": ("Tag,Address,Offset\nstate,40111,-3\n", {"state": "holding 110 uint16 -3"}),
    "dashes.csv": (
        "Tag,Address,Offset\nkm_star,00101,-\nstate,40111,110\n",
        {"km_star": "coil 100", "state": "holding 110 uint16"},
    ),
    "byte offsets.csv": (
        "tag,address,offset\nkm_star,DB1.DBX0.1,0.1\nmotor_speed,DB1.DBW2,2\n",
        {"km_star": "DB1.DBX0.1", "motor_speed": "DB1.DBW2"},
    ),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_more_layouts(load, name):
    text, wanted = LAYOUTS[name]
    assert summary(load(text, name=name)) == wanted


@pytest.mark.parametrize(
    ("text", "message", "options", "wanted"),
    [
        ("Tag,Address,Offset\nstate,40101,2", ":2: is the offset 2 added", "?column.offset=", "holding 100 uint16"),
        ("Tag,Address,Offset\nstate,40101,2", "added", "?column.offset=Offset", "holding 100 uint16 +2"),
        ("Name,Address\nstate,70", ":2: the address 70 needs a table", "?table=holding", "holding 70 uint16"),
        ("tag,table,Address (1-based)\nstate,hr,70", "0-based", "?column.reference=Address (1-based)", "holding 69"),
        ("Name,Symbol,Address\nx,state,40101", "Name and Symbol could each be", "?column.tag=Symbol", "holding 100"),
        ("Name,Type,Offset\nstate,Int,2.0", "headings found", "?column.address=Offset&db=3", "DB3.DBW2 int16"),
        ("Name,Address\nA.state,40101\nB.state,40102", ":3: .* group=A", "?group=B", "holding 101"),
        ("tag,address\nLine1.state,40101", "unknown machine 'line1'.* group=line1", "?group=Line1", "holding 100"),
        (
            "Name,Address,Type,Endianness\nstate,40101,DINT,little",
            "makers mean different things",
            "?word_order=DCBA",
            "holding 100 int32 DCBA",
        ),
    ],
)
def test_what_is_ambiguous_is_asked_and_an_option_answers(load, text, message, options, wanted):
    with pytest.raises(InputError, match=message):
        load(text)
    assert summary(load(text, options))["state"].startswith(wanted)


def test_a_slip_in_a_name_is_not_passed_over_in_silence(load, caplog):
    with pytest.raises(InputError, match=r":3: unknown tag 'km_stra'; did you mean 'km_star'"):
        load("tag,address\nstate,40101\nkm_stra,00050\n")
    assert "1 passed over" in load("tag,address\nstate,40101\nClock,00050\n").reading
    load("Name,Address\nstate,40101\nkm_stra,00050\n")
    assert ":3: km_stra is no tag, and is passed over; did you mean 'km_star'?" in caplog.text
    with pytest.raises(InputError, match=r"No row has the name of a tag.* --match"):
        load("Name,Address\nK1_Rechts,Q0.0\n")


def test_other_doubts_are_warned_of(load, caplog):
    load("Name,Address,I/O,Type,Unit\nmotor_current,30101,AO,INT,mA\n")
    for words in ("is an output of the PLC", "one count is 1 A", "the row is in mA"):
        assert words in caplog.text


def test_default_rows_give_way_to_an_export(load, caplog):
    assert load(KEPWARE + "km_star,000001,Boolean,1\n").point("shredder", "km_forward") is None
    assert "has no row for km_forward" in caplog.text


def test_sheets_that_disagree_are_named(tmp_path):
    book = openpyxl.Workbook()
    for title, address in (("Old", "Q0.0"), ("New", "Q0.1")):
        sheet = book.create_sheet(title)
        sheet.append(["tag", "address"])
        sheet.append(["km_star", address])
    book.save(path := tmp_path / "map.xlsx")
    with pytest.raises(InputError, match=r"map\.xlsx\[New\]:2: .*map\.xlsx\[Old\]:2.*sheet=NAME"):
        load_map([SHREDDER], path)
    assert summary(load_map([SHREDDER], f"{path}?sheet=New")) == {"km_star": "Q0.1"}


BLOCK = """TYPE "Drive"
   STRUCT
      on : Bool;
      rpm : Real := 1.5;
   END_STRUCT;
END_TYPE
DATA_BLOCK "IO"
TITLE = It's ours
{ S7_Optimized_Access := 'FALSE' }
VERSION : 0.1
NON_RETAIN
   STRUCT
      a { S7_SetPoint := 'True'} : Bool;   // The first
      b : Byte;
      c : Bool;
      d : Struct   (* inner *)
         e : Bool;
      END_STRUCT;
      f : Bool;
      "g h" : Array[1..3] of Byte := [3(0)];
      i : String[4] := 'a;b';
      j : "Drive";
      k : LReal;
      l : Array[0..999] of Bool;
      m : Int;
      n : "Elsewhere";
      state : Int;
   END_STRUCT;
BEGIN
   a := TRUE;
END_DATA_BLOCK
"""


def test_the_standard_layout_of_a_data_block(tmp_path):
    (path := tmp_path / "io.db").write_text(BLOCK)
    entries = read_tag_table(f"{path}?db=DB7").entries
    places = {entry.name.removeprefix("IO."): entry.address.removeprefix("DB7.DB") for entry in entries}
    assert places == {
        "a": "X0.0",
        "b": "B1",
        "c": "X2.0",
        "d.e": "X4.0",
        "f": "X6.0",
        "g h[1]": "B8",
        "g h[2]": "B9",
        "g h[3]": "B10",
        "i": "B12",
        "j.on": "X18.0",
        "j.rpm": "D20",
        "k": "B24",
        "l": "B32",
        "m": "W158",
        "n": "B160",
        "state": "",
    }
    assert entries[0].comment == "The first"
    with pytest.raises(InputError, match=r"io\.db:27: .*the size of Elsewhere"):
        load_map([SHREDDER], f"{path}?db=7", connect=S7)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BLOCK.replace("'FALSE'", "'TRUE'").replace('n : "Elsewhere";', ""), "optimised block"),
        (BLOCK.replace("b : Byte;", "b Byte;"), ":14: expected ':'"),
        (BLOCK.partition("k : LReal")[0], "ends in the middle"),
        ('DATA_BLOCK "a" STRUCT ' + "b : STRUCT " * 2000, "limit of 20 structures"),
        ('DATA_BLOCK "a" STRUCT b : ' + "Array[1..200] of " * 9 + "Int; END_STRUCT;", "limit of 20000 variables"),
    ],
    ids=["optimised", "broken", "cut", "deep", "huge"],
)
def test_a_data_block_that_gives_no_addresses(load, text, message):
    with pytest.raises(InputError, match=message):
        load(text, "?db=1", S7, "io.db")


def test_rows_can_be_read_with_no_machine(tmp_path):
    text = "Signal,Description,I/O Type,PLC Address,Range\nLT101,Level,Analog Input,%IW64,0-2.5 m\nP1,Pump,,Q0.0,\n"
    (path := tmp_path / "list.csv").write_text(text)
    level, pump = read_tag_table(path).entries
    assert (level.name, level.comment, level.direction, level.type) == ("LT101", "Level", "input", "number")
    assert (level.address, level.unit, level.range) == ("%IW64", "m", (0, 2.5))
    assert (pump.direction, pump.type, pump.range) == ("output", "bool", None)


def test_twenty_thousand_rows_are_read_and_more_are_refused(load):
    rows = [f"Tag{at},M{at}.0\n" for at in range(19_999)]
    assert "1 row used, 19999 passed over" in load("Name,Address\nkm_star,Q0.0\n" + "".join(rows)).reading
    with pytest.raises(InputError, match="limit of 20000 rows"):
        load("Name,Address\n" + "".join(rows * 2))


@pytest.mark.parametrize(
    ("row", "connect", "message"),
    [
        ("km_star,DB1.DBW2.3", ["--connect", S7], "is not an S7 address"),
        ("km_star,DB1.DBW2.3", [], "is not an S7 address"),
        ("km_star,Q0.0", ["--connect", MODBUS], "is not a Modbus address"),
        ("estop_ok,10001", ["--connect", MODBUS], "a client cannot write"),
        ("km_star,00001", ["--connect", "opc.tcp://127.0.0.1"], "node"),
        ("Line1.km_star,00050", [], "group=line1"),
    ],
)
def test_tags_refuses_what_run_would(tmp_path, capsys, row, connect, message):
    (path := tmp_path / "map.csv").write_text(f"tag,address\n{row}\n")
    assert main(["tags", "shredder", "--map", str(path), *connect]) == 2
    assert message in capsys.readouterr().err


def test_the_options_of_the_command_line(capsys):
    options = [
        "--map-column",
        "address=Address Internal",
        "--map-column",
        "direction=I/O Type",
        "--map-set",
        "unit_id=4",
    ]
    words = ["tags", "shredder", "--format", "json", "--connect", MODBUS, "--map", str(CASES / "io_list.xlsx")]
    assert main([*words, *options]) == 0
    out, err = capsys.readouterr()
    (wired,) = [tag["modbus"] for tag in json.loads(out) if tag["modbus"]]
    assert wired == {"table": "coil", "address": 0, "type": "bool", "scale": 1, "unit_id": 4}
    assert err.count("\n") == 1
    assert "I/O Type as direction; not used: Address Pin, Read/Write" in err


def test_a_project_file_is_no_tag_table(load):
    with pytest.raises(InputError, match="a Studio 5000 project, and no tag table; export its tags"):
        load("\0\1", name="plant.ACD")


@pytest.mark.parametrize(
    ("cell", "span", "unit"),
    [
        ("-20 °C to 80 °C", (-20, 80), "°C"),
        ("0%-100%", (0, 100), "%"),
        ("−1..-0,5 bar", (-1, -0.5), "bar"),
        ("0-3000 1/min", (0, 3000), "1/min"),
        ("0 to 10 t/h", (0, 10), "t/h"),
        ("4-20mA", (4, 20), "mA"),
    ],
)
def test_ways_to_write_a_range(tmp_path, cell, span, unit):
    (path := tmp_path / "list.csv").write_text(f"Name;Address;Range\nLT101;%IW64;{cell}\n", encoding="utf-8")
    (entry,) = read_tag_table(path).entries
    assert (entry.range, entry.unit) == (span, unit)


@pytest.mark.parametrize(
    "cell",
    ["up to 10 bar", "0-10 000 rpm", "0-1,500 rpm", "0-1e5", "4-20 mA = 0-10 bar", "0 mbar - 1 bar", "10-0", "0-5-9"],
)
def test_a_range_that_cannot_be_read_is_named_in_a_draft(tmp_path, cell):
    (path := tmp_path / "list.csv").write_text(f"Name;Address;Range\nLT101;%IW64;{cell}\n")
    draft = Draft("tank", read_tag_table(path))
    assert "so it is guessed for: LT101 ('" in draft.summary()[-1]
    assert "could not be read as a range" in draft.machine_file([])
