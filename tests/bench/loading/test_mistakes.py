"""A newcomer's mistakes, each made in the project that `plantbench new` writes. `#!` marks the line to be named."""

import re
import socket
from pathlib import Path

import pytest

from plantbench import Bench, InputError
from plantbench.realtime.pacer import Pacer

pytestmark = pytest.mark.usefixtures("folder")

MACHINE = "belt/belt.py:Belt"
TAG = "    trips = Trip\n"
PARAMETER = "    belt_speed: float"
MEMBER = "    bin_overflow = "
BUILD = "        self.jam = 0.0"
STEP = "        io.belt_aux = "
LAST = "        io.motor_current = drive.motor.current"


def tag(line):
    return TAG, f"{TAG}    {line}  #!\n"


def before(anchor, *lines):
    indent = anchor[: -len(anchor.lstrip())]
    text = "".join(f"{indent}{line}\n" for line in lines)
    return anchor, (text if "#!" in text else f"{text[:-1]}  #!\n") + anchor


AT_LOAD = [
    (tag('full = sensor("Full")'), "BeltIO.full: annotate it as bool, int or float, as in `full: bool = ...`"),
    (tag('full: str = sensor("Full")'), "annotate it as bool, int or float"),
    (tag("full: bool"), "BeltIO.full: declare it with actuator(...), sensor(...)"),
    (tag("full: bool = False"), "declare it with"),
    (tag('full: bool = sensor("Full"),'), "is there a comma at the end of the line?"),
    (tag("full: bool = sensor(5)"), "its first argument is a description"),
    (tag('Full: bool = sensor("Full")'), "lower-case words"),
    (tag('level: float = sensor("Level")'), "needs range=(low, high)"),
    (tag('level: float = sensor("Level", range=100)'), "write the range as two numbers"),
    (tag('level: float = sensor("Level", range=(9, 0))'), "write the range as two numbers"),
    (tag('level: float = sensor("Level", range=(4, 20))'), "which is 0; set it with rest="),
    (tag('level: bool = sensor("Level", range=(0, 20))'), "a bool has no range"),
    (tag('level: float = sensor("Level", units="m")'), "unexpected keyword argument 'units'"),
    (tag('fan: bool = actuator("Fan", feedback="belt_ax")'), "unknown sensor 'belt_ax'; did you mean 'belt_aux'?"),
    (tag('state: bool = sensor("State")'), "the base class has this tag already"),
    (tag('tags: bool = sensor("Tags")'), "this name is reserved"),
    (before("    motor_current: float", 'belt_aux: bool = sensor("Again")'), "BeltIO.belt_aux: it is declared twice"),
    ((TAG, "    trips = [Trip.OVERLOAD]  #!\n"), "it must be a subclass of TripCode"),
    (("class Trip(TripCode):", "class Trip(TripCode):  #!\n    JAM = 9"), 'write each trip as NAME = code, "words"'),
    (before(PARAMETER, "width: float = 0.5"), "BeltParameters.width: declare a parameter with design(...)"),
    (before(PARAMETER, 'width: str = design(1, "m", "Width", (0, 2))'), "annotate the parameter as bool, int or float"),
    (before(PARAMETER, 'legs: int = design(1.5, "", "Legs", (0, 2))'), "1.5 is not a whole number"),
    (before(PARAMETER, 'Width: float = design(1, "m", "Width", (0, 2))'), "in lower case"),
    (before(PARAMETER, 'width: float = design("1 m", "m", "Width", (0, 2))'), "give an SI number, its unit"),
    (before(PARAMETER, 'width: float = design(3, "m", "Width", (0, 2))'), "the default 3 is outside its range"),
    (("(Parameters):", '(Parameters):  #!\n    w = design(1, "m", "W", (0, 2))'), "'w' requires a type annotation"),
    (("(Machine[BeltIO, BeltParameters]):", "(Machine):  #!"), "derive it from Machine[a MachineIO class, a"),
    (("[BeltIO, BeltParameters]):", "[BeltParameters, BeltIO]):  #!"), "derive it from Machine["),
    (('name = "belt"', 'name = "my belt"  #!'), "letters, digits and underscores only"),
    (('name = "belt"', 'name = "Mixer"  #!'), "mixer is a built-in machine"),
    (('title = "Belt"', 'title = "Belt",  #!'), "the machine's title, and must be text"),
    (("def step(self, dt: float) -> None:", "def step(self):  #!"), "write it as def step(self, dt)"),
    (("def step(self, dt: float) -> None:", "def step(self, dt):  #!\n        yield"), "it would never run"),
    (("def build(self) -> None:", "def __init__(self):  #!"), "make the parts in build(self) instead"),
    (("def bin_mass(self) -> float:", "def bin_mass(self):  #!"), "as in `def bin_mass(self) -> float`"),
    (("def bin_mass(self) -> float:", "def below_low(self) -> bool:  #!"), "cannot share its name with a sensor"),
    (("def bin_mass(self) -> float:", "def damage(self) -> float:  #!"), "Machine uses the name damage itself"),
    (("def bin_mass(self) -> float:", "def faults(self) -> float:  #!"), "Machine uses the name faults itself"),
    (("def belt_jam(self, pull: float) -> None:", "def belt_jam(self):  #!"), "write it as def belt_jam(self, size)"),
    (("def reset_overload(self) -> str:", "def repair(self):  #!"), "Machine uses the name repair itself"),
    (('@probe("Product in the bin", unit="kg")', "@probe  #!"), 'give it a description, as @probe("...")'),
    (('@action("Reset the overload relay")', "@action  #!"), 'as @action("...")'),
    (("range=(0, 50_000))", "range=(0, 1))  #!"), "hold the default value 5000"),
    (before(MEMBER, "def clear(self): pass"), "Machine uses the name clear itself"),
    (before(MEMBER, 'full: bool = sensor("Full")'), "a tag belongs in the machine's MachineIO class"),
    (before(MEMBER, 'mimic = "blet.svg"'), "Belt.mimic: there is no file belt/blet.svg"),
    (before(BUILD, "self.p = 101325"), "Machine uses self.p itself"),
    (before(BUILD, "self.bin_mass = 0"), "self.bin_mass hides the declaration of the same name"),
    (before(STEP, "if dt > 5: self.io.below_hi = True"), "unknown tag 'below_hi'; did you mean 'below_high'?"),
    (before(STEP, "if dt > 5: print(io.belt_on)"), "unknown tag 'belt_on'; did you mean 'belt_run'?"),
    (before(STEP, "io.belt_run = False"), "belt_run is an actuator, which the controller writes"),
    (before(STEP, "print(p.feedrate)"), "unknown parameter 'feedrate'; did you mean 'feed_rate'?"),
    (before(STEP, "p.feed_rate *= 2"), "the parameter feed_rate cannot change in a run"),
    (before(STEP, "if dt"), "SyntaxError"),
    (("checks = Checks()", "raise SystemExit(0)  #!"), "SystemExit"),
    (("import drives", "import drivs  #!"), "ImportError: cannot import name 'drivs'"),
]
WHEN_RUN = [
    (before(BUILD, "1 / 0"), 0.0, "ZeroDivisionError"),
    (before(BUILD, "Hopper(capacty=1)"), 0.0, "unexpected keyword argument 'capacty'"),
    (before(STEP, "self.bins.take(1)"), 0.0, "'Belt' object has no attribute 'bins'"),
    (before(STEP, "raise SystemExit(0)"), 0.0, "SystemExit"),
    (before(STEP, "self.bin.add(None)"), 0.0, "TypeError"),
    (before(STEP, 'self.report("overflow", "Full")'), 0.0, "report takes an Incident that the class declares"),
    (before(STEP, "if io.sim_time >= 700: 1 / 0"), 0.7, "ZeroDivisionError"),
    (before(BUILD, "self.env.process(1 / 0 for _ in [1])"), 0.01, "ZeroDivisionError"),
    ((LAST, '        io.motor_current = "3"  #!'), 0.01, "motor_current must be a finite number, and was set to '3'"),
    ((LAST, '        io.motor_current = float("nan")  #!'), 0.01, "a finite number, and was set to nan"),
    ((LAST, "        io.motor_current = 1e999 if io.sim_time > 200 else 0  #!"), 0.51, "and was set to inf"),
    (("= drive.overload.ok", "= drive.overload.step(0, dt)  #!"), 0.01, "must be True or False, and was set to None"),
    (("= drive.overload.ok", "= 0.7  #!"), 0.01, "overload_ok must be True or False, and was set to 0.7"),
    (("= drive.overload.ok", "= self.random('x').random(1)[0] > 2  #!"), 0.01, "and was set to np.False_"),
    (("dt: float) -> None:", "dt):  #!\n        setattr(self.io, 'belt_ax', 1)"), 0.01, "did you mean 'belt_aux'?"),
    (("return self.bin.mass", "return self.bin.mas  #!"), 0.01, "'Hopper' object has no attribute 'mas'"),
    (("-> float:\n        return self", "-> float:  #!\n        self"), 0.01, "bin_mass must return a finite number"),
    (("self.jam = pull", "self.jam = pul  #!"), 1.0, "name 'pul' is not defined"),
]


@pytest.fixture
def edit(cli):
    cli("new belt")

    def make(old, new):
        file = Path("belt/belt.py")
        assert old in file.read_text()
        file.write_text(text := file.read_text().replace(old, new, 1))
        return f"belt/belt.py:{text.partition('#!')[0].count(chr(10)) + 1}: "

    return make


@pytest.mark.parametrize(("change", "words"), AT_LOAD, ids=[words[:40] for _, words in AT_LOAD])
def test_a_mistake_that_can_be_known_at_load(cli, edit, change, words):
    place = edit(*change)
    said = cli(f"faults {MACHINE}", status=2)
    assert re.fullmatch(rf"plantbench: (\S*/)?{place}.*\n", said) and said.count(place) == 1
    assert words in said


@pytest.mark.parametrize(("change", "time", "words"), WHEN_RUN, ids=[words[:40] for *_, words in WHEN_RUN])
def test_a_mistake_that_shows_only_in_a_run(edit, change, time, words):
    place = edit(*change)
    with pytest.raises(InputError) as caught:
        bench = Bench(MACHINE)
        bench.run_for(1)
        bench.inject("belt_jam")
        bench.step()
    assert str(caught.value).startswith(f"the model Belt failed at {time:.2f} s: {place}")
    assert words in str(caught.value)


def test_a_missing_step_is_placed_at_the_class(cli, edit):
    edit("def step(", "def update(")
    place = edit("BeltParameters]):", "BeltParameters]):  #!")
    assert f"{place}Belt: it has no step(self, dt) method" in cli(f"faults {MACHINE}", status=2)


@pytest.mark.parametrize(
    ("written", "words"),
    [
        ('"logic.py:Logic"', "logic.py: no such file"),
        ('"BeltLogic"', "is neither module:name nor file.py:name"),
        ('"no_such_logic:Logic"', "No module named 'no_such_logic'"),
    ],
)
def test_a_controller_that_cannot_be_found(edit, written, words):
    place = edit("controller = BeltLogic", f"controller = {written}  #!")
    with pytest.raises(InputError, match=f"^{place}Belt.controller: .*{words}"):
        Bench(MACHINE)


def test_an_exception_in_a_neighbouring_file_is_placed_there(edit):
    Path("belt/belt_parts.py").write_text("def wear():\n    return 1 / 0\n")
    edit(*before(STEP, "import belt_parts", "belt_parts.wear()"))
    with pytest.raises(InputError, match=r"belt_parts\.py:2: ZeroDivisionError"):
        Bench(MACHINE).step()


def test_in_real_time_a_single_bad_reading_never_reaches_a_client(edit):
    edit(LAST, '        io.motor_current = float("nan") if io.sim_time == 100 else 0')
    pacer, seen = Pacer([Bench(MACHINE)]), []
    pacer.after_tick.append(lambda: seen.append(pacer.bench("belt")["motor_current"]))
    with pytest.raises(InputError, match=r"at 0\.11 s"):
        for _ in range(20):
            pacer.step()
    assert seen == [0] * 10


def test_a_controller_is_not_blamed_for_what_the_model_gave_it(edit):
    edit("if not self.io.overload_ok:", "if self.io.overload_ok < 1:")
    place = edit("= drive.overload.ok", "= None if io.sim_time > 100 else True  #!")
    with pytest.raises(InputError, match=f"{place}overload_ok must be"):
        Bench(MACHINE).run_for(0.2)


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("test belt/scenarios", 1),
        (f"sweep {MACHINE}", 2),
    ],
)
def test_a_command_reports_an_exception_in_step_plainly(cli, edit, line, status):
    place = edit(*before(STEP, "if io.sim_time >= 700: 1 / 0"))
    assert f"the model Belt failed at 0.70 s: {place}ZeroDivisionError" in cli(line, status)


def test_run_ends_with_the_same_line_even_when_a_client_steps_the_plant(edit, plantbench_run):
    place = edit(*before(STEP, "if io.sim_time >= 100: 1 / 0"))
    served = plantbench_run(MACHINE, "--no-hmi", "--no-opcua", "--lockstep", "200ms")
    with socket.create_connection(("127.0.0.1", served.ready["modbus"]["port"]), 60) as plc:
        plc.sendall(bytes.fromhex("0001 0000 0006 01 05 0000 ff00  0002 0000 0006 01 02 0000 0001"))  # write, then read
        assert served.process.wait(60) == 2
    assert f"{place}ZeroDivisionError" in served.output and "Traceback" not in served.output


@pytest.mark.parametrize(
    "change",
    [
        ("from plantbench.controllers", "from __future__ import annotations\n\nfrom plantbench.controllers"),
        ('"""Belt:', '\ufeff"""Belt:'),
        (LAST, f"{LAST}\n        p = self.bin\n        p.mass += 0"),
        (LAST, f"{LAST} * self.random('x').random(1)[0]"),
        ("= drive.overload.ok", "= int(drive.overload.ok)"),
        ("def reset_overload(", "def inspect("),
    ],
)
def test_what_is_no_mistake(cli, edit, change):
    edit(*change)
    bench = Bench(MACHINE, params={"feed_rate": 6})
    bench.press("reset_pb")
    bench.press("start_pb")
    assert bench["belt_aux"] and bench["bin_mass"] > 0


def test_a_variant_of_a_built_in_machine_may_keep_its_name():
    Path("mine.py").write_text("from plantbench.machines.mixer.model import Mixer\nclass Mine(Mixer): pass\n")
    assert Bench("mine.py:Mine").name == "mixer"
