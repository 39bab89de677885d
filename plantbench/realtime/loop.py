"""An event loop whose timers are not rounded up to a whole millisecond, which is a tenth of a tick."""

import asyncio
import select
import selectors
import sys

if sys.platform == "linux":

    class _ExactSelector(selectors.EpollSelector):
        """epoll counts in milliseconds and select() in microseconds, so select() does the waiting, on epoll's file."""

        def select(self, timeout: float | None = None) -> list[tuple[selectors.SelectorKey, int]]:
            if timeout:
                select.select([self], [], [], timeout)
                timeout = 0
            return super().select(timeout)

    def exact_loop() -> asyncio.AbstractEventLoop:
        """Make it before many files are open: select() knows only the first 1024."""
        return asyncio.SelectorEventLoop(_ExactSelector())

else:
    exact_loop = asyncio.new_event_loop  # macOS does not round, and on Windows the system's timer is the limit
