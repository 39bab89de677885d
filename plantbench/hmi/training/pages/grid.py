"""`/grid`: each trainee's best attempt at each exercise."""

from collections import defaultdict

from plantbench.hmi.screen import Screen
from plantbench.hmi.training.classroom import Classroom
from plantbench.hmi.training.pages.common import empty_row, verdict
from plantbench.hmi.training.storage import Result, best_of, by_exercise
from plantbench.hmi.views import widgets as w
from plantbench.hmi.words import Words


async def build(room: Classroom, screen: Screen, _name: str) -> None:
    _, results = screen.words, await room.results.listed()
    titles = {key: (each.machine.title, each.name) for key, each in room.library.read().items()}
    columns = {key: titles.get(key, (found[0].machine, found[0].name)) for key, found in by_exercise(results).items()}
    columns |= {key: title for key, title in titles.items() if title[0] in {each.machine for each in results}}
    names = {seat.owner: seat.name for seat in room.seats.values()} | {each.owner: each.trainee for each in results}
    own: defaultdict[tuple[str, str], list[Result]] = defaultdict(list)
    for each in results:
        own[each.owner].append(each)
    with w.box("tools"):
        w.text(_("Trainees by exercise"), tag="h1")
        w.link(_("Class"), "/class", "button")
    with w.card(classes="grow"), w.box("scroller", tabindex=0), w.box("grid", "table"):
        with w.box(tag="thead"), w.box(tag="tr"):
            w.text(_("Trainee"), tag="th")
            for machine, name in (columns[key] for key in sorted(columns)):
                with w.box(tag="th"):
                    w.text(_(machine), "account", "p")
                    w.text(_(name), tag="p")
        with w.box(tag="tbody"):
            for owner, name in sorted(names.items()):
                with w.box(tag="tr"):
                    with w.box("trainee", "td"):
                        w.link(name, f"/record/{own[owner][0].key}") if own[owner] else w.text(name)
                        w.text(owner[1], "account quiet", "p")
                    attempts = by_exercise(own[owner])
                    for key in sorted(columns):
                        _show_cell(_, attempts.get(key, []))
            if not names:
                empty_row(_("No results yet"), 1)
    w.text(_("A name leads to the trainee's printable record, and a score to its debrief."), "quiet", "p")


def _show_cell(_: Words, attempts: list[Result]) -> None:
    if not attempts:
        w.text("–", "quiet", "td")
        return
    best = best_of(attempts)
    with w.box("passed" if best.record.passed else "failed", "td"):
        w.link(f"{best.record.score} · {verdict(_, best.record)}", f"/debrief/{best.key}")
        w.text(_("Attempts: {count}", count=len(attempts)), "account quiet", "p")
