"""The values on one visitor's sizing page, which the plant knows nothing of until it is started with them."""

import math
from collections.abc import Mapping

from plantbench.plant.derived import changes
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import Parameters
from plantbench.sizing.mended import mended_values
from plantbench.sizing.output.display import Units, parameter_parts
from plantbench.sizing.report import Part, Report, size


class Draft:
    def __init__(self, machine: MachineType | Part, parameters: Parameters) -> None:
        self.machine, self.parameters = machine, parameters
        self.declared = parameters.declared()
        self.units: Units = "si"

    def size(self) -> Report:
        return size(self.machine, self.parameters)

    def change(self, settings: Mapping[str, object]) -> None:
        """Raises InputError, and changes nothing, if a value is refused."""
        self.parameters = self.machine.parameters_type.load({**vars(self.parameters), **settings})

    def shown(self, name: str) -> tuple[str, str]:
        """The number and unit in a parameter's field."""
        return parameter_parts(getattr(self.parameters, name), self.declared[name], self.units)

    def typed(self, name: str, text: str, point: str) -> str:
        """What `--set` would take for a field's text: a bare number is in the unit that the field shows."""
        text = text.strip().replace(point, ".")
        try:
            float(text)
        except ValueError:
            return text
        return f"{text} {self.shown(name)[1]}".strip()

    def differences(self, other: Parameters) -> dict[str, str]:
        """The parameters that differ from `other`, as a file or `--set` takes them."""
        return {
            name: self._written(name)
            for name, value in vars(self.parameters).items()
            if not math.isclose(value, getattr(other, name))
        }

    def _written(self, name: str) -> str:
        value = getattr(self.parameters, name)
        return str(value).lower() if isinstance(value, bool) else self.declared[name].show(value)

    def as_file(self) -> str:
        lines = [f"  {name}: {self._written(name)}" for name in changes(self.parameters)] or ["  {}"]
        return "\n".join([f"{self.machine.name}:", *lines, ""])


def mended(machine: MachineType) -> Parameters:
    return machine.parameters_type.load({name.text(): value.text() for name, value in mended_values(machine)})
