"""The rows of a tag table that are wires, each with a tag's name and what its words say."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from unicodedata import normalize

from plantbench.maps.matching.words import said
from plantbench.maps.tables import Entry
from plantbench.plant.machinefile.settings import RESERVED
from plantbench.plant.tags import MachineIO

# Words of machine parts, beside the meanings of the matching's vocabulary.
_MORE = {
    "extend": "ext extend extended adv advance advanced out push ausfahren ausgefahren vorne extender extendido",
    "retract": "ret retract retracted home in return grundstellung einfahren eingefahren hinten retraer retraido",
    "cylinder": "cyl cylinder zylinder cilindro pusher ejector kicker clamp gripper stopper diverter"
    " empujador auswerfer",
    "up": "up raise raised heben gehoben oben subir arriba",
    "down": "down dn lower lowered senken gesenkt unten bajar abajo",
    "eye": "pe pec eye photo photoeye photocell beam ir lichtschranke ls fotocelula",
    "busy": "busy working beschaeftigt ocupado",
    "done": "done complete finished fertig terminado",
    "position": "pos position stellung posicion demand",
    "feedback": "running runs rng laeuft",
    "nc": "nc oeffner",
    "command": "cmd command befehl orden coil sol solenoid",
}
_OWN = {word: meaning for meaning, words in _MORE.items() for word in words.split()}
_LETTERS = {"m": "~motor", "p": "pump", "cv": "conveyor", "h": "lamp", "hl": "lamp", "sb": "~button", "s": "~button"}
_LETTERS |= dict.fromkeys(("v", "xv", "yv", "y", "ev", "fv", "lv", "tv", "pv", "sv", "fcv", "lcv", "tcv"), "~valve")
_LETTERS |= {"k": "~motor", "km": "~motor", "e": "heater", "zso": "open", "zsc": "closed", "pe": "eye", "b": "eye"}
# What says which of a device's signals it is, and so is no part of the device's name.
FUNCTIONS = frozenset(
    {"run", "start", "stop", "reset", "feedback", "ok", "fault", "overload", "open", "closed", "forward", "reverse"}
    | {"star", "delta", "speed", "current", "setpoint", "reached", "extend", "retract", "busy", "done", "position"}
    | {"nc", "command", "~contactor", "~switch", "~actual", "~motor", "~valve", "drive"}
)
_WRITTEN = {"lamp", "horn", "command", "forward", "reverse", "star", "delta", "run", "~valve", "heater", "extend"}
_READ = {"feedback", "ok", "fault", "overload", "~button", "~switch", "estop", "guard", "eye", "~actual", "reached"}
_BARE_LABEL = re.compile(r"[-+=A-Za-z]{0,4}[-_ ]?[0-9._]+|HS[-_ ]?[0-9]+[A-Z]")  # which only its comment explains
# The letter that tells twins apart, as in P101A, PumpBRun and pump_a_run.
_TWIN = re.compile(r"(?<=[a-z0-9_ -])[A-D](?![a-z]|[A-Z](?![a-z]))|(?<=[0-9_])[a-d](?![A-Za-z])")


@dataclass(eq=False)
class Signal:
    entry: Entry
    tag: str
    device: str  # what is left of its name without the words for its function
    says: set[str]  # the meanings in its name
    hints: set[str]  # and in its comment too
    is_output: bool
    sure: bool  # of its direction

    @property
    def is_number(self) -> bool:
        return self.entry.type not in ("bool", "")

    @property
    def is_whole(self) -> bool:
        """A count of an I/O card, with nothing to scale it by."""
        scaled = self.entry.cells.keys() & {"scale", "resolution", "raw_max"}
        return self.is_number and "float" not in self.entry.type and not scaled

    @property
    def unread_range(self) -> str:
        """What the list gives as its range, if that is not a number and a greater one."""
        entry, (low, high) = self.entry, self.entry.ends
        if not self.is_number or entry.range:
            return ""
        if low or high:
            return f"'{low}' to '{high}' {entry.unit}".strip()
        return f"'{entry.cells['range']}'" if "range" in entry.cells else ""

    @property
    def actuator(self) -> str:
        """Its device without the way that it moves: Quill_Feed and Quill_Up are the quill's."""
        rest, _, last = self.device.rpartition("_")
        moves = last == "feed" or _OWN.get(last) in ("up", "down")
        return rest if rest and moves and not self.says & {"extend", "retract", "open", "closed"} else self.device

    @property
    def full_scale(self) -> int:
        """The count at the top of its range, as far as its address tells."""
        siemens = re.match(r"%?P?[IEQA]W", self.entry.address) and "wired" not in self.entry.cells
        return 27648 if siemens else 32767


def _tokens(text: str) -> list[str]:
    plain = normalize("NFKD", text.translate(str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})))
    plain = re.sub("[\u0300-\u036f]", "", plain[:200])
    plain = re.sub(r"\b([A-Za-z]{1,4})[-_](?=\d{2})", r"\1", plain)  # XV-101 is XV101
    return [each.lower() for each in re.findall(r"(?:[A-Z]+(?![a-z])|[A-Z]?[a-z]+)[0-9]*|[0-9]+", plain)]


def _meanings(token: str) -> set[str]:
    word = token.rstrip("0123456789")
    if _OWN.get(word) == "cylinder":
        return {"cylinder", word}
    lettered = word != token or word in ("zso", "zsc")
    own = _OWN.get(word), _LETTERS.get(word) if lettered else None
    return {meaning for each in said(word).words for meaning in each} | set(filter(None, own))


def _says(text: str) -> set[str]:
    found = {meaning for token in _tokens(text) for meaning in _meanings(token)}
    pairs = {meaning for word in said(text).words for meaning in word}
    pairs -= {"stop"} if "stopper" in found else set()  # which the vocabulary reads as a compound
    return found - {"stop"} | pairs if "estop" in pairs else found | pairs


def _device(text: str) -> str:
    """The contactor KM1 and the relay F1 are the motor M1's, and the switch ZSO101 is the valve XV101's."""
    name = "_".join(filter(_names_a_device, _tokens(text)))
    twin = _TWIN.search(text)
    before = _tokens(text[: twin.start()]) if twin else []
    if twin and before and not _meanings(before[-1]) & FUNCTIONS - {"~motor", "~valve", "drive"}:  # not Current_A
        name += "_" * name[-1:].isalpha() + twin[0].lower()
    return re.sub(r"(?<![a-z])zs[oc](?=\d)", "xv", re.sub(r"(?<![a-z])(?:km|k|fr|f)(?=\d)", "m", name))


def _names_a_device(token: str) -> bool:
    """Not a prefix for the type, as in xStart, nor a word that says nothing, such as `sts`."""
    return token[-1].isdigit() or bool(said(token).words and not _meanings(token) & FUNCTIONS)


def as_name(text: str, taken: set[str], what: str) -> str:
    """A name that a machine file takes, which is added to those taken."""
    simple = re.fullmatch(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*", text)  # then a program binds to it by name
    name = (text.lower() if simple else "_".join(_tokens(text)))[:50].strip("_")
    name = name if name[:1].isalpha() and name not in RESERVED else f"{what}_{name}".strip("_")
    taken.add(
        name := next(each for each in (name, *(f"{name}_{n}" for n in range(2, len(taken) + 3))) if each not in taken)
    )
    return name


def signals_of(entries: Sequence[Entry]) -> tuple[list[Signal], list[Entry]]:
    """The second are the rows that are passed over: spares, and the PLC's own memory."""
    usable = [each for each in entries if each.name and each.type != "other" and not each.problem]
    directed = [each for each in usable if each.direction]
    wires = directed if len(directed) >= min(3, len(usable) / 2 + 0.5) else usable  # or else the list does not tell
    found: list[Signal] = []
    taken: set[str] = set()
    for entry in {each.name.lower(): each for each in wires}.values():
        last = entry.name.rpartition(":")[2]
        says, commented = _says(last), _says(entry.comment)
        if "spare" in says or commented == {"spare"}:
            continue
        telling = not entry.comment or not _BARE_LABEL.fullmatch(last)
        says, device = (says, _device(last)) if telling else (says | commented, _device(entry.comment) or _device(last))
        guessed = bool(says & {"setpoint"} if entry.type not in ("bool", "") else says & _WRITTEN) and not says & _READ
        is_output = entry.direction == "output" if entry.direction else guessed
        usual = MachineIO.tags.get(entry.name.lower())
        if usual and not entry.direction:
            is_output = usual.kind == "actuator"
        signal = Signal(entry, "", device, says, says | commented, is_output, bool(entry.direction or usual))
        fits = usual and (usual.kind == "actuator") == is_output and (usual.type is bool) != signal.is_number
        signal.tag = usual.name if usual and fits else as_name("plc_" * bool(usual) + entry.name, taken, "tag")
        found.append(signal)
    used = {id(each.entry) for each in found}
    return found, [each for each in entries if id(each) not in used]
