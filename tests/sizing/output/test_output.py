"""The table and the calculation sheet, and a user's own checks."""

import re

import pytest
from arithmetic import MATHS, worked_out
from lxml import html
from places import KIT, ROOT
from pytest import approx

from plantbench.bench.loading import load_machine
from plantbench.cli import main
from plantbench.plant.built_in import BUILT_IN
from plantbench.sizing.figures import Figure, given, greatest, written
from plantbench.sizing.formulas import Step
from plantbench.sizing.output.display import show_parameter
from plantbench.sizing.output.sheet import as_sheet
from plantbench.sizing.report import size

NAMES = MATHS | {"metre": 1, "second": 1, "kelvin": 1, "pascal": 1, "mm": 1e-3, "inch": 0.0254, "foot": 0.3048}
NAMES |= {"MPa": 1e6, "psi": 6894.757, "ksi": 6894757, "cfm": 0.3048**3 / 60}


def calculator(text):
    """A printed line, as a checking engineer would key it in: the numbers without their units."""
    return worked_out(re.sub(r"\u00a0[^,\])]+", "", text), NAMES)


@pytest.mark.parametrize("machine", BUILT_IN)
def test_every_number_on_the_sheet_can_be_followed(machine):
    report = size(machine)
    page = html.fromstring(as_sheet(report, "si"))
    equations = page.find_class("equation")
    assert len(equations) > 20
    for equation in equations:
        numbers, result = equation.find("br").tail[2:], equation.find("span").text_content().split()[1]
        assert calculator(numbers) == approx(float(result), rel=0.002, abs=1e-12), equation.text_content()
    assert {link[1:] for link in page.xpath("//a/@href")} <= set(page.xpath("//@id"))
    assert "stated in the check" not in page.text_content()
    assert len(page.find_class("verdict")) == len(report.results)
    assert "sign-off" in page.text_content()
    assert not page.xpath("//script | //link | //*[@src]")

    for line in (line for result in report.results for line in result.calculation.lines):
        for variable in line.working.formula.arguments if isinstance(line.working, Step) else ():
            passed = line.arguments.get(variable.name, ())
            for figure in passed if isinstance(passed, tuple) else (passed,):
                assert figure.unit in (variable.unit, None), (line.label, variable.name)


@pytest.mark.parametrize(
    ("machine", "plot"),
    [("shredder", "Torque against speed"), ("mixer", "Bending moment"), ("agitator", "Resonance band")],
)
def test_the_plots_stay_inside_their_axes(machine, plot, capsys, tmp_path):
    main(["size", machine, "--params", "mended", "--format", "html", "--html", str(tmp_path / "new" / "sheet.html")])
    page = html.fromstring(capsys.readouterr().out)
    assert page.text_content().strip() == html.parse(tmp_path / "new" / "sheet.html").getroot().text_content().strip()
    (figure,) = (each for each in page.iter("figure") if plot in each.findtext("figcaption"))
    points = [point.split(",") for line in figure.iter("polyline") for point in line.get("points").split()]
    assert len(points) > 40
    assert all(64 <= float(x) <= 470 and 12 <= float(y) <= 222 for x, y in points)


def test_arithmetic_is_printed_with_the_brackets_that_it_needs():
    a, b, c = (given(value, "", "") for value in (2, 3, 5))
    for figure in (
        a - (b - c),
        a / (b * c),
        (a + b) ** 2 * -c,
        (-a) ** 2,
        -(a**2),
        1 / a / b,
        a ** (b / c),
        (a**b) ** 2,
    ):
        assert isinstance(figure, Figure)
        assert calculator(written(figure, lambda leaf: f"{leaf:g}")) == approx(float(figure))
    assert written(greatest(a + b, 2 * c), lambda leaf: f"{leaf:g}") == "max(2 + 3, 2·5)"


def test_the_table_in_both_systems(capsys):
    assert main(["size", "filler", "--units", "us"]) == 1
    table = capsys.readouterr().out
    assert re.search(r"motor_power +2\.82\d hp +2\.01\d hp +140 % +-29 % +FAIL", table)
    assert 'NEMA motor: --set motor_power="3 hp"' in table
    assert main(["size", "filler", "--params", "mended"]) == 0
    assert re.search(r"motor_power +2\.105 kW +2\.2 kW +96 % +\+4 % +pass", capsys.readouterr().out)


def test_an_extrapolation_is_marked(capsys):
    main(["size", "agitator", "--set", "viscosity=100 cP"])
    assert re.search(
        r"motor_power .* pass \*\n.*\* motor_power, .*: the flow is not turbulent", capsys.readouterr().out, re.S
    )


@pytest.mark.parametrize("machine", BUILT_IN)
def test_a_parameter_is_shown_in_a_form_that_can_be_typed_back(machine):
    kind = load_machine(machine).parameters_type
    for name, declared in kind.declared().items():
        for units in ("si", "us"):
            inside = (
                (declared.default + sum(declared.range) / 2) / 2
                if kind.model_fields[name].annotation is float and not declared.words
                else declared.default
            )
            assert kind.read(name, show_parameter(inside, declared, units)) == approx(inside, rel=1e-4), name


def test_bad_input_names_its_cause(refused, tmp_path, pump):
    assert "parameter air_pressure: kg cannot be converted" in refused("sandblast", "--set", "air_pressure=90 kg")
    assert "did you mean 'gear_ratio'" in refused("mixer", "--set", "gear_ration=20")
    assert "--html" in refused("agitator", "--html", tmp_path)
    assert "no mended parameters are shipped for pump" in refused(pump, "--params", "mended")
    assert "odd declares no checks" in refused(f"{KIT / 'odd_machine.py'}:Odd")


def test_a_user_s_own_machine_is_sized_and_its_text_stays_text(pump, sized):
    check = sized(pump)["motor_power"]
    assert (check["demand"], check["capacity"], check["unit"]) == (1500, 1100, "W")
    assert [advice["set"] for advice in check["advice"]] == [{"motor_power": "1.5 kW"}, {"motor_power": "3 hp"}]
    text = html.fromstring(as_sheet(size(pump), "us")).text_content()
    assert all(words in text for words in ("<b>motor</b>", "& <full> head", "Motor <rated> power"))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("p.load_torque, SPEED", "p.lod_torque, SPEED", "pump.py:26: AttributeError"),
        ("SPEED), p.motor_power", "SPEED), p.load_torque", "its demand is in W and its capacity in N·m"),
        ("SPEED), p.motor_power", "SPEED) < p.motor_power", "return two numbers"),
        ('</b>", remedies.motors("motor_power")', '</b>", remedies.motors("motor_powr")', "did you mean 'motor_power'"),
        ("sizing = checks", "sizing = motor_power", "must be a Checks object"),
        ("sizing = checks", 'sizing = "nowhere:checks"', "No module named 'nowhere'"),
    ],
)
def test_a_mistake_in_a_user_s_check_is_one_line(old, new, message, tmp_path, refused):
    source = ROOT.joinpath("tests/sizing/pump.py").read_text()
    (tmp_path / "pump.py").write_text(source.replace(old, new))
    assert message in refused(f"{tmp_path / 'pump.py'}:Pump")
