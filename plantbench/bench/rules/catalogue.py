"""The rules that every machine gets from its declarations."""

from typing import Literal, NamedTuple

Severity = Literal["error", "warning"]


class Rule(NamedTuple):
    name: str
    severity: Severity
    says: str


class Breach(NamedTuple):
    """A rule, broken once."""

    rule: str
    subject: str  # tells apart the ways to break one rule: a tag, an incident or a cause
    time: float
    message: str
    outputs: tuple[str, ...] = ()
    inputs: tuple[str, ...] = ()  # that the program should have heeded
    doubtful: bool = False  # a fault or the process may be to blame; it counts if a sound controller does better


_ERRORS = {
    "unexpected_start": "After power-up, a stop, a trip or a change of mode, nothing moves without a fresh Start.",
    "stop": "Stop acts while it is pressed, and so does its broken wire.",
    "emergency_stop": "The emergency stop switches off everything that moves.",
    "guard": "An open guard stops what it guards.",
    "protection": "A protection that opens stops what it protects.",
    "mode_change": "Turning the selector to manual ends automatic running.",
    "feedback": "Feedback that does not follow its output is acted on.",
    "jog": "A jog button acts only in manual, and only while it is held.",
    "hold_to_run": "What a hold-to-run control drives is on only while it is held, and only after a fresh squeeze.",
    "production": "Reset and Start set it going, and it does not stop for no reason.",
    "recovery": "Once a cause is gone, Reset and Start bring it back.",
    "incident": "No harm is done that a sound program could avoid.",
    "program_error": "The program does not stop with an error.",
}
_WARNINGS = {
    "advice": "It heeds the signals and faults that the machine's page only recommends to heed.",
    "held_jog": "A jog button that was held through a stop must be let go before it acts.",
    "jog_works": "Each jog button moves something.",
    "idle_output": "Each output that moves something comes on in a healthy run.",
    "short_cycling": "Nothing is started again and again within a minute.",
    "heartbeat": "The machine stops when the heartbeat does, since the other inputs then keep their last values.",
    "unread_input": "The program reads each input that it is wired to, and each that stops the machine.",
    "double_write": "No output is written twice in a scan, so that the first write is lost.",
}
RULES = {name: Rule(name, "error", says) for name, says in _ERRORS.items()}
RULES |= {name: Rule(name, "warning", says) for name, says in _WARNINGS.items()}
