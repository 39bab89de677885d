name: The elevator stops by itself
include: _elevator.yaml
briefing:
  - The machine is in production, and you are its operator. Something will go wrong.
  - Find the cause from the alarms, the trends and what you can see, and report it. Then put it right safely, and restart.
steps:
  - do: start
  - wait: 2 s
pool:
  - {fault: slack_belt, size: [0.05, 0.15]}
  - wet_belt
  - foreign_object
  - splice_parted
after: [2 s, 8 s]
diagnosis: {among: [low_speed, tail_speed.wire_break]}
goals:
  - {text: Put the fault right, cleared: $fault}
  - {text: Keep it in production for 10 s, that: state == EXECUTE, for: 10 s}
hints:
  - The tail pulley slowed down. Did the motor's current rise, as it would in a jam?
  - Lock out under Field actions, and wait until nothing is left that could hurt you, before any job inside.
  - If none of the jobs fits the cause, call maintenance. They repair what you have reported.
  - Remove the lock before you press Reset and Start.
procedure: [lock_out, $remedy, unlock, reset_pb, start_pb]
forbidden:
  - {step: start_pb, before: $remedy, why: before putting the fault right}
optional: [reset_overload]
solution:
  - expect: {that: state == ABORTED, within: 90 s}
  - act: lock_out
  - act: $remedy
  - act: unlock
  - wait: 2 s
  - do: start
