name: The agitator stops by itself
include: _agitator.yaml
params: {initial_level: 0.81 m}
briefing:
  - The machine is in production, and you are its operator. Something will go wrong.
  - Find the cause from the alarms, the trends and what you can see, and report it. Then put it right safely, and restart.
steps:
  - do: start
  - wait: 10 s
pool:
  - coupling_slips
  - impeller_jammed
  - {fault: fouled_impeller, size: [1.5, 3]}
  - blade_lost
  - {fault: worn_bearing, size: [5, 8]}
after: [5 s, 20 s]
diagnosis: {among: [viscous_batch, impeller_speed.wire_break]}
goals:
  - {text: Put the fault right, cleared: $fault}
  - {text: Keep it in production for 10 s, that: state == EXECUTE and impeller_speed > 280, for: 10 s}
hints:
  - Compare the drive's speed with the turbine's speed, and look at the torque and the vibration, just before the trip.
  - Lock out under Field actions, and wait until nothing is left that could hurt you, before any job inside.
  - If none of the jobs fits the cause, call maintenance. They repair what you have reported.
  - Remove the lock before you press Reset and Start.
procedure: [lock_out, $remedy, unlock, reset_pb, start_pb]
forbidden:
  - {step: start_pb, before: $remedy, why: before putting the fault right}
optional: [reset_drive]
solution:
  - expect: {that: state == ABORTED, within: 30 s}
  - act: lock_out
  - act: $remedy
  - act: unlock
  - wait: 2 s
  - do: start
