name: Recover from an emergency stop
include: _sandblast.yaml
params: {initial_fill: 50 %}
briefing:
  - A colleague saw dust coming out of the cyclone, and pressed the emergency stop. Its bin is full.
  - Deal with it yourself, safely, and bring the machine back into production.
steps:
  - do: start
  - wait: 3 s
  - inject: dust_bin_full
  - wait: 1 s
  - set: {estop_ok: off}
  - wait: 5 s
product: {unit: kg, wasted: mass_lost, allowed: 75}  # with the 60 kg in the bin
goals:
  - {text: Remove the cause of the dust, cleared: dust_bin_full}
  - {text: Release the emergency stop, that: estop_ok}
  - {text: Keep it in production for 10 s, that: state == EXECUTE and grit_valve, for: 10 s}
hints:
  - The bin is emptied from outside, under Field actions.
  - Deal with the cause before you release the emergency stop.
procedure: [empty_dust_bin, estop_ok, reset_pb, start_pb]
forbidden:
  - {step: start_pb, before: empty_dust_bin, why: before emptying the bin}
solution:
  - act: empty_dust_bin
  - set: {estop_ok: on}
  - wait: 2 s
  - do: start
