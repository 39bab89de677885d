"""Waiting on a condition in real time. The timeouts only end a test that hangs; the computer may be loaded."""

import asyncio
import inspect
import time

# For a page's `add_init_script`. A confirmation fades after a few seconds, which a busy computer can miss, so this
# keeps the last one in the attribute `data-last` of `.said`.
KEEP_WHAT_WAS_SAID = """new MutationObserver((changes) => {
  for (const { target, addedNodes } of changes)
    if (target.matches?.(".said") && addedNodes[0]?.textContent) target.dataset.last = addedNodes[0].textContent;
}).observe(document, { childList: true, subtree: true })"""


def wait_for(condition, what, timeout=90):
    """The first true result of a function, for what another process does."""
    deadline = time.monotonic() + timeout
    while not (result := condition()):
        assert time.monotonic() < deadline, f"timed out waiting for {what}"
        time.sleep(0.02)
    return result


async def until(condition, timeout=30):
    """The first true result of a function or a coroutine function, while the event loop runs."""
    deadline = time.monotonic() + timeout
    while True:
        result = condition()
        if result := await result if inspect.isawaitable(result) else result:
            return result
        assert time.monotonic() < deadline, "it never came true"
        await asyncio.sleep(0.002)
