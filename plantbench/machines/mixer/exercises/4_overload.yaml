name: Recover from a tripped overload relay
include: _mixer.yaml
params: {initial_mass: 1000 kg}
briefing:
  - A lump has jammed chopper 1, and its overload relay has tripped. The batch is to be scrapped.
  - Deal with it yourself, safely, and bring the machine back into production.
steps:
  - do: start
  - wait: 8 s
  - inject: chopper_jammed
  - expect: {that: not chopper1_ok, within: 15 s}
  - wait: 45 s
product: {unit: kg, wasted: mass_lost + mass_off_spec, allowed: 1050}  # the batch that is dug out
goals:
  - {text: Dig out the drum, cleared: chopper_jammed}
  - {text: Reset the overload relay, that: chopper1_ok}
  - {text: Keep it in production for 10 s, that: state == EXECUTE and paddle_speed > 55, for: 10 s}
hints:
  - Lock out under Field actions, and wait until nothing is left that could hurt you, before any job inside.
  - An overload relay can be reset only once it has cooled. Try again after a while.
  - Remove the lock before you press Reset and Start.
procedure: [lock_out, dig_out, reset_overload, unlock, reset_pb, start_pb]
critical: [lock_out, dig_out]
forbidden:
  - {step: start_pb, before: dig_out, why: before digging out the drum}
optional: [reset_overload]  # it may take several tries
solution:
  - act: lock_out
  - act: dig_out
  - wait: 60 s
  - act: {action: reset_overload, finds: is reset}
  - act: unlock
  - wait: 3 s
  - do: start
