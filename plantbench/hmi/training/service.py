"""Adds training to the web app."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import partial
from pathlib import Path

from plantbench.hmi.training.classroom import Classroom
from plantbench.hmi.training.pages import debrief, field, grid, instructor, playback, roster, strip, trainee, transcript
from plantbench.hmi.webapp import Page, WebApp
from plantbench.hmi.words import phrase
from plantbench.tasks import stop


@asynccontextmanager
async def open_training(web_app: WebApp, data_dir: Path) -> AsyncIterator[Classroom]:
    room = Classroom(web_app.plant, data_dir / "exercises")
    await room.seat_again()
    web_app.place = room.place
    web_app.strips.append(partial(strip.show_strip, room))
    web_app.beside_panel.append(field.show_field_button)
    web_app.pages += [
        Page("training", phrase("Training"), partial(trainee.build, room), "operator"),
        Page("debrief", phrase("Debrief"), partial(debrief.build, room), "operator", listed=False),
        Page("playback", phrase("Playback"), partial(playback.build, room), "operator", listed=False, live=False),
        Page("record", phrase("Training record"), partial(transcript.build, room), "operator", listed=False),
        Page("grid", phrase("Trainees by exercise"), partial(grid.build, room), "instructor", listed=False),
        Page("instructor", phrase("Instructor"), partial(instructor.build, room), "instructor"),
        Page("class", phrase("Class"), partial(roster.build, room), "instructor"),
    ]
    running = asyncio.create_task(room.run())
    try:
        yield room
    finally:
        await stop(running)
