import copy
import json
import pickle

import pytest

from plantbench.hmi.words import Words, load_languages
from plantbench.plant import Cause
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.cause import from_json, to_json
from plantbench.scenarios import run, scenarios_of

SHORT = Cause("at {speed:.0f} rpm the throw fell short", speed=61.7)
JAM = Cause("The boot filled to {mass:.0f} kg: {reason}", mass=15.2, reason=SHORT)


@pytest.mark.parametrize(
    "carry",
    [
        copy.deepcopy,
        lambda cause: from_json(json.loads(json.dumps(to_json(cause)))),
        lambda cause: pickle.loads(pickle.dumps(cause)),  # noqa: S301 - as from a worker process
    ],
)
def test_it_is_english_text_that_keeps_its_template(carry):
    cause = carry(JAM)
    assert cause == "The boot filled to 15 kg: at 62 rpm the throw fell short"
    assert (cause.template, cause.values["reason"].values) == (
        "The boot filled to {mass} kg: {reason}",
        {"speed": "62"},
    )


def test_it_is_translated_by_its_template_where_matching_would_go_wrong(tmp_path):
    (file := tmp_path / "fr.yaml").write_text('"{a} hit {b}": "{b} heurté par {a}"', "utf-8")
    (french := Words("fr")).read(file)
    cause = Cause("{a} hit {b}", a="The hit counter", b="{a}")
    assert french.sentence(cause) == "{a} heurté par The hit counter"
    assert Words().sentence(cause) == "The hit counter hit {a}"


def test_a_missing_value_is_named():
    with pytest.raises(TypeError, match=r"needs a value for \{heat\}"):
        Cause("The winding reached {heat:.0f} °C", hot=1)


@pytest.mark.parametrize("name", BUILT_IN)
def test_a_built_in_machines_causes_are_said_in_spanish_with_no_matching(name, monkeypatch):
    spanish = load_languages()["es"]
    monkeypatch.setattr(spanish, "_templates", [])
    results = [run(each) for each in scenarios_of(name) if each.incidents]
    causes = [incident.cause for result in results for incident in result.machines[name].incidents]
    assert len(causes) > 3
    for cause in causes:
        assert not {"the", "was", "with", "of"} & set(spanish.sentence(cause).lower().split()), cause
