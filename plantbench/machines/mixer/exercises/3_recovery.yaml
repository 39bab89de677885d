name: Recover from stalled paddles
include: _mixer.yaml
params: {initial_mass: 1000 kg}
briefing:
  - Something is wedged in the drum. The paddles stalled, and the mixer has tripped. The batch is to be scrapped.
  - Deal with it yourself, safely, and bring the machine back into production.
steps:
  - do: start
  - wait: 8 s
  - inject: wedged_object
  - expect: {that: state == ABORTED, within: 15 s}
  - wait: 5 s
product: {unit: kg, wasted: mass_lost + mass_off_spec, allowed: 1050}  # the batch that is dug out
goals:
  - {text: Dig out the drum, cleared: wedged_object}
  - {text: Keep it in production for 10 s, that: state == EXECUTE and paddle_speed > 55, for: 10 s}
hints:
  - Lock out under Field actions, and wait until nothing is left that could hurt you, before any job inside.
  - Another start could bend a paddle arm. The drum must be dug out.
  - Remove the lock before you press Reset and Start.
procedure: [lock_out, dig_out, unlock, reset_pb, start_pb]
critical: [lock_out, dig_out]
forbidden:
  - {step: start_pb, before: dig_out, why: before digging out the drum}
solution:
  - act: lock_out
  - act: dig_out
  - act: unlock
  - wait: 3 s
  - do: start
