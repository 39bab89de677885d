"""A machine's OPC UA nodes as a NodeSet2 file (Part 6, annex F), as the server has them with an external PLC."""

from xml.etree import ElementTree

from plantbench.maps.iomap import IOMap
from plantbench.protocols.exports.text import child, document
from plantbench.protocols.opcua import model

_STANDARD = "http://opcfoundation.org/UA/"
# Optional in the schema, but importers need them. They are fixed, so that the same machine gives the same file.
_OUR_MODEL = {"Version": "1.0.0", "PublicationDate": "2026-01-01T00:00:00Z"}
_STANDARD_MODEL = {"Version": "1.04.4", "PublicationDate": "2020-01-08T00:00:00Z"}  # has BaseAnalogType
_ALIASES = {"Boolean": 1, "Int32": 6, "UInt32": 7, "Int64": 8, "Double": 11, "Range": 884, "EUInformation": 887}
_ALIASES |= {"Organizes": 35, "HasTypeDefinition": 40, "HasProperty": 46}
_OBJECTS, _FOLDER_TYPE, _PROPERTY_TYPE = "i=85", 61, 68


def as_nodeset(io_map: IOMap) -> str:
    (machine,) = io_map.machines
    root = ElementTree.Element("UANodeSet", {"xmlns": f"{_STANDARD}2011/03/UANodeSet.xsd"})
    root.set("xmlns:uax", f"{_STANDARD}2008/02/Types.xsd")
    child(child(root, "NamespaceUris"), "Uri", model.NAMESPACE)
    ours = child(child(root, "Models"), "Model", ModelUri=model.NAMESPACE, **_OUR_MODEL)
    child(ours, "RequiredModel", ModelUri=_STANDARD, **_STANDARD_MODEL)
    aliases = child(root, "Aliases")
    for alias, number in _ALIASES.items():
        child(aliases, "Alias", f"i={number}", Alias=alias)
    _node(root, "UAObject", machine.name, _FOLDER_TYPE, machine.title)
    for tag in machine.tags.values():
        if tag.wired:
            _variable(root, model.variable(machine.name, tag))
    return document(root)


def _variable(root: ElementTree.Element, variable: model.Variable) -> None:
    tag, identifier = variable.tag, variable.identifier
    access = str(model.READ_WRITE if tag.panel or tag.kind == "actuator" else model.READ)
    node = _node(root, "UAVariable", identifier, variable.variable_type, variable.description)
    node.attrib |= {"DataType": variable.data_type, "AccessLevel": access, "UserAccessLevel": access}
    child(child(node, "Value"), f"uax:{variable.data_type}", str(variable.fitted(tag.rest)).lower())
    if tag.range:
        span = _structure(root, f"{identifier}.EURange", "Range")
        child(span, "uax:Low", tag.range[0])
        child(span, "uax:High", tag.range[1])
    if tag.unit:
        unit = _structure(root, f"{identifier}.EngineeringUnits", "EUInformation")
        child(unit, "uax:NamespaceUri", model.UNITS_NAMESPACE)
        child(unit, "uax:UnitId", variable.unit_id)
        for field in ("DisplayName", "Description"):
            child(child(unit, f"uax:{field}"), "uax:Text", tag.unit)


def _structure(root: ElementTree.Element, identifier: str, data_type: str) -> ElementTree.Element:
    """Adds a property, and gives the element for its value's fields."""
    node = _node(root, "UAVariable", identifier, _PROPERTY_TYPE)
    node.set("DataType", data_type)
    wrapper = child(child(node, "Value"), "uax:ExtensionObject")
    child(child(wrapper, "uax:TypeId"), "uax:Identifier", f"i={_ALIASES[data_type] + 1}")  # its XML encoding
    return child(child(wrapper, "uax:Body"), f"uax:{data_type}")


def _node(root: ElementTree.Element, form: str, identifier: str, kind: int, text: str = "") -> ElementTree.Element:
    above, _, name = identifier.rpartition(".")
    parent, standard = f"ns=1;s={above}" if above else _OBJECTS, kind == _PROPERTY_TYPE
    browse_name = name if standard else f"1:{name}"
    node = child(root, form, NodeId=f"ns=1;s={identifier}", BrowseName=browse_name, ParentNodeId=parent)
    child(node, "DisplayName", name)
    if text:
        child(node, "Description", text)
    references = child(node, "References")
    child(references, "Reference", f"i={kind}", ReferenceType="HasTypeDefinition")
    child(references, "Reference", parent, ReferenceType="HasProperty" if standard else "Organizes", IsForward="false")
    return node
