"""How a machine stands, in plain words. It goes by signals alone, so it serves a program that writes no state too."""

from plantbench.controllers.packml import State
from plantbench.expressions import Values
from plantbench.hmi.display import Display
from plantbench.hmi.words import phrase

ANSWER_TIME = 1.0  # simulated s that a controller gets to answer Start
RUNNING, WAITING, TRIPPED, STOPPED = phrase("Running"), phrase("Waiting"), phrase("Tripped"), phrase("Stopped")
TRIED = phrase("Try-start: it has no supply")
_AT_REST = (State.STOPPED, State.IDLE, State.COMPLETE, State.ABORTED)
_PLAINLY = {
    State.IDLE: phrase("Ready"),
    State.STOPPED: STOPPED,
    State.COMPLETE: STOPPED,
    **dict.fromkeys((State.CLEARING, State.RESETTING), phrase("Resetting")),
    **dict.fromkeys((State.STARTING, State.UNHOLDING, State.UNSUSPENDING), phrase("Starting")),
    **dict.fromkeys((State.STOPPING, State.COMPLETING), phrase("Stopping")),
    **dict.fromkeys((State.SUSPENDING, State.SUSPENDED, State.HOLDING, State.HELD), WAITING),
}


class Standing:
    def __init__(self, display: Display) -> None:
        self._display = display
        self._movers = [display.machine.tags[name] for name in display.movers]
        self.word = STOPPED
        self.reason = ""  # for waiting: a whole phrase, if the display file has one that applies
        self.refused = False  # the last press of Start has started nothing
        self._started = False  # and nothing has stopped it since: all that is known without a state
        self._pressed: float | None = None  # when, while that press is unanswered

    def look(self, values: Values, now: float, first_out: bool, locked_out: bool = False) -> None:
        if locked_out:
            tried = values["start_pb"] or self.reason == TRIED
            self.word, self.reason = phrase("Locked out"), TRIED if tried else phrase("The isolator is off and locked")
            self.refused, self._started, self._pressed = False, False, None
            return
        display, state = self._display, values["state"]
        moving = display.production.running(values) or any(values[tag.name] != tag.rest for tag in self._movers)
        stateless, manual = state == State.UNDEFINED, values["manual_mode"]
        tripped = state in (State.ABORTING, State.ABORTED) or (stateless and (values["trip_code"] or first_out))
        stopped = tripped or manual or not values["stop_pb"]
        self._started = not stopped and bool(self._started or values["start_pb"] or moving)
        self.reason = next((each.text for each in display.waiting if each.holds(values)), "")
        if stateless and moving:
            self.word = RUNNING
        elif tripped:
            self.word = TRIPPED
        elif manual and state in (State.UNDEFINED, *_AT_REST):
            self.word = phrase("In manual")
        elif stateless:
            self.word = WAITING if self._started and self.reason else STOPPED
        elif state == State.EXECUTE:
            self.word = WAITING if self.reason else RUNNING
        else:
            self.word = _PLAINLY[state]
        if self.word != WAITING:
            self.reason = ""
        under_way = self.word in (RUNNING, WAITING, _PLAINLY[State.STARTING])
        if under_way or values["reset_pb"] or (self._pressed is not None and now < self._pressed):  # or a rewind
            self._pressed = None
        elif values["start_pb"] and (self._pressed is None or self.refused):
            self._pressed = now
        self.refused = self._pressed is not None and now - self._pressed >= ANSWER_TIME
