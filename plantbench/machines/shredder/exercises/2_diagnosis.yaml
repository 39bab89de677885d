name: The shredder stops by itself
include: _shredder.yaml
briefing:
  - The machine is in production, and you are its operator. Something will go wrong.
  - Find the cause from the alarms, the trends and what you can see, and report it. Then put it right safely, and restart.
steps:
  - do: start
  - wait: 5 s
pool:
  - broken_belts
  - {fault: slack_belts, size: [0.05, 0.15]}
  - steel_object
  - lost_phase
  - {fault: blocked_discharge, size: [0.9, 1], product: {unit: kg, wasted: mass_lost, allowed: 35}}
after: [5 s, 20 s]
diagnosis: {among: [blunt_blades, undervoltage]}
goals:
  - {text: Put the fault right, cleared: $fault}
  - {text: Keep it in production for 10 s, that: feed_run and state == EXECUTE, for: 10 s}
hints:
  - Compare the motor's speed with the rotors' speed, and its current with its torque, just before the trip.
  - Lock out under Field actions, and wait until nothing is left that could hurt you, before any job inside.
  - If none of the jobs fits the cause, call maintenance. They repair what you have reported.
  - Remove the lock before you press Reset and Start.
procedure: [lock_out, $remedy, unlock, reset_pb, start_pb]
forbidden:
  - {step: start_pb, before: $remedy, why: before putting the fault right}
optional: [reset_overload]
solution:
  - expect: {that: state == ABORTED, within: 120 s}
  - act: lock_out
  - act: $remedy
  - act: unlock
  - wait: 2 s
  - do: start
