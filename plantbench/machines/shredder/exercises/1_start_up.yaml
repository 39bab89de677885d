name: Start up after a blade change
include: _shredder.yaml
briefing:
  - The night shift changed the blades. They left the hopper guard open and the isolator locked out.
  - The work is signed off and everybody is clear. Make the machine safe to run, and start it.
steps:
  - act: lock_out
  - set: {guard_closed: off}
  - wait: 1 s
goals:
  - {text: Close the guard, that: guard_closed}
  - {text: Remove the lock, act: unlock}
  - {text: Keep it in production for 10 s, that: feed_run and state == EXECUTE, for: 10 s}
hints:
  - Guards go back before the power does. The lock is under Field actions.
  - Press Reset, wait for Ready, then press Start.
procedure: [guard_closed, unlock, reset_pb, start_pb]
critical: [guard_closed]
forbidden:
  - {step: unlock, before: guard_closed, why: before closing the guard}
time_limit: 5 min
solution:
  - set: {guard_closed: on}
  - wait: 1 s
  - act: unlock
  - wait: 1 s
  - do: start
