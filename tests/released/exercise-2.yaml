version: 2
name: The belt slips
machine: elevator
briefing: The machine is in production. Something will go wrong.
routines:
  start:
    - press: reset_pb
    - press: start_pb
    - expect: {that: state == EXECUTE, within: 30 s}
steps:
  - do: start
  - wait: 3 s
pool:
  - {fault: slack_belt, size: [0.05, 0.15], remedy: tension_belt}
  - wet_belt
after: [1 s, 2 s]
diagnosis: {among: [foreign_object]}
goals:
  - {text: Put the fault right, cleared: $fault}
  - {text: Keep it in production, that: gate_open, for: 2 s}
procedure: [lock_out, $remedy, unlock, reset_pb, start_pb]
time_limit: 40 s
pass_mark: 70
solution:
  - expect: {that: state == ABORTED, within: 30 s}
  - act: lock_out
  - act: $remedy
  - act: unlock
  - do: start
critical: [lock_out]
optional: [reset_overload]
forbidden:
  - {step: start_pb, before: $remedy, why: before putting the fault right}
