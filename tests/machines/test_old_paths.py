"""A machine of the user's that names built-in pieces by their released paths."""

from plantbench import Bench
from plantbench.machines.shredder.controller import ShredderController
from plantbench.sizing.report import size


def test_a_models_constants_are_still_beside_its_class():
    from plantbench.plant.machines.mixer.model import CHUTE_CAPACITY, Mixer

    assert (CHUTE_CAPACITY, Mixer) == (40, Bench("mixer").machine_type)


def test_a_class_that_names_its_controller_and_checks_by_their_released_modules(tmp_path):
    (tmp_path / "mill.py").write_text(
        "import plantbench.plant.machines.shredder.model\n"
        "class Mill(plantbench.plant.machines.shredder.model.Shredder):\n"
        "    name = 'mill'\n"
        "    controller = 'plantbench.controllers.shredder:ShredderController'\n"
        "    sizing = 'plantbench.sizing.machines.shredder:checks'\n"
    )
    mill = f"{tmp_path}/mill.py:Mill"
    assert Bench(mill).controller_type is ShredderController
    assert [each.check for each in size(mill).results] == [each.check for each in size("shredder").results]
