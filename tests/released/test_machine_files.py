from pathlib import Path

from plantbench import Bench

HERE = Path(__file__).parent


def test_a_machine_file_of_version_1_carries_its_boxes():
    bench = Bench(str(HERE / "sorter-1.machine.yaml"), controller=None)
    bench.set(belt_run=True)
    assert 5 < bench.run_until("at_pusher", "10 s") < 6  # 2.3 m at about 0.4 m/s


def test_a_line_file_of_version_1_passes_its_bottles_on():
    bench = Bench(str(HERE / "pair-1.line.yaml"), controller=None)
    bench.press("reset_pb")
    bench.press("start_pb")
    bench.set(sort_belt_run=True)
    bench.run_until("sort_belt_load", "60 s")
