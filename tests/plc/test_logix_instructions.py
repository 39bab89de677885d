"""What Logix's instructions do. The expected values are worked out by hand, from the instruction set's description."""

import math
import struct

import pytest
from plc.l5x_text import add_on, export, loaded, program
from plc.st_text import scan

from plantbench.plc import ProgramError

NUMBERS = "a b c q i:DINT j:DINT n:INT s:SINT big:LINT r:REAL list:DINT[4]=[10,20,30,40] grid:INT[2,3]=[1,2,3,4,5,6]"


@pytest.fixture
def run(tmp_path):
    return lambda logic, shared=NUMBERS, **others: loaded(tmp_path, export(program(logic, **others), shared))


def history(plc, given, values, watched):
    return [scan(plc, **{given: value})[watched] for value in values]


@pytest.mark.parametrize(
    ("logic", "name", "expected"),
    [
        (["DIV(7,2,i)"], "i", 3),
        (["DIV(-7,2,i)"], "i", -3),
        (["DIV(7,2,r)"], "r", 3.5),
        (["DIV(7.0,2,i)"], "i", 4),
        (["DIV(5.0,2,i)"], "i", 2),
        (["DIV(7,j,i)"], "i", 7),
        (["DIV(7.0,j,r)"], "r", math.inf),
        (["MOD(-7,2,i)"], "i", -1),
        (["MOD(7,j,i)"], "i", 7),  # A - TRN(A / B) * B
        (["MOD(7.5,2,r)"], "r", 1.5),
        (["MOVE(300,s)"], "s", 44),
        (["MOV(16#FFFF_FFFF,i)"], "i", -1),
        (["MOV(16#8000,n)"], "n", -32768),
        (["MOV(30000,n)ADD(n,n,i)"], "i", 60000),
        (["MOV(2147483647,i)ADD(i,1,i)"], "i", -2147483648),
        (["MOV(2147483647,i)MUL(i,2,big)"], "big", 4294967294),
        (["MOV(16777217,i)MOV(i,r)"], "r", 16777216),
        (["CPT(i,7/2*2)"], "i", 6),
        (["CPT(i,7/2*2.0)"], "i", 7),
        (["CPT(r,-2**2+SQR(-16)+ABS(-.5))"], "r", 0.5),
        (["CPT(i,list[list[0]/10]+grid[1,2] MOD 4)"], "i", 22),
        (["XPY(2,10,i)"], "i", 1024),
        (["NEG(list[1],i)TRN(-2.7,j)SUB(i,j,i)"], "i", -18),
        (["DEG(3.14159265,r)MOV(r,i)"], "i", 180),
        (["TOD(1234,i)"], "i", 0x1234),
        (["BCD_TO(16#99,i)"], "i", 99),
        (["MOV(-1,n)AND(n,-1,i)"], "i", 0xFFFF),
        (["NOT(0,n)"], "n", -1),
        (["XOR(12,10,i)OR(i,1,i)"], "i", 7),
        (["MOV(16#F0F0,i)MVM(16#1234,16#00FF,i)"], "i", 0xF034),
        (["MOV(1,i)BTD(16#AB00,8,i,4,8)"], "i", 0xAB1),
        (["SWPB(16#11223344,REVERSE,i)"], "i", 0x44332211),
        (["SWPB(16#11223344,WORD,i)"], "i", 0x33441122),
        (["SWPB(16#11223344,HIGH/LOW,i)"], "i", 0x22114433),
        (["MOV(15,j)OTE(n.[j])"], "n", -32768),
        (["MOV(3,j)XIC(list[0].[j])OTE(q)"], "q", True),
        (["LIM(1,5,9)LIMIT(9,10,1)MEQ(16#1F,16#F0,16#13)EQ(1,1.0)NE(1,2)GT(2,1)LE(1,1)OTE(q)"], "q", True),
        (["[LIM(9,5,1) ,LES(1,1) ,GEQ(1,2) ,CMP(list[0] AND 4 > 0) ,AFI() ]OTE(q)"], "q", False),
        (["CMP(list[0]*2=list[1] && !a)OTE(q)"], "q", True),
        (["SIZE(grid,1,i)SIZE(list[0],0,j)ADD(i,j,i)"], "i", 7),
        (["COP(list[1],list[2],9)"], "list", [10, 20, 20, 20]),  # upwards byte by byte, as 1756-RM003's flow chart
        (["MOV(2,i)COP(list[0],list[i],2)"], "list", [10, 20, 10, 20]),
        (["COP(list[1],list[0],3)"], "list", [20, 30, 40, 40]),
        (["MOV(1.5,r)COP(r,i,1)"], "i", struct.unpack("<i", struct.pack("<f", 1.5))[0]),
        (["CPS(grid[0,2],list[0],1)"], "list", [3 + (4 << 16), 20, 30, 40]),
        (["MOV(2,j)FLL(7,list[j],j)"], "list", [10, 20, 7, 7]),
        ("r := 7 / 2;", "r", 3.5),
        ("i := 2.5; j := 3.5; i := i * 10 + j;", "i", 24),
        ("q := 1; a := NOT q OR 1 < 2 & 2 = 2;", "a", True),
        ("for j := 3 to 0 by -1 do if j = 1 then exit; end_if; i := i + list[j]; end_for;", "i", 70),
        ("case list[1] of 1, 2: i := 1; 15..25: i := 2; else i := 3; end_case;", "i", 2),
        (
            "#region a\nrepeat i := i + 2; (* b *) until i > 4 end_repeat; // c\n#endregion\n"
            "while i < 9 do i:=i+1; end_while;",
            "i",
            9,
        ),
    ],
)
def test_one_scan(run, logic, name, expected):
    assert scan(run(logic))[name] == expected


def test_a_write_is_seen_at_once_and_power_once_given_stays(run):
    plc = scan(run(["XIO(a)[OTL(a) ,XIC(a) OTE(b) ]OTE(c)"]))
    assert (plc["b"], plc["c"]) == (True, True)
    assert not scan(plc)["c"]


def test_one_shots_give_no_pulse_for_what_was_true_at_power_up(run):
    rungs = ["XIC(a)ONS(i.0)OTE(b)", "XIC(a)OSR(i.1,c)", "XIC(a)OSF(i.2,q)"]
    for name, expected in (("b", [0, 0, 1, 0, 0]), ("c", [0, 0, 1, 0, 0]), ("q", [0, 1, 0, 0, 1])):
        assert history(run(rungs), "a", [1, 0, 1, 1, 0], name) == expected


@pytest.mark.parametrize(
    ("name", "accumulated", "done"),
    [
        ("TON", [0, 0, 10, 0, 0, 10, 20, 30, 30, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0]),
        ("RTO", [0, 0, 10, 10, 10, 20, 30, 30, 30, 30, 30, 30, 30], [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1]),
        ("TOF", [30, 0, 0, 0, 0, 0, 0, 0, 0, 0, 10, 20, 30], [0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0]),
    ],
)
def test_timers(run, name, accumulated, done):
    for member, expected in (("ACC", accumulated), ("DN", done)):
        rung = [0, 1, 1, 0, 1, 1, 1, 1, 1, 0, 0, 0, 0]
        assert history(run([f"XIC(a){name}(t,?,?)"], "a t:TIMER=[0,30,0]"), "a", rung, f"t.{member}") == expected
        in_text = run(f"t.PRE := 30; t.TimerEnable := a; {name}R(t);", "a t:FBD_TIMER")
        assert history(in_text, "a", rung, f"t.{member}")[1:] == expected[1:]


def test_a_preset_in_the_rung_is_given_once(run):
    plc = scan(run(["TON(t,500,0)"], "t:TIMER"))
    assert [each.get() for each in plc.variables.timers()[0]] == [0, 0.5]
    plc["t.PRE"] = 70
    plc.power_cycle()
    assert scan(plc)["t.PRE"] == 70


def test_counters_count_edges_and_go_on_past_the_preset(run):
    plc = run(["XIC(a)CTU(k,?,?)", "XIC(b)CTD(k,?,?)", "XIC(c)RES(k)"], "a b c k:COUNTER=[0,2,0]")
    assert history(plc, "a", [1, 0, 1, 1, 0, 1, 0, 1], "k.ACC") == [0, 0, 1, 1, 1, 2, 2, 3]
    assert history(plc, "b", [1, 0, 1], "k.DN") == [True, True, False]
    assert scan(plc, c=True)["k.ACC"] == 0


def test_a_power_cycle_keeps_the_tags_and_prescans(run):
    rungs = [
        "[XIC(a) ,XIC(sealed) ]OTE(sealed)",
        "XIC(a)OTL(latched)",
        "XIC(S:FS)ADD(starts,1,starts)",
        "TON(t,?,?)",
        "RTO(kept,?,?)",
        "JSR(Text,0)",
    ]
    plc = run(
        rungs,
        "a sealed latched lost starts:DINT t:TIMER=[0,900,0]",
        own="kept:TIMER=[0,900,0]",
        Text="if a then lost [:=] 1; end_if;",
    )
    scan(plc, a=True)["a"] = False
    plc.run_for("100 ms")
    assert plc["sealed"] and plc["lost"]
    plc.power_cycle()
    plc.scan()
    assert [plc[each] for each in ("sealed", "latched", "lost", "starts", "t.ACC", "kept.ACC")] == [0, 1, 0, 2, 0, 100]


def test_an_index_out_of_range_is_a_fault_only_where_it_runs(run):
    plc = run(["XIC(a)JSR(Sub,0)"], "a i:DINT=9 bits:BOOL[4]", Sub=["NOP()", "OTE(bits[i])"])
    plc.scan()
    with pytest.raises(ProgramError, match=r"Main, Sub, rung 1\): the index 9 is out of range"):
        scan(plc, a=True)


def test_a_negative_preset_is_a_fault(run):
    with pytest.raises(ProgramError, match=r"rung 0\): .* negative"):
        run(["TON(t,?,?)"], "t:TIMER=[0,-1,0]").scan()


def test_jumps_zones_and_ends(run):
    plc = run(["XIC(a)JMP(over)", "ADD(i,1,i)", "LBL(over)XIO(b)MCR()", "OTE(q)", "MCR()", "XIC(c)TND()", "ADD(j,1,j)"])
    assert [scan(plc)[each] for each in "iqj"] == [1, True, 3]
    scan(plc, a=True, b=True, c=True)
    assert [plc[each] for each in "iqj"] == [3, False, 3]


def test_subroutines_take_and_return_values_and_loop(run):
    plc = run(
        ["JSR(Half,1,7,r)", "FOR(Sum,j,0,3,1)"],
        own="x:REAL",
        Half="SBR(x); RET(x / 2);",
        Sum=["GRT(j,2)BRK()", "ADD(i,list[j],i)"],
    )
    assert (scan(plc)["r"], plc["i"]) == (3.5, 60)


@pytest.mark.parametrize(("kind", "order"), [("FF", [1, 2, 0]), ("LF", [2, 1, 0])])
def test_queues(run, kind, order):
    plc = scan(run([f"XIC(a){kind}L(i,list[1],k,2,0)", f"XIC(b){kind}U(list[1],j,k,?,?)"], NUMBERS + " k:CONTROL"))
    for value in (1, 2, 3):
        scan(scan(plc, a=True, i=value), a=False)
    assert plc["list"] == [10, 1, 2, 40] and plc["k.DN"]
    assert history(plc, "b", [1, 0] * 3, "j")[::2] == order and plc["k.EM"]


def test_a_shift_register_crosses_words_and_leaves_the_rest(run):
    plc = run(
        ["XIC(a)BSL(w[0],k,b,33)", "XIC(c)BSR(w[0],m,b,33)"], "a b=1 c k:CONTROL m:CONTROL w:DINT[2]=[-2147483648,4]"
    )
    assert scan(plc, a=True)["w"] == [1, 5] and not plc["k.UL"]
    assert scan(plc, c=True, b=False)["w"] == [-2147483648, 4] and plc["m.UL"]


def test_search_arithmetic_average_and_sequencer(run):
    rungs = ["FSC(k,4,0,ALL,list[k.POS]>15)", "FAL(m,3,0,ALL,grid[0,m.POS],list[m.POS]*2)", "AVE(list[1],0,r,o,3,0)"]
    plc = scan(run([*rungs, "XIC(a)SQO(list[0],16#FF,i,p,2,0)"], NUMBERS + " k:CONTROL m:CONTROL o:CONTROL p:CONTROL"))
    assert (plc["k.FD"], plc["k.POS"], plc["grid"][0], plc["r"]) == (True, 1, [20, 40, 60], 30)
    plc["k.IN"] = False
    assert scan(plc)["k.POS"] == 2
    assert history(plc, "a", [1, 0] * 3, "i")[::2] == [20, 30, 20]


def test_strings(run):
    logic = """DTOS(-42, x); CONCAT(hello, x, y); MID(y, 4, 4, x); STOD(x, i); FIND(y, 'l', 4, j);
    DELETE(y, 2, 1, y); UPPER(y, y); INSERT(y, '$'', 2, y); q := y = 'L$'LO-42' AND hello > y;"""
    plc = scan(run(logic, NUMBERS + " hello:STRING=[5,'hello$00'] x:STRING y:STRING"))
    assert (plc["i"], plc["j"], plc["q"], plc["y.LEN"], plc["y.DATA[0]"]) == (-4, 4, True, 7, ord("L"))


def test_the_clock_follows_virtual_time_and_other_services_are_named(run):
    plc = run(
        ["GSV(WallClockTime,,LocalDateTime,now[0])", "GSV(Task,THIS,Rate,i)", "MSG(m)"], "now:DINT[7] i:DINT m:MESSAGE"
    )
    plc.run_for("2.5 s")
    assert plc["now"] == [2024, 1, 1, 0, 0, 2, 490_000] and plc["m.DN"]
    assert ["rung 1): GSV" in plc.warnings[0], "rung 2): MSG" in plc.warnings[1]] == [True, True]


@pytest.fixture
def loop(run):
    plc = run(["PID(p,pv,0,cv,0,0,0)"], "p:PID pv:REAL=1000 cv:REAL")
    plc["p"] = {"MAXI": 4000, "MAXS": 200, "MAXCV": 20, "MINCV": 4, "MAXO": 100, "UPD": 0.5, "SP": 70, "KP": 2}
    return plc


def test_pid_works_in_per_cent_of_the_span(loop):
    """1000 of 4000 is 50 of 200, so the error is 10 %."""
    assert (scan(loop)["p.PV"], loop["p.OUT"], loop["cv"]) == (50, 20, pytest.approx(7.2))
    loop["p.KI"] = 0.4
    assert [scan(loop)["p.OUT"] for _ in range(2)] == pytest.approx([22, 24])
    loop["p.PE"], loop["p.KI"] = True, 1 / 60  # one repeat a second
    assert scan(loop)["p.OUT"] == pytest.approx(34)
    loop["p.PE"], loop["p.KI"], loop["p.KD"] = False, 0, 1
    assert scan(loop, pv=1040)["p.OUT"] == pytest.approx(18 + 14 - 2)


def test_pid_neither_winds_up_nor_bumps(loop):
    loop["p.KI"], loop["p.MAXO"] = 0.4, 25
    loop.run_for("1 s")
    assert loop["p.OUT"] == 25 and loop["p.OLH"]
    assert scan(loop, pv=1400)["p.OUT"] == pytest.approx(4)
    loop["p.SWM"], loop["p.SO"] = True, 12
    assert scan(loop, pv=1000)["p.OUT"] == 12
    loop["p.SWM"] = False
    assert scan(loop)["p.OUT"] == pytest.approx(14)


def test_an_add_on_instruction_in_each_of_its_modes(tmp_path):
    total = add_on(
        "Total",
        "Input/step:DINT Output/sum:DINT InOut/log:DINT[1] InOut/flag",
        "sum := sum + step * gain; SIZE(log, 0, size); log[size - 1] := sum; flag := 1; EnableOut := sum > 6;",
        "gain:DINT=2 size:DINT",
        EnableInFalse=["MOV(-1,log[0])"],
        Prescan="sum := 1;",
    )
    plc = loaded(tmp_path, export(program(["XIC(a)Total(t,2.4,i,list,j.3)OTE(q)"]), NUMBERS + " t:Total", total))
    assert (scan(plc)["i"], plc["list[0]"], plc["t.step"]) == (1, -1, 2)
    assert history(plc, "a", [1, 1, 0], "q") == [False, True, False]
    assert (plc["i"], plc["list[3]"], plc["j"]) == (9, 9, 8)
