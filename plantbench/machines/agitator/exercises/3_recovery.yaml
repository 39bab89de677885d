name: Recover from a buried turbine
include: _agitator.yaml
params: {initial_level: 0.81 m}
briefing:
  - Solids have settled around the turbine. It stalled, and the agitator has tripped.
  - Deal with it yourself, safely, and bring the machine back into production.
steps:
  - do: start
  - wait: 8 s
  - inject: impeller_jammed
  - expect: {that: state == ABORTED, within: 15 s}
  - wait: 5 s
goals:
  - {text: Clear the jam, cleared: impeller_jammed}
  - {text: Keep it in production for 10 s, that: state == EXECUTE and impeller_speed > 280, for: 10 s}
hints:
  - Lock out under Field actions, and wait until nothing is left that could hurt you, before any job inside.
  - The solids can be dug out with the tank full. There is no need to pump the batch away.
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
