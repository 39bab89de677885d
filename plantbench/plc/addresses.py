"""Direct addresses, such as %IX0.3, in the one spelling by which the compiler knows each."""

import re

SIZES = {"X": 1, "B": 8, "W": 16, "D": 32, "L": 64}  # bits, by the letter of an address or a slice
_SIEMENS = re.compile(r"%?P?([IEQAM])(?:X?(\d{1,9})\.([0-7])|([BWD])(\d{1,9}))(?::P)?", re.IGNORECASE)


def normal_address(address: str) -> str:
    """%i0.03 as %IX0.3."""
    area, size, numbers = re.split(r"([XBWDL]|(?=[\d*]))", address.upper(), maxsplit=1)
    return f"{area}{size or 'X'}{re.sub(r'(?<![0-9])0+(?=[0-9])', '', numbers)}"


def scl_address(text: str) -> str:
    """%IX0.3 for %I0.3, E0.3 or %I0.3:P, and nothing for what is no address of an input, an output or a memory bit."""
    if not (found := _SIEMENS.fullmatch(text.strip())):
        return ""
    area = {"E": "I", "A": "Q"}.get(found[1].upper(), found[1].upper())
    return f"%{area}{found[4].upper()}{int(found[5])}" if found[4] else f"%{area}X{int(found[2])}.{found[3]}"
