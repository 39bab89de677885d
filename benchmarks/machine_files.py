"""What a tick of a machine file costs: against the same machine in Python, and with 200 parts against 20."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from harness import Failed, Reading
from ticks import TICK, TURN, cost

from plantbench import Bench
from plantbench.plant import MachineIO, actuator, sensor
from plantbench.plant import catalogue as parts
from plantbench.plant.units import RPM

SORTER = Path(__file__).parent.parent / "examples" / "sorter"
TURNS = 40


class SorterIO(MachineIO):
    belt_run: bool = actuator("Belt")
    belt_running: bool = sensor("Belt running")
    belt_overload_ok: bool = sensor("Overload relay", rest=True)
    tall_seen: bool = sensor("Height eye")
    at_pusher: bool = sensor("Pusher eye")
    push: bool = actuator("Pusher")
    pusher_out: bool = sensor("Pusher out")
    pusher_in: bool = sensor("Pusher in", rest=True)
    lamp_running: bool = actuator("Lamp")


class Sorter(parts.Assembly):
    """The example, wired by hand."""

    io_type = SorterIO
    parts = {  # noqa: RUF012
        "feed": parts.Source.of(
            interval=4, gap=1.2, kinds={"low": {"height": 0.15}, "tall": {"height": 0.3}}, to="belt"
        ),
        "m1": parts.Motor.of(power=370, speed=1390 * RPM),
        "belt": parts.Conveyor.of(length=4, speed=0.4, motor="m1", to="low_bin"),
        "b1": parts.Eye.of(belt="belt", at=1.6, height=0.22),
        "b2": parts.Eye.of(belt="belt", at=2.6),
        "pusher": parts.Pusher.of(belt="belt", at=2.5, stroke=0.4, to="tall_bin"),
        "low_bin": parts.Sink.of(accepts=("low",)),
        "tall_bin": parts.Sink.of(accepts=("tall",)),
    }

    def step(self, dt: float) -> None:
        io, part = self.io, self.part
        motor, pusher = part["m1"], part["pusher"]
        motor.run, pusher.extend = io.belt_run, io.push
        self.step_parts(dt)
        io.belt_running, io.belt_overload_ok = motor.running, motor.overload_ok
        io.tall_seen, io.at_pusher = part["b1"].blocked, part["b2"].blocked
        io.pusher_out, io.pusher_in = pusher.extended, pusher.retracted


def zones(count: int, folder: Path) -> Bench:
    """A loop of zones of four parts, each 4 m long with four items on its way round, and all driven."""
    lines = ["version: 1", "parts:"]
    for n in range(count):
        lines += [
            f"  m{n}: {{type: motor, run: run{n}, running: running{n}, overload_ok: ok{n}}}",
            f"  belt{n}: {{type: conveyor, length: 4 m, motor: m{n}, to: belt{(n + 1) % count}}}",
            f"  feed{n}: {{type: source, total: 4, interval: 1.5 s, to: belt{n}, to_at: 0.5 m}}",
            f"  eye{n}: {{type: eye, belt: belt{n}, at: 3 m, blocked: seen{n}}}",
        ]
    (file := folder / f"zones{count}.machine.yaml").write_text("\n".join(lines))
    bench = Bench(str(file), controller=None)
    bench.set(**{f"run{n}": True for n in range(count)})
    bench.run_for(10)
    if sum(bench[f"belt{n}_load"] for n in range(count)) != 4 * count:
        raise Failed("the items are not all on the belts")
    return bench


def _in_turns(first: Bench, second: Bench, turns: int) -> tuple[float, float]:
    costs = [[cost(bench.run_for, TURN * TICK) for bench in (first, second)] for _ in range(turns)]
    return sum(each[0] for each in costs) / (turns * TURN), sum(each[1] for each in costs) / (turns * TURN)


def measure() -> Iterator[Reading]:
    machines = str(SORTER / "sorter.machine.yaml"), Sorter
    benches = [Bench(machine, controller=SORTER / "sorter.st") for machine in machines]
    for bench in benches:
        bench.run_for(1)
        bench.press("start_pb")
    from_file, by_hand = _in_turns(*benches, TURNS)
    if not 0 < benches[0]["tall_bin_received"] == benches[1]["tall_bin_received"]:
        raise Failed("the two sorters did not do the same")
    yield Reading("Tick of a machine file, against Python", from_file, "s", by_hand, must=1.5, aim=1.2)
    with tempfile.TemporaryDirectory() as folder:
        large, small = _in_turns(zones(50, Path(folder)), zones(5, Path(folder)), TURNS // 4)
    yield Reading("Tick of 200 parts and 200 items, against 20", large, "s", small, must=11, aim=10)
    yield Reading("Real time, against a tick of those 200", TICK, "s", large, must=5, aim=10, gain=True)
