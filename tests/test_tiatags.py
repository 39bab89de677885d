"""TIA Portal's tag tables give the same tags in each of its formats."""

import pytest
from openpyxl import Workbook

from plantbench.errors import InputError
from plantbench.tiatags import read_tia_tags

TAGS = [("Start button", "Bool", "%I0.3", "S1, green", ""), ("Level", "Int", "%IW64", "", "")]
CONSTANT = ("FULL", "Int", "", "raw", "27648")
TEXTS = {
    "t.csv": "Name;Path;Data Type;Logical Address;Comment\nStart button;IO;Bool;%I0.3;S1, green\nLevel;IO;Int;%IW64;\n",
    "t.sdf": '"Start button","%I0.3","Bool","True","True","False","S1, green","","True"\r\n'
    '"Level","%IW64","Int","True","True","False","","","True"\r\n',
    "step 7.sdf": '"Start button","%I0.3","Bool","S1, green"\r\n"Level","%IW64","Int",""\r\n',
    "t.xml": "\ufeff<?xml version='1.0' encoding='utf-8'?>\n<Tagtable name='IO'>\n"
    "<Tag type='Bool' remark='S1, green' addr='%I0.3'>Start button</Tag>\n"
    "<Tag type='Int' remark='' addr='%IW64'>Level</Tag>\n</Tagtable>",
    "openness.xml": "<Document><SW.Tags.PlcTagTable ID='0'><AttributeList><Name>IO</Name></AttributeList><ObjectList>"
    + "".join(
        f"<SW.Tags.PlcTag><AttributeList><DataTypeName>{kind}</DataTypeName><LogicalAddress>{address}</LogicalAddress>"
        f"<Name>{name}</Name></AttributeList><ObjectList><Text>{comment}</Text></ObjectList></SW.Tags.PlcTag>"
        for name, kind, address, comment, _ in TAGS
    )
    + "</ObjectList></SW.Tags.PlcTagTable></Document>",
}


def read(path, text):
    path.write_text(text, encoding="utf-8", newline="")
    return read_tia_tags(path)


@pytest.mark.parametrize("name", TEXTS)
def test_each_text_format(tmp_path, name):
    assert [tag[1:6] for tag in read(tmp_path / name, TEXTS[name])] == TAGS


def test_a_workbook_has_its_constants_on_a_second_sheet(tmp_path):
    book = Workbook()
    book.active.append(["Name", "Path", "Data Type", "Logical Address", "Comment", "Hmi Visible"])
    for name, kind, address, comment, _ in TAGS:
        book.active.append([name, "IO", kind, address, comment, True])
    constants = book.create_sheet("Constants")
    constants.append(["Name", "Path", "Data Type", "Value", "Comment"])
    constants.append(["FULL", "IO", "Int", 27648, "raw"])
    book.create_sheet("TagTable Properties").append(["Path", "BelongsToUnit", "Accessibility"])
    book.save(tmp_path / "t.xlsx")
    assert [tag[:6] for tag in read_tia_tags(tmp_path / "t.xlsx")] == [(2, *TAGS[0]), (3, *TAGS[1]), (2, *CONSTANT)]


def test_constants_and_retentive_tags_in_xml(tmp_path):
    text = "<Tagtable>\n<Constant type='Int' remark='raw' value='27648'>FULL</Constant>\n"
    text += "<Tag type='Int' retain='True' addr='%MW0'>Count</Tag></Tagtable>"
    assert read(tmp_path / "t.xml", text) == [(2, *CONSTANT, False), (3, "Count", "Int", "%MW0", "", "", True)]


@pytest.mark.parametrize(("name", "text"), [("map.csv", "tag,address\nstart,1\n"), ("p.xml", "<project/>")])
def test_other_files_are_not_tag_tables(tmp_path, name, text):
    assert read(tmp_path / name, text) is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("<Tagtable>\n<Tag>x</Tagtable>", r"t\.xml:2: this is not well-formed XML"),
        ("<!DOCTYPE a [<!ENTITY b 'c'>]><Tagtable/>", "no DOCTYPE"),
        ("<Tagtable>" + "<Tag/>" * 20_001 + "</Tagtable>", "limit of 20000 tags"),
    ],
    ids=["broken", "entities", "long"],
)
def test_bad_xml_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path / "t.xml", text)
