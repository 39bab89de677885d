"""A trainee in virtual time."""

from plantbench.hmi.alarms import Annunciator
from plantbench.hmi.display import load_display
from plantbench.hmi.isolation import Isolation
from plantbench.hmi.training.attempt import Attempt


class Trainee:
    def __init__(self, exercise, seed=0):
        self.attempt, display = Attempt(exercise, seed), load_display(exercise.machine)
        self.bench, self.alarms = self.attempt.bench, Annunciator([display])
        list(self.attempt.set_up())
        self.isolation, self.attentive = Isolation(exercise.machine), False
        self.bench.after_tick.append(self.look)
        self.attempt.begin(display, self.alarms)

    def look(self):
        bench = self.bench
        if bench.ticks % 5 == 0:
            self.alarms.look(bench.name, self.isolation.signals(bench.values, bench.machine.locked_out), bench.time)
            for alarm in self.alarms.listed() if self.attentive else ():
                self.alarms.acknowledge(alarm)

    def restart(self):
        self.bench.run_for(2)
        self.bench.press("reset_pb")
        self.bench.run_until(lambda: self.bench["state"] == 4, within=15)
        self.bench.press("start_pb")
        self.bench.run_for(25)

    @property
    def points(self):
        return {mark.part: mark.points for mark in self.attempt.record.marks}
