"""How a machine looks in OPC UA: the one description behind the server and the NodeSet2 export."""

from typing import NamedTuple

from plantbench.plant.tags import Tag, Value

NAMESPACE = "urn:plantbench"
UNITS_NAMESPACE = "http://www.opcfoundation.org/UA/units/un/cefact"
READ, READ_WRITE = 1, 3  # AccessLevel
LAST_BUILT_IN = 25  # the data types up to this node id have an encoding of their own (Part 6)

# Numeric node ids of the standard's variable types.
_DATA_ITEM, _ANALOG_ITEM, _BASE_ANALOG = 2365, 2368, 15318

_INTEGER_LIMITS = {"Int32": 2**31, "Int64": 2**63}

# UNECE Recommendation 20
_UNIT_CODES = {"A": "AMP", "V": "VLT", "W": "WTT", "kW": "KWT", "kWh": "KWH", "Hz": "HTZ", "%": "P1"}
_UNIT_CODES |= {"ms": "C26", "s": "SEC", "min": "MIN", "h": "HUR", "1/min": "C94", "1/h": "H10"}
_UNIT_CODES |= {"µm": "4H", "mm": "MMT", "m": "MTR", "m²": "MTK", "°": "DD", "deg": "DD", "rad": "C81"}
_UNIT_CODES |= {"mm/s": "C16", "m/s": "MTS", "m/min": "2X", "m/s²": "MSK", "rpm": "M46", "rad/s": "2A"}
_UNIT_CODES |= {"g": "GRM", "kg": "KGM", "t": "TNE", "N": "NEW", "kN": "B47", "N·m": "NU"}
_UNIT_CODES |= {"kg/s": "KGS", "kg/min": "F31", "kg/h": "E93", "t/h": "E18", "°C": "CEL", "K": "KEL"}
_UNIT_CODES |= {"mL": "MLT", "ml": "MLT", "L": "LTR", "l": "LTR", "m³": "MTQ", "g/m³": "A93", "kg/m³": "KMQ"}
_UNIT_CODES |= {"L/s": "G51", "L/min": "L2", "L/h": "E32", "m³/min": "G53", "m³/h": "MQH"}
_UNIT_CODES |= {"Pa": "PAL", "kPa": "KPA", "MPa": "MPA", "mbar": "MBR", "bar": "BAR", "psi": "PS"}


class Variable(NamedTuple):
    identifier: str  # of its string node id
    tag: Tag
    data_type: str  # the name of a built-in type
    variable_type: int
    description: str

    @property
    def unit_id(self) -> int:
        """The UnitId of its EngineeringUnits; -1 for a unit that has no UNECE code."""
        code = _UNIT_CODES.get(self.tag.unit)
        return int.from_bytes(code.encode()) if code else -1

    def fitted(self, value: Value) -> Value:
        """A counter wraps; any other whole number saturates."""
        if self.data_type == "UInt32":
            return int(value) % 2**32
        if limit := _INTEGER_LIMITS.get(self.data_type):
            return min(max(int(value), -limit), limit - 1)
        return self.tag.type(value)


def variable(machine: str, tag: Tag) -> Variable:
    if tag.type is not int:
        data_type = "Boolean" if tag.type is bool else "Double"
    elif tag.counter:
        data_type = "UInt32"
    else:
        data_type = "Int64" if tag.range and max(map(abs, tag.range)) >= 2**31 else "Int32"
    variable_type = _ANALOG_ITEM if tag.range else _BASE_ANALOG if tag.unit else _DATA_ITEM
    description = f"{tag.description} ({tag.label})" if tag.label else tag.description
    return Variable(f"{machine}.{tag.name}", tag, data_type, variable_type, description)
