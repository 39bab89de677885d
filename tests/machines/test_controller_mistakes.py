"""A mistake put into a reference controller is caught by the machine's shipped scenarios."""

import pytest
from mutants import caught

# For each mistake: the scenario that catches it, a word of what that says, and the edits that make it.
SHREDDER = {
    "no changeover gap": ("start", "km_delta", ("CHANGEOVER_GAP = 0.05", "CHANGEOVER_GAP = 0.0")),
    "star and delta in one scan": (
        "start",
        "km_delta",
        ("self.step = GAP", "self.step = DELTA"),
        (" and not io.km_star_aux\n", "\n"),
    ),
    "no coast wait": ("soft_jam", "plugging", ("elif ready:", "elif True:")),
    "a short coast timer": ("soft_jam", "plugging", ("lambda p: p.coast_time", "lambda p: 1.2")),
    "a wrong reverse timer": ("soft_jam", "km_reverse", ("REVERSE_TIME = 4.0", "REVERSE_TIME = 0.4")),
    "a missing feed interlock": ("start", "feed_run", ("io.feed_run = self", "io.feed_run = state in RUNNING or self")),
    "an inverted overload contact": ("start", "IDLE", ("if not io.overload_ok", "if io.overload_ok")),
    "no lock-out": ("steel_object", "ABORTED", ("REVERSAL_WINDOW = 120.0", "REVERSAL_WINDOW = 12.0")),
}
FILLER = {
    "no discharge interlock": ("discharge_blocked", "discharge_crash", (" and io.discharge_clear", "")),
    "no low level stop": ("supply_lost", "true_level", ("line_waiting or level_low", "line_waiting")),
    "no quick stop on a trip": ("fallen_bottle", "star_wrecked", ("(state in TRIPPED) or ", "")),
    "no high level trip": ("level_sensor_drift", "true_level", ("if not io.below_high", "if False")),
    "a slow switch filter": ("caps_run_out", "bottles_uncapped", ("SWITCH_FILTER = 0.5", "SWITCH_FILTER = 5.0")),
    "a valve timer shorter than the stroke": ("start", "went false", ("VALVE_TIME = 3.0", "VALVE_TIME = 0.3")),
    "a run-out of one turn": ("run_out", "bottles_inside", ("RUN_OUT = 38", "RUN_OUT = 24")),
    "an inverted infeed switch": ("start", "carousel_speed", ("(io.bottles_present or", "(not io.bottles_present or")),
}
ELEVATOR = {
    "no speed interlock on the gate": ("foreign_object", "boot_jam", (" and io.tail_speed > self.RUN_SPEED", "")),
    "no latch": ("level_latch", "elevator_run", ("self.filling(io.below_low, ", "self.filling(io.below_high, ")),
    "a short fill timeout": ("level_latch", "elevator_run", ("lambda p: p.fill_timeout", "lambda p: 25.0")),
    "a long fill timeout": ("feed_bridged", "ABORTED", ("lambda p: p.fill_timeout", "lambda p: 600.0")),
    "an inverted high switch": ("level_latch", "gate_is_open", ("not io.below_high or", "io.below_high or")),
    "no check that the switches agree": ("low_paddle_broken", "ABORTED", ("if disagree:", "if False:")),
}
SANDBLAST = {
    "no door interlock": (
        "door",
        "grit_thrown",
        ("if not io.door_closed and", "if False and"),
        ("io.wheel_run = io.door_closed and", "io.wheel_run = True and"),
    ),
    "no fresh squeeze of the handle": ("deadman", "gun_air", ("self.squeeze(io.deadman_held)", "io.deadman_held")),
    "a short airflow timer": ("start", "wheel_run", ("AIRFLOW_TIME = 8.0", "AIRFLOW_TIME = 0.8")),
    "no purge": ("stop", "fan_run", ("PURGE_TIME = 5.0", "PURGE_TIME = 0.5")),
    "a cut-out above the safety valve": ("compressor", "relief_lifted", ("6.5, 8.0", "6.5, 9.0")),
    "an inverted air switch": ("start", "below_high", ("return self.io.air_ok", "return not self.io.air_ok")),
}
MIXER = {
    "a feed that does not wait for its gate": ("inlet_gate", "feed_run", (" and io.inlet_opened\n", "\n")),
    "no interlock between the gates": (
        "manual",
        "inlet_open",
        ("charge and io.outlet_closed and not io.outlet_open", "charge"),
        (" and not io.jog_charge_pb", ""),
    ),
    "half the mixing time": ("batch", "outlet_closed", ("mixed >= io.mix_time", "mixed >= io.mix_time / 2")),
    "a gate timeout shorter than the stroke": ("emergency_stop", "drum_mass", ("GATE_TIME = 8.0", "GATE_TIME = 2.0")),
    "an inverted lid contact": ("lid", "IDLE", ("if not io.lid_closed", "if io.lid_closed")),
    "no check of the coupling": ("broken_coupling", "ABORTED", ("SLIP_LIMIT = 5.0", "SLIP_LIMIT = 500.0")),
}
AGITATOR = {
    "no level interlock": ("manual", "agitator_run", ("stir and io.level >= self.STIR_LEVEL", "stir")),
    "no skip band": ("skip_band", "impeller_speed", ("SKIP_BAND = 0.2", "SKIP_BAND = 0.0")),
    "a slow vibration trip": ("vibration", "ABORTED", ("VIBRATION_TIME = 2.0", "VIBRATION_TIME = 20.0")),
    "a short dosing timer": ("stop", "off_spec_product", ("spent >= io.dose_time", "spent >= io.dose_time / 10")),
    "an inverted high-level contact": ("high_level", "EXECUTE", ("and not io.below_high", "and io.below_high")),
}
MISTAKES = {
    "shredder": SHREDDER, "filler": FILLER, "elevator": ELEVATOR,
    "sandblast": SANDBLAST, "mixer": MIXER, "agitator": AGITATOR,
}  # fmt: skip


@pytest.mark.parametrize(("machine", "mistake"), [(name, each) for name in MISTAKES for each in MISTAKES[name]])
def test_the_shipped_scenarios_catch(tmp_path, machine, mistake):
    first, symptom, *edits = MISTAKES[machine][mistake]
    assert symptom in caught(tmp_path, machine, *edits, first=first)


def test_a_faithful_copy_passes(tmp_path):
    assert caught(tmp_path, "shredder") is None
