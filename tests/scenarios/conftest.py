import textwrap

import pytest

START = """
  - press: reset_pb
  - press: start_pb
"""
LOGIC = """\
from plantbench.machines.shredder.controller import ShredderController

class ShortCoast(ShredderController):
    COAST_TIME = 0.3

class LongStar(ShredderController):
    STAR_TIME = 3.5

class Crashes(ShredderController):
    def control(self, state):
        super().control(state)
        if self.io.km_star:
            self.ratio = 1 / 0

class Asleep(ShredderController):
    def scan(self):
        pass

class Quits(ShredderController):
    def scan(self):
        raise SystemExit(0)

class FeedsEarly(ShredderController):
    def control(self, state):
        super().control(state)
        self.io.feed_run = self.io.km_forward

class StartsByItself(ShredderController):
    def scan(self):
        self.io.km_star = 20_000 < self.io.sim_time < 21_000
"""


@pytest.fixture(autouse=True)
def write(write):
    """The working folder holds logic.py, and a file is a scenario, in which a line `START` stands for two presses."""
    write(LOGIC, "logic.py")
    return lambda text, name="s.yaml": write(textwrap.dedent(text).replace("\n  START\n", START), name)
