name: Recover from a jammed boot
include: _elevator.yaml
briefing:
  - There was a bang in the boot, and the elevator has tripped.
  - Deal with it yourself, safely, and bring the machine back into production.
steps:
  - do: start
  - wait: 3 s
  - inject: foreign_object
  - expect: {that: state == ABORTED, within: 10 s}
  - wait: 5 s
goals:
  - {text: Clear the jam, cleared: foreign_object}
  - {text: Keep it in production for 10 s, that: state == EXECUTE, for: 10 s}
hints:
  - Lock out under Field actions, and wait until nothing is left that could hurt you, before any job inside.
  - Another start would only burn the belt. The boot must be dug out.
  - Remove the lock before you press Reset and Start.
procedure: [lock_out, clear_jam, unlock, reset_pb, start_pb]
critical: [lock_out, clear_jam]
forbidden:
  - {step: start_pb, before: clear_jam, why: before clearing the jam}
solution:
  - act: lock_out
  - act: clear_jam
  - act: unlock
  - wait: 2 s
  - do: start
