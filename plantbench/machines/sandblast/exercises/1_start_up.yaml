name: Start up after loading the cabinet
include: _sandblast.yaml
params: {initial_fill: 50 %}
briefing:
  - A new load is in the cabinet. The door is still open, and the isolator is locked out.
  - The work is signed off and everybody is clear. Make the machine safe to run, and start it.
steps:
  - act: lock_out
  - set: {door_closed: off}
  - wait: 1 s
goals:
  - {text: Close the door, that: door_closed}
  - {text: Remove the lock, act: unlock}
  - {text: Keep it in production for 10 s, that: state == EXECUTE and grit_valve, for: 10 s}
hints:
  - Guards go back before the power does. The lock is under Field actions.
  - Press Reset, wait for Ready, then press Start.
procedure: [door_closed, unlock, reset_pb, start_pb]
critical: [door_closed]
forbidden:
  - {step: unlock, before: door_closed, why: before closing the door}
time_limit: 5 min
solution:
  - set: {door_closed: on}
  - wait: 1 s
  - act: unlock
  - wait: 1 s
  - do: start
