"""The files that users write for the HMI: mimics, display files and catalogues."""

import dataclasses

import pytest

from plantbench.bench.loading import load_machine
from plantbench.errors import InputError
from plantbench.hmi import phrases
from plantbench.hmi.display import load_display
from plantbench.hmi.display.reader import read_display
from plantbench.hmi.mimic import load_mimic
from plantbench.hmi.words import Words, load_languages
from plantbench.plant.built_in import BUILT_IN

SHREDDER = load_machine("shredder")
AT_REST = vars(SHREDDER.io_type())
ALARM = "alarms:\n  hot:\n    priority: low\n    cause: c\n    consequence: c\n    action: a\n"


def mimic(tmp_path, body, words=None):
    (file := tmp_path / "m.svg").write_text(f'<svg viewBox="0 0 9 9" xmlns:xlink="x">\n{body}\n</svg>')
    return load_mimic(dataclasses.replace(load_display(SHREDDER), mimic=file), words or Words())


def test_bindings_give_their_values(tmp_path):
    drawn = mimic(
        tmp_path,
        """<rect id="km_star"/><text id="motor_speed"/><rect data-level="motor_current" data-range="0 200"/>
        <text data-text="km_star + km_delta" data-words="Stopped|Running"/><g data-spin="1 / rotor_speed"/>
        <text data-text="motor_current / 3" data-digits="1" data-unit="A"/>""",
        load_languages()["es"],
    )
    values = AT_REST | {"km_star": True, "motor_speed": -0.2, "motor_current": 50.0}
    assert drawn.values(values) == [False, "0\u00a0rpm", 0.25, "En marcha", 0, "16,7\u00a0A"]  # KM3's contact is open
    assert drawn.faceplates == {"km_star", "motor_speed"}


def test_a_drawing_can_neither_run_nor_fetch(tmp_path):
    drawn = mimic(
        tmp_path,
        """<script>evil()</script><foreignObject><p>evil</p></foreignObject><set attributeName="evil"/>
        <rect ONLOAD="evil()" fill="url(//evil/x)" width="3"/><image xlink:href="/evil.png"/><use href="#kept"/>
        <style>@import "evil.css";</style><text>&lt;b&gt;</text>""",
    )
    assert "evil" not in drawn.svg
    assert all(kept in drawn.svg for kept in ('width="3"', 'href="#kept"', "&lt;b&gt;"))


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ('<rect data-on="km_stra"/>', "did you mean 'km_star'"),
        ('<rect data-level="chamber_mass"/>', "chamber_mass is a probe"),
        ('<rect data-tag="jammed"/>', "jammed is a probe"),
        ('<rect data-move="km_star"/>', "needs data-by"),
        ('<rect data-level="km_star" data-range="1"/>', "two numbers"),
        ('<g data-travel="1" data-path="nowhere"/>', "unknown path"),
        ('<g id="g"><g data-travel="1" data-path="g"/></g>', "unknown path"),
        ('<g data-count="999999"><rect/></g>', "up to 200"),
        ('<g data-count="200"><g data-count="200"><rect/></g></g>', "inside another"),
        ('<rect data-spin="1" data-turn="1"/>', "only one of"),
        ("<rect & />", "not valid XML"),
    ],
)
def test_a_mistake_in_a_mimic_names_its_line(tmp_path, body, message):
    with pytest.raises(InputError, match=rf"m\.svg:2: .*{message}"):
        mimic(tmp_path, body)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("alarm: {}", "1: .*did you mean 'alarms'"),
        ("version: 3", "1: .*newer plantbench"),
        ("extends: d.yaml", "1: .*cannot extend"),
        ("extends: gone.yaml", "1: .*gone.yaml"),
        ("keys:\n  winding_temperature: {}", "2: .*is a probe"),
        ("keys:\n  motor_speed: {normal: [9, 1]}", r"2: .*\[low, high\]"),
        ("permissives:\n  Cool: rising(km_star)", "2: .*edge"),
        ("production: {good: km_star, rate: 1}", "1: .*only one"),
        (ALARM, "2: an alarm needs"),
        (ALARM + "    trip: overlod", "7: .*did you mean 'overload'"),
        (ALARM + "    text: t\n    value: motor_speed", "2: .*above or below"),
        (ALARM + "    trip: stall\n    on_delay: 5", "8: .*not a length of time"),
        (ALARM.replace("low", "urgent"), "3: unknown priority"),
    ],
)
def test_a_mistake_in_a_display_file_names_its_line(tmp_path, content, message):
    (file := tmp_path / "d.yaml").write_text(content)
    with pytest.raises(InputError, match=rf"d\.yaml:{message}"):
        read_display(SHREDDER, file)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_users_files_are_found_beside_the_machine_however_they_were_saved(tmp_path, encoding):
    files = {
        "mill.hmi.yaml": "Permissives:\n  Under 80 °C: MOTOR_CURRENT < 80\n",
        "mill.hmi.fr.yaml": "Under 80 °C: Inférieur à 80 °C\n",
        "mill.svg": f'<?xml version="1.0" encoding="{encoding}"?>\n<svg width="9px" height="9px"><text>°C</text></svg>',
    }
    for name, content in files.items():
        (tmp_path / name).write_text(content, encoding, newline="\r\n")
    (tmp_path / "mill.py").write_text(
        "from plantbench.machines.shredder.model import Shredder\n"
        "class Mill(Shredder):\n    name = 'mill'\n    mimic = 'mill.svg'\n"
        "class Twin(Shredder):\n    name = 'twin'\n"
    )
    mill = load_machine(f"{tmp_path}/mill.py:Mill")
    display, french = load_display(mill), load_languages([mill])["fr"]
    assert french(display.permissives[1].text) == "Inférieur à 80 °C"
    assert "°C" in load_mimic(display, french).svg
    assert load_display(load_machine(f"{tmp_path}/mill.py:Twin")).mimic.name == "shredder.svg"


def test_a_translator_can_add_a_language_and_mend_a_shipped_one(tmp_path, capsys):
    assert phrases.main(["de", "shredder"]) is None
    blank = capsys.readouterr().out
    for code, content in {"de": blank.replace('"Start":', '"Start": Ein'), "es": "Start: Arranque"}.items():
        (tmp_path / code).mkdir()
        (tmp_path / code / "mine.yaml").write_text(content, "utf-8")
    languages = load_languages(extra=tmp_path)
    assert [languages[code](word) for code in ("de", "es") for word in ("Start", "Stop")] == [
        *("Ein", "Stop"),
        *("Arranque", "Paro"),
    ]
    (tmp_path / "de" / "mine.yaml").write_text('"{count} more": "{anzahl} weitere"')
    with pytest.raises(InputError, match=r"mine\.yaml:1: .*same \{gaps\}"):
        load_languages(extra=tmp_path)


def test_finished_text_is_translated_to_any_depth_and_a_users_own_words_are_left_alone(tmp_path):
    (file := tmp_path / "fr.yaml").write_text(
        """
        "{time} left": "reste {time}"
        "{share} % of lumps": "{share} % de mottes"
        "The batch went out with {defect}": "Le lot est parti avec {defect}"
        """
    )
    french = Words("fr")
    french.read(file)
    assert french.sentence("The batch went out with 4 % of lumps") == "Le lot est parti avec 4 % de mottes"
    assert [french.sentence(text) for text in ("2:30 left", "No grit left")] == ["reste 2:30", "No grit left"]


@pytest.mark.parametrize("name", BUILT_IN)
def test_spanish_is_complete_without_the_other_machines(name, monkeypatch):
    """`python -m plantbench.hmi.phrases es` prints the lines to add."""
    monkeypatch.setattr("plantbench.hmi.words.BUILT_IN", ())
    machines = [load_machine(name)]
    assert phrases.missing(load_languages(machines)["es"], machines) == []
