name: The mixer stops by itself
include: _mixer.yaml
params: {initial_mass: 1000 kg}
briefing:
  - The machine is in production, and you are its operator. Something will go wrong.
  - Find the cause from the alarms, the trends and what you can see, and report it. Then put it right safely, and restart.
steps:
  - do: start
  - wait: 10 s
pool:
  - broken_coupling
  - {fault: wedged_object, product: {unit: kg, wasted: mass_lost + mass_off_spec, allowed: 1050}}  # with the batch
  - {fault: outlet_leak, size: [0.05, 0.07]}
  - {fault: load_cell_drift, size: [1, 3], procedure: [$remedy, reset_pb, start_pb]}  # they are set from outside
  - {fault: salt_in_bearing, size: [40, 80]}
incidents: [off_spec_product]  # the leak runs on while the paddles stand
after: [5 s, 20 s]
diagnosis: {among: [damp_salt, paddle_speed.wire_break, tail_bearing_temperature.drift]}
goals:
  - {text: Put the fault right, cleared: $fault}
  - {text: Keep it in production for 10 s, that: state == EXECUTE and paddle_speed > 55, for: 10 s}
hints:
  - Compare the drive's speed with the paddles' speed, and look at the weight and the bearings, just before the trip.
  - Lock out under Field actions, and wait until nothing is left that could hurt you, before any job inside.
  - If none of the jobs fits the cause, call maintenance. They repair what you have reported.
  - Remove the lock before you press Reset and Start.
procedure: [lock_out, $remedy, unlock, reset_pb, start_pb]
forbidden:
  - {step: start_pb, before: $remedy, why: before putting the fault right}
optional: [reset_drive]
solution:
  - expect: {that: state == ABORTED, within: 90 s}
  - act: lock_out
  - act: $remedy
  - act: unlock
  - wait: 2 s
  - do: start
