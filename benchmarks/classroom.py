"""A class of twelve on one `plantbench run`: do their machines keep real time, and how soon does a button show?

Each trainee has a Chromium page on a machine of their own. One page is drawn and timed. The others receive everything
and draw nothing, since in a class they are on other computers.
"""

import sqlite3
import statistics
import tempfile
import time
from contextlib import closing
from pathlib import Path

from harness import chromium, plant
from playwright.sync_api import Browser, Page, sync_playwright

from plantbench.plant.built_in import BUILT_IN

MACHINES = list(BUILT_IN)
BETWEEN_PRESSES = 0.6  # s; a press lasts 0.3 s

# From the click to the frame that shows the new state, by the browser's own clock.
TIME_A_PRESS = """([key, state]) => new Promise((done, fail) => {
  const [line, clicked] = [document.querySelector(".status .machine-state"), performance.now()];
  const watch = new MutationObserver(() => {
    if (line.textContent !== state) return;
    watch.disconnect();
    requestAnimationFrame(() => done((performance.now() - clicked) / 1000));
  });
  watch.observe(line, { childList: true, characterData: true, subtree: true });
  setTimeout(() => fail(new Error(`the state never became ${state}`)), 60000);
  document.querySelector(`[data-key=${key}]`).click();
})"""
STOP_DRAWING = """() => {
  document.body.style.display = "none";
  for (const message of ["update", "run_javascript"]) window.socket.off(message);
}"""


def measure(trainees: int = 12, presses: int = 40) -> dict[str, dict[str, float]]:
    """For one trainee `alone`, then in the `class`: the `median` and `worst` seconds from a click to its effect.

    `class` also has `pace`: simulated over real time, for the slowest machine.
    """
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        with plant(data_dir=folder) as ready, closing(chromium(playwright)) as browser:
            url = ready["hmi"]
            timed = _join(browser, url, 0)
            alone = _time_presses(timed, presses // 2)
            timed.evaluate("document.body.style.display = 'none'")  # or drawing it would slow the joining down
            others = [_join(browser, url, number) for number in range(1, trainees)]
            timed.evaluate("document.body.style.display = ''")
            for page in others:
                _press(page, "reset_pb")
            time.sleep(3)
            since = time.time()
            for page in others:
                _press(page, "start_pb")
            together = _time_presses(timed, presses)
            for page in others:
                _press(page, "stop_pb")
            time.sleep(2)
        paces = _paces(Path(folder) / "history.sqlite", since)
    assert len(paces) == trainees, f"only {len(paces)} trainees' presses reached the journal"
    return {"alone": alone, "class": together | {"pace": min(paces)}}


def _join(browser: Browser, url: str, number: int) -> Page:
    page = browser.new_page(base_url=url, viewport={"width": 1366, "height": 768}, locale="en")
    page.set_default_timeout(120_000)
    page.goto("/training")
    page.wait_for_selector("html[lang]")  # set by the first message on the socket
    page.get_by_label("Your name").fill(f"Trainee {number}")
    page.keyboard.press("Enter")
    page.wait_for_selector("html[lang] .shelves")
    page.click(f"[data-key={MACHINES[number % len(MACHINES)]}]")
    page.wait_for_selector("html[lang] .machine")
    if number:
        page.evaluate(STOP_DRAWING)
    return page


def _press(page: Page, key: str) -> None:
    page.dispatch_event(f"[data-key={key}]", "click")


def _time_presses(page: Page, presses: int) -> dict[str, float]:
    taken = []
    for _ in range(presses // 2):
        for press in (["reset_pb", "Idle"], ["stop_pb", "Stopped"]):
            taken.append(page.evaluate(TIME_A_PRESS, press))
            time.sleep(BETWEEN_PRESSES)
    return {"median": statistics.median(taken), "worst": max(taken)}


def _paces(history: Path, since: float) -> list[float]:
    """The journal has both clocks for each press."""
    sql = "SELECT (max(time) - min(time)) / (max(stamp) - min(stamp)) FROM journal"
    with closing(sqlite3.connect(history)) as database:
        rows = database.execute(f"{sql} WHERE kind = 'action' AND stamp >= ? GROUP BY station", (since,))
        return [pace for (pace,) in rows]
