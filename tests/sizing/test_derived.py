"""Values that follow from the sizes, the flags on those that contradict them, and the marks on sizing's own."""

import ast
import inspect
import json
import random
from pathlib import Path

import pytest
from pytest import approx

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_machine
from plantbench.cli import main
from plantbench.plant import Parameters, design, follows
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.derived import changes, only_sized, sources
from plantbench.plant.motor_parameters import plates_of
from plantbench.sizing.advice import applied
from plantbench.sizing.report import size


class Bar(Parameters):
    length: float = design(2, "m", "Length", (1, 10))
    mass: float = follows(design(6, "kg", "Mass", (1, 100)), lambda p: p.length, within=(0.8, 1.25))


def test_a_value_follows_until_it_is_set_through_copies_and_files():
    long = Bar.load({"length": 4})
    assert (Bar().mass, long.mass, changes(long)) == (6, 12, {"length": 4})
    stored = Bar.load(json.loads(json.dumps(vars(long))))
    assert Bar.load(vars(stored) | {"length": 8}).mass == Bar(**vars(long) | {"length": 8}).mass == 24
    fixed = Bar.load({"length": 4, "mass": 6})
    assert Bar.load(vars(fixed) | {"length": 8}).mass == 6
    assert changes(fixed) == {"length": 4, "mass": 6}


def test_the_span_follows_a_5_m_drum(sized):
    check = sized("mixer", "--params", "mended", "--set", "drum_length=5 m")["shaft_deflection"]
    assert (check["demand"] >= 1.75e-3, check["capacity"], check["passed"]) == (
        True,
        approx(0.465e-3, rel=0.002),
        False,
    )


def test_the_loss_follows_the_cyclone_as_the_design_study_has_it():
    kind = load_machine("sandblast").parameters_type
    wider = kind.load({"cyclone_diameter": 0.65})  # its own loss falls from 1497 to 1150 Pa, and a tenth is added
    assert wider.extraction_pressure == approx(2065 - 1.1 * (1497 - 1150), rel=0.005)
    assert kind.load({"extraction_flow": "6666 m^3/h"}).extraction_pressure == approx(4 * 2065)


@pytest.mark.parametrize(
    ("words", "flag"),
    [
        (
            ["elevator", "--params=mended", "--set=gate_load=100"],
            "gate_load is set to 100 N, but the sizes make it 3680 N",
        ),
        (["agitator", "--set=viscosity=100 cP"], "the flow is not turbulent"),
        (["filler", "--params=mended", "--set=working_level=250 mm"], "not the level that the reference controller"),
    ],
)
def test_a_flag_keeps_the_summary_from_saying_that_all_pass(words, flag, capsys):
    assert main(["size", *words]) == 0
    out = " ".join(capsys.readouterr().out.split())
    assert flag in out and "cannot be relied on" in out and "checks pass" not in out


@pytest.mark.parametrize("machine", BUILT_IN)
def test_whatever_follows_is_read_by_a_check_so_that_it_can_be_flagged(machine):
    read = {datum.name for result in size(machine).results for datum in result.data}
    assert sources(load_machine(machine).parameters_type).keys() - read == set()


@pytest.mark.parametrize("machine", BUILT_IN)
def test_what_follows_stays_in_its_range_so_that_a_recording_opens(machine):
    kind, rng = load_machine(machine).parameters_type, random.Random(0)
    declared, parameters = kind.declared(), kind()
    names = sorted({name for others in sources(kind).values() for name in others} - sources(kind).keys())
    for name in rng.choices(names, k=400):
        parameters = applied(parameters, {name: repr(rng.choice(declared[name].range))}) or parameters
        for each in sources(kind):
            kind.read(each, getattr(parameters, each))


def simulated(machine):
    """The parameters that the model's and the controller's source names, with those that these follow from."""
    kind = load_machine(machine)
    folders = {Path(inspect.getfile(each)).parent for each in kind.__mro__ if ".machines." in each.__module__}
    names, properties = set(), {}
    for path in (path for folder in folders for path in folder.glob("*.py") if not path.stem.endswith("checks")):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        if path.stem in ("parameters", "structure"):
            properties |= {node.name: attributes(node) for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)}
        else:
            names |= attributes(tree)
    plates = {name: plate.names.values() for name, plate in plates_of(kind.parameters_type).items()}
    for _ in range(4):
        names |= {
            other
            for each in (properties, plates, sources(kind.parameters_type))
            for name in names & each.keys()
            for other in each[name]
        }
    return names


def attributes(tree):
    reads = (node for node in ast.walk(tree) if isinstance(node, ast.Attribute))
    return {node.attr for node in reads if ast.unparse(node.value) in ("p", "self.p", "self._p", "self")}


@pytest.mark.parametrize("machine", BUILT_IN)
def test_a_parameter_is_marked_sizing_only_if_the_simulation_does_not_read_it(machine):
    kind = load_machine(machine).parameters_type
    marked = only_sized(kind)
    assert set(marked) == kind.declared().keys() - simulated(machine)
    others = {name: kind.declared()[name].range[1] for name in marked}
    runs = []
    for params in ({}, others):
        bench = Bench(machine, params=params)
        bench.press("reset_pb")
        bench.run_for(1)
        bench.press("start_pb")
        bench.run_for(15)
        runs.append({tag: bench[tag] for tag in bench.machine.tags})
    assert runs[0] == runs[1]
