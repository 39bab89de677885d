"""`/playback/KEY`: an attempt on its mimic, with a slider, and a retry from the moment on show."""

import time
from bisect import bisect_right
from functools import partial
from itertools import takewhile

from nicegui import ui

from plantbench.bench.bench import Bench
from plantbench.errors import InputError
from plantbench.hmi.screen import BEAT, Screen
from plantbench.hmi.training.attempt import Attempt
from plantbench.hmi.training.classroom import Classroom
from plantbench.hmi.training.film import Film, Frame
from plantbench.hmi.training.pages.common import minutes, own_result, switch_seat
from plantbench.hmi.training.record import Moment
from plantbench.hmi.training.tape import Tape
from plantbench.hmi.views import widgets as w
from plantbench.hmi.views.alarms import facts, priority_mark
from plantbench.hmi.views.mimic import draw_mimic
from plantbench.realtime.timecontrols import in_chunks

SPEEDS = (1, 4, 16)
MOST_MOMENTS = 200


class _Player:
    """The slider's value is the number of a frame."""

    def __init__(self, film: Film, label: str) -> None:
        self.film, self.speed, self.playing, self.field = film, 1, False, False
        self.slider = ui.slider(min=0, max=max(film.last, 1), value=0)
        self.slider.props["aria-label"] = label
        self._shown_at = 0.0  # on the monotonic clock

    @property
    def number(self) -> int:
        return min(max(int(self.slider.value or 0), 0), self.film.last)

    @property
    def frame(self) -> Frame:
        return self.film.frames[min(self.number, len(self.film.frames) - 1)]

    def go_to(self, seconds: float) -> None:
        """The first frame that shows what happened then."""
        self.slider.value = min(int(seconds / self.film.period + 1e-6) + 1, self.film.last)

    def toggle(self) -> None:
        self.playing, self._shown_at = not self.playing, time.monotonic()
        if self.playing and self.number == self.film.last:
            self.slider.value = 0

    def advance(self) -> None:
        if self.playing:
            frames = int((time.monotonic() - self._shown_at) * self.speed / self.film.period)
            self._shown_at += frames * self.film.period / self.speed
            self.slider.value = max(min(self.number + frames, len(self.film.frames) - 1), self.number)
            self.playing = self.number < self.film.last


async def build(room: Classroom, screen: Screen, key: str) -> None:
    _, result = screen.words, await own_result(room, screen, key)
    if not (tape := await room.results.tape(key)):
        raise InputError(_("This result is from before attempts were kept, so it cannot be played back."))
    film = Film(tape, _bench_like(room, screen, tape), _)
    developing = film.develop()
    await in_chunks(takewhile(lambda _tick: not film.frames, developing))
    with w.box("tools"):
        w.text(f"{_('Playback')}: {_(result.name)}", tag="h1")
        w.text(f"{result.trainee} · {_(result.machine)} · {w.clock_time(result.stamp)}", "quiet")
        w.link(_("Debrief"), f"/debrief/{key}", "button")
    banner = w.box("banner", role="region", aria_label=_("Alarms"))
    with w.box("playback") as page:
        drawing = w.box("card drawing", "section")
        with w.card(classes="transport"):
            player = _Player(film, _("Time"))
            _show_controls(room, screen, tape, player)
        with w.card(_("Timeline"), "happenings"):
            _show_moments(screen, player, result.record.timeline[:MOST_MOMENTS])
    with banner:
        _show_alarms(screen, player)
    with drawing:
        _show_picture(screen, player)
    ui.timer(0, lambda: in_chunks(takewhile(lambda _tick: not page.is_deleted, developing)), once=True)


def _bench_like(room: Classroom, screen: Screen, tape: Tape) -> Bench:
    """With the exercise's controller; or, if its file has gone, with the machine's own."""
    try:
        return Attempt(room.exercise_of(tape)).bench
    except InputError:
        if view := room.plant.proxy.machines.get(tape.condition["machine"]):
            return Bench(view.type)
        raise InputError(screen.words("The machine of this attempt is not running.")) from None


def _show_alarms(screen: Screen, player: _Player) -> None:
    """What the banner said at the moment on show."""
    _ = screen.words

    def draw() -> None:
        if not (alarms := player.frame.alarms):
            w.text(_("No alarms"), "quiet")
            return
        priority_mark(screen, alarms[0])
        w.text(_(alarms[0].spec.text), "plain")
        w.text(_(alarms[0].state.value), "state")
        if len(alarms) > 1:
            w.text(_("{count} more", count=len(alarms) - 1), "quiet")

    w.redrawn(screen, w.box("message"), lambda: facts(player.frame.alarms), draw, BEAT)


def _show_picture(screen: Screen, player: _Player) -> None:
    _, film = screen.words, player.film

    def remark() -> str:
        if player.number >= len(film.frames):
            return _("Working out this moment…")
        return "" if film.exact else _("The machine's model has changed since, so this may differ from what happened.")

    def draw() -> None:
        def now() -> dict[str, object]:
            return player.frame.pictures[player.field] | {"pace": player.playing * player.speed}

        draw_mimic(screen, film.mimics[player.field], now)

    def choose(field: bool) -> None:
        player.field = field

    with w.box("tools"):
        w.reading(screen, lambda: _.agreeing(player.frame.word, film.display.machine.title), "machine-state", BEAT)
        w.reading(screen, remark, "quiet remark").props["role"] = "status"
        for field, title in ((False, _("Operator's display")), (True, _("Field view"))):
            w.choice_button(screen, title, partial(choose, field), partial(lambda each: player.field == each, field))
    w.redrawn(screen, w.box("picture"), lambda: player.field, draw)


def _show_controls(room: Classroom, screen: Screen, tape: Tape, player: _Player) -> None:
    _, film, seat = screen.words, player.film, room.seat_at(screen.plant)
    length = (tape.ended - tape.began) * film.tick

    def set_speed(speed: int) -> None:
        player.speed = speed

    async def retry() -> None:
        if seat:
            tick = min(film.tick_of(player.number), max(tape.ended - 1, tape.began))  # the last tick ends it again
            await switch_seat(screen, seat, lambda: seat.retry(tape, room.exercise_of(tape), tick))

    with w.box("tools"):
        play = w.button("", player.toggle, "main play", "play")
        screen.every(BEAT, player.advance)
        screen.every(BEAT, lambda: play.set_text(_("Pause") if player.playing else _("Play")))
        for speed in SPEEDS:
            w.choice_button(
                screen, f"×{speed}", partial(set_speed, speed), partial(lambda each: player.speed == each, speed)
            )
        w.reading(
            screen, lambda: f"{minutes(min(player.number * film.period, length))} / {minutes(length)}", "value", BEAT
        )
        if seat:
            w.button(_("Retry from here, unscored"), retry)


def _show_moments(screen: Screen, player: _Player, moments: list[Moment]) -> None:
    _, times = screen.words, [moment.time for moment in moments]
    lines: list[ui.label] = []

    def mark_the_latest() -> None:
        latest = bisect_right(times, player.number * player.film.period) - 1
        for index, line in enumerate(lines):
            w.set_attribute(line, "aria-current", str(index == latest).lower())

    with w.box("scroller"):
        for moment in moments:
            text = f"{minutes(moment.time)}  {_(moment.event)}: {_.sentence(moment.text)}"
            lines.append(w.button(text, partial(player.go_to, moment.time), f"plain {moment.kind}"))
    screen.every(0.2, mark_the_latest)
