"""The class: who sits where, and which machine a browser is therefore shown."""

import asyncio
import logging
import secrets
import time
import unicodedata
from pathlib import Path

from starlette.requests import HTTPConnection

from plantbench.errors import ControllerError, InputError
from plantbench.hmi.supervision import SupervisedPlant
from plantbench.hmi.training.exercise import Exercise
from plantbench.hmi.training.library import Library
from plantbench.hmi.training.seat import Seat
from plantbench.hmi.training.sitting import CHANGED
from plantbench.hmi.training.storage import KeptSeat, KeptSeats, Results, SavedConditions
from plantbench.hmi.training.tape import Tape
from plantbench.hmi.visitor import Visitor, cookie_name
from plantbench.hmi.words import phrase
from plantbench.tasks import stop

MOST_SEATS = 40
LONGEST_NAME = 40
PERIOD = 0.1  # s
KEEP_PERIOD = 2.0  # s; the most that a kill takes from an exercise in which nothing is being done

log = logging.getLogger(__name__)


def checked_name(text: str | None) -> str:
    name = unicodedata.normalize("NFC", " ".join((text or "").split()))
    if not (0 < len(name) <= LONGEST_NAME and name.isprintable()):
        raise InputError(phrase("A name has from 1 to 40 characters."))
    return name


class Classroom:
    """The cookie `seat` holds a trainee's key, and `visit` the key of the seat that an instructor has stepped into."""

    def __init__(self, plant: SupervisedPlant, folder: Path) -> None:
        self.plant = plant
        self.seats: dict[str, Seat] = {}  # by key
        self.library = Library([view.type for view in plant.proxy.machines.values()], folder)
        self.results = Results(plant.history)
        self.conditions = SavedConditions(plant.history)
        self._kept = KeptSeats(plant.history)
        self._joining = asyncio.Lock()
        self._last_names: dict[str, str] = {}  # by login

    def own_seat(self, request: HTTPConnection) -> Seat | None:
        return self.seats.get(request.cookies.get(cookie_name(request, "seat"), ""))

    def visited_seat(self, request: HTTPConnection) -> Seat | None:
        return self.seats.get(request.cookies.get(cookie_name(request, "visit"), ""))

    def seat_at(self, plant: SupervisedPlant) -> Seat | None:
        return next((seat for seat in self.seats.values() if seat.plant is plant), None)

    def place(self, request: HTTPConnection, visitor: Visitor) -> Visitor:
        """In a seat of one's own one is an operator at most, so that nothing gives the exercise away."""
        if (seat := self.own_seat(request)) and seat.account == visitor.name and visitor.has("operator"):
            return Visitor(seat.name, "operator", seat.plant)
        if (seat := self.visited_seat(request)) and visitor.has("instructor"):
            return visitor._replace(plant=seat.plant)
        return visitor

    async def usual_name(self, account: str) -> str:
        """The name that a login used last, or else its own. None while it is in use, for a class may share it."""
        if not account or any(seat.account == account and not seat.away for seat in self.seats.values()):
            return ""
        used = (each.trainee for each in await self.results.listed() if each.account == account)
        return self._last_names.get(account) or next(used, account[:LONGEST_NAME])

    async def join(self, typed: str, account: str) -> Seat:
        """The same name under the same login gets the same seat, from any browser."""
        name = checked_name(typed)
        async with self._joining:
            for seat in self.seats.values():
                if seat.name.casefold() == name.casefold():
                    if seat.account != account:
                        raise InputError(phrase("Somebody in the class already has this name."))
                    self._last_names[account] = seat.name
                    return seat
            if len(self.seats) >= MOST_SEATS:
                raise InputError(phrase("The class is full."))
            return await self._seat(KeptSeat(secrets.token_hex(16), name, account, "", ""))

    async def _seat(self, kept: KeptSeat) -> Seat:
        views = self.plant.proxy.machines
        seat = Seat(kept.trainee, kept.account, self.plant.history, self.results)
        await seat.practise(views.get(kept.machine) or max(views.values(), key=lambda view: bool(view.type.controller)))
        seat.key, seat.interrupted = kept.key, kept.tape
        self.seats[seat.key], self._last_names[seat.account] = seat, seat.name
        return seat

    async def seat_again(self) -> None:
        """Those whose process was killed. Their exercises take longer, and follow in `run`."""
        for kept in await self._kept.read():
            await self._seat(kept)

    async def _take_up_exercises(self) -> None:
        for seat in list(self.seats.values()):
            try:
                if seat.interrupted:
                    tape = Tape.from_json(seat.interrupted)
                    if not await self.results.get(tape.key):  # or else it ended just before the kill
                        await seat.resume(tape, self.exercise_of(tape))
            except (InputError, ControllerError) as error:
                log.warning("the exercise of the trainee %r is lost: %s", seat.name, error)
            seat.interrupted = ""

    def exercise_of(self, tape: Tape) -> Exercise:
        exercise = self.library.read().get(tape.exercise)
        if exercise is None or exercise.machine.name != tape.condition.get("machine"):
            raise InputError(CHANGED)
        return exercise

    async def dismiss(self, seat: Seat) -> None:
        if self.seats.pop(seat.key, None):
            await seat.close()

    async def run(self) -> None:
        """Until cancelled. An exercise that is under way then is scored as it stands."""
        taking_up, due = asyncio.create_task(self._take_up_exercises()), 0.0
        done: list[object] = []
        try:
            while True:
                for seat in self.seats.values():
                    seat.look()
                await self.results.save()
                if done != (done := [seat.progress for seat in self.seats.values()]) or time.monotonic() >= due:
                    due = time.monotonic() + KEEP_PERIOD
                    await self._kept.keep({seat.kept() for seat in self.seats.values()})
                await asyncio.sleep(PERIOD)
        finally:
            await stop(taking_up)
            unfinished = {seat.kept() for seat in self.seats.values() if seat.interrupted}
            for seat in list(self.seats.values()):
                await self.dismiss(seat)
            await self.results.save()
            await self._kept.keep(unfinished)
