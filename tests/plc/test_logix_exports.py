"""Reading L5X files: what they declare, how they bind to a machine, and what is refused."""

import re
import shutil
from pathlib import Path

import pytest
from plc.l5x_text import add_on, export, loaded, program, routine, tags
from plc.st_text import scan

from plantbench import Bench, ProgramFile
from plantbench.cli import main
from plantbench.errors import InputError
from plantbench.plc import Program, Stub, limits
from plantbench.plc.coverage import measure
from plantbench.plc.online import Look, online_units

EXAMPLE = Path(__file__).parents[2] / "examples/plc/elevator-logix"
MOTOR = """<DataTypes><DataType Name="Motor"><Members>
<Member Name="ZZZZZZZZZZMotor0" DataType="SINT" Hidden="true"/>
<Member Name="Run" DataType="BIT" Target="ZZZZZZZZZZMotor0" BitNumber="0"/>
<Member Name="Fault" DataType="BIT" Target="ZZZZZZZZZZMotor0" BitNumber="1"/>
<Member Name="Speed" DataType="INT"/><Member Name="Word" DataType="DINT"/>
<Member Name="Top" DataType="BIT" Target="Word" BitNumber="31"/>
</Members></DataType></DataTypes>"""
SECRET = f"""<EncodedData EncodedType="AddOnInstructionDefinition" Name="Secret">
<Parameters>{tags("Input/given:DINT Output/result:DINT", "Parameter")}</Parameters>c2VjcmV0</EncodedData>"""


def tasks(*rows):
    made = (
        f'<Task Name="T{at}" {kind}><ScheduledPrograms><ScheduledProgram Name="{name}"/></ScheduledPrograms></Task>'
        for at, (name, kind) in enumerate(rows)
    )
    return f"<Tasks>{''.join(made)}</Tasks>"


def test_a_user_type_has_its_values_its_bits_and_its_bytes(tmp_path):
    decorated = """<Tag Name="two" DataType="Motor" Dimensions="2"><Data Format="Decorated"><Array>
    <Element Index="[1]"><Structure DataType="Motor"><DataValueMember Name="Run" DataType="BOOL" Value="1"/>
    <DataValueMember Name="Word" DataType="DINT" Value="16#8000_0001"/></Structure></Element></Array></Data></Tag>"""
    logic = ["COP(one,raw[0],8)", "COP(raw[0],two[0].Speed,3)", "XIC(two[1].Top)OTE(one.Top)"]
    plc = scan(
        loaded(tmp_path, export(program(logic), decorated + tags("one:Motor=[2,258,3] raw:SINT[8]"), more=MOTOR))
    )
    assert plc["raw"] == [2, 0, 2, 1, 3, 0, 0, 0]
    assert plc["two[0]"] == {"Run": False, "Fault": False, "Speed": 2, "Word": 258 + (3 << 16)}
    assert plc["two[1].Run"] and plc["one.Fault"] and plc["one.Top"] and plc["one.Word"] == 3 - 2**31


def test_an_instance_keeps_the_local_tags_that_it_was_exported_with(tmp_path):
    block = add_on("Gain", "Output/out:DINT", ["XIC(on)MOV(gain,out)"], "on gain:DINT=2")
    plc = loaded(
        tmp_path, export(program(["Gain(g,i)", "Gain(h,j)"]), "g:Gain=[5,0,7] h:Gain=[5,0,0] i:DINT j:DINT=1", block)
    )
    assert (scan(plc)["i"], plc["j"]) == (7, 0)


def test_a_programs_tag_hides_the_controllers_but_not_from_an_alias(tmp_path):
    first = program(["MOV(1,x)OTE(low)", r"MOV(\Other.x,y)"], "x:DINT y:DINT low->outer.1")
    plc = scan(loaded(tmp_path, export(first + program(["NOP()"], "x:DINT=9", "Other"), "x:DINT outer->x")))
    assert [plc[each] for each in ("Program:Main.x", "Other.x", "outer", "y", "low")] == [1, 9, 2, 9, True]


def test_tasks_run_at_their_rates_by_priority_and_events_once(tmp_path):
    names = ["Free", "Slow", "Event", "Off", "Spare"]
    logic = {"Free": ["MOV(n,seen)EQU(n,2)EVENT(T2)"]}
    programs = "".join(program(["ADD(n,1,n)", *logic.get(each, [])], "n:DINT", each) for each in names)
    kinds = ['Type="CONTINUOUS"', 'Type="PERIODIC" Rate="50" Priority="5"', 'Type="EVENT"', 'InhibitTask="true"']
    plc = loaded(tmp_path, export(programs, "seen:DINT", more=tasks(*zip(names, kinds, strict=False))))
    plc.run_for("100 ms")
    assert [plc[f"{each}.n"] for each in names[:3]] == [10, 2, 1]
    assert [each.name for each in plc.compiled.tasks] == ["T1", "T2", "T0"]
    assert re.search(r"Off does not run: .* inhibited.*Spare does not run: .* no task", " ".join(plc.warnings))
    assert scan(Program.load(f"{tmp_path}/plc.L5X:Slow")).interval == 0.05


@pytest.mark.parametrize("scheduled", [("Main", 'InhibitTask="true"'), ("Gone", 'Type="CONTINUOUS"')])
def test_a_program_that_the_controller_would_not_run_runs_only_if_it_is_named(tmp_path, scheduled):
    with pytest.raises(InputError, match=r"no program runs.* PATH:Main"):
        loaded(tmp_path, export(program(["OTE(a)"]), "a", more=tasks(scheduled)))
    assert scan(Program.load(f"{tmp_path}/plc.L5X:Main"))["a"]


def test_a_scheduled_program_that_the_export_lacks_is_named(tmp_path):
    plc = loaded(tmp_path, export(program(["OTE(a)"]), "a", more=tasks(("Main", ""), ("Gone", ""))))
    assert "Program:Gone does not run" in plc.warnings[0]


def test_parameters_are_connected(tmp_path):
    ends = [(r"\Main.given", "a"), ("b", r"\Main.result"), (r"\Main.both", "c")]
    links = "".join(f'<ParameterConnection EndPoint1="{one}" EndPoint2="{other}"/>' for one, other in ends)
    logic = program("result := given + 1; both := both * 2;", "Input/given:DINT Output/result:DINT InOut/both:DINT")
    plc = scan(
        loaded(
            tmp_path,
            export(logic, "a:DINT=4 b:DINT c:DINT=3", more=f"<ParameterConnections>{links}</ParameterConnections>"),
        )
    )
    assert (plc["b"], plc["c"]) == (5, 6)


def test_exports_of_routines_and_rungs_in_a_folder_make_one_program(tmp_path):
    def part(text):
        return export(f'<Program Use="Context" Name="Main"><Routines>{text}</Routines></Program>', "i:DINT")

    rungs = routine("Top", ["JSR(Sub,0)"], 'Use="Context"').replace(' Type="RLL"', "")
    with pytest.raises(InputError, match=r"Top, rung 0\): the routine Sub is not in this export"):
        loaded(tmp_path, part(rungs + '<Routine Use="Reference" Name="Sub"/>'))
    (tmp_path / "sub.l5x").write_text(part(routine("Sub", "i := i + 1;", 'Use="Target"')))
    assert scan(Program.load(tmp_path))["i"] == 1


def test_an_add_on_instruction_runs_by_itself(tmp_path):
    block = add_on("Twice", "Input/x:DINT Output/y:DINT", ["XIC(EnableIn)MUL(x,2,y)"]).replace(
        " Name", ' Use="Target" Name', 1
    )
    assert scan(loaded(tmp_path, export("", add_ons=block + add_on("Other", "", []))), x=4)["y"] == 8


def test_the_running_side_of_an_online_edit_runs(tmp_path):
    text = export(program(["MOV(1,i)", "MOV(2,j)"]), "i:DINT j:DINT").replace('"N"', '"IR"', 1).replace('"N"', '"R"')
    plc = scan(loaded(tmp_path, text))
    assert (plc["i"], plc["j"]) == (0, 2) and "rung 0): this side of an online edit" in plc.warnings[0]


def test_an_encrypted_instruction_is_refused_where_it_is_called_and_can_be_stubbed(tmp_path):
    class Secret(Stub):
        def call(self):
            self.result = self.given * 3

    assert not scan(loaded(tmp_path, export(program(["MOV(s.result,i)"], "s:Secret"), "i:DINT=1", SECRET)))["i"]
    text = export(program(["Secret(s,4,i)"], "s:Secret"), "i:DINT", SECRET)
    with pytest.raises(InputError, match="Secret is encrypted; write a stub"):
        loaded(tmp_path, text)
    assert scan(loaded(tmp_path, text, stubs=[Secret]))["i"] == 12
    (tmp_path / "stubs.st").write_text(
        "FUNCTION_BLOCK Secret VAR n : DINT; END_VAR n := n + 1; result := given + n; END_FUNCTION_BLOCK"
    )
    plc = scan(scan(Program.load(tmp_path)))
    assert plc["i"] == 6 and plc.stubs == ["Secret"]


def test_an_export_of_only_an_encrypted_instruction_is_refused(tmp_path):
    with pytest.raises(InputError, match="Secret is encrypted"):
        loaded(tmp_path, export("", add_ons='<EncodedData Name="Secret">abc</EncodedData>'))


def test_a_diagram_is_left_out_if_nothing_calls_it_and_else_needs_a_stub(tmp_path):
    diagram = '<Routine Name="Loops" Type="FBD"><FBDContent/></Routine>'
    assert "Loops): nothing calls this" in loaded(tmp_path, export(program([], more=diagram))).warnings[0]
    with pytest.raises(InputError, match=r"Main, Loops\): this routine is a function block diagram"):
        loaded(tmp_path, export(program(["JSR(Loops,0)"], more=diagram), "i:DINT"))
    (tmp_path / "stubs.st").write_text("FUNCTION_BLOCK Loops i := 5; END_FUNCTION_BLOCK")
    assert scan(Program.load(tmp_path))["i"] == 5


@pytest.mark.parametrize(
    ("logic", "message"),
    [
        (["NOP()", "XIC(a)MAM(axis,m,1,Units per sec)"], r"Start, rung 1\): MAM"),
        (["NOP()", "SRT(list[0],0,k,?,?)"], r"Start, rung 1\): the instruction SRT is not supported"),
        (["XIC(strat)OTE(a)"], "no tag strat in this export; did you mean start"),
        (["XIC(S:V)OTE(a)"], "status flag S:V is not supported"),
        (["XIC(list[0])OTE(a)"], r"XIC takes BOOL here, and list\[0\] is DINT"),
        (["TON(a,?,?)"], "TON takes TIMER"),
        (["MOV(1)"], "MOV takes Source, Dest, and is given 1"),
        (["MOV(1,2)"], "a tag belongs here"),
        (["MOV(?,list[0])"], "an operand is missing"),
        (["MOV(1,list[4])"], "index 4 is out of range"),
        (["MOV(list,list[0])"], r"list is DINT\[4\], where DINT belongs"),
        (["OTE(list[0].32)"], "bits run from 0 to 31"),
        (["OTE(round)"], "round in a circle"),
        (["[XIC(a)OTE(a)"], "the end of the branch"),
        (["NOP()SBR(a)"], "SBR is the first instruction"),
        (["JMP(nowhere)"], "no label nowhere"),
        (["JSR(Start,0)"], "no recursion"),
        (["[" * 99 + "]" * 99], "nested more than 64 deep"),
        ("a := 1;\n\nPIDE(a);", r"Start, line 3\): the instruction PIDE is not supported"),
        ("a := 1\na := 0;", r"line 2\): ';' belongs here"),
    ],
)
def test_what_is_not_understood_is_refused_with_its_place(tmp_path, logic, message):
    with pytest.raises(InputError, match=message):
        loaded(tmp_path, export(program(logic), "a start list:DINT[4] k:CONTROL round->about about->round"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no L5X export"),
        (export(""), "holds no logic"),
        (export(program([]))[:-30], "not well-formed XML"),
        (export(program([])).replace("<RSL", '<!DOCTYPE a [<!ENTITY b "c">]><RSL'), "no DOCTYPE"),
        (export(program([]), "i:DINT=many"), "the value of i is no DINT"),
        (export(program(["CLR(i[0])"]), "i:DINT[999999999]"), "the limit is"),
        (export(program(["NOP()"] * 6)), "passes the limit of 5 rungs"),
        (export(program([]), "m:Motor", more=MOTOR.replace('"INT"', '"Motor"')), "Motor contains itself"),
    ],
)
def test_a_bad_file_is_refused(tmp_path, monkeypatch, text, message):
    monkeypatch.setattr(limits, "RUNGS", 5)
    with pytest.raises(InputError, match=message):
        loaded(tmp_path, text)


def test_binding_by_name_and_by_map_where_the_modules_are_not_exported(tmp_path):
    logic = ["XIC(manual_mode)OTE(gate_open)", "XIC(Local:1:I.Data.31)OTE(drive.Run)", "MOV(Rack:2:I.Ch0Data,speed)"]
    own = "drive:Motor speed:DINT gate_open->Local:2:O.Data.1 spare->Local:1:I.Data.4"
    assert (
        "Local:1:I"
        in loaded(tmp_path, export(program(logic, own), "manual_mode->Local:1:I.Data.0", more=MOTOR)).warnings[0]
    )
    rows = "estop_ok,Local:1:I.Data.31\nelevator_run,Program:Main.drive.Run\ntail_speed,Rack:2:I.Ch0Data\n"
    (tmp_path / "map.csv").write_text(f"tag,variable\n{rows}")
    bench = Bench("elevator", controller=ProgramFile(tmp_path / "plc.L5X", map=tmp_path / "map.csv"))
    bench.run_for(2)
    assert bench["elevator_run"] and not bench["gate_open"] and bench["plc.Main.speed"] > 1000
    bench.set(manual_mode=True, estop_ok=False)
    bench.run_for(0.1)
    assert bench["gate_open"] and not bench["elevator_run"]
    assert "Its inputs with no tag, which keep their initial values: spare" in bench.controller.remarks()


def test_the_cause_of_a_bit_and_the_coverage_name_routine_and_rung(tmp_path):
    logic = program(["XIC(a)OTE(lamp)", "OTE(out.2)", "XIC(a)JSR(Sub,0)"], Sub=["OTL(a)"])
    plc = scan(loaded(tmp_path, export(logic, "a out:INT lamp->out.1"), traced=True))
    assert re.search(
        r"\(Program:Main, Start, rung 0\): XIC\(a\)OTE\(lamp\);\n +with a = FALSE", "\n".join(plc.why("lamp"))
    )
    text = measure(plc.compiled, plc.marks).text()
    assert re.search(r"rungs run +3 of +4", text) and "not run: Sub, rung 0" in text and "lines run" not in text


def test_two_coils_on_one_bit_get_a_warning(tmp_path):
    logic = program(["OTE(lamp)", "OTE(out.0)", "JSR(Sub,0)"], Sub=["OTE(out.1)"])
    [warning] = loaded(tmp_path, export(logic, "out:INT lamp->out.1")).warnings
    assert re.search(r"Sub, rung 0\): out.1 has an OTE at .*Start, rung 0\) too", warning)


def test_every_state_of_the_examples_drawings_can_be_read():
    plc = scan(Program.load(EXAMPLE))
    for unit in online_units(plc):
        look, drawings = Look(plc, unit, unit.instances[0]), [each.drawing for each in unit.pieces]
        parts = [part for each in drawings for it in each.elements for part in (it, *it.inputs)]
        states = {part.state for part in (*parts, *(wire for each in drawings for wire in each.wires))} - {"", "TRUE"}
        assert len(states) > 10 and [each for each in states if look.state(each) is None] == []


def test_the_example_fills_the_hopper_and_does_not_restart_by_itself():
    bench = Bench("elevator", controller=ProgramFile(EXAMPLE, map=EXAMPLE / "map.csv"))
    bench.run_for(2)
    bench.press("start_pb")
    bench.run_until(lambda: not bench["below_high"], within=45)
    bench.run_for(0.1)
    assert not bench["elevator_run"] and bench["plc.Auto_On"]
    bench.power_cycle()
    bench.run_for(2)
    assert not bench["plc.Auto_On"]


def test_check_finds_a_mistake_in_the_example_at_its_rung(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(shutil.copytree(EXAMPLE, tmp_path / "plc"))
    file = Path("Grit_Elevator.L5X")
    file.write_text(file.read_text().replace("]XIC(PB_Stop_NC)XIC(Alarm.Healthy)", "]XIC(Alarm.Healthy)"))
    assert main(["check", "elevator", "--controller", str(file), "--map", "map.csv", "-x"]) == 1
    assert "(Program:Elevator, Control, rung 0): [XIC(PB_Start)" in capsys.readouterr().out
