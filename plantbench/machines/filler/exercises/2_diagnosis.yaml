name: The filler stops by itself
include: _filler.yaml
params: {initial_level: 230 mm}
briefing:
  - The machine is in production, and you are its operator. Something will go wrong.
  - Find the cause from the alarms, the trends and what you can see, and report it. Then put it right safely, and restart.
steps:
  - do: start
pool:
  - supply_valve_stuck_shut
  - fallen_bottle
  - {fault: screw_out_of_time, size: [0.25, 0.4]}
  - lift_stuck_up
after: [5 s, 20 s]
diagnosis: {among: [supply_lost, supply_valve_open.wire_break]}
goals:
  - {text: Put the fault right, cleared: $fault}
  - {text: Keep it in production for 10 s, that: state == EXECUTE and carousel_speed > 5, for: 10 s}
hints:
  - Did the level fall, or did a star wheel jam? If one did, look at which, and at what stands beside it.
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
